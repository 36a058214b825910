package auditor

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

// checkers is how many vaults are proved in full at a time; a provider reads all of each.
const checkers = 2

// startChecking has the provider prove every block if that is due. The schedule's rounds go on meanwhile.
func (a *Auditor) startChecking(ctx context.Context, v *watched, now time.Time) {
	if !v.fullDue.IsZero() && !now.Before(v.fullDue) {
		// A firing that finds a check under way is served by it.
		v.fullDue, v.checking.wanted = a.fullSchedule.Next(now), v.checking.wanted || !v.checking.running && v.checked == nil
	}
	if v.checkOwed && v.history.log.Miss.Round == 0 && v.history.log.Pass.Round == v.chain.Rounds && !v.auditing.running {
		v.checkOwed, v.checking.wanted = false, !v.checking.running && v.checked == nil
	}
	if !v.auditable(now) || v.provider == nil || v.verifier == nil {
		v.checking.wanted, v.checked = false, nil
	}
	if v.checking.start(now) {
		a.launchFor(ctx, v, &v.checking, "check the vault in full", a.checkInFull)
	}
}

// checkInFull leaves the verdict for the vault's next round to record, which it makes due.
func (a *Auditor) checkInFull(ctx context.Context, v *watched) error {
	select {
	case a.checkSlots <- struct{}{}:
		defer func() { <-a.checkSlots }()
	case <-ctx.Done():
		return ctx.Err()
	}
	a.mu.Lock()
	target := v.target()
	a.mu.Unlock()
	v.log.Info().Msg("having every block proved")
	check, err := a.runner.NewFullCheck(ctx, target)
	if err == nil {
		err = check.Prove(ctx)
	}
	if errors.Is(err, anchor.ErrEmpty) || errors.Is(err, anchor.ErrClosed) {
		return nil
	} else if err == nil {
		a.change(func() {
			if v.checked, v.due = check, time.Now(); check.FoundDamage() {
				v.damageFound = v.clock(v.due)
			}
		})
	}
	return err
}

// recordCheck takes the place of a round.
func (a *Auditor) recordCheck(ctx context.Context, v *watched) {
	check := v.checked
	a.jobs.Go(func() {
		result := check.Record(ctx)
		if result.Err == nil {
			a.change(func() {
				v.checked, v.checkOwed = nil, !slices.Contains([]anchor.Outcome{anchor.Passed, anchor.Failed}, result.Record.Outcome)
			})
		}
		a.endRound(ctx, v, result)
		a.change(func() {
			// Once the chain shows the loss, its own times say when that has ended.
			if result.Record.Round != 0 && v.history.log.Loss.Round == result.Record.Round {
				v.damageFound = time.Time{}
			}
		})
	})
}

// scheduleCheck sets a vault's first full check by the last one on chain, so downtime is made up.
func (a *Auditor) scheduleCheck(v *watched) {
	if a.fullSchedule == nil {
		return
	}
	since := time.Now()
	if log := v.history.log; log.Check.Round != 0 {
		since = log.Check.Time
	} else if !log.Start.IsZero() {
		since = log.Start
	}
	if v.fullDue = a.fullSchedule.Next(since); !v.fullDue.After(v.clock(time.Now())) {
		v.fullDue = time.Now()
	}
}

// mayHoldCheck reports whether a full check as old as the record would still be the schedule's last.
func (a *Auditor) mayHoldCheck(r anchor.Record) bool {
	return a.fullSchedule != nil && a.fullSchedule.Next(r.Time).After(time.Now())
}
