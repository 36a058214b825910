package auditor

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
)

const (
	// The wall clock is read this often, since a timer stands still while the machine sleeps.
	tick = time.Second
	// rereadAfter bounds the harm of an event that the node failed to report.
	rereadAfter = 10 * time.Minute
	// patientWait is the most of a least interval that is spent in the round's own job.
	patientWait = 30 * time.Second
)

// loop starts whatever is due until ctx ends. The jobs run under work.
func (a *Auditor) loop(ctx, work context.Context) {
	for ctx.Err() == nil {
		next := a.step(work, time.Now())
		select {
		case <-ctx.Done():
		case <-a.wakeups:
		case <-time.After(min(tick, time.Until(next))):
		}
	}
}

func (a *Auditor) wake() {
	select {
	case a.wakeups <- struct{}{}:
	default:
	}
}

// change applies a change to guarded fields, and has the loop act on it.
func (a *Auditor) change(apply func()) {
	a.mu.Lock()
	defer a.mu.Unlock()
	apply()
	a.wake()
}

// step never blocks, so no vault holds up another. It returns the schedule's next firing.
func (a *Auditor) step(ctx context.Context, now time.Time) time.Time {
	a.mu.Lock()
	defer a.mu.Unlock()
	fired := !now.Before(a.nextAudit)
	if next := a.audits.Schedule.Next(now); fired || next.Before(a.nextAudit) { // The clock may have been set back.
		a.nextAudit = next
	}
	// What only time changes is looked at once a tick, however many events wake the loop.
	ticked := now.Sub(a.alertedAt).Abs() >= tick/2
	if ticked {
		a.alertedAt = now
		a.alertShared(now)
	}
	a.startInspecting(ctx, now)
	var batch []*watched
	for _, v := range a.vaults {
		if fired {
			// However many firings find the vault busy or the chain away, one round is owed.
			v.due, v.fired = now, true
		}
		if ticked && v.known() {
			a.alertState(v, now)
		}
		a.startReading(ctx, v, now)
		if !v.known() || v.unread {
			continue
		}
		if a.journal != nil && v.provider != nil && !v.closed(now) && v.monitoring.start(now) {
			a.launchFor(ctx, v, &v.monitoring, "journal the vault", a.monitor)
		}
		a.startChecking(ctx, v, now)
		if !v.auditing.free(now) || !a.startAuditing(ctx, v, now) {
			continue
		}
		if v.checked != nil {
			a.recordCheck(ctx, v)
		} else {
			batch = append(batch, v)
		}
	}
	if len(batch) > 0 {
		a.startRounds(ctx, batch)
	}
	return a.nextAudit
}

// startAuditing gives a free vault its next job. It reports whether that is a round, which the caller opens.
func (a *Auditor) startAuditing(ctx context.Context, v *watched, now time.Time) bool {
	owed := !v.due.IsZero() && !now.Before(v.due)
	ready := owed && v.chain.LastOpened.Add(v.chain.Terms.MinInterval).Sub(v.clock(now)) <= patientWait
	switch {
	case len(v.chain.Open) > 0:
		a.launchFor(ctx, v, &v.auditing, "follow an open round", a.awaitOpen)
	case !v.auditable(now):
		if owed {
			v.due = time.Time{}
			v.log.Info().Msg("no round: the vault is empty or closed")
		}
	// A repair goes first, or a dense schedule would starve it; but not while an outage keeps it from ending.
	case a.wantsRepair(v) && (!ready || v.auditing.failures == 0):
		if !a.monitorPending(v) {
			v.mayRepair = false
			a.launchFor(ctx, v, &v.auditing, "repair the vault", a.repair)
		}
	case ready:
		v.auditing.running, v.due, v.mayRepair, v.fired = true, time.Time{}, v.mayRepair || v.fired, false
		return true
	}
	return false
}

func (a *Auditor) startReading(ctx context.Context, v *watched, now time.Time) {
	if !v.reading.running && (v.unread || now.Sub(v.readAt) > rereadAfter) {
		v.reading.wanted = true
	}
	if v.reading.start(now) {
		a.launchFor(ctx, v, &v.reading, "read the vault", a.read)
	}
}

// launchFor runs a job as one of a vault's tasks.
func (a *Auditor) launchFor(ctx context.Context, v *watched, t *task, what string, job func(context.Context, *watched) error) {
	a.launch(ctx, v.log, t, what, func(ctx context.Context) error { return job(ctx, v) })
}

func (a *Auditor) launch(ctx context.Context, log zerolog.Logger, t *task, what string, job func(context.Context) error) {
	t.running = true
	a.jobs.Go(func() {
		err := job(ctx)
		if err != nil && ctx.Err() == nil {
			log.Error().Err(err).Msgf("cannot %s; will try again", what)
		}
		a.change(func() { t.finish(err) })
	})
}

// follow has each vault read again when the chain has news of it after the given block.
func (a *Auditor) follow(ctx context.Context, ids []common.Hash, block uint64) {
	// It fails only when ctx ends.
	_ = a.config.Chain.Follow(ctx, block+1, ids, func(e anchor.Event) error {
		a.change(func() {
			if v := a.byID[e.Vault]; v != nil {
				v.reading.wanted = true
			}
			if !e.Reorg {
				return
			}
			a.config.Log.Warn().Uint64("from_block", e.Block).Msg("the chain was reorganised or rolled back; reading the vaults again")
			for _, v := range a.vaults {
				v.reload, v.reading.wanted = true, true
			}
		})
		return nil
	})
}
