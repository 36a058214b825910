package auditor

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// keptRecords is how much of a vault's history is held in memory.
const keptRecords = 100

var (
	timelineTypes = []anchor.RecordType{anchor.RecordCreate, anchor.RecordUpdate, anchor.RecordAudit, anchor.RecordClose}
	// decisive are the outcomes that say something about the data.
	decisive = []anchor.Outcome{anchor.Passed, anchor.Failed, anchor.Missed}
)

// history is a vault's newest records, oldest first. It is never changed in place.
type history struct {
	records []anchor.Record
	// verdicts are the decisive rounds, kept apart so that many updates don't push them out.
	verdicts []anchor.Record
	// gas is that of every record read so far; partial says that older ones were never read.
	gas     uint64
	partial bool
}

// extend reads only the records that are new or may have changed.
func (h history) extend(ctx context.Context, chain *anchor.Client, id common.Hash) (history, error) {
	query := anchor.Query{Types: timelineTypes, Last: keptRecords}
	latest := h.latest()
	if len(h.records) > 0 {
		query.Since, query.Last = latest.Time, 0
	}
	// A round that ran out of time changes once more when that is recorded.
	if i := slices.IndexFunc(h.records, func(r anchor.Record) bool { return r.Type == anchor.RecordAudit && r.EndBlock == 0 }); i >= 0 && h.records[i].Time.Before(query.Since) {
		query.Since = h.records[i].Time
	}
	fresh, err := chain.History(ctx, id, query)
	if err != nil {
		return h, err
	}
	if len(h.records) > 0 && !slices.ContainsFunc(fresh, func(r anchor.Record) bool { return continues(r, latest) }) {
		return history{}.extend(ctx, chain, id) // The chain has lost it, and perhaps more.
	}
	if len(fresh) == 0 {
		return h, nil
	}
	verdicts := slices.DeleteFunc(slices.Clone(fresh), func(r anchor.Record) bool { return !slices.Contains(decisive, r.Outcome) })
	if len(h.records) == 0 && fresh[0].Type != anchor.RecordCreate {
		h.partial = true
		if verdicts, err = chain.History(ctx, id, anchor.Query{Outcomes: decisive, Last: keptRecords}); err != nil {
			return h, err
		}
	}
	for _, r := range h.records {
		if !r.Time.Before(query.Since) {
			h.gas -= r.Gas
		}
	}
	for _, r := range fresh {
		h.gas += r.Gas
	}
	h.records, h.verdicts = splice(h.records, query.Since, fresh), splice(h.verdicts, query.Since, verdicts)
	return h, nil
}

// latest is the record that changed last, or zero.
func (h history) latest() (latest anchor.Record) {
	for _, r := range h.records {
		if lastBlock(r) >= lastBlock(latest) {
			latest = r
		}
	}
	return latest
}

func lastBlock(r anchor.Record) uint64 { return max(r.Block, r.EndBlock) }

// continues reports whether a record holds all that an earlier reading of it did.
func continues(r, earlier anchor.Record) bool {
	sameEnd := r.EndBlock == earlier.EndBlock && r.EndTx == earlier.EndTx
	return r.Type == earlier.Type && r.Round == earlier.Round && r.Block == earlier.Block && r.Tx == earlier.Tx && (earlier.EndBlock == 0 || sameEnd)
}

// splice replaces the records from a time on.
func splice(old []anchor.Record, since time.Time, fresh []anchor.Record) []anchor.Record {
	kept := slices.DeleteFunc(slices.Clone(old), func(r anchor.Record) bool { return !r.Time.Before(since) })
	kept = append(kept, fresh...)
	return kept[max(0, len(kept)-keptRecords):]
}

// lastVerdict is zero if no round has had one.
func (h history) lastVerdict() anchor.Record {
	if len(h.verdicts) == 0 {
		return anchor.Record{}
	}
	return h.verdicts[len(h.verdicts)-1]
}

// lastCovered is when the last decisive round on the whole vault opened or, failing that, when data first came.
func (h history) lastCovered() time.Time {
	for _, r := range slices.Backward(h.verdicts) {
		if !r.Scoped {
			return r.Time
		}
	}
	for _, r := range h.records {
		if r.Type != anchor.RecordCreate {
			return r.Time
		}
	}
	return time.Now()
}

// lastPassed is the last round that passed on the whole vault, or zero.
func (h history) lastPassed() anchor.Record {
	for _, r := range slices.Backward(h.verdicts) {
		if r.Outcome == anchor.Passed && !r.Scoped {
			return r
		}
	}
	return anchor.Record{}
}
