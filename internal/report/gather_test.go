package report_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/report"
	"github.com/holdfast-audit/holdfast/internal/report/page"
)

// Each story is read at hour 300, for the period from hour 100 to hour 200.
func TestNothingBadInAPeriodIsHidden(t *testing.T) {
	t.Parallel()
	const pass, fail, miss = anchor.Passed, anchor.Failed, anchor.Missed
	// until145 has passed every day up to hour 145, and from169 does so from hour 169 on.
	until145 := func() *story { return newStory().passes(1, 145) }
	from169 := func(s *story) *story { return s.passes(169, 300) }
	for name, c := range map[string]struct {
		story           *story
		verdict         string // the grade, and the state at the period's end and now
		findings, later string
		says            []string
	}{
		"a clean period": {from169(until145()), "clean passed passed", "", "",
			[]string{"4 rounds: 4 passed with a proof.", "There was no failure", "1 block in 100 99.0%", "1 block in 1,000 36.8%", "9.5 GiB"}},
		"trouble that ended before it": {newStory().round(1, fail).round(2, pass, full).passes(25, 300), "clean passed passed", "", "", nil},
		"a failure that samples do not clear": {from169(until145().round(150, fail)), "troubled failed failed", "failed", "",
			[]string{"Data was lost", "Round 8, of 7 Jan 2026, 06:00, failed"}},
		"a repair": {from169(until145().round(150, fail).update(151, anchor.KindRepair, 160_000).round(152, pass, full)),
			"troubled passed passed", "failed repair mended", "", []string{"A loss of data was found", "Round 9, on the owner's word"}},
		"data dropped before the check": {from169(until145().round(150, fail).update(151, anchor.KindPrune, 159_000).round(152, pass, full)),
			"troubled passed passed", "failed prune not_mended", "", []string{"may be gone for good"}},
		"an auditor's full check":               {from169(until145().round(150, fail).round(152, pass, full, byAuditor)), "troubled failed failed", "failed claimed", "", nil},
		"a check that began before the failure": {from169(until145().round(150, fail).round(150.25, pass, full)), "troubled failed failed", "failed", "", nil},
		"a loss from before that stands":        {newStory().round(1, fail).passes(2, 300), "troubled failed failed", "earlier_loss", "", []string{"had not ended"}},
		"a loss from before that ends":          {from169(newStory().round(1, fail).passes(2, 146).round(150, pass, full)), "troubled passed passed", "earlier_loss mended", "", nil},
		"a loss that is mended only later": {from169(until145().round(150, fail)).round(295, pass, full), "troubled failed passed", "failed", "mended",
			[]string{"At the end of the period: failed", "13 Jan 2026, 12:00: passed"}},
		"a miss from before":    {newStory().passes(1, 73).round(90, miss).passes(102, 300), "troubled passed passed", "earlier_miss", "", nil},
		"misses in a row":       {from169(until145().round(150, miss).round(152, miss)), "troubled passed passed", "missed missed", "", []string{"Rounds 8 to 9"}},
		"attested bad news":     {from169(until145().round(150, miss, attested).round(152, fail, attested)), "troubled failed failed", "missed_attested failed_attested", "", nil},
		"an abandoned round":    {from169(until145().round(150, anchor.Void, attested)), "caution passed passed", "void", "", nil},
		"weak rounds alone":     {until145().round(160, pass, weak).round(170, pass, scoped).passes(190, 300), "troubled passed passed", "gap weak scoped", "", []string{"1 day 21 hours"}},
		"a gap from before":     {newStory().passes(1, 49).passes(110, 300), "troubled passed passed", "gap", "", []string{"3 Jan 2026, 01:00 to 5 Jan 2026, 14:00"}},
		"a gap over all of it":  {newStory().passes(1, 49).passes(250, 300), "troubled overdue passed", "gap no_pass", "", []string{"There was no round in this period", "no odds"}},
		"a gap that is open":    {until145(), "troubled overdue overdue", "gap", "", []string{"2 days 7 hours. It had not ended"}},
		"a gap that opens next": {newStory().passes(1, 193).passes(280, 300), "troubled passed passed", "", "gap", []string{"trouble since"}},
		"a failure just after it": {newStory().passes(1, 193).round(201, fail).passes(217, 300), "troubled passed failed", "", "failed",
			[]string{"At the end of the period: passed", "13 Jan 2026, 12:00: failed"}},
		"a failure after it, mended": {newStory().passes(1, 193).round(201, fail).round(202, pass, full).passes(217, 300), "troubled passed passed", "", "failed mended", []string{"After this period"}},
		"a round judged after it":    {newStory().passes(1, 193).round(199.9, fail).passes(217, 300), "troubled passed failed", "failed", "", []string{"result came after"}},
		"a round opened before it":   {newStory().passes(1, 97).round(99.9, fail).passes(121, 300), "troubled failed failed", "failed", "", nil},
		"only somebody's word": {newStory().passes(1, 97).round(125, pass, attested).round(150, pass, attested).round(175, pass, attested).passes(201, 300),
			"caution passed passed", "proof_gap", "", []string{"only on somebody's word", "rests on somebody's word"}},
		"a forged pass":             {from169(until145().round(150, fail).round(152, pass, forged)), "unreliable failed failed", "failed disputed", "", []string{"Do not rely"}},
		"a forged pass long before": {newStory().round(1, pass, forged).passes(2, 300), "unreliable unknown unknown", "", "", []string{"first round 1"}},
		"removals": {from169(until145().update(150, anchor.KindRemove, 160_001).update(151, anchor.KindPrune, 1000).update(152, anchor.KindUndo, 1000)),
			"caution passed passed", "removal prune large_removal undo", "", nil},
		"removals in small steps": {from169(until145().update(150, anchor.KindPrune, 110_000).update(151, anchor.KindPrune, 75_000)),
			"caution passed passed", "shrunk prune prune", "", []string{"Size at the start About 9.5 GiB Size at the end About 4.4 GiB"}},
		"scans": {from169(until145().update(150, anchor.KindScan, 400_000).update(151, anchor.KindAccept, 399_000)), "caution passed passed", "sudden_growth accept", "", nil},
		"changes of protection": {from169(until145().
			add(150, anchor.Record{Type: anchor.RecordAuditor, Allowed: true}).add(151, anchor.Record{Type: anchor.RecordAuditor}).
			add(152, anchor.Record{Type: anchor.RecordWriter, Allowed: true}).add(153, anchor.Record{Type: anchor.RecordWriter}).
			add(154, anchor.Record{Type: anchor.RecordLock, LockSeconds: 86400})),
			"caution passed passed", "auditor_named auditor_removed writer_named writer_removed lock_set", "", nil},
		"a shorter lock that takes effect in it": {newStory().add(0, anchor.Record{Type: anchor.RecordLock, TakesEffect: hour(150)}).passes(1, 300), "caution passed passed", "lock_shortened", "", nil},
		"notice from before":                     {newStory().notice(0, 400).passes(1, 300), "caution passed passed", "notice", "", []string{"The provider gave notice"}},
		"closing":                                {until145().notice(150, 160), "troubled closed closed", "notice closed", "", nil},
		"closed before it":                       {newStory().passes(1, 49).notice(50, 60), "troubled closed closed", "closed no_pass", "", nil},
		"a vault younger than it":                {new(story).begin(168, anchor.KindPut, 9999).passes(169, 300), "caution passed passed", "late_start", "", nil},
		"a move":                                 {from169(until145().notice(151, 152).move(150)), "clean passed passed", "moved former_notice", "", nil},
		"a gap across a move":                    {until145().move(165).passes(185, 300), "troubled passed passed", "gap moved", "", nil},
		"a move away from a loss":                {from169(until145().round(150, fail).move(160)), "troubled failed failed", "failed moved", "", []string{"Round 8 on a former contract"}},
		"a check after a move":                   {from169(until145().round(150, fail).move(160).round(161, pass, full)), "troubled passed passed", "failed moved mended", "", nil},
		"a move after it":                        {until145().round(150, miss).move(250).passes(251, 300), "troubled missed passed", "gap missed", "moved", nil},
	} {
		t.Run(name, func(t *testing.T) {
			f := gather(t, c.story.readAt(300), between(100, 200))
			equal(t, "the verdict", fmt.Sprint(page.VerdictOf(f).Grade, " ", f.AtEnd.State, " ", f.Now.State), c.verdict)
			equal(t, "the findings", kindsOf(f.Findings), c.findings)
			equal(t, "the later findings", kindsOf(f.Later), c.later)
			says(t, f, c.says...)
		})
	}
}

func TestAPeriodWithoutRoundsIsNotClean(t *testing.T) {
	t.Parallel()
	f := gather(t, newStory().passes(1, 300).readAt(300), between(100, 110))
	equal(t, "the grade", page.VerdictOf(f).Grade, page.Troubled)
	says(t, f, "Nothing proves the data in this period")
}

func TestARoundThatIsStillOpenEndsAGapOnlyIfItWasInTime(t *testing.T) {
	t.Parallel()
	for opened, want := range map[float64]string{30.9: "open", 31.1: "gap open"} {
		f := gather(t, newStory().round(1, anchor.Passed).round(opened, anchor.Open).readAt(31.5), report.Period{})
		equal(t, "the findings", kindsOf(f.Findings), want)
	}
}

func TestTermsThatPromiseNothingStillHaveGaps(t *testing.T) {
	t.Parallel()
	s := newStory().round(1, anchor.Passed).round(1000, anchor.Passed)
	s.present().Vault.Terms.MaxGap = 0
	f := gather(t, s.readAt(1001), report.Period{})
	equal(t, "the findings", kindsOf(f.Findings), "gap")
	says(t, f, "so 35 days are allowed")
}

func TestLaxTermsDoNotHideALongWait(t *testing.T) {
	t.Parallel()
	s := newStory().round(1, anchor.Passed)
	s.present().Vault.Terms.MaxGap = 9999 * time.Hour
	equal(t, "the verdict's last line", page.VerdictOf(gather(t, s.readAt(4801), report.Period{})).Lines[1], "The longest wait for a pass was 200 days.")
}

func TestAReadingThatMayLackRecordsIsNeverClean(t *testing.T) {
	t.Parallel()
	for phrase, spoil := range map[string]func(*report.Reading){
		"poses as one":                  func(r *report.Reading) { r.Contracts[0].Foreign = true },
		"had fallen behind":             func(r *report.Reading) { r.Clock = hour(301) },
		"Part of the record is missing": func(r *report.Reading) { r.Unread = errors.New("no logs") },
	} {
		reading := newStory().passes(1, 300).readAt(300)
		spoil(&reading)
		f := gather(t, reading, report.Period{})
		equal(t, "the grade", page.VerdictOf(f).Grade, page.Unreliable)
		equal(t, "the state", f.AtEnd.State, health.Unknown)
		says(t, f, phrase)
	}
}

func TestAPeriodIsBoundByTheRecord(t *testing.T) {
	t.Parallel()
	reading := newStory().passes(1, 300).readAt(300)
	equal(t, "a period into the future", gather(t, reading, between(100, 999)).Period, between(100, 300))
	for _, period := range []report.Period{between(301, 999), between(-9, -1)} {
		if _, err := report.Gather(reading, period); err == nil {
			t.Errorf("%v has a report", period)
		}
	}
}

// randomStory has about one event in two hours, of which one in so many is not a plain pass.
func randomStory(rng *rand.Rand, hours float64, oneIn int) *story {
	s := newStory()
	for at := 1.0; at < hours; at += 1 + 2*rng.Float64() {
		switch rng.IntN(8 * oneIn) {
		case 0:
			s.round(at, anchor.Failed)
		case 1:
			s.round(at, anchor.Missed)
		case 2, 3:
			s.round(at, anchor.Passed, full)
		case 4:
			s.round(at, anchor.Passed, weak)
		case 5:
			s.round(at, anchor.Void, attested)
		case 6:
			s.update(at, anchor.KindPrune, s.blocks-1)
		case 7:
			at += 40 * rng.Float64()
		default:
			s.round(at, anchor.Passed)
		}
	}
	return s
}

// Wherever a history is cut into two periods, each bad round is in one of them, the first is not clean if the second has a
// problem, and the state at the cut is that which the health of the records until then gives.
func TestNoChoiceOfPeriodHidesAnything(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		s := randomStory(rng, 100, 1+rng.IntN(20))
		reading, cut := s.readAt(110), hour(1+98*rng.Float64())
		first, second := gather(t, reading, report.Period{Until: cut}), gather(t, reading, report.Period{Since: cut.Add(time.Second)})
		c := reading.Contracts[0]
		log := health.NewLog(c.Vault.Terms, provider)
		for _, r := range c.Records {
			isListed := slices.ContainsFunc(slices.Concat(first.Findings, second.Findings), func(e report.Event) bool { return e.Record.Round == r.Round })
			if r.Type == anchor.RecordAudit && (r.Outcome != anchor.Passed || !r.Qualifies()) && !isListed {
				t.Fatalf("round %d (%s) is in neither period", r.Round, r.Outcome)
			}
			if r.EndTime.After(cut) || r.Outcome == anchor.Missed && r.Deadline.After(cut) || r.Outcome == anchor.Void && r.Deadline.Add(time.Hour).After(cut) {
				r.Outcome = anchor.Open
			}
			if !r.Time.After(cut) {
				log.Add(r)
			}
		}
		equal(t, "the state at the cut", first.AtEnd.State, health.Assess(c.Vault, log, cut).State)
		equal(t, "a gap lasts at the cut", slices.ContainsFunc(first.Findings, func(e report.Event) bool { return e.Kind == report.Gap && e.Lasts }) ||
			!first.AtEnd.Has(health.CodeOverdue) || slices.ContainsFunc(first.Rounds, func(e report.Event) bool { return e.To.After(cut) }), true)
		if second.Has(report.Failed, report.Missed, report.Gap) {
			equal(t, "the grade before trouble", page.VerdictOf(first).Grade, page.Troubled)
		}
	}
}
