package report

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// Period includes both of its ends.
type Period struct{ Since, Until time.Time }

func (p Period) contains(t time.Time) bool { return p.overlaps(t, t) }

func (p Period) overlaps(from, to time.Time) bool { return !from.After(p.Until) && !to.Before(p.Since) }

// Facts is what a report says.
type Facts struct {
	ChainID  uint64
	Dev      bool
	Contract common.Address
	// Vault is as it stands now, on that contract.
	Vault  anchor.Vault
	Period Period

	// Incomplete says that older records are missing, and Stalled that the node may lack the newest.
	Incomplete, Stalled bool
	// Former has the contracts that the vault has moved from, and Foreign any of its contracts whose code is not Holdfast's.
	Former, Foreign []common.Address
	// Rechecked counts the proofs that were verified again, in the whole history. Disputed has the rounds among them
	// whose record says otherwise.
	Rechecked int
	Disputed  []uint32

	// AtEnd is how the vault stood when the period ended.
	AtEnd, Now health.Report
	// First is the vault's first update, Before its newest before the period, and Last its newest by the period's end.
	// Each is zero if there was none.
	First, Before, Last anchor.Record
	Updates             []time.Time
	// Unaudited counts the blocks by which the vault grew from its last qualifying pass to the period's end. It is zero
	// if there never was such a pass.
	Unaudited uint64

	// Rounds has every round of the period, and Findings whatever else than a qualifying pass happened in it.
	Rounds, Findings []Event
	// Later has the findings since the period's end.
	Later []Event
	// Losses are the times from a failure until every block was proved again, as far as they touch the period.
	Losses []Period
	// LongestWait is the longest time without a qualifying pass that touches the period, up to its end.
	LongestWait time.Duration
	// Sampled is the round whose odds stand for the period's: its weakest qualifying pass, or else its weakest pass of
	// the whole vault. It is zero if neither took samples.
	Sampled anchor.Record
	Deals   []Deal
}

// Count is the number of the period's rounds of these kinds.
func (f Facts) Count(kinds ...Kind) int { return countOf(f.Rounds, kinds) }

// Has reports a finding of one of these kinds.
func (f Facts) Has(kinds ...Kind) bool { return countOf(f.Findings, kinds) > 0 }

func countOf(events []Event, kinds []Kind) (n int) {
	for _, e := range events {
		if slices.Contains(kinds, e.Kind) {
			n++
		}
	}
	return n
}

// WrongPosted lists the period's rounds whose posted proof is wrong, and has not been judged.
func (f Facts) WrongPosted() (rounds []uint32) {
	for _, e := range f.Rounds {
		if e.Kind == WrongPosted {
			rounds = append(rounds, e.Record.Round)
		}
	}
	return rounds
}

// Event is something that happened, or that held for a time.
type Event struct {
	Kind Kind
	// To is From for what took no time.
	From, To time.Time
	// Lasts says that it had not ended by To, which is then the end of the period or of the reading.
	Lasts bool
	// Record is the one that tells of it, if any does.
	Record anchor.Record
	// Former marks an event on a contract that the vault has left. Each contract numbers its rounds anew.
	Former bool
	// Periods counts a deal's unpaid periods, and Amount is their penalty or a forfeit, in words.
	Periods int
	Amount  string
	// Share is how much of the vault was deleted, from 0 to 1.
	Share float64
}

// Kind says what an Event is. Its text is a key in JSON.
type Kind string

// The kinds of round.
const (
	Proved       Kind = "proved"      // a qualifying pass, with a proof that was verified
	Attested     Kind = "attested"    // a qualifying pass, on its opener's word
	FormerPass   Kind = "former_pass" // a qualifying pass on a contract that the vault had left, and so on an old state
	Weak         Kind = "weak"        // a pass with too few samples
	Scoped       Kind = "scoped"      // a pass on a part of the vault
	Open         Kind = "open"        // no outcome yet
	Void         Kind = "void"        // abandoned by its opener
	Failed       Kind = "failed"      // by the contract's verdict, or conceded
	FailedByWord Kind = "failed_attested"
	WrongPosted  Kind = "wrong_posted"
	Missed       Kind = "missed"
	MissedByWord Kind = "missed_attested"
	Disputed     Kind = "disputed" // its proof does not give the recorded outcome
)

// The kinds that follow from several rounds, or from none.
const (
	NoPass          Kind = "no_pass" // the period has no qualifying pass
	LateStart       Kind = "late_start"
	Gap             Kind = "gap"
	ProofGap        Kind = "proof_gap"        // a gap, but for attested passes
	MostlyUnaudited Kind = "mostly_unaudited" // over half of the vault came after its last qualifying pass
	EarlierLoss     Kind = "earlier_loss"
	EarlierMiss     Kind = "earlier_miss"
	Mended          Kind = "mended"
	NotMended       Kind = "not_mended" // the loss ended after data was dropped
	Claimed         Kind = "claimed"    // a full check by someone other than the owner, which ends no loss
)

// The kinds of update that are worth telling.
const (
	Repair       Kind = "repair"
	Removal      Kind = "removal"
	Prune        Kind = "prune"
	Accept       Kind = "accept"
	Deletion     Kind = "deletion" // it dropped data, and its kind does not say so
	LargeRemoval Kind = "large_removal"
	Shrunk       Kind = "shrunk" // the vault fell below half of its peak, without a LargeRemoval
	SuddenGrowth Kind = "sudden_growth"
	Undo         Kind = "undo"
	Reanchor     Kind = "reanchor"
)

// The changes of a vault's protection.
const (
	Notice         Kind = "notice"
	Closed         Kind = "closed"
	Moved          Kind = "moved"
	FormerNotice   Kind = "former_notice" // on the contract that the vault has left
	AuditorNamed   Kind = "auditor_named"
	AuditorRemoved Kind = "auditor_removed"
	WriterNamed    Kind = "writer_named"
	WriterRemoved  Kind = "writer_removed"
	LockSet        Kind = "lock_set"
	LockShortened  Kind = "lock_shortened"
)

// The kinds of a deal.
const (
	DealStarted Kind = "deal_started"
	DealUnpaid  Kind = "deal_unpaid"
	DealForfeit Kind = "deal_forfeit"
	DealNotice  Kind = "deal_notice"
	DealResumed Kind = "deal_resumed"
	DealEnded   Kind = "deal_ended"
)

// Severity says how much a finding matters.
type Severity int

// A Problem says that data was lost or went unproved. A Warning says that it was less protected, or that some was given up.
const (
	Routine Severity = iota
	Warning
	Problem
)

// Severity is Problem for any kind that is not known to be less.
func (k Kind) Severity() Severity {
	switch k {
	case Proved, Attested, FormerPass, Mended, Repair, Removal, Prune, Moved, FormerNotice, AuditorNamed, LockSet, DealStarted, DealResumed:
		return Routine
	case Weak, Scoped, Open, Void, LateStart, ProofGap, MostlyUnaudited, Claimed, Accept, Deletion, LargeRemoval, Shrunk,
		SuddenGrowth, Undo, Reanchor, Notice, AuditorRemoved, WriterNamed, WriterRemoved, LockShortened, DealNotice, DealEnded:
		return Warning
	}
	return Problem
}

// Tally counts the events of one severity.
func Tally(events []Event, severity Severity) (n int) {
	for _, e := range events {
		if e.Kind.Severity() == severity {
			n++
		}
	}
	return n
}
