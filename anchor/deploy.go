package anchor

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/bindings"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// Deploy creates a new contract, ignoring cfg.Contract, and returns a client of it.
func Deploy(ctx context.Context, cfg Config) (*Client, Receipt, error) {
	c, err := connect(cfg)
	if err != nil {
		return nil, Receipt{}, err
	}
	receipt, err := c.deploy(ctx)
	if err != nil {
		c.Close()
		return nil, Receipt{}, err
	}
	c.cfg.Contract = receipt.created
	return c, receipt, nil
}

func (c *Client) deploy(ctx context.Context) (Receipt, error) {
	if err := c.greet(ctx, func(context.Context) {}); err != nil {
		return Receipt{}, err
	}
	if err := c.CheckPrecompiles(ctx); err != nil {
		return Receipt{}, err
	}
	return c.send(ctx, message{From: c.Address(), Data: common.FromHex(bindings.HoldfastMetaData.Bin)}, 0)
}

// CheckPrecompiles makes sure that the chain can verify proofs.
func (c *Client) CheckPrecompiles(ctx context.Context) error {
	const pointSize = 128
	g1Add := common.BytesToAddress([]byte{0x0b})
	// Infinity plus infinity is a point; an address with no code returns nothing.
	sum, err := c.simulate(ctx, message{To: &g1Add, Data: make([]byte, 2*pointSize)}, "latest")
	if err == nil && len(sum) != pointSize {
		return fmt.Errorf("chain %d lacks the BLS12-381 precompiles (EIP-2537) that verify proofs; use a chain with the Prague upgrade, or %w",
			c.chainID, fault.UseDevnet)
	}
	return err
}
