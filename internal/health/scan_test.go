package health

import (
	"os"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

func TestASuddenGrowthIsNews(t *testing.T) {
	for _, c := range []struct {
		kind          anchor.Kind
		before, after uint64
		want          bool
	}{
		{anchor.KindScan, 9000, 18000, false}, {anchor.KindScan, 9000, 18001, true}, {anchor.KindAccept, 9000, 18001, true},
		{anchor.KindScan, 10, 100, false}, {anchor.KindScan, 10, 101, true}, {anchor.KindScan, 200, 460, false}, {anchor.KindScan, 200, 461, true},
		{anchor.KindScan, 0, 9000, false}, {anchor.KindPut, 9000, 90000, false},
	} {
		s := newStory(c.before)
		s.update(c.kind, c.after)
		want := map[bool]string{true: "passed [" + string(CodeGrowth) + "]", false: "passed"}[c.want]
		if got, later := outline(s.tell("p").report(auditor)), outline(s.tell("w").report(auditor)); got != want || later != "passed" {
			t.Errorf("%+v: got %s, and a week later %s", c, got, later)
		}
	}
}

func TestALossThatEndsWithAnAcceptedChangeWasDropped(t *testing.T) {
	// An accepted change may leave the vault larger, and a scan may leave it smaller by merging its list.
	for _, c := range []struct {
		kind   anchor.Kind
		blocks uint64
		want   string
	}{{anchor.KindAccept, 9010, "passed [dropped]"}, {anchor.KindScan, 8990, "passed"}} {
		s := newStory(9000).tell("f")
		s.update(c.kind, c.blocks)
		if before, after := outline(s.report(auditor)), outline(s.tell("F").report(auditor)); before != "failed [failed]" || after != c.want {
			t.Errorf("%s: got %s, and after a full check %s", c.kind, before, after)
		}
	}
}

func (s *story) withScan(scan Scan) Report {
	report := s.report(owner)
	for _, reason := range scan.Reasons(func() Log { return s.log(owner) }) {
		report = report.With(reason)
	}
	return report
}

func TestWhatAScanFoundStandsUntilEveryBlockIsProved(t *testing.T) {
	for steps, want := range map[string]State{"": Failed, "p": Failed, "E": Failed, "X": Failed, "F": Passed, "a": Passed} {
		s := newStory(9000).tell("F")
		s.wait(time.Minute)
		found := Finding{1, s.vault.Now}
		scan := Scan{ChainTime: s.vault.Now, Changed: found}
		if got := s.tell(steps).withScan(scan); got.State != want {
			t.Errorf("%q: got %s, want %s", steps, outline(got), want)
		}
		// No proof says anything of an object that was never anchored.
		if got := s.withScan(Scan{ChainTime: scan.ChainTime, Corrupt: found}); got.State != Failed {
			t.Errorf("%q, with a corrupt object: got %s", steps, outline(got))
		}
	}
}

func TestAScanThatDidNotEndWellLeavesADoubt(t *testing.T) {
	s := newStory(9000).tell("p")
	ago := func(d time.Duration) time.Time { return time.Now().Add(-d) }
	for _, c := range []struct {
		scan Scan
		want string
	}{
		{Scan{LeftOut: Finding{Count: 1}}, "unknown [scan_partial]"},
		{Scan{FailingSince: ago(0)}, "unknown [scan_failed]"},
		{Scan{Begun: ago(2 * longScan)}, "unknown [scan_failed]"},
		{Scan{Ended: ago(2 * staleScanDays * day)}, "passed [scan_missed]"},
		{Scan{Ended: ago(7 * day), Begun: ago(time.Hour)}, "passed"},
	} {
		if got := outline(s.withScan(c.scan)); got != c.want {
			t.Errorf("%+v: got %s, want %s", c.scan, got, c.want)
		}
	}
}

func TestOnlyMoreFindingsAreNewsAgain(t *testing.T) {
	var f Finding
	for step, c := range []struct{ count, since int }{{2, 0}, {2, 0}, {1, 0}, {2, 3}, {0, 0}, {1, 5}} {
		want := Finding{c.count, time.Unix(int64(c.since), 0)}
		if c.count == 0 {
			want = Finding{}
		}
		if f = f.Next(c.count, time.Unix(int64(step), 0)); f != want {
			t.Errorf("step %d: got %+v, want %+v", step, f, want)
		}
	}
}

func TestAScanNoteIsKeptForItsVault(t *testing.T) {
	home, now := t.TempDir(), time.Date(2027, 1, 1, 0, 0, 0, 0, time.UTC)
	note := ScanNoteIn(home, common.Hash{1})
	if err := note.Write(Scan{Ended: now, Changed: Finding{2, now}}); err != nil {
		t.Fatal(err)
	}
	if got, err := note.Read(); err != nil || !got.Ended.Equal(now) || got.Changed.Count != 2 {
		t.Errorf("read %+v and %v", got, err)
	}
	if got, err := ScanNoteIn(home, common.Hash{2}).Read(); err != nil || !got.Ended.IsZero() {
		t.Errorf("another vault has %+v and %v", got, err)
	}
	for _, text := range []string{`{"format": 1, "changed"`, `{"format": 99}`} {
		if err := os.WriteFile(string(note), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := note.Read(); err == nil || !strings.Contains(err.Error(), string(note)) {
			t.Errorf("%s gave %v", text, err)
		}
	}
}
