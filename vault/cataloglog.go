package vault

import (
	"errors"

	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// catalogLog is the part of a catalog that is read whole. It leads to the runs, which are read as they are needed.
type catalogLog struct {
	head     catalog.Head
	index    *blobindex.Index
	versions []catalog.Version
	notes    catalog.Notes
}

// malformed is a part of a log that was read as it was anchored, and makes no sense.
type malformed struct{ error }

func (m malformed) Unwrap() error { return m.error }

func isMalformed(err error) bool {
	return errors.As(err, new(malformed)) || errors.Is(err, blobindex.ErrMalformed)
}

func readHead(load blobindex.Load, of replica.Head) (head catalog.Head, _ error) {
	if of.Generation == 0 {
		return head, nil
	}
	pointer := note.PointerOf(of)
	encoded, err := load(pointer.Head)
	if err != nil {
		return head, err
	}
	if head, err = catalog.ParseHead(encoded, pointer.HasRuns); err != nil {
		return head, malformed{err}
	}
	return head, nil
}

func readLog(load blobindex.Load, of replica.Head, pages *blobindex.Cache) (log catalogLog, err error) {
	if log.head, err = readHead(load, of); err != nil {
		return log, err
	}
	log.index = &blobindex.Index{Runs: log.head.Runs, Recent: catalog.NewIndex(), Cache: pages}
	for _, at := range log.head.Segments {
		segment, err := load(at)
		if err != nil {
			return log, err
		}
		versions, err := catalog.ReadLog(segment, log.index.Recent.Add, &log.notes)
		if err != nil {
			return log, malformed{err}
		}
		log.versions = append(log.versions, versions...)
	}
	return log, nil
}
