package auditor

import (
	"context"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/rounds"
)

// loop starts whatever is due until ctx ends. The jobs run under work.
func (a *Auditor) loop(ctx, work context.Context) {
	for ctx.Err() == nil {
		next := a.step(work, time.Now())
		select {
		case <-ctx.Done():
		case <-a.env.wakeups:
		case <-time.After(min(tick, time.Until(next))):
		}
	}
}

// step never blocks, so no vault holds up another. It returns the schedule's next firing.
func (a *Auditor) step(ctx context.Context, now time.Time) time.Time {
	a.env.mu.Lock()
	defer a.env.mu.Unlock()
	fired := !now.Before(a.nextAudit)
	if next := a.audits.Schedule.Next(now); fired || next.Before(a.nextAudit) { // The clock may have been set back.
		a.nextAudit = next
	}
	// Reasons that arise as time passes are looked for once a tick, however many events wake the loop.
	ticked := now.Sub(a.alertedAt).Abs() >= tick/2
	if ticked {
		a.alertedAt = now
		a.raiseShared(now)
		a.tendOutbox(now)
	}
	if a.conditions.probe.reachable {
		a.conditions.inspector.step(ctx, now)
	}
	var batch []*watcher
	var requests []rounds.Request
	for _, w := range a.vaults.all {
		if fired {
			// However many firings find the vault busy or the chain away, one round is owed.
			w.machine.due, w.machine.fired = now, true
		}
		if ticked && w.vault.known() {
			w.raiseAlerts(now)
		}
		if w.step(ctx, now) {
			batch = append(batch, w)
			requests = append(requests, rounds.Request{Target: w.vault.target(), Samples: a.audits.SamplesOf(w.vault.onChain), Spot: a.config.Spot})
		}
	}
	if len(batch) > 0 {
		// Each vault is free again as soon as its own round ends.
		end := func(i int, result rounds.Result) { a.env.jobs.Go(func() { batch[i].endRound(ctx, result) }) }
		a.env.jobs.Go(func() {
			if err := a.env.held(ctx, func() { a.runner.RunAll(ctx, requests, end) }); err != nil {
				for i := range batch {
					end(i, rounds.Result{Err: err})
				}
			}
		})
	}
	return a.nextAudit
}

// raiseShared raises once what would otherwise be raised for each vault.
func (a *Auditor) raiseShared(now time.Time) {
	for _, reason := range a.conditions.news(now) {
		a.env.log.Warn().Msg(reason.Text)
		a.alerts.raise(alert{Event: string(reason.Code), Text: reason.Text}, reason.Occasion)
		for _, w := range a.vaults.all {
			w.announcer.noteTrouble(reason)
		}
	}
}

func (a *Auditor) afterChore() {
	a.conditions.inspector.task.wanted = true
	a.raiseShared(time.Now())
}

// afterLook has the vaults that have changed read again. It takes the lock.
func (a *Auditor) afterLook(s anchor.Sighting) {
	a.env.change(func() {
		for _, id := range s.Changed {
			if w := a.vaults.byID[id]; w != nil {
				w.vault.task.wanted = true
			}
		}
		for _, w := range a.vaults.all {
			if v := w.vault; s.Err == nil && !v.task.running && v.dealHasMoved(s.Head.Time) {
				v.task.wanted = true
			}
		}
		if isBack := a.conditions.probe.note(s); !isBack {
			return
		}
		for _, w := range a.vaults.all {
			for _, b := range []*backoff{&w.machine.backoff, &w.vault.task.backoff, &w.monitor.task.backoff, &w.checker.task.backoff, &w.judge.task.backoff, &a.conditions.inspector.task.backoff} {
				b.notBefore = time.Time{}
			}
		}
	})
}
