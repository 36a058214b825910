package report

import (
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// miss runs from a missed round until a qualifying pass. The log of the next contract knows nothing of it.
type miss struct {
	round anchor.Record
	ended time.Time
}

func (m miss) standsAt(t time.Time) bool {
	return !health.MissedAt(m.round).After(t) && (m.ended.IsZero() || m.ended.After(t))
}

// misses has those on the contracts that a vault has left, so that moving ends none.
type misses []miss

// pass ends the misses that a qualifying pass follows, by the rule of a health.Log.
func (all misses) pass(r anchor.Record) {
	for i, m := range all {
		if m.ended.IsZero() && !r.Time.Before(m.round.Time) && !r.EndTime.Before(health.MissedAt(m.round)) {
			all[i].ended = r.EndTime
		}
	}
}
