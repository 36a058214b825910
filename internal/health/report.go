package health

import (
	"fmt"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

// State is the one word for how a vault stands. docs/reference/health.md says what each means.
type State string

// The states.
const (
	Failed    State = "failed"
	Departed  State = "departed"
	Closed    State = "closed"
	Missed    State = "missed"
	Overdue   State = "overdue"
	Unknown   State = "unknown"
	Empty     State = "empty"
	Weak      State = "weak"
	Unaudited State = "unaudited"
	Passed    State = "passed"
)

// States lists them all. Of those that apply to a vault, the first is its state.
var States = []State{Failed, Departed, Closed, Missed, Overdue, Unknown, Empty, Weak, Unaudited, Passed}

// Worse returns the state that comes first in States. A state that is "" gives way to the other.
func Worse(a, b State) State {
	if b == "" || a != "" && slices.Index(States, a) <= slices.Index(States, b) {
		return a
	}
	return b
}

// Code is the kind of a reason. Scripts, metrics and alerts go by it.
type Code string

// The codes of reasons that the chain shows.
const (
	CodeFailed         Code = "failed"
	CodeClaimed        Code = "claimed"
	CodeDropped        Code = "dropped"
	CodeMissed         Code = "missed"
	CodeOverdue        Code = "overdue"
	CodeWeak           Code = "weak"
	CodeNotice         Code = "notice"
	CodeClosed         Code = "closed"
	CodeAuditorRemoved Code = "auditor_removed"
	CodeWriterChanged  Code = "writer_changed"
	CodeLockShortened  Code = "lock_shortened"
	CodeUndone         Code = "undone"
	CodeRemoval        Code = "large_removal"
	CodeGrowth         Code = "sudden_growth"
	CodeUnreadable     Code = "unreadable"
	CodeLowBalance     Code = "low_balance"
)

// The codes of reasons that a vault's deal gives. The chain shows these too.
const (
	CodeDealUnpaid     Code = "deal_unpaid"
	CodeDealWrongProof Code = "deal_wrong_proof"
	CodeDealDepositLow Code = "deal_deposit_low"
	CodeDealStakeLow   Code = "deal_stake_low"
	CodeDealNearlyFull Code = "deal_nearly_full"
	CodeDealNotice     Code = "deal_notice"
	CodeDealEnded      Code = "deal_ended"
	CodeDealNotStarted Code = "deal_not_started"
)

// The codes of reasons that only a home knows.
const (
	CodeDamage           Code = "damage_found"
	CodeDeparted         Code = "departed"
	CodeRolledBack       Code = "rolled_back"
	CodeChainUnreachable Code = "chain_unreachable"
	CodeReplicaBehind    Code = "replica_behind"
	CodeReplicaGone      Code = "replica_gone"
	CodeProviderAway     Code = "provider_away"
	CodeSuspectPut       Code = "suspect_put"
	CodeTornFile         Code = "torn_file"
	CodePutMissed        Code = "put_missed"
	CodePutFailed        Code = "put_failed"
	CodePutPartial       Code = "put_partial"
	CodePruneMissed      Code = "prune_missed"
	CodePruneFailed      Code = "prune_failed"
	CodeStalled          Code = "stalled"
	CodeSourceAway       Code = "source_away"
	CodeObjectsChanged   Code = "objects_changed"
	CodeObjectsCorrupt   Code = "objects_corrupt"
	CodeScanMissed       Code = "scan_missed"
	CodeScanFailed       Code = "scan_failed"
	CodeScanPartial      Code = "scan_partial"
	CodeAlertsWaiting    Code = "alerts_waiting"
	CodeHeartbeatFailed  Code = "heartbeat_failed"
	CodeLockLost         Code = "lock_lost"
	CodeWriterExpiring   Code = "writer_expiring"
	CodeWriterRejected   Code = "writer_rejected"
)

// Codes lists them all.
var Codes = []Code{
	CodeFailed, CodeClaimed, CodeDropped, CodeMissed, CodeOverdue, CodeWeak, CodeNotice, CodeClosed, CodeAuditorRemoved, CodeRemoval,
	CodeUnreadable, CodeLowBalance, CodeDamage, CodeDeparted, CodeRolledBack, CodeChainUnreachable, CodeReplicaBehind, CodeReplicaGone,
	CodeProviderAway, CodeSuspectPut, CodeTornFile, CodePutMissed, CodePutFailed, CodePutPartial, CodePruneMissed, CodePruneFailed, CodeStalled,
	CodeGrowth, CodeSourceAway, CodeObjectsChanged, CodeObjectsCorrupt, CodeScanMissed, CodeScanFailed, CodeScanPartial,
	CodeAlertsWaiting, CodeHeartbeatFailed,
	CodeWriterChanged, CodeLockShortened, CodeUndone, CodeLockLost, CodeWriterExpiring, CodeWriterRejected,
	CodeDealUnpaid, CodeDealWrongProof, CodeDealDepositLow, CodeDealStakeLow, CodeDealNearlyFull, CodeDealNotice, CodeDealEnded, CodeDealNotStarted,
}

// Reason is one thing that a vault's owner should know.
type Reason struct {
	Code Code
	// State, if set, is the best that the vault can be while the reason holds.
	State State
	// Text holds no file name or URL, since dashboards and webhooks show it. Detail is for the owner's eyes.
	Text, Detail string
	// Occasion tells two reasons with one code apart: a round, a version or a time.
	Occasion int64
}

// Report is how a vault stands.
type Report struct {
	State   State
	Reasons []Reason
	// Basis is the round that the state rests on, or zero.
	Basis anchor.Record
}

// With returns the report with further reasons.
func (r Report) With(reasons ...Reason) Report {
	r.Reasons = slices.Concat(r.Reasons, reasons)
	for _, reason := range reasons {
		r.State = Worse(r.State, reason.State)
	}
	return r
}

// Has reports whether one of the reasons has the code.
func (r Report) Has(code Code) bool {
	return slices.ContainsFunc(r.Reasons, func(reason Reason) bool { return reason.Code == code })
}

// Texts lists the reasons in words. Like Codes it is never nil, so that JSON shows an empty list.
func (r Report) Texts() []string {
	texts := make([]string, len(r.Reasons))
	for i, reason := range r.Reasons {
		texts[i] = reason.Text
	}
	return texts
}

// Codes lists the code of each reason.
func (r Report) Codes() []Code {
	codes := make([]Code, len(r.Reasons))
	for i, reason := range r.Reasons {
		codes[i] = reason.Code
	}
	return codes
}

// Reasonf makes a reason that leaves the state as it is.
func Reasonf(code Code, occasion int64, format string, args ...any) Reason {
	return Reason{Code: code, Occasion: occasion, Text: fmt.Sprintf(format, args...)}
}

// AtBest returns the reason with its State set.
func (r Reason) AtBest(state State) Reason {
	r.State = state
	return r
}

// utcText writes a time the same for every reader.
func utcText(t time.Time) string { return t.UTC().Format("2006-01-02 15:04 UTC") }
