package replica

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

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
}

// Fault is why readers reject a writer's update.
type Fault string

func (f Fault) Error() string { return string(f) }

// Rejection is a writer's update that readers pass over, and the next update is not built on.
type Rejection struct {
	Seq    uint64
	Writer common.Address
	// Time is the chain's, in seconds.
	Time  uint64
	Fault Fault
}

func (r Rejection) String() string {
	return fmt.Sprintf("update %d, by writer %s at %s, is rejected: %s", r.Seq, r.Writer, time.Unix(int64(r.Time), 0).UTC().Format(time.RFC3339), r.Fault)
}

// mostRejections bounds what is remembered of a flood. The first are those that tell when it began.
const mostRejections = 8

// vetted is how far this home has vetted a replica, so that no update is vetted twice.
type vetted struct {
	Update   common.Hash
	State    State
	Rejected []Rejection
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
	var steps []step
	for _, r := range replicas {
		own, err := r.rewind(ctx)
		if errors.Is(err, anchor.ErrPruned) {
			return err, nil
		} else if err != nil {
			return nil, err
		}
		steps = append(steps, own...)
	}
	if len(steps) > 0 {
		lead, err := leadOf(ctx, replicas)
		if err != nil {
			return nil, err
		}
		slices.SortFunc(steps, func(a, b step) int { return compareMined(a.update, b.update) })
		unvetted = replay(ctx, replicas, lead.State, steps)
	}
	for _, r := range replicas {
		if len(r.Rejected) > 0 && !r.OnChain.Closed {
			r.owner.Log.Warn().Msgf("%s; reading the vault as it was without it", r.Rejected[0])
		}
		if unvetted == nil && len(steps) > 0 && isByWriter(r.Command()) {
			encoded, _ := rlp.EncodeToBytes(vetted{r.OnChain.State, r.State, r.Rejected}) // RLP takes every field.
			if err := r.owner.vettedCache().Write(r.ID[:], encoded); err != nil {
				r.owner.Log.Debug().Err(err).Msg("the writers' updates will be vetted again")
			}
		}
	}
	return unvetted, ctx.Err()
}

// rewind takes the replica back to its last state that the owner signed or this home has vetted, and returns the updates since.
func (r *Replica) rewind(ctx context.Context) (steps []step, _ error) {
	if !isByWriter(r.Command()) {
		return nil, nil
	}
	var known vetted
	if rlp.DecodeBytes(r.owner.vettedCache().Read(r.ID[:]), &known) != nil {
		known = vetted{}
	}
	if r.State, r.Rejected, r.badHead = known.State, known.Rejected, nil; known.Update == r.OnChain.State {
		return nil, nil
	}
	for update, err := range r.owner.Chain.Updates(ctx, r.ID) {
		switch {
		case err != nil:
			return nil, fmt.Errorf("check the writers' updates: %w", err)
		case update.Seq > r.OnChain.Seq:
		case !isByWriter(update.Command):
			r.State, r.badHead = r.stateOf(update.Command)
			r.Rejected = nil
			return steps, nil
		default:
			if steps = append(steps, step{r, update}); update.Previous == known.Update {
				return steps, nil
			}
		}
	}
	r.State, r.Rejected = State{}, nil
	return steps, nil
}

// replay moves the replicas along the steps. One that can't be vetted is made good by a later one that extends the tip.
func replay(ctx context.Context, replicas []*Replica, tip State, steps []step) (unvetted error) {
	vetter := replicas[0].owner.newVetter()
	for _, s := range steps {
		state, err := s.stateOf(s.update.Command)
		switch generation := state.Head.Generation; {
		case err != nil:
			err = Fault("its pointer to the catalog does not open")
		case generation > tip.Head.Generation || state.Head == tip.Head:
			// The replica that has the update is asked first.
			others := slices.DeleteFunc(slices.Clone(replicas), func(r *Replica) bool { return r == s.Replica })
			err = vet(ctx, vetter, &Set{All: append([]*Replica{s.Replica}, others...), Lead: s.Replica}, tip, state)
		case generation > s.Head.Generation || state.Head == s.Head && s.Head != tip.Head:
			continue // It lost a race, or the replica is still behind.
		default:
			err = Fault("it goes back to an earlier state, or replaces one")
		}
		if flaw, rejected := errors.AsType[Fault](err); rejected && len(s.Rejected) < mostRejections {
			s.Rejected = append(s.Rejected, Rejection{s.update.Seq, s.update.Writer, uint64(s.update.Time.Unix()), flaw})
		} else if err == nil {
			if state.Head != tip.Head {
				unvetted = nil
			}
			s.State, tip = state, state
		} else if !rejected {
			unvetted = fmt.Errorf("check update %d, by writer %s: %w", s.update.Seq, s.update.Writer, err)
		}
	}
	return unvetted
}

// writersKinds are those that a writer's commands have.
var writersKinds = []anchor.Kind{
	anchor.KindPut, anchor.KindEdit, anchor.KindRemove, anchor.KindWeights,
	anchor.KindRenumber, anchor.KindRepair, anchor.KindSync, anchor.KindReanchor,
}

// vet judges a writer's state against the one that it must extend or repeat.
func vet(ctx context.Context, vetter Vetter, replicas *Set, before, after State) error {
	switch {
	case !slices.Contains(writersKinds, after.Kind):
		return Fault(fmt.Sprintf("a writer makes no update of the kind %s", after.Kind))
	case after.Head == before.Head && after.Version == before.Version && after.Root == before.Root:
		return nil
	case after.Head.Generation <= before.Head.Generation || after.Head.Undone != before.Head.Undone:
		return Fault("it misstates the version")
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
