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

// ErrRolledBack says that the chain has lost updates that this home saw anchored.
var ErrRolledBack = errors.New("the chain has rolled back")

// rolledBack explains what the chain has lost. r is nil if that is the whole replica.
func rolledBack(seen *checkpoint, r *Replica) error {
	has := "no such vault"
	if r != nil {
		has = fmt.Sprintf("a state without it, at version %d", r.Command().Version)
	}
	return fmt.Errorf("%w, or is another one: this home saw version %d of vault %s anchored, and the chain now has %s. "+
		"Its record of audits since then is lost. If the provider still holds the data, %w",
		ErrRolledBack, seen.Command.Version, seen.Terms.Vault(), has, fault.Reanchor)
}

// checkForRollback holds the chain against what this home saw. It submits again the signed commands
// that a reorg undid, and then reports that the state has changed.
func (o *Owner) checkForRollback(ctx context.Context, checkpoints map[common.Hash]*checkpoint, family []*Replica) (resubmitted bool, err error) {
	for id, seen := range checkpoints {
		if slices.ContainsFunc(o.allUnread(), func(u Unread) bool { return u.ID == id }) {
			continue // The chain has it.
		}
		if o.inFamily(seen.Terms, family[0].Note) && !slices.ContainsFunc(family, func(r *Replica) bool { return r.ID == id }) {
			return false, rolledBack(seen, nil)
		}
	}
	for _, r := range family {
		seen := checkpoints[r.ID]
		if r.OnChain.Closed || seen != nil && seen.state() == r.OnChain.State {
			continue
		}
		if seen != nil {
			if o.resubmit(ctx, seen, r) {
				return true, nil
			}
			if kept, err := descendsFrom(ctx, r, seen); err != nil {
				return false, err
			} else if !kept {
				return false, rolledBack(seen, r)
			}
		}
		if !r.Closing() {
			o.checkpoints.saveForeign(seen, r.OnChain)
		}
	}
	return false, nil
}

// resubmit reports whether it moved the chain on, or someone else did meanwhile.
func (o *Owner) resubmit(ctx context.Context, seen *checkpoint, r *Replica) bool {
	first := slices.IndexFunc(seen.Unfinal, func(c signedCommand) bool { return c.Command.Previous == r.OnChain.State })
	if first < 0 {
		return false
	}
	o.Log.Warn().Uint64("version", seen.Command.Version).Msg("the chain has rolled back past this home's last update; submitting the signed commands again")
	for i, signed := range seen.Unfinal[first:] {
		if _, err := o.Chain.Update(ctx, signed.Command, signed.Owner, signed.Provider); err != nil {
			o.Log.Debug().Err(err).Msg("a signed command was refused")
			return i > 0 || errors.Is(err, anchor.ErrStale)
		}
	}
	return true
}

// descendsFrom reports whether the replica's history holds the checkpoint's state, or anchored it again.
func descendsFrom(ctx context.Context, r *Replica, seen *checkpoint) (bool, error) {
	if seen.Command.Seq == 0 {
		return true, nil
	}
	// A thief may have signed a head that does not open, or has any generation. That is no rollback.
	was, _ := r.stateOf(seen.Command)
	for update, err := range r.owner.Chain.Updates(ctx, r.ID) {
		if errors.Is(err, anchor.ErrPruned) {
			// What is left shows nothing older than what this home saw, and no chain rolls back as far as its nodes prune.
			return r.OnChain.Seq > seen.Command.Seq, nil
		} else if err != nil {
			return false, err
		}
		state, _ := r.stateOf(update.Command)
		reaches := state.Head.Generation >= was.Head.Generation
		if update.State() == seen.state() || reaches && (update.Kind == anchor.KindReanchor || update.Kind == anchor.KindMigrate) {
			return true, nil
		} else if !reaches && update.Seq <= seen.Command.Seq {
			break
		}
	}
	return false, nil
}
