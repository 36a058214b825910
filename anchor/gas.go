package anchor

import (
	"context"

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
	shares := map[common.Hash]*uint64{{}: new(uint64)} // by transaction; a round without an outcome has a zero EndTx
	fetch := func(tx, block common.Hash) {
		if share := new(uint64); shares[tx] == nil {
			shares[tx] = share
			group.Go(func() (err error) {
				*share, err = g.share(ctx, minedTx{tx, block})
				return err
			})
		}
	}
	for _, r := range records {
		if r.Type != RecordGap {
			fetch(r.Tx, r.blockHash)
		}
		if r.ended != nil {
			fetch(r.EndTx, r.ended.BlockHash)
		}
	}
	if err := group.Wait(); err != nil {
		return err
	}
	for i, r := range records {
		if r.Type != RecordGap {
			records[i].Gas = *shares[r.Tx] + *shares[r.EndTx]
		}
		if r.Outcome == Passed || r.Outcome == Failed {
			records[i].ProofGas = *shares[r.EndTx]
		}
	}
	return nil
}

// priced returns a record with its gas.
func (g *gasMeter) priced(ctx context.Context, r Record) (Record, error) {
	records := []Record{r}
	err := g.addTo(ctx, records)
	return records[0], err
}

// share is a transaction's gas divided by its entries.
func (g *gasMeter) share(ctx context.Context, key minedTx) (uint64, error) {
	if share, ok := g.shares.Get(key); ok {
		return share, nil
	}
	answer := g.queries.DoChan(key.tx.Hex()+key.block.Hex(), func() (any, error) {
		// Others wait for this answer, so it must not end with the first caller's context.
		gas, entries, err := g.node.GasUsed(context.WithoutCancel(ctx), key.tx, key.block)
		share := gas / uint64(max(1, entries))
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
