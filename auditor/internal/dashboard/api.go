package dashboard

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// Auditor is how the auditor itself stands.
type Auditor struct {
	Now       time.Time      `json:"now"`
	Schedule  string         `json:"schedule"`
	NextAudit time.Time      `json:"next_audit"`
	Address   common.Address `json:"auditor"`
	Chain     Chain          `json:"chain"`
	// Account is absent until its balance has been read.
	Account *Account `json:"account,omitempty"`
	// Doubt says what trouble the auditor would not know of.
	Doubt string `json:"doubt,omitempty"`
}

// Status is the auditor and all its vaults.
type Status struct {
	Auditor
	Vaults []Vault `json:"vaults"`
}

// Chain is the auditor's view of the chain.
type Chain struct {
	// ID is text, since a JavaScript number can't hold every id.
	ID        string         `json:"id"`
	Contract  common.Address `json:"contract"`
	Dev       bool           `json:"dev"`
	Reachable bool           `json:"reachable"`
	ReadAt    time.Time      `json:"read_at"`
}

// Vault is how one vault stands. Its Scheme is empty until it has been read.
type Vault struct {
	Summary
	Scheme        string       `json:"scheme"`
	Version       uint64       `json:"version"`
	Samples       uint32       `json:"samples"`
	WindowSeconds int64        `json:"window_seconds"`
	Odds          []Odds       `json:"odds"`
	Contract      anchor.Tally `json:"contract"`
	Attested      anchor.Tally `json:"attested"`
	// Posted counts the proofs that the contract has not judged, which are in neither tally.
	Posted uint32 `json:"posted"`
	Deal   *Deal  `json:"deal,omitempty"`
	// Gas leaves out the oldest records if GasPartial is set.
	Gas        uint64 `json:"gas"`
	GasPartial bool   `json:"gas_partial"`
	// LastFullCheck is when the last round opened that proved every block.
	LastFullCheck time.Time `json:"last_full_check,omitzero"`
	// ProviderProofs is about how many more the provider's account can pay for. It is absent if there is no such limit.
	ProviderProofs *uint64 `json:"provider_proofs,omitempty"`
	// Notes are the reasons in words, in the order of ReasonCodes.
	Notes []string `json:"notes"`
	// Tasks are given only where one vault is asked for.
	Tasks []Task `json:"tasks,omitzero"`
	// Timeline is newest first.
	Timeline []Entry `json:"timeline"`
}

// Odds is the least chance that a round notices the loss of a share of the blocks.
type Odds struct {
	Loss      float64 `json:"loss"`
	Detection float64 `json:"detection"`
}

// Entry is a record, cut down to what a timeline shows.
type Entry struct {
	Type       anchor.RecordType `json:"type"`
	Time       time.Time         `json:"time"`
	Gas        uint64            `json:"gas"`
	Version    uint64            `json:"version,omitzero"`
	Kind       anchor.Kind       `json:"kind,omitzero"`
	Round      uint32            `json:"round,omitzero"`
	Samples    uint32            `json:"samples,omitzero"`
	Outcome    anchor.Outcome    `json:"outcome,omitzero"`
	VerifiedBy string            `json:"verified_by,omitzero"`
	Scoped     bool              `json:"scoped,omitzero"`
	Full       bool              `json:"full,omitzero"`
	// Weak marks a round that does not qualify.
	Weak bool `json:"weak,omitzero"`

	Writer      common.Address `json:"writer,omitzero"`
	Allowed     bool           `json:"allowed,omitzero"`
	LockSeconds uint64         `json:"lock_seconds,omitzero"`
	TakesEffect time.Time      `json:"takes_effect,omitzero"`
	Origin      common.Address `json:"origin,omitzero"`

	Paid          bool          `json:"paid,omitzero"`
	Deal          uint32        `json:"deal,omitzero"`
	Period        uint32        `json:"period,omitzero"`
	Change        anchor.Change `json:"change,omitzero"`
	Amount        Amount        `json:"amount,omitzero"`
	PeriodsUnpaid uint32        `json:"periods_unpaid,omitzero"`
	EndsAt        time.Time     `json:"ends_at,omitzero"`
}

// EntryOf cuts a record down. The currency is that of the vault's newest deal.
func EntryOf(r anchor.Record, currency anchor.Currency) Entry {
	return Entry{r.Type, r.Time, r.Gas, r.Version, r.Kind, r.Round, r.Samples, r.Outcome, r.VerifiedBy, r.Scoped,
		r.Full, r.Type == anchor.RecordAudit && !r.Qualifies(), r.Writer, r.Allowed, r.LockSeconds, r.TakesEffect, r.Origin,
		r.Paid, r.Deal, r.Period, r.Change, amountIn(r, currency), r.PeriodsUnpaid, r.EndsAt}
}

// Round is one round, with its record as `holdfast history --json` prints it.
type Round struct {
	Record anchor.Record `json:"record"`
	Weak   bool          `json:"weak"`
	// Odds are those of a round on the whole vault; they understate those within a scope.
	Odds []Odds `json:"odds"`
}
