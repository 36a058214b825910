package lock

import (
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/storage"
)

// hours is a moment so long after 1970 on each clock.
func hours(chain, clock int64) Moment { return At(time.Unix(chain*3600, 0), time.Unix(clock*3600, 0)) }

func TestShorterLockWaitsForBothClocks(t *testing.T) {
	var r Record
	r.Set(10*time.Hour, hours(0, 0))
	r.Set(time.Hour, hours(5, 5))
	r.Set(time.Hour, hours(14, 14)) // This must not start the wait again.
	for _, now := range []Moment{hours(99, 14), hours(14, 99)} {
		if r.Settle(now); r.Longest() != 10*time.Hour || r.OnChain(now).At(time.UnixMilli(int64(now.Chain))) != 10*time.Hour {
			t.Fatalf("at %v the lock is %+v", now, r.Lock)
		}
	}
	if r.Settle(hours(15, 15)); r.Longest() != time.Hour {
		t.Fatalf("the lock stays at %+v", r.Lock)
	}
}

func TestHoldsAreExtendedButNeverCutOrRevived(t *testing.T) {
	var r Record
	r.Set(2*time.Hour, hours(0, 0))
	r.Hold(storage.Hash{1}, hours(0, 0), r.Longest())
	r.Hold(storage.Hash{2}, hours(2, 2), r.Longest())
	r.Set(10*time.Hour, hours(3, 3))
	r.Set(0, hours(3, 3))
	r.Hold(storage.Hash{2}, hours(4, 4), time.Hour)
	for now, want := range map[Moment]int{hours(3, 3): 1, hours(99, 11): 1, hours(11, 99): 1, hours(12, 12): 0} {
		if held := r.Held(now); len(held) != want {
			t.Errorf("at %v it holds %v", now, held)
		}
	}
}

func TestFollowTakesOnAFormerPeriod(t *testing.T) {
	var r Record
	now := time.Unix(0, 0)
	told := Longer(anchor.Lock{Period: time.Hour, Serial: 1}, anchor.Lock{Former: 10 * time.Hour, FormerUntil: now.Add(4 * time.Hour), Serial: 2}, now)
	r.Follow(told, hours(0, 100))
	if want := (Lock{3600, 36000, hours(4, 104), 2}); r.Lock != want {
		t.Errorf("the lock is %+v, not %+v", r.Lock, want)
	}
}
