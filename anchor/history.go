package anchor

import (
	"context"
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
}

func (q Query) matches(r Record) bool {
	return !r.Time.Before(q.Since) && (q.Until.IsZero() || !r.Time.After(q.Until)) &&
		(len(q.Types) == 0 && r.Type != RecordAuditor || slices.Contains(q.Types, r.Type)) &&
		(len(q.Outcomes) == 0 || slices.Contains(q.Outcomes, r.Outcome))
}

// History returns a vault's records, oldest first. It reads backward from the newest, and no
// further than the query needs.
func (c *Client) History(ctx context.Context, id common.Hash, q Query) ([]Record, error) {
	return consistently(ctx, func() ([]Record, error) {
		v, err := c.Vault(ctx, id)
		if err != nil {
			return nil, err
		}
		records, err := c.reader.collect(ctx, v, q, 0)
		if err != nil {
			return nil, err
		}
		return records, enrich(ctx, c.gas, v, q, records)
	})
}

// enrich adds to records their gas and, if the query asks, a second check of their proofs.
func enrich(ctx context.Context, gas *gasMeter, v Vault, q Query, records []Record) error {
	if err := gas.addTo(ctx, records); err != nil || !q.Verify {
		return err
	}
	return recheck(v.Terms, records)
}

// collect returns the matching records from chain block floor on, without their gas.
func (rd *reader) collect(ctx context.Context, v Vault, q Query, floor uint64) ([]Record, error) {
	var records []Record // newest first
	keep := func(r Record) {
		if q.matches(r) && (q.Last == 0 || len(records) < q.Last) {
			records = append(records, r)
		}
	}
	gaps := newGapFinder(v)
	var held []Record // read since the gap finder's last round, so a gap may come before them
	for r, err := range rd.records(ctx, v.Status) {
		if err != nil {
			return nil, err
		}
		if gaps.undecided(r) {
			held = append(held, r)
			continue
		}
		if gap, found := gaps.after(r); found && (gap.Block == 0 || gap.Block >= floor) {
			keep(gap)
		}
		for _, r := range append(held, r) {
			if r.Block >= floor {
				keep(r)
			}
		}
		held = nil
		if r.Block < floor || r.Time.Before(q.Since) || q.Last > 0 && len(records) == q.Last {
			break
		}
	}
	slices.Reverse(records)
	return records, nil
}

// Records yields a vault's records as of a status, newest first, without gaps or gas. It fetches
// only as far as the loop goes. An error ends the sequence.
func (c *Client) Records(ctx context.Context, s Status) iter.Seq2[Record, error] {
	return c.reader.records(ctx, s)
}

func (rd *reader) records(ctx context.Context, s Status) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		endings := map[uint32]*Event{}
		for e, err := range rd.walk(ctx, s.ID, s.lastEventBlock, vaultTopics(), func(e Event) uint64 { return e.previous }) {
			r, isRecord := plainRecord(e)
			switch {
			case e.Ended != nil:
				endings[e.Ended.Round] = &e
			case e.Opened != nil:
				r, isRecord = auditRecord(*e.Opened, endings[e.Opened.Number], s.Now), true
				delete(endings, e.Opened.Number)
			}
			if (isRecord || err != nil) && !yield(r, err) {
				return
			}
		}
	}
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
