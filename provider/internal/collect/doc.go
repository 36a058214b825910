// Package collect deletes what no state of a vault needs any more. It keeps all that the chain, an open round, the lock
// or the ledger could still ask for, and frees nothing when it can't tell what that is.
package collect
