package rounds

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// badRounds counts the rounds that the chain holds against the provider, attested ones too.
type badRounds struct{ failed, missed uint64 }

func badRoundsOf(status anchor.Status) badRounds {
	v, a := status.Verified, status.Attested
	return badRounds{uint64(v.Failed) + uint64(a.Failed), uint64(v.Missed) + uint64(a.Missed)}
}

// missCounter takes the provider's missed rounds from the chain, which also knows those that the provider
// never saw. The store keeps how many have been counted, so that a restart counts only the new ones.
type missCounter struct {
	Config
	chain *anchor.Client
	wake  chan struct{}

	mu     sync.Mutex
	vaults map[common.Hash]badRounds
	// started says that all vaults have been read.
	started bool
	// stale holds the vaults to read again, each with why its round was not answered, if that is known.
	stale map[common.Hash]error

	// Only run touches these.
	loaded         bool
	counted, saved uint64
	// published is this contract's part of the gauges, which are sums over all contracts.
	published badRounds
}

// rereadPause comes before the chain is read again after a failure.
const rereadPause = time.Second

// start says that every vault has been noted.
func (c *missCounter) start() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if !c.started {
		c.started = true
		parallel.Wake(c.wake)
	}
}

// recount has a vault read again, since one of its rounds has not passed. cause may be nil.
func (c *missCounter) recount(id common.Hash, cause error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.stale[id] == nil {
		c.stale[id] = cause
	}
	parallel.Wake(c.wake)
}

// run keeps the metrics and the stored count up to date, until ctx ends.
func (c *missCounter) run(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-c.wake:
		}
		if err := errors.Join(c.refresh(ctx), c.publish(ctx)); err != nil && retry.Sleep(ctx, rereadPause) == nil {
			c.Log.Debug().Err(err).Msg("could not count the missed rounds; trying again")
			parallel.Wake(c.wake)
		}
	}
}

func (c *missCounter) refresh(ctx context.Context) (failure error) {
	c.mu.Lock()
	stale := c.stale
	c.stale = map[common.Hash]error{}
	c.mu.Unlock()
	for id, cause := range stale {
		status, err := c.chain.Status(ctx, id)
		if err == nil {
			c.note(status, cause)
		} else if !errors.Is(err, anchor.ErrNoVault) {
			c.recount(id, cause)
			failure = err
		}
	}
	return failure
}

func (c *missCounter) note(status anchor.Status, cause error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	before, now := c.vaults[status.ID], badRoundsOf(status)
	if c.vaults[status.ID] = now; c.started && now.missed > before.missed {
		c.Log.Error().Err(cause).Stringer("vault", status.ID).Uint64("rounds", now.missed-before.missed).Msg("missed a round")
	}
	if c.started && now != before {
		parallel.Wake(c.wake)
	}
}

func (c *missCounter) total() (sum badRounds, known bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, bad := range c.vaults {
		sum.failed, sum.missed = sum.failed+bad.failed, sum.missed+bad.missed
	}
	return sum, c.started
}

func (c *missCounter) publish(ctx context.Context) error {
	sum, known := c.total()
	if !known {
		return nil
	}
	c.Metrics.ChainRounds.WithLabelValues(string(anchor.Failed)).Add(float64(sum.failed) - float64(c.published.failed))
	c.Metrics.ChainRounds.WithLabelValues(string(anchor.Missed)).Add(float64(sum.missed) - float64(c.published.missed))
	c.published = sum
	domain := c.chain.Domain()
	key := fmt.Sprintf("%s/%x-%d-%x", layout.MissedFolder, c.chain.Address(), domain.ChainID, domain.Contract)
	if !c.loaded && sum.missed > 0 {
		if _, err := layout.Load(ctx, c.Store, key, &c.saved); err != nil && !errors.Is(err, blob.ErrNotFound) {
			return err
		}
		if c.counted = c.saved; sum.missed > c.counted {
			c.Log.Error().Uint64("rounds", sum.missed-c.counted).Msg("rounds were missed before the provider started")
		}
	}
	if sum.missed > c.counted {
		c.Metrics.Rounds.WithLabelValues(string(anchor.Missed)).Add(float64(sum.missed - c.counted))
	}
	if c.loaded, c.counted = true, sum.missed; c.saved == c.counted {
		return nil
	}
	if err := c.Store.Put(ctx, layout.Encode(key, c.counted)); err != nil {
		return err
	}
	c.saved = c.counted
	return nil
}
