package node

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

const (
	// maxLogSpan is the most chain blocks that Logs asks about in one request.
	maxLogSpan = 8192
	// mostSearches bounds the requests that AllLogs may take.
	mostSearches = 256
)

// Filter selects a contract's logs in the chain blocks From..To. Topics lists the alternatives for each position.
type Filter struct {
	Address  common.Address
	Topics   [][]common.Hash
	From, To uint64
}

// LogSpan is how many chain blocks Logs now expects to search in one request.
func (n *Node) LogSpan() uint64 { return n.logSpan.Load() }

// Logs searches in pieces as small as the node demands, and remembers that size for later searches.
func (n *Node) Logs(ctx context.Context, f Filter) ([]*types.Log, error) {
	return n.search(ctx, f, &n.logSpan, 1)
}

// AllLogs is Logs for a range as long as the whole chain. It first asks for all of it at once, and
// fails if the node searches too few chain blocks at a time.
func (n *Node) AllLogs(ctx context.Context, f Filter) ([]*types.Log, error) {
	var span atomic.Uint64
	span.Store(f.To - f.From + 1)
	return n.search(ctx, f, &span, (f.To-f.From)/mostSearches+1)
}

// search asks about span chain blocks at a time, and halves that when it must, down to narrowest.
func (n *Node) search(ctx context.Context, f Filter, span *atomic.Uint64, narrowest uint64) ([]*types.Log, error) {
	var logs []*types.Log
	for from := f.From; from <= f.To; {
		last := min(f.To, from+span.Load()-1)
		var page []*types.Log
		err := n.Conn.call(ctx, &page, "eth_getLogs", map[string]any{
			"address": f.Address, "topics": f.Topics, "fromBlock": hexutil.Uint64(from), "toBlock": hexutil.Uint64(last),
		})
		switch half := (last - from + 1) / 2; {
		case err == nil:
			logs, from = append(logs, page...), last+1
		case saysBeyondHead.in(err):
			return nil, fmt.Errorf("%w: %w", ErrReorged, err)
		case half >= narrowest && !isFatal(ctx, err):
			// Nodes word their limits in too many ways to match, so any refusal narrows the search.
			span.Store(half)
		default:
			span.Store(maxLogSpan) // the range was not the trouble
			return nil, err
		}
	}
	return slices.DeleteFunc(logs, func(log *types.Log) bool { return log == nil || log.Removed }), nil
}
