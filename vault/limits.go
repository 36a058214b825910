package vault

import (
	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/cache"
)

// limits say when a list of blobs is too long to be handled whole.
type limits struct {
	// logged is how many blobs the log places before they move to a run: about half a megabyte, which every command reads.
	logged int
	// inMemory is how many blobs a table holds before it spills, and moved how many a repacking sorts at a time.
	inMemory, moved int
}

// pageCacheBytes holds the whole index of a million blobs, and all but the leaves of twenty million.
const pageCacheBytes = 48 << 20

func (s snapshot) scratch() cache.Dir { return cache.In(s.home, "scratch") }

func (s snapshot) newTable() *blobindex.Table {
	return blobindex.NewTable(s.scratch(), s.limits.inMemory)
}
