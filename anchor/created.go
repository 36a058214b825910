package anchor

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// mostSearches bounds the requests that a search of the whole chain may take.
const mostSearches = 256

// Vaults lists every vault of the contract, oldest first. The contract keeps no such list, so this searches the
// logs of the whole chain. It fails rather than return a part, if the node searches too few chain blocks at a time.
func (c *Client) Vaults(ctx context.Context) ([]common.Hash, error) {
	head, err := c.Head(ctx)
	if err != nil {
		return nil, err
	}
	var ids []common.Hash
	for from, span := uint64(0), head.Number+1; from <= head.Number; {
		var logs []*types.Log
		err := c.call(ctx, &logs, "eth_getLogs", map[string]any{
			"address": c.cfg.Contract, "topics": [][]common.Hash{{topic("Created")}},
			"fromBlock": hexutil.Uint64(from), "toBlock": hexutil.Uint64(min(head.Number, from+span-1)),
		})
		if err != nil {
			if span /= 2; isLasting(ctx, err) || span*mostSearches <= head.Number {
				return nil, fmt.Errorf("search the whole chain for vaults: %w", err)
			}
			continue
		}
		for _, log := range logs {
			if log != nil && !log.Removed && len(log.Topics) > 1 {
				ids = append(ids, log.Topics[1])
			}
		}
		from += span
	}
	return ids, nil
}
