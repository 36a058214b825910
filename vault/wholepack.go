package vault

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// layoutOf is the zero Layout for a pack that no replica lists.
func (s *snapshot) layoutOf(ctx context.Context, id storage.PackID) storage.Layout {
	for c := range s.copies(ctx, id) {
		return storage.LayoutOf(int(c.leaf.Tags.Count), s.settings.Parity)
	}
	return storage.Layout{}
}

// readWhole fetches every block of one copy and checks them against its anchored root.
func (c packCopy) readWhole(ctx context.Context) ([]byte, error) {
	size := c.secret.Scheme().StoredBlockSize()
	stored := make([]byte, int(c.leaf.Tags.Count)*size)
	if _, err := c.remote.Read(ctx, c.leaf.Root, 0, stored); err != nil {
		return nil, err
	}
	if storage.MerkleRoot(storage.HashBlocks(stored, size)) != c.leaf.Root {
		return nil, fault.Integrityf("pack %s does not match its anchored root", c.leaf.Root)
	}
	return c.reader().decode(stored, 0)
}

// wholePack returns a pack's blocks, parity included. With an integrity error it
// still returns those that could be had, and zeros for the others.
func (s *snapshot) wholePack(ctx context.Context, id storage.PackID) ([]byte, error) {
	for c := range s.copies(ctx, id) {
		pack, err := c.readWhole(ctx)
		if s.blame(c.replica, id, err); err == nil {
			return pack, nil
		}
	}
	m := s.mender(ctx, id)
	pack, complete := m.whole(ctx)
	// A copy without hashes vouches for its blocks by proofs, which show what it holds and not what it sent.
	if !complete || !m.copies[0].isAnchored(pack) {
		return pack, s.whyUnreadable(ctx, id)
	}
	return pack, nil
}

// rebuild gives a block the stored form that it has in this copy, if accept takes that form's hash.
func (c packCopy) rebuild(index uint32, block []byte, accept func(hash [32]byte) bool) ([]byte, error) {
	masked := make([]byte, len(block))
	c.maskFor(c.leaf.ID).apply(masked, block, int64(index)*audit.BlockSize)
	return c.secret.Rebuild(c.leaf.Tags.ID(index), masked, accept)
}

// isAnchored reports whether pack is, block for block, what the copy's root stands for.
func (c packCopy) isAnchored(pack []byte) bool {
	var hashes []storage.Hash
	for block := range slices.Chunk(pack, audit.BlockSize) {
		_, _ = c.rebuild(uint32(len(hashes)), block, func(hash [32]byte) bool {
			hashes = append(hashes, hash)
			return false // Only the hash is wanted.
		})
	}
	return storage.MerkleRoot(hashes) == c.leaf.Root
}

// loadCatalogBlob opens a node or record. A catalog pack is fetched whole, once, and kept in the cache.
func (s *snapshot) loadCatalogBlob(ctx context.Context, key catalog.Key, at catalog.Location) ([]byte, error) {
	cached := func() ([]byte, error) { return catalog.Open(nil, key, s.catalogCache.blob(at)) }
	if plain, err := cached(); err == nil {
		return plain, nil
	}
	s.catalogMu.Lock()
	defer s.catalogMu.Unlock()
	pack, held := s.uncachedPacks[at.Pack]
	if !held {
		if plain, err := cached(); err == nil {
			return plain, nil
		}
		var err error
		if pack, err = s.wholePack(ctx, at.Pack); err != nil && !errors.Is(err, fault.ErrIntegrity) {
			return nil, fmt.Errorf("read the catalog: %w", err)
		}
		s.tidyOnce.Do(func() {
			if packs, err := s.packSet(ctx); err == nil {
				s.catalogCache.keepOnly(packs, leftoverAge) // Another home has written, and perhaps pruned.
			}
		})
		if err != nil || s.cacheCatalogPack(at.Pack, pack) != nil {
			s.uncachedPacks[at.Pack] = pack
		}
	}
	if end := int(at.Offset) + int(at.Length); end <= len(pack) {
		if plain, err := catalog.Open(nil, key, pack[at.Offset:end]); err == nil {
			return plain, nil
		}
	}
	return nil, fmt.Errorf("read the catalog: %w", s.whyUnreadable(ctx, at.Pack))
}

// cacheCatalogPack leaves the parity out, since it can be computed again.
func (s *snapshot) cacheCatalogPack(id storage.PackID, pack []byte) error {
	layout := storage.LayoutOf(len(pack)/audit.BlockSize, s.settings.Parity)
	return s.catalogCache.write(id[:], pack[:layout.Data*audit.BlockSize])
}
