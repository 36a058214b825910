package tenant

import (
	"context"
	"errors"
	"maps"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// Unlimited is a quota that sets no bound.
	Unlimited = -1
	// LeastCharge keeps tiny objects from filling a disk that their bytes would not.
	LeastCharge = 4 << 10
	// recountEvery bounds how long other processes' writes go unnoticed.
	recountEvery = time.Minute
)

// Registry holds the tenants that this process has served.
type Registry struct {
	store         blob.Store
	memory, cores *semaphore.Weighted
	// spare is the memory that only reads may take.
	spare     *semaphore.Weighted
	spareSize int64
	// memoryEach and coresEach are what one tenant may hold or wait for, so that others get turns.
	memoryEach, coresEach int64
	// quotas admits anyone until a list is stored in it.
	quotas  atomic.Pointer[map[common.Address]int64]
	tenants sync.Map // of *Tenant by owner
}

// New makes a registry whose tenants share so many bytes of memory, and so many cores for the proofs that they ask for.
func New(store blob.Store, memory, cores int64) *Registry {
	spare := memory / spareShare
	return &Registry{
		store: store, memory: semaphore.NewWeighted(memory - spare), cores: semaphore.NewWeighted(cores),
		spare: semaphore.NewWeighted(spare), spareSize: spare,
		memoryEach: memory * 3 / 4, coresEach: cores,
	}
}

// SetQuotas replaces the list of owners and their quotas in bytes.
func (r *Registry) SetQuotas(list map[common.Address]int64) { r.quotas.Store(new(maps.Clone(list))) }

func (r *Registry) quotaOf(owner common.Address) (int64, error) {
	list := r.quotas.Load()
	if list == nil {
		return Unlimited, nil
	}
	quota, listed := (*list)[owner]
	if !listed {
		return 0, api.Errorf(api.CodeDenied, "owner %s is not one of its tenants: ask its operator to list that address", owner)
	}
	return quota, nil
}

// Admit refuses an owner who is not listed. It admits a former tenant, who may need to register a vault again.
func (r *Registry) Admit(ctx context.Context, owner common.Address) error {
	_, err := r.quotaOf(owner)
	if _, known := r.tenants.Load(owner); err == nil || known {
		return nil
	}
	if ids, listErr := layout.ListIDs[common.Hash](ctx, r.store, layout.OwnerFolder(owner)); listErr != nil || len(ids) > 0 {
		return listErr
	}
	return err
}

// Of returns an owner's one Tenant. Admit lets that owner in from then on, so it must be listed or have a vault here.
func (r *Registry) Of(owner common.Address) *Tenant {
	known, ok := r.tenants.Load(owner)
	if !ok {
		known, _ = r.tenants.LoadOrStore(owner, &Tenant{
			owner: owner, registry: r,
			memory: allowance{semaphore.NewWeighted(r.memoryEach), r.memory}, cores: allowance{semaphore.NewWeighted(r.coresEach), r.cores},
			spare: allowance{semaphore.NewWeighted(r.spareSize), r.spare},
		})
	}
	return known.(*Tenant)
}

// Tenant is what one owner uses, over all its vaults.
type Tenant struct {
	owner                common.Address
	registry             *Registry
	memory, spare, cores allowance

	mu sync.Mutex
	// stored is the last count plus all written since, so it errs high. writing is under way.
	stored, writing int64
	counted         time.Time
	changed         bool
}

// Quota refuses an owner who is no longer listed.
func (t *Tenant) Quota() (int64, error) { return t.registry.quotaOf(t.owner) }

// Settle ends a reservation, if any, and notes that the owner's objects have changed, with so many bytes written.
func (t *Tenant) Settle(reserved, written int64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.writing, t.stored, t.changed = t.writing-reserved, t.stored+written, true
}

func charge(objects []blob.Object) (total int64) {
	for _, object := range objects {
		total += max(int64(len(object.Data)), LeastCharge)
	}
	return total
}

// Write stores what the provider owes a vault whatever its quota.
func (t *Tenant) Write(ctx context.Context, objects ...blob.Object) error {
	defer t.Settle(0, charge(objects))
	return t.registry.store.Put(ctx, objects...)
}

// WriteWithinQuota stores what an owner adds.
func (t *Tenant) WriteWithinQuota(ctx context.Context, objects ...blob.Object) error {
	size, err := t.Reserve(ctx, objects)
	if err != nil {
		return err
	}
	defer t.Settle(size, size)
	return t.registry.store.Put(ctx, objects...)
}

// Reserve makes room for objects, and returns the size that the caller must settle.
func (t *Tenant) Reserve(ctx context.Context, objects []blob.Object) (int64, error) {
	quota, err := t.Quota()
	if err != nil {
		return 0, err
	}
	size := charge(objects)
	t.mu.Lock()
	defer t.mu.Unlock()
	fits := func(growth int64) bool { return quota == Unlimited || t.stored+t.writing+growth <= quota }
	outdated := t.counted.IsZero() || time.Since(t.counted) > recountEvery && (t.registry.store.Shared() || !fits(size))
	if quota != Unlimited && (outdated || t.changed && !fits(size)) {
		if err := t.recount(ctx); err != nil {
			return 0, err
		}
	}
	if !fits(size) {
		replaced, err := t.countReplaced(ctx, objects)
		if err != nil {
			return 0, err
		}
		if replaced < size && !fits(size-replaced) {
			return 0, api.Errorf(api.CodeQuota, "the owner's quota of %s is used up (%s stored, %s more sent): prune old versions, or ask its operator for more",
				display.Size(quota), display.Size(t.stored+t.writing), display.Size(size))
		}
	}
	t.writing += size
	return size, nil
}

func (t *Tenant) recount(ctx context.Context) error {
	ids, err := layout.ListIDs[common.Hash](ctx, t.registry.store, layout.OwnerFolder(t.owner))
	if err != nil {
		return err
	}
	total := int64(len(ids)) * LeastCharge
	for _, id := range ids {
		for info, err := range t.registry.store.List(ctx, string(layout.FolderOf(id))) {
			if err != nil {
				return err
			}
			total += max(info.Size, LeastCharge)
		}
	}
	t.stored, t.counted, t.changed = total, time.Now(), false
	return nil
}

func (t *Tenant) countReplaced(ctx context.Context, objects []blob.Object) (total int64, err error) {
	for _, object := range objects {
		if info, err := t.registry.store.Stat(ctx, object.Key); err == nil {
			total += max(info.Size, LeastCharge)
		} else if !errors.Is(err, blob.ErrNotFound) {
			return 0, err
		}
	}
	return total, nil
}
