package ingest

import (
	"cmp"
	"context"
	"errors"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Receiver handles the requests that write a vault's data.
type Receiver struct {
	Store     blob.Store
	Ledgers   *ledger.Keeper
	Packs     *packs.Store
	Manifests *packs.Manifests
	Staging   *Staging
}

// HandlePack takes a pack's tags followed by its bytes.
func (in *Receiver) HandlePack(r *access.Request) (any, error) {
	v, leaf := r.Vault, r.Leaf
	if err := cmp.Or(refuseObjects(leaf), in.admit(r)); err != nil {
		return nil, err
	}
	tagsSize, size := v.TagsSize(leaf), v.TagsSize(leaf)+v.PackSize(leaf)
	if r.ContentLength != int64(size) {
		return nil, api.Refusef("%d blocks and their tags have %d bytes, not %d", leaf.Tags.Count, size, r.ContentLength)
	}
	prover, tags, stored, err := in.receive(r)
	if err != nil {
		return nil, err
	}
	hashes := storage.HashBlocks(stored, v.Scheme.StoredBlockSize())
	if storage.MerkleRoot(hashes) != leaf.Root {
		return nil, api.Refusef("the bytes that arrived are not those of pack %s", leaf.Root)
	}
	objects := []blob.Object{{Key: v.KeyOf(layout.Pack.Of(leaf)), Data: stored}, packs.HashesObject(v, leaf, hashes)}
	if tagsSize > 0 {
		mayWait := r.URL.Query().Get("check") == "later" && r.MayAdd()
		kind, err := in.Staging.Accept(v, prover, leaf, stored, tags, mayWait)
		if err != nil {
			return nil, api.Refusef("pack %s: %v", leaf.Root, err)
		}
		objects = append(objects, blob.Object{Key: v.KeyOf(kind.Of(leaf)), Data: tags})
	}
	return nil, in.write(r, objects)
}

// HandleTags takes tags for a pack that is stored.
func (in *Receiver) HandleTags(r *access.Request) (any, error) {
	v, leaf := r.Vault, r.Leaf
	if err := in.admit(r); err != nil {
		return nil, err
	}
	if size := v.TagsSize(leaf); r.ContentLength != int64(size) {
		return nil, api.Refusef("the tags of %d blocks have %d bytes, not %d", leaf.Tags.Count, size, r.ContentLength)
	}
	prover, tags, stored, err := in.receive(r)
	if err != nil {
		return nil, err
	}
	hashes, err := in.Packs.ReadIntact(r.Context(), v, leaf, stored)
	if err != nil {
		return nil, err
	}
	if err := prover.CheckPack(leaf.Tags, stored, tags); err != nil {
		return nil, api.Refusef("pack %s: %v", leaf.Root, err)
	}
	objects := []blob.Object{packs.HashesObject(v, leaf, hashes)}
	if len(tags) > 0 {
		objects = append(objects, blob.Object{Key: v.KeyOf(layout.Tags.Of(leaf)), Data: tags})
	}
	return nil, in.write(r, objects)
}

// refuseObjects keeps a copy out of the store, with which rounds would pass while the source stays damaged.
func refuseObjects(leaf storage.Leaf) error {
	if objectpack.Is(leaf.ID) {
		return api.Refusef("pack %s stands for objects of a source, which only its owner's repair can mend", leaf.Root)
	}
	return nil
}

// admit lets only a listed owner and its writers add a pack. Auditors and former tenants may restore one that is kept.
func (in *Receiver) admit(r *access.Request) error {
	if !r.MayAdd() {
		return in.requireKept(r)
	}
	if _, err := r.Vault.Tenant().Quota(); err != nil && in.requireKept(r) != nil {
		return err
	}
	return nil
}

// requireKept refuses a pack that is not in the anchored state. For its owner it also looks through the held ones.
func (in *Receiver) requireKept(r *access.Request) error {
	refusal := in.Manifests.RequireAnchored(r, r.Leaf)
	if !r.ByOwner() || !errors.Is(refusal, api.ErrDenied) && !errors.Is(refusal, api.ErrNotFound) {
		return refusal
	}
	book, err := in.Ledgers.Open(r.Context(), r.Vault)
	if err != nil {
		return err
	}
	if unheld, err := in.Manifests.Unlisted(r.Context(), r.Vault, book.HeldRoots(), []storage.Leaf{r.Leaf}); err != nil || len(unheld) == 0 {
		return err
	}
	return refusal
}

// receive makes room for a pack's tags and bytes, and reads into it a body that has the tags alone, or both.
func (in *Receiver) receive(r *access.Request) (prover *audit.Prover, tags, stored []byte, err error) {
	if prover, err = r.Vault.Checker(r.Context()); err != nil {
		return nil, nil, nil, err
	}
	tagsSize := r.Vault.TagsSize(r.Leaf)
	buffer, err := r.Take(tagsSize+r.Vault.PackSize(r.Leaf), 0)
	if err != nil {
		return nil, nil, nil, err
	}
	return prover, buffer[:tagsSize], buffer[tagsSize:], r.Fill(buffer[:r.ContentLength], tagsSize)
}

// write stores the objects of an admitted pack. Restoring one that is kept needs no quota.
func (in *Receiver) write(r *access.Request, objects []blob.Object) error {
	ctx, v := r.Context(), r.Vault
	if r.MayAdd() {
		err := v.Tenant().WriteWithinQuota(ctx, objects...)
		if !errors.Is(err, api.ErrRefused) || in.requireKept(r) != nil {
			return err
		}
	}
	return v.Tenant().Write(ctx, objects...)
}

const mendAttempts = 4

// HandleMend restores the block hashes, and single blocks, of a pack that is kept.
func (in *Receiver) HandleMend(r *access.Request) (any, error) {
	ctx, v, leaf := r.Context(), r.Vault, r.Leaf
	if err := cmp.Or(refuseObjects(leaf), in.requireKept(r)); err != nil {
		return nil, err
	}
	mending, err := DecodeMending(r)
	if err != nil {
		return nil, err
	}
	if err := v.Tenant().Write(ctx, packs.HashesObject(v, leaf, mending.Hashes)); err != nil || len(mending.Blocks) == 0 {
		return nil, err
	}
	for range mendAttempts {
		if err := in.patch(ctx, v, leaf, mending.Blocks); !errors.Is(err, blob.ErrConflict) {
			return nil, err
		}
	}
	return nil, tenant.ErrBusy
}

// DecodeMending reads block hashes and blocks, and checks them against the root of the request's leaf.
func DecodeMending(r *access.Request) (mending api.Mending, _ error) {
	size, leaf := r.Vault.PackSize(r.Leaf), r.Leaf
	if err := r.Decode(&mending, size+int(leaf.Tags.Count)*access.LeafBytes, 2*size); err != nil {
		return mending, err
	}
	if len(mending.Hashes) != int(leaf.Tags.Count) || storage.MerkleRoot(mending.Hashes) != leaf.Root {
		return mending, api.Refusef("those are not the block hashes of pack %s", leaf.Root)
	}
	for _, block := range mending.Blocks {
		if block.Index >= leaf.Tags.Count || storage.HashBlock(block.Data) != mending.Hashes[block.Index] {
			return mending, api.Refusef("that is not block %d of pack %s", block.Index, leaf.Root)
		}
	}
	return mending, nil
}

// patch replaces the pack as a whole, so that neither a crash nor another repair at the same
// time can harm the other blocks. A gap before a block is filled with zeros.
func (in *Receiver) patch(ctx context.Context, v *vaults.Vault, leaf storage.Leaf, blocks []api.Block) error {
	key, blockSize := v.KeyOf(layout.Pack.Of(leaf)), v.Scheme.StoredBlockSize()
	stored, version, err := in.Store.Load(ctx, key, int64(v.PackSize(leaf)))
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
	defer v.Tenant().Settle(0, int64(size))
	_, err = in.Store.Swap(ctx, blob.Object{Key: key, Data: stored}, version)
	return err
}

const (
	maxRenumberTags = api.MaxRenumberBlocks * api.MaxTagBytes
	// renumberMemory covers the old tags, the new ones and the batch.
	renumberMemory = 3 * maxRenumberTags
)

// HandleRenumber adds tag sets. The old ones go with the last state that needs them.
// The owner needs no quota for packs that are kept, since an undo may have to renumber them.
func (in *Receiver) HandleRenumber(r *access.Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	var changes []api.Renumbering
	if err := r.Decode(&changes, api.MaxBatch*access.LeafBytes+maxRenumberTags, renumberMemory); err != nil {
		return nil, err
	}
	if v.Scheme.TagSize() == 0 {
		return nil, api.Refusef("%s vaults are never renumbered", v.Scheme)
	}
	for _, pack := range changes {
		if err := access.CheckLeaves(pack.Old, pack.Leaf()); err != nil {
			return nil, err
		}
		if pack.New.Count != pack.Old.Tags.Count || len(pack.Deltas) != v.TagsSize(pack.Old) {
			return nil, api.Refusef("pack %s needs a new id and a delta for each of its %d blocks", pack.Old.Root, pack.Old.Tags.Count)
		}
	}
	prover, err := v.Checker(ctx)
	if err != nil {
		return nil, err
	}
	batch, objects := prover.NewBatch(), make([]blob.Object, len(changes))
	err = parallel.For(ctx, len(changes), func(ctx context.Context, i int) error {
		pack, old := changes[i], make([]byte, v.TagsSize(changes[i].Old))
		if err := layout.ReadFull(ctx, in.Store, v.KeyOf(layout.Tags.Of(pack.Old)), old, 0); err != nil {
			return err
		}
		tags, err := batch.AddDeltas(pack.Old.Tags, pack.New, old, pack.Deltas)
		if err != nil && !packs.WellFormed(prover, pack.Old.Tags, old) {
			return access.NotFoundf("its tags of pack %s are damaged: run holdfast repair", pack.Old.Root)
		} else if err != nil {
			return api.Refusef("pack %s: %v", pack.Old.Root, err)
		}
		objects[i] = blob.Object{Key: v.KeyOf(layout.Tags.Of(pack.Leaf())), Data: tags}
		return nil
	})
	if err == nil {
		err = batch.Check()
	}
	if err != nil {
		return nil, err
	}
	refusal := v.Tenant().WriteWithinQuota(ctx, objects...)
	if !r.ByOwner() || !errors.Is(refusal, api.ErrRefused) {
		return nil, refusal
	}
	return nil, in.Ledgers.Exclusively(ctx, v, func(ctx context.Context) error {
		if exempt, err := in.makeRoom(ctx, v, changes); !exempt {
			return cmp.Or(err, refusal)
		}
		return v.Tenant().Write(ctx, objects...)
	})
}
