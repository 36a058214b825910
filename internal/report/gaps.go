package report

import (
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// wait is a time without a qualifying pass. It begins with one, or with the vault's first data.
type wait struct {
	from    time.Time
	allowed time.Duration
}

// coverage has a vault's waits, across its contracts. Each ends where the next begins.
type coverage struct {
	waits []wait
	// awaited is when the first qualifying round of the last wait opened that may still pass.
	awaited time.Time
}

func (c *coverage) begin(at time.Time, terms anchor.Terms) {
	c.waits, c.awaited = append(c.waits, wait{at, health.AllowedGap(terms)}), time.Time{}
}

func (c *coverage) await(opened time.Time) {
	if c.awaited.IsZero() {
		c.awaited = opened
	}
}

func (g *gatherer) addGaps() {
	waits := g.coverage.waits
	for i, w := range waits {
		due := w.from.Add(w.allowed)
		e := Event{Kind: Gap, From: w.from, To: g.now, Lasts: true}
		switch awaited := g.coverage.awaited; {
		case i+1 < len(waits):
			e.To, e.Lasts = waits[i+1].from, false
		case health.IsClosed(g.Vault, g.now):
			e.To, e.Lasts = g.Vault.ClosesAt, false
		case !awaited.IsZero() && !awaited.After(due):
			e.To = awaited // A round that was opened in time is not late while its window lasts.
		}
		if g.Period.overlaps(e.From, e.To) {
			g.LongestWait = max(g.LongestWait, earlier(e.To, g.Period.Until).Sub(e.From))
		}
		switch {
		case !e.To.After(due):
		case !g.Period.Until.After(due):
			g.Later = append(g.Later, e) // It was no gap yet when the period ended.
		case e.To.After(g.Period.Until):
			e.To, e.Lasts = g.Period.Until, true
			fallthrough
		default:
			g.note(e)
		}
	}
}
