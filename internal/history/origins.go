// Package history reads a vault's records across the contracts that it has moved between. It knows no home or key.
package history

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

// Part is a vault's records on one contract.
type Part struct {
	Client  *anchor.Client
	Vault   anchor.Vault
	Records []anchor.Record
}

// ReadOrigins returns what a query selects on the contracts that a vault came from, oldest first, given how many
// records it has selected on the present one. With an error it returns what it could read.
func ReadOrigins(ctx context.Context, origins []*anchor.Client, present anchor.Vault, query anchor.Query, selected int) (parts []Part, _ error) {
	left := present.Created.Time
	for _, origin := range origins {
		if query.Last > 0 && selected >= query.Last {
			break
		}
		v, err := origin.Vault(ctx, present.ID)
		if err != nil && (!errors.Is(err, anchor.ErrPruned) || query.Verify && v.Created.Block == 0) {
			return parts, err
		}
		rest := query
		if query.Last > 0 {
			rest.Last = query.Last - selected + 1 // One may be a gap that is left out.
		}
		records, err := origin.HistoryOf(ctx, v, rest)
		if records = endGapAt(records, left, v.Terms.MaxGap); query.Last > 0 {
			records = records[max(0, len(records)-(query.Last-selected)):]
		}
		parts = slices.Insert(parts, 0, Part{origin, v, records})
		if err != nil {
			return parts, err
		}
		selected, left = selected+len(records), v.Created.Time
	}
	return parts, nil
}

// endGapAt ends a gap that still lasts when the vault left the contract, since no round is owed there afterwards.
func endGapAt(records []anchor.Record, left time.Time, promised time.Duration) []anchor.Record {
	i := slices.IndexFunc(records, func(r anchor.Record) bool { return r.Type == anchor.RecordGap && r.Block == 0 && r.Time.After(left) })
	if i < 0 || left.IsZero() {
		return records
	}
	gap := &records[i]
	length := time.Duration(gap.GapSeconds)*time.Second - gap.Time.Sub(left)
	if length <= promised {
		return slices.Delete(records, i, i+1)
	}
	gap.Time, gap.GapSeconds = left, uint64(length/time.Second)
	return records
}
