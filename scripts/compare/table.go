package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// unit says how a row's figures are printed.
type unit struct {
	decimals int
	suffix   string
}

var seconds, milliseconds, megabytes, count = unit{2, " s"}, unit{1, " ms"}, unit{1, " MB"}, unit{}

// row is one measure, with each program's figure in each run.
type row struct {
	measure string
	unit    unit
	figures map[*program][]float64
}

// table has its rows in the order in which they were first measured.
type table []*row

func (t *table) add(p *program, measure string, u unit, figure float64) {
	at := slices.IndexFunc(*t, func(r *row) bool { return r.measure == measure })
	if at < 0 {
		at, *t = len(*t), append(*t, &row{measure, u, map[*program][]float64{}})
	}
	(*t)[at].figures[p] = append((*t)[at].figures[p], figure)
}

// markdown gives each median with its range, and with its ratio to the first median in the row. It leaves out empty columns.
func (t table) markdown(programs []*program) string {
	if len(t) == 0 {
		return ""
	}
	programs = slices.DeleteFunc(slices.Clone(programs), func(p *program) bool {
		return !slices.ContainsFunc(t, func(r *row) bool { return r.figures[p] != nil })
	})
	var text strings.Builder
	text.WriteString("\n| |")
	for _, p := range programs {
		fmt.Fprintf(&text, " %s |", p.name)
	}
	text.WriteString("\n" + strings.Repeat("| --- ", 1+len(programs)) + "|\n")
	for _, r := range t {
		fmt.Fprintf(&text, "| %s |", r.measure)
		var first float64
		for _, p := range programs {
			if figures := r.figures[p]; figures != nil {
				text.WriteString(" " + r.unit.describe(figures, first))
				first = cmp.Or(first, median(figures))
			}
			text.WriteString(" |")
		}
		text.WriteString("\n")
	}
	return text.String()
}

func (u unit) describe(figures []float64, first float64) string {
	text := fmt.Sprintf("%.*f%s", u.decimals, median(figures), u.suffix)
	if least, most := slices.Min(figures), slices.Max(figures); least < most {
		text += fmt.Sprintf(" (%.*f to %.*f)", u.decimals, least, u.decimals, most)
	}
	if first > 0 {
		text += fmt.Sprintf(", %.3f×", median(figures)/first)
	}
	return text
}

func median(figures []float64) float64 { return slices.Sorted(slices.Values(figures))[len(figures)/2] }
