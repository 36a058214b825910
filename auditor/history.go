package auditor

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// keptRecords is how much of a vault's history is held in memory.
const keptRecords = 100

var (
	keptTypes = []anchor.RecordType{
		anchor.RecordCreate, anchor.RecordUpdate, anchor.RecordAudit, anchor.RecordClose, anchor.RecordAuditor,
		anchor.RecordWriter, anchor.RecordLock, anchor.RecordMigrate, anchor.RecordDeal,
	}
	// decisive are the outcomes that say something about the data.
	decisive = []anchor.Outcome{anchor.Passed, anchor.Failed, anchor.Missed}
)

// history is a vault's newest records, oldest first. It is never changed in place.
type history struct {
	records []anchor.Record
	// past is what the records before those add up to, and log what all do.
	past, log health.Log
	// gas is that of every record read so far; partial says that older ones were never read.
	gas     uint64
	partial bool
	// readAt is the chain's time when the records were read.
	readAt time.Time
}

// catchUp returns the history as it is now. It reads only what is new, unless the chain has lost records or the node
// has withheld some. Then it goes as far back as the vault's health needs, and for as long as more returns true.
func (h history) catchUp(ctx context.Context, chain *anchor.Client, vault anchor.Vault, more func(anchor.Record) bool) (history, error) {
	if len(h.records) > 0 && !h.past.Incomplete {
		if extended, continued, err := h.extend(ctx, chain, vault); continued || err != nil {
			return extended, err
		}
	}
	records, err := chain.HistoryOf(ctx, vault, anchor.Query{Types: keptTypes, Last: keptRecords})
	if err != nil && !errors.Is(err, anchor.ErrPruned) {
		return history{}, err
	}
	h = history{past: health.NewLog(vault.Terms, chain.Address()), partial: len(records) == 0 || records[0].Type != anchor.RecordCreate}
	if h.partial {
		older, err := h.past.Needed(vault, chain.Records(ctx, vault.Status), more)
		if isOutage(err) || ctx.Err() != nil {
			return h, cmp.Or(err, ctx.Err())
		}
		isKept := func(r anchor.Record) bool {
			return len(records) == 0 || r.Block > records[0].Block || continues(records[0], r)
		}
		if end := slices.IndexFunc(older, isKept); end >= 0 {
			older = older[:end]
		}
		// A node that has dropped its old logs must not stop the audits.
		h.past.Add(older...)
		h.past.Incomplete = err != nil
		standing, err := chain.Standing(ctx, vault.ID)
		if err != nil {
			return h, err
		}
		h.past.AddStanding(standing)
	}
	return h.with(time.Time{}, records, vault.Now), nil
}

// extend reads only the records that are new or may have changed. It reports false if the chain has lost the last one.
func (h history) extend(ctx context.Context, chain *anchor.Client, vault anchor.Vault) (_ history, continued bool, err error) {
	latest := h.latest()
	query := anchor.Query{Types: keptTypes, Since: latest.Time}
	// A round that ran out of time changes again when a transaction records that, so it is read again.
	mayChange := func(r anchor.Record) bool { return r.Type == anchor.RecordAudit && r.EndBlock == 0 || h.mayBeJudged(r) }
	if i := slices.IndexFunc(h.records, mayChange); i >= 0 && h.records[i].Time.Before(query.Since) {
		query.Since = h.records[i].Time
	}
	fresh, err := chain.HistoryOf(ctx, vault, query)
	if errors.Is(err, anchor.ErrPruned) {
		err = nil
	}
	if err != nil || !slices.ContainsFunc(fresh, func(r anchor.Record) bool { return continues(r, latest) }) {
		return h, false, err
	}
	return h.with(query.Since, fresh, vault.Now), true, nil
}

// mayBeJudged reports a posted proof whose time for judging had not passed. Until then a reorg can undo a judgement too.
func (h history) mayBeJudged(r anchor.Record) bool {
	return !r.JudgeBy.IsZero() && !h.readAt.After(r.JudgeBy)
}

// with replaces the records from a time on. Those that no longer fit go into the past.
func (h history) with(since time.Time, fresh []anchor.Record, now time.Time) history {
	h.readAt = now
	h.records = slices.DeleteFunc(slices.Clone(h.records), func(r anchor.Record) bool {
		if r.Time.Before(since) {
			return false
		}
		h.gas -= timelineGas(r)
		return true
	})
	for _, r := range fresh {
		h.records, h.gas = append(h.records, r), h.gas+timelineGas(r)
	}
	// A round stays until its outcome is final, and so do those after it.
	for len(h.records) > keptRecords && h.records[0].Outcome != anchor.Open && !h.mayBeJudged(h.records[0]) {
		h.past.Add(h.records[0])
		h.records = h.records[1:]
	}
	h.fold()
	return h
}

// fold works out the log, with any records that the chain has lost.
func (h *history) fold(lost ...anchor.Record) {
	h.log = h.past
	h.log.Add(lost...)
	h.log.Add(h.records...)
}

func timelineGas(r anchor.Record) uint64 {
	if r.Type == anchor.RecordAuditor {
		return 0
	}
	return r.Gas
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
func continues(r, old anchor.Record) bool {
	sameEnd := r.EndBlock == old.EndBlock && r.EndTx == old.EndTx
	return r.Type == old.Type && r.Round == old.Round && r.Change == old.Change && r.Block == old.Block && r.Tx == old.Tx && (old.EndBlock == 0 || sameEnd)
}

// lastVerdict is the newest decisive round that drew at least so many samples from the whole vault,
// or zero. With 0 samples any round will do.
func (h history) lastVerdict(samples uint32) anchor.Record {
	for _, r := range slices.Backward(h.records) {
		if slices.Contains(decisive, r.Outcome) && (r.Qualifies() || samples == 0 || !r.Scoped && r.Samples >= samples) {
			return r
		}
	}
	return anchor.Record{}
}
