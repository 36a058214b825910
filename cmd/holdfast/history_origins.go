package main

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// formerHistory is a vault's records on a contract that it has moved from.
type formerHistory struct {
	contract common.Address
	terms    anchor.Terms
	records  []anchor.Record
}

// readOrigins returns what a query selects on the contracts that a vault came from, oldest first, given how many
// records it has selected on the present one. With an error it returns what it could read.
func readOrigins(ctx context.Context, origins []*anchor.Client, present anchor.Vault, query anchor.Query, selected int) (histories []formerHistory, _ error) {
	left := present.Created.Time
	for _, origin := range origins {
		if query.Last > 0 && selected >= query.Last {
			break
		}
		v, err := origin.Vault(ctx, present.ID)
		if err != nil && (!errors.Is(err, anchor.ErrPruned) || query.Verify && v.Created.Block == 0) {
			return histories, err
		}
		rest := query
		if query.Last > 0 {
			rest.Last = query.Last - selected + 1 // One may be a gap that is left out.
		}
		records, err := origin.HistoryOf(ctx, v, rest)
		if records = endGapAt(records, left, v.Terms.MaxGap); query.Last > 0 {
			records = records[max(0, len(records)-(query.Last-selected)):]
		}
		histories = slices.Insert(histories, 0, formerHistory{origin.Domain().Contract, v.Terms, records})
		if err != nil {
			return histories, err
		}
		selected, left = selected+len(records), v.Created.Time
	}
	return histories, nil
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
