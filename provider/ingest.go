package provider

import (
	"context"
	"errors"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// parallelCalls is how many small calls to the store one request makes at a time.
	parallelCalls = 16
	// wireLeaf bounds a leaf in RLP, with a few numbers beside it.
	wireLeaf = 128
)

// inParallel calls work with each index below count, and stops at the first error.
func inParallel(ctx context.Context, count int, work func(ctx context.Context, i int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	for lane := range min(parallelCalls, count) {
		group.Go(func() error {
			for i := lane; i < count; i += parallelCalls {
				if err := ctx.Err(); err != nil {
					return err
				}
				if err := work(ctx, i); err != nil {
					return err
				}
			}
			return nil
		})
	}
	return group.Wait()
}

// putPack takes a pack's tags followed by its bytes.
func (s *Server) putPack(r *request) (any, error) {
	ctx, v := r.Context(), r.vault
	leaf, write, err := s.admitLeaf(r)
	if err != nil {
		return nil, err
	}
	tagsSize, size := v.tagsSize(leaf), v.tagsSize(leaf)+v.packSize(leaf)
	if r.ContentLength != int64(size) {
		return nil, refusef("%d blocks and their tags have %d bytes, not %d", leaf.Tags.Count, size, r.ContentLength)
	}
	prover, err := s.checker(ctx, v)
	if err != nil {
		return nil, err
	}
	body, err := r.take(size, 0)
	if err == nil {
		err = r.fill(body, tagsSize)
	}
	if err != nil {
		return nil, err
	}
	tags, stored := body[:tagsSize], body[tagsSize:]
	hashes := storage.HashBlocks(stored, v.Scheme.StoredBlockSize())
	if storage.MerkleRoot(hashes) != leaf.Root {
		return nil, refusef("the bytes that arrived are not those of pack %s", leaf.Root)
	}
	objects := []blob.Object{{Key: v.key(kindPack.of(leaf)), Data: stored}, v.hashesObject(leaf, hashes)}
	if tagsSize > 0 {
		tagsKind := kindTags
		if batch := s.stagingFor(r, prover); batch != nil {
			tagsKind, err = kindUnchecked, batch.add(leaf, stored, tags)
		} else {
			err = s.checkNow(v, prover, leaf, stored, tags)
		}
		if err != nil {
			return nil, refusef("pack %s: %v", leaf.Root, err)
		}
		objects = append(objects, blob.Object{Key: v.key(tagsKind.of(leaf)), Data: tags})
	}
	return nil, write(objects...)
}

// admitLeaf reads the leaf in the path, and gives the way to store its objects. Restoring a pack
// of the anchored state is open to auditors, and needs neither quota nor a place among the tenants.
func (s *Server) admitLeaf(r *request) (leaf storage.Leaf, write func(...blob.Object) error, err error) {
	ctx, v := r.Context(), r.vault
	if leaf, err = r.leaf(); err != nil {
		return leaf, nil, err
	}
	restore := func(objects ...blob.Object) error { return s.write(ctx, v, objects...) }
	if !r.byOwner() {
		return leaf, restore, s.requireAnchored(ctx, v, leaf)
	}
	if _, err := s.quotaOf(v.Owner); err != nil && s.requireAnchored(ctx, v, leaf) != nil {
		return leaf, nil, err
	}
	return leaf, func(objects ...blob.Object) error {
		err := s.writeWithinQuota(ctx, v, objects...)
		if errors.Is(err, api.ErrRefused) && s.requireAnchored(ctx, v, leaf) == nil {
			return restore(objects...)
		}
		return err
	}, nil
}

func (s *Server) putTags(r *request) (any, error) {
	ctx, v := r.Context(), r.vault
	leaf, write, err := s.admitLeaf(r)
	if err != nil {
		return nil, err
	}
	tagsSize := v.tagsSize(leaf)
	if r.ContentLength != int64(tagsSize) {
		return nil, refusef("the tags of %d blocks have %d bytes, not %d", leaf.Tags.Count, tagsSize, r.ContentLength)
	}
	prover, err := s.checker(ctx, v)
	if err != nil {
		return nil, err
	}
	buffer, err := r.take(tagsSize+v.packSize(leaf), 0)
	if err != nil {
		return nil, err
	}
	tags, stored := buffer[:tagsSize], buffer[tagsSize:]
	if err := r.fill(tags, tagsSize); err != nil {
		return nil, err
	}
	hashes, err := s.readIntact(ctx, v, leaf, stored)
	if err != nil {
		return nil, err
	}
	if err := prover.CheckPack(leaf.Tags, stored, tags); err != nil {
		return nil, refusef("pack %s: %v", leaf.Root, err)
	}
	objects := []blob.Object{v.hashesObject(leaf, hashes)}
	if tagsSize > 0 {
		objects = append(objects, blob.Object{Key: v.key(kindTags.of(leaf)), Data: tags})
	}
	return nil, write(objects...)
}

func (s *Server) holds(r *request) (any, error) {
	var leaves []storage.Leaf
	if err := r.decode(&leaves, api.MaxBatch*wireLeaf, 0); err != nil {
		return nil, err
	}
	if err := checkLeaves(leaves...); err != nil {
		return nil, err
	}
	held := make([]bool, len(leaves))
	return held, inParallel(r.Context(), len(leaves), func(ctx context.Context, i int) (err error) {
		held[i], err = s.hasPack(ctx, r.vault, leaves[i], kindTags, kindUnchecked)
		return err
	})
}

// hasPack reports whether a pack's bytes, and its tags of either kind, are there at full length.
func (s *Server) hasPack(ctx context.Context, v *vault, leaf storage.Leaf, tagKinds ...kind) (bool, error) {
	if has, err := s.has(ctx, v.key(kindPack.of(leaf)), v.packSize(leaf)); !has || v.tagsSize(leaf) == 0 {
		return has, err
	}
	for _, tagKind := range tagKinds {
		if has, err := s.has(ctx, v.key(tagKind.of(leaf)), v.tagsSize(leaf)); has || err != nil {
			return has, err
		}
	}
	return false, nil
}

func (s *Server) has(ctx context.Context, key string, size int) (bool, error) {
	info, err := s.store.Stat(ctx, key)
	if errors.Is(err, blob.ErrNotFound) {
		return false, nil
	}
	return err == nil && info.Size == int64(size), err
}
