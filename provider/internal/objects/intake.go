package objects

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/ingest"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	maxTags       = storage.MaxPackBlocks * api.MaxTagBytes
	maxObjectPack = api.MaxMapBytes + maxTags + storage.MaxPackBlocks*access.LeafBytes
)

// Intake handles the requests that add a pack of objects.
type Intake struct {
	Packs     *Packs
	Manifests *packs.Manifests
	Staging   *ingest.Staging
}

func checkMap(leaf storage.Leaf, pieces objectpack.Map) error {
	if err := pieces.Check(); err != nil {
		return api.Refuse(err)
	} else if !objectpack.Is(leaf.ID) || pieces.Blocks() != int(leaf.Tags.Count) {
		return api.Refusef("that is not the map of pack %s", leaf.Root)
	}
	return nil
}

func (m mapped) mapObject() blob.Object {
	return layout.Encode(m.vault.KeyOf(layout.Map.At(m.root)), m.pieces)
}

// HandleStage checks a pack's tags against the provider's own copy of its objects. It replies with the pieces for
// which that copy has other bytes than the owner read, and then stores nothing.
//
// Block hashes say what a repair may write, so they are checked if the source is writable. Otherwise they are taken on
// the owner's word, since wrong ones would fail only a spot check, which the owner's own tool can bring about anyway.
func (in *Intake) HandleStage(r *access.Request) (any, error) {
	ctx, v, leaf := r.Context(), r.Vault, r.Leaf
	var pack api.ObjectPack
	if err := r.Decode(&pack, maxObjectPack, 0); err != nil {
		return nil, err
	}
	if err := checkMap(leaf, pack.Map); err != nil {
		return nil, err
	}
	if len(pack.Checksums) != len(pack.Map) || len(pack.Hashes) != int(leaf.Tags.Count) || storage.MerkleRoot(pack.Hashes) != leaf.Root {
		return nil, api.Refusef("those are not the checksums and block hashes of pack %s", leaf.Root)
	}
	prover, err := v.Checker(ctx)
	if err != nil {
		return nil, err
	}
	m := mapped{vault: v, root: leaf.Root, pieces: pack.Map}
	if m.boundSource, err = in.Packs.bindings.open(ctx, v); err != nil {
		return nil, err
	}
	kept := m.parityOf(m.pieces)
	buffer, err := r.Take(kept.room(), kept.storedSize())
	if err != nil {
		return nil, err
	}
	if differing, err := m.compare(ctx, pack.Checksums, buffer); err != nil || len(differing) > 0 {
		return differing, err
	}
	objects, err := m.parityObjects(buffer)
	if err != nil {
		return nil, err
	}
	blocks := buffer[:v.PackSize(leaf)]
	m.mask.Apply(m.pieces, blocks)
	if m.offer.Writable && !slices.Equal(storage.HashBlocks(blocks, audit.BlockSize), pack.Hashes) {
		return nil, api.Refusef("those are not the block hashes of pack %s as the source has it", leaf.Root)
	}
	kind, err := in.Staging.Accept(v, prover, leaf, blocks, pack.Tags, true)
	if err != nil {
		return nil, api.Refusef("pack %s: %v", leaf.Root, err)
	}
	objects = append(objects, m.mapObject(), packs.HashesObject(v, leaf, pack.Hashes), blob.Object{Key: v.KeyOf(kind.Of(leaf)), Data: pack.Tags})
	return []uint32{}, in.write(ctx, m, objects)
}

// compare reads the pack into buffer, and lists the pieces that it can't read as the checksums have them.
func (m mapped) compare(ctx context.Context, checksums []uint32, buffer []byte) (differing []uint32, _ error) {
	starts, differs := startsOf(m.pieces), make([]bool, len(m.pieces))
	err := parallel.For(ctx, len(m.pieces), func(ctx context.Context, i int) error {
		span := objectpack.Span(buffer, starts[i], int(m.pieces[i].Count))
		lacking, err := m.readPiece(ctx, m.pieces[i], span)
		differs[i] = err != nil || len(lacking) > 0 || objectpack.Checksum(span[:m.pieces[i].Length()]) != checksums[i]
		if errors.As(err, new(access.Confidential)) {
			return nil // One object that can't be read must not hold up the others.
		}
		return err
	})
	for i := range differs {
		if differs[i] {
			differing = append(differing, uint32(i))
		}
	}
	return differing, err
}

// requireSameMap keeps a pack's bytes from getting other names, under which a repair would write them.
func (in *Intake) requireSameMap(ctx context.Context, m mapped) error {
	stored, err := loadMap(ctx, in.Packs.store, m.vault.KeyOf(layout.Map.At(m.root)))
	if errors.Is(err, blob.ErrNotFound) {
		return nil
	} else if err == nil && !slices.Equal(stored, m.pieces) {
		return api.Refusef("it has another map of pack %s", m.root)
	}
	return err
}

func (in *Intake) write(ctx context.Context, m mapped, objects []blob.Object) error {
	if err := in.requireSameMap(ctx, m); err != nil {
		return err
	}
	defer in.Packs.maps.Remove(m.vault.KeyOf(layout.Map.At(m.root)))
	return m.vault.Tenant().WriteWithinQuota(ctx, objects...)
}

// HandleMap restores the map of a pack of the anchored state.
func (in *Intake) HandleMap(r *access.Request) (any, error) {
	m := mapped{vault: r.Vault, root: r.Leaf.Root}
	if err := r.Decode(&m.pieces, api.MaxMapBytes, 0); err != nil {
		return nil, err
	}
	if err := cmp.Or(checkMap(r.Leaf, m.pieces), in.Manifests.RequireAnchored(r, r.Leaf), in.requireSameMap(r.Context(), m)); err != nil {
		return nil, err
	}
	object := m.mapObject()
	defer in.Packs.maps.Remove(object.Key)
	return nil, r.Vault.Tenant().Write(r.Context(), object)
}

// HandleRepack makes a pack of some pieces of another, with their hashes and renumbered tags, and with new parity.
// It replies with the blocks of the new pack in which it has met damage.
func (in *Intake) HandleRepack(r *access.Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	var asked api.Repacking
	if err := r.Decode(&asked, maxTags+storage.MaxPackBlocks*access.LeafBytes, 0); err != nil {
		return nil, err
	}
	if err := access.CheckLeaves(asked.Old, asked.New); err != nil {
		return nil, err
	}
	old, err := in.Packs.openLeaf(ctx, v, asked.Old)
	if err != nil {
		return nil, err
	}
	next, starts := mapped{old.boundSource, v, asked.New.Root, nil}, startsOf(old.pieces)
	var kept []int // the old index of each new block
	for i, piece := range asked.Keep {
		if int(piece) >= len(old.pieces) || i > 0 && piece <= asked.Keep[i-1] {
			return nil, api.Refusef("the pieces to keep are not those of pack %s, in order", asked.Old.Root)
		}
		next.pieces = append(next.pieces, old.pieces[piece])
		for block := range int(old.pieces[piece].Count) {
			kept = append(kept, starts[piece]+block)
		}
	}
	if err := checkMap(asked.New, next.pieces); err != nil {
		return nil, err
	}
	tags, err := in.renumber(ctx, v, asked, kept)
	if err != nil {
		return nil, err
	}
	objects, damaged, err := in.carryOver(ctx, old, next, kept)
	if err != nil {
		return nil, err
	}
	return damaged, in.write(ctx, next, append(objects, next.mapObject(), blob.Object{Key: v.KeyOf(layout.Tags.Of(asked.New)), Data: tags}))
}

// renumber returns the checked tags of the new pack.
func (in *Intake) renumber(ctx context.Context, v *vaults.Vault, asked api.Repacking, kept []int) (tags []byte, _ error) {
	if len(asked.Deltas) != v.TagsSize(asked.New) {
		return nil, api.Refusef("pack %s needs a delta for each of its %d blocks", asked.New.Root, len(kept))
	}
	prover, err := v.Checker(ctx)
	if err != nil {
		return nil, err
	}
	stored, size := make([]byte, v.TagsSize(asked.Old)), v.Scheme.TagSize()
	err = layout.ReadFull(ctx, in.Packs.store, v.KeyOf(layout.Tags.Of(asked.Old)), stored, 0)
	if err == nil && !packs.WellFormed(prover, asked.Old.Tags, stored) {
		err = layout.ErrDamaged
	}
	if err != nil {
		return nil, access.IfNotFound(err, "its tags of pack %s are lost or damaged", asked.Old.Root)
	}
	batch := prover.NewBatch()
	for i, from := range kept {
		old := audit.Extent{Run: asked.Old.Tags.Run, First: asked.Old.Tags.First + uint32(from), Count: 1}
		fresh := audit.Extent{Run: asked.New.Tags.Run, First: asked.New.Tags.First + uint32(i), Count: 1}
		tag, err := batch.AddDeltas(old, fresh, stored[from*size:][:size], asked.Deltas[i*size:][:size])
		if err != nil {
			return nil, api.Refusef("pack %s: %v", asked.Old.Root, err)
		}
		tags = append(tags, tag...)
	}
	return tags, batch.Check()
}

// carryOver returns the new pack's hashes and parity. Parity over damage would mend nothing, so a pack
// that keeps a lost block gets none until it is repaired.
func (in *Intake) carryOver(ctx context.Context, old, next mapped, kept []int) (objects []blob.Object, damaged []uint32, _ error) {
	oldHashes, err := in.Packs.hashesOf(ctx, old)
	if err != nil {
		return nil, nil, access.IfNotFound(err, "it has lost the block hashes of pack %s", old.root)
	}
	hashes := make([]storage.Hash, len(kept))
	for i, from := range kept {
		hashes[i] = oldHashes[from]
	}
	if storage.MerkleRoot(hashes) != next.root {
		return nil, nil, api.Refusef("those pieces of pack %s don't make pack %s", old.root, next.root)
	}
	if next.Parity > 0 {
		err = in.Packs.withInspection(ctx, old, func(found inspection) (err error) {
			for i, from := range kept {
				if slices.Contains(found.damaged, from) {
					damaged = append(damaged, uint32(i))
				}
				copy(objectpack.Span(found.blocks, i, 1), objectpack.Span(found.blocks, from, 1))
			}
			if !slices.ContainsFunc(kept, func(from int) bool { return slices.Contains(found.lost, from) }) {
				objects, err = next.parityObjects(found.blocks)
			}
			return err
		})
	}
	return append(objects, packs.HashesObject(next.vault, storage.Leaf{Root: next.root}, hashes)), damaged, err
}
