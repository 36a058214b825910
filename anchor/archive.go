package anchor

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"
	"golang.org/x/sync/semaphore"
	"golang.org/x/time/rate"

	"github.com/holdfast-audit/holdfast/anchor/internal/logbook"
)

// Archive keeps the events of the vaults that a client reads, for when the node has dropped them.
// Terms and updates from it are checked against the contract's state, as the node's are.
type Archive struct {
	// Store holds objects whose names have slashes. Load gives nil for one that is not there.
	// Save must be atomic and durable. Any number of processes may share one.
	Store interface {
		Load(ctx context.Context, name string) ([]byte, error)
		Save(ctx context.Context, name string, data []byte) error
	}
	// UpdatesOnly leaves out all but the terms and the updates.
	UpdatesOnly bool
	// Fetch, if set, gets another client's ExportUpdates. Unless the terms are known, they name only the parties.
	Fetch func(ctx context.Context, contract common.Address, id common.Hash, terms Terms, from uint64) ([]byte, error)
	// Noted, if set, is the last resort: a vault's Terms and Latest from the caller's own notes.
	Noted func(id common.Hash) (Vault, bool)
}

// WithArchive returns a client that shares this one's connection, and keeps what it reads.
func (c *Client) WithArchive(config Archive) *Client {
	rd := new(*c.reader)
	rd.archive = &archive{Archive: config, reader: rd, log: c.cfg.Log, warnings: rate.Sometimes{Interval: time.Hour}}
	other := *c
	other.reader, other.sender.reader = rd, rd
	return &other
}

// refusalLife is how long a node is believed to have dropped a chain block's logs. The next node of a pool may have them.
const refusalLife = time.Hour

// archive is an Archive at work. A nil one keeps nothing.
type archive struct {
	Archive
	reader   *reader
	log      zerolog.Logger
	warnings rate.Sometimes
	vaults   sync.Map // of *archived, by id
}

// archived is what this process knows of one vault's book.
type archived struct {
	turn *semaphore.Weighted // guards the rest, and the book against this process's other writers
	// mark is what the book was brought up to, and settled says that the node has nothing to fill its gaps with.
	mark    []byte
	settled bool
	vault   Vault // as last completed from the book
	// refused has the chain blocks that the node has refused since refusedFrom.
	refused     map[uint64]bool
	refusedFrom time.Time
	// fetchedAt and fetchErr are those of the last attempt to get the updates from elsewhere.
	fetchedAt time.Time
	fetchErr  error
}

// locked runs work with a vault's entry to itself.
func (a *archive) locked(ctx context.Context, id common.Hash, work func(*archived) error) error {
	entry, _ := a.vaults.LoadOrStore(id, &archived{turn: semaphore.NewWeighted(1)})
	v := entry.(*archived)
	if err := v.turn.Acquire(ctx, 1); err != nil {
		return err
	}
	defer v.turn.Release(1)
	return work(v)
}

func (a *archive) open(ctx context.Context, id common.Hash) (*logbook.Book, error) {
	book, err := logbook.Open(ctx, a.Store, fmt.Sprintf("%d-%x/%x", a.reader.node.ChainID, a.reader.contract, id))
	if errors.Is(err, logbook.ErrDamaged) {
		a.warn(ctx, err)
		return book, nil
	}
	return book, err
}

// warn is all that a failure of the archive leads to, since the node may still have everything.
func (a *archive) warn(ctx context.Context, err error) {
	if err != nil && ctx.Err() == nil && !errors.Is(err, ErrReorged) && !errors.Is(err, ErrUnreachable) {
		a.warnings.Do(func() {
			a.log.Warn().Err(err).Msg("cannot keep a copy of the chain's record, which is needed once the node drops its old logs")
		})
	}
}

// refresh keeps a vault's new events, after a change that the caller may not read back.
func (a *archive) refresh(ctx context.Context, id common.Hash) {
	if a == nil {
		return
	}
	if status, err := a.reader.untimedStatus(ctx, id); err == nil {
		a.warn(ctx, a.locked(ctx, id, func(v *archived) error {
			_, err := a.catchUp(ctx, v, status)
			return err
		}))
	}
}

// vault completes a status from the archive, if that has the events. With present it first keeps those that are new.
func (a *archive) vault(ctx context.Context, s Status, present bool) (found Vault, ok bool) {
	if a == nil {
		return found, false
	}
	a.warn(ctx, a.locked(ctx, s.ID, func(v *archived) (err error) {
		var book *logbook.Book
		if present {
			book, err = a.catchUp(ctx, v, s)
		}
		if found = v.vault; book == nil && found.State == s.State && found.Created.Block == s.createdBlock && found.Latest.Block == s.updatedBlock {
			found.Status, ok = s, true
			return err
		}
		kept := &shelf{archive: a, trail: trail{s, true}, book: book}
		found = assemble(s, kept.at(ctx, s.createdBlock, false), kept.at(ctx, s.updatedBlock, false))
		if ok = found.isComplete(); !ok || kept.book == nil || !bytes.Equal(kept.book.Mark, a.markOf(s)) {
			return err
		}
		if v.vault = found; !present && len(kept.book.Gaps) == 0 {
			v.mark, v.settled = kept.book.Mark, true // It is the newest all the same.
		}
		return err
	}))
	return found, ok
}

// markOf changes whenever a vault has an event that the archive keeps.
func (a *archive) markOf(s Status) []byte {
	if a.UpdatesOnly {
		return fmt.Appendf(nil, "%x %d", s.State[:8], trail{s, true}.start())
	}
	return s.mark[:]
}

// catchUp brings a vault's book up to a status. The book that it returns is nil if it had no need to open it.
func (a *archive) catchUp(ctx context.Context, v *archived, s Status) (*logbook.Book, error) {
	t, mark := trail{s, a.UpdatesOnly}, a.markOf(s)
	if time.Since(v.refusedFrom) > refusalLife {
		v.settled, v.refused, v.refusedFrom = v.settled && len(v.refused) == 0, map[uint64]bool{}, time.Now()
	}
	if v.settled && bytes.Equal(v.mark, mark) {
		return nil, nil
	}
	book, err := a.open(ctx, s.ID)
	if err != nil {
		return nil, err
	}
	c := &copier{book: book, trail: t, reader: a.reader, refused: v.refused}
	if !bytes.Equal(book.Mark, mark) {
		if err := c.copyNew(ctx); err != nil {
			if c.changed { // A node that cuts a long copy short must not make it start over.
				a.warn(ctx, book.Save(ctx))
			}
			return nil, err
		}
		book.Mark, c.changed = mark, true
	}
	gap := slices.IndexFunc(book.Gaps, func(block uint64) bool { return !v.refused[block] })
	if gap >= 0 {
		err = c.copyFrom(ctx, book.Gaps[gap], searchesForOld)
	}
	if c.changed {
		if err := book.Save(ctx); err != nil {
			return book, err
		}
	}
	v.mark, v.settled = mark, gap < 0
	return book, err
}
