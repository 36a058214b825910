package replica

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/cache"
)

// Vetter checks what no provider can see: that a writer's update only adds to the vault's content. It is used by one goroutine.
type Vetter interface {
	// Vet reads both states from the replicas. It MUST give a Fault only for what the writer did, and never for damage
	// or an outage, since the owner's next update discards a rejected state.
	Vet(ctx context.Context, replicas *Set, before, after State) error
	// Covers gives a Fault if the lead's own packs lack one that its accepted state needs.
	Covers(ctx context.Context, replicas *Set) error
}

// Fault is why readers reject a writer's update.
type Fault string

func (f Fault) Error() string { return string(f) }

// vetted is how far this home has vetted a replica, so that no update is vetted twice.
type vetted struct {
	Update   common.Hash
	State    State
	Rejected []Rejection
	// Block is that of the newest update of any replica by then. A later one of the owner's may change the verdicts.
	Block uint64
}

func (o *Owner) vettedCache() cache.Dir { return cache.In(o.Home, "vetted") }

// step is a writer's update that has yet to be vetted.
type step struct {
	*Replica
	update anchor.Update
}

// vetWriters sets each replica's State to the newest that readers accept. All replicas' updates are judged in the
// chain's order against one tip, so that every reader comes to the same end. It returns why it could not finish.
func vetWriters(ctx context.Context, replicas []*Replica) (unvetted, _ error) {
	steps, err := rewindAll(ctx, replicas)
	if errors.Is(err, anchor.ErrPruned) {
		return err, nil
	} else if err != nil {
		return nil, err
	}
	if len(steps) > 0 {
		// Without the owner's head there is nothing to judge them by, and the zero State must not be noted as vetted.
		if i := slices.IndexFunc(replicas, func(r *Replica) bool { return r.badHead != nil }); i >= 0 {
			return replicas[i].badHead, nil
		}
		lead, err := leadOf(ctx, replicas)
		if err != nil {
			return nil, err
		}
		slices.SortFunc(steps, func(a, b step) int { return compareMined(a.update, b.update) })
		vetter := lead.owner.newVetter()
		if unvetted = replay(ctx, vetter, replicas, lead.State, steps); unvetted == nil {
			conclude(ctx, vetter, replicas, steps)
		}
	}
	for _, r := range replicas {
		if len(r.Rejected) > 0 && !r.OnChain.Closed {
			r.owner.Log.Warn().Msgf("%s; reading the vault as it was without it", r.Rejected[0])
		}
		r.recallRejection(ctx)
	}
	return unvetted, ctx.Err()
}

// conclude checks that each replica that took a step has the packs of its state, and notes how far it is vetted.
func conclude(ctx context.Context, vetter Vetter, replicas []*Replica, steps []step) {
	var newest uint64
	for _, r := range replicas {
		newest = max(newest, r.OnChain.Latest.Block)
	}
	for _, r := range replicas {
		if !slices.ContainsFunc(steps, func(s step) bool { return s.Replica == r }) {
			continue
		}
		var err error
		if vetter != nil && len(replicas) > 1 && !r.OnChain.Closed {
			err = vetter.Covers(ctx, ledBy(r, replicas))
		}
		if flaw, rejected := errors.AsType[Fault](err); rejected {
			r.reject(r.OnChain.Latest, flaw)
		} else if err != nil {
			continue // Its provider is away, so this is tried again.
		}
		encoded, _ := rlp.EncodeToBytes(vetted{r.OnChain.State, r.State, r.Rejected, newest}) // RLP takes every field.
		if err := r.owner.vettedCache().Write(r.ID[:], encoded); err != nil {
			r.owner.Log.Debug().Err(err).Msg("the writers' updates will be vetted again")
		}
	}
}

// ledBy has one replica asked first.
func ledBy(lead *Replica, replicas []*Replica) *Set {
	others := slices.DeleteFunc(slices.Clone(replicas), func(r *Replica) bool { return r == lead })
	return &Set{All: append([]*Replica{lead}, others...), Lead: lead}
}

// rewindAll lists the steps of all replicas. It starts from what this home has vetted, unless the owner has made an update since.
func rewindAll(ctx context.Context, replicas []*Replica) (steps []step, _ error) {
	known := make([]vetted, len(replicas))
	for i, r := range replicas {
		if !isByWriter(r.Command()) || rlp.DecodeBytes(r.owner.vettedCache().Read(r.ID[:]), &known[i]) != nil {
			known[i] = vetted{}
		}
	}
	for {
		var ownersLast uint64
		reached := make([]uint64, len(replicas))
		for i, r := range replicas {
			own, block, err := r.rewind(ctx, known[i])
			if err != nil {
				return nil, err
			}
			steps, reached[i], ownersLast = append(steps, own...), block, max(ownersLast, block)
		}
		outdated := false
		for i := range known {
			if reached[i] == 0 && known[i].Block != 0 && known[i].Block < ownersLast {
				known[i], outdated = vetted{}, true
			}
		}
		if !outdated {
			return steps, nil
		}
		steps = nil
	}
}

// rewind takes the replica back to its last state that is known or that the owner signed, and returns the updates since.
// In the second case it also returns that update's chain block.
func (r *Replica) rewind(ctx context.Context, known vetted) (steps []step, ownersLast uint64, _ error) {
	if !isByWriter(r.Command()) {
		return nil, r.OnChain.Latest.Block, nil
	}
	if r.State, r.Rejected, r.badHead = known.State, known.Rejected, nil; known.Update == r.OnChain.State {
		return nil, 0, nil
	}
	for update, err := range r.owner.Chain.Updates(ctx, r.ID) {
		switch {
		case err != nil:
			return nil, 0, fmt.Errorf("check the writers' updates: %w", err)
		case update.Seq > r.OnChain.Seq:
		case !isByWriter(update.Command):
			r.State, r.badHead = r.stateOf(update.Command)
			r.Rejected = nil
			return steps, update.Block, nil
		default:
			if steps = append(steps, step{r, update}); update.Previous == known.Update && known.Block != 0 {
				return steps, 0, nil
			}
		}
	}
	r.State, r.Rejected = State{}, nil
	return steps, 0, nil
}

// doubt is a step that could not be vetted.
type doubt struct {
	head Head
	why  error
}

// replay moves the replicas along the steps. One that can't be vetted may have been reported as stored. So it is made good
// only by a later one that extends the tip to its head or beyond its generation, and never by a rival of its own generation.
// Such a rival still becomes the tip, since it may be the honest one, which later steps must not leave out.
func replay(ctx context.Context, vetter Vetter, replicas []*Replica, tip State, steps []step) (unvetted error) {
	var doubts []doubt
	for _, s := range steps {
		state, err := s.stateOf(s.update.Command)
		switch generation := state.Head.Generation; {
		case err != nil:
			err = Fault("its pointer to the catalog does not open")
		case generation > tip.Head.Generation || state.Head == tip.Head:
			err = vet(ctx, vetter, ledBy(s.Replica, replicas), tip, state)
		case generation > s.Head.Generation || state.Head == s.Head && s.Head != tip.Head:
			continue // It lost a race, or the replica is still behind.
		default:
			err = Fault("it goes back to an earlier state, or replaces one")
		}
		if flaw, rejected := errors.AsType[Fault](err); rejected {
			s.reject(s.update, flaw)
		} else if err == nil {
			doubts = slices.DeleteFunc(doubts, func(d doubt) bool { return d.head == state.Head || d.head.Generation < state.Head.Generation })
			s.State, tip = state, state
		} else {
			doubts = append(doubts, doubt{state.Head, fmt.Errorf("check update %d, by writer %s: %w", s.update.Seq, s.update.Writer, err)})
		}
	}
	if len(doubts) > 0 {
		return doubts[len(doubts)-1].why
	}
	return nil
}

// writersKinds are those that a writer's commands have. A provider signs no other, but readers don't rely on that.
var writersKinds = []anchor.Kind{
	anchor.KindPut, anchor.KindEdit, anchor.KindRemove, anchor.KindWeights,
	anchor.KindRenumber, anchor.KindRepair, anchor.KindSync, anchor.KindReanchor,
}

// MaxJump is the most generations that a writer's update may claim to add and still be looked into.
const MaxJump = math.MaxUint32

// vet judges a writer's state against the one that it must extend or repeat.
func vet(ctx context.Context, vetter Vetter, replicas *Set, before, after State) error {
	switch {
	case !slices.Contains(writersKinds, after.Kind):
		return Fault(fmt.Sprintf("a writer makes no update of the kind %s", after.Kind))
	case after.Head == before.Head && after.Version == before.Version && after.Root == before.Root:
		return nil
	case after.Head.Generation <= before.Head.Generation || after.Head.Undone != before.Head.Undone:
		return Fault("it misstates the version")
	case after.Head.Generation-before.Head.Generation > MaxJump:
		// There are not so many versions. This must need no provider, since an undo does not outdo every generation.
		return Fault("it jumps the generation")
	case vetter == nil:
		return Fault("this kind of vault has no writers")
	}
	return vetter.Vet(ctx, replicas, before, after)
}

func (o *Owner) newVetter() Vetter {
	if o.NewVetter == nil {
		return nil
	}
	return o.NewVetter()
}
