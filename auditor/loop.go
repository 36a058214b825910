package auditor

import (
	"context"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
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
	if next := a.schedule.Next(now); fired || next.Before(a.nextAudit) { // The clock may have been set back.
		a.nextAudit = next
	}
	var batch []*watched
	for _, v := range a.vaults {
		if fired {
			// However many firings find the vault busy or the chain away, one round is owed.
			v.due, v.fired = now, true
		}
		a.alertState(v, now)
		a.startReading(ctx, v, now)
		if !v.known() || v.unread {
			continue
		}
		if a.journal != nil && v.provider != nil && !v.closed(now) && v.monitoring.start(now) {
			a.launch(ctx, v, &v.monitoring, "journal the vault", a.monitor)
		}
		if v.auditing.free(now) && a.startAuditing(ctx, v, now) {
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
		a.launch(ctx, v, &v.auditing, "follow an open round", a.awaitOpen)
	case !v.auditable(now):
		if owed {
			v.due = time.Time{}
			v.log.Info().Msg("no round: the vault is empty or closed")
		}
	// A repair goes first, or a dense schedule would starve it; but not while an outage keeps it from ending.
	case a.wantsRepair(v) && (!ready || v.auditing.failures == 0):
		if !a.monitorPending(v) {
			v.mayRepair = false
			a.launch(ctx, v, &v.auditing, "repair the vault", a.repair)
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
		a.launch(ctx, v, &v.reading, "read the vault", a.read)
	}
}

// launch runs a job as one of a vault's tasks.
func (a *Auditor) launch(ctx context.Context, v *watched, t *task, what string, job func(context.Context, *watched) error) {
	t.running = true
	a.jobs.Go(func() {
		err := job(ctx, v)
		if err != nil && ctx.Err() == nil {
			v.log.Error().Err(err).Msgf("cannot %s; will try again", what)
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

// putOnSchedule skips the firings that come while a put runs.
func (a *Auditor) putOnSchedule(ctx context.Context) {
	for next := a.putSchedule.Next(time.Now()); ; {
		select {
		case <-ctx.Done():
			return
		case <-time.After(min(tick, time.Until(next))):
		}
		if time.Now().Before(next) {
			continue
		}
		a.ownerTurn.Lock()
		err := a.config.Put(ctx)
		a.ownerTurn.Unlock()
		if ctx.Err() != nil {
			return
		}
		a.notePut(err)
		next = a.putSchedule.Next(time.Now())
	}
}

func (a *Auditor) notePut(err error) {
	result := "stored"
	switch {
	case errors.Is(err, fault.ErrPartial):
		result = "partial"
		a.config.Log.Warn().Err(err).Msg("the scheduled put left out some files")
	case err != nil:
		result = "failed"
		a.config.Log.Error().Err(err).Msg("the scheduled put failed")
	}
	a.metrics.puts.WithLabelValues(result).Inc()
	a.change(func() {
		if result == "failed" && !a.putFailing {
			a.raise(alert{Event: eventPutFailed, Text: "A scheduled put failed, so recent changes are not stored. The auditor's log has the cause."}, time.Now().Unix())
		}
		a.putFailing = result == "failed"
	})
}
