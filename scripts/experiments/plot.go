package main

import (
	"fmt"
	"strings"

	"github.com/holdfast-audit/holdfast/audit"
)

// The plot's frame, in pixels, and the loss at its right edge.
const (
	plotLeft, plotRight = 70, 620
	plotTop, plotBottom = 50, 340
	plotLoss            = 0.05
)

var plotColours = []string{"#d55e00", "#009e73", "#0072b2"}

func plotX(loss float64) float64 { return plotLeft + (plotRight-plotLeft)*loss/plotLoss }
func plotY(rate float64) float64 { return plotBottom - (plotBottom-plotTop)*rate }

// plot draws the measured rates, by sample count and loss rate, over the formula's curves.
func plot(rates [][]float64, rounds int) string {
	var svg strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&svg, format+"\n", args...) }
	line(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 650 400" font-family="sans-serif" font-size="13" text-anchor="middle">`)
	line(`<title>Detection rate against loss rate</title>`)
	line(`<rect width="650" height="400" fill="white"/>`)
	line(`<text x="345" y="26">Lines: 1 − (1 − a)^c. Dots: %d rounds on %d blocks.</text>`, rounds, detectionBlocks)
	line(`<text x="345" y="385">share of blocks lost, a</text>`)
	line(`<text transform="translate(20 195) rotate(-90)">rounds that catch it</text>`)
	for tick := range 6 {
		x, y := plotX(plotLoss*float64(tick)/5), plotY(float64(tick)/5)
		line(`<path d="M%.0f %dV%dM%d %.0fH%d" stroke="#ddd"/>`, x, plotTop, plotBottom, plotLeft, y, plotRight)
		line(`<text x="%.0f" y="%d">%d%%</text>`, x, plotBottom+20, tick)
		line(`<text x="%d" y="%.0f" text-anchor="end">%d%%</text>`, plotLeft-8, y+4, 20*tick)
	}
	for s, samples := range sampleCounts {
		var curve []string
		for step := range 201 {
			loss := plotLoss * float64(step) / 200
			curve = append(curve, fmt.Sprintf("%.1f,%.1f", plotX(loss), plotY(audit.Detection(samples, detectionBlocks, loss))))
		}
		line(`<polyline points="%s" fill="none" stroke="%s" stroke-width="2"/>`, strings.Join(curve, " "), plotColours[s])
		for i, loss := range lossRates {
			line(`<circle cx="%.1f" cy="%.1f" r="4" fill="%s"/>`, plotX(loss), plotY(rates[s][i]), plotColours[s])
		}
		line(`<text x="%d" y="%d" text-anchor="end" fill="%s">c = %d samples</text>`, plotRight-8, plotBottom-8-18*s, plotColours[s], samples)
	}
	line(`</svg>`)
	return svg.String()
}
