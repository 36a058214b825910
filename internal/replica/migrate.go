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

// Moved is a replica on its new contract. Tx anchored it there, and is zero if it was there all along.
type Moved struct {
	ID          common.Hash
	ProviderURL string
	Tx          common.Hash
}

var errLeaving = fmt.Errorf("%w, so it can't be moved", anchor.ErrClosing)

// move is one replica's part in a migration. To is nil until the new contract has it.
type move struct{ from, to *Replica }

// Migrate anchors the replicas on another contract with their lock, auditors and writers, and gives notice on this one.
// Nothing is uploaded. Each step is skipped if it was done, so it also finishes what a crash or another home began.
func (o *Owner) Migrate(ctx context.Context, target *anchor.Client) (moved []Moved, _ error) {
	unlock, err := o.Lock(ctx)
	if err != nil {
		return nil, err
	}
	defer unlock()
	family, err := o.Family(ctx)
	if err != nil {
		return nil, err
	} else if target.Domain() == o.Chain.Domain() {
		for _, r := range slices.DeleteFunc(family, (*Replica).Closing) {
			moved = append(moved, Moved{ID: r.ID, ProviderURL: r.URL()})
		}
		if len(moved) == 0 {
			return nil, errLeaving
		}
		return moved, nil
	}
	there := o.on(target, o.ID)
	moves, err := planMoves(ctx, family, there)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(moves, func(m *move) bool { return !m.from.Closing() }) {
		if err := o.carryOut(ctx, moves, there); err != nil {
			return nil, err
		}
	}
	for _, m := range moves {
		// An update that was signed before the move began may have landed since.
		if err := o.finish(ctx, m); err != nil {
			return nil, err
		}
		moved = append(moved, Moved{m.to.ID, m.to.URL(), m.to.OnChain.Created.Tx})
		if m.to.Kind == anchor.KindMigrate {
			moved[len(moved)-1].Tx = m.to.OnChain.Latest.Tx
		}
	}
	for _, r := range family {
		err = errors.Join(err, o.checkpoints.forget(r.ID))
	}
	return moved, err
}

// planMoves lists the replicas that stay, and those that have begun to move.
func planMoves(ctx context.Context, family []*Replica, there *Owner) (moves []*move, _ error) {
	here, target := family[0].owner.Chain.Domain().Contract, there.Chain.Domain().Contract
	if there.Chain.Version() < 2 {
		return nil, fault.Usagef("contract %s has version 1, which can't record where a vault comes from; %w", target, fault.Deploy)
	}
	for _, r := range family {
		to, err := there.read(ctx, r.ID)
		if errors.Is(err, anchor.ErrNoVault) {
			if !r.Closing() {
				moves = append(moves, &move{from: r})
			}
			continue
		} else if err != nil {
			return nil, err
		}
		standing, err := there.Chain.Standing(ctx, r.ID)
		if err != nil {
			return nil, err
		}
		begun := standing.Origin == (common.Address{}) && to.OnChain.Seq == 0 && !to.Closing()
		if standing.Origin == here || begun && !r.Closing() {
			moves = append(moves, &move{r, to})
		} else if !r.Closing() {
			return nil, fmt.Errorf("contract %s has had vault %.10s before, and has each only once; move it to another", target, r.ID.Hex())
		}
	}
	if len(moves) == 0 {
		return nil, errLeaving
	}
	return moves, nil
}

// carryOut changes nothing until every provider is ready, and gives notice only once every replica is anchored.
func (o *Owner) carryOut(ctx context.Context, moves []*move, there *Owner) error {
	if err := o.RequireOwner("move the vault"); err != nil {
		return err
	}
	set, err := o.Load(ctx)
	if err != nil {
		return err
	}
	if err := errors.Join(set.Unvetted, o.checkNoneAhead(set)); err != nil {
		return err
	}
	if !slices.ContainsFunc(moves, func(m *move) bool { return slices.ContainsFunc(set.All, m.isCurrentIn(set)) }) {
		return fmt.Errorf("nothing was moved, since no replica that stays has the latest version; %w", fault.Repair)
	}
	for _, m := range moves {
		if err := m.checkReady(ctx, there); err != nil {
			return fmt.Errorf("nothing was moved: %w", err)
		}
	}
	for _, step := range []func(context.Context, *move) error{
		func(ctx context.Context, m *move) error { return m.prepare(ctx, there) }, o.catchUp, o.handOver, o.leave,
	} {
		for _, m := range moves {
			if err := step(ctx, m); err != nil {
				return fmt.Errorf("the vault has not moved in full; run this again: %w", err)
			}
		}
	}
	return nil
}

func (m *move) isCurrentIn(set *Set) func(*Replica) bool {
	return func(r *Replica) bool { return r.ID == m.from.ID && !set.Behind(r) }
}

func (m *move) checkReady(ctx context.Context, there *Owner) error {
	info, err := m.from.Client.Info(ctx)
	if domain := there.Chain.Domain(); err == nil && !info.Serves(domain) {
		return fmt.Errorf("the provider at %s does not serve contract %s; %w", m.from.URL(), domain.Contract, fault.ServeBoth)
	} else if err == nil {
		_, err = m.from.List(ctx)
	}
	return err
}

// prepare makes the empty replica. Once that names its origin, the provider signs no more updates for the old one.
func (m *move) prepare(ctx context.Context, there *Owner) (err error) {
	if m.from.Closing() {
		return nil // The new one is in use, and may have changed its lock since.
	}
	lock := m.from.Lock(ctx)
	if lock.Err != nil {
		return lock.Err
	}
	if m.to == nil {
		to, err := newReplica(there, anchor.Vault{Terms: m.from.OnChain.Terms})
		if err == nil {
			_, err = anchorTerms(ctx, to)
		}
		if err != nil {
			return err
		}
	}
	if m.to, err = there.read(ctx, m.from.ID); err != nil {
		return err
	}
	if period := max(lock.Period, lock.Seen); period > 0 {
		if _, err := m.to.setLock(ctx, period); err != nil {
			return err
		}
	}
	standing, err := there.Chain.Standing(ctx, m.to.ID)
	if err == nil && standing.Origin == (common.Address{}) {
		_, err = there.Chain.SetOrigin(ctx, m.to.ID, m.from.owner.Chain.Domain().Contract)
	}
	return err
}

// catchUp anchors the old replica's present state in the new one, unless that has it or has been used since.
func (o *Owner) catchUp(ctx context.Context, m *move) (err error) {
	if m.to, err = m.to.reload(ctx); err != nil || m.to.OnChain.Seq > 0 && m.to.Kind != anchor.KindMigrate {
		return err
	}
	family, err := o.Family(ctx)
	if err != nil {
		return err
	}
	set, err := newSet(ctx, family)
	if err != nil {
		return err
	} else if set.Unvetted != nil {
		return set.Unvetted
	}
	at := slices.IndexFunc(family, func(r *Replica) bool { return r.ID == m.from.ID })
	if at < 0 {
		return anchor.ErrReorged
	}
	if m.from = family[at]; m.from.Head == m.to.Head && m.from.PackRoot() == m.to.PackRoot() {
		return nil
	}
	list, err := m.from.List(ctx)
	if err == nil {
		_, err = anchorState(ctx, m.to, State{anchor.KindMigrate, m.from.Head, m.from.Version, m.from.Root}, list, list)
	}
	if err == nil {
		m.to, err = m.to.reload(ctx)
	}
	return err
}

// handOver names the auditors and writers. It follows the owner's first update, or a writer could make that one, with no packs.
func (o *Owner) handOver(ctx context.Context, m *move) error {
	if m.from.Closing() {
		return nil // The new one is in use, and may have changed them since.
	}
	return m.to.inherit(ctx, m.from)
}

func (o *Owner) leave(ctx context.Context, m *move) (err error) {
	if !m.from.Closing() {
		_, err = o.giveNotice(ctx, m.from.ID, m.from.URL())
	}
	return err
}

// finish also takes back what the old replica allows others, since they are named and removed on the new one from now on.
func (o *Owner) finish(ctx context.Context, m *move) error {
	if o.IsWriter() || m.from.OnChain.Closed && m.to.OnChain.Seq > 0 {
		return nil
	}
	if err := o.catchUp(ctx, m); err != nil {
		return err
	}
	auditors, err := o.Chain.Auditors(ctx, m.from.ID)
	for i := 0; err == nil && i < len(auditors); i++ {
		_, err = m.from.setAuditor(ctx, auditors[i], false)
	}
	if err != nil {
		return err
	}
	writers, err := Writers(ctx, []*Replica{m.from})
	for i := 0; err == nil && i < len(writers); i++ {
		_, err = RemoveWriter(ctx, []*Replica{m.from}, writers[i].Account)
	}
	return err
}
