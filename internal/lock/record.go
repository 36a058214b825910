package lock

import (
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/storage"
)

// Hold keeps the state with a pack root, which was dropped at Since.
type Hold struct {
	Root         storage.Hash
	Since, Until Moment
}

// Record is a vault's lock and what that holds. A hold that has ended stays listed until its keeper has freed it.
type Record struct {
	Lock
	Holds []Hold
}

// Set changes the period. A shorter one takes effect only when the one in force has run once more, and cuts no hold.
// A longer one extends the holds that still stand.
func (r *Record) Set(period time.Duration, now Moment) {
	switch inForce := r.Longest(); {
	case period == duration(r.Period):
	case period < inForce:
		r.Period, r.Former, r.FormerUntil = seconds(period), seconds(inForce), later(r.FormerUntil, now.add(inForce))
	default:
		r.Period, r.Former, r.FormerUntil = seconds(period), 0, Moment{}
		r.extend(period, now)
	}
}

// Follow takes on a lock that another party has recorded. Like Set, it shortens nothing at once.
func (r *Record) Follow(told anchor.Lock, now Moment) {
	r.Set(told.Period, now)
	r.Serial = max(r.Serial, told.Serial)
	if left := told.FormerUntil.Sub(time.UnixMilli(int64(now.Chain))); left > 0 && told.Former > told.Period {
		r.Former, r.FormerUntil = max(r.Former, seconds(told.Former)), later(r.FormerUntil, now.add(left))
		r.extend(told.Former, now)
	}
}

func (r *Record) extend(period time.Duration, now Moment) {
	for i, h := range r.Holds {
		if !h.Until.HasCome(now) {
			r.Holds[i].Until = later(h.Until, h.Since.add(period))
		}
	}
}

// Hold keeps a dropped state for a period. One that is held already keeps the later end. The empty state needs no hold.
func (r *Record) Hold(root storage.Hash, since Moment, period time.Duration) {
	if period == 0 || root == (storage.Hash{}) {
		return
	}
	if i := r.index(root); i >= 0 {
		r.Holds[i] = Hold{root, later(r.Holds[i].Since, since), later(r.Holds[i].Until, since.add(period))}
	} else {
		r.Holds = append(r.Holds, Hold{root, since, since.add(period)})
	}
}

func (r *Record) index(root storage.Hash) int {
	return slices.IndexFunc(r.Holds, func(h Hold) bool { return h.Root == root })
}

// Lists reports whether a state has a hold, which may have ended.
func (r *Record) Lists(root storage.Hash) bool { return r.index(root) >= 0 }

// Split tells the holds that still stand from those that have ended.
func (r *Record) Split(now Moment) (standing, ended []Hold) {
	for _, h := range r.Holds {
		if h.Until.HasCome(now) {
			ended = append(ended, h)
		} else {
			standing = append(standing, h)
		}
	}
	return standing, ended
}

// Held lists the states whose holds still stand.
func (r *Record) Held(now Moment) (roots []storage.Hash) {
	standing, _ := r.Split(now)
	for _, h := range standing {
		roots = append(roots, h.Root)
	}
	return roots
}

// Drops finds a pack of one state that the next lacks. New tag ids drop nothing if the scheme can renumber.
// In one that can't, the ids are needed to read the pack.
func Drops(before, next storage.Manifest, renumbers bool) (dropped storage.Leaf, found bool) {
	added, removed := before.Diff(next)
	identity := func(leaf storage.Leaf) storage.Leaf {
		if renumbers {
			leaf.Tags.Run, leaf.Tags.First = 0, 0
		}
		return leaf
	}
	renumbered := make(map[storage.Leaf]bool, len(added))
	for _, leaf := range added {
		renumbered[identity(leaf)] = true
	}
	if i := slices.IndexFunc(removed, func(leaf storage.Leaf) bool { return !renumbered[identity(leaf)] }); i >= 0 {
		return removed[i], true
	}
	return dropped, false
}
