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
	// entered are the nodes whose children have been visited. A thief's version may have named one as a chunk before.
	entered map[catalog.ID]bool
}

func newBlobWalker(c *catalogReader, visit func(liveBlob)) blobWalker {
	return blobWalker{c, visit, map[catalog.ID]packstore.Location{}, map[catalog.ID]bool{}}
}

func (w blobWalker) leaf(ref catalog.Ref) error {
	id := w.catalog.keys.ID(ref)
	if _, seen := w.seen[id]; seen {
		return nil
	}
	at, err := w.catalog.locate(ref)
	if w.seen[id] = at; err == nil {
		w.visit(liveBlob{ref, at})
	}
	return err
}

func (w blobWalker) node(ref catalog.Ref) (enter bool, _ error) {
	id := w.catalog.keys.ID(ref)
	if w.entered[id] {
		return false, nil
	}
	w.entered[id] = true
	return true, w.leaf(ref)
}

func (w blobWalker) file(entry *catalog.Entry) error {
	return catalog.WalkFile(w.catalog, entry.Content, func(ref catalog.Ref, _ uint64) (bool, error) {
		if ref.Height == 0 {
			return false, w.leaf(ref)
		}
		return w.node(ref)
	})
}

// walkLive visits each blob that the versions need, and returns where they all lie.
func walkLive(c *catalogReader, versions []catalog.Version, visit func(liveBlob)) (map[catalog.ID]packstore.Location, error) {
	w := newBlobWalker(c, visit)
	for _, version := range versions {
		if version.Weights != (storage.Hash{}) {
			if err := w.leaf(c.keys.Ref(version.Weights, 0)); err != nil {
				return nil, err
			}
		}
		if err := c.names().WalkNodes(version.Names.Hash, w.node, w.file); err != nil {
			return nil, err
		}
	}
	return w.seen, nil
}
