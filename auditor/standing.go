package auditor

import (
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
)

// lateness is how long after its deadline a scheduled round may take to show before it is overdue.
const lateness = time.Minute

// standing is what a vault's rounds add up to.
type standing struct {
	state dashboard.State
	// basis is the round that the state rests on.
	basis anchor.Record
	// unmended is a failed round that neither a repair nor a round over every block has followed.
	// Samples can miss a small loss, so later passes don't show that it is gone.
	unmended uint32
}

func (h history) standing() standing {
	s := standing{state: dashboard.Unaudited}
	for _, r := range h.verdicts {
		switch bad := s.state == dashboard.Failed || s.state == dashboard.Missed; {
		case r.Outcome == anchor.Failed:
			s = standing{dashboard.Failed, r, r.Round}
		case r.Outcome == anchor.Missed && s.state != dashboard.Failed: // Silence does not outweigh a proven loss.
			s.state, s.basis = dashboard.Missed, r
		case r.Outcome == anchor.Passed && !r.Scoped:
			s.state, s.basis = dashboard.Passed, r
		case r.Outcome == anchor.Passed && bad: // A part can't vouch for the whole.
			s.state, s.basis = dashboard.Recovering, r
		}
		if r.Outcome == anchor.Passed && (r.Scoped || uint64(r.Samples) == r.Blocks) {
			s.unmended = 0
		}
	}
	return s
}

// state is the one word for a vault, the worst news first.
func (a *Auditor) state(v *watched, now time.Time) dashboard.State {
	rounds := v.standing.state
	switch {
	case !v.known():
		return dashboard.Unknown
	case v.closed(now):
		return dashboard.Closed
	case v.chain.Blocks == 0:
		return dashboard.Empty
	case rounds == dashboard.Failed:
		return rounds
	case v.departure != nil:
		return dashboard.Departed
	case rounds == dashboard.Missed:
		return rounds
	case a.overdue(v, now):
		return dashboard.Overdue
	case v.unread:
		return dashboard.Unknown
	}
	return rounds
}

// overdue reports a vault that has gone without a round for longer than its terms or the schedule allow.
func (a *Auditor) overdue(v *watched, now time.Time) bool {
	if !v.known() || !v.auditable(now) {
		return false
	}
	last, terms := v.covered, v.chain.Terms
	if terms.MaxGap > 0 && len(v.chain.Open) == 0 && v.clock(now).Sub(last) > terms.MaxGap {
		return true
	}
	due := a.schedule.Next(last)
	if allowed := last.Add(terms.MinInterval); allowed.After(due) {
		due = allowed
	}
	return now.After(due.Add(terms.Window + lateness))
}
