package anchor

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/bindings"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// Deploy creates a new contract, ignoring cfg.Contract, and returns a client of it.
func Deploy(ctx context.Context, cfg Config) (_ *Client, receipt Receipt, err error) {
	c, err := newClient(cfg)
	if err != nil {
		return nil, Receipt{}, err
	}
	if err = c.node.Identify(ctx, cfg.ChainID); err == nil {
		err = c.CheckPrecompiles(ctx)
	}
	if err == nil {
		receipt, err = c.sender.send(ctx, node.Call{Data: common.FromHex(bindings.HoldfastMetaData.Bin)})
	}
	if err != nil {
		c.Close()
		return nil, Receipt{}, err
	}
	c.reader.contract = receipt.created
	return c, receipt, nil
}

// CheckPrecompiles makes sure that the chain can verify proofs.
func (c *Client) CheckPrecompiles(ctx context.Context) error {
	const pointSize = 128
	g1Add := common.BytesToAddress([]byte{0x0b})
	// Infinity plus infinity is a point; an address with no code returns nothing.
	sum, err := c.node.Simulate(ctx, node.Message{To: &g1Add, Data: make([]byte, 2*pointSize)}, "latest")
	if err == nil && len(sum) != pointSize {
		return fmt.Errorf("chain %d lacks the BLS12-381 precompiles (EIP-2537) that verify proofs; use a chain with the Prague upgrade, or %w",
			c.node.ChainID, fault.UseDevnet)
	}
	return explain(err)
}
