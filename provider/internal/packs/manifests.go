package packs

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/rs/zerolog"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lru"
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

// Manifest has been checked against its root. It is shared, and must not be changed.
type Manifest struct {
	storage.Manifest
	// CachedTree builds the tree on its first call.
	CachedTree func() *storage.SumTree
}

// Manifests stores and caches the list of packs of each state.
type Manifests struct {
	store   blob.Store
	loading *semaphore.Weighted
	log     zerolog.Logger
	// cache goes by the key in the store, so that one tenant can't reach another's manifest through it.
	cache *lru.Cache[string, *Manifest]
}

// NewManifests parses or builds a manifest only while it holds one unit of loading.
func NewManifests(store blob.Store, loading *semaphore.Weighted, log zerolog.Logger) *Manifests {
	return &Manifests{store, loading, log, lru.New[string, *Manifest](manifestCacheBytes)}
}

// Remember caches a manifest that is stored.
func (m *Manifests) Remember(v *vaults.Vault, root storage.Hash, manifest storage.Manifest) *Manifest {
	const leafAndTree = 3 * storage.LeafSize
	entry := &Manifest{manifest, sync.OnceValue(manifest.Tree)}
	return m.cache.Add(v.KeyOf(layout.Manifest.At(root)), entry, len(manifest)*leafAndTree+lru.Overhead)
}

// Forget takes a manifest that is being deleted out of the cache.
func (m *Manifests) Forget(v *vaults.Vault, root storage.Hash) {
	m.cache.Remove(v.KeyOf(layout.Manifest.At(root)))
}

// Get gives blob.ErrNotFound for a manifest that is lost or damaged.
func (m *Manifests) Get(ctx context.Context, v *vaults.Vault, root storage.Hash) (*Manifest, error) {
	if root == (storage.Hash{}) {
		return &Manifest{nil, storage.Manifest(nil).Tree}, nil
	}
	if cached, ok := m.cache.Get(v.KeyOf(layout.Manifest.At(root))); ok {
		return cached, nil
	}
	manifest, _, err := m.read(ctx, v, root)
	if err != nil {
		return nil, err
	}
	return m.Remember(v, root, manifest), nil
}

// Require is Get with an error for the client.
func (m *Manifests) Require(ctx context.Context, v *vaults.Vault, root storage.Hash) (*Manifest, error) {
	manifest, err := m.Get(ctx, v, root)
	return manifest, access.IfNotFound(err, noManifest, root)
}

// WriteManifest stores both copies of an encoded manifest that has that root.
func WriteManifest(ctx context.Context, v *vaults.Vault, root storage.Hash, encoded []byte) error {
	first, spare := v.KeyOf(layout.Manifest.At(root)), v.KeyOf(layout.Spare.At(root))
	return v.Tenant().Write(ctx, blob.Object{Key: first, Data: encoded}, blob.Object{Key: spare, Data: encoded})
}

// read falls back on the spare, and then mends the first copy from it. It says which copy was sound.
func (m *Manifests) read(ctx context.Context, v *vaults.Vault, root storage.Hash) (_ storage.Manifest, sound layout.Kind, _ error) {
	if err := m.loading.Acquire(ctx, 1); err != nil {
		return nil, "", err
	}
	defer m.loading.Release(1)
	manifest, err := m.readCopy(ctx, v, layout.Manifest.At(root))
	if err == nil {
		return manifest, layout.Manifest, nil
	}
	manifest, spareErr := m.readCopy(ctx, v, layout.Spare.At(root))
	switch {
	case errors.Is(spareErr, blob.ErrNotFound):
		return nil, "", err
	case spareErr != nil:
		return nil, "", spareErr
	}
	mended := v.Tenant().Write(ctx, blob.Object{Key: v.KeyOf(layout.Manifest.At(root)), Data: manifest.Bytes()})
	m.log.Warn().Err(errors.Join(err, mended)).Msg("used a manifest's spare copy")
	return manifest, layout.Spare, nil
}

func (m *Manifests) readCopy(ctx context.Context, v *vaults.Vault, it layout.Item) (storage.Manifest, error) {
	encoded, _, err := m.store.Load(ctx, v.KeyOf(it), int64(api.MaxManifestBytes))
	if err != nil {
		return nil, err
	}
	manifest, err := storage.ParseManifest(encoded)
	if err != nil || manifest.Root() != it.Root {
		return nil, fmt.Errorf("read %s: %w", v.KeyOf(it), layout.ErrDamaged)
	}
	return manifest, nil
}

// Apply builds the manifest that a proposal leads to, and stores nothing.
func (m *Manifests) Apply(ctx context.Context, v *vaults.Vault, proposal api.Proposal) (storage.Manifest, error) {
	base, err := m.Get(ctx, v, proposal.Base)
	if errors.Is(err, blob.ErrNotFound) {
		return nil, api.Errorf(api.CodeUnknownBase, "it has no list of packs for pack root %s", proposal.Base)
	} else if err != nil {
		return nil, err
	}
	if len(base.Manifest)+len(proposal.Add)-len(proposal.Remove) > api.MaxPacks {
		return nil, api.Refusef("a vault has at most %d packs: prune it", api.MaxPacks)
	}
	if err := m.loading.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer m.loading.Release(1)
	next, err := base.Apply(proposal.Add, proposal.Remove)
	return next, api.Refuse(err)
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
	if others, _ := anchored.Diff(leaves); len(others) > 0 {
		return api.Errorf(api.CodeDenied, "pack %s is not part of the anchored state, so it can't be restored", others[0].Root)
	}
	return nil
}

// HandleGet bypasses the cache, so that an auditor sees what the store really holds. It streams a large manifest from the
// copy that it has checked, so that a restore never waits for memory that other requests hold.
func (m *Manifests) HandleGet(r *access.Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	manifest, sound, err := m.read(ctx, v, r.Root)
	if err != nil {
		return nil, access.IfNotFound(err, noManifest, r.Root)
	}
	if len(manifest)*storage.LeafSize <= tenant.SmallBuffer {
		return manifest.Bytes(), nil
	}
	section, err := m.store.Open(ctx, v.KeyOf(sound.At(r.Root)), 0, int64(api.MaxManifestBytes))
	return section, access.IfNotFound(err, noManifest, r.Root)
}
