package deals

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"
	"golang.org/x/sync/semaphore"
	"golang.org/x/time/rate"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/monitor"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

const (
	// readers bounds the reads at a start, when every vault is looked at.
	readers = 8
	// vanishedAfter is how long a deal must be missing before that is put down to a rollback, and not to a node that is behind.
	vanishedAfter = 10 * time.Minute
)

var retries = retry.Policy{First: 250 * time.Millisecond, Longest: 30 * time.Second}

// Config is what keeping deals needs.
type Config struct {
	Chains    vaults.Chains
	Vaults    *vaults.Registry
	Ledgers   *ledger.Keeper
	Manifests *packs.Manifests
	// MaxDeals bounds the stakes that one owner can tie up.
	MaxDeals int
	// IsBound reports whether a vault has a source.
	IsBound func(context.Context, common.Hash) (bool, error)
	// Opened is told each vault on which a round has been opened.
	Opened  func(*vaults.Chain, common.Hash)
	Monitor *monitor.Monitor
	Metrics *monitor.Metrics
	Log     zerolog.Logger
}

// Keeper tends every deal that the provider has signed, whatever it offers now.
type Keeper struct {
	Config
	reads *semaphore.Weighted
	// staking takes one stake at a time, so that each sees the balance and the allowance that the last has left.
	staking sync.Mutex
	// gathering takes one withdrawal at a time, and guards gatheredAt.
	gathering  sync.Mutex
	gatheredAt time.Time
	// arrived wakes Run for the tenders that it has yet to start.
	arrived  chan struct{}
	warnings rate.Sometimes

	mu      sync.Mutex
	tenders map[place]*tender
	waiting []*tender
}

type place struct {
	chain *vaults.Chain
	vault common.Hash
}

// NewKeeper makes a keeper, which works within Run.
func NewKeeper(config Config) *Keeper {
	return &Keeper{
		Config: config, reads: semaphore.NewWeighted(readers), arrived: make(chan struct{}, 1),
		warnings: rate.Sometimes{Interval: time.Hour}, tenders: map[place]*tender{},
	}
}

// Saw says that one of the provider's vaults is new or has changed.
func (k *Keeper) Saw(contract *anchor.Client, status anchor.Status) {
	if contract.Version() == 1 {
		return
	}
	at := place{k.Chains.Of(contract.Domain().Contract), status.ID}
	k.mu.Lock()
	defer k.mu.Unlock()
	t := k.tenders[at]
	if t == nil {
		t = &tender{keeper: k, place: at, wake: make(chan struct{}, 1), log: k.Log.With().Stringer("vault", status.ID).Logger()}
		k.tenders[at], k.waiting = t, append(k.waiting, t)
		parallel.Wake(k.arrived)
	}
	t.status, t.unread = status, true
	parallel.Wake(t.wake)
}

// Looked tells the time of a contract's newest chain block, which may have leapt past what a tender waits for.
func (k *Keeper) Looked(contract *anchor.Client, head time.Time) {
	k.mu.Lock()
	defer k.mu.Unlock()
	for at, t := range k.tenders {
		if at.chain.Client == contract && !t.due.IsZero() && !head.Before(t.due) {
			t.due = time.Time{}
			parallel.Wake(t.wake)
		}
	}
}

// Run tends the deals until ctx ends.
func (k *Keeper) Run(ctx context.Context) {
	var running sync.WaitGroup
	defer running.Wait()
	for {
		select {
		case <-ctx.Done():
			return
		case <-k.arrived:
		}
		k.mu.Lock()
		for _, t := range k.waiting {
			running.Go(func() { k.tend(ctx, t) })
		}
		k.waiting = nil
		k.mu.Unlock()
	}
}

// tend returns once the vault has no deal that needs anything.
func (k *Keeper) tend(ctx context.Context, t *tender) {
	for pauses, said := retries.Start(), ""; ctx.Err() == nil; {
		deal, err := k.read(ctx, t)
		var next time.Time
		if err == nil {
			next, err = t.step(ctx, deal)
		}
		switch {
		case err == nil && next.IsZero() && k.retire(t):
			return
		case err == nil && !next.After(deal.Now):
		case err == nil:
			pauses, said = retries.Start(), ""
			k.await(ctx, t, next, deal.Terms.Period)
		case ctx.Err() == nil:
			// Another process on the same account may have done it, which the next read shows.
			if !errors.Is(err, anchor.ErrOvertaken) && err.Error() != said {
				said = err.Error()
				k.Monitor.CheckSoon()
				t.log.Warn().Err(err).Msg("could not tend the vault's deal; trying again")
			}
			pause := pauses.Next()
			if period := deal.Terms.Period; period > 0 {
				pause = min(pause, period/8)
			}
			_ = retry.Sleep(ctx, pause)
		}
	}
}

// read gives the zero Deal for a vault that has had none.
func (k *Keeper) read(ctx context.Context, t *tender) (deal anchor.Deal, err error) {
	if err := k.reads.Acquire(ctx, 1); err != nil {
		return deal, err
	}
	defer k.reads.Release(1)
	select {
	case <-t.wake: // What woke it so far is covered by this read.
	default:
	}
	k.mu.Lock()
	vault, first := t.status, t.unread && t.seenAt.IsZero()
	t.unread = false
	k.mu.Unlock()
	// Most vaults have no deal, and the first read finds that out in one request.
	if first {
		if deal, err = t.chain.Client.Escrow().DealOf(ctx, vault); errors.Is(err, anchor.ErrNoDeal) || err == nil && deal.Over {
			return anchor.Deal{}, nil
		}
	}
	if deal, err = t.chain.Deal(ctx, vault.ID); errors.Is(err, vaults.ErrNotOurs) {
		err = nil
	}
	if err == nil && deal.Terms.Number != 0 {
		t.seenAt = time.Now()
	} else if err == nil && time.Since(t.seenAt) < vanishedAfter {
		err = errors.New("the chain no longer shows it")
	}
	return deal, err
}

// retire forgets a tender, unless its vault has changed since it was read.
func (k *Keeper) retire(t *tender) bool {
	k.mu.Lock()
	defer k.mu.Unlock()
	if !t.unread {
		delete(k.tenders, t.place)
	}
	return !t.unread
}

// await returns at a time of the chain, or sooner if the vault changes.
func (k *Keeper) await(ctx context.Context, t *tender, due time.Time, period time.Duration) {
	k.mu.Lock()
	t.due = due
	k.mu.Unlock()
	ctx, stop := context.WithCancel(ctx)
	var clock sync.WaitGroup
	defer clock.Wait()
	defer stop()
	clock.Go(func() {
		defer stop()
		// A round takes a dev chain a few seconds ahead. Driving it on from there would take it further ahead each period.
		if retry.Sleep(ctx, min(time.Until(due), period)) == nil && t.chain.Client.WaitUntil(ctx, due) != nil {
			_ = retry.Sleep(ctx, time.Second)
		}
	})
	select {
	case <-t.wake:
	case <-ctx.Done():
	}
}

// count is how many running deals a test holds for.
func (k *Keeper) count(holds func(standing) bool) (n int) {
	k.mu.Lock()
	defer k.mu.Unlock()
	for _, t := range k.tenders {
		if t.standing.runs && holds(t.standing) {
			n++
		}
	}
	return n
}

// Running counts the deals that have started and are not over.
func (k *Keeper) Running() int { return k.count(func(standing) bool { return true }) }

// Unpaid counts those whose last period earned nothing.
func (k *Keeper) Unpaid() int { return k.count(func(s standing) bool { return s.unpaid > 0 }) }

// Unprofitable counts those that earn less in a period than its gas costs.
func (k *Keeper) Unprofitable() int { return k.count(func(s standing) bool { return s.unprofitable }) }
