package vault

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// rolledBack explains what the chain has lost. r is nil if that is the whole replica.
func rolledBack(rec *record, r *replica) error {
	has := "no such vault"
	if r != nil {
		has = fmt.Sprintf("a state without it, at version %d", r.command().Version)
	}
	return fmt.Errorf("%w, or is another one: this home saw version %d of vault %s anchored, and the chain now has %s. "+
		"Its record of audits since then is lost. If the provider still holds the data, %w",
		ErrRolledBack, rec.Command.Version, rec.Terms.Vault(), has, fault.Reanchor)
}

// checkRecords holds the chain against what this home saw. It submits again the signed commands
// that a reorg undid, and then reports that the state has changed.
func (v *Vault) checkRecords(ctx context.Context, records map[common.Hash]*record, replicas []*replica) (resubmitted bool, err error) {
	for id, rec := range records {
		n, err := v.config.Secret.openNote(rec.Terms)
		if err == nil && n.Family == replicas[0].note.Family && !slices.ContainsFunc(replicas, func(r *replica) bool { return r.id == id }) {
			return false, rolledBack(rec, nil)
		}
	}
	for _, r := range replicas {
		rec := records[r.id]
		if r.onChain.Closed || rec != nil && rec.state() == r.onChain.State {
			continue
		}
		if rec != nil {
			if r.resubmit(ctx, rec) {
				return true, nil
			}
			if kept, err := r.descendsFrom(ctx, rec); err != nil {
				return false, err
			} else if !kept {
				return false, rolledBack(rec, r)
			}
		}
		r.noteSeen(rec)
	}
	return false, nil
}

// resubmit reports whether it moved the chain on, or someone else did meanwhile.
func (r *replica) resubmit(ctx context.Context, rec *record) bool {
	first := slices.IndexFunc(rec.Unfinal, func(c signedCommand) bool { return c.Command.Previous == r.onChain.State })
	if first < 0 {
		return false
	}
	v := r.vault
	v.log.Warn().Uint64("version", rec.Command.Version).Msg("the chain has rolled back past this home's last update; submitting the signed commands again")
	for i, signed := range rec.Unfinal[first:] {
		if _, err := v.chain.Update(ctx, signed.Command, signed.Owner, signed.Provider); err != nil {
			v.log.Debug().Err(err).Msg("a signed command was refused")
			return i > 0 || errors.Is(err, anchor.ErrStale)
		}
	}
	return true
}

// descendsFrom reports whether the replica's history holds the recorded state, or anchored it again.
func (r *replica) descendsFrom(ctx context.Context, rec *record) (bool, error) {
	recorded, err := r.pointerOf(rec.Command)
	if err != nil || rec.Command.Seq == 0 {
		return err == nil, err
	}
	for update, err := range r.vault.chain.Updates(ctx, r.id) {
		if err != nil {
			return false, err
		}
		pointer, err := r.pointerOf(update.Command)
		if err != nil || pointer.Generation < recorded.Generation {
			return false, err
		}
		if update.State() == rec.state() || update.Kind == anchor.KindReanchor {
			return true, nil
		}
	}
	return false, nil
}

// Reanchor anchors again what this home last saw, on a chain that lost it, and uploads nothing.
// If other versions were written since the rollback it refuses, unless force drops those.
func (v *Vault) Reanchor(ctx context.Context, force bool) (result Result, err error) {
	unlock, err := v.lock(ctx)
	if err != nil {
		return result, err
	}
	defer unlock()
	records, err := v.familyRecords()
	if err != nil {
		return result, err
	}
	defer v.countTraffic(&result)()
	var failures []error
	for _, rec := range records {
		receipt, err := v.reanchorReplica(ctx, rec, force)
		failures = append(failures, err)
		if version := int(rec.Command.Version); version >= result.Version {
			result.Version, result.Root = version, rec.Command.CatalogRoot
		}
		if receipt.Tx != (common.Hash{}) {
			result.Changed, result.Tx, result.Gas, result.Time = true, receipt.Tx, result.Gas+receipt.Gas, receipt.Time
		}
	}
	return result, errors.Join(failures...)
}

// familyRecords lists the records of the vault's replicas, its own first.
func (v *Vault) familyRecords() ([]*record, error) {
	records, err := v.readRecords()
	if err != nil {
		return nil, err
	}
	own := records[v.config.ID]
	if own == nil {
		return nil, fmt.Errorf("this home has no record of vault %s; run this in a home that has used it", v.config.ID)
	}
	ownNote, err := v.config.Secret.openNote(own.Terms)
	family := []*record{own}
	for _, rec := range records {
		if n, err := v.config.Secret.openNote(rec.Terms); err == nil && rec != own && n.Family == ownNote.Family {
			family = append(family, rec)
		}
	}
	return family, err
}

func (v *Vault) reanchorReplica(ctx context.Context, rec *record, force bool) (receipt anchor.Receipt, err error) {
	lost, err := v.newReplica(anchor.Vault{Terms: rec.Terms, Latest: anchor.Update{Command: rec.Command}})
	if err != nil {
		return receipt, err
	}
	if _, err = v.chain.Status(ctx, lost.id); errors.Is(err, anchor.ErrNoVault) {
		receipt, err = lost.create(ctx)
	}
	if err != nil {
		return receipt, err
	}
	r, err := lost.reload(ctx)
	if err != nil {
		return receipt, err
	}
	if kept, err := r.descendsFrom(ctx, rec); kept || err != nil {
		return receipt, err
	}
	next := state{kind: anchor.KindReanchor, pointer: lost.pointer, version: rec.Command.Version, root: rec.Command.CatalogRoot}
	if r.onChain.Seq > 0 && r.pointer != lost.pointer && !slices.Contains(rec.Past, shortState(r.onChain.State)) {
		if !force {
			return receipt, fmt.Errorf("the chain has a version %d that this home has not seen, so another home may have written since the "+
				"rollback; %w", r.command().Version, fault.ChooseSide)
		}
		next.pointer.Generation = max(next.pointer.Generation, r.pointer.Generation+1)
	}
	packs, err := lost.packs(ctx)
	if err != nil {
		return receipt, err
	}
	return r.anchor(ctx, next, packs.manifest, packs.manifest)
}

// ForgetAnchored makes this home accept the chain as it is after a rollback. The versions that the chain lost are given up.
// It refuses if the chain's state can no longer be read, since this home's record is then the only way back to the data.
func (v *Vault) ForgetAnchored(ctx context.Context) error {
	records, err := v.familyRecords()
	if err != nil {
		return err
	}
	if err := v.checkChainStateHeld(ctx); errors.Is(err, ErrIntegrity) {
		return fmt.Errorf("nothing was discarded: %w; %w", err, fault.ReanchorInstead)
	} else if err != nil && !errors.Is(err, anchor.ErrNoVault) {
		return fmt.Errorf("nothing was discarded: %w", err)
	}
	for _, rec := range records {
		err = errors.Join(err, v.forget(rec.Terms.Vault()))
	}
	return err
}

// checkChainStateHeld fails if the providers let go of the state that the chain went back to, as they may once a later one is final.
func (v *Vault) checkChainStateHeld(ctx context.Context) error {
	replicas, err := v.readFamily(ctx)
	if err != nil {
		return err
	}
	s, err := v.newSnapshot(ctx, replicas)
	if err == nil {
		_, err = s.packSet(ctx)
	}
	return err
}

func (v *Vault) forget(id common.Hash) error {
	if err := os.Remove(v.recordPath(id)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
