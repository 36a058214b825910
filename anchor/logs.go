package anchor

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
)

// A walk first searches firstLogSpan chain blocks, and sizes each further search to find about walkPage events.
const (
	firstLogSpan = 16
	walkPage     = 256
)

// Follow hands over the events from chain block from on, in order, as they are mined: those of
// the given vaults, or of all if there are none. After a reorg it sends an Event with Reorg set,
// and goes on from that chain block. It outlasts any outage of the node, and returns only when
// ctx ends or handle fails.
func (c *Client) Follow(ctx context.Context, from uint64, vaults []common.Hash, handle func(Event) error) error {
	follower := node.Follower[Event]{
		Node: c.node,
		Read: func(from, to uint64) ([]Event, error) {
			return c.reader.events(ctx, from, to, vaultTopics(), vaults...)
		},
		Reorg: func(from uint64) Event { return Event{Reorg: true, Stamp: Stamp{Block: from}} },
	}
	return follower.Run(ctx, from, handle)
}

// events searches the chain blocks from..to for events of these kinds: those of the given vaults, or of all if there are none.
func (rd *reader) events(ctx context.Context, from, to uint64, kinds []common.Hash, vaults ...common.Hash) ([]Event, error) {
	filter := node.Filter{Address: rd.contract, Topics: [][]common.Hash{kinds}, From: from, To: to}
	// Nodes limit the alternatives for a topic.
	if n := len(vaults); n > 0 && n <= 100 {
		filter.Topics = append(filter.Topics, vaults)
	}
	logs, err := rd.node.Logs(ctx, filter)
	var events []Event
	for _, log := range logs {
		if e, err := rd.domain().decode(log); err != nil {
			return nil, err
		} else if len(vaults) == 0 || slices.Contains(vaults, e.Vault) {
			events = append(events, e)
		}
	}
	return events, err
}

// eventIn finds a vault's last event of that name in a chain block.
func (rd *reader) eventIn(ctx context.Context, block uint64, name string, vault common.Hash) (Event, error) {
	events, err := rd.events(ctx, block, block, []common.Hash{topic(name)}, vault)
	if len(events) == 0 {
		return Event{}, cmp.Or(err, rd.missingEvent(block))
	}
	return events[len(events)-1], nil
}

func (rd *reader) missingEvent(block uint64) error {
	return fmt.Errorf("%s lacks an event of chain block %d: either the node has dropped old logs, and one that keeps them is needed, or %w",
		rd.node.Conn.Name, block, ErrReorged)
}

// walk yields a vault's events from chain block start backward. Each event names the chain block
// of the one before it, so quiet stretches cost nothing and an omitted block is noticed.
func (rd *reader) walk(ctx context.Context, vault common.Hash, start uint64, kinds []common.Hash, link func(Event) uint64) iter.Seq2[Event, error] {
	return func(yield func(Event, error) bool) {
		next, span := start, uint64(firstLogSpan)
		for next != 0 {
			span = min(span, next, rd.node.LogSpan())
			page, err := rd.events(ctx, next-span+1, next, kinds, vault)
			if len(page) == 0 {
				yield(Event{}, cmp.Or(err, rd.missingEvent(next)))
				return
			}
			for _, e := range slices.Backward(page) {
				if e.Block != next {
					yield(Event{}, rd.missingEvent(next))
					return
				}
				if !yield(e, nil) {
					return
				}
				next = link(e)
			}
			if next >= page[0].Block { // the page has all of that chain block's events
				yield(Event{}, rd.missingEvent(next))
				return
			}
			span = max(1, min(4*span, span*walkPage/uint64(len(page))))
		}
	}
}
