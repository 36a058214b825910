package node

import (
	"context"
	"errors"
	"time"

	"github.com/holdfast-audit/holdfast/internal/retry"
)

// trailLength is how many heads a follower remembers, to find where a reorg began.
const trailLength = 256

// Follower goes along the chain in ranges of chain blocks, and back again after a reorg.
type Follower[T any] struct {
	Node *Node
	// Read returns what the chain blocks from..to hold.
	Read func(from, to uint64) ([]T, error)
	// Reorg returns the item that takes back everything from a chain block on.
	Reorg func(from uint64) T

	next  uint64 // the first chain block not yet read
	floor uint64 // where to start again if a reorg is deeper than the trail
	trail []Head // the ends of the ranges read
}

// Run hands over the items from a chain block on, and returns only when ctx ends or handle fails.
func (f *Follower[T]) Run(ctx context.Context, from uint64, handle func(T) error) error {
	for f.next, f.floor = from, from; ; {
		items, err := f.poll(ctx)
		if err := f.Node.PauseAfter(ctx, err); err != nil {
			return err
		}
		for _, item := range items {
			if err := handle(item); err != nil {
				return err
			}
		}
	}
}

// poll waits for the chain to change, and returns the items that this brings.
func (f *Follower[T]) poll(ctx context.Context) ([]T, error) {
	var tip Head
	if len(f.trail) > 0 {
		tip = f.trail[len(f.trail)-1]
	}
	latest, err := f.Node.NextHeader(ctx, tip.Hash, time.Hour, nil)
	if err != nil || latest.Hash == tip.Hash {
		return nil, err
	}
	end := latest.Head()
	if intact, err := f.Node.Extends(ctx, latest, tip); err != nil {
		return nil, err
	} else if !intact {
		return f.rewind(ctx, end.Number)
	}
	if end.Number < f.next {
		if len(f.trail) == 0 {
			f.next, f.trail = end.Number+1, []Head{end}
		}
		return nil, retry.Sleep(ctx, f.Node.polling().First)
	}
	if end.Number-f.next >= maxLogSpan {
		if end, err = f.Node.HeadAt(ctx, f.next+maxLogSpan-1); err != nil {
			return nil, err
		}
	}
	items, err := f.Read(f.next, end.Number)
	if err != nil {
		return nil, err
	}
	if intact, err := f.Node.isCanonical(ctx, end); err != nil || !intact {
		return nil, err // what was read may be of either branch
	}
	f.next = end.Number + 1
	if f.trail = append(f.trail, end); len(f.trail) > trailLength {
		f.trail = f.trail[1:]
	}
	return items, nil
}

// rewind goes back to the newest head that the chain still has.
func (f *Follower[T]) rewind(ctx context.Context, height uint64) ([]T, error) {
	kept := len(f.trail)
	for ; kept > 0; kept-- {
		if intact, err := f.Node.isCanonical(ctx, f.trail[kept-1]); err != nil {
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
		f.floor -= min(f.floor, ReorgDepth)
		f.next = f.floor
	}
	return []T{f.Reorg(f.next)}, nil
}

// PauseAfter logs the failure, if any, of a loop that must go on, and pauses. It fails only if ctx has ended.
func (n *Node) PauseAfter(ctx context.Context, err error) error {
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil, errors.Is(err, ErrReorged):
		return retry.Sleep(ctx, n.polling().Longest)
	}
	n.log.Warn().Err(err).Msg("cannot follow the chain; trying again")
	return retry.Sleep(ctx, time.Second)
}
