package auditor

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

// readDeal adds the vault's newest deal to a history. One that can't be read must not stop the audits or the
// judging, so the last reading stays, and the log is marked.
func (v *reader) readDeal(ctx context.Context, h history, vault anchor.Vault, last anchor.Deal) (history, error) {
	if !h.log.HasDeal() {
		return h, nil
	}
	deal, err := v.chain.Escrow().DealOf(ctx, vault.Status)
	if isOutage(err) || ctx.Err() != nil {
		return h, cmp.Or(err, ctx.Err())
	} else if err != nil {
		v.log.Error().Err(err).Msg("cannot read the vault's deal; will try again")
		deal = last
	}
	h.past.Deal, h.past.DealUnread = deal, err != nil
	h.fold()
	return h, nil
}

// dealHasMoved reports whether, by a time of the chain, a period has ended or a deal's round has run out since
// the last read. Neither makes an event.
func (v *reader) dealHasMoved(at time.Time) bool {
	log := &v.history.log
	if next := log.Deal.NextChange(); !log.DealUnread && !next.IsZero() && !at.Before(next) {
		return true
	}
	return slices.ContainsFunc(v.onChain.Open, func(r anchor.RoundStatus) bool { return at.After(r.Expiry) && v.isPaid(r) })
}

func (v *reader) isPaid(round anchor.RoundStatus) bool {
	return slices.ContainsFunc(v.history.records, func(r anchor.Record) bool { return r.Paid && r.Round == round.Number })
}

// hasOpenRounds leaves out a deal's, or a provider could hold off every audit by always keeping one open.
func (v *reader) hasOpenRounds() bool {
	return slices.ContainsFunc(v.onChain.Open, func(r anchor.RoundStatus) bool { return !v.isPaid(r) })
}
