package replica

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// Reanchor anchors again what this home last saw, on a chain that lost it, and uploads nothing.
// If other versions were written since the rollback it refuses, unless force drops those.
func (o *Owner) Reanchor(ctx context.Context, force bool) (result Committed, err error) {
	if force && o.IsWriter() {
		return result, o.RequireOwner("drop another home's versions")
	}
	unlock, err := o.Lock(ctx)
	if err != nil {
		return result, err
	}
	defer unlock()
	checkpoints, err := o.familyCheckpoints()
	if err != nil {
		return result, err
	}
	var failures []error
	for _, seen := range checkpoints {
		receipt, err := o.reanchorOne(ctx, seen, force)
		failures = append(failures, err)
		if seen.Command.Version >= result.Version {
			result.Version, result.Root = seen.Command.Version, seen.Command.CatalogRoot
		}
		if receipt.Tx != (common.Hash{}) {
			receipt.Gas += result.Receipt.Gas
			result.Changed, result.Receipt = true, receipt
		}
	}
	return result, errors.Join(failures...)
}

// familyCheckpoints lists the checkpoints of the vault's replicas, beginning with the one that the owner names.
func (o *Owner) familyCheckpoints() ([]*checkpoint, error) {
	all, err := o.checkpoints.all()
	if err != nil {
		return nil, err
	}
	own := all[o.ID]
	if own == nil {
		return nil, fmt.Errorf("this home has no record of vault %s; run this in a home that has used it", o.ID)
	}
	note, err := o.Format.OpenNote(own.Terms)
	family := []*checkpoint{own}
	for _, seen := range all {
		if seen != own && o.inFamily(seen.Terms, note) {
			family = append(family, seen)
		}
	}
	return family, err
}

func (o *Owner) reanchorOne(ctx context.Context, seen *checkpoint, force bool) (receipt anchor.Receipt, err error) {
	lost, err := newReplica(o, anchor.Vault{Terms: seen.Terms, Latest: anchor.Update{Command: seen.Command}})
	if err != nil {
		return receipt, err
	} else if lost.badHead != nil {
		return receipt, lost.badHead
	}
	if _, err = o.Chain.Status(ctx, lost.ID); errors.Is(err, anchor.ErrNoVault) {
		if err = o.RequireOwner("create the vault again"); err == nil {
			receipt, err = anchorTerms(ctx, lost)
		}
	}
	if err != nil {
		return receipt, err
	}
	r, err := lost.reload(ctx)
	if err != nil {
		return receipt, err
	}
	if kept, err := descendsFrom(ctx, r, seen); kept || err != nil {
		return receipt, err
	}
	next := State{anchor.KindReanchor, lost.Head, seen.Command.Version, seen.Command.CatalogRoot}
	if r.OnChain.Seq > 0 && r.Head != lost.Head && !slices.Contains(seen.Past, shortState(r.OnChain.State)) {
		if !force {
			return receipt, fmt.Errorf("the chain has a version %d that this home has not seen, so another home may have written since the "+
				"rollback; %w", r.Command().Version, fault.ChooseSide)
		}
		next.Head.Generation = max(next.Head.Generation, r.Head.Generation+1)
	}
	list, err := lost.List(ctx)
	if err != nil {
		return receipt, err
	}
	return anchorState(ctx, r, next, list, list)
}

// AcceptRollback makes this home take the chain as it is, and give up what the chain lost. It refuses if the providers
// have let go of the state that the chain went back to, since the checkpoints are then the only way back to the data.
func (o *Owner) AcceptRollback(ctx context.Context) error {
	checkpoints, err := o.familyCheckpoints()
	if err != nil {
		return err
	}
	if err := o.checkChainStateHeld(ctx); errors.Is(err, fault.ErrIntegrity) {
		return fmt.Errorf("nothing was discarded: %w; %w", err, fault.ReanchorInstead)
	} else if err != nil && !errors.Is(err, anchor.ErrNoVault) {
		return fmt.Errorf("nothing was discarded: %w", err)
	}
	for _, seen := range checkpoints {
		err = errors.Join(err, o.checkpoints.forget(seen.Terms.Vault()))
	}
	return err
}

func (o *Owner) checkChainStateHeld(ctx context.Context) error {
	family, err := o.Family(ctx)
	if err != nil {
		return err
	}
	if err := checkOpen(family); err != nil {
		return err
	}
	set, err := newSet(ctx, family)
	if err != nil {
		return err
	}
	// The top of a list may outlive its pages.
	_, err = FromNewest(set, func(r *Replica) (*Packs, error) { return r.Packs(ctx) })
	return err
}
