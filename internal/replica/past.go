package replica

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/storage"
)

// Past is every state that the vault's replicas have had. It rests on the chain's record alone, and no later
// update, notice or replica can keep it from being read. It is used by one goroutine.
type Past struct {
	// States are in the chain's order.
	States []*Former
	// Err is why a replica's record or holds may be incomplete.
	Err error

	byHead map[Head][]*Former
	vetter Vetter
}

// Former is a replica as it was after one update. Its packs are those of the first manifest since that is still kept.
// That has all of its own, unless some were dropped and no lock has kept them.
type Former struct {
	*Replica
	Contract common.Address
	// Until is when the lock lets go of that manifest. It is zero for the present one.
	Until time.Time

	// place is its index in the States.
	place int
	// accepted is this state, or for a rejected one the last before it that is not. It is set once judged is.
	accepted *Former
	// vetted is the last accepted state that does not rest on one which could not be vetted.
	vetted *Former
	judged bool
}

// Past asks the chain for all updates, and each provider for what its lock keeps.
func (o *Owner) Past(ctx context.Context) (*Past, error) {
	family, err := o.Family(ctx)
	if err != nil {
		return nil, err
	}
	past := &Past{byHead: map[Head][]*Former{}, vetter: o.newVetter()}
	states, errs := make([][]*Former, len(family)), make([]error, len(family))
	_, _ = InParallel(family, func(r *Replica) ([]Audited, error) {
		i := slices.Index(family, r)
		states[i], errs[i] = r.formerStates(ctx)
		return nil, nil
	})
	past.States, past.Err = slices.Concat(states...), errors.Join(errs...)
	slices.SortStableFunc(past.States, func(a, b *Former) int { return cmp.Compare(a.OnChain.Latest.Block, b.OnChain.Latest.Block) })
	for i, f := range past.States {
		f.place, past.byHead[f.Head] = i, append(past.byHead[f.Head], f)
	}
	return past, ctx.Err()
}

// formerStates lists the replica's, oldest first, also those on the contracts that it has moved from.
func (r *Replica) formerStates(ctx context.Context) (states []*Former, failure error) {
	held := map[storage.Hash]time.Time{}
	lock, failure := r.Remote.Lock(ctx)
	for _, hold := range lock.Holds {
		if hold.Time().After(held[hold.Root]) {
			held[hold.Root] = hold.Time()
		}
	}
	cover := &Former{Replica: r}
	visit := func(update Update) bool {
		f := &Former{Replica: r.after(update.Update), Contract: update.Contract}
		until, isHeld := held[f.PackRoot()]
		isHeld = isHeld || r.journaledList(f.PackRoot()) != nil
		// The present manifest needs no hold, though it may have had one before an undo.
		if isHeld && (f.PackRoot() != r.PackRoot() || r.OnChain.Closed) {
			cover, f.Until = f, until
		} else {
			f.cover, f.Until = cover.Replica, cover.Until
		}
		states = append(states, f)
		return true
	}
	moved, err := walk(ctx, r.owner.Chain, r.ID, visit)
	if moved {
		var origins []*anchor.Client
		origins, err = r.owner.Chain.Origins(ctx, r.ID)
		for _, origin := range origins {
			_, walkErr := walk(ctx, origin, r.ID, visit)
			err = cmp.Or(err, walkErr)
		}
	}
	slices.Reverse(states)
	return states, errors.Join(failure, err)
}

// Opens reports whether the state's head does. A thief's need not.
func (f *Former) Opens() bool { return f.badHead == nil }

// Set returns the state with its copies in the other replicas, each as it first had that head.
func (p *Past) Set(f *Former) *Set {
	set := &Set{All: []*Replica{f.Replica}, Lead: f.Replica}
	for _, other := range p.byHead[f.Head] {
		if !slices.ContainsFunc(set.All, func(r *Replica) bool { return r.ID == other.ID }) {
			set.All = append(set.All, other.Replica)
		}
	}
	return set
}

// Accepted returns the state that readers saw after f: f itself, or if they passed over that, the last that they accepted.
// That is nil if the vault was empty. An update that can no longer be vetted counts as accepted.
func (p *Past) Accepted(ctx context.Context, f *Former) *Former {
	first := f.place
	for first >= 0 && !p.States[first].judged && isByWriter(p.States[first].Command()) {
		first--
	}
	var tip, vetted *Former
	for _, at := range p.States[max(first, 0) : f.place+1] {
		if !at.judged {
			at.accepted, at.vetted = p.judge(ctx, tip, vetted, at)
			at.judged = true
		}
		tip, vetted = at.accepted, at.vetted
	}
	return f.accepted
}

// judge moves the two tips along an update. One that was accepted unseen may be a thief's, at a replica
// that is lost, and must not hide the honest ones that went on without it.
func (p *Past) judge(ctx context.Context, tip, vetted, f *Former) (accepted, stillVetted *Former) {
	if !isByWriter(f.Command()) {
		return f, f
	} else if !f.Opens() {
		return tip, vetted
	}
	err := p.vet(ctx, vetted, f)
	if err == nil {
		return f, f
	} else if tip != vetted {
		err = p.vet(ctx, tip, f)
	}
	if errors.As(err, new(Fault)) {
		return tip, vetted
	}
	return f, vetted
}

// vet judges a writer's update as replay does.
func (p *Past) vet(ctx context.Context, tip, f *Former) error {
	before, replicas := State{}, p.Set(f)
	if tip != nil {
		before, replicas.All = tip.State, append(replicas.All, p.Set(tip).All...)
	} else if f.Command().Seq > 1 && f.place == 0 {
		return nil // The node has dropped the update before it.
	}
	return vet(ctx, p.vetter, replicas, before, f.State)
}
