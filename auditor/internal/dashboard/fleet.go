package dashboard

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// Fleet is the auditor, and a row for each of its vaults. It stays small however long their histories are.
type Fleet struct {
	Auditor
	// Notes are the reasons that hold for every vault. A row has their codes, and not their words.
	Notes  []string `json:"notes"`
	Vaults []Row    `json:"vaults"`
}

// Account is the one that pays for the auditor's rounds.
type Account struct {
	Balance   Amount    `json:"balance"`
	CheckedAt time.Time `json:"checked_at"`
	// Refilled says that it can't run dry, as with a dev chain's faucet.
	Refilled bool `json:"refilled"`
	Low      bool `json:"low"`
	// LastsUntil is an estimate from the schedules and the price of gas. It is zero if nothing is spent.
	LastsUntil time.Time `json:"lasts_until,omitzero"`
}

// Kind says whether a vault is a backup or is audited in place. It is "" until an update has shown that.
type Kind string

// The kinds.
const (
	Backup  Kind = "backup"
	InPlace Kind = "in_place"
)

// KindOf is the kind of vault that makes such an update, or "" if both do.
func KindOf(update anchor.Kind) Kind {
	switch update {
	case anchor.KindScan, anchor.KindAccept:
		return InPlace
	case anchor.KindPut, anchor.KindEdit, anchor.KindRemove, anchor.KindPrune, anchor.KindWeights, anchor.KindUndo:
		return Backup
	}
	return ""
}

// Summary is what both the list and a vault's page show.
type Summary struct {
	ID common.Hash `json:"id"`
	// Name is chosen by the vault's owner or by the auditor. Only ID tells vaults apart.
	Name        string         `json:"name,omitempty"`
	State       health.State   `json:"state"`
	ReasonCodes []health.Code  `json:"reason_codes"`
	Kind        Kind           `json:"kind,omitempty"`
	Owner       common.Address `json:"owner"`
	Provider    common.Address `json:"provider"`
	Blocks      uint64         `json:"blocks"`
	Bytes       uint64         `json:"bytes"`
	// LastRound is the round that the state rests on, and ChangedSince says that an update came after it.
	LastRound    *Entry `json:"last_round,omitempty"`
	ChangedSince bool   `json:"changed_since"`
	// LastPass is when the last qualifying pass opened.
	LastPass time.Time `json:"last_pass,omitzero"`
	TimeLeft *TimeLeft `json:"time_left,omitempty"`
}

// Row is a vault in the list.
type Row struct {
	Summary
	// Note is the weightiest of the vault's own reasons, and MoreNotes counts the rest.
	Note      string `json:"note,omitempty"`
	MoreNotes int    `json:"more_notes,omitzero"`
	// Recent has a Mark for each of the last rounds, newest first.
	Recent string `json:"recent"`
	// Detection is the least chance that a round notices a loss of 1%. It is 0 if the vault gets no rounds.
	Detection float64 `json:"detection,omitzero"`
	// Deposit is that of a deal that runs.
	Deposit Amount `json:"deposit,omitzero"`
}

// Mark is one letter for a round: passed, attested, (posted) unjudged, weak, failed, missed, void or open.
func Mark(r anchor.Record) byte {
	switch {
	case r.Outcome == anchor.Failed:
		return 'f'
	case r.Outcome == anchor.Missed:
		return 'm'
	case r.Outcome == anchor.Void:
		return 'v'
	case r.Outcome != anchor.Passed:
		return 'o'
	case !r.Qualifies():
		return 'w'
	case r.IsPosted():
		return 'u'
	case r.VerifiedBy == "attested":
		return 'a'
	}
	return 'p'
}

// TimeLeft is the time until a vault next loses protection, unless someone acts.
type TimeLeft struct {
	// Until is "vault_closes", "deal_ends" or "deal_notice", which a deposit gives as it runs down.
	Until   string    `json:"until"`
	At      time.Time `json:"at"`
	Seconds int64     `json:"seconds"`
}

// TimeLeftOf goes by the chain's time. It is nil if nothing runs out.
func TimeLeftOf(vault anchor.Vault, deal anchor.Deal, now time.Time) *TimeLeft {
	left := TimeLeft{Until: "deal_notice", At: deal.Now.Add(deal.TimeLeft(vault.Blocks))}
	switch {
	case health.IsClosed(vault, now):
		return nil
	case !vault.ClosesAt.IsZero(): // The deal may end sooner, but this is when the data may go.
		left.Until, left.At = "vault_closes", vault.ClosesAt
	case !deal.Runs():
		return nil
	case deal.NoticeBy != "":
		left.Until = "deal_ends"
	}
	left.At, left.Seconds = left.At.UTC(), max(0, int64(left.At.Sub(now)/time.Second))
	return &left
}
