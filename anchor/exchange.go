package anchor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor/internal/logbook"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

const (
	// exportBlocks is how many chain blocks an export holds: about a megabyte.
	exportBlocks = 1024
	// exportSearches bounds what one export asks of the node.
	exportSearches = 8
	// fetchPause keeps a process from asking again and again for what nobody has.
	fetchPause = time.Minute
)

// ExportUpdates encodes a part of a vault's updates and terms, from a chain block backward, for a client whose node
// has dropped them.
func (c *Client) ExportUpdates(ctx context.Context, id common.Hash, from uint64) ([]byte, error) {
	status, err := c.reader.untimedStatus(ctx, id)
	if err != nil {
		return nil, err
	}
	t := trail{status, true}
	pages, kept := &pager{reader: c.reader, trail: t, span: firstLogSpan}, c.reader.archive.shelf(t)
	var blocks []logbook.Block
	// The archive comes first, since the node would take a search for every few updates.
	for from != 0 && len(blocks) < exportBlocks && pages.searches < exportSearches {
		events := kept.at(ctx, from, false)
		if events == nil {
			if events, err = pages.search(ctx, from); err != nil && len(blocks) == 0 {
				return nil, err
			} else if err != nil {
				break
			}
		}
		blocks, from = append(blocks, blockOf(events, true)), t.before(events[0])
	}
	return rlp.EncodeToBytes(blocks)
}

// ImportUpdates adds to the archive what ExportUpdates gave, if it leads to the contract's state. It returns the chain
// block to export from next, or 0 if the archive lacks nothing. Start with an empty export. An archive
// that has Fetch gets the rest with that.
func (c *Client) ImportUpdates(ctx context.Context, id common.Hash, export []byte) (next uint64, err error) {
	a := c.reader.archive
	if a == nil {
		return 0, errors.New("the client has no archive")
	}
	status, err := c.reader.untimedStatus(ctx, id)
	if err != nil {
		return 0, err
	}
	err = a.locked(ctx, id, func(*archived) error {
		given := a.offerOf(ctx, id, assemble(status, nil, nil).Terms)
		if err = given.take(export); err == nil {
			next, err = a.adopt(ctx, trail{status, true}, given)
		}
		return err
	})
	return next, err
}

// fetch gets the updates that the archive lacks from wherever Fetch finds them.
func (a *archive) fetch(ctx context.Context, t trail, terms Terms) error {
	if a.Fetch == nil {
		return nil
	}
	if noted, found := a.noted(t.ID); found && terms.Window == 0 {
		terms = noted.Terms
	}
	return a.locked(ctx, t.ID, func(v *archived) error {
		if v.fetchErr == nil || time.Since(v.fetchedAt) > fetchPause {
			_, v.fetchErr = a.adopt(ctx, t, a.offerOf(ctx, t.ID, terms))
			v.fetchedAt = time.Now()
		}
		return v.fetchErr
	})
}

func (a *archive) noted(id common.Hash) (Vault, bool) {
	if a == nil || a.Noted == nil {
		return Vault{}, false
	}
	return a.Noted(id)
}

// notedUpdate is the caller's note of the update that led to a state, if err says that the node has dropped it.
func (a *archive) notedUpdate(err error, s Status, state common.Hash) (Update, bool) {
	pruned, isBreak := errors.AsType[*prunedError](err)
	if !isBreak {
		return Update{}, false
	}
	noted, found := a.noted(s.ID)
	noted.Latest.Block = pruned.block
	return noted.Latest, found && noted.Latest.State() == state
}

// offer is another party's export, and perhaps a way to get the next.
type offer struct {
	blocks []logbook.Block
	more   func(from uint64) ([]byte, error)
	err    error // why there are no more
}

// offerOf starts an empty offer, which gets its exports from Fetch if that is set.
func (a *archive) offerOf(ctx context.Context, id common.Hash, terms Terms) *offer {
	if a.Fetch == nil {
		return &offer{}
	}
	return &offer{more: func(from uint64) ([]byte, error) { return a.Fetch(ctx, a.reader.contract, id, terms, from) }}
}

func (o *offer) take(export []byte) error {
	if o.blocks = nil; len(export) == 0 {
		return nil
	} else if err := rlp.DecodeBytes(export, &o.blocks); err != nil {
		return fault.Integrityf("the copy of the updates is malformed: %w", err)
	}
	return nil
}

func (o *offer) at(number uint64) (logbook.Block, bool) {
	find := func() int {
		return slices.IndexFunc(o.blocks, func(b logbook.Block) bool { return b.Number == number })
	}
	if find() < 0 && o.more != nil && o.err == nil {
		export, err := o.more(number)
		if o.err = cmp.Or(err, o.take(export)); o.err == nil && find() < 0 {
			o.err = fmt.Errorf("the copy of the updates lacks chain block %d", number)
		}
	}
	if i := find(); i >= 0 {
		return o.blocks[i], true
	}
	return logbook.Block{}, false
}

// adopt follows the updates back from the contract's state, each the one that the next was built on, down to the
// terms. It stops at the chain block that neither the book nor the offer has.
//
// No hash covers an update's link to the one before. So an offer replaces what an earlier offer gave, and what came from
// the node only where the node's own links lead. An offer with a flaw adds nothing.
func (a *archive) adopt(ctx context.Context, t trail, offered *offer) (next uint64, _ error) {
	book, err := a.open(ctx, t.ID)
	if err != nil {
		return 0, err
	}
	domain, state, adopted := a.reader.domain(), t.State, false
	linkedByNode, latest := true, time.Now().Add(MaxLifetime).Truncate(MaxLifetime)
	for next = t.start(); next != 0; {
		kept, _ := book.At(ctx, next) // One that can't be read is replaced.
		events := domain.eventsOf(kept, t)
		before, sound := stateBefore(events, state)
		isNodes := kept.Hash != (common.Hash{})
		if !sound || !isNodes {
			if block, found := offered.at(next); found {
				events = domain.eventsOf(block, t)
				if before, sound = stateBefore(events, state); !sound || isNodes && !linkedByNode {
					return next, fault.Integrityf("the copy of the updates of vault %s does not lead to the contract's state", t.ID)
				}
				if block = onHearsay(events, latest); !reflect.DeepEqual(block, kept) {
					err, adopted = book.Put(ctx, block), true
				}
			}
			linkedByNode = false
		} else {
			linkedByNode = true
		}
		if err != nil {
			return next, err
		} else if !sound {
			break
		}
		if u := events[0].Updated; u != nil {
			latest = u.Expiry
		}
		next, state = t.before(events[0]), before
	}
	if adopted && !errors.Is(offered.err, fault.ErrIntegrity) {
		err = book.Save(ctx)
	}
	if next != 0 {
		err = errors.Join(err, offered.err)
	}
	return next, err
}

// onHearsay is the book's form of events that another party gave. No hash covers their transactions or times, so they have
// none of the first, and as time the latest that is possible: an update's expiry. That of the terms is at most latest.
func onHearsay(events []Event, latest time.Time) logbook.Block {
	block := blockOf(events, true)
	block.Hash = common.Hash{}
	for i, e := range events {
		at := slices.MinFunc([]time.Time{e.Time, latest}, time.Time.Compare)
		if e.Updated != nil {
			at = e.Updated.Expiry
		}
		block.Logs[i].Tx = common.Hash{}
		copy(block.Logs[i].Data[common.HashLength:], word(uint64(at.Unix())).Bytes())
	}
	return block
}

// stateBefore checks that a chain block's events lead to a state, and returns the state that they began from.
func stateBefore(events []Event, state common.Hash) (_ common.Hash, sound bool) {
	for _, e := range slices.Backward(events) {
		switch {
		case e.Created != nil && e.Created.State() == state && e.previous == 0:
			state = common.Hash{}
		case e.Updated != nil && e.Updated.State() == state:
			state = e.Updated.Previous
		default:
			return state, false
		}
	}
	return state, len(events) > 0
}
