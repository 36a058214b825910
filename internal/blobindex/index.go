// Package blobindex finds blobs among more than fit in memory. It keeps their locations in runs: sorted B-trees
// of small pages, which never change and are read in place. Each page is named by its hash in the one above it.
package blobindex

import "github.com/holdfast-audit/holdfast/internal/catalog"

// Index is some runs, oldest first, and the blobs that are in none yet. A later location replaces an earlier one.
// A lookup that can't read a page fails, and never takes the blob for absent. Lookups may be concurrent.
type Index struct {
	Runs   []catalog.Run
	Recent *catalog.Index
	Cache  *Cache
}

// Find returns where a blob lies.
func (x *Index) Find(load Load, id catalog.ID) (_ catalog.Location, found bool, _ error) {
	blob, found, err := x.FindContent(load, id)
	if !found || blob.ID != id {
		return catalog.Location{}, false, err
	}
	return blob.Location, true, nil
}

// FindContent is Find, but for an absent blob of epoch 0 it settles for the same content in another epoch.
func (x *Index) FindContent(load Load, id catalog.ID) (blob catalog.Placed, found bool, _ error) {
	if at, found := x.Recent.Find(id); found {
		return catalog.Placed{ID: id, Location: at}, true, nil
	}
	if epoch, has := x.Recent.LaterEpoch(id); has && id.Epoch() == 0 {
		blob.ID = catalog.NewID(id.Name(), epoch)
		blob.Location, found = x.Recent.Find(blob.ID)
	}
	for i := len(x.Runs) - 1; i >= 0; i-- {
		switch next, has, err := x.Cache.seek(load, x.Runs[i], id); {
		case err != nil:
			return catalog.Placed{}, false, err
		case has && next.ID == id:
			return next, true, nil
		case has && !found && id.Epoch() == 0 && next.Name() == id.Name():
			blob, found = next, true
		}
	}
	return blob, found, nil
}

// From yields the blobs of all but the first so many runs, and the recent ones.
func (x *Index) From(load Load, skipped int) Stream {
	var streams []Stream
	for _, run := range x.Runs[skipped:] {
		streams = append(streams, Scan(load, run))
	}
	return Merge(append(streams, StreamOf(x.Recent.Sorted()))...)
}

// Keep says how many of the runs stay as they are when one of so many blobs is added, and how many blobs that has
// at most once the others are merged into it. Each run is then over twice the next, so their number is logarithmic.
func Keep(runs []catalog.Run, added uint64) (kept int, merged uint64) {
	for kept, merged = len(runs), added; kept > 0 && (kept >= catalog.MostRuns || runs[kept-1].Blobs <= 2*merged); kept-- {
		merged += runs[kept-1].Blobs
	}
	return kept, merged
}
