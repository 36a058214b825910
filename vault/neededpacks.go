package vault

import (
	"crypto/sha256"
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/storage"
)

// packsNeeded lists the packs that hold the lead's log or index, or a blob that these place. One may come more than once.
func (s snapshot) packsNeeded(load blobindex.Load, log catalogLog) ([]storage.PackID, error) {
	if s.replicas.Lead.Head.Generation == 0 {
		return nil, nil
	}
	ids := append([]storage.PackID{note.PointerOf(s.replicas.Lead.Head).Head.Pack}, log.index.Recent.Packs()...)
	for _, at := range log.head.Segments {
		ids = append(ids, at.Pack)
	}
	for _, run := range log.head.Runs {
		more, err := s.packsOfRun(load, run, log.head)
		if err != nil {
			return nil, err
		}
		ids = append(ids, more...)
	}
	return ids, nil
}

// packsOfRun lists those that hold its pages or its blobs. That takes all of the run, so the home keeps the
// list for as long as the run is in a head that is asked about.
func (s snapshot) packsOfRun(load blobindex.Load, run catalog.Run, in catalog.Head) (ids []storage.PackID, _ error) {
	lists, name := cache.In(s.home, "runs"), nameOfRun(run)
	if encoded := lists.Read(name[:]); len(encoded) > 0 && len(encoded)%len(name) == 0 {
		for id := range slices.Chunk(encoded, len(name)) {
			ids = append(ids, storage.PackID(id))
		}
		return ids, nil
	}
	packs := map[storage.PackID]bool{}
	noting := func(at catalog.Locator) ([]byte, error) {
		packs[at.Pack] = true
		return load(at)
	}
	for blob, err := range blobindex.Scan(noting, run) {
		if err != nil {
			return nil, err
		}
		packs[blob.Pack] = true
	}
	inUse := map[storage.PackID]bool{}
	for _, run := range in.Runs {
		inUse[nameOfRun(run)] = true
	}
	lists.KeepOnly(inUse, cache.LeftoverAge)
	var encoded []byte
	for id := range packs {
		encoded = append(encoded, id[:]...)
	}
	_ = lists.Write(name[:], encoded) // Or else the run is read again.
	return slices.Collect(maps.Keys(packs)), nil
}

// nameOfRun has the form of a pack's id, since those are the names that a cache can tidy.
func nameOfRun(run catalog.Run) storage.PackID {
	sum := sha256.Sum256(catalog.Head{Runs: []catalog.Run{run}}.Bytes())
	return storage.PackID(sum[:])
}
