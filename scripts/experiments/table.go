package main

import (
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode/utf8"
)

// table is an experiment's result. Its first row is the heading.
type table struct {
	title, note string
	rows        [][]string
}

func (t *table) add(cells ...any) {
	row := make([]string, len(cells))
	for i, cell := range cells {
		row[i] = fmt.Sprint(cell)
		if d, timed := cell.(time.Duration); timed {
			row[i] = rounded(d)
		}
	}
	t.rows = append(t.rows, row)
}

func (t table) markdown() string {
	rule := make([]string, len(t.rows[0]))
	for _, row := range t.rows {
		for i, cell := range row {
			rule[i] = max(rule[i], strings.Repeat("-", utf8.RuneCountInString(cell)))
		}
	}
	var text strings.Builder
	fmt.Fprintf(&text, "\n### %s\n\n", t.title)
	for _, row := range slices.Insert(slices.Clone(t.rows), 1, rule) {
		for i, cell := range row {
			fmt.Fprintf(&text, "| %-*s ", len(rule[i]), cell)
		}
		text.WriteString("|\n")
	}
	fmt.Fprintf(&text, "\n%s\n", t.note)
	return text.String()
}

// rounded keeps three digits.
func rounded(d time.Duration) string {
	unit := time.Duration(1)
	for d/unit >= 1000 {
		unit *= 10
	}
	return d.Round(unit).String()
}

// medianTime is the middle time of so many runs.
func medianTime(runs int, step func()) time.Duration {
	times := make([]time.Duration, runs)
	for i := range times {
		start := time.Now()
		step()
		times[i] = time.Since(start)
	}
	slices.Sort(times)
	return times[runs/2]
}

func megabytesPerSecond(size int, d time.Duration) string {
	return fmt.Sprintf("%.0f MB/s", float64(size)/1e6/d.Seconds())
}
