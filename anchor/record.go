package anchor

import (
	"encoding/json"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/audit"
)

// RecordType says what a Record is about.
type RecordType string

// The types of record.
const (
	RecordCreate RecordType = "create"
	RecordUpdate RecordType = "update"
	RecordAudit  RecordType = "audit"
	RecordClose  RecordType = "close"
	// RecordGap is a time without a qualifying pass that is longer than the terms promise. Its Time
	// is when it ended, and its Block and Tx are zero if it still lasts.
	RecordGap RecordType = "gap"
	// RecordAuditor names or removes an auditor. A Query selects it only by its type.
	RecordAuditor RecordType = "auditor"
	// RecordWriter names or removes a writer, and RecordLock sets the lock.
	RecordWriter RecordType = "writer"
	RecordLock   RecordType = "lock"
	// RecordMigrate names the contract that the vault moved from.
	RecordMigrate RecordType = "migrate"
	// RecordDeal is a change of a deal. Its rounds are of type RecordAudit.
	RecordDeal RecordType = "deal"
)

// verifiedByReader is the VerifiedBy of a proof that was only posted.
const verifiedByReader = "posted"

// Record is one line of a vault's history. An audit's Time, Block and Tx are those of its opening.
type Record struct {
	Type  RecordType  `json:"type"`
	Vault common.Hash `json:"vault"`
	Time  time.Time   `json:"time"`
	Block uint64      `json:"block"`
	Tx    common.Hash `json:"tx"`
	// Gas is that of all the record's transactions. Entries of a batch share its gas equally.
	// It is 0 if the node has dropped their receipts.
	Gas uint64 `json:"gas"`

	Owner    common.Address `json:"owner,omitzero"`
	Provider common.Address `json:"provider,omitzero"`

	// Seq and Blocks are an update's, or those of the update that an audit pinned.
	Seq      uint64      `json:"seq,omitzero"`
	Blocks   uint64      `json:"blocks,omitzero"`
	Version  uint64      `json:"version,omitzero"`
	Kind     Kind        `json:"kind,omitzero"`
	Root     common.Hash `json:"root,omitzero"` // of the catalog
	PackRoot common.Hash `json:"pack_root,omitzero"`

	Round      uint32         `json:"round,omitzero"`
	Samples    uint32         `json:"samples,omitzero"`
	Outcome    Outcome        `json:"outcome,omitzero"`
	VerifiedBy string         `json:"verified_by,omitzero"` // "contract", "attested" or "posted"
	Opener     common.Address `json:"opener,omitzero"`
	Scoped     bool           `json:"scoped,omitzero"`
	Seed       common.Hash    `json:"seed,omitzero"`
	Deadline   time.Time      `json:"deadline,omitzero"`
	// The End fields are zero until an outcome is recorded.
	EndTime  time.Time   `json:"end_time,omitzero"`
	EndBlock uint64      `json:"end_block,omitzero"`
	EndTx    common.Hash `json:"end_tx,omitzero"`
	ProofGas uint64      `json:"proof_gas,omitzero"`
	Conceded bool        `json:"conceded,omitzero"`
	Evidence common.Hash `json:"evidence,omitzero"` // of an attested round
	// Full marks a full check, in which the opener had every block proved off chain. It began at
	// CheckedSince, so it says nothing of a failure that was recorded later.
	Full         bool      `json:"full,omitzero"`
	CheckedSince time.Time `json:"checked_since,omitzero"`
	// Recheck is set by Query.Verify on rounds that have a proof: "agrees" or "differs".
	Recheck string `json:"recheck,omitzero"`

	ClosedBy common.Address `json:"closed_by,omitzero"`
	ClosesAt time.Time      `json:"closes_at,omitzero"`

	Auditor common.Address `json:"auditor,omitzero"`
	Allowed bool           `json:"allowed,omitzero"`

	GapSeconds uint64 `json:"gap_seconds,omitzero"`

	// Writer signed an update, or is Allowed or removed. Until is its last second, or zero if it never expires.
	Writer common.Address `json:"writer,omitzero"`
	Until  time.Time      `json:"until,omitzero"`

	// TakesEffect is zero unless the lock is shorter than the one in force, which holds until then.
	LockSeconds uint64    `json:"lock_seconds,omitzero"`
	TakesEffect time.Time `json:"takes_effect,omitzero"`

	Origin common.Address `json:"origin,omitzero"`

	// Paid marks a deal's round, whatever it earned. Deal and Period count from 1.
	Paid   bool   `json:"paid,omitzero"`
	Deal   uint32 `json:"deal,omitzero"`
	Period uint32 `json:"period,omitzero"`
	// JudgeBy is set for a proof that was posted, and the End fields are then those of the posting. Its Outcome is the
	// reader's own verdict, until the contract has given one in JudgedTx.
	JudgeBy  time.Time   `json:"judge_by,omitzero"`
	JudgedTx common.Hash `json:"judged_tx,omitzero"`
	// These are as in DealChange. Amount is a decimal number, of the currency's least unit.
	Change        Change         `json:"change,omitzero"`
	By            common.Address `json:"by,omitzero"`
	Token         common.Address `json:"token,omitzero"`
	Amount        string         `json:"amount,omitzero"`
	PeriodsUnpaid uint32         `json:"periods_unpaid,omitzero"`
	EndsAt        time.Time      `json:"ends_at,omitzero"`

	blockHash common.Hash
	kept      bool // it came from the archive
	opened    *Round
	ended     *Event
}

// MarshalJSON writes the fields of the record's type, even those that are zero.
func (r Record) MarshalJSON() ([]byte, error) {
	type fields Record
	switch r.Type {
	case RecordUpdate:
		return json.Marshal(struct {
			fields
			Version uint64      `json:"version"`
			Kind    Kind        `json:"kind"`
			Root    common.Hash `json:"root"`
		}{fields(r), r.Version, r.Kind, r.Root})
	case RecordAudit:
		return json.Marshal(struct {
			fields
			ProofGas uint64 `json:"proof_gas"`
		}{fields(r), r.ProofGas})
	case RecordLock:
		return json.Marshal(struct {
			fields
			LockSeconds uint64 `json:"lock_seconds"`
		}{fields(r), r.LockSeconds})
	case RecordAuditor, RecordWriter:
		return json.Marshal(struct {
			fields
			Allowed bool `json:"allowed"`
		}{fields(r), r.Allowed})
	}
	return json.Marshal(fields(r))
}

// Qualifies reports a round that is strong enough to speak for the whole vault: one that draws the
// default number of samples from all of it, or that covers every block.
func (r Record) Qualifies() bool {
	return r.Type == RecordAudit && (r.Full || uint64(r.Samples) >= r.Blocks || !r.Scoped && r.Samples >= audit.DefaultSamples)
}

// IsPosted reports a round whose proof the contract has not judged.
func (r Record) IsPosted() bool { return r.VerifiedBy == verifiedByReader }

// NeedsJudging reports a posted proof that is wrong, and that will be paid for unless it is judged in time.
func (r Record) NeedsJudging(now time.Time) bool {
	return r.IsPosted() && r.Outcome == Failed && !now.After(r.JudgeBy)
}

// proof is empty if there was none.
func (r Record) proof() []byte {
	if evidence := r.ended.Ended.Evidence; r.Paid {
		return evidence[min(len(evidence), common.HashLength):]
	}
	return r.ended.Ended.Evidence
}

func stamped(kind RecordType, vault common.Hash, s Stamp) Record {
	return Record{Type: kind, Vault: vault, Time: s.Time, Block: s.Block, Tx: s.Tx, blockHash: s.BlockHash}
}

// plainRecord describes any event but those of a round, for which it reports false.
func plainRecord(e Event) (Record, bool) {
	r := stamped("", e.Vault, e.Stamp)
	r.kept = e.kept
	switch {
	case e.Created != nil:
		r.Type, r.Owner, r.Provider = RecordCreate, e.Created.Owner, e.Created.Provider
	case e.Updated != nil:
		u := e.Updated
		r.Type, r.Seq, r.Blocks, r.Version, r.Kind = RecordUpdate, u.Seq, u.Blocks, u.Version, u.Kind
		r.Root, r.PackRoot, r.Writer = u.CatalogRoot, u.PackRoot, u.Writer
	case e.Closed != nil:
		r.Type, r.ClosedBy, r.ClosesAt = RecordClose, e.Closed.By, e.Closed.At
	case e.Auditor != nil:
		r.Type, r.Auditor, r.Allowed = RecordAuditor, e.Auditor.Auditor, e.Auditor.Allowed
	case e.Writer != nil:
		r.Type, r.Writer, r.Allowed, r.Until = RecordWriter, e.Writer.Writer, e.Writer.Allowed, e.Writer.Until
	case e.Locked != nil:
		r.Type, r.LockSeconds, r.TakesEffect = RecordLock, uint64(e.Locked.Period/time.Second), e.Locked.FormerUntil
	case e.Origin != nil:
		r.Type, r.Origin = RecordMigrate, *e.Origin
	case e.Deal != nil:
		d := e.Deal
		r.Type, r.Deal, r.Change, r.By, r.Token = RecordDeal, d.Deal, d.Change, d.By, d.Token
		r.Amount, r.PeriodsUnpaid, r.EndsAt = d.Amount.String(), d.Periods, d.EndsAt
	}
	return r, r.Type != ""
}

// auditRecord describes a round at the chain's time now; ended is nil if no outcome is recorded, and judged
// unless that was a posting which has been judged since.
func auditRecord(round Round, ended, judged *Event, now time.Time) Record {
	if round.Deal != 0 && ended != nil && len(ended.Ended.Evidence) >= common.HashLength {
		round.Seed = common.Hash(ended.Ended.Evidence)
	}
	r := stamped(RecordAudit, round.Vault, round.Opened)
	r.Round, r.Samples, r.Seq, r.Blocks = round.Number, round.Samples, round.Seq, round.Blocks
	r.Opener, r.Scoped, r.Seed, r.Deadline = round.Opener, len(round.Scope) > 0, round.Seed, round.Deadline
	r.Outcome, r.VerifiedBy, r.opened, r.ended = Open, "contract", &round, ended
	r.Paid, r.Deal, r.Period = round.Deal != 0, round.Deal, round.Period
	if round.Attested {
		r.VerifiedBy = "attested"
	}
	if ended == nil {
		if now.After(round.Expiry()) {
			r.Outcome = lapsed(round.Attested)
		}
		return r
	}
	r.Outcome, r.EndTime, r.EndBlock, r.EndTx = ended.Ended.Outcome, ended.Time, ended.Block, ended.Tx
	if round.Attested {
		r.Evidence = common.BytesToHash(ended.Ended.Evidence)
		r.CheckedSince, r.Full = round.fullCheckSince(r.Evidence)
	} else {
		r.Conceded = r.Outcome == Failed && len(ended.Ended.Evidence) == 0
	}
	if r.JudgeBy = ended.Ended.JudgeBy; judged != nil {
		r.Outcome, r.JudgedTx = judged.Ended.Outcome, judged.Tx
	} else if r.Outcome == Posted {
		r.VerifiedBy = verifiedByReader
	}
	return r
}
