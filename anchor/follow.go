package anchor

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// trailLength is how many heads a follower remembers, to find where a reorg began.
const trailLength = 256

// Follow hands over the events from chain block from on, in order, as they are mined: those of
// the given vaults, or of all if there are none. After a reorg it sends an Event with Reorg set,
// and goes on from that chain block. It outlasts any outage of the node, and returns only when
// ctx ends or handle fails.
func (c *Client) Follow(ctx context.Context, from uint64, vaults []common.Hash, handle func(Event) error) error {
	f := &follower{Client: c, next: from, floor: from, vaults: vaults}
	for {
		events, err := f.poll(ctx)
		if err != nil {
			if err := c.outlast(ctx, err); err != nil {
				return err
			}
		}
		for _, e := range events {
			if err := handle(e); err != nil {
				return err
			}
		}
	}
}

// outlast logs the failure of a loop that must go on, and pauses. It fails only if ctx has ended.
func (c *Client) outlast(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	if errors.Is(err, ErrReorged) {
		return sleep(ctx, c.newPoller().limit)
	}
	c.cfg.Log.Warn().Err(err).Msg("cannot follow the chain; trying again")
	return sleep(ctx, time.Second)
}

type follower struct {
	*Client
	vaults []common.Hash
	next   uint64 // the first chain block not yet read
	floor  uint64 // where to start again if a reorg is deeper than the trail
	trail  []Head // the ends of the ranges read
}

// poll waits for the chain to change, and returns the events that this brings.
func (f *follower) poll(ctx context.Context) ([]Event, error) {
	var tip Head
	if len(f.trail) > 0 {
		tip = f.trail[len(f.trail)-1]
	}
	latest, err := f.nextHeader(ctx, tip.Hash, time.Hour)
	if err != nil || latest.Hash == tip.Hash {
		return nil, err
	}
	end := latest.head()
	if len(f.trail) > 0 && latest.Parent != tip.Hash {
		if intact, err := f.isCanonical(ctx, tip); err != nil {
			return nil, err
		} else if !intact {
			return f.rewind(ctx, end.Number)
		}
	}
	if end.Number < f.next {
		if len(f.trail) == 0 {
			f.next, f.trail = end.Number+1, []Head{end}
		}
		return nil, f.newPoller().pause(ctx)
	}
	if end.Number-f.next >= maxLogSpan {
		if end, err = f.HeadAt(ctx, f.next+maxLogSpan-1); err != nil {
			return nil, err
		}
	}
	return f.read(ctx, end)
}

func (f *follower) read(ctx context.Context, end Head) ([]Event, error) {
	topics := [][]common.Hash{vaultTopics()}
	// Nodes limit the alternatives for a topic.
	if n := len(f.vaults); n > 0 && n <= 100 {
		topics = append(topics, f.vaults)
	}
	events, err := f.events(ctx, f.next, end.Number, topics...)
	if err != nil {
		return nil, err
	}
	if intact, err := f.isCanonical(ctx, end); err != nil || !intact {
		return nil, err // the logs may be of either branch
	}
	f.next = end.Number + 1
	if f.trail = append(f.trail, end); len(f.trail) > trailLength {
		f.trail = f.trail[1:]
	}
	return slices.DeleteFunc(events, func(e Event) bool {
		return len(f.vaults) > 0 && !slices.Contains(f.vaults, e.Vault)
	}), nil
}

// rewind goes back to the newest head that the chain still has.
func (f *follower) rewind(ctx context.Context, height uint64) ([]Event, error) {
	kept := len(f.trail)
	for ; kept > 0; kept-- {
		if intact, err := f.isCanonical(ctx, f.trail[kept-1]); err != nil {
			return nil, err
		} else if intact {
			break
		}
	}
	if f.trail = f.trail[:kept]; kept > 0 {
		f.next = f.trail[kept-1].Number + 1
	} else {
		// The fork may lie before the start, and bring events into chain blocks below it.
		f.floor = min(f.floor, height)
		f.floor -= min(f.floor, fallbackFinalDepth)
		f.next = f.floor
	}
	return []Event{{Reorg: true, Stamp: Stamp{Block: f.next}}}, nil
}

func (c *Client) isCanonical(ctx context.Context, h Head) (bool, error) {
	now, err := c.HeadAt(ctx, h.Number)
	if errors.Is(err, ErrReorged) {
		return false, nil
	}
	return now.Hash == h.Hash, err
}
