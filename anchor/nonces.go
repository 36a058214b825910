package anchor

import (
	"sync"
	"time"
)

// nonces keeps the goroutines of one client off each other's nonces. It holds no counter: the
// node's is the only one that other processes move too, and that a rollback moves back.
type nonces struct {
	mu       sync.Mutex
	inFlight map[uint64]bool
	warned   time.Time
}

func newNonces() *nonces { return &nonces{inFlight: map[uint64]bool{}} }

// claim takes the first free nonce from least on.
func (n *nonces) claim(least uint64) uint64 {
	n.mu.Lock()
	defer n.mu.Unlock()
	for n.inFlight[least] {
		least++
	}
	n.inFlight[least] = true
	return least
}

func (n *nonces) release(nonce uint64) {
	n.mu.Lock()
	defer n.mu.Unlock()
	delete(n.inFlight, nonce)
}

func (n *nonces) isClaimed(nonce uint64) bool {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.inFlight[nonce]
}

// mayWarn allows one warning about the account an hour.
func (n *nonces) mayWarn() bool {
	n.mu.Lock()
	defer n.mu.Unlock()
	if time.Since(n.warned) < time.Hour {
		return false
	}
	n.warned = time.Now()
	return true
}

// isNonceClash reports that the nonce is used, by a mined transaction or a waiting one.
func isNonceClash(err error) bool {
	return mentions(err, "nonce too low", "replacement transaction underpriced", "oldnonce", "replacementnotallowed", "replace pending")
}

// isKnown reports that the node already has this very transaction.
func isKnown(err error) bool {
	return mentions(err, "already known", "alreadyknown", "already imported", "known transaction")
}
