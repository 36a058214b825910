package provider

import (
	"context"
	"errors"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const mendAttempts = 4

func (s *Server) mend(r *request) (any, error) {
	ctx, v := r.Context(), r.vault
	leaf, err := r.leaf()
	if err == nil {
		err = s.requireAnchored(ctx, v, leaf)
	}
	if err != nil {
		return nil, err
	}
	var mending api.Mending
	if err := r.decode(&mending, v.packSize(leaf)+int(leaf.Tags.Count)*wireLeaf, 2*v.packSize(leaf)); err != nil {
		return nil, err
	}
	if len(mending.Hashes) != int(leaf.Tags.Count) || storage.MerkleRoot(mending.Hashes) != leaf.Root {
		return nil, refusef("those are not the block hashes of pack %s", leaf.Root)
	}
	for _, block := range mending.Blocks {
		if block.Index >= leaf.Tags.Count || storage.HashBlock(block.Data) != mending.Hashes[block.Index] {
			return nil, refusef("that is not block %d of pack %s", block.Index, leaf.Root)
		}
	}
	if err := s.write(ctx, v, v.hashesObject(leaf, mending.Hashes)); err != nil || len(mending.Blocks) == 0 {
		return nil, err
	}
	for attempt := 1; ; attempt++ {
		if err := s.patch(ctx, v, leaf, mending.Blocks); !errors.Is(err, blob.ErrConflict) {
			return nil, err
		} else if attempt == mendAttempts {
			return nil, errBusy
		}
	}
}

// patch replaces the pack as a whole, so that neither a crash nor another repair at the same
// time can harm the other blocks. A gap before a block is filled with zeros.
func (s *Server) patch(ctx context.Context, v *vault, leaf storage.Leaf, blocks []api.Block) error {
	key, blockSize := v.key(kindPack.of(leaf)), v.Scheme.StoredBlockSize()
	stored, version, err := s.store.Load(ctx, key, int64(v.packSize(leaf)))
	if err != nil && !errors.Is(err, blob.ErrNotFound) {
		return err
	}
	size := len(stored)
	for _, block := range blocks {
		size = max(size, (int(block.Index)+1)*blockSize)
	}
	stored = append(stored, make([]byte, size-len(stored))...)
	for _, block := range blocks {
		copy(stored[int(block.Index)*blockSize:], block.Data)
	}
	defer s.tenant(v.Owner).settle(0, int64(size))
	_, err = s.store.Swap(ctx, blob.Object{Key: key, Data: stored}, version)
	return err
}
