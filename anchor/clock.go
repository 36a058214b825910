package anchor

import (
	"context"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// fallbackFinalDepth stands in for finality on nodes that report none.
const fallbackFinalDepth = 64

// Head is a chain block.
type Head struct {
	Number uint64
	Hash   common.Hash
	Time   time.Time
}

// header has only the fields that are needed, so that other EVMs' headers decode too.
type header struct {
	Number   hexutil.Uint64 `json:"number"`
	Hash     common.Hash    `json:"-"`
	RawHash  *common.Hash   `json:"hash"` // null in a pending block
	Parent   common.Hash    `json:"parentHash"`
	Time     hexutil.Uint64 `json:"timestamp"`
	GasLimit hexutil.Uint64 `json:"gasLimit"`
	BaseFee  *hexutil.Big   `json:"baseFeePerGas"`
}

func (h header) head() Head { return Head{uint64(h.Number), h.Hash, unix(uint64(h.Time))} }

func unix(seconds uint64) time.Time { return time.Unix(int64(seconds), 0).UTC() }

// header fetches a chain block by number or tag. One that does not exist is ErrReorged.
func (n *node) header(ctx context.Context, block string) (header, error) {
	var h *header
	if err := n.call(ctx, &h, "eth_getBlockByNumber", block, false); err != nil {
		return header{}, err
	}
	if h == nil {
		return header{}, fmt.Errorf("%s has no chain block %s: %w", n.name, block, ErrReorged)
	}
	if h.RawHash != nil {
		h.Hash = *h.RawHash
	}
	return *h, nil
}

// Head returns the newest chain block.
func (c *Client) Head(ctx context.Context) (Head, error) {
	h, err := c.header(ctx, "latest")
	return h.head(), err
}

// HeadAt returns the chain block of that number, or ErrReorged if the chain is shorter.
func (c *Client) HeadAt(ctx context.Context, number uint64) (Head, error) {
	h, err := c.header(ctx, hexutil.EncodeUint64(number))
	return h.head(), err
}

// Now is the chain's time, which no later transaction can precede. Compute expiries and judge
// deadlines by it: a dev chain's newest block may be hours old, or ahead of the clock.
func (c *Client) Now(ctx context.Context) (time.Time, error) {
	block := "latest"
	if c.isDev() {
		block = "pending"
	}
	h, err := c.header(ctx, block)
	return unix(uint64(h.Time)), err
}

// WaitUntil returns once Now has reached t. A dev chain that ran ahead of the clock stands still,
// so when as much time has passed here, a client with a key moves it forward.
func (c *Client) WaitUntil(ctx context.Context, t time.Time) error {
	now, err := c.Now(ctx)
	if err != nil || !now.Before(t) {
		return err
	}
	if err := sleep(ctx, t.Sub(now)); err != nil {
		return err
	}
	for poll := c.newPoller(); ; {
		if now, err = c.Now(ctx); err != nil || !now.Before(t) {
			return err
		}
		if c.isDev() && c.cfg.Key != nil {
			return c.advance(ctx, t)
		}
		if err := poll.pause(ctx); err != nil {
			return err
		}
	}
}

// Final returns the newest chain block that no reorg can undo. On a dev chain, which has one
// miner and may never mine again, that is the head, and its Time is just before Now.
func (c *Client) Final(ctx context.Context) (Head, error) {
	depth := c.cfg.FinalDepth
	if depth == 0 && c.isDev() {
		now, err := c.Now(ctx) // first, so that whatever was mined before it is in the head
		if err != nil {
			return Head{}, err
		}
		head, err := c.Head(ctx)
		if idle := now.Add(-time.Second); idle.After(head.Time) {
			head.Time = idle
		}
		return head, err
	}
	if depth == 0 {
		h, err := c.header(ctx, "finalized")
		if err == nil || isLasting(ctx, err) {
			return h.head(), err
		}
		depth = fallbackFinalDepth
	}
	head, err := c.Head(ctx)
	if err != nil {
		return Head{}, err
	}
	return c.HeadAt(ctx, head.Number-min(depth, head.Number))
}

// headCache lets any number of waiting goroutines share one poll.
type headCache struct {
	mu      sync.Mutex
	header  header
	fetched time.Time
}

func (n *node) recentHeader(ctx context.Context, maxAge time.Duration) (header, error) {
	n.heads.mu.Lock()
	cached, fresh := n.heads.header, time.Since(n.heads.fetched) <= maxAge
	asked := time.Now()
	if !fresh {
		n.heads.fetched = asked
	}
	n.heads.mu.Unlock()
	if fresh && cached.Hash != (common.Hash{}) {
		return cached, nil
	}
	h, err := n.header(ctx, "latest")
	n.heads.mu.Lock()
	defer n.heads.mu.Unlock()
	if err == nil && !n.heads.fetched.After(asked) {
		n.heads.header = h
	}
	return h, err
}

// nextHeader waits for a head other than seen, but no longer than limit.
func (n *node) nextHeader(ctx context.Context, seen common.Hash, limit time.Duration) (header, error) {
	poll, start := n.newPoller(), time.Now()
	for {
		h, err := n.recentHeader(ctx, poll.delay/2)
		if err != nil || h.Hash != seen || time.Since(start) >= limit {
			return h, err
		}
		if err := poll.pause(ctx); err != nil {
			return header{}, err
		}
	}
}
