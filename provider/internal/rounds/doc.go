// Package rounds answers the rounds that open on chain: an Answerer puts them in a Queue, and has them
// proved and sent, fairly among tenants and within their Budgets. It does not know how a proof is made.
package rounds
