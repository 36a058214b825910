package auditor

import (
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
)

const (
	alertFormat = 1

	eventOverdue   = "overdue"
	eventDeparted  = "departed"
	eventRecovered = "recovered"
	eventPutFailed = "put_failed"
)

// alert is the webhook's message. A failed or missed round's Event is its outcome.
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

// alerted is what has been said of a vault.
type alerted struct {
	rounds  map[roundKey]bool // the bad rounds among the verdicts
	overdue bool
	trouble bool // the last alert was bad news
}

// roundKey tells apart two rounds that had the same number on either side of a rollback.
type roundKey struct {
	opening common.Hash
	round   uint32
}

// alertRounds raises each bad round that is new. At the start, that is the vault's present trouble and not all its past.
func (a *Auditor) alertRounds(v *watched, first bool) {
	bad := map[roundKey]bool{}
	for _, r := range v.history.verdicts {
		if r.Outcome == anchor.Passed {
			continue
		}
		key := roundKey{r.Tx, r.Round}
		if bad[key] = true; !v.alerted.rounds[key] && (!first || r.Round == v.standing.basis.Round && v.auditable(time.Now())) {
			a.raiseFor(v, alert{Event: string(r.Outcome), Record: r, Text: badRoundText(r)}, int64(r.Round))
		}
	}
	v.alerted.rounds = bad
}

// alertState raises a vault's becoming overdue, and its recovery from any bad news.
func (a *Auditor) alertState(v *watched, now time.Time) {
	overdue := a.overdue(v, now)
	if last := v.covered; overdue && !v.alerted.overdue {
		text := fmt.Sprintf("Vault %s is overdue: it has not been audited since %s.", v.id, last.Format(time.RFC3339))
		v.log.Warn().Time("since", last).Msg("an audit is overdue")
		a.raiseFor(v, alert{Event: eventOverdue, Text: text}, last.Unix())
	}
	v.alerted.overdue = overdue
	if basis := v.standing.basis; v.alerted.trouble && a.state(v, now) == dashboard.Passed {
		v.log.Info().Uint32("round", basis.Round).Msg("the vault has recovered")
		text := fmt.Sprintf("Vault %s has recovered, and passed round %d.", v.id, basis.Round)
		a.raiseFor(v, alert{Event: eventRecovered, Record: basis, Text: text}, int64(basis.Round))
		v.mayRepair = true
	}
}

func badRoundText(r anchor.Record) string {
	if r.Outcome == anchor.Missed {
		return fmt.Sprintf("Vault %s missed round %d: the provider did not answer before the deadline.", r.Vault, r.Round)
	}
	return fmt.Sprintf("Vault %s failed round %d: the provider has lost or changed data.", r.Vault, r.Round)
}

func (a *Auditor) raiseFor(v *watched, message alert, occasion int64) {
	message.Vault, v.alerted.trouble = v.id, message.Event != eventRecovered
	a.raise(message, occasion)
}

func (a *Auditor) raise(message alert, occasion int64) {
	message.Format, message.Time = alertFormat, time.Now().UTC().Truncate(time.Second)
	message.ID = fmt.Sprintf("%x-%s-%d", message.Vault[:8], message.Event, occasion)
	a.metrics.alerts.WithLabelValues(message.Event).Inc()
	if a.webhook != nil {
		a.webhook.Send(message)
	}
}
