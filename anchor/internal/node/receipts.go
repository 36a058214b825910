package node

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// Receipt has only the fields that are needed, so that other EVMs' receipts decode too.
type Receipt struct {
	Tx        common.Hash     `json:"transactionHash"`
	Block     hexutil.Uint64  `json:"blockNumber"`
	BlockHash common.Hash     `json:"blockHash"`
	Status    hexutil.Uint64  `json:"status"`
	Gas       hexutil.Uint64  `json:"gasUsed"`
	Created   *common.Address `json:"contractAddress"`
	Logs      []*types.Log    `json:"logs"`
}

// findMined returns the receipt of whichever transaction was mined, or nil.
func (n *Node) findMined(ctx context.Context, hashes ...common.Hash) (*Receipt, error) {
	for _, hash := range slices.Backward(hashes) {
		var mined *Receipt
		if err := n.Conn.call(ctx, &mined, "eth_getTransactionReceipt", hash); err != nil {
			return nil, fmt.Errorf("look for transaction %s: %w", hash, err)
		}
		if mined != nil && mined.BlockHash != (common.Hash{}) {
			return mined, nil
		}
	}
	return nil, nil
}

func (n *Node) isPooled(ctx context.Context, hashes ...common.Hash) (bool, error) {
	for _, hash := range slices.Backward(hashes) {
		var tx *struct{}
		if err := n.Conn.call(ctx, &tx, "eth_getTransactionByHash", hash); err != nil || tx != nil {
			return tx != nil, err
		}
	}
	return false, nil
}

// isVisible reports whether a read at the head sees a mined transaction. geth serves the receipt
// just before it moves its head.
func (n *Node) isVisible(ctx context.Context, mined *Receipt) (bool, error) {
	head, err := n.Conn.quantity(ctx, "eth_blockNumber")
	return err == nil && head >= uint64(mined.Block), err
}

// LogTopics is a log without its data, which may be large.
type LogTopics struct {
	Topics []common.Hash `json:"topics"`
}

// GasUsed returns the gas of a transaction in a known chain block, and the topics of the logs that it left.
func (n *Node) GasUsed(ctx context.Context, tx, block common.Hash) (gas uint64, logs []LogTopics, err error) {
	type receipt struct {
		Tx   common.Hash    `json:"transactionHash"`
		Gas  hexutil.Uint64 `json:"gasUsed"`
		Logs []LogTopics    `json:"logs"`
	}
	var found *receipt
	if err := n.Conn.call(FailFast(ctx), &found, "eth_getTransactionReceipt", tx); err == nil && found != nil {
		return uint64(found.Gas), found.Logs, nil
	}
	// Nodes drop old transactions from their index long before they drop the chain blocks.
	var receipts []*receipt
	if err := n.Conn.call(ctx, &receipts, "eth_getBlockReceipts", block); isPruned(err) {
		return 0, nil, fmt.Errorf("%w: %w", ErrPruned, err)
	} else if err != nil {
		return 0, nil, err
	}
	for _, r := range receipts {
		if r != nil && r.Tx == tx {
			return uint64(r.Gas), r.Logs, nil
		}
	}
	return 0, nil, fmt.Errorf("%s has no receipt for transaction %s: %w", n.Conn.Name, tx, ErrReorged)
}
