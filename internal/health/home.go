package health

import (
	"cmp"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/schedule"
)

const (
	// scheduleGrace is how long scheduled work may take to show, beyond the time that it is allowed.
	scheduleGrace = time.Minute
	// longestPut is how long a scheduled put may run before it counts as one that did not happen.
	longestPut = 24 * time.Hour
	// minTransactions is how many an account must be able to pay for, for each vault. At one a day it is a month's warning.
	minTransactions = 30
)

// Audits is how a home audits a vault.
type Audits struct {
	Schedule *schedule.Schedule
	// Samples is 0 for the default. Full says that full checks are scheduled too.
	Samples uint32
	Full    bool
}

// SamplesOf is how many samples the schedule's rounds on a vault take.
func (s Audits) SamplesOf(vault anchor.Vault) uint32 {
	if s.Samples == 0 {
		return min(audit.DefaultSamples, vault.Terms.MaxSamples)
	}
	return min(s.Samples, vault.Terms.MaxSamples)
}

// Apply adds to a report what the schedule shows: that its rounds are too weak, or have stopped.
// Schedules go by this machine's clock.
func (s Audits) Apply(report Report, vault anchor.Vault, log Log, now time.Time) Report {
	if !IsAuditable(vault, now) || report.State == Closed {
		return report
	}
	samples := s.SamplesOf(vault)
	if isWeak(samples, vault.Blocks) && !s.Full && !report.Has(CodeWeak) {
		report = report.With(weakReason("The schedule takes", samples, vault.Blocks))
	}
	since := log.Covered(min(samples, audit.DefaultSamples))
	if since.IsZero() || report.Has(CodeOverdue) {
		return report
	}
	due := s.Schedule.Next(since)
	if allowed := since.Add(vault.Terms.MinInterval); allowed.After(due) {
		due = allowed
	}
	if now.After(due.Add(vault.Terms.Window + scheduleGrace)) {
		return report.With(overdueSince(since))
	}
	return report
}

// Puts is how a home's scheduled puts, scans or prunes have gone, by this machine's clock.
type Puts struct {
	Schedule *schedule.Schedule `json:"-"`
	// Scans says that they are the scans of an in-place vault. How those ended is in its ScanNote.
	Scans bool `json:"scans,omitzero"`
	// Prunes says that they are prunes.
	Prunes bool `json:"prunes,omitzero"`
	// Started and Ended are those of the last put.
	Started time.Time `json:"started,omitzero"`
	Ended   time.Time `json:"ended,omitzero"`
	// FailingSince and PartialSince begin the present run of puts that ended so.
	FailingSince time.Time `json:"failing_since,omitzero"`
	PartialSince time.Time `json:"partial_since,omitzero"`
}

// Noun is what one of them is called.
func (p Puts) Noun() string {
	switch {
	case p.Scans:
		return "scan"
	case p.Prunes:
		return "prune"
	}
	return "put"
}

// End notes how a put ended.
func (p *Puts) End(now time.Time, err error) {
	switch p.Ended = now; {
	case errors.Is(err, fault.ErrPartial):
		p.FailingSince, p.PartialSince = time.Time{}, cmp.Or(p.PartialSince, now)
	case err != nil:
		p.FailingSince = cmp.Or(p.FailingSince, now)
	default:
		p.FailingSince, p.PartialSince = time.Time{}, time.Time{}
	}
}

// Reasons says whether the last one failed, or the next is overdue.
func (p Puts) Reasons(now time.Time) (reasons []Reason) {
	due := p.Schedule.Next(p.Ended).Add(scheduleGrace)
	if p.Started.After(p.Ended) && p.Started.Add(longestPut).After(due) {
		due = p.Started.Add(longestPut)
	}
	if now.After(due) {
		reasons = append(reasons, p.Missed(p.Schedule.Next(p.Ended)))
	}
	switch {
	case p.Scans:
	case p.Prunes && !p.FailingSince.IsZero():
		reasons = append(reasons, Reasonf(CodePruneFailed, p.FailingSince.Unix(),
			"The last scheduled prune failed, so old versions still take up space. The log of holdfast watch has the cause."))
	case !p.FailingSince.IsZero():
		reasons = append(reasons, Reasonf(CodePutFailed, p.FailingSince.Unix(),
			"The last scheduled put failed, so recent changes are not stored. The log of holdfast watch has the cause."))
	case !p.PartialSince.IsZero():
		reasons = append(reasons, p.Partial())
	}
	return reasons
}

// Partial is the reason for puts that left files out.
func (p Puts) Partial() Reason {
	return Reasonf(CodePutPartial, p.PartialSince.Unix(), "The last scheduled put could not read some files whole. The log of holdfast watch names them.")
}

// Missed is the reason for a scheduled put, scan or prune that did not happen.
func (p Puts) Missed(due time.Time) Reason {
	if p.Prunes {
		return Reasonf(CodePruneMissed, due.Unix(), "The prune that was due at %s did not happen on time, so old versions still take up space.", utcText(due))
	}
	if p.Scans {
		return Reasonf(CodeScanMissed, due.Unix(), "The scan that was due at %s did not happen on time, so new objects may not be audited.", utcText(due))
	}
	return Reasonf(CodePutMissed, due.Unix(), "The put that was due at %s did not happen on time, so later changes may not be stored.", utcText(due))
}

// ReplicaGone is the reason for a replica under notice or closed, while others stay. The owner's own
// notice is a reason for a week, and a provider's until a replica is added or this one is long closed.
func ReplicaGone(replica anchor.Vault, notice anchor.Record, lastAdded time.Time) (Reason, bool) {
	by, holds := "its provider", lastAdded.Before(notice.Time) && replica.Now.Sub(replica.ClosesAt) < defaultGap
	switch notice.ClosedBy {
	case replica.Owner:
		by, holds = "the owner", isRecent(notice.Time, replica.Now)
	case common.Address{}:
		by = "its provider or the owner"
	}
	return Reasonf(CodeReplicaGone, notice.Time.Unix(), "The vault has one copy less: %s gave notice on replica %.10s, for %s.",
		by, replica.ID.Hex(), utcText(replica.ClosesAt)), holds
}

// Payer is an account that a vault's audits or updates depend on.
type Payer struct {
	Role    string
	Account common.Address
	// Gas is about what one of its transactions takes.
	Gas uint64
	// Vaults is how many depend on it. Each takes a transaction at every firing of a schedule.
	Vaults uint64
}

// Payers lists the vault's provider, if it answers on chain, and the account that opens its rounds.
func Payers(vault anchor.Vault, opener common.Address) []Payer {
	payers := []Payer{{"auditor", opener, 120_000, 1}}
	if opener == vault.Owner {
		payers[0].Role = "owner"
	}
	if gas := map[audit.Scheme]uint64{audit.Compact: 450_000, audit.BLS: 10_000_000}[audit.Scheme(vault.Terms.Scheme)]; gas != 0 {
		payers = append(payers, Payer{"provider", vault.Provider, gas, 1})
	}
	return payers
}

// Payers is like the function, and also knows the reader for a writer, whose updates cost about what an opening does.
func (l Log) Payers(vault anchor.Vault, opener common.Address) []Payer {
	payers := Payers(vault, opener)
	if l.readerWrites && opener == l.reader {
		payers[0].Role = "writer"
	}
	return payers
}

// Reason says whether an account that can pay for so much gas is running dry.
func (p Payer) Reason(affordable uint64) (Reason, bool) {
	// The occasion keeps the alerts of two accounts apart.
	occasion := int64(p.Account[0])<<16 | int64(p.Account[1])<<8 | int64(p.Account[2])
	least := minTransactions * max(1, p.Vaults)
	return Reasonf(CodeLowBalance, occasion, "The %s's account %s is running dry: it can pay for fewer than %d more transactions.",
		p.Role, p.Account, least), affordable/p.Gas < least
}
