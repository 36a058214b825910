package anchor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"
)

// Wait returns the record of a round once it has an outcome. If its time runs out, a client with
// a key records that on chain. It follows a round that a reorg moved to another chain block; one
// that a reorg removed is ErrReorged.
func (c *Client) Wait(ctx context.Context, round Round) (Record, error) {
	w := &waiter{reader: c.reader, sender: c.sender, cfg: c.cfg, round: round}
	sub := c.watcher.subscribe(round)
	defer c.watcher.subscriptions.Delete(sub)
	for goneSince := (time.Time{}); ; {
		if err := c.watcher.await(ctx, sub); err != nil {
			return Record{}, err
		}
		switch record, err := w.read(ctx); {
		case errors.Is(err, ErrReorged), errors.Is(err, ErrNoRound):
			sub.urgent.Store(true) // Its opening is probably back in the pool.
			if goneSince = cmp.Or(goneSince, time.Now()); time.Since(goneSince) > c.cfg.ReplaceAfter {
				return Record{}, fmt.Errorf("round %d of vault %s is gone: %w", round.Number, round.Vault, ErrReorged)
			}
		case err != nil:
			return Record{}, err
		case record.Outcome != Open:
			c.reader.archive.refresh(ctx, round.Vault)
			return c.gas.priced(ctx, record)
		default:
			goneSince = time.Time{}
		}
	}
}

// waiter reads one round from the contract, and ends it if its time has run out.
type waiter struct {
	reader    *reader
	sender    sender
	cfg       Config
	round     Round
	now       time.Time // the chain's time at clockRead
	clockRead time.Time
	due       time.Time // when, by this machine's clock, the provider has had all its time
}

// read returns the round's final record, or one that says Open.
func (w *waiter) read(ctx context.Context) (Record, error) {
	if err := w.readClock(ctx); err != nil {
		return Record{}, err
	}
	raw, err := w.reader.rawStatus(ctx, w.round.Vault) // after the clock, so that it has any answer that came in time
	if err != nil {
		return Record{}, err
	}
	status := statusOf(w.round.Vault, raw, w.now)
	if i := slices.IndexFunc(status.Open, func(r RoundStatus) bool { return r.Number == w.round.Number }); i >= 0 {
		if w.sender.account.CanAdvance() && !w.due.IsZero() && time.Now().After(w.due) {
			// The chain ran ahead of the clock in a burst, and now stands still.
			err = w.sender.account.Advance(ctx, status.Open[i].Expiry.Add(time.Second))
		}
		return Record{Outcome: Open}, err
	}
	audits, err := w.reader.auditsFrom(ctx, status, w.round.Number)
	if err != nil {
		return Record{}, err
	}
	record := audits[0]
	if record.Tx != w.round.Opened.Tx {
		return Record{}, ErrReorged
	}
	if record.ended == nil && w.cfg.Key != nil {
		_, err := w.sender.transact(ctx, holdfast.PackExpire(record.Vault, record.Round))
		if err == nil || errors.Is(err, ErrRoundEnded) || errors.Is(err, ErrStillOpen) {
			return Record{Outcome: Open}, nil // the next read finds what was recorded
		}
		if ctx.Err() != nil {
			return Record{}, err
		}
		w.cfg.Log.Warn().Err(err).Uint32("round", record.Round).Msg("could not record that the round's time ran out")
	}
	if record.ended != nil {
		return record, w.sender.account.Confirm(ctx, record.EndBlock, record.ended.BlockHash)
	}
	return record, nil
}

// readClock asks a dev chain for its time now and then; other chains' views keep time themselves.
func (w *waiter) readClock(ctx context.Context) (err error) {
	// The first read does without, since in a batch it is usually the last too.
	if w.clockRead = cmp.Or(w.clockRead, time.Now()); !w.reader.node.Dev() || time.Since(w.clockRead) < devIdle {
		return nil
	}
	if w.now, err = w.reader.node.Now(ctx); err != nil {
		return err
	}
	w.clockRead = time.Now()
	// The slack lets a chain that follows the clock get there by itself.
	const slack = 2 * time.Second
	if due := time.Now().Add(w.round.Expiry().Sub(w.now) + slack); w.due.IsZero() || due.Before(w.due) {
		w.due = due
	}
	return nil
}
