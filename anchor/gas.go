package anchor

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/lru"
	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/singleflight"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
)

// minedTx names a transaction in a chain block.
type minedTx struct{ tx, block common.Hash }

// gasMeter finds what records cost. Rounds of one batch ask for the same receipt, so the answers are kept for a while.
type gasMeter struct {
	node    *node.Node
	shares  *lru.Cache[minedTx, uint64]
	queries singleflight.Group
}

func newGasMeter(n *node.Node) *gasMeter {
	return &gasMeter{node: n, shares: lru.NewCache[minedTx, uint64](1024)}
}

// addTo fills in the gas of each record.
func (g *gasMeter) addTo(ctx context.Context, records []Record) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(node.MaxRequests)
	dropped := make([]atomic.Bool, len(records))
	fetch := func(i int, share *uint64, tx minedTx) {
		kept := records[i].kept
		group.Go(func() (err error) {
			// A node that has dropped a chain block's logs may say of its receipts that it has none.
			if *share, err = g.share(ctx, tx); errors.Is(err, ErrPruned) || kept && err != nil && !errors.Is(err, ErrUnreachable) {
				dropped[i].Store(true)
				return ctx.Err()
			}
			return err
		})
	}
	endings := make([]uint64, len(records))
	for i, r := range records {
		if r.Type != RecordGap {
			fetch(i, &records[i].Gas, minedTx{r.Tx, r.blockHash})
		}
		if r.ended != nil {
			fetch(i, &endings[i], minedTx{r.EndTx, r.ended.BlockHash})
		}
	}
	err := group.Wait()
	for i, r := range records {
		if dropped[i].Load() {
			records[i].Gas = 0
		} else if records[i].Gas += endings[i]; r.Outcome == Passed || r.Outcome == Failed {
			records[i].ProofGas = endings[i]
		}
	}
	return err
}

// priced returns a record that has just ended, with its gas.
func (g *gasMeter) priced(ctx context.Context, r Record) (Record, error) {
	return node.OutwaitLag(ctx, g.node, node.MayBeLag, func() (Record, error) {
		records := []Record{r}
		err := g.addTo(ctx, records)
		return records[0], err
	})
}

// share is a transaction's gas divided by its entries.
func (g *gasMeter) share(ctx context.Context, key minedTx) (uint64, error) {
	if share, ok := g.shares.Get(key); ok {
		return share, nil
	}
	answer := g.queries.DoChan(key.tx.Hex()+key.block.Hex(), func() (any, error) {
		// Others wait for this answer, so it must not end with the first caller's context.
		gas, logs, err := g.node.GasUsed(context.WithoutCancel(ctx), key.tx, key.block)
		share := gas / uint64(max(1, len(slices.DeleteFunc(logs, isForeign))))
		if err == nil {
			g.shares.Add(key, share)
		}
		return share, err
	})
	select {
	case result := <-answer:
		return result.Val.(uint64), result.Err
	case <-ctx.Done():
		return 0, context.Cause(ctx)
	}
}

// isForeign reports a log that stands for no entry, such as a token's.
func isForeign(log node.LogTopics) bool {
	if len(log.Topics) == 0 {
		return true
	}
	_, err := contractABI().EventByID(log.Topics[0])
	return err != nil
}
