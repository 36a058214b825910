package provider

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// leafMemory is about what one leaf takes while its manifest is parsed, checked and hashed.
const leafMemory = 400

// packList is a verified manifest, which is shared and must not be changed.
type packList struct {
	storage.Manifest
	tree func() *storage.SumTree
}

// listKey holds the vault too: one tenant must not reach another's manifest through the cache.
type listKey struct {
	vault *vault
	root  storage.Hash
}

func newPackList(manifest storage.Manifest) *packList {
	return &packList{manifest, sync.OnceValue(manifest.Tree)}
}

func (s *Server) cacheList(v *vault, root storage.Hash, manifest storage.Manifest) *packList {
	const leafAndTree = 3 * storage.LeafSize
	return s.lists.Add(listKey{v, root}, newPackList(manifest), len(manifest)*leafAndTree+cacheOverhead)
}

// packList gives blob.ErrNotFound for a manifest that is lost or damaged.
func (s *Server) packList(ctx context.Context, v *vault, root storage.Hash) (*packList, error) {
	if root == (storage.Hash{}) {
		return newPackList(nil), nil
	}
	if list, ok := s.lists.Get(listKey{v, root}); ok {
		return list, nil
	}
	manifest, err := s.readManifest(ctx, v, root)
	if err != nil {
		return nil, err
	}
	return s.cacheList(v, root, manifest), nil
}

func (v *vault) manifestObjects(root storage.Hash, encoded []byte) (copies []blob.Object) {
	for _, it := range manifestItem(root).withDependants() {
		copies = append(copies, blob.Object{Key: v.key(it), Data: encoded})
	}
	return copies
}

// readManifest falls back on the spare, and then mends the first copy from it.
func (s *Server) readManifest(ctx context.Context, v *vault, root storage.Hash) (storage.Manifest, error) {
	if err := s.loading.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer s.loading.Release(1)
	manifest, err := s.readCopy(ctx, v, manifestItem(root))
	if err == nil {
		return manifest, nil
	}
	manifest, spareErr := s.readCopy(ctx, v, item{kind: kindSpare, root: root})
	switch {
	case errors.Is(spareErr, blob.ErrNotFound):
		return nil, err
	case spareErr != nil:
		return nil, spareErr
	}
	mended := s.write(ctx, v, blob.Object{Key: v.key(manifestItem(root)), Data: manifest.Bytes()})
	s.log.Warn().Err(errors.Join(err, mended)).Msg("used a manifest's spare copy")
	return manifest, nil
}

func (s *Server) readCopy(ctx context.Context, v *vault, it item) (storage.Manifest, error) {
	encoded, _, err := s.store.Load(ctx, v.key(it), int64(api.MaxManifestBytes))
	if err != nil {
		return nil, err
	}
	manifest, err := storage.ParseManifest(encoded)
	if err != nil || manifest.Root() != it.root {
		return nil, fmt.Errorf("read %s: %w", v.key(it), errDamaged)
	}
	return manifest, nil
}

func errNoManifest(root storage.Hash) error {
	return lacksf("it has no list of packs for the state with pack root %s", root)
}

// requestedList loads the manifest whose root is in the path.
func (s *Server) requestedList(r *request) (*packList, error) {
	root, err := r.root()
	if err != nil {
		return nil, err
	}
	list, err := s.packList(r.Context(), r.vault, root)
	if errors.Is(err, blob.ErrNotFound) {
		return nil, errNoManifest(root)
	}
	return list, err
}

// getManifest passes over the cache, so that a monitor sees what the store really holds.
func (s *Server) getManifest(r *request) (any, error) {
	root, err := r.root()
	if err != nil {
		return nil, err
	}
	manifest, err := s.readManifest(r.Context(), r.vault, root)
	if errors.Is(err, blob.ErrNotFound) {
		return nil, errNoManifest(root)
	} else if err != nil {
		return nil, err
	}
	if _, err := r.take(0, len(manifest)*storage.LeafSize); err != nil {
		return nil, err
	}
	return manifest.Bytes(), nil
}

func (s *Server) putManifest(r *request) (any, error) {
	v := r.vault
	root, err := r.root()
	if err != nil {
		return nil, err
	}
	leaves := int(min(r.ContentLength/int64(storage.LeafSize), api.MaxPacks))
	encoded, err := r.body(api.MaxManifestBytes, leaves*leafMemory)
	if err != nil {
		return nil, err
	}
	manifest, err := storage.ParseManifest(encoded)
	if err != nil {
		return nil, refusef("%v", err)
	}
	if manifest.Root() != root {
		return nil, refusef("that list of packs does not have the root %s", root)
	}
	return nil, s.exclusively(r.Context(), v, func(ctx context.Context) error {
		book, head, err := s.openLedger(ctx, v)
		if err != nil {
			return err
		}
		if !head.Exists || head.Root != root {
			return refusef("the chain does not anchor pack root %s for this vault", root)
		}
		if err := s.write(ctx, v, v.manifestObjects(root, encoded)...); err != nil {
			return err
		}
		return s.saveLedger(ctx, v, book)
	})
}

// requireAnchored refuses a leaf that is not in the state that the chain has now.
func (s *Server) requireAnchored(ctx context.Context, v *vault, leaf storage.Leaf) error {
	head, err := s.chain.head(ctx, v)
	if err != nil {
		return err
	}
	list, err := s.packList(ctx, v, head.Root)
	if errors.Is(err, blob.ErrNotFound) {
		return errNoManifest(head.Root)
	} else if err != nil {
		return err
	}
	if !slices.Contains(list.Manifest, leaf) {
		return api.Errorf(api.CodeDenied, "pack %s is not part of the anchored state, so it can't be restored", leaf.Root)
	}
	return nil
}
