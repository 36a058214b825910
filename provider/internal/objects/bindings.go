package objects

import (
	"context"
	"errors"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/sources"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	maxBinding = 1 << 10
	// wholeParity is a Binding's Parity at a hundred percent.
	wholeParity = 100 * 100
)

// binding ties a vault to its source.
type binding struct {
	api.Binding
	mask objectpack.Mask
	// store and folder are where the vault's maps are.
	store    blob.Store
	folder   layout.Folder
	presence presence
}

func (b *binding) layout(blocks int) storage.Layout {
	return storage.NewLayout(blocks, float64(b.Parity)/100)
}

// Bindings keeps the binding of each in-place vault.
type Bindings struct {
	Store   blob.Store
	Sources *sources.Registry
	Ledgers *ledger.Keeper

	known sync.Map // of *binding by vault id
}

func (b *Bindings) newBinding(id common.Hash, stored api.Binding) *binding {
	return &binding{Binding: stored, mask: objectpack.NewMask(stored.Key), store: b.Store, folder: layout.FolderOf(id)}
}

// Masks reports whether the vault is known to be in place. That is so once any of its objects has been read.
func (b *Bindings) Masks(id common.Hash) bool {
	_, known := b.known.Load(id)
	return known
}

// get gives blob.ErrNotFound for a vault without a binding.
func (b *Bindings) get(ctx context.Context, id common.Hash) (*binding, error) {
	if known, ok := b.known.Load(id); ok {
		return known.(*binding), nil
	}
	var stored api.Binding
	if _, err := layout.Load(ctx, b.Store, layout.FolderOf(id).Path(layout.Binding), &stored); err != nil {
		return nil, err
	}
	known, _ := b.known.LoadOrStore(id, b.newBinding(id, stored))
	return known.(*binding), nil
}

// open asks each time whose the source is, so that taking it from an owner holds at once.
func (b *Bindings) open(ctx context.Context, v *vaults.Vault) (boundSource, error) {
	bound, err := b.get(ctx, v.ID)
	if err != nil {
		return boundSource{}, access.IfNotFound(err, "it does not know which source the vault audits: run holdfast repair")
	}
	offer, err := b.Sources.Find(bound.Source, v.Owner)
	if err != nil {
		return boundSource{}, api.Errorf(api.CodeUnavailable, "it no longer offers the vault's source to its owner: ask its operator")
	}
	return boundSource{bound, offer}, nil
}

// HandleBind stores a vault's binding.
func (b *Bindings) HandleBind(r *access.Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	var asked, stored api.Binding
	if err := r.Decode(&asked, maxBinding, 0); err != nil {
		return nil, err
	}
	switch _, err := b.Sources.Find(asked.Source, v.Owner); {
	case err != nil:
		return nil, err
	case v.Scheme.TagSize() == 0:
		return nil, api.Refusef("the %s scheme stores tags in place of the data, so it can't audit a source", v.Scheme)
	case asked.Parity > wholeParity:
		return nil, api.Refusef("it keeps at most 100%% parity")
	}
	if _, err := v.Checker(ctx); err != nil {
		return nil, err
	}
	key := v.Path(layout.Binding)
	if _, err := layout.Load(ctx, b.Store, key, &stored); err == nil && (stored.Key != asked.Key || stored.Source != asked.Source) {
		return nil, api.Refusef("the vault is bound already, to another source or under another key")
	} else if err != nil && !errors.Is(err, blob.ErrNotFound) {
		return nil, err
	}
	if err := b.Ledgers.Exclusively(ctx, v, func(ctx context.Context) error { return b.bind(ctx, v, stored, asked) }); err != nil {
		return nil, err
	}
	b.known.Store(v.ID, b.newBinding(v.ID, asked))
	return nil, nil
}

// bind refuses a vault with a lock or a deal: a map would make reads of its packs go to the source, which the owner can change.
func (b *Bindings) bind(ctx context.Context, v *vaults.Vault, stored, asked api.Binding) error {
	if stored == (api.Binding{}) {
		book, err := b.Ledgers.Open(ctx, v)
		if err != nil {
			return vaults.IfPruned(err)
		}
		if book.InForce() > 0 || len(book.HeldRoots()) > 0 {
			return api.Refusef("the vault is locked, so it can't be bound to a source")
		}
		for _, s := range book.Sections {
			if deal, err := s.LiveDeal(ctx, v.ID); err != nil {
				return err
			} else if deal.Terms.Number != 0 {
				return api.Refusef("the vault has a deal, so it can't be bound to a source")
			}
		}
	}
	// A release that knows no sources would concede the vault's rounds, and free its maps.
	if err := layout.RaiseFormat(ctx, b.Store, storemark.SourcedFormat); err != nil || stored == asked {
		return err
	}
	return v.Tenant().Write(ctx, layout.Encode(v.Path(layout.Binding), asked))
}

// IsBound reports whether a vault is in place.
func (b *Bindings) IsBound(ctx context.Context, id common.Hash) (bool, error) {
	_, err := b.get(ctx, id)
	if errors.Is(err, blob.ErrNotFound) {
		return false, nil
	}
	return err == nil, err
}
