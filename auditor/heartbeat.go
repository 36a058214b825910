package auditor

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/notify"
)

// longestInspection is how long one may run before what the last one found is no longer trusted.
const longestInspection = 10 * time.Minute

// noBarToHeartbeat are the reasons that leave the verdict good. Most tell of something that is over, and are shown for
// a week: a monitor that failed for so long would have no way to tell of a new loss. The outbox weighs its own.
var noBarToHeartbeat = []health.Code{
	health.CodeDropped, health.CodeRemoval, health.CodeGrowth, health.CodeAuditorRemoved,
	health.CodeWriterChanged, health.CodeLockShortened, health.CodeUndone, health.CodeDealEnded,
	health.CodeDealStakeLow, // Only the provider can end this one.
	health.CodeAlertsWaiting, health.CodeHeartbeatFailed,
}

// tendOutbox is called by the loop once a tick, with the lock held. So the heartbeat stops if the loop does.
func (a *Auditor) tendOutbox(now time.Time) {
	outbox := a.alerts.outbox
	if a.conditions.undelivered = outbox.Reasons(now); outbox.HasMonitor() {
		outbox.Report(a.verdict(now))
	}
}

// verdict is good only if a vault has passed, none is in trouble, and the auditor knows all that it should.
func (a *Auditor) verdict(now time.Time) notify.Verdict {
	var problems []string
	doubt, anyPassed := a.blindSpot(now), false
	for _, w := range a.vaults.all {
		id, report := w.vault.id, w.assess(now)
		if report.State == health.Closed && w.vault.history.log.Notice.ClosedBy == w.vault.onChain.Owner {
			continue
		}
		for _, reason := range report.Reasons {
			if text := a.names.inText(id, fmt.Sprintf("Vault %.10s: %s", id.Hex(), reason.Text)); w.mayPass(reason, now) {
				doubt = cmp.Or(doubt, text)
			} else if !slices.Contains(noBarToHeartbeat, reason.Code) {
				problems = append(problems, text)
			}
		}
		text := a.names.inText(id, fmt.Sprintf("Vault %.10s is %s.", id.Hex(), report.State))
		if anyPassed = anyPassed || report.State == health.Passed; report.State == health.Unknown {
			doubt = cmp.Or(doubt, text)
		} else if report.State != health.Passed && report.State != health.Empty {
			problems = append(problems, text)
		}
	}
	switch {
	case len(problems) > 0:
		return notify.Verdict{Problem: strings.Join(problems, "\n")}
	case doubt != "":
		return notify.Verdict{Problem: doubt, Passing: true}
	case !anyPassed:
		return notify.Verdict{Problem: "Nothing is audited: every vault is empty or closed."}
	}
	return notify.Verdict{}
}

// mayPass reports a reason that is not yet an alert, because the next attempt may end it.
func (w *watcher) mayPass(reason Reason, now time.Time) bool {
	if reason.Code == health.CodeChainUnreachable {
		return now.Sub(w.conditions.probe.seenAt) < w.conditions.outageGrace
	}
	return reason.Code == health.CodeUnreadable || reason.Code == health.CodeStalled && !w.announcer.reasons[occasion{reason.Code, reason.Occasion}]
}

// blindSpot says what trouble the auditor would not know of, as after a restart. It is "" if there is none.
func (a *Auditor) blindSpot(now time.Time) string {
	a.monitorsCaughtUp = a.monitorsCaughtUp || !slices.ContainsFunc(a.vaults.all, func(w *watcher) bool {
		return w.monitor.enabled() && w.monitor.task.pending() && !w.vault.closed(now)
	})
	owed := slices.IndexFunc(a.conditions.chores, func(c *chore) bool { return c.owed })
	switch i := &a.conditions.inspector; {
	case !i.hasLooked, i.task.backoff.failures > 0, i.task.running && now.Sub(i.startedAt) > longestInspection:
		return "The auditor has not been able to check the balances and the home."
	case !a.monitorsCaughtUp:
		return "The journal has not caught up since the auditor started."
	case owed >= 0:
		return "The " + a.conditions.chores[owed].status.Noun() + " that was due before the auditor started has not ended."
	case slices.ContainsFunc(a.vaults.all, func(w *watcher) bool { return w.checker.overdue }):
		return "The last two full checks did not happen, and the one that makes them up has not ended."
	}
	return ""
}
