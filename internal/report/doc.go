// Package report gathers what the chain says of one vault in one period, for a reader who is no party to it.
//
// Read takes the whole history from a node, and verifies every proof. Gather is pure, and turns that reading into Facts.
// Neither knows a home or a key, so anyone who asks for the same period gets the same facts. The words are in package page.
package report
