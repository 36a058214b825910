package ingest

import (
	"context"
	"crypto/sha256"
	"errors"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/guard"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// stagedVaults and stagedPacks bound the memory of all batches.
	stagedVaults = 8
	stagedPacks  = 1 << 15
	// promotedAtOnce is how many packs' tags are in memory while they are checked.
	promotedAtOnce = 64
)

// Staging lets the tags of many packs share one check, which is made before their update is signed.
type Staging struct {
	store   *guard.Store
	packs   *packs.Store
	batches *lru.Cache[common.Hash, *batch]
}

// NewStaging starts with no batch.
func NewStaging(store *guard.Store, stored *packs.Store) *Staging {
	return &Staging{store, stored, lru.New[common.Hash, *batch](stagedVaults)}
}

// batch is one vault's tags that wait for their check. Losing it costs only time:
// the packs are then read back from the store.
type batch struct {
	*audit.Batch

	mu sync.Mutex
	// digests tells which tags the batch covers, since the owner may have sent others since.
	digests map[layout.Item][sha256.Size]byte
}

func (b *batch) hasRoom() bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	return len(b.digests) < stagedPacks
}

func (b *batch) stage(leaf storage.Leaf, stored, tags []byte) error {
	if err := b.Add(leaf.Tags, stored, tags); err != nil {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.digests[layout.Unchecked.Of(leaf)] = sha256.Sum256(tags)
	return nil
}

func (s *Staging) batchOf(v *vaults.Vault, prover *audit.Prover) *batch {
	return s.batches.Add(v.ID, &batch{Batch: prover.NewBatch(), digests: map[layout.Item][sha256.Size]byte{}}, 1)
}

// Accept checks a pack's tags or stages them, and returns the kind to store them as.
func (s *Staging) Accept(v *vaults.Vault, prover *audit.Prover, leaf storage.Leaf, stored, tags []byte, mayWait bool) (layout.Kind, error) {
	if s.store.IsBucket() {
		// No tags wait here: that would cost requests, and another process may be asked to countersign.
		// The batch serves to let the packs that arrive during one check share the next.
		b := s.batchOf(v, prover)
		if err := b.Add(leaf.Tags, stored, tags); err != nil || b.Check() == nil {
			return layout.Tags, err
		}
		s.batches.Remove(v.ID) // The fault may be another pack's.
	} else if mayWait {
		if b := s.batchOf(v, prover); b.hasRoom() {
			return layout.Unchecked, b.stage(leaf, stored, tags)
		}
	}
	return layout.Tags, prover.CheckPack(leaf.Tags, stored, tags)
}

// checkBatch checks the vault's batch, and gives the digests of those leaves' tags that it proves right.
func (s *Staging) checkBatch(v *vaults.Vault, leaves []storage.Leaf) map[layout.Item][sha256.Size]byte {
	b, ok := s.batches.Get(v.ID)
	if !ok {
		return nil
	}
	covered := make(map[layout.Item][sha256.Size]byte)
	b.mu.Lock()
	for _, leaf := range leaves {
		it := layout.Unchecked.Of(leaf)
		if digest, ok := b.digests[it]; ok {
			covered[it] = digest
			delete(b.digests, it)
		}
	}
	b.mu.Unlock()
	if len(covered) > 0 && b.Check() != nil {
		s.batches.Remove(v.ID)
		return nil
	}
	return covered
}

type stagedPack struct {
	leaf storage.Leaf
	tags []byte
}

// Promote checks whichever of the leaves' tags are only staged, and stores them as checked.
func (s *Staging) Promote(ctx context.Context, v *vaults.Vault, prover *audit.Prover, leaves []storage.Leaf) error {
	if v.Scheme.TagSize() == 0 {
		return nil
	}
	checked := s.checkBatch(v, leaves)
	for group := range slices.Chunk(leaves, promotedAtOnce) {
		staged, err := s.load(ctx, v, group)
		if err != nil {
			return err
		}
		var right, doubtful []stagedPack
		for _, p := range staged {
			if checked[layout.Unchecked.Of(p.leaf)] == sha256.Sum256(p.tags) {
				right = append(right, p)
			} else {
				doubtful = append(doubtful, p)
			}
		}
		if len(doubtful) > 0 {
			passed, err := s.bisect(ctx, v, prover, doubtful)
			if err != nil {
				return err
			}
			right = append(right, passed...)
		}
		var objects []blob.Object
		for _, p := range right {
			objects = append(objects, blob.Object{Key: v.KeyOf(layout.Tags.Of(p.leaf)), Data: p.tags})
		}
		if err := v.Tenant().Write(ctx, objects...); err != nil {
			return err
		}
		for _, p := range staged {
			_ = s.store.Delete(ctx, v.KeyOf(layout.Unchecked.Of(p.leaf))) // or else it is collected
		}
	}
	return nil
}

// HandleCheck promotes the staged tags that are right, and drops the others.
func (s *Staging) HandleCheck(r *access.Request) (any, error) {
	var leaves []storage.Leaf
	if err := r.Decode(&leaves, api.MaxBatch*access.LeafBytes, 0); err != nil {
		return nil, err
	}
	if err := access.CheckLeaves(leaves...); err != nil {
		return nil, err
	}
	prover, err := r.Vault.Checker(r.Context())
	if err != nil {
		return nil, err
	}
	// Each refusal has dropped some pack's tags, so the next attempt gets further.
	for range len(leaves) + 1 {
		if err = s.Promote(r.Context(), r.Vault, prover, leaves); !errors.Is(err, api.ErrNotFound) && !errors.Is(err, api.ErrRefused) {
			break
		}
	}
	return nil, err
}

// load leaves out the leaves that have no staged tags.
func (s *Staging) load(ctx context.Context, v *vaults.Vault, leaves []storage.Leaf) ([]stagedPack, error) {
	staged, load := make([]stagedPack, len(leaves)), s.store.Load
	if s.store.IsBucket() {
		load = s.store.Peek // It has such tags only if it was copied from a folder.
	}
	err := parallel.For(ctx, len(leaves), func(ctx context.Context, i int) error {
		tags, _, err := load(ctx, v.KeyOf(layout.Unchecked.Of(leaves[i])), int64(v.TagsSize(leaves[i])))
		if staged[i] = (stagedPack{leaves[i], tags}); errors.Is(err, blob.ErrNotFound) {
			return nil
		}
		return err
	})
	return slices.DeleteFunc(staged, func(p stagedPack) bool { return p.tags == nil }), err
}

// bisect checks tags against packs that it reads back, and returns those that are right. It names each pack whose tags
// are wrong or whose bytes are damaged, and deletes its staged tags, so that the provider no longer claims to hold it.
// Wrong tags are only dropped if the pack has checked ones, or any writer could hold up the update that names it.
func (s *Staging) bisect(ctx context.Context, v *vaults.Vault, prover *audit.Prover, staged []stagedPack) ([]stagedPack, error) {
	err := s.checkStored(ctx, v, prover.NewBatch(), staged)
	if !errors.Is(err, audit.ErrBadTags) && !errors.Is(err, blob.ErrNotFound) {
		return staged, err
	}
	if half := len(staged) / 2; half > 0 {
		first, firstErr := s.bisect(ctx, v, prover, staged[:half])
		second, secondErr := s.bisect(ctx, v, prover, staged[half:])
		return slices.Concat(first, second), errors.Join(firstErr, secondErr)
	}
	leaf := staged[0].leaf
	_ = s.store.Delete(ctx, v.KeyOf(layout.Unchecked.Of(leaf))) // or else it is collected
	if errors.Is(err, blob.ErrNotFound) {
		return nil, packs.NotHeld(leaf)
	}
	if checked, err := s.packs.Holds(ctx, v, leaf, layout.Tags); checked || err != nil {
		return nil, err
	}
	return nil, api.Refusef("pack %s: %v", leaf.Root, err)
}

func (s *Staging) checkStored(ctx context.Context, v *vaults.Vault, fresh *audit.Batch, staged []stagedPack) error {
	for _, p := range staged {
		stored, release, err := v.Tenant().TakeBuffer(ctx, v.PackSize(p.leaf), 0)
		if err != nil {
			return err
		}
		if _, err = s.packs.ReadIntact(ctx, v, p.leaf, stored); err == nil {
			err = fresh.Add(p.leaf.Tags, stored, p.tags)
		}
		if release(); err != nil {
			return err
		}
	}
	return fresh.Check()
}
