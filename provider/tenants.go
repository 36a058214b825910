package provider

import (
	"context"
	"errors"
	"maps"
	"path"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/provider/internal/buffers"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Unlimited is a quota or a gas budget that sets no bound.
const Unlimited int64 = -1

const (
	// leastCharge keeps tiny objects from filling a disk that their bytes would not.
	leastCharge = 4 << 10
	// recountEvery bounds how long other processes' writes go unnoticed.
	recountEvery = time.Minute
)

// SetTenants replaces the list of owners and their quotas in bytes. An owner who is no
// longer listed can still read and repair its vaults, and their rounds are answered.
func (s *Server) SetTenants(quotas map[common.Address]int64) {
	s.quotas.Store(new(maps.Clone(quotas)))
}

func (s *Server) quotaOf(owner common.Address) (int64, error) {
	quotas := s.quotas.Load()
	if quotas == nil {
		return Unlimited, nil
	}
	quota, listed := (*quotas)[owner]
	if !listed {
		return 0, api.Errorf(api.CodeDenied, "owner %s is not one of its tenants: ask its operator to list that address", owner)
	}
	return quota, nil
}

// requireTenant also admits a former tenant, who may need to register a vault of its own again.
func (s *Server) requireTenant(ctx context.Context, owner common.Address) error {
	_, err := s.quotaOf(owner)
	if _, known := s.tenants.Load(owner); err == nil || known {
		return nil
	}
	if ids, listErr := s.listVaults(ctx, ownerFolder(owner)); listErr != nil || len(ids) > 0 {
		return listErr
	}
	return err
}

// tenant is what one owner uses, over all its vaults.
type tenant struct {
	memory *buffers.Budget
	// proving lets no more of the owner's requests wait for a core than there are cores, so that others get turns.
	proving *semaphore.Weighted

	mu sync.Mutex
	// stored is the last count plus all written since, so it errs high. writing is under way.
	stored, writing int64
	counted         time.Time
	changed         bool
}

func (s *Server) tenant(owner common.Address) *tenant {
	known, ok := s.tenants.Load(owner)
	if !ok {
		known, _ = s.tenants.LoadOrStore(owner, &tenant{
			memory: s.memory.Share(s.config.Memory * 3 / 4), proving: semaphore.NewWeighted(int64(proofWorkers())),
		})
	}
	return known.(*tenant)
}

// settle notes that reserved bytes are no longer under way, and that the store has changed.
func (t *tenant) settle(reserved, written int64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.writing, t.stored, t.changed = t.writing-reserved, t.stored+written, true
}

func charge(objects []blob.Object) (total int64) {
	for _, object := range objects {
		total += max(int64(len(object.Data)), leastCharge)
	}
	return total
}

// write stores what the provider owes a vault whatever its quota.
func (s *Server) write(ctx context.Context, v *vault, objects ...blob.Object) error {
	defer s.tenant(v.Owner).settle(0, charge(objects))
	return s.store.Put(ctx, objects...)
}

// writeWithinQuota stores what an owner adds.
func (s *Server) writeWithinQuota(ctx context.Context, v *vault, objects ...blob.Object) error {
	t, size := s.tenant(v.Owner), charge(objects)
	if err := s.reserve(ctx, v.Owner, objects); err != nil {
		return err
	}
	defer t.settle(size, size)
	return s.store.Put(ctx, objects...)
}

// reserve makes room for objects, which the caller must settle.
func (s *Server) reserve(ctx context.Context, owner common.Address, objects []blob.Object) error {
	quota, err := s.quotaOf(owner)
	if err != nil {
		return err
	}
	t, size := s.tenant(owner), charge(objects)
	t.mu.Lock()
	defer t.mu.Unlock()
	fits := func(growth int64) bool { return quota == Unlimited || t.stored+t.writing+growth <= quota }
	outdated := t.counted.IsZero() || time.Since(t.counted) > recountEvery && (s.store.Shared() || !fits(size))
	if quota != Unlimited && (outdated || t.changed && !fits(size)) {
		stored, err := s.countStored(ctx, owner)
		if err != nil {
			return err
		}
		t.stored, t.counted, t.changed = stored, time.Now(), false
	}
	if !fits(size) {
		replaced, err := s.countReplaced(ctx, objects)
		if err != nil {
			return err
		}
		if replaced < size && !fits(size-replaced) {
			return api.Errorf(api.CodeQuota, "the owner's quota of %s is used up (%s stored, %s more sent): prune old versions, or ask its operator for more",
				display.Size(quota), display.Size(t.stored+t.writing), display.Size(size))
		}
	}
	t.writing += size
	return nil
}

func (s *Server) countStored(ctx context.Context, owner common.Address) (int64, error) {
	ids, err := s.listVaults(ctx, ownerFolder(owner))
	if err != nil {
		return 0, err
	}
	total := int64(len(ids)) * leastCharge
	for _, id := range ids {
		for info, err := range s.store.List(ctx, vaultFolder(id)) {
			if err != nil {
				return 0, err
			}
			total += max(info.Size, leastCharge)
		}
	}
	return total, nil
}

func (s *Server) countReplaced(ctx context.Context, objects []blob.Object) (total int64, err error) {
	for _, object := range objects {
		if info, err := s.store.Stat(ctx, object.Key); err == nil {
			total += max(info.Size, leastCharge)
		} else if !errors.Is(err, blob.ErrNotFound) {
			return 0, err
		}
	}
	return total, nil
}

// listVaults reads the index of registered vaults, or one owner's part of it.
func (s *Server) listVaults(ctx context.Context, folder string) (ids []common.Hash, err error) {
	for info, err := range s.store.List(ctx, folder) {
		if err != nil {
			return nil, err
		}
		var id common.Hash
		if decodeHex(id[:], path.Base(info.Key)) {
			ids = append(ids, id)
		}
	}
	return ids, nil
}
