package anchor

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// Wait returns the record of a round once it has an outcome. If its time runs out, a client with
// a key records that on chain. It follows a round that a reorg moved to another chain block; one
// that a reorg removed is ErrReorged.
func (c *Client) Wait(ctx context.Context, round Round) (Record, error) {
	w := &waiter{Client: c, round: round, clockRead: time.Now(), present: time.Now()}
	// Only a dev chain's time moves without new chain blocks.
	idle := c.cfg.ReplaceAfter
	if c.isDev() {
		idle = time.Second / 2
	}
	var seen common.Hash
	for {
		head, err := c.nextHeader(ctx, seen, idle)
		if err != nil {
			return Record{}, err
		}
		seen = head.Hash
		record, err := w.look(ctx)
		switch gone := errors.Is(err, ErrReorged) || errors.Is(err, ErrNoRound); {
		case gone && time.Since(w.present) > c.cfg.ReplaceAfter:
			return Record{}, fmt.Errorf("round %d of vault %s is gone: %w", round.Number, round.Vault, ErrReorged)
		case gone: // its opening is probably back in the pool
		case err != nil || record.Outcome != Open:
			return record, err
		default:
			w.present = time.Now()
		}
	}
}

type waiter struct {
	*Client
	round     Round
	present   time.Time // when the round was last seen on the chain
	now       time.Time // the chain's time at clockRead
	clockRead time.Time
	due       time.Time // when, by this machine's clock, the provider has had all its time
}

// look returns the round's final record, or one that says Open.
func (w *waiter) look(ctx context.Context) (Record, error) {
	if err := w.readClock(ctx); err != nil {
		return Record{}, err
	}
	raw, err := w.rawStatus(ctx, w.round.Vault) // after the clock, so that it has any answer that came in time
	if err != nil {
		return Record{}, err
	}
	status := statusOf(w.round.Vault, raw, w.now)
	if i := slices.IndexFunc(status.Open, func(r RoundStatus) bool { return r.Number == w.round.Number }); i >= 0 {
		if w.isDev() && w.cfg.Key != nil && !w.due.IsZero() && time.Now().After(w.due) {
			// The chain ran ahead of the clock in a burst, and now stands still.
			err = w.advance(ctx, status.Open[i].Expiry.Add(time.Second))
		}
		return Record{Outcome: Open}, err
	}
	audits, err := w.auditsFrom(ctx, status, w.round.Number)
	if err != nil {
		return Record{}, err
	}
	record := audits[0]
	if record.Tx != w.round.Opened.Tx {
		return Record{}, ErrReorged
	}
	if record.Outcome == Open { // lapsed by the contract's clock, which is ahead of ours
		record.Outcome = lapsed(w.round.Attested)
	}
	if record.ended == nil && w.cfg.Key != nil {
		_, err := w.Expire(ctx, record.Vault, record.Round)
		if err == nil || errors.Is(err, ErrRoundEnded) || errors.Is(err, ErrStillOpen) {
			return Record{Outcome: Open}, nil // the next look reads what was recorded
		}
		if ctx.Err() != nil {
			return Record{}, err
		}
		w.cfg.Log.Warn().Err(err).Uint32("round", record.Round).Msg("could not record that the round's time ran out")
	}
	if record.ended != nil {
		if err := w.confirm(ctx, record.EndBlock, record.ended.BlockHash); err != nil {
			return Record{}, err
		}
	}
	return w.withGas(ctx, record)
}

// readClock asks a dev chain for its time now and then; other chains' views keep time themselves.
func (w *waiter) readClock(ctx context.Context) (err error) {
	if !w.isDev() || time.Since(w.clockRead) < time.Second/2 {
		return nil
	}
	if w.now, err = w.Now(ctx); err != nil {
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
