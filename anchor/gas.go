package anchor

import (
	"context"
	"fmt"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"golang.org/x/sync/errgroup"
)

// addGas fills in what each record cost.
func (c *Client) addGas(ctx context.Context, records []Record) error {
	blocks := map[common.Hash]common.Hash{} // by transaction
	for _, r := range records {
		if r.Type != RecordGap {
			blocks[r.Tx] = r.blockHash
		}
		if r.ended != nil {
			blocks[r.EndTx] = r.ended.BlockHash
		}
	}
	var shares sync.Map
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(maxRequests)
	for tx, block := range blocks {
		group.Go(func() error {
			gas, err := c.gasShare(ctx, tx, block)
			shares.Store(tx, gas)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	share := func(tx common.Hash) uint64 {
		value, _ := shares.Load(tx)
		gas, _ := value.(uint64)
		return gas
	}
	for i := range records {
		r := &records[i]
		if r.Type == RecordGap {
			continue
		}
		r.Gas = share(r.Tx) + share(r.EndTx)
		if r.Outcome == Passed || r.Outcome == Failed {
			r.ProofGas = share(r.EndTx)
		}
	}
	return nil
}

// gasReceipt skips the logs' contents, which in a batch are large.
type gasReceipt struct {
	Tx   common.Hash    `json:"transactionHash"`
	Gas  hexutil.Uint64 `json:"gasUsed"`
	Logs []struct{}     `json:"logs"`
}

// gasShare is a transaction's gas divided by its entries. Rounds of one batch ask for the same
// receipt, so the answers are kept for a while.
func (c *Client) gasShare(ctx context.Context, tx, block common.Hash) (uint64, error) {
	key := [2]common.Hash{tx, block}
	if gas, ok := c.gasShares.Get(key); ok {
		return gas, nil
	}
	answer := c.gasQueries.DoChan(tx.Hex()+block.Hex(), func() (any, error) {
		// Others wait for this answer, so it must not end with the first caller's context.
		r, err := c.gasReceipt(context.WithoutCancel(ctx), tx, block)
		if err != nil {
			return uint64(0), err
		}
		gas := uint64(r.Gas) / uint64(max(1, len(r.Logs)))
		c.gasShares.Add(key, gas)
		return gas, nil
	})
	select {
	case result := <-answer:
		share, _ := result.Val.(uint64)
		return share, result.Err
	case <-ctx.Done():
		return 0, context.Cause(ctx)
	}
}

func (c *Client) gasReceipt(ctx context.Context, tx, block common.Hash) (*gasReceipt, error) {
	var receipt *gasReceipt
	if err := c.call(impatient(ctx), &receipt, "eth_getTransactionReceipt", tx); err == nil && receipt != nil {
		return receipt, nil
	}
	// Nodes drop old transactions from their index long before they drop the chain blocks.
	var receipts []*gasReceipt
	if err := c.call(ctx, &receipts, "eth_getBlockReceipts", block); err != nil {
		return nil, err
	}
	for _, r := range receipts {
		if r != nil && r.Tx == tx {
			return r, nil
		}
	}
	return nil, fmt.Errorf("%s has no receipt for transaction %s: %w", c.name, tx, ErrReorged)
}
