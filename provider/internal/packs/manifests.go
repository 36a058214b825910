package packs

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/rs/zerolog"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	manifestCacheBytes = 32 << 20
	noManifest         = "it has no list of packs for the state with pack root %s"
)

// Manifests stores and caches the list of packs of each state. A list that it returns has been checked against
// its root, and gives blob.ErrNotFound for a page that is lost or damaged.
type Manifests struct {
	store blob.Store
	// building bounds the work on many pages, which waits for the store and so must not hold up loading.
	loading, building *semaphore.Weighted
	log               zerolog.Logger
	// cache goes by the key in the store, so that one tenant can't reach another's manifest through it.
	cache *lru.Cache[string, *packlist.List]
	pages packlist.Cache
	// marked says that this process has raised the store's format.
	marked atomic.Bool
}

// NewManifests parses or builds a manifest only while it holds one unit of loading.
func NewManifests(store blob.Store, loading *semaphore.Weighted, log zerolog.Logger) *Manifests {
	return &Manifests{
		store: store, loading: loading, building: semaphore.NewWeighted(2), log: log,
		cache: lru.New[string, *packlist.List](manifestCacheBytes), pages: packlist.NewCache(pageCacheBytes),
	}
}

func (m *Manifests) remember(v *vaults.Vault, list *packlist.List) *packlist.List {
	return m.cache.Add(v.KeyOf(layout.Manifest.At(list.Root())), list.Over(m.sourceOf(v)), list.Weight()+lru.Overhead)
}

// Forget takes a manifest that is being deleted out of the cache.
func (m *Manifests) Forget(v *vaults.Vault, root storage.Hash) {
	m.cache.Remove(v.KeyOf(layout.Manifest.At(root)))
}

// Get gives blob.ErrNotFound for a manifest that is lost or damaged.
func (m *Manifests) Get(ctx context.Context, v *vaults.Vault, root storage.Hash) (*packlist.List, error) {
	if root == (storage.Hash{}) {
		return packlist.Flat(nil), nil
	}
	if cached, ok := m.cache.Get(v.KeyOf(layout.Manifest.At(root))); ok {
		return cached, nil
	}
	list, _, err := m.read(ctx, v, root)
	if err != nil {
		return nil, err
	}
	return m.remember(v, list), nil
}

// Require is Get with an error for the client.
func (m *Manifests) Require(ctx context.Context, v *vaults.Vault, root storage.Hash) (*packlist.List, error) {
	list, err := m.Get(ctx, v, root)
	return list, IfUnlisted(err, root)
}

// IfUnlisted tells the client of a manifest or a page that is lost, and passes any other error on.
func IfUnlisted(err error, root storage.Hash) error { return access.IfNotFound(err, noManifest, root) }

// Restore stores both copies of a manifest, but none of its pages.
func (m *Manifests) Restore(ctx context.Context, v *vaults.Vault, list *packlist.List) error {
	if err := m.admitForm(ctx, list); err != nil {
		return err
	}
	return v.Tenant().Write(ctx, withSpare(v, layout.Manifest.At(list.Root()), list.Bytes())...)
}

// Save stores the list that an update leads to, given the one that the provider keeps already. It gives blob.ErrNotFound
// unless every page that the two don't share is durable. Collection must not run meanwhile.
func (m *Manifests) Save(ctx context.Context, v *vaults.Vault, list, kept *packlist.List) error {
	if list.Len() == 0 {
		return nil
	}
	err := m.savePages(ctx, v, list, kept, v.Tenant().Write)
	if err == nil {
		err = m.Restore(ctx, v, list)
	}
	if err == nil {
		m.remember(v, list)
	}
	return err
}

// SaveDraft stores with write a list that a later change will build on. Like any upload it goes after the grace.
func (m *Manifests) SaveDraft(ctx context.Context, v *vaults.Vault, list, base *packlist.List, write func(context.Context, ...blob.Object) error) error {
	if list.Len() == 0 {
		return nil
	} else if err := m.savePages(ctx, v, list, base, write); err != nil {
		return err
	}
	return write(ctx, blob.Object{Key: v.KeyOf(layout.Draft.At(list.Root())), Data: list.Bytes()})
}

// withSpare gives the two copies of an item.
func withSpare(v *vaults.Vault, it layout.Item, data []byte) []blob.Object {
	return []blob.Object{{Key: v.KeyOf(it), Data: data}, {Key: v.KeyOf(it.Spare()), Data: data}}
}

// readEither falls back on an item's spare, and then mends the first copy from it. It says which copy was sound.
func (m *Manifests) readEither(ctx context.Context, v *vaults.Vault, it layout.Item, read func(layout.Item) ([]byte, error)) (data []byte, sound layout.Item, err error) {
	if data, err = read(it); err == nil {
		return data, it, nil
	}
	data, spareErr := read(it.Spare())
	switch {
	case errors.Is(spareErr, blob.ErrNotFound):
		return nil, it, err
	case spareErr != nil:
		return nil, it, spareErr
	}
	mended := v.Tenant().Write(ctx, blob.Object{Key: v.KeyOf(it), Data: data})
	m.log.Warn().Err(errors.Join(err, mended)).Msg("used a manifest's spare copy")
	return data, it.Spare(), nil
}

func (m *Manifests) read(ctx context.Context, v *vaults.Vault, root storage.Hash) (list *packlist.List, sound layout.Item, err error) {
	if err := m.loading.Acquire(ctx, 1); err != nil {
		return nil, sound, err
	}
	defer m.loading.Release(1)
	_, sound, err = m.readEither(ctx, v, layout.Manifest.At(root), func(it layout.Item) (encoded []byte, err error) {
		list, encoded, err = m.readCopy(ctx, v, it)
		return encoded, err
	})
	return list, sound, err
}

func (m *Manifests) readCopy(ctx context.Context, v *vaults.Vault, it layout.Item) (*packlist.List, []byte, error) {
	encoded, _, err := m.store.Load(ctx, v.KeyOf(it), int64(packlist.MaxBytes))
	if err != nil {
		return nil, nil, err
	}
	list, err := packlist.Open(encoded, it.Root, m.sourceOf(v))
	if err != nil {
		return nil, nil, fmt.Errorf("read %s: %w", v.KeyOf(it), layout.ErrDamaged)
	}
	return list, encoded, nil
}

// Apply builds the list that a change to a manifest or a draft leads to, and stores nothing.
func (m *Manifests) Apply(ctx context.Context, v *vaults.Vault, root storage.Hash, change api.Change, inPages bool) (base, next *packlist.List, err error) {
	if base, err = m.Get(ctx, v, root); errors.Is(err, blob.ErrNotFound) {
		base, _, err = m.readCopy(ctx, v, layout.Draft.At(root))
	}
	if err != nil {
		return nil, nil, IfUnknownBase(err, root)
	}
	if turn := m.turnFor(base, change, inPages); turn != nil {
		if err := turn.Acquire(ctx, 1); err != nil {
			return nil, nil, err
		}
		defer turn.Release(1)
	}
	if next, err = base.Apply(ctx, change.Add, change.Remove, inPages); errors.As(err, new(packlist.Invalid)) {
		return nil, nil, api.Refuse(err)
	}
	return base, next, IfUnknownBase(err, root)
}

// turnFor is nil for a change of so few pages that it need not wait behind a large one.
func (m *Manifests) turnFor(base *packlist.List, change api.Change, inPages bool) *semaphore.Weighted {
	const fewLeaves = 64
	switch {
	case !base.IsPaged():
		return m.loading
	case inPages && len(change.Add)+len(change.Remove) <= fewLeaves:
		return nil
	}
	return m.building
}

// IfUnknownBase asks the client for a manifest or a page that a change builds on, and passes any other error on.
func IfUnknownBase(err error, root storage.Hash) error {
	if errors.Is(err, blob.ErrNotFound) {
		return api.Errorf(api.CodeUnknownBase, "it has no list of packs for pack root %s", root)
	}
	return err
}

// Unlisted returns those of the leaves that none of the states has. A list that is lost counts as having none.
func (m *Manifests) Unlisted(ctx context.Context, v *vaults.Vault, roots []storage.Hash, leaves []storage.Leaf) ([]storage.Leaf, error) {
	for _, root := range slices.Backward(roots) {
		if len(leaves) == 0 {
			break
		}
		list, err := m.Get(ctx, v, root)
		if err == nil {
			leaves, err = list.Lacks(ctx, leaves)
		}
		if err != nil && !errors.Is(err, blob.ErrNotFound) {
			return nil, err
		}
	}
	return leaves, nil
}

// RequireAnchored refuses a leaf that is not in the state that the request's contract has now.
func (m *Manifests) RequireAnchored(r *access.Request, leaves ...storage.Leaf) error {
	ctx, v := r.Context(), r.Vault
	head, err := r.Chain.Head(ctx, v)
	if err != nil {
		return err
	}
	anchored, err := m.Require(ctx, v, head.Root)
	if err != nil {
		return err
	}
	others, err := anchored.Lacks(ctx, leaves)
	if err == nil && len(others) > 0 {
		return api.Errorf(api.CodeDenied, "pack %s is not part of the anchored state, so it can't be restored", others[0].Root)
	}
	return IfUnlisted(err, head.Root)
}

// HandleGet bypasses the cache, so that an auditor sees what the store really holds. It streams a large manifest from the
// copy that it has checked, so that a restore never waits for memory that other requests hold.
func (m *Manifests) HandleGet(r *access.Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	list, sound, err := m.read(ctx, v, r.Root)
	if err != nil {
		return nil, IfUnlisted(err, r.Root)
	}
	if list.Weight() <= tenant.SmallBuffer {
		return list.Bytes(), nil
	}
	section, err := m.store.Open(ctx, v.KeyOf(sound), 0, int64(packlist.MaxBytes))
	return section, IfUnlisted(err, r.Root)
}
