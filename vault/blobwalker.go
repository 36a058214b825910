package vault

import (
	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// liveBlob is a chunk or node that a kept version needs.
type liveBlob struct {
	ref catalog.Ref
	at  packstore.Location
}

// blobWalker visits the blobs under files and versions. It enters each node once, but a chunk may come again. It must be closed.
type blobWalker struct {
	catalog *catalogReader
	visit   func(catalog.Ref) error
	// entered are the nodes whose children have been visited. A thief's version may have named one as a chunk before.
	entered *blobindex.Table
}

func newBlobWalker(c *catalogReader, visit func(catalog.Ref) error) blobWalker {
	return blobWalker{c, visit, c.newTable()}
}

func (w blobWalker) close() { w.entered.Close() }

func (w blobWalker) node(ref catalog.Ref) (enter bool, _ error) {
	id := w.catalog.keys.ID(ref)
	if _, entered, err := w.entered.Find(id); entered || err != nil {
		return false, err
	}
	if err := w.entered.Add(catalog.Placed{ID: id}); err != nil {
		return false, err
	}
	return true, w.visit(ref)
}

func (w blobWalker) file(entry *catalog.Entry) error {
	return catalog.WalkFile(w.catalog, entry.Content, func(ref catalog.Ref, _ uint64) (bool, error) {
		if ref.Height == 0 {
			return false, w.visit(ref)
		}
		return w.node(ref)
	})
}

// locating makes a blobWalker's visit of one that needs to know where the blobs lie.
func (c *catalogReader) locating(visit func(liveBlob)) func(catalog.Ref) error {
	return func(ref catalog.Ref) error {
		at, err := c.locate(ref)
		if err == nil {
			visit(liveBlob{ref, at})
		}
		return err
	}
}

// walkLive visits each blob that the versions need, at least once.
func walkLive(c *catalogReader, versions []catalog.Version, visit func(catalog.Ref) error) error {
	w := newBlobWalker(c, visit)
	defer w.close()
	for _, version := range versions {
		if version.Weights != (storage.Hash{}) {
			if err := visit(c.keys.Ref(version.Weights, 0)); err != nil {
				return err
			}
		}
		if err := c.names().WalkNodes(version.Names.Hash, w.node, w.file); err != nil {
			return err
		}
	}
	return nil
}

// locateLive visits each blob that the versions need once, in the index's order, so that no page is read twice.
func locateLive(c *catalogReader, versions []catalog.Version, visit func(catalog.Placed) error) error {
	ids := c.newTable()
	defer ids.Close()
	err := walkLive(c, versions, func(ref catalog.Ref) error { return ids.Add(catalog.Placed{ID: c.keys.ID(ref)}) })
	if err != nil {
		return err
	}
	for blob, err := range ids.All() {
		if err == nil {
			blob.Location, err = c.locateID(blob.ID)
		}
		if err == nil {
			err = visit(blob)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
