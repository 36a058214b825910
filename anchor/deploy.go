package anchor

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/contract1"
	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/bindings"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// Deploy creates a new contract of the newest version, ignoring cfg.Contract, and returns a client of it.
// The receipt's gas includes that of a second transaction, which creates the escrow.
func Deploy(ctx context.Context, cfg Config) (*Client, Receipt, error) {
	return DeployVersion(ctx, cfg, NewestVersion)
}

// DeployVersion is Deploy for any version. The first release works only with version 1.
func DeployVersion(ctx context.Context, cfg Config, version int) (_ *Client, receipt Receipt, err error) {
	code := common.FromHex(bindings.HoldfastMetaData.Bin)
	if version == 1 {
		code = contract1.Bytecode()
	} else if version != NewestVersion {
		return nil, Receipt{}, fault.Usagef("the contract has versions 1 and %d, and no version %d", NewestVersion, version)
	}
	c, err := Connect(ctx, cfg)
	if err != nil {
		return nil, Receipt{}, err
	}
	if err = c.admitChain(ctx); err == nil {
		receipt, err = c.sender.send(ctx, node.Call{Data: code})
	}
	if err != nil {
		c.Close()
		return nil, Receipt{}, err
	}
	c.reader.contract = receipt.created
	c.reader.version.Store(uint32(version))
	if version > 1 {
		second, err := c.sender.transact(ctx, holdfast.PackCreateEscrow(common.FromHex(escrow.EscrowMetaData.Bin)))
		// The call fails if a stranger has made it first, which does as well.
		if err != nil && (Escrow{c}).Verify(ctx) != nil {
			c.Close()
			return nil, Receipt{}, fmt.Errorf("contract %s was deployed, but not its escrow, so deploy again: %w", receipt.created, err)
		}
		receipt.Gas += second.Gas
	}
	return c, receipt, nil
}
