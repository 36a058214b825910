package page

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/report"
)

// mostRows is how many rows one kind of finding gets. More are folded into one, so that a year fits a few sheets and
// a common finding can't bury a rare one.
const mostRows = 5

// row is a line in a table of findings: one event, a run of rounds, or all the events of one kind.
type row struct {
	Severity               report.Severity
	When                   []string
	Title, Detail, Meaning string
	// Months lists the events of a row that has all of one kind.
	Months []string

	from time.Time
}

// Level is the severity in a word, which is also the row's class.
func (r row) Level() string {
	return map[report.Severity]string{report.Routine: "routine", report.Warning: "note", report.Problem: "problem"}[r.Severity]
}

func isRound(e report.Event) bool {
	return slices.ContainsFunc(roundLanes, func(l roundLane) bool { return slices.Contains(l.kinds, e.Kind) })
}

// rowsOf takes events in the order of time.
func rowsOf(events []report.Event, period report.Period) (rows []row) {
	type key struct {
		kind           report.Kind
		former, byWord bool
	}
	for _, alike := range groupBy(events, func(e report.Event) key { return key{e.Kind, e.Former && isRound(e), endsLossByWord(e)} }) {
		runs := runsOf(alike, func(a, b report.Event) bool { return isRound(a) && b.Record.Round == a.Record.Round+1 })
		if len(runs) > mostRows {
			rows = append(rows, foldedRow(alike))
			continue
		}
		for _, run := range runs {
			r := rowOf(run)
			r.Detail = strings.TrimSpace(r.Detail + " " + detailOf(run[len(run)-1], period))
			rows = append(rows, r)
		}
	}
	slices.SortStableFunc(rows, func(a, b row) int { return a.from.Compare(b.from) })
	return rows
}

func rowOf(events []report.Event) row {
	first, last := events[0], events[len(events)-1]
	words, to := wordings[first.Kind], last.To
	r := row{Severity: first.Kind.Severity(), Title: words.title, Meaning: words.meaning, from: first.From}
	if isRound(first) {
		to, r.Detail = last.From, describeRun(events)
	}
	r.When = span(first.From, to)
	return r
}

func describeRun(rounds []report.Event) string {
	first, last := rounds[0].Record.Round, rounds[len(rounds)-1].Record.Round
	text := fmt.Sprintf("Round %d", first)
	if len(rounds) > 1 && int(last-first) == len(rounds)-1 {
		text = fmt.Sprintf("Rounds %d to %d", first, last)
	} else if len(rounds) > 1 {
		text = count(len(rounds), "round")
	}
	if rounds[0].Former {
		text += " on a former contract"
	}
	return text + "."
}

// foldedRow lists under each month the numbers of rounds that are problems, and the days on which any other events began.
func foldedRow(events []report.Event) row {
	r := rowOf(events)
	if !isRound(events[0]) {
		r.Detail = times(len(events)) + "."
	}
	if endsLossByWord(events[0]) {
		r.Detail += " Each is on the owner's word."
	}
	switch events[0].Kind {
	case report.Gap, report.ProofGap:
		r.Detail += " The longest was " + length(longest(events)) + "."
	case report.Deletion:
		largest := slices.MaxFunc(events, func(a, b report.Event) int { return cmp.Compare(a.Share, b.Share) })
		r.Detail += " " + percent(largest.Share) + " of the vault went in the largest."
	}
	if events[len(events)-1].Lasts {
		r.Detail += " The last had not ended by then."
	}
	noun, numberOf := "day", func(e report.Event) int { return e.From.UTC().Day() }
	if isRound(events[0]) && r.Severity == report.Problem {
		noun, numberOf = "round", func(e report.Event) int { return int(e.Record.Round) }
	}
	monthOf := func(e report.Event) string { return e.From.UTC().Format("Jan 2006") }
	for _, month := range groupBy(events, monthOf) {
		var numbers []int
		for _, e := range month {
			numbers = append(numbers, numberOf(e))
		}
		r.Months = append(r.Months, monthOf(month[0])+", "+listOf(noun, slices.Compact(numbers)))
	}
	return r
}

// listOf writes numbers as in "days 1–3, 7".
func listOf(noun string, numbers []int) string {
	var ranges []string
	for _, run := range runsOf(numbers, func(a, b int) bool { return b == a+1 }) {
		text := strconv.Itoa(run[0])
		if len(run) > 1 {
			text += "–" + strconv.Itoa(run[len(run)-1])
		}
		ranges = append(ranges, text)
	}
	if len(numbers) > 1 {
		noun += "s"
	}
	return noun + " " + strings.Join(ranges, ", ")
}

func longest(events []report.Event) (most time.Duration) {
	for _, e := range events {
		most = max(most, e.To.Sub(e.From))
	}
	return most
}

// groupBy keeps the order of the events, and of each key's first.
func groupBy[K comparable](events []report.Event, keyOf func(report.Event) K) (groups [][]report.Event) {
	places := map[K]int{}
	for _, e := range events {
		at, known := places[keyOf(e)]
		if !known {
			at, groups = len(groups), append(groups, nil)
			places[keyOf(e)] = at
		}
		groups[at] = append(groups[at], e)
	}
	return groups
}

// runsOf cuts a list wherever an item does not follow on from the one before it.
func runsOf[T any](items []T, follows func(a, b T) bool) (runs [][]T) {
	start := 0
	for i := range items {
		if i+1 == len(items) || !follows(items[i], items[i+1]) {
			runs, start = append(runs, items[start:i+1]), i+1
		}
	}
	return runs
}
