package ledger

import (
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/storage"
)

// mostHolds bounds the holds of states that were perhaps never anchored, which an owner can bring about without a drop.
const mostHolds = 2 * api.MaxHolds

// catchUp brings every section up to its contract, and holds what was dropped on the way. The provider signs
// an update only once it has saved the state before it, so no state that was anchored is passed over.
func (l *Ledger) catchUp(onLoss func(*Section, loss)) {
	now := time.UnixMilli(int64(l.Now.Clock))
	for _, s := range l.Sections {
		if s.Chain == nil {
			continue
		}
		switch head := s.Head; {
		case head.State == s.Seen:
		case !head.Exists || head.Seq <= s.Seen.Seq:
			l.drop(s.Seen.Root, time.Time{})
		case !s.keeps(head.State):
			l.drop(s.Seen.Root, head.Landed)
		}
		before := slices.Clone(s.Lost)
		if s.observe(s.Head.State, now); len(s.Lost) > len(before) {
			onLoss(s, s.Lost[len(before)])
		}
		for _, other := range l.Sections {
			s.Lost = slices.DeleteFunc(s.Lost, func(lost loss) bool { return other != s && lost.isMadeGood(other.Head.State) })
		}
		// A loss is held when it is noticed, and again when it ends: the update that ends it may have dropped its packs.
		l.dropLosses(s, s.Lost, before)
		l.dropLosses(s, before, s.Lost)
		if s.Head.Closed && !s.Closed {
			l.drop(s.Head.Root, s.Head.ClosesAt)
			l.dropLosses(s, s.Lost, nil)
		}
		s.Closed = s.Head.Closed
	}
	l.Settle(l.Now)
}

// drop holds a state that was dropped at a time of the chain, which is zero if it is unknown.
func (l *Ledger) drop(root storage.Hash, at time.Time) {
	since := l.Now
	if !at.IsZero() {
		since.Chain = millis(at)
	}
	l.Hold(root, since, l.periodAt(at))
}

// dropLosses holds the lost state of each loss that is not among others.
func (l *Ledger) dropLosses(s *Section, losses, others []loss) {
	for _, lost := range losses {
		if len(lost.Roots) == 0 || lost.Roots[0] == s.Head.Root || len(l.Holds) >= mostHolds {
			continue
		}
		if !slices.ContainsFunc(others, func(other loss) bool { return slices.Contains(other.Roots, lost.Roots[0]) }) {
			l.drop(lost.Roots[0], time.Time{})
		}
	}
}

// periodAt is the longest of the provider's own record and those of the contracts on which the vault has not closed.
func (l *Ledger) periodAt(at time.Time) time.Duration {
	period := l.Longest()
	for _, s := range l.Sections {
		if !s.Closed {
			period = max(period, s.Standing.Lock.At(at))
		}
	}
	return period
}

func (l *Ledger) chainTime() time.Time { return time.UnixMilli(int64(l.Now.Chain)) }

// InForce is the period for which a drop would be held now.
func (l *Ledger) InForce() time.Duration { return l.periodAt(l.chainTime()) }

// Effective is the lock that the provider keeps to, in the chain's time.
func (l *Ledger) Effective() anchor.Lock {
	effective := l.OnChain(l.Now)
	for _, s := range l.Sections {
		if !s.Closed {
			effective = lock.Longer(effective, s.Standing.Lock, l.chainTime())
		}
	}
	return effective
}

// HeldRoots lists the states whose holds still stand.
func (l *Ledger) HeldRoots() []storage.Hash { return l.Held(l.Now) }
