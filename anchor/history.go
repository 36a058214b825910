package anchor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// Query selects records. The zero Query selects all but the changes of auditors.
type Query struct {
	Since, Until time.Time    // inclusive; zero for no bound
	Types        []RecordType // empty for all but RecordAuditor
	Outcomes     []Outcome    // unless empty, only audits with one of these
	Last         int          // unless 0, only so many of the newest that match
	// Verify checks each selected proof again off chain, and sets its record's Recheck.
	Verify bool
	// SkipGas leaves each record's gas at 0, which saves a request for each transaction.
	SkipGas bool
}

func (q Query) matches(r Record) bool {
	return !r.Time.Before(q.Since) && (q.Until.IsZero() || !r.Time.After(q.Until)) &&
		(len(q.Types) == 0 && r.Type != RecordAuditor || slices.Contains(q.Types, r.Type)) &&
		(len(q.Outcomes) == 0 || slices.Contains(q.Outcomes, r.Outcome))
}

// History returns a vault's records, oldest first. It reads backward from the newest, and no
// further than the query needs. With ErrPruned it returns those that are left.
func (c *Client) History(ctx context.Context, id common.Hash, q Query) ([]Record, error) {
	return consistently(ctx, func() ([]Record, error) {
		v, err := c.reader.vaultFor(ctx, id, q)
		if err != nil {
			return nil, err
		}
		return c.HistoryOf(ctx, v, q)
	})
}

// HistoryOf is History as of a reading of the vault. Two readings may be of different moments, and behind a
// load balancer the later one may be the older.
func (c *Client) HistoryOf(ctx context.Context, v Vault, q Query) ([]Record, error) {
	records, err := c.reader.collect(ctx, v, q, 0)
	if err != nil && !errors.Is(err, ErrPruned) {
		return nil, err
	}
	return records, cmp.Or(c.reader.enrich(ctx, c.gas, v, q, records), err)
}

// vaultFor reads as much of a vault as a query needs. Only checking proofs can't do without the terms.
func (rd *reader) vaultFor(ctx context.Context, id common.Hash, q Query) (Vault, error) {
	v, err := rd.vault(ctx, id)
	if errors.Is(err, ErrPruned) && (!q.Verify || v.Created.Block != 0) {
		return v, nil
	}
	return v, err
}

// enrich adds to records their gas and a second check of their proofs, as the query asks.
func (rd *reader) enrich(ctx context.Context, gas *gasMeter, v Vault, q Query, records []Record) error {
	if !q.SkipGas {
		if err := gas.addTo(ctx, records); err != nil {
			return err
		}
	}
	if !q.Verify {
		return nil
	}
	if err := recheck(v.Terms, records); err != nil {
		return err
	}
	return rd.recheckSeeds(ctx, records)
}

// collect returns the matching records from chain block floor on, without their gas. With ErrPruned it
// returns those that are left.
func (rd *reader) collect(ctx context.Context, v Vault, q Query, floor uint64) ([]Record, error) {
	var records []Record // newest first
	keep := func(r Record) {
		if q.matches(r) && (q.Last == 0 || len(records) < q.Last) {
			records = append(records, r)
		}
	}
	keepAll := func(all []Record) {
		for _, r := range all {
			if r.Block >= floor {
				keep(r)
			}
		}
	}
	gaps := newGapFinder(v)
	var held []Record // read since the gap finder's last round, so a gap may come before them
	for r, err := range rd.records(ctx, v.Status) {
		if err != nil {
			keepAll(held)
			slices.Reverse(records)
			return records, err
		}
		if gaps.undecided(r) {
			held = append(held, r)
			continue
		}
		if gap, found := gaps.after(r); found && (gap.Block == 0 || gap.Block >= floor) {
			keep(gap)
		}
		keepAll(append(held, r))
		held = nil
		if r.Block < floor || r.Time.Before(q.Since) || q.Last > 0 && len(records) == q.Last {
			break
		}
	}
	slices.Reverse(records)
	return records, nil
}

// Records yields a vault's records as of a status, newest first, without gaps or gas. It fetches
// only as far as the loop goes. An error ends the sequence. With ErrPruned comes a record that has
// only a Time: one by which every round that is left out had its outcome.
func (c *Client) Records(ctx context.Context, s Status) iter.Seq2[Record, error] {
	return c.reader.records(ctx, s)
}

func (rd *reader) records(ctx context.Context, s Status) iter.Seq2[Record, error] {
	return rd.withVerdicts(ctx, s, rd.recorded(ctx, s))
}

// recorded yields the records as the chain has them, some with the outcome Posted.
func (rd *reader) recorded(ctx context.Context, s Status) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		judgements := map[uint32]*Event{}
		endings, failures, oldest := map[uint32]*Event{}, s.Verified.Failed+s.Attested.Failed, s.Now
		for e, err := range rd.walk(ctx, trail{Status: s}, s.lastEventBlock) {
			r, isRecord := plainRecord(e)
			switch {
			case err != nil:
				r.Time = rd.endOfUnseen(ctx, err, oldest, endings)
			case e.Ended != nil:
				if later := endings[e.Ended.Round]; later != nil {
					judgements[e.Ended.Round] = later
				}
				if endings[e.Ended.Round] = &e; e.Ended.Outcome == Failed {
					failures--
				}
			case e.Opened != nil:
				r, isRecord = auditRecord(*e.Opened, endings[e.Opened.Number], judgements[e.Opened.Number], s.Now), true
				r.kept = e.kept
				delete(endings, e.Opened.Number)
				delete(judgements, e.Opened.Number)
				// An archive may have a branch that the chain has left.
				if r.Round == 1 && failures != 0 || r.Round == s.Last.Number && r.ended != nil && r.Outcome != s.Last.Outcome {
					r, err = Record{}, fmt.Errorf("the events of vault %s do not show the outcomes that the contract counts: %w", s.ID, ErrReorged)
				}
			}
			if oldest = e.Time; (isRecord || err != nil) && (!yield(r, err) || err != nil) {
				return
			}
		}
	}
}

// endOfUnseen bounds when the rounds before a break in the record ended. Endings are those whose openings lie before it.
func (rd *reader) endOfUnseen(ctx context.Context, err error, oldestSeen time.Time, endings map[uint32]*Event) time.Time {
	pruned, isBreak := errors.AsType[*prunedError](err)
	if !isBreak {
		return time.Time{}
	}
	end := oldestSeen
	if head, err := rd.node.HeadAt(ctx, pruned.block); err == nil {
		end = head.Time // Some nodes keep the headers.
	}
	for _, e := range endings {
		if e.Time.After(end) {
			end = e.Time
		}
	}
	return end
}

// gapFinder measures, walking backward, the times between qualifying passes.
type gapFinder struct {
	promised time.Duration
	end      Record // where the stretch being measured ends
}

func newGapFinder(v Vault) *gapFinder {
	g := &gapFinder{v.Terms.MaxGap, Record{Type: RecordGap, Vault: v.ID, Time: v.Now}}
	if v.Closed {
		g.end.Time = v.ClosesAt
	}
	if v.Seq == 0 {
		g.promised = 0 // there is nothing to audit yet
	}
	return g
}

// undecided reports a record that lies inside the stretch being measured. A stretch starts at a
// qualifying round that has passed or still may, or at the first update.
func (g *gapFinder) undecided(r Record) bool {
	return g.promised != 0 && (r.Outcome != Passed && r.Outcome != Open || !r.Qualifies()) && (r.Type != RecordUpdate || r.Seq != 1)
}

// after returns the stretch that starts at r, and whether it is too long.
func (g *gapFinder) after(r Record) (Record, bool) {
	gap, length := g.end, g.end.Time.Sub(r.Time)
	gap.GapSeconds = uint64(length / time.Second)
	found := g.promised != 0 && length > g.promised
	g.end.Time, g.end.Block, g.end.Tx = r.Time, r.Block, r.Tx
	if r.Type == RecordUpdate {
		g.promised = 0
	}
	return gap, found
}
