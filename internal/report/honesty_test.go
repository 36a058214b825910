package report_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/report"
	"github.com/holdfast-audit/holdfast/internal/report/page"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
)

// lax has the vault promise no longest gap on its present contract.
func (s *story) lax() *story {
	s.present().Vault.Terms.MaxGap = 0
	return s
}

// quarters frees a quarter of the vault each hour.
func (s *story) quarters(from float64, prunes int) *story {
	for i := range prunes {
		s.update(from+float64(i), anchor.KindPrune, s.blocks*3/4)
	}
	return s
}

// telling is a story, read at hour 300, and what its report must say.
type telling struct {
	story           *story
	verdict         string // the grade, and the state at the period's end and now
	findings, later string
	says, omits     []string
}

func tell(t *testing.T, period report.Period, tellings map[string]telling) {
	t.Helper()
	for name, c := range tellings {
		t.Run(name, func(t *testing.T) {
			f := gather(t, c.story.readAt(300), period)
			equal(t, "the verdict", fmt.Sprint(page.VerdictOf(f).Grade, " ", f.AtEnd.State, " ", f.Now.State), c.verdict)
			equal(t, "the findings", kindsOf(f.Findings), c.findings)
			equal(t, "the later findings", kindsOf(f.Later), c.later)
			says(t, f, c.says...)
			for _, phrase := range c.omits {
				equal(t, "the page says "+phrase, strings.Contains(textOf(t, f), phrase), false)
			}
		})
	}
}

// Each year has a put every night, a round every day, a prune every week and a full check every month.
func TestAnOrdinaryVaultIsCleanInAnyPeriod(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct{ first, nightly, freed uint64 }{
		"large": {160_000, 900, 5000}, "small": {40, 4, 28}, "with much churn": {10_000, 1000, 7000}, "shrinking": {160_000, 100, 1700},
	} {
		s := new(story).begin(0, anchor.KindPut, c.first).round(1, anchor.Passed)
		for day := 1; day <= 365; day++ {
			at := float64(24 * day)
			if s.update(at-10, anchor.KindPut, s.blocks+c.nightly); day%7 == 0 {
				s.update(at-9, anchor.KindPrune, s.blocks-c.freed)
			}
			if s.round(at+1, anchor.Passed); day%30 == 0 {
				s.round(at+3, anchor.Passed, full)
			}
		}
		reading, periods := s.readAt(8770), []report.Period{{}}
		for since := 0.0; since < 8000; since += 173 {
			periods = append(periods, between(since, since+720))
		}
		for _, period := range periods {
			if f := gather(t, reading, period); page.VerdictOf(f).Grade != page.Clean {
				t.Errorf("%s, %v: %+v", name, period, page.VerdictOf(f))
			}
		}
	}
}

func TestDataThatNoPassCoversIsTold(t *testing.T) {
	t.Parallel()
	const put, pass = anchor.KindPut, anchor.Passed
	small := func() *story { return new(story).begin(0, put, 20).lax().round(110, pass) }
	smallEnough := []string{"small enough"}
	tell(t, between(100, 200), map[string]telling{
		"none":                  {small(), "clean passed passed", "", "", smallEnough, []string{"Added since"}},
		"only after the period": {small().update(250, put, 160_000), "clean passed passed", "", "", smallEnough, []string{"Added since"}},
		"a little":              {small().update(120, put, 24), "clean passed passed", "", "", []string{"Added since the last pass About 248"}, smallEnough},
		"most": {small().update(120, put, 160_000), "caution passed passed", "mostly_unaudited", "",
			[]string{"Added since the last pass About 9.5 GiB", "says nothing of data that came later"}, smallEnough},
		"most, proved only later": {small().update(120, put, 160_000).round(201, pass), "caution passed passed", "mostly_unaudited", "", nil, smallEnough},
		"most, in place of the old": {small().update(120, put, 38).update(121, anchor.KindPrune, 20), "caution passed passed",
			"mostly_unaudited prune", "", nil, smallEnough},
		"weak rounds on the new data":  {small().update(120, put, 160_000).round(130, pass, weak), "caution passed passed", "mostly_unaudited weak", "", nil, smallEnough},
		"weak rounds on the old data":  {small().round(130, pass, weak), "caution passed passed", "weak", "", []string{"covered less"}, smallEnough},
		"a full check of the new data": {small().update(120, put, 160_000).round(130, pass, full), "clean passed passed", "", "", nil, []string{"small enough", "Added since"}},
		"a round that left one block out": {new(story).begin(0, put, 461).lax().round(110, pass).update(120, anchor.KindPrune, 400).round(130, pass),
			"clean passed passed", "prune", "", []string{"460 of 461 blocks"}, smallEnough},
	})
}

func TestAnInPlaceVaultsSizeIsAnUpperBound(t *testing.T) {
	t.Parallel()
	s := new(story).begin(0, anchor.KindScan, 1004).passes(1, 300)
	s.present().Vault.Terms.Note = []byte{0x81}
	tell(t, between(100, 200), map[string]telling{"tiny files": {s, "clean passed passed", "", "",
		[]string{"start At most 60.8 MiB", "end At most 60.8 MiB", "even a tiny file fills a whole one"}, []string{"About"}}})
}

func TestShrinkingIsMeasuredFromThePeak(t *testing.T) {
	t.Parallel()
	const put, prune = anchor.KindPut, anchor.KindPrune
	grown := func() *story { return new(story).begin(0, put, 1000).update(.5, put, 160_000).passes(1, 145) }
	prunes := strings.Repeat(" prune", 10)
	tell(t, report.Period{}, map[string]telling{
		"in steps":        {grown().quarters(146, 10).passes(169, 300), "caution passed passed", "shrunk" + prunes, "", []string{"94% of the vault"}, nil},
		"and grown again": {grown().quarters(146, 10).update(160, put, 160_000).passes(169, 300), "caution passed passed", "shrunk" + prunes, "", nil, nil},
		"back at once":    {grown().update(146, prune, 1000).passes(169, 300), "caution passed passed", "shrunk prune", "", []string{"Over 99%"}, nil},
		"by half":         {grown().update(146, prune, 80_000).passes(169, 300), "clean passed passed", "prune", "", nil, nil},
		"by what a put has just replaced": {grown().update(146, put, 330_000).update(147, prune, 160_000).passes(169, 300),
			"clean passed passed", "prune", "", nil, nil},
	})
	tell(t, between(20, 140), map[string]telling{
		"after the period": {grown().quarters(146, 10).passes(169, 300), "caution passed passed", "", "shrunk" + prunes, []string{"After this period", "94%"}, nil},
	})
}

func TestAMoveEndsNoTrouble(t *testing.T) {
	t.Parallel()
	const pass, miss = anchor.Passed, anchor.Missed
	missed := func() *story { return newStory().lax().round(1, pass).round(90, miss) }
	failed := func() *story { return newStory().passes(1, 145).round(150, anchor.Failed) }
	tell(t, between(100, 200), map[string]telling{
		"a miss":                {missed().move(95).lax().passes(190, 300), "troubled passed passed", "earlier_miss", "", nil, nil},
		"a miss that stands":    {missed().move(95).lax(), "troubled missed missed", "earlier_miss no_pass", "", []string{"did not answer round 2"}, nil},
		"a miss, ended before":  {missed().round(92, pass).move(95).lax().passes(190, 300), "clean passed passed", "", "", nil, nil},
		"a miss, ended after":   {missed().move(95).lax().passes(96, 300), "clean passed passed", "", "", nil, nil},
		"a miss, and old state": {missed().round(97, pass).move(95).lax().passes(190, 300), "troubled passed passed", "earlier_miss", "", nil, nil},
		"passes on the former contract alone": {newStory().lax().passes(1, 300).move(10).lax().round(12, pass), "troubled passed passed", "no_pass", "",
			[]string{"4 passed on a contract that the vault had left", "no odds"}, nil},
		"a weak pass on the former contract": {newStory().lax().round(110, pass, weak).move(10).lax().round(12, pass), "troubled passed passed", "no_pass weak", "",
			[]string{"no odds"}, nil},
		"a full check on the former contract": {failed().round(165, pass, full).move(160).passes(169, 300), "troubled failed failed", "failed moved", "", nil, nil},
		"a loss that stays behind": {failed().begin(160, anchor.KindMigrate, 100).round(161, pass, full).passes(169, 300), "troubled passed passed",
			"failed moved large_removal not_mended", "", []string{"may be gone for good"}, []string{"hole again"}},
		"data that stays behind": {newStory().passes(1, 145).begin(160, anchor.KindMigrate, 120_000).passes(169, 300), "caution passed passed",
			"moved deletion", "", []string{"25% of the vault"}, nil},
	})
}

func TestAnUpdatesKindHidesNoDeletion(t *testing.T) {
	t.Parallel()
	tellings := map[string]telling{"a repair after a failure": {
		newStory().passes(1, 145).round(150, anchor.Failed).update(160, anchor.KindRepair, 100_000).round(161, anchor.Passed, full).passes(169, 300),
		"troubled passed passed", "failed repair deletion not_mended", "", []string{"may be gone for good"}, []string{"hole again"},
	}}
	for kind, findings := range map[anchor.Kind]string{
		anchor.KindPut: "deletion", anchor.KindScan: "deletion", anchor.KindSync: "deletion", 99: "deletion",
		anchor.KindRemove: "removal deletion", anchor.KindRepair: "repair deletion",
	} {
		tellings[kind.String()] = telling{newStory().passes(1, 145).update(150, kind, 85_000).passes(169, 300),
			"caution passed passed", findings, "", []string{"47% of the vault"}, []string{"There was no failure"}}
	}
	tell(t, between(100, 200), tellings)
}

func TestAttestationsDoNotStandInForProofs(t *testing.T) {
	t.Parallel()
	byWord := func(s *story, from, to float64) *story {
		for at := from; at <= to; at += 24 {
			s.round(at, anchor.Passed, attested)
		}
		return s
	}
	tell(t, between(100, 200), map[string]telling{
		"to the end": {byWord(newStory().passes(1, 121), 145, 300), "caution passed passed", "proof_gap", "",
			[]string{"Long without a proof. 3 days 7 hours. It had not ended"}, []string{"passed every round"}},
		"for a while":      {byWord(newStory().passes(1, 121), 145, 145).passes(169, 300), "caution passed passed", "proof_gap", "", []string{"proof. 2 days."}, nil},
		"between proofs":   {byWord(newStory().passes(1, 121), 130, 130).passes(145, 300), "clean passed passed", "", "", nil, nil},
		"after the period": {byWord(newStory().passes(1, 193), 217, 300), "caution passed passed", "", "proof_gap", nil, nil},
	})
}

func TestADealsLowDepositShowsInAPeriodThatIsOver(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t).Start(10_000)
	d.Prove(d.Open())
	until := d.Vault().Now
	d.Chain.Advance(t, time.Minute)
	f := gather(t, read(t, d), report.Period{Until: until})
	equal(t, "the states", fmt.Sprint(f.AtEnd.State, f.AtEnd.Codes(), f.Now.State, f.Now.Has(health.CodeDealDepositLow)), "passed[]passedtrue")
	equal(t, "the grade", page.VerdictOf(f).Grade, page.Caution)
	says(t, f, "When this page was made", "The money that pays the provider is running out.")
}
