package anchor

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
)

// FollowHistory hands over what History returns, then each new record. A round comes again when
// its outcome changes. It outlasts any outage of the node after the first read, and returns only
// when ctx ends, handle fails or a rollback removes the vault.
func (c *Client) FollowHistory(ctx context.Context, id common.Hash, q Query, handle func(Record) error) error {
	t := &tail{reader: c.reader, gas: c.gas, id: id, query: q}
	records, err := consistently(ctx, func() ([]Record, error) { return t.newRecords(ctx) })
	if err != nil {
		return err
	}
	for seen := (common.Hash{}); ; {
		for _, r := range records {
			if err := handle(r); err != nil {
				return err
			}
		}
		// Rounds are missed and gaps open without any new chain block.
		head, err := c.node.NextHeader(ctx, seen, 2*time.Second, nil)
		if seen, records = head.Hash, nil; err == nil {
			records, err = t.newRecords(ctx)
		}
		if errors.Is(err, ErrNoVault) {
			return err
		}
		if err := c.node.PauseAfter(ctx, err); err != nil {
			return err
		}
	}
}

// tail finds new records by reading the recent ones again, which also catches those that a reorg
// brought or changed.
type tail struct {
	reader *reader
	gas    *gasMeter
	id     common.Hash
	query  Query
	floor  uint64 // records before this chain block can no longer change
	seen   map[recordKey]bool
}

type recordKey struct {
	kind    RecordType
	tx      common.Hash
	round   uint32
	outcome Outcome
}

func (r Record) key() recordKey { return recordKey{r.Type, r.Tx, r.Round, r.Outcome} }

func (t *tail) newRecords(ctx context.Context) ([]Record, error) {
	v, err := t.reader.vault(ctx, t.id)
	if err != nil {
		return nil, err
	}
	floor := v.AsOf - min(v.AsOf, node.ReorgDepth)
	if len(v.Open) > 0 {
		audits, err := t.reader.auditsFrom(ctx, v.Status, v.Open[0].Number)
		if err != nil {
			return nil, err
		}
		floor = min(floor, audits[0].Block)
	}
	if t.seen == nil || v.AsOf < t.floor { // the first read, or a deep rollback
		t.floor = floor
	}
	unlimited := t.query
	unlimited.Last = 0
	recent, err := t.reader.collect(ctx, v, unlimited, t.floor)
	if err != nil {
		return nil, err
	}
	records := slices.DeleteFunc(slices.Clone(recent), func(r Record) bool { return t.seen[r.key()] })
	if t.seen == nil {
		if records, err = t.reader.collect(ctx, v, t.query, 0); err != nil {
			return nil, err
		}
	}
	if err := enrich(ctx, t.gas, v, t.query, records); err != nil {
		return nil, err
	}
	// The floor does not sink otherwise, since what lies below it is not remembered.
	t.floor, t.seen = max(t.floor, floor), map[recordKey]bool{}
	for _, r := range recent {
		t.seen[r.key()] = true
	}
	return records, nil
}
