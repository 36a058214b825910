package vault

import (
	"slices"

	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// vetRewrite judges an update that has other runs than the state before it, and so a new log. It must say all
// that the old one did. It returns the new log, and the versions that this adds.
func (v *vetting) vetRewrite(old catalogLog) (next catalogLog, added []catalog.Version, err error) {
	if next, err = readLog(v.listed.load, v.after.Head, old.index.Cache); err != nil {
		return next, nil, err
	}
	kept := len(old.versions)
	if len(next.versions) < kept || !slices.Equal(next.versions[:kept], old.versions) {
		return next, nil, errRewritten
	} else if err := checkNotesKept(old.notes, next.notes, v.before.Version); err != nil {
		return next, nil, err
	} else if !next.notes.Fit() {
		return next, nil, errLongNote
	}
	return next, next.versions[kept:], v.checkIndex(old.index, next.index)
}

// checkNotesKept allows what appending notes could have done.
func checkNotesKept(old, next catalog.Notes, latest uint64) error {
	for _, notes := range []catalog.Notes{old, next} {
		for version := range notes.Verdicts {
			was, had := old.Verdicts[version]
			is, has := next.Verdicts[version]
			if uint64(version) <= latest && (had != has || was.Written != is.Written || !slices.Equal(was.Losses, is.Losses)) {
				return errNoteChanged
			}
		}
	}
	for name := range old.Origins {
		if _, has := next.Origins[name]; !has {
			return errRewritten
		}
	}
	return nil
}

// checkIndex reads only the runs that differ, and each of the new ones to its end.
func (v *vetting) checkIndex(old, next *blobindex.Index) error {
	shared := 0
	for shared < min(len(old.Runs), len(next.Runs)) && old.Runs[shared] == next.Runs[shared] {
		shared++
	}
	for _, id := range next.Recent.Packs() {
		if err := v.listed.check(id); err != nil {
			return err
		}
	}
	var streams []blobindex.Stream
	for _, run := range next.Runs[shared:] {
		streams = append(streams, v.inListedPacks(blobindex.Scan(v.listed.load, run)))
	}
	streams = append(streams, blobindex.StreamOf(next.Recent.Sorted()))
	retained := &blobindex.Index{Runs: old.Runs[:shared], Recent: catalog.NewIndex(), Cache: old.Cache}
	return blobindex.Diff(notToBlame(old.From(v.reader.loadRecord, shared)), blobindex.Merge(streams...), func(before, after *catalog.Placed) error {
		switch {
		case after == nil:
			return errRewritten
		case before != nil:
			return errMoved
		}
		return v.checkIsNew(retained, after.ID)
	})
}

// inListedPacks checks a blob even if a later run hides it, since the packs that a state needs are those of all its runs.
func (v *vetting) inListedPacks(blobs blobindex.Stream) blobindex.Stream {
	return func(yield func(catalog.Placed, error) bool) {
		for blob, err := range blobs {
			if err == nil {
				err = v.listed.check(blob.Pack)
			}
			if !yield(blob, err) || err != nil {
				return
			}
		}
	}
}

func notToBlame(old blobindex.Stream) blobindex.Stream {
	return func(yield func(catalog.Placed, error) bool) {
		for blob, err := range old {
			if !yield(blob, ofStateBefore(err)) {
				return
			}
		}
	}
}

const (
	errRewritten   = replica.Fault("it leaves out or changes a part of the catalog")
	errMoved       = replica.Fault("it moves stored data to another place")
	errLongNote    = replica.Fault("it has a note that is too long to be kept")
	errNoteChanged = replica.Fault("it changes what is noted of an earlier version")
)
