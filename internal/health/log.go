package health

import (
	"cmp"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
)

// Log is what a vault's records add up to, for one reader. Its size is fixed, so no number of later
// records pushes a failure out of it. A copy is independent of the original.
type Log struct {
	owner, reader common.Address
	scheme        audit.Scheme

	// Loss is the failed round that was recorded last, until every block has been proved since.
	Loss anchor.Record
	// Miss is the missed round that ran out last, until a qualifying round has passed since.
	Miss anchor.Record
	// Pass is the last qualifying pass, and Proof the last that proved every block to this reader.
	Pass, Proof anchor.Record
	// Cleared is the round that ended the last loss.
	Cleared anchor.Record
	// Check is the last full check that this reader trusts, passed or failed.
	Check anchor.Record
	// Notice is a party's notice to close.
	Notice anchor.Record
	// Start is when the vault first held data, or the time of the oldest record that was read.
	Start time.Time
	// Incomplete says that records which could change the state were not read.
	Incomplete bool
	// Opened is when the newest round opened, a deal's or not.
	Opened time.Time
	// Posted is the last round whose proof was posted and not judged. Its outcome is this reader's verdict.
	Posted anchor.Record
	// Deal is the vault's newest, which records alone can't tell. DealUnread says that reading it failed.
	Deal       anchor.Deal
	DealUnread bool

	hasDeal   bool
	unpaid    anchor.Record // the last that tells of a deal's unpaid periods
	firstLoss uint32        // the round with which the present loss began
	lossSeq   uint64        // the update that it pinned
	claim     anchor.Record // another auditor's full check since the loss
	pending   anchor.Record // the last qualifying round that is still open
	weakPass  anchor.Record // the last pass on the whole vault with too few samples
	// lastDrop is the last update that dropped data, and dropped the one that the last loss ended with.
	lastDrop, dropped anchor.Record
	removal           anchor.Record // the last update that freed most of the vault
	growth            anchor.Record // the last scan that was a sudden growth
	sizes             [2]size       // of the newest two states
	peak              uint64        // the largest size since the last drop
	removedAuditor    anchor.Record
	claimedMiss       anchor.Record // a miss that another account attested early, until a qualifying round has passed since
	protection
}

type size struct{ seq, blocks uint64 }

// slack is the share of a vault, as one block in so many, that a repair or a scan may free without dropping data.
// A repair that replaces packs leaves out the unused space that a prune tolerates, and a scan merges its list.
const slack = 20

// NewLog starts the log of a vault. A stranger's account is zero.
func NewLog(terms anchor.Terms, reader common.Address) Log {
	return Log{owner: terms.Owner, reader: reader, scheme: audit.Scheme(terms.Scheme)}
}

// MovedWith gives a new log the size that the vault had on its former contract, to which the first update is then compared.
func (l *Log) MovedWith(blocks uint64) { l.sizes[0], l.peak = size{blocks: blocks}, blocks }

// Add takes the records in the order of the history, oldest first.
func (l *Log) Add(records ...anchor.Record) {
	for _, r := range records {
		if l.Start.IsZero() && r.Blocks > 0 {
			l.Start = r.Time
		}
		switch r.Type {
		case anchor.RecordAudit:
			l.addRound(r)
		case anchor.RecordUpdate:
			l.addUpdate(r)
		case anchor.RecordClose:
			l.Notice = r
		case anchor.RecordWriter:
			l.addWriter(r, l.reader)
		case anchor.RecordLock:
			l.addLock(r)
		case anchor.RecordDeal:
			l.addDealChange(r)
		case anchor.RecordAuditor:
			if !r.Allowed {
				l.removedAuditor = r
			} else if r.Auditor == l.removedAuditor.Auditor {
				l.removedAuditor = anchor.Record{}
			}
		}
	}
}

func (l *Log) addRound(r anchor.Record) {
	l.noteSize(r)
	if l.Opened = r.Time; r.IsPosted() {
		l.Posted = r
	}
	if r.Full && l.trusts(r) && (r.Outcome == anchor.Passed || r.Outcome == anchor.Failed) {
		l.Check = r
	}
	switch r.Outcome {
	case anchor.Failed:
		if l.Loss.Round == 0 {
			l.firstLoss, l.lossSeq = r.Round, r.Seq
		}
		if !r.EndTime.Before(l.Loss.EndTime) {
			l.Loss = r
		}
		l.claim = anchor.Record{}
	case anchor.Missed:
		if l.IsClaim(r) {
			l.claimedMiss = r
		} else if l.Miss.Round == 0 || !MissedAt(r).Before(MissedAt(l.Miss)) {
			l.Miss = r
		}
	case anchor.Passed:
		l.addPass(r)
	case anchor.Open:
		if r.Qualifies() {
			l.pending = r
		}
	}
}

func (l *Log) addPass(r anchor.Record) {
	if !r.Qualifies() {
		if !r.Scoped {
			l.weakPass = r
		}
		return
	}
	// Only a pass that ends after the miss clears it: of several open rounds, a provider could answer just those whose samples it has.
	if l.Pass = r; !r.EndTime.Before(MissedAt(l.Miss)) {
		l.Miss = anchor.Record{}
	}
	l.claimedMiss = anchor.Record{}
	since, complete := l.provesAll(r)
	if !complete {
		if l.IsClaim(r) && l.Loss.Round != 0 {
			l.claim = r
		}
		return
	}
	if l.Proof = r; l.Loss.Round != 0 && !l.Loss.EndTime.After(since) {
		l.Loss, l.claim, l.dropped, l.Cleared = anchor.Record{}, anchor.Record{}, anchor.Record{}, r
		if l.lastDrop.Seq > l.lossSeq {
			l.dropped = l.lastDrop
		}
	}
}

// provesAll reports whether a round shows this reader that every block was there, and from when on.
func (l *Log) provesAll(r anchor.Record) (since time.Time, complete bool) {
	switch {
	case r.Outcome != anchor.Passed:
		return since, false
	case r.Full:
		return r.CheckedSince, l.trusts(r)
	case r.VerifiedBy == "attested":
		// A spot check reads no tags, except under a scheme that stores nothing else.
		return r.Time, uint64(r.Samples) >= r.Blocks && l.scheme.Attested() && l.trusts(r)
	}
	return r.Time, uint64(r.Samples) >= r.Blocks
}

// trusts reports whether the reader takes the opener's word, which nobody can check.
func (l *Log) trusts(r anchor.Record) bool { return r.Opener == l.owner || r.Opener == l.reader }

// MissedAt is when a round became missed. On contract 1 its opener may attest that before the deadline.
func MissedAt(r anchor.Record) time.Time {
	if !r.EndTime.IsZero() && r.EndTime.Before(r.Deadline) {
		return r.EndTime
	}
	return r.Deadline
}

func (l *Log) addUpdate(r anchor.Record) {
	before, beforeThat := l.sizes[0].blocks, cmp.Or(l.sizes[1].blocks, l.sizes[0].blocks)
	if r.Kind == anchor.KindUndo {
		l.undo = r
	}
	if l.drops(r) {
		l.lastDrop, l.peak = r, r.Blocks
	}
	if (r.Kind == anchor.KindScan || r.Kind == anchor.KindAccept) && IsSuddenGrowth(before, r.Blocks) {
		l.growth = r
	}
	// The size is compared with the last two states, so that a prune which only frees what one put replaced does not count.
	if 2*r.Blocks < min(before, beforeThat) {
		l.removal = r
	}
	l.noteSize(r)
}

// drops reports whether an update gave up data. Its kind is only its maker's word, so the size counts too.
func (l *Log) drops(r anchor.Record) bool {
	shrinks := r.Blocks < l.sizes[0].blocks
	switch r.Kind {
	case anchor.KindPrune, anchor.KindAccept, anchor.KindUndo:
		return true // Whatever its size, the new state may lack the damaged data.
	case anchor.KindRepair, anchor.KindScan:
		return shrinks && l.peak-r.Blocks > l.peak/slack // Small steps add up.
	}
	return shrinks
}

// Effects is what an update did to the vault's data.
type Effects struct{ Dropped, LargeRemoval, SuddenGrowth bool }

// EffectsOf describes the update that was added last.
func (l Log) EffectsOf(update anchor.Record) Effects {
	return Effects{l.lastDrop.Seq == update.Seq, l.removal.Seq == update.Seq, l.growth.Seq == update.Seq}
}

// IsSuddenGrowth reports whether a scan has added enough blocks to thin out the samples of what was there. While a
// round still covers every block, that takes tenfold.
func IsSuddenGrowth(before, after uint64) bool {
	return before > 0 && (after > 10*before || after > 2*before && after > audit.DefaultSamples)
}

func (l *Log) noteSize(r anchor.Record) {
	if r.Seq != l.sizes[0].seq {
		l.sizes, l.peak = [2]size{{r.Seq, r.Blocks}, l.sizes[0]}, max(l.peak, r.Blocks)
	}
}

// Dropped returns the update that dropped data between the last loss and the round that ended it.
func (l Log) Dropped() (update anchor.Record, found bool) {
	return l.dropped, l.Loss.Round == 0 && l.dropped.Seq != 0
}

// IsClaim reports what this reader has only another account's word for: the full check of an auditor
// or a writer, or a miss that anyone attested while the provider still had time.
func (l Log) IsClaim(r anchor.Record) bool {
	if r.Outcome == anchor.Missed {
		return r.VerifiedBy == "attested" && MissedAt(r).Before(r.Deadline) && r.Opener != l.reader
	}
	return r.Full && r.Outcome == anchor.Passed && !l.trusts(r)
}

// Covered is when a round with at least so many samples from the whole vault last passed, or else
// when data first came.
func (l Log) Covered(samples uint32) time.Time {
	if l.weakPass.Samples >= samples && l.weakPass.Round > l.Pass.Round {
		return l.weakPass.Time
	} else if l.Pass.Round != 0 {
		return l.Pass.Time
	}
	return l.Start
}
