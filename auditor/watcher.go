package auditor

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/rounds"
)

const (
	// stalledAttempts is how often in a row work fails before that is an alert: about five minutes' worth.
	stalledAttempts = 10
	// The results of a repair, as the metrics name them.
	repairMended, repairFailed = "mended", "failed"
)

// watcher runs one vault's machine. It gathers the facts, does the job of each state, and says how the vault stands.
type watcher struct {
	machine   machine
	mayResume bool // a round of this account may be open with nobody to attest it

	// These four run beside the machine.
	vault   *reader
	monitor monitor
	checker checker
	judge   judge

	announcer  announcer
	audits     health.Audits
	conditions *conditions
	runner     *rounds.Runner
	onRecord   func(anchor.Record)
	mend       func(context.Context) error // nil if repairs are off
	repairs    *prometheus.CounterVec
}

// step starts whatever is due, and never blocks. It reports whether that is a round, which the caller opens with others.
func (w *watcher) step(ctx context.Context, now time.Time) (opensRound bool) {
	v := w.vault
	if v.step(ctx, now); v.known() && !v.stale {
		w.monitor.step(ctx, now)
		w.checker.step(ctx, now, w.machine.state.busy())
	}
	w.judge.step(ctx, now)
	before := w.machine
	if w.machine = before.step(w.facts(now), now); before.state.busy() {
		return false
	}
	switch w.machine.state {
	case dormant:
		if !w.machine.due.Equal(before.due) {
			v.log.Info().Msg("no round: the vault is empty or closed")
		}
	case awaitingRounds:
		v.launch(ctx, "follow an open round", w.awaitOpen, w.machine.finish)
	case recordingCheck:
		check := w.checker.proved
		v.jobs.Go(func() { w.checker.record(ctx, check, w.endRound) })
	case repairing:
		v.launch(ctx, "repair the vault", w.repair, w.machine.finish)
	}
	return w.machine.state == auditing
}

func (w *watcher) facts(now time.Time) facts {
	v := w.vault
	damaged := v.history.log.Loss.Round != 0 || w.monitor.finding != nil ||
		slices.ContainsFunc(w.conditions.inspector.found[v.id], func(r Reason) bool { return r.State == health.Failed })
	return facts{
		current: v.known() && !v.stale, roundsOpen: v.hasOpenRounds(), auditable: v.auditable(now),
		untilAllowed: v.nextOpening.Sub(v.clock(now)),
		needsRepair:  damaged && w.mend != nil && !w.checker.pending(), monitorPending: w.monitor.pending(), checkProved: w.checker.proved != nil,
	}
}

func (w *watcher) afterRead(first, changed bool) {
	v := w.vault
	if changed {
		w.conditions.inspector.task.wanted, w.monitor.task.wanted = true, true
	}
	w.announcer.raiseRecords(first)
	w.raiseAlerts(v.readAt)
	w.mayResume = w.mayResume && (v.hasOpenRounds() || w.machine.state.busy())
	if first {
		w.scheduleFirst(v.readAt)
		w.checker.scheduleFirst(v.readAt)
	}
}

// scheduleFirst owes one round if the schedule has fired since the chain last saw the vault audited.
// The chain is the only memory, so a restart or a new machine neither loses nor doubles a round.
func (w *watcher) scheduleFirst(now time.Time) {
	v, samples := w.vault, w.audits.SamplesOf(w.vault.onChain)
	since := cmp.Or(v.history.lastVerdict(samples).Time, v.history.log.Covered(samples), now)
	if v.hasOpenRounds() {
		since = v.onChain.LastOpened
	}
	if w.machine.due = w.audits.Schedule.Next(since); v.auditable(now) && !w.machine.due.After(v.clock(now)) {
		v.log.Info().Time("was_due", w.machine.due).Msg("making up a round")
		w.machine.due = now
	}
}

// endRound ends the states auditing and recordingCheck.
func (w *watcher) endRound(ctx context.Context, result rounds.Result) {
	v, err := w.vault, result.Err
	switch {
	case nothingToAudit(err):
		err = nil
	case err == nil:
		w.report(result)
	case errors.Is(err, anchor.ErrFutile):
		v.log.Error().Err(err).Msg("cannot audit the vault; will try again when the next round is due")
	case ctx.Err() == nil:
		v.log.Error().Err(err).Msg("cannot audit the vault; will try again")
	}
	_ = v.read(ctx) // A failure leaves the vault unread, which holds back its next round.
	v.change(func() {
		if w.machine.finish(err); errors.Is(err, anchor.ErrFutile) {
			w.mayResume, w.checker.proved = false, nil // Nothing more is paid for until the schedule fires.
			return
		}
		w.mayResume = w.mayResume || err != nil // Even an opening that seemed to fail may have been mined.
		if err != nil && (result.Record.Round == 0 || w.checker.proved != nil || errors.Is(err, anchor.ErrReorged)) {
			w.machine.due = time.Now()
		}
	})
}

// awaitOpen waits for the vault's open rounds, but for a deal's, and then reads it again. It takes up
// those that this account left open before a restart or an outage.
func (w *watcher) awaitOpen(ctx context.Context) error {
	v := w.vault
	v.mu.Lock()
	target, resume := v.target(), w.mayResume
	v.mu.Unlock()
	open, err := v.chain.OpenRounds(ctx, v.id)
	if err != nil {
		return err
	}
	for _, round := range open {
		if round.Deal != 0 {
			continue
		}
		if resume && round.Opener == v.chain.Address() {
			result := w.runner.Resume(ctx, target, round)
			if err = result.Err; err == nil {
				w.report(result)
			} else if errors.Is(err, anchor.ErrFutile) {
				v.change(func() { w.mayResume = false })
			}
		} else {
			_, err = v.chain.Wait(ctx, round)
		}
		if err != nil {
			break
		}
	}
	return cmp.Or(err, v.read(ctx))
}

// report tells of a round once: to OnRecord, or else in the log. Only the log has the cause of an attested outcome.
func (w *watcher) report(result rounds.Result) {
	v, record, event := w.vault, result.Record, w.vault.log.Info()
	if w.onRecord != nil {
		if w.onRecord(record); result.Cause != nil {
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

// repair returns an error only for an outage. Any other failure waits for the next scheduled round.
func (w *watcher) repair(ctx context.Context) error {
	v := w.vault
	v.log.Info().Msg("repairing the vault")
	v.mu.Lock()
	before := v.history.log.Proof.Round
	v.mu.Unlock()
	err := w.mend(ctx)
	_ = v.read(ctx) // A failure leaves the vault unread, which holds back its next round.
	v.change(func() {
		w.conditions.inspector.task.wanted, w.monitor.task.wanted, w.machine.repairTried = true, true, !isOutage(err)
		// The least interval between rounds may have kept the repair from recording its full check.
		if errors.Is(err, anchor.ErrTooSoon) && !errors.Is(err, fault.ErrIntegrity) {
			err = nil
		}
		if proved := v.history.log.Proof.Round != before; err == nil && (proved || v.provider == nil || v.verifier == nil) {
			w.machine.due = time.Now()
		} else if err == nil {
			w.checker.task.wanted = true
		}
	})
	switch {
	case isOutage(err), ctx.Err() != nil:
		return err
	case err != nil:
		w.repairs.WithLabelValues(repairFailed).Inc()
		v.log.Error().Err(err).Msg("the repair failed")
	default:
		w.repairs.WithLabelValues(repairMended).Inc()
	}
	return nil
}

// isOutage reports an error that waiting may mend.
func isOutage(err error) bool {
	return errors.Is(err, api.ErrUnreachable) || errors.Is(err, anchor.ErrUnreachable)
}

// assess is how the vault stands: what the chain shows, and what only this auditor knows.
func (w *watcher) assess(now time.Time) health.Report {
	report := w.assessAlone(now, 1).With(w.conditions.reasonsFor(w.vault.id, now)...)
	for _, payer := range w.vault.history.log.Payers(w.vault.onChain, w.vault.chain.Address()) {
		if reason, low := w.conditions.inspector.lowBalances[payer.Account]; low {
			report = report.With(reason)
		}
	}
	return report
}

// assessAlone leaves out what the vault has in common with others, and work that has failed fewer times than given.
func (w *watcher) assessAlone(now time.Time, leastFailures int) health.Report {
	v, report := w.vault, health.Report{State: health.Unknown}
	if v.known() {
		report = w.audits.Apply(health.Assess(v.onChain, v.history.log, v.clock(now)), v.onChain, v.history.log, now)
	}
	inspected := w.conditions.inspector.found[v.id]
	// An owner's inspector reads the same note.
	if !(health.Report{Reasons: inspected}).Has(health.CodeDamage) {
		report = report.With(health.Damage(w.checker.damage.found, v.history.log)...)
	}
	if found := w.monitor.finding; found != nil {
		report = report.With(health.Reasonf(health.CodeDeparted, 0, "%s", found.Text).AtBest(health.Departed))
	}
	if reason, lost := v.rollback.reason(v.onChain, now); lost {
		report = report.With(reason)
	} else if v.stale {
		report = report.With(health.Reasonf(health.CodeUnreadable, 0, "The vault can't be read from the chain. %s", seeLog).AtBest(health.Unknown))
	}
	stalled := func(occasion int64, work backoff, text string) {
		if work.failures >= leastFailures {
			report = report.With(health.Reasonf(health.CodeStalled, occasion, "%s %s", text, seeLog))
		}
	}
	stalled(0, w.machine.backoff, "The last attempt to audit or repair did not go through.")
	stalled(1, w.monitor.task.backoff, "The journal is behind.")
	stalled(2, w.checker.task.backoff, "The last attempt at a full check did not go through.")
	stalled(3, w.judge.task.backoff, "The last attempt to have a wrong proof judged did not go through.")
	return report.With(inspected...)
}

// raiseAlerts raises the vault's new reasons, and its recovery from any that made its state worse.
func (w *watcher) raiseAlerts(now time.Time) {
	if w.announcer.raiseReasons(w.assessAlone(now, stalledAttempts).Reasons); w.announcer.inTrouble {
		w.announcer.raiseRecovery(w.assess(now).State, w.conditions.probe.reachable)
		w.machine.repairTried = w.machine.repairTried && w.announcer.inTrouble
	}
}
