package blobindex

import (
	"iter"

	"github.com/holdfast-audit/holdfast/internal/catalog"
)

// Stream yields blobs by ascending ID, none twice. An error is the last thing that it yields.
type Stream = iter.Seq2[catalog.Placed, error]

// StreamOf yields blobs that are sorted already.
func StreamOf(sorted []catalog.Placed) Stream {
	return func(yield func(catalog.Placed, error) bool) {
		for _, blob := range sorted {
			if !yield(blob, nil) {
				return
			}
		}
	}
}

// cursor is a Stream that is read a step at a time.
type cursor struct {
	pull func() (catalog.Placed, error, bool)
	stop func()
	// blob is the one that the cursor stands on, while more is set.
	blob catalog.Placed
	more bool
}

func newCursor(blobs Stream) *cursor {
	c := &cursor{}
	c.pull, c.stop = iter.Pull2(blobs)
	return c
}

func (c *cursor) advance() (err error) {
	c.blob, err, c.more = c.pull()
	return err
}

// Merge joins streams, oldest first. Where several have a blob, the newest location counts.
func Merge(streams ...Stream) Stream {
	if len(streams) == 1 {
		return streams[0]
	}
	return func(yield func(catalog.Placed, error) bool) {
		var err error
		cursors := make([]*cursor, len(streams))
		for i := 0; err == nil && i < len(streams); i++ {
			cursors[i] = newCursor(streams[i])
			defer cursors[i].stop()
			err = cursors[i].advance()
		}
		for err == nil {
			least := leastOf(cursors)
			if least == nil || !yield(least.blob, nil) {
				return
			}
			err = advancePast(cursors, least.blob.ID)
		}
		yield(catalog.Placed{}, err)
	}
}

func leastOf(cursors []*cursor) (least *cursor) {
	for _, c := range cursors {
		if c.more && (least == nil || c.blob.Compare(least.blob.ID) <= 0) {
			least = c
		}
	}
	return least
}

func advancePast(cursors []*cursor, id catalog.ID) error {
	for _, c := range cursors {
		if c.more && c.blob.ID == id {
			if err := c.advance(); err != nil {
				return err
			}
		}
	}
	return nil
}

// Diff visits each blob that two streams do not place alike, with nil for the side that lacks it.
// It reads both to their ends, unless one of them or visit fails.
func Diff(from, to Stream, visit func(before, after *catalog.Placed) error) error {
	left, right := newCursor(from), newCursor(to)
	defer left.stop()
	defer right.stop()
	both := []*cursor{left, right}
	err := left.advance()
	if err == nil {
		err = right.advance()
	}
	for least := leastOf(both); err == nil && least != nil; least = leastOf(both) {
		id := least.blob.ID
		if before, after := left.on(id), right.on(id); before == nil || after == nil || *before != *after {
			err = visit(before, after)
		}
		if err == nil {
			err = advancePast(both, id)
		}
	}
	return err
}

func (c *cursor) on(id catalog.ID) *catalog.Placed {
	if c.more && c.blob.ID == id {
		return &c.blob
	}
	return nil
}
