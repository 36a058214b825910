package deals

import (
	"context"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
)

// checkAcceptable refuses a deal for what may change between its offer and its start.
func (k *Keeper) checkAcceptable(ctx context.Context, chain *vaults.Chain, v *vaults.Vault, t anchor.DealTerms) error {
	if running := k.count(func(s standing) bool { return s.owner == v.Owner }); running >= k.MaxDeals {
		return api.Refusef("it has %s with this owner, and takes no more: ask its operator", display.Count(running, "deal"))
	}
	// Binding and countersigning take this lock too, so whatever follows this check sees a deal that was proposed.
	if err := k.Ledgers.Exclusively(ctx, v, func(ctx context.Context) error { return k.checkVault(ctx, chain, v, t) }); err != nil {
		return vaults.IfPruned(err)
	}
	return k.checkFunds(ctx, chain, t)
}

// checkVault covers the updates that are signed and have not landed, too.
func (k *Keeper) checkVault(ctx context.Context, chain *vaults.Chain, v *vaults.Vault, t anchor.DealTerms) error {
	if bound, err := k.IsBound(ctx, v.ID); err != nil {
		return err
	} else if bound {
		return api.Refusef("the vault is in place: its owner's own tool deletes objects, so the provider can't answer for them")
	}
	book, err := k.Ledgers.Open(ctx, v)
	if err != nil {
		return err
	}
	section := book.On(chain)
	roots := []storage.Hash{section.Head.Root}
	for _, promise := range section.Promises {
		if promise.State.Seq > section.Head.Seq {
			roots = append(roots, promise.State.Root)
		}
	}
	for _, root := range roots {
		state, err := k.Manifests.Get(ctx, v, root)
		if err != nil {
			return access.IfNotFound(err, "it lacks the vault's list of packs, so it stakes nothing on it: run holdfast repair")
		} else if blocks := state.Blocks(); blocks > t.MaxBlocks {
			return api.Refusef("the vault has %d blocks, or will after an update that is signed, and the deal would pay for %d", blocks, t.MaxBlocks)
		} else if extents := len(state.Extents()); extents > int(t.MaxExtents) {
			return api.Refusef("the vault has %d extents, or will after an update that is signed, and the deal would allow %d", extents, t.MaxExtents)
		}
	}
	return nil
}
