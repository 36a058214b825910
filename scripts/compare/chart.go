package main

import (
	"bytes"
	"fmt"
	"html"
	"slices"
)

// drawChart gives each time that both programs have a pair of bars, scaled to the longer.
func drawChart(rows []*row, first, second *program) []byte {
	rows = slices.DeleteFunc(rows, func(r *row) bool { return r.unit != seconds || r.figures[first] == nil || r.figures[second] == nil })
	const width, left, longest, rowHeight, top = 760, 250, 380, 48, 44
	var svg bytes.Buffer
	put := func(format string, args ...any) { _, _ = fmt.Fprintf(&svg, format+"\n", args...) }
	height := top + rowHeight*len(rows) + 6
	put(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" font-size="13" fill="#1f2933">`, width, height)
	put(`<rect width="%d" height="%d" fill="#fff"/>`, width, height)
	put(`<text x="12" y="24" font-weight="bold">Median time; shorter is better</text>`)
	tools := []struct{ name, colour string }{{html.EscapeString(first.name), "#9aa5b1"}, {html.EscapeString(second.name), "#1b6ca8"}}
	for i, tool := range tools {
		put(`<rect x="%d" y="13" width="12" height="12" fill="%s"/><text x="%d" y="24">%s</text>`, left+130*i, tool.colour, left+130*i+18, tool.name)
	}
	for i, r := range rows {
		y := top + rowHeight*i
		put(`<text x="%d" y="%d" text-anchor="end">%s</text>`, left-10, y+21, html.EscapeString(r.measure))
		times := []float64{median(r.figures[first]), median(r.figures[second])}
		labels := []string{"", fmt.Sprintf(" (%.2f×)", times[1]/times[0])}
		for j, tool := range tools {
			length := longest * times[j] / max(times[0], times[1])
			put(`<rect x="%d" y="%d" width="%.1f" height="16" fill="%s"/><text x="%.1f" y="%d">%.2f s%s</text>`,
				left, y+18*j, length, tool.colour, left+length+6, y+18*j+13, times[j], labels[j])
		}
	}
	put(`</svg>`)
	return svg.Bytes()
}
