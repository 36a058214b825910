// Package ledger remembers the states of a vault that the provider must keep besides the chain's current one:
// those that it has signed for, those just replaced, and those that the chain has lost. It deletes no data.
package ledger
