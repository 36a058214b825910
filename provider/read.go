package provider

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/buffers"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const hashSize = len(storage.Hash{})

func (s *Server) read(r *request) (any, error) {
	root, err := r.root()
	if err != nil {
		return nil, err
	}
	query := r.URL.Query()
	offset, badOffset := strconv.ParseUint(query.Get("offset"), 10, 32)
	length, badLength := strconv.ParseUint(query.Get("length"), 10, 32)
	if badOffset != nil || badLength != nil {
		return nil, refusef("a read needs an offset and a length within a pack")
	}
	if r.grant != nil && !r.grant.allows(api.ByteRange{Root: root, Offset: offset, Length: length}) {
		return nil, api.Errorf(api.CodeDenied, "the share token does not cover those bytes")
	}
	section, err := s.store.Open(r.Context(), r.vault.key(item{kind: kindPack, root: root}), int64(offset), int64(length))
	if errors.Is(err, blob.ErrNotFound) {
		return nil, lacksf("it has no pack %s", root)
	}
	return section, err
}

func (s *Server) getTags(r *request) (any, error) {
	leaf, err := r.leaf()
	if err != nil || r.vault.tagsSize(leaf) == 0 {
		return nil, err
	}
	section, err := s.store.Open(r.Context(), r.vault.key(kindTags.of(leaf)), 0, int64(r.vault.tagsSize(leaf)))
	if errors.Is(err, blob.ErrNotFound) {
		return nil, lacksf("it has no such tags of pack %s", leaf.Root)
	}
	return section, err
}

func (s *Server) getHashes(r *request) (any, error) {
	leaf, err := r.leaf()
	if err != nil {
		return nil, err
	}
	hashes, err := s.hashes(r.Context(), r.vault, leaf, r.memory)
	if errors.Is(err, blob.ErrNotFound) {
		return nil, lacksf("it has neither the block hashes of pack %s nor all its bytes", leaf.Root)
	}
	return hashes, err
}

// hashes gives the list that matches the leaf's root, from the pack's bytes if it must.
func (s *Server) hashes(ctx context.Context, v *vault, leaf storage.Leaf, memory *buffers.Budget) ([]storage.Hash, error) {
	hashes, err := s.storedHashes(ctx, v, leaf)
	if !errors.Is(err, blob.ErrNotFound) {
		return hashes, err
	}
	stored, release, err := borrow(ctx, memory, v.packSize(leaf), 0)
	if err != nil {
		return nil, err
	}
	defer release()
	if hashes, err = s.readIntact(ctx, v, leaf, stored); err != nil {
		return nil, err
	}
	if err := s.write(ctx, v, v.hashesObject(leaf, hashes)); err != nil {
		s.log.Warn().Err(err).Msg("could not restore a pack's block hashes")
	}
	return hashes, nil
}

func (s *Server) storedHashes(ctx context.Context, v *vault, leaf storage.Leaf) ([]storage.Hash, error) {
	key, encoded := v.key(kindHashes.of(leaf)), make([]byte, int(leaf.Tags.Count)*hashSize)
	if err := s.readFull(ctx, key, encoded, 0); err != nil {
		return nil, err
	}
	hashes := make([]storage.Hash, 0, leaf.Tags.Count)
	for hash := range slices.Chunk(encoded, hashSize) {
		hashes = append(hashes, storage.Hash(hash))
	}
	if storage.MerkleRoot(hashes) != leaf.Root {
		return nil, fmt.Errorf("read %s: %w", key, errDamaged)
	}
	return hashes, nil
}

func (v *vault) hashesObject(leaf storage.Leaf, hashes []storage.Hash) blob.Object {
	encoded := make([]byte, 0, len(hashes)*hashSize)
	for _, hash := range hashes {
		encoded = append(encoded, hash[:]...)
	}
	return blob.Object{Key: v.key(kindHashes.of(leaf)), Data: encoded}
}

// readIntact reads a whole pack into stored, checks it against its root, and returns its block hashes.
func (s *Server) readIntact(ctx context.Context, v *vault, leaf storage.Leaf, stored []byte) ([]storage.Hash, error) {
	key := v.key(kindPack.of(leaf))
	if err := s.readFull(ctx, key, stored, 0); err != nil {
		return nil, err
	}
	hashes := storage.HashBlocks(stored, v.Scheme.StoredBlockSize())
	if storage.MerkleRoot(hashes) != leaf.Root {
		return nil, fmt.Errorf("read %s: %w", key, errDamaged)
	}
	return hashes, nil
}

// readFull counts an object that ends too soon as damaged.
func (s *Server) readFull(ctx context.Context, key string, buffer []byte, offset int) error {
	n, err := s.store.ReadAt(ctx, key, buffer, int64(offset))
	if err == nil && n < len(buffer) {
		return fmt.Errorf("read %s: %w", key, errDamaged)
	}
	return err
}
