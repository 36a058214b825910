package vaults

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const proverCacheBytes = 24 << 20

// ErrOtherKey refuses terms for a vault id that is taken.
var ErrOtherKey = api.Refusef("that vault is known with another scheme or key: choose a new salt")

var errNoParams = api.Errorf(api.CodeUnregistered, "it no longer has the vault's params: unless the vault is closed, run holdfast repair")

// Vault is one vault of this provider. It holds only what never changes.
type Vault struct {
	ID common.Hash
	Identity
	layout.Folder
	registry *Registry
}

// Tenant is what the vault's owner uses.
func (v *Vault) Tenant() *tenant.Tenant { return v.registry.tenants.Of(v.Owner) }

// PackSize is how many bytes a pack's blocks take in the store.
func (v *Vault) PackSize(leaf storage.Leaf) int {
	return int(leaf.Tags.Count) * v.Scheme.StoredBlockSize()
}

// TagsSize is how many bytes a pack's tags take.
func (v *Vault) TagsSize(leaf storage.Leaf) int { return int(leaf.Tags.Count) * v.Scheme.TagSize() }

// Params were validated before they were stored.
func (v *Vault) Params(ctx context.Context) (params []byte, err error) {
	if _, err = layout.Load(ctx, v.registry.store, v.Path(layout.Params), &params); errors.Is(err, blob.ErrNotFound) {
		return nil, errNoParams
	}
	return params, err
}

// Prover gives the vault's params, parsed and cached.
func (v *Vault) Prover(ctx context.Context) (*audit.Prover, error) {
	if prover, ok := v.registry.provers.Get(v.ID); ok {
		return prover, nil
	}
	params, err := v.Params(ctx)
	if err != nil {
		return nil, err
	}
	prover, err := audit.NewProver(v.Scheme, v.ID, v.Key, params)
	if err != nil {
		return nil, fmt.Errorf("read %s: %w", v.Path(layout.Params), err)
	}
	return v.registry.provers.Add(v.ID, prover, len(params)+lru.Overhead), nil
}

// Checker is Prover for a request that adds to the vault. That must fail if the store has lost the
// params, although a copy is cached.
func (v *Vault) Checker(ctx context.Context) (*audit.Prover, error) {
	if _, err := v.registry.store.Stat(ctx, v.Path(layout.Params)); errors.Is(err, blob.ErrNotFound) {
		return nil, errNoParams
	} else if err != nil {
		return nil, err
	}
	return v.Prover(ctx)
}

// Registry finds and registers vaults.
type Registry struct {
	store   blob.Store
	chains  Chains
	tenants *tenant.Registry
	known   sync.Map // of *Vault by id
	provers *lru.Cache[common.Hash, *audit.Prover]
}

// New makes a registry.
func New(store blob.Store, chains Chains, tenants *tenant.Registry) *Registry {
	return &Registry{store: store, chains: chains, tenants: tenants, provers: lru.New[common.Hash, *audit.Prover](proverCacheBytes)}
}

// remember returns the one Vault with that id. If that is an earlier one, its identity may differ.
func (r *Registry) remember(id common.Hash, who Identity) *Vault {
	known, _ := r.known.LoadOrStore(id, &Vault{id, who, layout.FolderOf(id), r})
	return known.(*Vault)
}

// Stored finds a vault without asking the chain.
func (r *Registry) Stored(ctx context.Context, id common.Hash) (*Vault, error) {
	if known, ok := r.known.Load(id); ok {
		return known.(*Vault), nil
	}
	var who Identity
	if _, err := layout.Load(ctx, r.store, layout.FolderOf(id).Path(layout.Terms), &who); err != nil {
		return nil, err
	}
	return r.remember(id, who), nil
}

// Find also knows the vaults that the store has lost.
func (r *Registry) Find(ctx context.Context, id common.Hash) (*Vault, error) {
	if v, err := r.Stored(ctx, id); !errors.Is(err, blob.ErrNotFound) {
		return v, err
	}
	found, err := r.chains.Vault(ctx, id)
	if errors.Is(err, ErrNotOurs) {
		return nil, api.Errorf(api.CodeUnregistered, "it knows no vault %s", id)
	} else if err != nil {
		return nil, IfPruned(err)
	}
	return r.remember(id, IdentityOf(found.Terms)), nil
}

// Register writes everything again each time, which mends whatever was lost. A vault on chain needs no quota.
func (r *Registry) Register(ctx context.Context, id common.Hash, who Identity, params []byte, onChain bool) error {
	if known, ok := r.known.Load(id); ok && !who.Equal(known.(*Vault).Identity) {
		return ErrOtherKey
	}
	v := &Vault{id, who, layout.FolderOf(id), r}
	if err := r.validate(ctx, v, params); err != nil {
		return err
	}
	terms := layout.Encode(v.Path(layout.Terms), who)
	index := blob.Object{Key: fmt.Sprintf("%s/%x", layout.OwnerFolder(v.Owner), id[:]), Data: []byte{layout.Format}}
	objects := []blob.Object{layout.Encode(v.Path(layout.Params), params), index}
	if !onChain {
		reserved, err := v.Tenant().Reserve(ctx, append([]blob.Object{terms}, objects...))
		if err != nil {
			return err
		}
		defer v.Tenant().Settle(reserved, 0)
	}
	if err := r.claim(ctx, v, terms); err != nil {
		return err
	}
	if !r.remember(id, who).Equal(who) {
		return ErrOtherKey
	}
	return v.Tenant().Write(ctx, objects...)
}

// validate skips the pairings for params that are stored already, under the same key.
func (r *Registry) validate(ctx context.Context, v *Vault, params []byte) error {
	var who Identity
	if _, err := layout.Load(ctx, r.store, v.Path(layout.Terms), &who); err == nil && who.Equal(v.Identity) {
		if stored, err := v.Params(ctx); err == nil && bytes.Equal(stored, params) {
			return nil
		}
	}
	prover, err := audit.NewProver(v.Scheme, v.ID, v.Key, params)
	if err == nil {
		err = prover.Validate()
	}
	return api.Refuse(err)
}

// claim lets only one of two racing keys have a vault id.
func (r *Registry) claim(ctx context.Context, v *Vault, terms blob.Object) error {
	var stored Identity
	version, err := layout.Load(ctx, r.store, terms.Key, &stored)
	switch {
	case errors.Is(err, blob.ErrNotFound):
		defer v.Tenant().Settle(0, tenant.LeastCharge)
		if _, err = r.store.Swap(ctx, terms, version); errors.Is(err, blob.ErrConflict) {
			return tenant.ErrBusy
		}
	case err == nil && !stored.Equal(v.Identity):
		return ErrOtherKey
	}
	return err
}
