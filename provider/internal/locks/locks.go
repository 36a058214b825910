// Package locks answers the requests that read and set a vault's lock. It signs a change only once the ledger has it.
// The ledger decides what is held, and collection keeps that.
package locks

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const maxRequest = 1 << 10

var errInPlace = api.Refusef("the vault is in place: another tool keeps its objects, so the provider can't lock them")

// Handler serves the lock's two routes.
type Handler struct {
	Ledgers   *ledger.Keeper
	Manifests *packs.Manifests
	// IsBound reports whether a vault has a source.
	IsBound func(context.Context, common.Hash) (bool, error)
	// Max is the longest new lock.
	Max time.Duration
	// Changed is told each vault whose holds may have changed.
	Changed func(id common.Hash)
	Log     zerolog.Logger
}

// HandleGet sends the lock and its holds. While the chain can't be read, it sends what the store has.
func (h *Handler) HandleGet(r *access.Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	book, err := h.Ledgers.Open(ctx, v)
	if errors.Is(err, vaults.ErrUnreadable) {
		book, err = h.Ledgers.Stored(ctx, v)
	} else if err == nil && book.Serial > 0 && book.Changed() {
		book = h.save(ctx, v, book)
	}
	if err != nil {
		return nil, err
	}
	lock := book.Effective()
	state := api.LockState{Period: uint32(lock.Period / time.Second), Former: uint32(lock.Former / time.Second), Serial: lock.Serial}
	if state.Former != 0 {
		state.FormerUntil = uint64(lock.FormerUntil.Unix())
	}
	standing, _ := book.Split(book.Now)
	for _, hold := range standing {
		state.Holds = append(state.Holds, api.Hold{Root: hold.Root, Until: uint64(hold.Until.OnChain(book.Now).Unix())})
	}
	return state, nil
}

// save starts the holds that a look has found. A store that takes no writes must still tell them, so a failure leaves the look.
func (h *Handler) save(ctx context.Context, v *vaults.Vault, look *ledger.Ledger) *ledger.Ledger {
	defer h.Changed(v.ID)
	var book *ledger.Ledger
	err := h.Ledgers.Exclusively(ctx, v, func(ctx context.Context) (err error) {
		if book, err = h.Ledgers.Open(ctx, v); err != nil {
			return err
		}
		return h.Ledgers.Save(ctx, v, book)
	})
	if err != nil {
		h.Log.Warn().Err(err).Stringer("vault", v.ID).Msg("could not note what the lock holds")
		return look
	}
	return book
}

// HandlePut keeps to a change that the owner has signed, and signs it too.
func (h *Handler) HandlePut(r *access.Request) (any, error) {
	v := r.Vault
	var asked api.LockRequest
	if err := r.Decode(&asked, maxRequest, 0); err != nil {
		return nil, err
	}
	change := asked.Change(v.ID)
	if err := r.Chain.Client.Domain().Check(change, asked.Signature, v.Owner); err != nil {
		return nil, api.Refuse(err)
	}
	if err := h.Ledgers.Exclusively(r.Context(), v, func(ctx context.Context) error { return h.set(ctx, v, change) }); err != nil {
		return nil, vaults.IfPruned(err)
	}
	h.Changed(v.ID)
	return r.Chain.Client.Sign(change)
}

// set reads the chain first, so that what has been dropped by now comes under the old lock.
func (h *Handler) set(ctx context.Context, v *vaults.Vault, change anchor.LockChange) error {
	book, err := h.Ledgers.Open(ctx, v)
	if err != nil {
		return err
	}
	switch tooLong := change.Period > max(h.Max, book.InForce()); {
	case change.Serial > 0 && change.Serial == book.Serial && change.Period == book.OnChain(book.Now).Period:
		return h.Ledgers.Save(ctx, v, book)
	case tooLong && h.Max == 0:
		return api.Refusef("it takes no lock: ask its operator")
	case tooLong:
		return api.Refusef("it accepts a lock of at most %s, not %s", h.Max, change.Period)
	case change.Serial != book.Serial+1:
		return api.Errorf(api.CodeStale, "the next change of the lock has serial %d, not %d", book.Serial+1, change.Serial)
	}
	if err := h.refuseInPlace(ctx, v, book); err != nil {
		return err
	}
	book.Set(change.Period, book.Now)
	book.Serial = change.Serial
	return h.Ledgers.Save(ctx, v, book)
}

// refuseInPlace also goes by the vault's packs, since its binding may be lost, and a lock would keep that from being put back.
func (h *Handler) refuseInPlace(ctx context.Context, v *vaults.Vault, book *ledger.Ledger) error {
	if bound, err := h.IsBound(ctx, v.ID); err != nil {
		return err
	} else if bound {
		return errInPlace
	} else if book.InForce() > 0 {
		return nil // It was none when it was locked, whatever packs an update has named since.
	}
	for _, s := range book.Sections {
		var manifest storage.Manifest
		list, err := h.Manifests.Get(ctx, v, s.Seen.Root)
		if err == nil {
			manifest, err = list.All(ctx)
		}
		if slices.ContainsFunc(manifest, func(leaf storage.Leaf) bool { return objectpack.Is(leaf.ID) }) {
			return errInPlace
		} else if err != nil && !errors.Is(err, blob.ErrNotFound) {
			return err
		}
	}
	return nil
}
