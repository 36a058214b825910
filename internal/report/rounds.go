package report

import (
	"cmp"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// isDisputed leaves out a wrong posted proof, of which the contract has no verdict to dispute.
func isDisputed(r anchor.Record) bool {
	return r.Recheck == anchor.Differs && (!r.IsPosted() || r.Outcome != anchor.Failed)
}

// believed takes back a pass whose proof does not bear it out, so that it ends no gap and no loss.
func believed(r anchor.Record) anchor.Record {
	if r.Outcome == anchor.Passed && isDisputed(r) {
		r.Outcome = anchor.Void
	}
	return r
}

func kindOfRound(r anchor.Record) Kind {
	byWord := r.VerifiedBy == "attested"
	switch {
	case isDisputed(r):
		return Disputed
	case r.Outcome == anchor.Open:
		return Open
	case r.Outcome == anchor.Void:
		return Void
	case r.Outcome == anchor.Missed:
		return either(byWord, MissedByWord, Missed)
	case r.Outcome != anchor.Passed && r.IsPosted():
		return WrongPosted
	case r.Outcome != anchor.Passed:
		return either(byWord, FailedByWord, Failed)
	case !r.Qualifies():
		return either(r.Scoped, Scoped, Weak)
	}
	return either(byWord, Attested, Proved)
}

// decidedAt is when a round came by its outcome, which for a lapsed one is not when that was recorded.
func decidedAt(r anchor.Record) time.Time {
	switch r.Outcome {
	case anchor.Missed:
		return health.MissedAt(r)
	case anchor.Open, anchor.Void:
		return anchor.Round{Attested: r.VerifiedBy == "attested", Deadline: r.Deadline, Opened: anchor.Stamp{Time: r.Time}}.Expiry()
	}
	return r.EndTime
}

func (g *gatherer) addRound(r anchor.Record, terms anchor.Terms) {
	e := Event{Kind: kindOfRound(r), From: r.Time, To: decidedAt(r), Record: r}
	if (e.Kind == Proved || e.Kind == Attested) && !g.isCurrent(r) {
		e.Kind = FormerPass
	}
	if r.Recheck != "" {
		g.Rechecked++
	}
	if e.Kind == Disputed {
		g.Disputed = append(g.Disputed, r.Round)
	}
	// A pass counts where it opened. Any other round also counts where it ended, so that two reports can't both leave it out.
	if g.Period.contains(r.Time) || believed(r).Outcome != anchor.Passed && g.Period.overlaps(e.From, e.To) {
		g.Rounds = append(g.Rounds, e)
		g.noteSamples(e)
	}
	switch e.Kind {
	case Proved, Attested:
		g.addPass(e, terms)
	case FormerPass:
	case Weak, Scoped:
		g.noteRecord(e.Kind, r)
	default:
		g.note(e)
	}
	switch {
	case r.Outcome == anchor.Failed:
		g.losses.fail(r)
	case r.Outcome == anchor.Missed && !g.left.IsZero() && !g.log.IsClaim(r):
		g.misses = append(g.misses, miss{round: r})
	case !g.isCurrent(r): // Its bad news counts, but it vouches only for a state that the vault has left.
	case r.Outcome == anchor.Open && r.Qualifies():
		if g.passes.await(r.Time); r.VerifiedBy != "attested" {
			g.proofs.await(r.Time)
		}
	case g.log.Proof.Round == r.Round:
		if l, ended := g.losses.prove(r); ended {
			g.note(Event{Kind: either(l.dropped, NotMended, Mended), From: r.EndTime, Record: r})
		}
	case r.Outcome == anchor.Passed && g.log.IsClaim(r) && g.losses.standing() != nil:
		g.noteRecord(Claimed, r)
	}
}

// addPass takes a qualifying pass on the vault's contract of the time.
func (g *gatherer) addPass(e Event, terms anchor.Terms) {
	g.passes.begin(e.From, terms)
	if e.Kind == Proved {
		g.proofs.begin(e.From, terms)
	} else {
		g.proofs.attest(e.From)
	}
	g.misses.pass(e.Record)
	if !e.From.After(g.Period.Until) {
		g.sizes.passed = len(g.sizes.updates)
	}
}

func (g *gatherer) noteSamples(e Event) {
	r, kept := e.Record, g.Sampled
	if r.Full || !g.isCurrent(r) || e.Kind != Proved && e.Kind != Attested && e.Kind != Weak {
		return
	}
	// A round may be certain to notice the quoted loss, and still leave blocks out.
	weaker := cmp.Or(cmp.Compare(health.Detection(r.Samples, r.Blocks), health.Detection(kept.Samples, kept.Blocks)),
		cmp.Compare(sampledShare(r), sampledShare(kept))) <= 0
	if kept.Round == 0 || either(r.Qualifies() == kept.Qualifies(), weaker, r.Qualifies()) {
		g.Sampled = r
	}
}

func sampledShare(r anchor.Record) float64 { return min(1, shareOf(uint64(r.Samples), r.Blocks)) }

// loss runs from a failure until every block has been proved. Unlike a health.Log it follows a vault to another
// contract, so that moving ends none.
type loss struct {
	first             anchor.Record
	lastFailed, ended time.Time
	dropped           bool
}

func (l loss) standsAt(t time.Time) bool {
	return !l.first.EndTime.After(t) && (l.ended.IsZero() || l.ended.After(t))
}

type losses []loss

func (all losses) standing() *loss {
	if n := len(all); n > 0 && all[n-1].ended.IsZero() {
		return &all[n-1]
	}
	return nil
}

func (all *losses) fail(r anchor.Record) {
	if all.standing() == nil {
		*all = append(*all, loss{first: r})
	}
	l := all.standing()
	if l.lastFailed = later(l.lastFailed, r.EndTime); r.EndTime.Before(l.first.EndTime) {
		l.first = r
	}
}

func (all losses) drop(at time.Time) {
	if l := all.standing(); l != nil && !at.Before(l.first.Time) {
		l.dropped = true
	}
}

// prove takes a round that proved every block, and returns the loss that it ends.
func (all losses) prove(r anchor.Record) (_ loss, ended bool) {
	l := all.standing()
	if l == nil || l.lastFailed.After(cmp.Or(r.CheckedSince, r.Time)) {
		return loss{}, false
	}
	l.ended = r.EndTime
	return *l, true
}

func (g *gatherer) addLosses() {
	for _, l := range g.losses {
		from, to := l.first.EndTime, cmp.Or(l.ended, g.now)
		if !g.Period.overlaps(from, to) {
			continue
		}
		g.Losses = append(g.Losses, Period{from, earlier(to, g.Period.Until)})
		if from.Before(g.Period.Since) {
			g.note(Event{Kind: EarlierLoss, From: from, To: earlier(to, g.Period.Until), Lasts: l.standsAt(g.Period.Until), Record: l.first})
		}
	}
}
