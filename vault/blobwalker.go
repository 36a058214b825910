package vault

import (
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// liveBlob is a chunk or node that a kept version needs.
type liveBlob struct {
	ref catalog.Ref
	at  packstore.Location
}

// blobWalker visits the blobs under files and versions, each once.
type blobWalker struct {
	catalog *catalogReader
	visit   func(liveBlob)
	seen    map[catalog.ID]packstore.Location
}

func newBlobWalker(c *catalogReader, visit func(liveBlob)) blobWalker {
	return blobWalker{c, visit, map[catalog.ID]packstore.Location{}}
}

func (w blobWalker) enter(ref catalog.Ref) (bool, error) {
	id := w.catalog.keys.ID(ref)
	if _, seen := w.seen[id]; seen {
		return false, nil
	}
	at, err := w.catalog.locate(ref)
	if w.seen[id] = at; err == nil {
		w.visit(liveBlob{ref, at})
	}
	return true, err
}

func (w blobWalker) file(entry *catalog.Entry) error {
	return catalog.WalkFile(w.catalog, entry.Content, func(ref catalog.Ref, _ uint64) (bool, error) { return w.enter(ref) })
}

// walkLive visits each blob that the versions need, and returns where they all lie.
func walkLive(c *catalogReader, versions []catalog.Version, visit func(liveBlob)) (map[catalog.ID]packstore.Location, error) {
	w := newBlobWalker(c, visit)
	for _, version := range versions {
		if version.Weights != (storage.Hash{}) {
			if _, err := w.enter(c.keys.Ref(version.Weights, 0)); err != nil {
				return nil, err
			}
		}
		if err := c.names().WalkNodes(version.Names.Hash, w.enter, w.file); err != nil {
			return nil, err
		}
	}
	return w.seen, nil
}
