package report_test

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/report"
	"github.com/holdfast-audit/holdfast/internal/report/page"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var owner, provider, auditor = common.Address{0xaa}, common.Address{0xbb}, common.Address{0xcc}

// hour is a time in a story, which begins with the year 2026.
func hour(n float64) time.Time {
	return time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC).Add(time.Duration(n * float64(time.Hour))).Round(time.Second)
}

// story writes the records of a vault on a real chain. Its rounds have a window of an hour, and it promises a pass every 30 hours.
type story struct {
	contracts []report.Contract
	seq       uint64
	blocks    uint64
	rounds    uint32
}

func newStory() *story { return new(story).begin(0, anchor.KindPut, 160_000) }

func (s *story) begin(at float64, kind anchor.Kind, blocks uint64) *story {
	s.seq, s.rounds = 0, 0
	s.contracts = append(s.contracts, report.Contract{Address: common.Address{0xc0, byte(len(s.contracts))}, Vault: anchor.Vault{
		Status: anchor.Status{ID: common.Hash{0x1d}, Owner: owner, Provider: provider}, Created: anchor.Stamp{Time: hour(at)},
		Terms: anchor.Terms{Owner: owner, Provider: provider, Scheme: 1, Window: time.Hour, MaxSamples: 460, MaxGap: 30 * time.Hour, Note: []byte{1}},
	}})
	if kind == anchor.KindMigrate {
		s.add(at, anchor.Record{Type: anchor.RecordMigrate})
	}
	return s.update(at, kind, blocks)
}

func (s *story) move(at float64) *story { return s.begin(at, anchor.KindMigrate, s.blocks) }

func (s *story) present() *report.Contract { return &s.contracts[len(s.contracts)-1] }

func (s *story) add(at float64, r anchor.Record) *story {
	r.Time = hour(at)
	s.present().Records = append(s.present().Records, r)
	return s
}

func (s *story) update(at float64, kind anchor.Kind, blocks uint64) *story {
	s.seq, s.blocks, s.present().Vault.Blocks = s.seq+1, blocks, blocks
	return s.add(at, anchor.Record{Type: anchor.RecordUpdate, Kind: kind, Seq: s.seq, Version: s.seq, Blocks: blocks})
}

func (s *story) notice(at, closes float64) *story {
	s.present().Vault.ClosesAt = hour(closes)
	return s.add(at, anchor.Record{Type: anchor.RecordClose, ClosedBy: provider, ClosesAt: hour(closes)})
}

// round has its outcome after half an hour, unless it has none on record.
func (s *story) round(at float64, outcome anchor.Outcome, changes ...func(*anchor.Record)) *story {
	s.rounds++
	r := anchor.Record{
		Type: anchor.RecordAudit, Time: hour(at), Round: s.rounds, Seq: s.seq, Blocks: s.blocks, Samples: 460, Opener: owner,
		Outcome: outcome, VerifiedBy: "contract", Deadline: hour(at + 1),
	}
	if outcome == anchor.Passed || outcome == anchor.Failed {
		r.EndTime, r.Recheck = hour(at+.5), anchor.Agrees
	}
	for _, change := range changes {
		change(&r)
	}
	return s.add(at, r)
}

// passes has one pass a day.
func (s *story) passes(from, to float64) *story {
	for at := from; at <= to; at += 24 {
		s.round(at, anchor.Passed)
	}
	return s
}

func attested(r *anchor.Record)  { r.VerifiedBy, r.Recheck = "attested", "" }
func byAuditor(r *anchor.Record) { r.Opener = auditor }
func weak(r *anchor.Record)      { r.Samples = 10 }
func scoped(r *anchor.Record)    { r.Scoped = true }
func forged(r *anchor.Record)    { r.Recheck = anchor.Differs }

func full(r *anchor.Record) {
	attested(r)
	r.Full, r.CheckedSince = true, r.Time
}

func (s *story) readAt(now float64) report.Reading {
	contracts := slices.Clone(s.contracts)
	for i := range contracts {
		contracts[i].Vault.Now = hour(now)
	}
	return report.Reading{ChainID: 1, Clock: hour(now), Contracts: contracts}
}

func between(since, until float64) report.Period {
	return report.Period{Since: hour(since), Until: hour(until)}
}

func gather(t testing.TB, reading report.Reading, period report.Period) report.Facts {
	t.Helper()
	facts, err := report.Gather(reading, period)
	testtool.Must(t, err)
	return facts
}

func render(t testing.TB, facts report.Facts, title string) []byte {
	t.Helper()
	markup, err := page.Render(facts, page.Options{Title: title, Version: "v1.2.3"})
	testtool.Must(t, err)
	return markup
}

var tags = regexp.MustCompile(`(?s)<head>.*</head>|<[^>]*>`)

// textOf is the page's words, without a browser.
func textOf(t testing.TB, facts report.Facts) string {
	t.Helper()
	return strings.Join(strings.Fields(html.UnescapeString(tags.ReplaceAllString(string(render(t, facts, "")), " "))), " ")
}

func says(t testing.TB, facts report.Facts, phrases ...string) {
	t.Helper()
	text := textOf(t, facts)
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("the page lacks %q:\n%s", phrase, text)
		}
	}
}

func kindsOf(events []report.Event) string {
	var kinds []string
	for _, e := range events {
		kinds = append(kinds, string(e.Kind))
	}
	return strings.Join(kinds, " ")
}

func equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}
