// Package ledger remembers the states of a vault that the provider must keep besides the chain's current one:
// those that it has signed for, those just replaced, those that the chain has lost, and those that the lock holds.
// It has a section for each contract, and deletes no data.
package ledger
