package vault

import (
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

const (
	// segmentBlobs bounds a segment at about half a megabyte.
	segmentBlobs = 20_000
	// Segments are merged only up to this size, so that a small update stays small.
	mergeLimit = 96 << 10
)

// logRewrite replaces the whole log. Its blobs are those outside the new packs.
type logRewrite struct {
	blobs    []catalog.Placed
	versions []catalog.Version
}

// writeLog sends the last packs, with the log's new segments and head, and returns the state that they make.
func (u *update) writeLog() (next replica.State, err error) {
	lead := u.base.replicas.Lead
	next = replica.State{Kind: u.kind, Head: lead.Head, Version: lead.Version, Root: lead.Root}
	if u.newVersion == nil && u.rewrite == nil {
		return next, nil
	}
	blobs, err := u.blobs.finishBlobs()
	if err != nil {
		return next, err
	}
	head, notes := slices.Clone(u.base.head), u.newNotes
	var versions []catalog.Version
	if u.rewrite != nil {
		var all catalog.Notes
		all.Add(u.base.notes)
		all.Add(u.newNotes)
		head, blobs, versions, notes = nil, slices.Concat(u.rewrite.blobs, blobs), u.rewrite.versions, all.For(u.rewrite.versions)
	}
	if u.newVersion != nil {
		u.newVersion.Cost = u.blobs.cost
		versions = append(versions, *u.newVersion)
		next.Version, next.Root = uint64(u.newVersion.Number), common.Hash(u.newVersion.Root())
	}
	if head, err = u.appendSegments(head, blobs, versions, notes); err != nil {
		return next, err
	}
	at, err := u.blobs.addRecord(head.Bytes())
	if err != nil {
		return next, err
	}
	next.Head = note.HeadOf(catalog.Pointer{Generation: lead.Head.Generation + 1, Head: at, Undone: lead.Head.Undone})
	return next, u.blobs.nodes.Flush()
}

func (u *update) appendSegments(head catalog.Head, blobs []catalog.Placed, versions []catalog.Version, notes catalog.Notes) (catalog.Head, error) {
	for ; len(blobs) > segmentBlobs; blobs = blobs[segmentBlobs:] {
		at, err := u.blobs.addRecord(catalog.AppendPlaced(nil, blobs[:segmentBlobs]))
		if err != nil {
			return nil, err
		}
		head = append(head, at)
	}
	segment := catalog.AppendPlaced(nil, blobs)
	for _, version := range versions {
		segment = catalog.AppendVersion(segment, version)
	}
	segment = catalog.AppendNotes(segment, notes)
	// Merging like-sized segments keeps their number logarithmic in the number of small updates.
	for len(head) > 0 {
		last := head[len(head)-1]
		if int(last.Length) > 2*len(segment) || int(last.Length)+len(segment) > mergeLimit {
			break
		}
		earlier, err := u.base.loadRecord(last)
		if err != nil {
			return nil, err
		}
		head, segment = head[:len(head)-1], append(earlier, segment...)
	}
	at, err := u.blobs.addRecord(segment)
	return append(head, at), err
}
