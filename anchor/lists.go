package anchor

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
)

// Vaults lists every vault of the contract, oldest first. The contract keeps no such list, so this searches the
// logs of the whole chain. It fails rather than return a part, if the node searches too few chain blocks at a time.
func (c *Client) Vaults(ctx context.Context) ([]common.Hash, error) {
	head, err := c.Head(ctx)
	if err != nil {
		return nil, err
	}
	logs, err := c.node.AllLogs(ctx, node.Filter{Address: c.reader.contract, Topics: [][]common.Hash{{topic("Created")}}, To: head.Number})
	if err != nil {
		return nil, fmt.Errorf("search the whole chain for vaults: %w", err)
	}
	var ids []common.Hash
	for _, log := range logs {
		if len(log.Topics) > 1 {
			ids = append(ids, log.Topics[1])
		}
	}
	return ids, nil
}

// OwnedBy lists an owner's vaults, closed ones too, oldest first.
func (c *Client) OwnedBy(ctx context.Context, owner common.Address) ([]common.Hash, error) {
	return c.reader.listVaults(ctx, owner, holdfast.PackOwnedBy)
}

// ProvidedBy lists a provider's vaults, closed ones too, oldest first.
func (c *Client) ProvidedBy(ctx context.Context, provider common.Address) ([]common.Hash, error) {
	return c.reader.listVaults(ctx, provider, holdfast.PackProvidedBy)
}

func (rd *reader) listVaults(ctx context.Context, party common.Address, pack func(common.Address, *big.Int, *big.Int) []byte) ([]common.Hash, error) {
	const pageSize = 1000
	var ids []common.Hash
	for {
		page, err := rd.listPage(ctx, pack(party, big.NewInt(int64(len(ids))), big.NewInt(pageSize)))
		if err != nil {
			return nil, err
		}
		if ids = append(ids, page...); len(page) < pageSize {
			return ids, nil
		}
	}
}

func (rd *reader) listPage(ctx context.Context, call []byte) (ids []common.Hash, _ error) {
	page, err := view(ctx, rd, "latest", call, holdfast.UnpackOwnedBy)
	for _, id := range page {
		ids = append(ids, id)
	}
	return ids, err
}

// Auditors lists the accounts, beside the owner, that may open rounds on a vault.
func (c *Client) Auditors(ctx context.Context, id common.Hash) ([]common.Address, error) {
	return view(ctx, c.reader, "latest", holdfast.PackAuditors(id), holdfast.UnpackAuditors)
}

// MayOpen reports whether this client's account may open rounds on a vault: as its owner, an auditor, or a writer that has not expired.
func (c *Client) MayOpen(ctx context.Context, s Status) (bool, error) {
	if c.Address() == s.Owner {
		return true, nil
	}
	if named, err := c.IsAuditor(ctx, s.ID, c.Address()); named || err != nil {
		return named, err
	}
	standing, err := c.Standing(ctx, s.ID)
	writer, named := standing.Writer(c.Address())
	return named && writer.IsValid(s.Now), err
}

// IsAuditor reports whether the owner has named an account. The owner itself needs no naming.
func (c *Client) IsAuditor(ctx context.Context, id common.Hash, account common.Address) (bool, error) {
	auditors, err := c.Auditors(ctx, id)
	return slices.Contains(auditors, account), err
}
