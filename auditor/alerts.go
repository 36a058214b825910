package auditor

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor/internal/webhook"
	"github.com/holdfast-audit/holdfast/internal/health"
)

const (
	alertFormat = 1

	// Every other event is named after a reason's code.
	eventRecovered    = "recovered"
	eventAuditorAdded = "auditor_added"

	// outageGrace lets a node restart without an alert.
	outageGrace = 2 * time.Minute
	// stalledAttempts is how often in a row a job fails before that is an alert: about five minutes' worth.
	stalledAttempts = 10
)

// unannounced are the codes that raise no alert as reasons. A bad round and a departure have their
// own, with the details, and a drop is told with the recovery. The others show as an audit that is overdue.
var unannounced = []health.Code{health.CodeFailed, health.CodeMissed, health.CodeDeparted, health.CodeDropped, health.CodeWeak, health.CodeUnreadable}

// alert is the webhook's message.
type alert struct {
	Format int `json:"version"`
	// ID is the same when an alert is sent again, also after a restart.
	ID        string        `json:"id"`
	Event     string        `json:"event"`
	Time      time.Time     `json:"time"`
	Vault     common.Hash   `json:"vault,omitzero"`
	Text      string        `json:"text"`
	Record    anchor.Record `json:"record,omitzero"`
	Departure *Departure    `json:"departure,omitempty"`
}

func (m alert) stamped(occasion int64) alert {
	m.Format, m.Time = alertFormat, time.Now().UTC().Truncate(time.Second)
	m.ID = fmt.Sprintf("%x-%s-%d", m.Vault[:8], m.Event, occasion)
	return m
}

// Alert posts one reason to a webhook, for a caller whose auditor could not start. It waits a few seconds at most.
func Alert(ctx context.Context, url string, reason Reason, log zerolog.Logger) error {
	sender, err := webhook.New(url, log)
	if err != nil {
		return err
	}
	sender.Send(alert{Event: string(reason.Code), Text: reason.Text}.stamped(reason.Occasion))
	ended, end := context.WithCancel(ctx)
	end()
	if sender.Run(ended); sender.Delivered.Load() == 0 {
		return errors.New("the webhook did not take the alert")
	}
	return nil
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

// alerted is what has been said of a vault.
type alerted struct {
	records map[recordKey]bool
	reasons announced
	// trouble says that a recovery is still to be announced. It takes a round after afterRound, and
	// not stalePass, which passed while the trouble lasted.
	trouble    bool
	afterRound uint32
	stalePass  recordKey
}

func (s *alerted) troubleAt(round uint32) {
	if !s.trouble {
		s.afterRound = 0
	}
	s.trouble, s.afterRound = true, max(s.afterRound, round)
}

// noteTrouble has a recovery follow a reason that makes the state worse.
func (s *alerted) noteTrouble(reason health.Reason, v *watched) {
	if reason.State != "" {
		s.troubleAt(v.history.log.Pass.Round)
	}
}

// alertRecords raises each bad round and added auditor that is new. At the start, that is the
// vault's present trouble and not all its past.
func (a *Auditor) alertRecords(v *watched, first bool) {
	log, account := v.history.log, a.config.Chain.Address()
	var active time.Time // when this account last opened a round
	for _, r := range v.history.records {
		if r.Opener == account {
			active = r.Time
		}
	}
	seen := map[recordKey]bool{}
	for _, r := range append(slices.Clone(v.history.records), log.Loss, log.Miss) {
		key := keyOf(r)
		known := seen[key] || v.alerted.records[key]
		switch seen[key] = true; {
		case known:
		case r.Outcome == anchor.Failed || r.Outcome == anchor.Missed:
			if !first || key == keyOf(log.Loss) || key == keyOf(log.Miss) && v.auditable(time.Now()) {
				v.alerted.troubleAt(r.Round)
				a.raise(alert{Event: string(r.Outcome), Vault: v.id, Record: r, Text: badRoundText(r)}, int64(r.Round))
			}
		case r.Allowed && r.Auditor != account && (!first || !active.IsZero() && r.Time.After(active)):
			text := fmt.Sprintf("Vault %s: the owner named %s as an auditor.", v.id, r.Auditor)
			a.raise(alert{Event: eventAuditorAdded, Vault: v.id, Record: r, Text: text}, r.Time.Unix())
		}
	}
	v.alerted.records = seen
}

func badRoundText(r anchor.Record) string {
	if r.Outcome == anchor.Missed {
		return fmt.Sprintf("Vault %s missed round %d: the provider did not answer before the deadline.", r.Vault, r.Round)
	}
	return fmt.Sprintf("Vault %s failed round %d: the provider has lost or changed data.", r.Vault, r.Round)
}

// alertState raises a vault's new reasons, and its recovery from any that made its state worse.
func (a *Auditor) alertState(v *watched, now time.Time) {
	report, first := a.assessAlone(v, now), v.alerted.reasons == nil
	reasons := slices.DeleteFunc(report.Reasons, func(r health.Reason) bool {
		return r.Code == health.CodeStalled && v.jobs()[r.Occasion].failures < stalledAttempts
	})
	for _, reason := range v.alerted.reasons.news(reasons) {
		if first && reason.Code == health.CodeClosed && v.history.log.Notice.ClosedBy == v.chain.Owner {
			continue // The owner ended it before this auditor started.
		}
		v.log.Warn().Msg(reason.Text)
		v.alerted.noteTrouble(reason, v)
		a.raise(alert{Event: string(reason.Code), Vault: v.id, Text: fmt.Sprintf("Vault %s: %s", v.id, reason.Text)}, reason.Occasion)
	}
	if v.alerted.trouble {
		a.alertRecovery(v, a.assess(v, now).State)
	}
}

func (a *Auditor) alertRecovery(v *watched, state health.State) {
	said, log := &v.alerted, v.history.log
	said.afterRound = min(said.afterRound, v.chain.Rounds) // A rollback gives the numbers out again.
	if state != health.Passed && state != health.Weak {
		if !v.unread && a.reachable {
			said.stalePass = keyOf(log.Pass)
		}
		return
	}
	ending, how := log.Proof, "proved every block in round"
	if ending.Round <= said.afterRound {
		if ending, how = log.Pass, "passed round"; ending.Round <= said.afterRound || keyOf(ending) == said.stalePass {
			return
		}
	}
	text := fmt.Sprintf("Vault %s has recovered, and %s %d.", v.id, how, ending.Round)
	if update, dropped := log.Dropped(); dropped && ending.Round == log.Cleared.Round {
		text = fmt.Sprintf("Vault %s %s %d. %s", v.id, how, ending.Round, health.DroppedText(update))
	}
	v.log.Info().Uint32("round", ending.Round).Msg("the vault has recovered")
	a.raise(alert{Event: eventRecovered, Vault: v.id, Record: ending, Text: text}, int64(ending.Round))
	said.trouble, v.mayRepair = false, true
}

func (a *Auditor) raise(message alert, occasion int64) {
	a.metrics.alerts.WithLabelValues(message.Event).Inc()
	if a.webhook != nil {
		a.webhook.Send(message.stamped(occasion))
	}
}
