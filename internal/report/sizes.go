package report

import (
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

// sizes has the updates that gave a vault its size, oldest first and across its contracts.
type sizes struct {
	updates []anchor.Record
	// passed counts those that came before the last qualifying pass up to the period's end.
	passed int
}

// blocks is the newest size.
func (s sizes) blocks() uint64 {
	if len(s.updates) == 0 {
		return 0
	}
	return s.updates[len(s.updates)-1].Blocks
}

// countUntil counts the updates that were made by a time.
func (s sizes) countUntil(t time.Time) int {
	if i := slices.IndexFunc(s.updates, func(r anchor.Record) bool { return r.Time.After(t) }); i >= 0 {
		return i
	}
	return len(s.updates)
}

// isSpike reports a size that lasted under a day, after which at least half of the rise was freed. That is a backup
// and the prune of what it replaced, and no size that the vault had.
func (s sizes) isSpike(i int) bool {
	if i == 0 || i+1 == len(s.updates) {
		return false
	}
	before, r, next := s.updates[i-1], s.updates[i], s.updates[i+1]
	return r.Blocks > before.Blocks && 2*next.Blocks <= before.Blocks+r.Blocks && next.Time.Sub(r.Time) < 24*time.Hour
}

// deepestFall finds where the vault was furthest below its peak in a period, if that is by more than half.
// Data that comes later does not make up for it.
func (s sizes) deepestFall(p Period) (fall Event, found bool) {
	var peak anchor.Record
	for i, end := max(0, s.countUntil(p.Since.Add(-time.Second))-1), s.countUntil(p.Until); i < end; i++ {
		r := s.updates[i]
		if r.Blocks >= peak.Blocks && !s.isSpike(i) {
			peak = r
		}
		if 2*r.Blocks < peak.Blocks && shareOf(peak.Blocks-r.Blocks, peak.Blocks) > fall.Share {
			fall = Event{Kind: Shrunk, From: later(peak.Time, p.Since), To: r.Time, Share: shareOf(peak.Blocks-r.Blocks, peak.Blocks)}
		}
	}
	return fall, fall.Kind == Shrunk
}

func shareOf(part, whole uint64) float64 { return float64(part) / float64(whole) }

func (g *gatherer) addShrinking() {
	if fall, found := g.sizes.deepestFall(g.Period); found && !g.Has(LargeRemoval) {
		g.note(fall)
	}
	if fall, found := g.sizes.deepestFall(Period{g.Period.Until.Add(time.Second), g.now}); found && countOf(g.Later, []Kind{LargeRemoval}) == 0 {
		g.note(fall)
	}
}

// addUnaudited sums each update's growth since the last pass, since what a prune frees is old data as a rule.
func (g *gatherer) addUnaudited() {
	if g.sizes.passed == 0 {
		return // NoPass says it all.
	}
	var from time.Time
	for i, end := g.sizes.passed, g.sizes.countUntil(g.Period.Until); i < end; i++ {
		before, r := g.sizes.updates[i-1], g.sizes.updates[i]
		if g.Unaudited == 0 {
			from = r.Time
		}
		g.Unaudited = min(r.Blocks, g.Unaudited+r.Blocks-min(r.Blocks, before.Blocks))
	}
	if 2*g.Unaudited > g.Last.Blocks {
		g.note(Event{Kind: MostlyUnaudited, From: from, To: g.Period.Until})
	}
}
