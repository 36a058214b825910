package anchor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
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
// No hash covers an update's link to the one before. So an offer replaces a sound chain block only to mend a link that
// leads nowhere, and what came from the node only where the node's own links lead. An offer with a flaw adds nothing.
func (a *archive) adopt(ctx context.Context, t trail, offered *offer) (next uint64, _ error) {
	book, err := a.open(ctx, t.ID)
	if err != nil {
		return 0, err
	}
	w := &adoption{
		book: book, trail: t, domain: a.reader.domain(), offered: offered,
		state: t.State, latest: time.Now().Add(MaxLifetime).Truncate(MaxLifetime), displaced: math.MaxUint64,
	}
	for next = t.start(); next != 0; {
		events, err := w.step(ctx, next)
		if err != nil {
			return next, err
		} else if events == nil {
			break
		}
		next = t.before(events[0])
	}
	if w.displaced < w.reached {
		return next, errors.Join(w.flaw(), offered.err)
	}
	if w.changed && !errors.Is(offered.err, fault.ErrIntegrity) {
		err = book.Save(ctx)
	}
	if next == 0 {
		return 0, err
	}
	if offered.blocks == nil && offered.more == nil {
		next = cmp.Or(w.hearsay, next) // Its link may be false, and then nobody has the chain block that it names.
	}
	return next, errors.Join(err, offered.err)
}

// adoption is one way back through a book and an offer.
type adoption struct {
	book    *logbook.Book
	trail   trail
	domain  Domain
	offered *offer

	// state is what the next chain block must lead to, and latest is when that can have been.
	state  common.Hash
	latest time.Time
	// hearsay is the chain block last passed, unless that came from the node.
	hearsay uint64
	// reached is the oldest update passed. It must get to displaced, the oldest that was overwritten on the word of
	// a link alone, or the book may have lost an update of this very branch.
	reached, displaced uint64
	changed            bool
}

func (w *adoption) flaw() error {
	return fault.Integrityf("the copy of the updates of vault %s does not lead to the contract's state", w.trail.ID)
}

// step passes a chain block. Its events are nil if neither the book nor the offer has it.
func (w *adoption) step(ctx context.Context, number uint64) ([]Event, error) {
	kept, err := w.kept(ctx, number)
	if err != nil {
		return nil, err
	}
	events, isNodes := w.domain.eventsOf(kept, w.trail), kept.Hash != (common.Hash{})
	_, sound := stateBefore(events, w.state)
	settled := sound && isNodes
	if sound && !isNodes {
		if settled, err = w.leadsOn(ctx, events, &offer{}); err != nil {
			return nil, err
		}
	}
	if !settled {
		if taken, err := w.take(ctx, number, kept, sound); err != nil {
			return nil, err
		} else if taken != nil {
			events, isNodes = taken, false
		} else if !sound {
			return nil, nil
		}
	}
	if w.hearsay = number; isNodes {
		w.hearsay = 0
	}
	if u := events[0].Updated; u != nil {
		w.latest = u.Expiry
	}
	w.state, _ = stateBefore(events, w.state)
	w.reached = seqOf(events[0])
	return events, nil
}

// take puts the offer's chain block in the place of the kept one, and returns its events, if it is the better.
func (w *adoption) take(ctx context.Context, number uint64, kept logbook.Block, keptIsSound bool) ([]Event, error) {
	block, found := w.offered.at(number)
	if !found {
		return nil, nil
	}
	events := w.domain.eventsOf(block, w.trail)
	if _, sound := stateBefore(events, w.state); !sound || kept.Hash != (common.Hash{}) && w.hearsay != 0 {
		return nil, w.flaw()
	}
	if keptIsSound {
		if mends, err := w.leadsOn(ctx, events, w.offered); !mends {
			return nil, err
		}
	} else if other := w.domain.eventsOf(kept, w.trail); other != nil && w.hearsay != 0 {
		w.displaced = min(w.displaced, seqOf(other[0]))
	}
	if block = onHearsay(events, w.latest); reflect.DeepEqual(block, kept) {
		return events, nil
	}
	w.changed = true
	return events, w.book.Put(ctx, block)
}

// leadsOn reports whether sound events begin the vault, or link to their predecessor in the book or in an offer.
func (w *adoption) leadsOn(ctx context.Context, events []Event, offered *offer) (bool, error) {
	number := w.trail.before(events[0])
	if number == 0 {
		return true, nil
	}
	state, _ := stateBefore(events, w.state)
	kept, err := w.kept(ctx, number)
	if _, sound := stateBefore(w.domain.eventsOf(kept, w.trail), state); sound || err != nil {
		return sound, err
	}
	block, _ := offered.at(number)
	_, sound := stateBefore(w.domain.eventsOf(block, w.trail), state)
	return sound, nil
}

// kept takes a damaged chain block as missing. One that the store fails to give may be sound, and must not be replaced.
func (w *adoption) kept(ctx context.Context, number uint64) (logbook.Block, error) {
	block, err := w.book.At(ctx, number)
	if errors.Is(err, logbook.ErrDamaged) {
		return logbook.Block{}, nil
	}
	return block, err
}

// seqOf is 0 for the terms.
func seqOf(e Event) uint64 {
	if e.Updated == nil {
		return 0
	}
	return e.Updated.Seq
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
