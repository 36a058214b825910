package page

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/report"
)

// slots is how many marks fit side by side. One event among thousands still fills a whole slot of its own lane.
const slots = 160

// roundLane is a line of the timeline for some kinds of round. Lanes are told apart by their labels, and need no colour.
type roundLane struct {
	label, inSummary, class string
	kinds                   []report.Kind
	// always shows the lane even if it is empty, since that is worth seeing.
	always bool
}

var roundLanes = []roundLane{
	{"Passed, with a proof", "passed with a proof", "pass", []report.Kind{report.Proved}, true},
	{"Passed, on somebody's word", "passed on somebody's word", "other", []report.Kind{report.Attested}, false},
	{"Passed weakly, or in part", "passed weakly or in part", "other", []report.Kind{report.Weak, report.Scoped}, false},
	{"Passed, on a former contract", "passed on a contract that the vault had left", "other", []report.Kind{report.FormerPass}, false},
	{"No result", "without a result", "other", []report.Kind{report.Open, report.Void}, false},
	{"Missed", "missed", "bad", []report.Kind{report.Missed, report.MissedByWord}, true},
	{"Failed", "failed", "bad", []report.Kind{report.Failed, report.FailedByWord, report.WrongPosted}, true},
	{"False record", "with a false record", "bad", []report.Kind{report.Disputed}, false},
}

type timeline struct {
	Lanes []lane
	Slots int
	// Start, Middle and End label the axis.
	Start, Middle, End string
}

// lane has its marks as an SVG path, in a box that is as wide as the slots and 1 high.
type lane struct {
	Label, Class, Path string
	Count              int
}

func timelineOf(f report.Facts) timeline {
	p := f.Period
	t := timeline{Slots: slots, Start: moment(p.Since), Middle: moment(p.Since.Add(p.Until.Sub(p.Since) / 2)), End: moment(p.Until)}
	add := func(label, class string, always bool, spans []report.Period) {
		if always || len(spans) > 0 {
			t.Lanes = append(t.Lanes, lane{label, class, pathOf(p, spans), len(spans)})
		}
	}
	for _, l := range roundLanes {
		var openings []report.Period
		for _, e := range f.Rounds {
			if slices.Contains(l.kinds, e.Kind) {
				openings = append(openings, report.Period{Since: e.From, Until: e.From})
			}
		}
		add(l.label, l.class, l.always, openings)
	}
	add("Loss, until made good", "bad", false, f.Losses)
	add("Gap without a pass", "bad", !f.Has(report.DealUnpaid), spansOf(f.Findings, report.Gap))
	add("Long without a proof", "other", false, spansOf(f.Findings, report.ProofGap))
	add("Deal unpaid", "bad", false, spansOf(f.Findings, report.DealUnpaid))
	var updates []report.Period
	for _, at := range f.Updates {
		updates = append(updates, report.Period{Since: at, Until: at})
	}
	add("Data changed", "other", true, updates)
	return t
}

func spansOf(events []report.Event, kind report.Kind) (spans []report.Period) {
	for _, e := range events {
		if e.Kind == kind {
			spans = append(spans, report.Period{Since: e.From, Until: e.To})
		}
	}
	return spans
}

func pathOf(period report.Period, spans []report.Period) string {
	slotOf := func(t time.Time) int {
		share := float64(t.Unix()-period.Since.Unix()) / float64(period.Until.Unix()-period.Since.Unix()+1)
		return min(max(int(share*slots), 0), slots-1)
	}
	var filled []int
	for _, s := range spans {
		for slot := slotOf(s.Since); slot <= slotOf(s.Until); slot++ {
			filled = append(filled, slot)
		}
	}
	slices.Sort(filled)
	var path strings.Builder
	for _, run := range runsOf(slices.Compact(filled), func(a, b int) bool { return b == a+1 }) {
		fmt.Fprintf(&path, "M%d 0h%dv1H%dz", run[0], len(run), run[0])
	}
	return path.String()
}
