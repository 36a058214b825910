package health

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/schedule"
)

var owner, provider, auditor, other, stranger = common.Address{1}, common.Address{2}, common.Address{3}, common.Address{4}, common.Address{}

const day = 24 * time.Hour

// story builds a vault's records as the contract would.
type story struct {
	vault   anchor.Vault
	records []anchor.Record
}

func newStory(blocks uint64) *story {
	s := &story{}
	s.vault.Owner, s.vault.Provider, s.vault.Now = owner, provider, time.Date(2027, 1, 1, 0, 0, 0, 0, time.UTC)
	s.vault.Terms = anchor.Terms{Owner: owner, Provider: provider, Scheme: uint8(audit.Compact), Window: 10 * time.Minute, MaxSamples: 4600}
	s.add(anchor.Record{Type: anchor.RecordCreate})
	s.update(anchor.KindPut, blocks)
	return s
}

func (s *story) wait(d time.Duration) { s.vault.Now = s.vault.Now.Add(d) }

func (s *story) add(r anchor.Record) *anchor.Record {
	s.wait(time.Minute)
	r.Time = s.vault.Now
	s.records = append(s.records, r)
	return &s.records[len(s.records)-1]
}

func (s *story) update(kind anchor.Kind, blocks uint64) {
	s.vault.Seq, s.vault.Blocks = s.vault.Seq+1, blocks
	s.add(anchor.Record{Type: anchor.RecordUpdate, Kind: kind, Seq: s.vault.Seq, Blocks: blocks})
}

// round takes a plain round of the owner's, as changed by shape.
func (s *story) round(outcome anchor.Outcome, shape ...func(*anchor.Record)) {
	s.vault.Rounds++
	r := s.add(anchor.Record{
		Type: anchor.RecordAudit, Round: s.vault.Rounds, Seq: s.vault.Seq, Blocks: s.vault.Blocks, Outcome: outcome,
		Samples: uint32(min(audit.DefaultSamples, s.vault.Blocks)), Opener: owner, VerifiedBy: "contract",
	})
	r.Deadline = r.Time.Add(s.vault.Terms.Window)
	if r.EndTime = r.Time.Add(time.Second); outcome == anchor.Missed {
		r.EndTime = r.Deadline.Add(time.Second)
	}
	for _, change := range shape {
		change(r)
	}
	if outcome == anchor.Failed {
		s.vault.Verified.Failed++
	}
}

func samples(n uint32) func(*anchor.Record) { return func(r *anchor.Record) { r.Samples = n } }
func scoped(r *anchor.Record)               { r.Scoped = true }
func spot(r *anchor.Record)                 { r.VerifiedBy = "attested" }

func fullBy(opener common.Address) func(*anchor.Record) {
	return func(r *anchor.Record) {
		r.Full, r.CheckedSince, r.Opener, r.VerifiedBy = true, r.Time.Add(-time.Second), opener, "attested"
	}
}

func earlyBy(opener common.Address) func(*anchor.Record) {
	return func(r *anchor.Record) {
		r.EndTime, r.Opener, r.VerifiedBy = r.Time.Add(time.Second), opener, "attested"
	}
}

func (s *story) notice(by common.Address, period time.Duration) {
	s.vault.ClosesAt = s.add(anchor.Record{Type: anchor.RecordClose, ClosedBy: by}).Time.Add(period)
}

func (s *story) log(reader common.Address) Log {
	log := NewLog(s.vault.Terms, reader)
	log.Add(s.records...)
	return log
}

func (s *story) report(reader common.Address) Report {
	return Assess(s.vault, s.log(reader), s.vault.Now)
}

// tell plays one step for each letter.
func (s *story) tell(steps string) *story {
	for _, step := range steps {
		map[rune]func(){
			'p': func() { s.round(anchor.Passed) },
			'f': func() { s.round(anchor.Failed) },
			'm': func() { s.round(anchor.Missed); s.wait(time.Hour) },
			'M': func() { s.round(anchor.Missed) }, // The next round is over before this one has run out.
			'v': func() { s.round(anchor.Void, spot) },
			'1': func() { s.round(anchor.Passed, samples(1)) },
			'!': func() { s.round(anchor.Failed, samples(1), scoped) },
			's': func() { s.round(anchor.Passed, scoped) },
			'a': func() { s.round(anchor.Passed, samples(uint32(s.vault.Blocks))) },
			'A': func() { s.round(anchor.Passed, samples(uint32(s.vault.Blocks)), spot) },
			'F': func() { s.round(anchor.Passed, fullBy(owner)) },
			'O': func() { s.round(anchor.Passed, fullBy(auditor)) },
			'X': func() { s.round(anchor.Passed, fullBy(other)) },
			'E': func() {
				s.round(anchor.Passed, fullBy(owner), func(r *anchor.Record) { r.CheckedSince = r.Time.Add(-time.Hour) })
			},
			'u': func() { s.update(anchor.KindPut, s.vault.Blocks+10) },
			'U': func() { s.update(anchor.KindPut, s.vault.Blocks*3) },
			'r': func() { s.update(anchor.KindRepair, s.vault.Blocks-1) },
			'd': func() { s.update(anchor.KindPrune, s.vault.Blocks-5) },
			'D': func() { s.update(anchor.KindPrune, s.vault.Blocks/3) },
			'n': func() { s.notice(provider, 7*day) },
			'+': func() { s.add(anchor.Record{Type: anchor.RecordAuditor, Auditor: other, Allowed: true}) },
			'-': func() { s.add(anchor.Record{Type: anchor.RecordAuditor, Auditor: other}) },
			'W': func() { s.add(anchor.Record{Type: anchor.RecordWriter, Writer: other, Allowed: true}) },
			'R': func() { s.add(anchor.Record{Type: anchor.RecordWriter, Writer: other}) },
			'L': func() { s.add(anchor.Record{Type: anchor.RecordLock, LockSeconds: 14 * 86400}) },
			'l': func() { s.add(anchor.Record{Type: anchor.RecordLock, TakesEffect: s.vault.Now.Add(14 * day)}) },
			'z': func() { s.update(anchor.KindUndo, s.vault.Blocks) },
			'c': func() { s.round(anchor.Missed, earlyBy(other)) },
			'C': func() { s.round(anchor.Missed, earlyBy(auditor)) },
			'w': func() { s.wait(8 * day) },
		}[step]()
	}
	return s
}

func outline(report Report) string {
	return strings.TrimSuffix(fmt.Sprint(report.State, " ", report.Codes()), " []")
}

func TestStatesAndReasons(t *testing.T) {
	for steps, want := range map[string]string{
		"": "unaudited", "s": "unaudited", "v": "unaudited", "1": "weak [weak]", "p": "passed", "p1s": "passed", "pu": "passed",

		"pm": "missed [missed]", "mp": "passed", "m1s": "missed [missed weak]", "mF": "passed", "Mp": "missed [missed]",

		"p!": "failed [failed]", "fp": "failed [failed]", "f1": "failed [failed weak]", "fs": "failed [failed]", "pfm": "failed [failed missed]",
		"fF": "passed", "fa": "passed", "fO": "passed", "frF": "passed", "fFf": "failed [failed]",
		"fX": "failed [failed claimed]", "fXF": "passed", "X": "passed",
		"fA": "failed [failed]", // A spot check does not read the tags.
		"fE": "failed [failed]", // The check began before the failure.

		"fdF": "passed [dropped]", "fdfF": "passed [dropped]", "dfF": "passed", "fdp": "failed [failed]", "fdFw": "passed",

		"pn": "passed [notice]", "pnw": "closed [closed]", "fnw": "failed [failed closed]",
		"pwwww": "passed", "pwwwww": "overdue [overdue]", "pwww1sww": "overdue [overdue]", "wwwww": "overdue [overdue]",
		"puD": "passed [large_removal]", "puUD": "passed", "puDw": "passed",
		"p+": "passed", "p+-": "passed [auditor_removed]", "p+-+": "passed", "p+-w": "passed",

		"pW": "passed [writer_changed]", "pWwR": "passed [writer_changed]", "pWRw": "passed", "WfX": "failed [failed claimed writer_changed]",
		"pL": "passed", "pLl": "passed [lock_shortened]", "pLlww": "passed [lock_shortened]", "pLlwww": "passed",
		"pLlwL": "passed", "pLlwwL": "passed [lock_shortened]", // Only a change that never took effect can be taken back.
		"pz": "passed [undone]", "pzw": "passed", "fzF": "passed [dropped undone]",
		"pc": "passed [claimed]", "pcp": "passed", "pC": "missed [missed]", "pmc": "missed [missed claimed]",
	} {
		if got := outline(newStory(9000).tell(steps).report(auditor)); got != want {
			t.Errorf("%q: got %s, want %s", steps, got, want)
		}
	}
}

func TestOnlyTheOwnerIsToldToRunItsCommands(t *testing.T) {
	s := newStory(9000).tell("fX")
	for reader, want := range map[common.Address]bool{owner: true, auditor: false, stranger: false} {
		if text := strings.Join(s.report(reader).Texts(), " "); strings.Contains(text, "holdfast ") != want {
			t.Errorf("%s is told: %s", reader, text)
		}
	}
}

func TestAWriterIsAdvisedAndWarnedAsOne(t *testing.T) {
	for steps, want := range map[string]string{"Wf": "true writer", "WRf": "false auditor"} {
		s := newStory(9000).tell(steps)
		advised := strings.Contains(s.report(other).Texts()[0], "holdfast repair")
		if got := fmt.Sprint(advised, " ", s.log(other).Payers(s.vault, other)[0].Role); got != want {
			t.Errorf("%q: got %s, want %s", steps, got, want)
		}
	}
}

func TestTheWalkBackFindsAShorteningThatALaterChangeReplaced(t *testing.T) {
	s := newStory(9000).tell("LlpwppwpL")
	log := NewLog(s.vault.Terms, stranger)
	records, _ := log.Needed(s.vault, func(yield func(anchor.Record, error) bool) {
		for _, r := range slices.Backward(s.records) {
			if !yield(r, nil) {
				return
			}
		}
	}, nil)
	if log.Add(records...); !Assess(s.vault, log, s.vault.Now).Has(CodeLockShortened) {
		t.Errorf("the walk stopped after %d of %d records", len(records), len(s.records))
	}
}

func TestTheTermsSetTheGapAndTheStrength(t *testing.T) {
	s := newStory(9000)
	s.vault.Terms.MaxGap = 2 * day
	s.tell("p").wait(2*day - 2*time.Minute)
	s.round(anchor.Open)
	s.wait(5 * time.Minute)
	if got := outline(s.report(stranger)); got != "passed" {
		t.Errorf("a round that was opened in time has its window, but got %s", got)
	}
	if s.wait(time.Hour); outline(s.report(stranger)) != "overdue [overdue]" {
		t.Errorf("past the promised gap: got %s", outline(s.report(stranger)))
	}

	s = newStory(9000)
	s.vault.Terms.MaxSamples = 1
	report := s.tell("Fwww1www1").report(stranger)
	if outline(report) != "weak [weak]" || !strings.Contains(report.Reasons[0].Text, "only 1 sample a round") || !strings.Contains(report.Reasons[0].Text, "1.0%") {
		t.Errorf("terms of one sample give %+v", report)
	}
	if got := outline(s.tell("wwwww").report(stranger)); got != "overdue [overdue weak]" {
		t.Errorf("when even the weak rounds stop: got %s", got)
	}

	s = newStory(20)
	s.vault.Terms.Scheme = uint8(audit.Algebraic)
	if s.tell("fA"); s.report(stranger).State != Passed {
		t.Error("an algebraic round over every block does not end a loss")
	}
	if s.records[len(s.records)-1].Opener = other; s.report(stranger).State != Failed {
		t.Error("another auditor's word ends a loss")
	}
}

func TestWhatAHomeKnowsOnlyAdds(t *testing.T) {
	daily, err := schedule.Parse("@every 24h")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		steps  string
		audits Audits
		want   string
	}{
		{"p", Audits{}, "passed"}, {"pw", Audits{}, "overdue [overdue]"}, {"pw1", Audits{}, "overdue [overdue]"}, {"fp", Audits{}, "failed [failed]"},
		{"p", Audits{Samples: 1}, "weak [weak]"}, {"pw1", Audits{Samples: 1}, "weak [weak]"}, {"p1w", Audits{Samples: 1}, "overdue [weak overdue]"},
		{"F1", Audits{Samples: 1, Full: true}, "passed"}, {"pnw", Audits{}, "closed [closed]"},
	} {
		s := newStory(9000).tell(c.steps)
		c.audits.Schedule = daily
		if got := outline(c.audits.Apply(s.report(owner), s.vault, s.log(owner), s.vault.Now)); got != c.want {
			t.Errorf("%q with %d samples: got %s, want %s", c.steps, c.audits.Samples, got, c.want)
		}
	}

	s := newStory(9000).tell("Fp")
	found := s.vault.Now
	for steps, want := range map[string]bool{"": true, "pX": true, "E": true, "F": false} {
		later := story{s.vault, slices.Clone(s.records)}
		if stands := len(Damage(found, later.tell(steps).log(owner))) > 0; stands != want {
			t.Errorf("after %q, damage that was found off chain stands: %v", steps, stands)
		}
	}
}

func TestANodeThatStandsStillShowsNoPass(t *testing.T) {
	s := newStory(9000).tell("F")
	for age, want := range map[time.Duration]State{-time.Hour: Passed, time.Minute: Passed, time.Hour: Unknown, 2 * defaultGap: Overdue} {
		if got := AssessByClock(s.vault, s.log(owner), s.vault.Now.Add(age)).State; got != want {
			t.Errorf("with a head that is %s old: got %s, want %s", age, got, want)
		}
	}
}

func TestPutsThatDidNotHappen(t *testing.T) {
	hourly, err := schedule.Parse("@every 1h")
	if err != nil {
		t.Fatal(err)
	}
	start := time.Now()
	p := Puts{Schedule: hourly}
	expect := func(after time.Duration, want string) {
		t.Helper()
		if got := fmt.Sprint(Report{Reasons: p.Reasons(start.Add(after))}.Codes()); got != want {
			t.Errorf("after %s: got %s, want %s", after, got, want)
		}
	}
	p.End(start, nil)
	expect(time.Hour, "[]")
	expect(2*time.Hour, "[put_missed]")
	p.Started = start.Add(time.Hour)
	expect(5*time.Hour, "[]")
	expect(26*time.Hour, "[put_missed]")
	p.End(start.Add(27*time.Hour), fmt.Errorf("no disk"))
	expect(27*time.Hour, "[put_failed]")
	p.End(start.Add(28*time.Hour), nil)
	expect(28*time.Hour, "[]")
}
