package packs

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const hashSize = len(storage.Hash{})

// Source is where the blocks of vaults are kept: the provider's own store, or anything else that can show them as
// packs. Every read of a pack goes through it, by a key that names the vault and the pack's root. Its methods are
// as in blob.Store, and need not check what they read. They MUST give blob.ErrNotFound only for a pack that is gone
// for good, since that fails a round, and another error, such as blob.ErrAway, for one that may come back.
type Source interface {
	ReadAt(ctx context.Context, key string, buffer []byte, offset int64) (int, error)
	Open(ctx context.Context, key string, offset, length int64) (blob.Section, error)
	Stat(ctx context.Context, key string) (blob.Info, error)
}

// Store reads packs from Source, and their tags and block hashes from Blobs.
type Store struct {
	Source Source
	Blobs  blob.Store
	Log    zerolog.Logger
}

// ReadBlocks fills blocks, and tags unless that is empty, from a pack's block first on.
func (s *Store) ReadBlocks(ctx context.Context, v *vaults.Vault, leaf storage.Leaf, first int, blocks, tags []byte) error {
	err := layout.ReadFull(ctx, s.Source, v.KeyOf(layout.Pack.Of(leaf)), blocks, first*v.Scheme.StoredBlockSize())
	if err != nil || len(tags) == 0 {
		return err
	}
	return layout.ReadFull(ctx, s.Blobs, v.KeyOf(layout.Tags.Of(leaf)), tags, first*v.Scheme.TagSize())
}

// ReadIntact reads a whole pack into stored, checks it against its root, and returns its block hashes.
func (s *Store) ReadIntact(ctx context.Context, v *vaults.Vault, leaf storage.Leaf, stored []byte) ([]storage.Hash, error) {
	key := v.KeyOf(layout.Pack.Of(leaf))
	if err := layout.ReadFull(ctx, s.Source, key, stored, 0); err != nil {
		return nil, err
	}
	return matching(leaf, key, storage.HashBlocks(stored, v.Scheme.StoredBlockSize()))
}

func matching(leaf storage.Leaf, key string, hashes []storage.Hash) ([]storage.Hash, error) {
	if storage.MerkleRoot(hashes) != leaf.Root {
		return nil, fmt.Errorf("read %s: %w", key, layout.ErrDamaged)
	}
	return hashes, nil
}

// Hashes gives the block hashes that match the leaf's root, from the pack's bytes if it must.
func (s *Store) Hashes(ctx context.Context, v *vaults.Vault, leaf storage.Leaf) ([]storage.Hash, error) {
	hashes, err := s.StoredHashes(ctx, v, leaf)
	if !errors.Is(err, blob.ErrNotFound) {
		return hashes, err
	}
	stored, release, err := v.Tenant().TakeBuffer(ctx, v.PackSize(leaf), 0)
	if err != nil {
		return nil, err
	}
	defer release()
	if hashes, err = s.ReadIntact(ctx, v, leaf, stored); err != nil {
		return nil, err
	}
	if err := v.Tenant().Write(ctx, HashesObject(v, leaf, hashes)); err != nil {
		s.Log.Warn().Err(err).Msg("could not restore a pack's block hashes")
	}
	return hashes, nil
}

// StoredHashes is Hashes that reads no pack.
func (s *Store) StoredHashes(ctx context.Context, v *vaults.Vault, leaf storage.Leaf) ([]storage.Hash, error) {
	key, encoded := v.KeyOf(layout.Hashes.Of(leaf)), make([]byte, int(leaf.Tags.Count)*hashSize)
	if err := layout.ReadFull(ctx, s.Blobs, key, encoded, 0); err != nil {
		return nil, err
	}
	hashes := make([]storage.Hash, 0, leaf.Tags.Count)
	for hash := range slices.Chunk(encoded, hashSize) {
		hashes = append(hashes, storage.Hash(hash))
	}
	return matching(leaf, key, hashes)
}

// HashesObject is how a pack's block hashes are stored.
func HashesObject(v *vaults.Vault, leaf storage.Leaf, hashes []storage.Hash) blob.Object {
	encoded := make([]byte, 0, len(hashes)*hashSize)
	for _, hash := range hashes {
		encoded = append(encoded, hash[:]...)
	}
	return blob.Object{Key: v.KeyOf(layout.Hashes.Of(leaf)), Data: encoded}
}

// Holds reports whether a pack's bytes, and its tags of any of those kinds, are there at full length.
func (s *Store) Holds(ctx context.Context, v *vaults.Vault, leaf storage.Leaf, tagKinds ...layout.Kind) (bool, error) {
	has := func(in Source, kind layout.Kind, size int) (bool, error) {
		info, err := in.Stat(ctx, v.KeyOf(kind.Of(leaf)))
		if errors.Is(err, blob.ErrNotFound) {
			return false, nil
		}
		return err == nil && info.Size == int64(size), err
	}
	if found, err := has(s.Source, layout.Pack, v.PackSize(leaf)); !found || v.TagsSize(leaf) == 0 {
		return found, err
	}
	for _, kind := range tagKinds {
		if found, err := has(s.Blobs, kind, v.TagsSize(leaf)); found || err != nil {
			return found, err
		}
	}
	return false, nil
}

// NotHeld asks the owner for a pack again.
func NotHeld(leaf storage.Leaf) error {
	return access.NotFoundf("it does not hold pack %s whole, with its tags: upload it again", leaf.Root)
}

// RequireDurable returns nil once the packs and their checked tags would survive a power cut.
func (s *Store) RequireDurable(ctx context.Context, v *vaults.Vault, leaves []storage.Leaf) error {
	err := parallel.For(ctx, len(leaves), func(ctx context.Context, i int) error {
		held, err := s.Holds(ctx, v, leaves[i], layout.Tags)
		if err == nil && !held {
			return NotHeld(leaves[i])
		}
		return err
	})
	if err != nil {
		return err
	}
	// A pack that is there may still be one whose upload was never acknowledged.
	kinds := []layout.Kind{layout.Pack, layout.Tags}
	if slices.ContainsFunc(leaves, func(leaf storage.Leaf) bool { return objectpack.Is(leaf.ID) }) {
		kinds = append(kinds, layout.Map, layout.Hashes, layout.Parity)
	}
	return parallel.For(ctx, len(kinds), func(ctx context.Context, i int) error { return s.Blobs.Sync(ctx, v.Path(kinds[i])) })
}

// HandleHolds says which packs need no upload.
func (s *Store) HandleHolds(r *access.Request) (any, error) {
	var leaves []storage.Leaf
	if err := r.Decode(&leaves, api.MaxBatch*access.LeafBytes, 0); err != nil {
		return nil, err
	}
	if err := access.CheckLeaves(leaves...); err != nil {
		return nil, err
	}
	held := make([]bool, len(leaves))
	return held, parallel.For(r.Context(), len(leaves), func(ctx context.Context, i int) (err error) {
		held[i], err = s.Holds(ctx, r.Vault, leaves[i], layout.Tags, layout.Unchecked)
		return err
	})
}

// HandleRead sends a range of a pack as it is stored.
func (s *Store) HandleRead(r *access.Request) (any, error) {
	query := r.URL.Query()
	offset, badOffset := strconv.ParseUint(query.Get("offset"), 10, 32)
	length, badLength := strconv.ParseUint(query.Get("length"), 10, 32)
	if badOffset != nil || badLength != nil {
		return nil, api.Refusef("a read needs an offset and a length within a pack")
	}
	if !r.MayRead(api.ByteRange{Root: r.Root, Offset: offset, Length: length}) {
		return nil, api.Errorf(api.CodeDenied, "the share token does not cover those bytes")
	}
	section, err := s.Source.Open(r.Context(), r.Vault.KeyOf(layout.Pack.At(r.Root)), int64(offset), int64(length))
	return section, access.IfNotFound(err, "it has no pack %s", r.Root)
}

// HandleTags sends a pack's checked tags.
func (s *Store) HandleTags(r *access.Request) (any, error) {
	size := r.Vault.TagsSize(r.Leaf)
	if size == 0 {
		return nil, nil
	}
	section, err := s.Blobs.Open(r.Context(), r.Vault.KeyOf(layout.Tags.Of(r.Leaf)), 0, int64(size))
	return section, access.IfNotFound(err, "it has no such tags of pack %s", r.Leaf.Root)
}

// HandleHashes sends a pack's block hashes.
func (s *Store) HandleHashes(r *access.Request) (any, error) {
	hashes, err := s.Hashes(r.Context(), r.Vault, r.Leaf)
	return hashes, access.IfNotFound(err, "it has neither the block hashes of pack %s nor all its bytes", r.Leaf.Root)
}

// HandleDamagedBlocks lists the blocks of a pack in which the provider can see damage without a pairing.
func (s *Store) HandleDamagedBlocks(r *access.Request) (any, error) {
	ctx, v, leaf := r.Context(), r.Vault, r.Leaf
	prover, err := v.Prover(ctx)
	if err != nil {
		return nil, err
	}
	buffer, err := r.Take(v.PackSize(leaf)+v.TagsSize(leaf), 0)
	if err != nil {
		return nil, err
	}
	blockSize, tagSize := v.Scheme.StoredBlockSize(), v.Scheme.TagSize()
	stored, tags := buffer[:v.PackSize(leaf)], buffer[v.PackSize(leaf):]
	storedBytes, packErr := s.Source.ReadAt(ctx, v.KeyOf(layout.Pack.Of(leaf)), stored, 0)
	tagBytes, tagsErr := s.Blobs.ReadAt(ctx, v.KeyOf(layout.Tags.Of(leaf)), tags, 0)
	hashes, hashesErr := s.StoredHashes(ctx, v, leaf)
	for _, err := range []error{packErr, tagsErr, hashesErr} {
		if err != nil && !errors.Is(err, blob.ErrNotFound) {
			return nil, err
		}
	}
	allTagsGood := tagSize == 0 || tagBytes == len(tags) && WellFormed(prover, leaf.Tags, tags)
	var damaged []uint32
	for i := range int(leaf.Tags.Count) {
		id := audit.Extent{Run: leaf.Tags.Run, First: leaf.Tags.First + uint32(i), Count: 1}
		switch {
		case storedBytes < (i+1)*blockSize, tagBytes < (i+1)*tagSize,
			hashes != nil && storage.HashBlock(stored[i*blockSize:][:blockSize]) != hashes[i],
			!allTagsGood && !WellFormed(prover, id, tags[i*tagSize:][:tagSize]):
			damaged = append(damaged, uint32(i))
		}
	}
	return damaged, nil
}

// WellFormed reports whether tags are points on the curve. Deltas have the form of tags, and
// adding them to a batch parses them without reading a block.
func WellFormed(prover *audit.Prover, extent audit.Extent, tags []byte) bool {
	_, err := prover.NewBatch().AddDeltas(extent, extent, tags, tags)
	return err == nil
}
