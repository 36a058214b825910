package auditor

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/rounds"
)

// startRounds opens the vaults' rounds together. Each vault is free again as soon as its own ends.
func (a *Auditor) startRounds(ctx context.Context, vaults []*watched) {
	requests := make([]rounds.Request, len(vaults))
	for i, v := range vaults {
		requests[i] = rounds.Request{Target: v.target(), Samples: a.audits.SamplesOf(v.chain), Spot: a.config.Spot}
	}
	a.jobs.Go(func() {
		a.runner.RunAll(ctx, requests, func(i int, result rounds.Result) {
			a.jobs.Go(func() { a.endRound(ctx, vaults[i], result) })
		})
	})
}

func (a *Auditor) endRound(ctx context.Context, v *watched, result rounds.Result) {
	err := result.Err
	switch {
	case errors.Is(err, anchor.ErrEmpty), errors.Is(err, anchor.ErrClosed):
		err = nil
	case err == nil:
		a.report(v, result)
	case ctx.Err() == nil:
		v.log.Error().Err(err).Msg("cannot audit the vault; will try again")
	}
	_ = a.read(ctx, v) // A failure marks the vault as unread, which holds back its next round.
	a.change(func() {
		v.auditing.finish(err)
		// Even an opening that seemed to fail may have been mined.
		if v.orphans = v.orphans || err != nil; err != nil && (result.Record.Round == 0 || v.checked != nil || errors.Is(err, anchor.ErrReorged)) {
			v.due = time.Now()
		}
	})
}

// awaitOpen waits for the rounds that were open when the vault was read, so that the next one
// overlaps none. It takes up those that this account left before a restart or an outage.
func (a *Auditor) awaitOpen(ctx context.Context, v *watched) error {
	a.mu.Lock()
	target, orphans := v.target(), v.orphans
	a.mu.Unlock()
	open, err := a.config.Chain.OpenRounds(ctx, v.id)
	if err != nil {
		return err
	}
	for _, round := range open {
		if orphans && round.Opener == a.config.Chain.Address() {
			result := a.runner.Resume(ctx, target, round)
			if err = result.Err; err == nil {
				a.report(v, result)
			}
		} else {
			_, err = a.config.Chain.Wait(ctx, round)
		}
		if err != nil {
			break
		}
	}
	return cmp.Or(err, a.read(ctx, v))
}

// report tells of a round once: to OnRecord, or else in the log. Only the log has the cause of an attested outcome.
func (a *Auditor) report(v *watched, result rounds.Result) {
	record, event := result.Record, v.log.Info()
	if a.config.OnRecord != nil {
		if a.config.OnRecord(record); result.Cause != nil {
			v.log.Error().Uint32("round", record.Round).Msg(result.Cause.Error())
		}
		return
	}
	if verdict := result.Verdict(); verdict != nil {
		event = v.log.Error().Err(verdict)
	}
	event.Uint32("round", record.Round).Str("outcome", string(record.Outcome)).Str("verified_by", record.VerifiedBy).
		Uint32("samples", record.Samples).Uint64("gas", record.Gas).Msg("round " + string(record.Outcome))
}
