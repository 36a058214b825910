package page

import (
	"strconv"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

const day = 24 * time.Hour

// moment is in UTC, so that the page is the same wherever it is made.
func moment(t time.Time) string { return t.UTC().Format("2 Jan 2006, 15:04") }

// span leaves out what its end shares with its start. A line may break only between its parts.
func span(from, to time.Time) []string {
	first, last := moment(from), moment(to)
	if date, clock, _ := strings.Cut(last, ", "); first == last {
		return []string{first}
	} else if strings.HasPrefix(first, date) {
		last = clock
	}
	return []string{first + " to", last}
}

// length gives a duration's two largest units.
func length(d time.Duration) string {
	units := []struct {
		name string
		size time.Duration
	}{{"day", day}, {"hour", time.Hour}, {"minute", time.Minute}, {"second", time.Second}}
	for len(units) > 1 && d < units[0].size {
		units = units[1:]
	}
	text, rest := count(int(d/units[0].size), units[0].name), d%units[0].size
	if len(units) > 1 && rest >= units[1].size {
		text += " " + count(int(rest/units[1].size), units[1].name)
	}
	return text
}

// number parts the thousands with commas.
func number[N int | uint32 | uint64](n N) string {
	digits := strconv.FormatUint(uint64(n), 10)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

func count[N int | uint32 | uint64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return number(n) + " " + noun
}

// percent begins a sentence. It rounds no part to nothing or to the whole.
func percent(share float64) string {
	switch {
	case share < 0.01:
		return "Under 1%"
	case share > 0.99 && share < 1:
		return "Over 99%"
	}
	return strconv.FormatFloat(100*share, 'f', 0, 64) + "%"
}

func describeSamples(r anchor.Record) string {
	return number(r.Samples) + " of " + count(r.Blocks, "block")
}
