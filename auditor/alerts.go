package auditor

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/notify"
)

// unannounced are the codes that raise no alert as reasons. A bad round and the monitor's finding have their own, with the
// details, and dropped data is told with the recovery. The outbox tells of its own faults. The others show as an audit that is overdue.
var unannounced = []health.Code{
	health.CodeFailed, health.CodeMissed, health.CodeDeparted, health.CodeDropped,
	health.CodeAlertsWaiting, health.CodeHeartbeatFailed, health.CodeWeak, health.CodeUnreadable,
}

// alert is what there is to tell. The event is a reason's code, or one of package notify's.
type alert struct {
	Event     string
	Vault     common.Hash
	Text      string
	Record    anchor.Record
	Departure *Departure
}

// alerter counts alerts by event, and hands them to the outbox.
type alerter struct {
	count  *prometheus.CounterVec
	outbox *notify.Outbox
	names  *names
}

// raise never blocks. The occasion tells an alert from others of the same event and vault.
func (s alerter) raise(m alert, occasion int64) {
	message := notify.NewAlert(m.Event, m.Vault, occasion, s.names.inText(m.Vault, m.Text))
	// Details that can't be encoded are left out, since the text matters more.
	if m.Record.Type != "" {
		message.Record, _ = json.Marshal(m.Record)
	}
	if m.Departure != nil {
		message.Departure, _ = json.Marshal(m.Departure)
	}
	s.count.WithLabelValues(m.Event).Inc()
	s.outbox.Send(message)
}

// announced holds the reasons that have been raised, for as long as they last.
type announced map[occasion]bool

type occasion struct {
	code   health.Code
	number int64
}

// news returns the reasons that were not among the last ones.
func (said *announced) news(reasons []health.Reason) (fresh []health.Reason) {
	now := announced{}
	for _, reason := range reasons {
		key := occasion{reason.Code, reason.Occasion}
		if !(*said)[key] && !now[key] && !slices.Contains(unannounced, reason.Code) {
			fresh = append(fresh, reason)
		}
		now[key] = true
	}
	*said = now
	return fresh
}

// announcer raises one vault's alerts: trouble once for as long as it lasts, and then the recovery.
type announcer struct {
	alerts alerter
	vault  *reader

	records map[recordKey]bool
	reasons announced
	// inTrouble says that a recovery is still to be announced. It takes a round after afterRound, and
	// not stalePass, which passed while the trouble lasted.
	inTrouble  bool
	afterRound uint32
	stalePass  recordKey
}

func (n *announcer) troubleAt(round uint32) {
	if !n.inTrouble {
		n.afterRound = 0
	}
	n.inTrouble, n.afterRound = true, max(n.afterRound, round)
}

// noteTrouble has a recovery follow an announced reason, if that makes the state worse.
func (n *announcer) noteTrouble(reason Reason) {
	if reason.State != "" {
		n.troubleAt(n.vault.history.log.Pass.Round)
	}
}

// raiseRecords raises each bad round and added auditor that is new. At the start, that is the
// vault's present trouble and not all its past.
func (n *announcer) raiseRecords(first bool) {
	v, log, account := n.vault, n.vault.history.log, n.vault.chain.Address()
	var active time.Time // when this account last opened a round
	for _, r := range v.history.records {
		if r.Opener == account {
			active = r.Time
		}
	}
	seen := map[recordKey]bool{}
	for _, r := range append(slices.Clone(v.history.records), log.Loss, log.Miss) {
		key := keyOf(r)
		known := seen[key] || n.records[key]
		switch seen[key] = true; {
		case known, log.IsClaim(r): // A claim is raised as a reason.
		case r.Outcome == anchor.Failed || r.Outcome == anchor.Missed:
			if !first || key == keyOf(log.Loss) || key == keyOf(log.Miss) && v.auditable(time.Now()) {
				n.troubleAt(r.Round)
				n.alerts.raise(alert{Event: string(r.Outcome), Vault: v.id, Record: r, Text: badRoundText(r)}, int64(r.Round))
			}
		case r.Type == anchor.RecordAuditor && r.Allowed && r.Auditor != account && (!first || !active.IsZero() && r.Time.After(active)):
			text := fmt.Sprintf("Vault %s: the owner named %s as an auditor.", v.id, r.Auditor)
			n.alerts.raise(alert{Event: notify.EventAuditorAdded, Vault: v.id, Record: r, Text: text}, r.Time.Unix())
		}
	}
	n.records = seen
}

func badRoundText(r anchor.Record) string {
	if r.Outcome == anchor.Missed {
		return fmt.Sprintf("Vault %s missed round %d: the provider did not answer before the deadline.", r.Vault, r.Round)
	} else if !r.JudgeBy.IsZero() {
		return fmt.Sprintf("Vault %s failed round %d: the provider posted a wrong proof, so it has lost or changed data.", r.Vault, r.Round)
	}
	return fmt.Sprintf("Vault %s failed round %d: the provider has lost or changed data.", r.Vault, r.Round)
}

// raiseReasons takes the vault's own reasons, and raises those that are new.
func (n *announcer) raiseReasons(reasons []Reason) {
	v, first := n.vault, n.reasons == nil
	for _, reason := range n.reasons.news(reasons) {
		if first && reason.Code == health.CodeClosed && v.history.log.Notice.ClosedBy == v.onChain.Owner {
			continue // The owner ended it before this auditor started.
		}
		v.log.Warn().Msg(reason.Text)
		n.noteTrouble(reason)
		n.alerts.raise(alert{Event: string(reason.Code), Vault: v.id, Text: fmt.Sprintf("Vault %s: %s", v.id, reason.Text)}, reason.Occasion)
	}
}

// raiseRecovery ends the vault's trouble if its state and a later round allow that.
func (n *announcer) raiseRecovery(state health.State, chainReachable bool) {
	v, log := n.vault, n.vault.history.log
	n.afterRound = min(n.afterRound, v.onChain.Rounds) // A rollback gives the numbers out again.
	if state != health.Passed && state != health.Weak {
		if !v.stale && chainReachable {
			n.stalePass = keyOf(log.Pass)
		}
		return
	}
	ending, how := log.Proof, "proved every block in round"
	if ending.Round <= n.afterRound {
		if ending, how = log.Pass, "passed round"; ending.Round <= n.afterRound || keyOf(ending) == n.stalePass {
			return
		}
	}
	text := fmt.Sprintf("Vault %s has recovered, and %s %d.", v.id, how, ending.Round)
	if update, dropped := log.Dropped(); dropped && ending.Round == log.Cleared.Round {
		text = fmt.Sprintf("Vault %s %s %d. %s", v.id, how, ending.Round, health.DroppedText(update))
	}
	v.log.Info().Uint32("round", ending.Round).Msg("the vault has recovered")
	n.alerts.raise(alert{Event: notify.EventRecovered, Vault: v.id, Record: ending, Text: text}, int64(ending.Round))
	n.inTrouble = false
}
