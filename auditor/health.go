package auditor

import (
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/health"
)

const seeLog = "The auditor's log has the cause."

// assess is how a vault stands: what the chain shows, and what only this auditor knows.
func (a *Auditor) assess(v *watched, now time.Time) health.Report {
	report := a.assessAlone(v, now).With(a.sharedReasons(now)...)
	for _, payer := range health.Payers(v.chain, a.config.Chain.Address()) {
		if reason, low := a.lowBalances[payer.Account]; low {
			report = report.With(reason)
		}
	}
	return report
}

// assessAlone leaves out what a vault has in common with others.
func (a *Auditor) assessAlone(v *watched, now time.Time) health.Report {
	report := health.Report{State: health.Unknown}
	if v.known() {
		report = a.audits.Apply(health.Assess(v.chain, v.history.log, v.clock(now)), v.chain, v.history.log, now)
	}
	report = report.With(health.Damage(v.damageFound, v.history.log)...)
	if v.departure != nil {
		report = report.With(health.Reasonf(health.CodeDeparted, 0, "%s", v.departure.Text).AtBest(health.Departed))
	}
	if reason, lost := v.rollback.reason(v.chain, now); lost {
		report = report.With(reason)
	} else if v.unread {
		report = report.With(health.Reasonf(health.CodeUnreadable, 0, "The vault can't be read from the chain. %s", seeLog).AtBest(health.Unknown))
	}
	for i, job := range v.jobs() {
		if job.failures > 0 {
			report = report.With(health.Reasonf(health.CodeStalled, int64(i), "%s %s", job.trouble, seeLog))
		}
	}
	return report.With(a.inspected[v.id]...)
}

// sharedReasons hold for all the vaults.
func (a *Auditor) sharedReasons(now time.Time) (reasons []health.Reason) {
	if !a.reachable {
		reasons = append(reasons, health.Reasonf(health.CodeChainUnreachable, a.readAt.Unix(),
			"The auditor can't see the chain, so nothing is audited. %s", seeLog).AtBest(health.Unknown))
	}
	if a.config.Put != nil {
		reasons = append(reasons, a.puts.Reasons(now)...)
	}
	return append(reasons, a.inspected[common.Hash{}]...)
}

// alertShared raises once what would otherwise be raised for each vault.
func (a *Auditor) alertShared(now time.Time) {
	reasons := slices.AppendSeq(a.sharedReasons(now), maps.Values(a.lowBalances))
	reasons = slices.DeleteFunc(reasons, func(r health.Reason) bool {
		return r.Code == health.CodeChainUnreachable && now.Sub(a.readAt) < a.outageGrace
	})
	for _, reason := range a.announced.news(reasons) {
		a.config.Log.Warn().Msg(reason.Text)
		a.raise(alert{Event: string(reason.Code), Text: reason.Text}, reason.Occasion)
		for _, v := range a.vaults {
			v.alerted.noteTrouble(reason, v)
		}
	}
}
