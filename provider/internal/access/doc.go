// Package access decides who may make a request: an owner, a writer, an auditor, or the bearer of a share token.
// A handler gets a Request only once that is settled, and reads from it only bytes that the caller signed.
// It does not know what a handler does with them.
package access
