package vault

import (
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// Segments are merged only up to this size, so that a small update stays small.
const mergeLimit = 96 << 10

// logRewrite replaces the whole log, and all runs but those that it lists.
type logRewrite struct {
	runs []catalog.Run
	// blobs are those beside the runs' and the update's own, whose locations win.
	blobs    blobindex.Stream
	versions []catalog.Version
}

// writeLog sends the last packs, with the new parts of the index and log, and returns the state that they make.
func (u *update) writeLog() (next replica.State, err error) {
	lead := u.base.replicas.Lead
	next = replica.State{Kind: u.kind, Head: lead.Head, Version: lead.Version, Root: lead.Root}
	if u.newVersion == nil && u.rewrite == nil {
		return next, nil
	}
	if err := u.blobs.finishBlobs(); err != nil {
		return next, err
	}
	head, blobs := u.base.head, u.blobs.added.All()
	var versions []catalog.Version
	rewrite, notes := u.planLog()
	if rewrite != nil {
		head, blobs, versions = catalog.Head{Runs: rewrite.runs}, blobindex.Merge(rewrite.blobs, blobs), slices.Clone(rewrite.versions)
	}
	if u.newVersion != nil {
		u.newVersion.Cost = u.blobs.cost
		versions = append(versions, *u.newVersion)
		next.Version, next.Root = uint64(u.newVersion.Number), common.Hash(u.newVersion.Root())
	}
	logged, fit, err := collect(blobs, u.base.limits.logged)
	if err == nil && !fit {
		var run catalog.Run
		run, err = blobindex.Write(u.blobs.addPage, blobs)
		head.Runs = append(slices.Clone(head.Runs), run)
	}
	if err == nil {
		head.Segments, err = u.appendSegments(slices.Clone(head.Segments), catalog.Segments(logged, versions, notes))
	}
	if err != nil {
		return next, err
	}
	at, err := u.blobs.addRecord(head.Bytes())
	if err != nil {
		return next, err
	}
	next.Head = note.HeadOf(catalog.Pointer{Generation: lead.Head.Generation + 1, Head: at, HasRuns: len(head.Runs) > 0, Undone: lead.Head.Undone})
	return next, u.blobs.nodes.Flush()
}

// planLog returns no rewrite if the update only appends to the log. The notes are those to write.
func (u *update) planLog() (_ *logRewrite, notes catalog.Notes) {
	index := u.base.index
	unsorted := uint64(index.Recent.Len()) + u.blobs.added.Len()
	if u.rewrite == nil && unsorted <= uint64(u.base.limits.logged) {
		return nil, u.newNotes
	}
	notes.Add(u.base.notes)
	if notes.Add(u.newNotes); u.rewrite != nil {
		return u.rewrite, notes.For(u.rewrite.versions)
	}
	kept, _ := blobindex.Keep(index.Runs, unsorted)
	return &logRewrite{index.Runs[:kept], index.From(u.base.loadPage, kept), u.base.versions}, notes
}

// collect lists the blobs by location, or none if they are too many.
func collect(blobs blobindex.Stream, most int) (list []catalog.Placed, fit bool, _ error) {
	for blob, err := range blobs {
		if err != nil || len(list) == most {
			return nil, false, err
		}
		list = append(list, blob)
	}
	slices.SortFunc(list, func(a, b catalog.Placed) int {
		return packstore.Location(a.Location).Compare(packstore.Location(b.Location))
	})
	return list, true, nil
}

func (u *update) appendSegments(log []catalog.Locator, segments [][]byte) ([]catalog.Locator, error) {
	// Merging like-sized segments keeps their number logarithmic in the number of small updates.
	for len(log) > 0 {
		last := log[len(log)-1]
		if int(last.Length) > 2*len(segments[0]) || int(last.Length)+len(segments[0]) > mergeLimit {
			break
		}
		earlier, err := u.base.loadRecord(last)
		if err != nil {
			return nil, err
		} else if len(earlier) > catalog.SegmentBytes { // Its stored length says nothing of that.
			break
		}
		log, segments[0] = log[:len(log)-1], append(earlier, segments[0]...)
	}
	for _, segment := range segments {
		at, err := u.blobs.addRecord(segment)
		if err != nil {
			return nil, err
		}
		log = append(log, at)
	}
	return log, nil
}
