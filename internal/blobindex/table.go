package blobindex

import (
	"slices"
	"sync"

	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
)

const tableCacheBytes = 12 << 20

// Table maps blobs to locations for the length of one operation. What does not fit in memory goes to
// temporary files, and then takes under two bytes a blob. It is safe for concurrent use, and must be closed.
type Table struct {
	dir      cache.Dir
	inMemory int
	pages    *Cache

	mu     sync.RWMutex
	recent *catalog.Index
	spills []*spill
}

// NewTable keeps up to so many blobs in memory, and touches dir only for more.
func NewTable(dir cache.Dir, inMemory int) *Table {
	return &Table{dir: dir, inMemory: inMemory, pages: NewCache(tableCacheBytes), recent: catalog.NewIndex()}
}

// Close frees its files. Any later use is a mistake, and panics.
func (t *Table) Close() {
	t.mu.Lock()
	defer t.mu.Unlock()
	discard(t.spills)
	t.recent, t.spills, t.pages = nil, nil, nil
}

func discard(spills []*spill) {
	for _, s := range spills {
		s.file.Discard()
	}
}

// Add records where a blob lies, in place of any earlier location.
func (t *Table) Add(blob catalog.Placed) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.recent.Add(blob); t.recent.Len() < t.inMemory {
		return nil
	}
	runs := make([]catalog.Run, len(t.spills))
	for i, s := range t.spills {
		runs[i] = s.run
	}
	kept, most := Keep(runs, uint64(t.recent.Len()))
	merged, err := newSpill(t.dir, t.from(kept), most)
	if err != nil {
		return err
	}
	discard(t.spills[kept:])
	t.recent, t.spills = catalog.NewIndex(), append(slices.Clone(t.spills[:kept]), merged)
	return nil
}

// Find returns where a blob lies.
func (t *Table) Find(id catalog.ID) (_ catalog.Location, found bool, _ error) {
	t.mu.RLock()
	defer t.mu.RUnlock()
	if at, found := t.recent.Find(id); found {
		return at, true, nil
	}
	for _, s := range slices.Backward(t.spills) {
		if !s.filter.mayHave(id) {
			continue
		}
		if next, found, err := t.pages.seek(s.load, s.run, id); err != nil || found && next.ID == id {
			return next.Location, found, err
		}
	}
	return catalog.Location{}, false, nil
}

// Len counts the blobs. One that was added twice may count twice.
func (t *Table) Len() uint64 {
	t.mu.RLock()
	defer t.mu.RUnlock()
	count := uint64(t.recent.Len())
	for _, s := range t.spills {
		count += s.run.Blobs
	}
	return count
}

// All yields the blobs. None may be added until it ends.
func (t *Table) All() Stream {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return t.from(0)
}

func (t *Table) from(skipped int) Stream {
	var streams []Stream
	for _, s := range t.spills[skipped:] {
		streams = append(streams, Scan(s.load, s.run))
	}
	return Merge(append(streams, StreamOf(t.recent.Sorted()))...)
}
