package vault

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// Undone says what an undo did. Files and Bytes are those of the version that is now the latest.
type Undone struct {
	Result
	// Rounds are the full checks that followed.
	Rounds []Audited
}

// Undo anchors the vault as it was at a moment, and has every block proved. It uploads only what a provider has lost,
// from the other replicas or the auditor's journal in journalDir if that is set. It drops no pack: the next prune does.
// The error of a check comes with the Result.
func (v *Vault) Undo(ctx context.Context, to Moment, journalDir string) (undone Undone, err error) {
	if err := v.owner.RequireOwner("undo"); err != nil {
		return undone, err
	}
	undoer := &Vault{observer: v.observer, config: v.config, limits: v.limits}
	if undoer.owner, err = v.owner.ForUndo(journalDir); err != nil {
		return undone, err
	}
	var before, after Version
	err = undoer.owner.Write(ctx, func(replicas *replica.Set) (err error) {
		undone.Result, err = v.measure(undone.Result, func() (committed replica.Committed, err error) {
			committed, before, after, err = undoer.attemptUndo(ctx, replicas, to)
			return committed, err
		})
		return err
	})
	if err != nil {
		return undone, err
	}
	undone.Files, undone.Bytes = after.Files, after.Bytes
	undone.AddedFiles, undone.RemovedFiles = max(0, after.Files-before.Files), max(0, before.Files-after.Files)
	if undone.Rounds, err = v.Audit(ctx, AuditOptions{Full: true}); err != nil {
		err = fmt.Errorf("version %d is anchored, but is not proved whole: %w", undone.Version, err)
	}
	return undone, err
}

func (v *Vault) attemptUndo(ctx context.Context, replicas *replica.Set, to Moment) (none replica.Committed, before, after Version, _ error) {
	now, err := v.snapshotOf(replicas)
	if err != nil {
		return none, before, after, err
	}
	if c, err := now.openCatalog(ctx); err == nil {
		before = describeVersion(c.latest(), anchor.Stamp{})
	}
	p, err := v.openPast(ctx)
	if err != nil {
		return none, before, after, err
	}
	former, then, log, err := p.outlineAt(ctx, to)
	if err != nil {
		return none, before, after, err
	}
	c, err := then.openCatalog(ctx)
	if err == nil {
		err = locateLive(c, c.versions, func(catalog.Placed) error { return nil })
	}
	if err != nil {
		return none, before, after, fmt.Errorf("nothing was changed, since the state %s can't be read whole: %w", to, err)
	}
	packs, err := now.packs.NewWriter(ctx)
	if err != nil {
		return none, before, after, errors.Join(errors.New("nothing was changed"), err)
	}
	defer packs.Close()
	packs.BringBack(then.packs, log.packs)
	for id, doubted := range p.doubted(ctx, former, log.packs) {
		if err := packs.Compare(former.Replica, id, doubted); err != nil {
			v.log.Warn().Err(err).Stringer("replica", id).Msg("could not compare the packs that a writer has given a replica; undo again once the others answer")
		}
	}
	committed, err := packs.Commit(undoneTo(then.replicas.Lead.State, replicas, p))
	return committed, before, describeVersion(c.latest(), anchor.Stamp{}), err
}

// undoneTo is an earlier state, made the newest. Numbers that only a thief can have reached are not outdone:
// no room would be left above them.
func undoneTo(then replica.State, now *replica.Set, p *past) replica.State {
	next := then
	if next.Kind = anchor.KindUndo; then.Head.Body == now.Lead.Head.Body && now.Unvetted == nil {
		next.Head = now.Lead.Head
		return next
	}
	outdo := func(state replica.State) {
		if state.Head.Generation < math.MaxInt64/2 {
			next.Head.Generation = max(next.Head.Generation, state.Head.Generation)
		}
		if number := max(state.Version, uint64(state.Head.Undone)); number < math.MaxInt32/2 {
			next.Head.Undone = max(next.Head.Undone, uint32(number))
		}
	}
	for _, r := range now.All {
		outdo(r.State)
	}
	// The writers' updates that count have led to the replicas' states. The others are only claims.
	var claims []replica.State
	for _, f := range p.States {
		if f.Command().Writer == (common.Address{}) {
			outdo(f.State)
		} else if now.Unvetted != nil {
			claims = append(claims, f.State)
		}
	}
	// Each claim must end up behind the new state, or so far ahead that readers reject it without its replica, also after later updates.
	slices.SortFunc(claims, func(a, b replica.State) int { return cmp.Compare(a.Head.Generation, b.Head.Generation) })
	for _, claim := range claims {
		if claim.Head.Generation <= next.Head.Generation+2*replica.MaxJump {
			outdo(claim)
		}
	}
	next.Head.Generation++
	return next
}
