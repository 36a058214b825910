package anchor

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
)

// gapCheck is how often a quiet vault is read again, since gaps open without any event.
const gapCheck = 10 * time.Minute

// FollowHistory hands over what History returns, then each new record. A round comes again when
// its outcome changes. It outlasts any outage of the node after the first read, and returns only
// when ctx ends, handle fails or a rollback removes the vault. Records that the node has dropped are left out.
func (c *Client) FollowHistory(ctx context.Context, id common.Hash, q Query, handle func(Record) error) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	t, observer := &tail{reader: c.reader, gas: c.gas, id: id, query: q}, c.Observe(false)
	var readAt time.Time
	read := func() error {
		records, err := consistently(ctx, func() ([]Record, error) { return t.newRecords(ctx) })
		if err != nil {
			return err
		}
		observer.Saw(t.vault)
		for _, r := range records {
			if err := handle(r); err != nil {
				stop(err)
				break
			}
		}
		readAt = time.Now()
		return nil
	}
	if err := read(); err != nil {
		return err
	}
	observer.Run(ctx, func(s Sighting) {
		lapsed := slices.ContainsFunc(t.vault.Open, func(r RoundStatus) bool { return s.Head.Time.After(r.Expiry) })
		// A dev chain's time moves without chain blocks.
		if s.Err == nil && (len(s.Changed) > 0 || lapsed || c.Dev() || time.Since(readAt) > gapCheck) {
			s.Err = read()
		}
		if errors.Is(s.Err, ErrNoVault) {
			stop(s.Err)
		} else if s.Err != nil && !isReorg(s.Err) && ctx.Err() == nil {
			c.cfg.Log.Warn().Err(s.Err).Msg("cannot follow the chain; trying again")
		}
	})
	return context.Cause(ctx)
}

// tail finds new records by reading the recent ones again, which also catches those that a reorg
// brought or changed.
type tail struct {
	reader *reader
	gas    *gasMeter
	id     common.Hash
	query  Query
	vault  Vault  // as last read
	floor  uint64 // records before this chain block can no longer change
	seen   map[recordKey]bool
}

type recordKey struct {
	kind    RecordType
	tx      common.Hash
	round   uint32
	outcome Outcome
	change  Change
	judged  common.Hash
}

func (r Record) key() recordKey {
	return recordKey{r.Type, r.Tx, r.Round, r.Outcome, r.Change, r.JudgedTx}
}

func (t *tail) newRecords(ctx context.Context) ([]Record, error) {
	v, err := t.reader.vaultFor(ctx, t.id, t.query)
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
	if err != nil && !errors.Is(err, ErrPruned) {
		return nil, err
	}
	records := slices.DeleteFunc(slices.Clone(recent), func(r Record) bool { return t.seen[r.key()] })
	if t.seen == nil {
		if records, err = t.reader.collect(ctx, v, t.query, 0); err != nil && !errors.Is(err, ErrPruned) {
			return nil, err
		}
	}
	if err := t.reader.enrich(ctx, t.gas, v, t.query, records); err != nil {
		return nil, err
	}
	for _, r := range slices.Concat(recent, records) {
		if r.NeedsJudging(v.Now) && r.Block >= t.floor {
			floor = min(floor, r.Block)
		}
	}
	// The floor does not sink otherwise, since what lies below it is not remembered.
	t.vault, t.floor, t.seen = v, max(t.floor, floor), map[recordKey]bool{}
	for _, r := range recent {
		t.seen[r.key()] = true
	}
	return records, nil
}
