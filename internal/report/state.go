package report

import (
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// moneyCodes are the reasons that go by a deal's balances, which the chain shows only as they are now.
var moneyCodes = []health.Code{health.CodeDealDepositLow, health.CodeDealStakeLow, health.CodeDealNearlyFull}

func (g *gatherer) addStates(reading Reading) {
	present := reading.present()
	log := health.NewLog(present.Vault.Terms, stranger)
	for _, r := range present.Records {
		log.Add(believed(r))
	}
	if n := len(present.Deals); n > 0 {
		log.Deal = present.Deals[n-1]
	}
	g.Now = health.Assess(present.Vault, log, g.now)
	if !reading.Dev {
		g.Now = health.AssessByClock(present.Vault, log, reading.Clock)
	}
	g.Now, g.Stalled = g.withDoubts(g.Now, g.now), g.Now.Has(health.CodeChainUnreachable)
	if g.AtEnd = g.Now; g.Period.Until.Before(reading.end()) {
		g.AtEnd = g.withDoubts(reading.stateAt(g.Period.Until), g.Period.Until)
	}
	if before := g.Period.Since.Add(-time.Second); g.withDoubts(reading.stateAt(before), before).Has(health.CodeMissed) {
		g.note(Event{Kind: EarlierMiss, From: g.Period.Since})
	}
}

// withDoubts adds what one contract's log can't know. That makes a state worse, and never better.
func (g *gatherer) withDoubts(state health.Report, at time.Time) health.Report {
	if i := slices.IndexFunc(g.losses, func(l loss) bool { return l.standsAt(at) }); i >= 0 && !state.Has(health.CodeFailed) {
		state.Basis = g.losses[i].first
		state = state.With(health.Reasonf(health.CodeFailed, int64(state.Basis.Round),
			"Round %d failed on a contract that the vault has left, and no round since has proved every block.", state.Basis.Round).AtBest(health.Failed))
	}
	if i := slices.IndexFunc(g.misses, func(m miss) bool { return m.standsAt(at) }); i >= 0 && !state.Has(health.CodeMissed) {
		round := g.misses[i].round.Round
		state = state.With(health.Reasonf(health.CodeMissed, int64(round),
			"Round %d was missed on a contract that the vault has left, and no qualifying round has passed since.", round).AtBest(health.Missed))
	}
	if len(g.Disputed) > 0 {
		state = state.With(health.Reasonf(health.CodeUnreadable, 0, "Some proofs do not give the outcome that is recorded for them.").AtBest(health.Unknown))
	}
	if len(g.Foreign) > 0 {
		state = state.With(health.Reasonf(health.CodeUnreadable, 0, "The record was kept by an unknown program.").AtBest(health.Unknown))
	}
	if g.Incomplete {
		state = state.With(health.Reasonf(health.CodeUnreadable, 0, "The records from before the vault moved can't be read, and may hold a failure.").AtBest(health.Unknown))
	}
	return state
}

// stateAt is what a reader would have been told at an earlier time.
func (r Reading) stateAt(t time.Time) health.Report {
	index := 0
	for index < len(r.Contracts)-1 && !r.leftAt(index).After(t) {
		index++
	}
	c := r.Contracts[index]
	v, log := anchor.Vault{Terms: c.Vault.Terms}, health.NewLog(c.Vault.Terms, stranger)
	for _, record := range c.Records {
		if record.Time.After(t) {
			break
		}
		switch log.Add(asKnownAt(t, believed(record))); record.Type {
		case anchor.RecordUpdate:
			v.Blocks = record.Blocks
		case anchor.RecordClose:
			v.ClosesAt = record.ClosesAt
		}
	}
	for _, deal := range slices.Backward(c.Deals) {
		if !deal.Start.IsZero() && !deal.Start.After(t) {
			log.Deal = bookOf(deal, c.Records).at(t)
			break
		}
	}
	state := health.Assess(v, log, t)
	state.Reasons = slices.DeleteFunc(state.Reasons, func(reason health.Reason) bool { return slices.Contains(moneyCodes, reason.Code) })
	return state
}

// asKnownAt shows a round as open if it had no outcome yet.
func asKnownAt(t time.Time, r anchor.Record) anchor.Record {
	if r.Type == anchor.RecordAudit && decidedAt(r).After(t) {
		r.Outcome, r.Full = anchor.Open, false
	}
	return r
}
