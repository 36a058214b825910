package anchor

import (
	"context"
	"errors"
	"fmt"
	"iter"
)

// withVerdicts gives each posted proof among the records the reader's own verdict, since the chain has none. Proofs are
// cheaper to verify together, so the further a caller reads, the further this reads ahead.
func (rd *reader) withVerdicts(ctx context.Context, s Status, records iter.Seq2[Record, error]) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		var terms Terms
		var held []Record // from the newest posted one that has no verdict yet
		most, unmet := 1, int(s.Posted)
		flush := func() bool {
			if err := rd.giveVerdicts(ctx, s, &terms, held); err != nil {
				yield(Record{}, err)
				return false
			}
			for _, r := range held {
				if !yield(r, nil) {
					return false
				}
			}
			held, most = held[:0], min(2*most, recheckBatch)
			return true
		}
		for r, err := range records {
			if err != nil || len(held) == 0 && r.Outcome != Posted {
				if len(held) > 0 && !flush() || !yield(r, err) {
					return
				}
				continue
			}
			if held = append(held, r); r.Outcome == Posted {
				unmet--
			}
			if (len(held) == most || unmet <= 0) && !flush() {
				return
			}
		}
		if len(held) > 0 {
			flush()
		}
	}
}

// giveVerdicts reads the terms when they are first needed.
func (rd *reader) giveVerdicts(ctx context.Context, s Status, terms *Terms, records []Record) error {
	if terms.Key == nil {
		v, err := rd.complete(ctx, s, false)
		if errors.Is(err, ErrPruned) && v.Created.Block == 0 {
			// This is no ErrPruned, which callers take to mean that only older records are missing.
			return fmt.Errorf("a posted proof can't be verified without the vault's terms: %s", err.Error())
		} else if err != nil && !errors.Is(err, ErrPruned) {
			return err
		}
		*terms = v.Terms
	}
	var posted []*Record
	for i := range records {
		if records[i].Outcome == Posted {
			posted = append(posted, &records[i])
		}
	}
	return verifyProofs(*terms, posted, func(r *Record, err error) {
		if r.Outcome = Passed; err != nil {
			r.Outcome = Failed
		}
	})
}
