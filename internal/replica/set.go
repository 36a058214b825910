package replica

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// Set is the replicas of a vault at one moment of the chain.
type Set struct {
	// All are in order of age, with those under notice last. A closed one is listed only if it is the Lead.
	All []*Replica
	// Lead is a replica with the newest state.
	Lead *Replica
	// Unvetted is why a writer's update could be neither accepted nor rejected. Then the Lead may not
	// have the newest state, and nothing may be read from it or built on it.
	Unvetted error
}

// newSet vets the writers' updates, and finds the lead.
func newSet(ctx context.Context, family []*Replica) (*Set, error) {
	staying := slices.DeleteFunc(slices.Clone(family), (*Replica).Closing)
	all := slices.Concat(staying, slices.DeleteFunc(slices.Clone(family), func(r *Replica) bool { return !r.Closing() }))
	unvetted, err := vetWriters(ctx, all)
	if err != nil {
		return nil, err
	}
	for _, r := range all {
		if r.badHead != nil && !r.owner.undoing {
			return nil, r.badHead
		}
	}
	lead, err := leadOf(ctx, all)
	if err != nil {
		return nil, err
	}
	return &Set{slices.DeleteFunc(all, func(r *Replica) bool { return r.OnChain.Closed && r != lead }), lead, unvetted}, nil
}

// checkOpen refuses a vault whose replicas have all closed.
func checkOpen(family []*Replica) error {
	if slices.ContainsFunc(family, func(r *Replica) bool { return !r.OnChain.Closed }) {
		return nil
	}
	last := slices.MaxFunc(family, func(a, b *Replica) int { return a.OnChain.ClosesAt.Compare(b.OnChain.ClosesAt) })
	return fmt.Errorf("%w since %s", anchor.ErrClosed, last.OnChain.ClosesAt.Format("2006-01-02 15:04 MST"))
}

func leadOf(ctx context.Context, replicas []*Replica) (*Replica, error) {
	lead := replicas[0]
	for _, r := range replicas[1:] {
		if wins, err := supersedes(ctx, r, lead); err != nil {
			return nil, err
		} else if wins {
			lead = r
		}
	}
	return lead, nil
}

// supersedes orders two states: the higher generation wins. Homes that reached different providers can both anchor
// one generation. Then the owner's wins over a writer's, or else the chain's order decides, and the loser builds again.
func supersedes(ctx context.Context, r, other *Replica) (bool, error) {
	if r.Head == other.Head || r.Head.Generation != other.Head.Generation {
		return r.Head.Generation > other.Head.Generation, nil
	}
	byOwner := func(u anchor.Update) bool { return !isByWriter(u.Command) }
	own, _, err := firstReaching(ctx, r, r.Head.Generation, byOwner)
	if err != nil {
		return false, err
	}
	others, _, err := firstReaching(ctx, other, r.Head.Generation, byOwner)
	return own.Seq != 0 && (others.Seq == 0 || minedBefore(own, others)), err
}

func compareMined(a, b anchor.Update) int {
	return cmp.Or(cmp.Compare(a.Block, b.Block), a.Vault.Cmp(b.Vault), cmp.Compare(a.Seq, b.Seq))
}

func minedBefore(a, b anchor.Update) bool { return compareMined(a, b) < 0 }

// firstReaching finds, among those that count, the replica's first update to that generation or a later one.
// Its Seq is 0 if there is none.
func firstReaching(ctx context.Context, r *Replica, generation uint64, counts func(anchor.Update) bool) (first anchor.Update, head Head, err error) {
	for update, err := range r.owner.Chain.Updates(ctx, r.ID) {
		if errors.Is(err, anchor.ErrPruned) && first.Seq != 0 {
			break
		} else if err != nil {
			return first, head, err
		}
		state, _ := r.stateOf(update.Command) // One that does not open reaches no generation.
		if state.Head.Generation < generation {
			break
		} else if counts(update) {
			first, head = update, state.Head
		}
	}
	return first, head, nil
}

// Active lists the replicas that take updates and rounds: those not under notice, if there are any.
func (s *Set) Active() []*Replica {
	return slices.DeleteFunc(slices.Clone(s.All), func(r *Replica) bool {
		return r.OnChain.Closed || r.Closing() && !s.All[0].Closing()
	})
}

// Behind reports whether a replica lacks the newest state.
func (s *Set) Behind(r *Replica) bool { return r.Head != s.Lead.Head }

// Current lists the active replicas that have the newest state.
func (s *Set) Current() []*Replica { return slices.DeleteFunc(s.Active(), s.Behind) }

// Moved reports whether any replica has been updated since it was read.
func (s *Set) Moved(ctx context.Context) bool {
	return slices.ContainsFunc(s.All, func(r *Replica) bool { return r.Moved(ctx) })
}

// IsPresent reports whether every replica is.
func (s *Set) IsPresent(ctx context.Context) bool {
	return !slices.ContainsFunc(s.All, func(r *Replica) bool { return !r.IsPresent(ctx) })
}

// FromNewest reads something of the newest state's packs, from the first replica that can give it.
func FromNewest[T any](s *Set, read func(*Replica) (T, error)) (none T, failure error) {
	current := slices.DeleteFunc(slices.Clone(s.All), s.Behind)
	// One that is down comes last, since only what the home has of it can be had without a wait.
	isUp := func(r *Replica) bool { return r.Outage() == nil }
	for _, r := range slices.Concat(slices.DeleteFunc(slices.Clone(current), func(r *Replica) bool { return !isUp(r) }), slices.DeleteFunc(current, isUp)) {
		value, err := read(r)
		if err == nil {
			return value, nil
		}
		failure = cmp.Or(failure, err)
	}
	return none, failure
}

// CheckFitForContent keeps a scheduled update from going on succeeding where its data is in danger.
func (s *Set) CheckFitForContent(ctx context.Context) error {
	if first := s.All[0]; first.Closing() {
		return fmt.Errorf("%w, and its provider may delete everything from %s; to keep it, %w before then",
			anchor.ErrClosing, first.OnChain.ClosesAt.Format(time.RFC3339), fault.AddReplica)
	}
	for _, r := range s.Active() {
		if outcome, err := lastOutcome(ctx, r.owner.Chain, r.OnChain.Status); err != nil {
			r.owner.Log.Warn().Err(err).Str("provider", r.URL()).Msg("cannot verify the proof that was posted for the last audit; run holdfast status")
		} else if outcome == anchor.Failed {
			r.owner.Log.Warn().Str("provider", r.URL()).Msg("the last audit failed, and a new version shares the stored chunks, damaged or not; run holdfast repair")
		}
	}
	return nil
}

// lastOutcome is that of the newest round that has ended. A posted proof has none on chain, so it is verified here.
func lastOutcome(ctx context.Context, chain *anchor.Client, status anchor.Status) (anchor.Outcome, error) {
	if status.Last.Outcome == anchor.Posted {
		for r, err := range chain.Records(ctx, status) {
			if err != nil || r.Round == status.Last.Number {
				return r.Outcome, err
			}
		}
	}
	return status.Last.Outcome, nil
}
