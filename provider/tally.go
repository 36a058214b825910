package provider

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// badRounds counts the rounds that the chain holds against the provider, attested ones too.
type badRounds struct{ failed, missed uint64 }

func badRoundsOf(status anchor.Status) badRounds {
	v, a := status.Verified, status.Attested
	return badRounds{uint64(v.Failed) + uint64(a.Failed), uint64(v.Missed) + uint64(a.Missed)}
}

// tally takes the provider's missed rounds from the chain, which also knows those that the provider
// never saw. The store keeps how many have been counted, so that a restart counts only the new ones.
type tally struct {
	chain   chain
	store   blob.Store
	metrics *metrics
	log     zerolog.Logger
	wake    chan struct{}

	mu sync.Mutex
	// vaults is nil until all have been read.
	vaults map[common.Hash]badRounds
	// stale holds the vaults to read again, each with why its round was not answered, if that is known.
	stale map[common.Hash]error

	// Only run touches these.
	loaded         bool
	counted, saved uint64
}

// reset replaces all that is known with a reading of every vault.
func (t *tally) reset(statuses []anchor.Status) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.vaults = make(map[common.Hash]badRounds, len(statuses))
	for _, status := range statuses {
		t.vaults[status.ID] = badRoundsOf(status)
	}
	signal(t.wake)
}

// suspect notes that a round of a vault has not passed. cause may be nil.
func (t *tally) suspect(id common.Hash, cause error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.stale[id] == nil {
		t.stale[id] = cause
	}
	signal(t.wake)
}

func (t *tally) run(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-t.wake:
		}
		if err := errors.Join(t.refresh(ctx), t.publish(ctx)); err != nil && pause(ctx, followPause) {
			t.log.Debug().Err(err).Msg("could not count the missed rounds; trying again")
			signal(t.wake)
		}
	}
}

func (t *tally) refresh(ctx context.Context) (failure error) {
	t.mu.Lock()
	stale := maps.Clone(t.stale)
	clear(t.stale)
	t.mu.Unlock()
	for id, cause := range stale {
		status, err := t.chain.Status(ctx, id)
		if err == nil {
			t.note(status, cause)
		} else if !errors.Is(err, anchor.ErrNoVault) {
			t.suspect(id, cause)
			failure = err
		}
	}
	return failure
}

func (t *tally) note(status anchor.Status, cause error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	before, now := t.vaults[status.ID], badRoundsOf(status)
	if t.vaults == nil {
		return
	}
	if t.vaults[status.ID] = now; now.missed > before.missed {
		t.log.Error().Err(cause).Stringer("vault", status.ID).Uint64("rounds", now.missed-before.missed).Msg("missed a round")
	}
}

func (t *tally) total() (sum badRounds, known bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, bad := range t.vaults {
		sum.failed, sum.missed = sum.failed+bad.failed, sum.missed+bad.missed
	}
	return sum, t.vaults != nil
}

func (t *tally) key() string {
	domain := t.chain.Domain()
	return fmt.Sprintf("missed/%x-%d-%x", t.chain.Address(), domain.ChainID, domain.Contract)
}

func (t *tally) publish(ctx context.Context) error {
	sum, known := t.total()
	if !known {
		return nil
	}
	t.metrics.chainRounds.WithLabelValues(string(anchor.Failed)).Set(float64(sum.failed))
	t.metrics.chainRounds.WithLabelValues(string(anchor.Missed)).Set(float64(sum.missed))
	key := t.key()
	if !t.loaded && sum.missed > 0 {
		if _, err := loadRecord(ctx, t.store, key, &t.saved); err != nil && !errors.Is(err, blob.ErrNotFound) {
			return err
		}
		if t.counted = t.saved; sum.missed > t.counted {
			t.log.Error().Uint64("rounds", sum.missed-t.counted).Msg("rounds were missed before the provider started")
		}
	}
	if sum.missed > t.counted {
		t.metrics.rounds.WithLabelValues(string(anchor.Missed)).Add(float64(sum.missed - t.counted))
	}
	if t.loaded, t.counted = true, sum.missed; t.saved == t.counted {
		return nil
	}
	if err := t.store.Put(ctx, encodeRecord(key, t.counted)); err != nil {
		return err
	}
	t.saved = t.counted
	return nil
}
