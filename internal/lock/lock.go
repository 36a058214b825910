// Package lock is the arithmetic of a vault's lock, for the provider and the journal: which period is in force,
// and which dropped states are held until when. It reads no clock and stores nothing.
//
// Time counts only when it has passed on the chain and on the keeper's own clock, because a thief can push
// a dev chain's time forward.
package lock

import (
	"sync/atomic"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

// Moment is a time on both clocks, in Unix milliseconds. A zero Chain is a time that could not be read.
type Moment struct{ Chain, Clock uint64 }

// Ahead is added to the keeper's clock, in nanoseconds. Only tests set it, since they can't wait for a lock to run.
var Ahead atomic.Int64

// At pairs the chain's time with the keeper's.
func At(chain, clock time.Time) Moment {
	return Moment{millis(chain), millis(clock.Add(time.Duration(Ahead.Load())))}
}

func millis(t time.Time) uint64 { return uint64(max(t.UnixMilli(), 0)) }

func (m Moment) add(period time.Duration) Moment {
	return Moment{m.Chain + uint64(period.Milliseconds()), m.Clock + uint64(period.Milliseconds())}
}

func later(a, b Moment) Moment { return Moment{max(a.Chain, b.Chain), max(a.Clock, b.Clock)} }

// HasCome reports whether both clocks have reached m.
func (m Moment) HasCome(now Moment) bool { return now.Chain >= m.Chain && now.Clock >= m.Clock }

// OnChain is the chain's time at which m will have come, if both clocks run on from now.
func (m Moment) OnChain(now Moment) time.Time {
	return time.UnixMilli(int64(max(m.Chain, now.Chain+m.Clock-min(m.Clock, now.Clock)))).UTC()
}

// Lock is anchor.Lock on two clocks, in the form in which it is stored. Its periods are seconds.
type Lock struct {
	Period uint32
	// Former is a longer period that holds until FormerUntil has come.
	Former      uint32
	FormerUntil Moment
	Serial      uint64
}

func duration(seconds uint32) time.Duration { return time.Duration(seconds) * time.Second }

func seconds(period time.Duration) uint32 { return uint32(period / time.Second) }

// Longest is the longest period that has been in force since the last call to Settle. A drop that is noticed late may
// have landed at any time since then, so this is the period to hold it for.
func (l Lock) Longest() time.Duration { return duration(max(l.Period, l.Former)) }

// Settle forgets a former period that has run. Call it once every drop up to now has been held.
func (l *Lock) Settle(now Moment) {
	if l.FormerUntil.HasCome(now) {
		l.Former, l.FormerUntil = 0, Moment{}
	}
}

// OnChain gives the lock in the chain's time alone.
func (l Lock) OnChain(now Moment) anchor.Lock {
	told := anchor.Lock{Period: duration(l.Period), Serial: l.Serial}
	if !l.FormerUntil.HasCome(now) {
		told.Former, told.FormerUntil = duration(l.Former), l.FormerUntil.OnChain(now)
	}
	return told
}

// Longer is a lock that, from now on, is never shorter than either of two.
func Longer(a, b anchor.Lock, now time.Time) anchor.Lock {
	longer := anchor.Lock{Period: max(a.Period, b.Period), Serial: max(a.Serial, b.Serial)}
	for _, l := range []anchor.Lock{a, b} {
		if l.At(now) > longer.Period {
			if longer.Former = max(longer.Former, l.Former); l.FormerUntil.After(longer.FormerUntil) {
				longer.FormerUntil = l.FormerUntil
			}
		}
	}
	return longer
}
