package node

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// ReorgDepth is the deepest reorg to expect. It stands in for finality on nodes that report none.
const ReorgDepth = 64

// Head is a chain block.
type Head struct {
	Number uint64
	Hash   common.Hash
	Time   time.Time
}

// Header has only the fields that are needed, so that other EVMs' headers decode too.
type Header struct {
	Number   hexutil.Uint64 `json:"number"`
	Hash     common.Hash    `json:"-"`
	RawHash  *common.Hash   `json:"hash"` // null in a pending block
	Parent   common.Hash    `json:"parentHash"`
	Time     hexutil.Uint64 `json:"timestamp"`
	GasLimit hexutil.Uint64 `json:"gasLimit"`
	BaseFee  *hexutil.Big   `json:"baseFeePerGas"`
	Randao   hexutil.Bytes  `json:"mixHash"`
}

// Head names the header's chain block.
func (h Header) Head() Head { return Head{uint64(h.Number), h.Hash, time.Unix(int64(h.Time), 0).UTC()} }

// header fetches a chain block by number or tag. One that does not exist is ErrReorged.
func (n *Node) header(ctx context.Context, block string) (Header, error) {
	var h *Header
	if err := n.Conn.call(ctx, &h, "eth_getBlockByNumber", block, false); err != nil {
		return Header{}, err
	}
	if h == nil {
		return Header{}, fmt.Errorf("%s has no chain block %s: %w", n.Conn.Name, block, ErrReorged)
	}
	if h.RawHash != nil {
		h.Hash = *h.RawHash
	}
	return *h, nil
}

// Latest returns the newest chain block's header.
func (n *Node) Latest(ctx context.Context) (Header, error) { return n.header(ctx, "latest") }

// Head returns the newest chain block.
func (n *Node) Head(ctx context.Context) (Head, error) {
	h, err := n.header(ctx, "latest")
	return h.Head(), err
}

// HeadAt returns the chain block of that number, or ErrReorged if the chain is shorter.
func (n *Node) HeadAt(ctx context.Context, number uint64) (Head, error) {
	h, err := n.HeaderAt(ctx, number)
	return h.Head(), err
}

// HeaderAt is HeadAt with all of a Header's fields.
func (n *Node) HeaderAt(ctx context.Context, number uint64) (Header, error) {
	return n.header(ctx, hexutil.EncodeUint64(number))
}

// Now is the chain's time, which no later transaction can precede. A dev chain's newest block
// may be hours old, so there it is the pending block's.
func (n *Node) Now(ctx context.Context) (time.Time, error) {
	now, _, err := n.Clock(ctx)
	return now, err
}

// Clock is Now, with the number of the newest chain block at that time.
func (n *Node) Clock(ctx context.Context) (now time.Time, head uint64, err error) {
	if n.Dev() {
		h, err := n.header(ctx, "pending")
		return h.Head().Time, max(uint64(h.Number), 1) - 1, err
	}
	h, err := n.Head(ctx)
	return h.Time, h.Number, err
}

// Final returns the newest chain block that no reorg can undo. On a dev chain, which has one
// miner and may never mine again, that is the head, and its Time is just before Now.
// A depth other than 0 asks instead for the chain block so far below the head.
func (n *Node) Final(ctx context.Context, depth uint64) (Head, error) {
	if depth == 0 && n.Dev() {
		now, err := n.Now(ctx) // first, so that whatever was mined before it is in the head
		if err != nil {
			return Head{}, err
		}
		head, err := n.Head(ctx)
		if idle := now.Add(-time.Second); idle.After(head.Time) {
			head.Time = idle
		}
		return head, err
	}
	if depth == 0 {
		h, err := n.header(ctx, "finalized")
		if err == nil || isFatal(ctx, err) {
			return h.Head(), err
		}
		depth = ReorgDepth
	}
	head, err := n.Head(ctx)
	if err != nil {
		return Head{}, err
	}
	return n.HeadAt(ctx, head.Number-min(depth, head.Number))
}

// Extends reports whether a chain block that was seen earlier, if any, is still on the chain that ends in latest.
func (n *Node) Extends(ctx context.Context, latest Header, earlier Head) (bool, error) {
	if earlier.Hash == (common.Hash{}) || earlier.Hash == latest.Hash || earlier.Hash == latest.Parent {
		return true, nil
	}
	return n.isCanonical(ctx, earlier)
}

func (n *Node) isCanonical(ctx context.Context, h Head) (bool, error) {
	now, err := n.HeadAt(ctx, h.Number)
	if errors.Is(err, ErrReorged) {
		return false, nil
	}
	return now.Hash == h.Hash, err
}

// NextHeader waits for a head other than seen. After limit, or on an interrupt, it returns the head as it is.
func (n *Node) NextHeader(ctx context.Context, seen common.Hash, limit time.Duration, interrupt <-chan struct{}) (Header, error) {
	for poll, start := n.polling().Start(), time.Now(); ; {
		pause := poll.Next()
		h, err := n.heads.get(pause/2, func() (Header, error) { return n.header(ctx, "latest") })
		if err != nil || h.Hash != seen || time.Since(start) >= limit {
			return h, err
		}
		select {
		case <-time.After(pause):
		case <-interrupt:
			return h, nil
		case <-ctx.Done():
			return Header{}, context.Cause(ctx)
		}
	}
}

// headCache lets any number of waiting goroutines share one poll.
type headCache struct {
	mu      sync.Mutex
	header  Header
	fetched time.Time
}

func (c *headCache) get(maxAge time.Duration, fetch func() (Header, error)) (Header, error) {
	c.mu.Lock()
	cached, fresh := c.header, time.Since(c.fetched) <= maxAge
	asked := time.Now()
	if !fresh {
		c.fetched = asked
	}
	c.mu.Unlock()
	if fresh && cached.Hash != (common.Hash{}) {
		return cached, nil
	}
	h, err := fetch()
	c.mu.Lock()
	defer c.mu.Unlock()
	if err == nil && !c.fetched.After(asked) {
		c.header = h
	}
	return h, err
}
