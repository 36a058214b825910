package mount

import (
	"hash/maphash"
	"sync"

	"github.com/hanwen/go-fuse/v2/fuse"
)

// inodes has the places that the kernel knows by number. It keeps nothing else of them, since a walk leaves one for each name.
type inodes struct {
	seed maphash.Seed

	mu    sync.Mutex
	known map[uint64]inode
}

type inode struct {
	at place
	// lookups is how often the kernel was given the number, and has yet to forget it.
	lookups uint64
}

func newInodes() *inodes {
	return &inodes{seed: maphash.MakeSeed(), known: map[uint64]inode{fuse.FUSE_ROOT_ID: {top, 1}}}
}

// numberOf is the inode number that programs see. It stays the same after the kernel has forgotten the place.
func (n *inodes) numberOf(at place) uint64 {
	if at == top {
		return fuse.FUSE_ROOT_ID
	}
	return maphash.Comparable(n.seed, at)>>2 + fuse.FUSE_ROOT_ID + 1
}

// remember gives the kernel's handle for a place. That is its number, unless another place has the same.
func (n *inodes) remember(at place) (id uint64) {
	n.mu.Lock()
	defer n.mu.Unlock()
	for id = n.numberOf(at); ; id++ {
		if node, taken := n.known[id]; !taken || node.at == at {
			n.known[id] = inode{at, node.lookups + 1}
			return id
		}
	}
}

func (n *inodes) forget(id, lookups uint64) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if node := n.known[id]; node.lookups > lookups {
		n.known[id] = inode{node.at, node.lookups - lookups}
	} else if id != fuse.FUSE_ROOT_ID {
		delete(n.known, id)
	}
}

func (n *inodes) find(id uint64) (place, bool) {
	n.mu.Lock()
	defer n.mu.Unlock()
	node, found := n.known[id]
	return node.at, found
}

// handles has the files or folders that the kernel has open.
type handles[T any] struct {
	mu   sync.Mutex
	last uint64
	open map[uint64]*T
}

func (h *handles[T]) add(opened *T) uint64 {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.open == nil {
		h.open = map[uint64]*T{}
	}
	h.last++
	h.open[h.last] = opened
	return h.last
}

func (h *handles[T]) get(id uint64) *T {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.open[id]
}

func (h *handles[T]) remove(id uint64) *T {
	h.mu.Lock()
	defer h.mu.Unlock()
	defer delete(h.open, id)
	return h.open[id]
}
