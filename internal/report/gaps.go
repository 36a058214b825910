package report

import (
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// wait is a time without a qualifying pass, or without a proved one. It begins with one, or with the vault's first data.
type wait struct {
	from, due time.Time
	// attested is the first attested pass in a wait for a proof.
	attested time.Time
}

// coverage has a vault's waits, across its contracts. Each ends where the next begins.
type coverage struct {
	waits []wait
	// awaited is when the first qualifying round of the last wait opened that may still pass.
	awaited time.Time
}

func (c *coverage) begin(at time.Time, terms anchor.Terms) {
	c.waits, c.awaited = append(c.waits, wait{from: at, due: at.Add(health.AllowedGap(terms))}), time.Time{}
}

func (c *coverage) await(opened time.Time) {
	if c.awaited.IsZero() {
		c.awaited = opened
	}
}

// attest notes a pass that does not end the last wait.
func (c *coverage) attest(at time.Time) {
	if n := len(c.waits); n > 0 && c.waits[n-1].attested.IsZero() {
		c.waits[n-1].attested = at
	}
}

// spanOf is the wait at an index, as an event of a kind.
func (g *gatherer) spanOf(kind Kind, c coverage, i int) Event {
	e := Event{Kind: kind, From: c.waits[i].from, To: g.now, Lasts: true}
	switch {
	case i+1 < len(c.waits):
		e.To, e.Lasts = c.waits[i+1].from, false
	case health.IsClosed(g.Vault, g.now):
		e.To, e.Lasts = g.Vault.ClosesAt, false
	case !c.awaited.IsZero() && !c.awaited.After(c.waits[i].due):
		e.To = c.awaited // A round that was opened in time is not late while its window lasts.
	}
	return e
}

func (g *gatherer) addGaps() {
	for i, w := range g.passes.waits {
		e := g.spanOf(Gap, g.passes, i)
		if g.Period.overlaps(e.From, e.To) {
			g.LongestWait = max(g.LongestWait, earlier(e.To, g.Period.Until).Sub(e.From))
		}
		g.noteIfLate(e, w.due)
	}
}

// addProofGaps leaves out a wait without any pass, which is a Gap.
func (g *gatherer) addProofGaps() {
	for i, w := range g.proofs.waits {
		if !w.attested.IsZero() {
			g.noteIfLate(g.spanOf(ProofGap, g.proofs, i), later(w.due, w.attested.Add(-time.Second)))
		}
	}
}

func (g *gatherer) noteIfLate(e Event, due time.Time) {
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
