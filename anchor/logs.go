package anchor

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// A search for logs covers at most maxLogSpan chain blocks. A walk starts with firstLogSpan,
// and sizes each further search to find about walkPage events.
const (
	maxLogSpan   = 8192
	firstLogSpan = 16
	walkPage     = 256
)

// events searches the chain blocks from..to, in pieces as small as the node demands.
func (c *Client) events(ctx context.Context, from, to uint64, topics ...[]common.Hash) ([]Event, error) {
	var events []Event
	for from <= to {
		last := min(to, from+c.logSpan.Load()-1)
		var logs []*types.Log
		err := c.call(ctx, &logs, "eth_getLogs", map[string]any{
			"address": c.cfg.Contract, "topics": topics,
			"fromBlock": hexutil.Uint64(from), "toBlock": hexutil.Uint64(last),
		})
		if mentions(err, "beyond current head") {
			return nil, fmt.Errorf("%w: %w", ErrReorged, err)
		}
		// Nodes word their limits in too many ways to match, so any refusal narrows the search.
		if err != nil && last > from && !isLasting(ctx, err) {
			c.logSpan.Store((last - from + 1) / 2)
			continue
		}
		if err != nil {
			c.logSpan.Store(maxLogSpan) // the range was not the trouble
			return nil, err
		}
		for _, log := range logs {
			if log == nil || log.Removed {
				continue
			}
			e, err := c.Domain().decode(log)
			if err != nil {
				return nil, err
			}
			events = append(events, e)
		}
		from = last + 1
	}
	return events, nil
}

// eventIn finds the last event in a chain block that has the given name and indexed fields.
func (c *Client) eventIn(ctx context.Context, block uint64, name string, indexed ...common.Hash) (Event, error) {
	topics := [][]common.Hash{{topic(name)}}
	for _, field := range indexed {
		topics = append(topics, []common.Hash{field})
	}
	events, err := c.events(ctx, block, block, topics...)
	if err != nil {
		return Event{}, err
	}
	if len(events) == 0 {
		return Event{}, c.missingEvent(block)
	}
	return events[len(events)-1], nil
}

func (c *Client) missingEvent(block uint64) error {
	return fmt.Errorf("%s lacks an event of chain block %d: either the node has dropped old logs, and one that keeps them is needed, or %w",
		c.name, block, ErrReorged)
}

// walk yields a vault's events from chain block start backward. Each event names the chain block
// of the one before it, so quiet stretches cost nothing and an omitted block is noticed.
func (c *Client) walk(ctx context.Context, vault common.Hash, start uint64, names []common.Hash, link func(Event) uint64) iter.Seq2[Event, error] {
	return func(yield func(Event, error) bool) {
		next, span := start, uint64(firstLogSpan)
		for next != 0 {
			span = min(span, next, c.logSpan.Load())
			page, err := c.events(ctx, next-span+1, next, names, []common.Hash{vault})
			if err == nil && len(page) == 0 {
				err = c.missingEvent(next)
			}
			if err != nil {
				yield(Event{}, err)
				return
			}
			for _, e := range slices.Backward(page) {
				if e.Block != next {
					yield(Event{}, c.missingEvent(next))
					return
				}
				if !yield(e, nil) {
					return
				}
				next = link(e)
			}
			if next >= page[0].Block { // the page has all of that chain block's events
				yield(Event{}, c.missingEvent(next))
				return
			}
			span = max(1, min(4*span, span*walkPage/uint64(len(page))))
		}
	}
}

// settled repeats a read of several requests if a reorg came between them.
func settled[T any](ctx context.Context, read func() (T, error)) (T, error) {
	for attempt := 0; ; attempt++ {
		result, err := read()
		if !errors.Is(err, ErrReorged) || attempt == 3 {
			return result, err
		}
		if err := sleep(ctx, 25*time.Millisecond<<attempt); err != nil {
			return result, err
		}
	}
}
