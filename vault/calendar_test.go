package vault

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// newRigAtNoon has a chain of its own, whose clock is ahead and shows noon in UTC.
func newRigAtNoon(t *testing.T) (*rig, *testchain.Chain) {
	t.Parallel()
	chain := testchain.New(t)
	r := newRigOn(t, chain.Node, withScheme(audit.Algebraic))
	now := must(r.Chain().Now(t.Context()))
	chain.Advance(t, now.Truncate(day).Add(3*day+12*time.Hour).Sub(now))
	return r, chain
}

func (r *rig) expectRules(retention Retention, want string) Pruned {
	r.t.Helper()
	retention.DryRun = true
	pruned := must(r.Prune(r.t.Context(), retention))
	var got []string
	for _, d := range pruned.Decisions {
		for _, rule := range d.Rules {
			got = append(got, strings.TrimSpace(fmt.Sprintf("%d %s %s", d.Version, rule.Kind, rule.Name)))
		}
	}
	if strings.Join(got, ", ") != want {
		r.t.Fatalf("%+v keeps %s, want %s", retention, strings.Join(got, ", "), want)
	}
	return pruned
}

func TestABusyNameDoesNotPushOutAQuietOne(t *testing.T) {
	r, chain := newRigAtNoon(t)
	// The names share a folder, and all these puts have the same day by this machine's clock.
	for i, name := range []string{"quiet", "quiet", "quiet", "busy", "busy", "busy", "busy"} {
		if r.putText("dumps/"+name, fmt.Sprint(name, i)); i != 5 {
			chain.Advance(t, day)
		}
	}
	daily := Retention{Daily: 2, Zone: time.UTC}
	r.expectRules(daily, "2 daily dumps/quiet, 3 daily dumps/quiet, 5 daily dumps/busy, 7 daily dumps/busy")
	r.expectRules(Retention{Daily: 1, Last: 2}, "3 daily dumps/quiet, 6 last, 7 last, 7 daily dumps/busy")
	if names := r.expectRules(Retention{Last: 2}, "6 last, 7 last").CrowdedNames; fmt.Sprint(names) != "[dumps/quiet]" {
		t.Errorf("keeping the last two crowds out %v", names)
	}
	r.expectPrune(daily, "dropped [1 4 6], held []")
	r.expectPrune(daily, "dropped [], held []")
	r.expect("dumps/quiet", 2, []byte("quiet1"))

	// Removed names keep their own histories, also once the log has been written anew.
	r.putText("other", "a name that stays")
	must(r.Remove(t.Context(), []string{"dumps"}))
	r.putText("other", "a name that stays, changed")
	daily.Daily = 1
	r.expectPrune(daily, "dropped [2 5 8 9], held []")
	if names := r.clone().expectRules(daily, "3 daily dumps/quiet, 7 daily dumps/busy, 10 daily other").RemovedNames; len(names) != 2 {
		t.Errorf("the removed names are %v", names)
	}
	daily.ForgetRemoved = true
	r.expectPrune(daily, "dropped [3 7], held []")
	check(t, r.readCatalog(t.Context(), func(c *catalogReader) error {
		if len(c.notes.Origins) != 1 {
			t.Errorf("the log still names %v", c.notes.Origins)
		}
		return nil
	}))
}

func TestTheCalendarGoesByTheZoneAndHeedsHoldsAndPins(t *testing.T) {
	r, chain := newRigAtNoon(t)
	for _, text := range []string{"first", "second", "a long third", "4", "5"} {
		r.putText("f", text)
		chain.Advance(t, time.Hour)
	}
	r.expectRules(Retention{Daily: 2, Zone: time.UTC}, "1 daily f, 3 held, 5 daily f")
	// There, midnight falls between the second and the third.
	east := Retention{Daily: 2, Zone: time.FixedZone("", 10*3600+1800)}
	r.expectRules(east, "2 daily f, 3 held, 5 daily f")
	unpin := pinsOf(r.config.Home, must(r.load(t.Context())).settings.Family).pin(4)
	east.Force = true
	r.expectRules(east, "2 daily f, 4 in-use, 5 daily f")
	unpin()
	r.expectPrune(east, "dropped [1 3 4], held []")
	wantError(t, second(r.Prune(t.Context(), Retention{Daily: 1, Weekly: -2})), fault.ErrUsage, "say what to keep")
}

func TestAWritersFloodTakesNoPeriodsPlace(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	owner, chain := newRigAtNoon(t)
	writer := owner.newWriter("laptop", time.Time{})
	owner.putText("other", "to outlast the rm")
	for _, text := range []string{"good 1", "good 2", "good 3"} {
		writer.putText("f", text)
		chain.Advance(t, 25*time.Hour)
	}
	for i := range 3 {
		writer.putText("f", fmt.Sprint("junk ", i))
		chain.Advance(t, time.Hour)
	}
	must(writer.Remove(t.Context(), []string{"f"}))
	hourly := Retention{Hourly: 2, Zone: time.UTC}
	owner.expectRules(hourly, "1 hourly other, 3 held, 4 held, 5 held, 6 hourly f, 7 hourly f, 8 latest")
	hourly.ForgetRemoved = true
	owner.expectPrune(hourly, "dropped [2], held [3 4 5 6 7 7]") // The rm is a second reason to hold 7.
	owner.expect("f", 4, []byte("good 3"))
	chain.Advance(t, day)
	owner.expectRules(hourly, "1 hourly other, 7 held, 8 latest")
}

func TestVersionsThatARollbackLeftUndatedAreKept(t *testing.T) {
	testtool.SkipUnlessLong(t)
	r, chain := newRigAtNoon(t)
	before := chain.Head(t)
	r.putText("f", "1")
	r.putText("f", "2")
	chain.RollBack(t, before)
	chain.Advance(t, 2*replica.CommandLifetime+time.Minute)
	must(r.Reanchor(t.Context(), false))
	r.putText("f", "3")
	r.putText("f", "4")
	r.expectRules(Retention{Yearly: 1}, "1 undated, 2 undated, 4 yearly f")
}

func TestADevChainThatStandsStillDatesNoVersion(t *testing.T) {
	r, chain := newRigAtNoon(t)
	r.putText("f", "1")
	chain.Advance(t, day)
	r.putText("f", "2")
	for nights := range 2 {
		check(t, r.cheat(func(u *update) { u.newVersion.Written += int64(1+nights) * 12 * 3600 }, nil))
	}
	chain.Advance(t, day)
	r.putText("f", "5")
	r.expectRules(Retention{Daily: 1, Force: true}, "2 undated, 3 undated, 4 undated, 5 daily f")
}

func TestTheFirstReleasesNamesKeepTheirOwnHistories(t *testing.T) {
	r, chain := newRigAtNoon(t)
	for i, name := range []string{"quiet", "quiet", "deep/busy", "deep/busy", "deep/busy"} {
		r.putText("dumps/"+name, fmt.Sprint(name, i))
		chain.Advance(t, day)
	}
	r.dropNotes()
	if names := r.expectRules(Retention{Last: 2}, "4 last, 5 last").CrowdedNames; fmt.Sprint(names) != "[dumps/quiet]" {
		t.Errorf("keeping the last two crowds out %v", names)
	}
	daily := Retention{Daily: 2, Zone: time.UTC}
	r.expectPrune(daily, "dropped [3], held []")
	r.expectRules(daily, "1 daily dumps/quiet, 2 daily dumps/quiet, 4 daily dumps/deep/busy, 5 daily dumps/deep/busy")
}
