package provider

import "sync"

// freedTally counts what was freed since a vault's newest update, until the owner asks. The pass
// that an owner asks for may come after the one that the update set off.
type freedTally struct {
	mu    sync.Mutex
	since state
	bytes uint64
}

func (t *freedTally) add(head state, bytes uint64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.since != head {
		t.since, t.bytes = head, 0
	}
	t.bytes += bytes
}

func (t *freedTally) take() (bytes uint64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	bytes, t.bytes = t.bytes, 0
	return bytes
}
