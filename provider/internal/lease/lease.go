// Package lease gives one process at a time a named right, by conditional writes to a store.
//
// No two clocks are compared. A holder rewrites its lease as it works, and stops work if it
// could not for half a term. Others take a lease over after seeing it unchanged for a whole term.
package lease

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/provider/internal/lru"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	held = "holdfast lease 1 held "
	free = "holdfast lease 1 free "

	maxSize   = 256
	watched   = 1 << 14
	pollEvery = 50 * time.Millisecond
)

// The errors of a lease that is someone else's.
var (
	ErrHeld = errors.New("another process holds the lease")
	ErrLost = errors.New("the lease could not be renewed")
)

// Keeper takes leases for one process. On a store that is not shared it gives every lease at
// once, so the process must keep its own goroutines apart.
type Keeper struct {
	store blob.Store
	term  time.Duration
	seen  *lru.Cache[blob.Version, time.Time]
}

// New makes a keeper. All processes on a store must use the same term.
func New(store blob.Store, term time.Duration) *Keeper {
	return &Keeper{store, term, lru.New[blob.Version, time.Time](watched)}
}

// Acquire is Try, but waits for the holder to finish or die.
func (k *Keeper) Acquire(ctx context.Context, key string) (context.Context, func(), error) {
	for {
		work, release, err := k.Try(ctx, key)
		if !errors.Is(err, ErrHeld) {
			return work, release, err
		}
		if retry.Sleep(ctx, pollEvery) != nil {
			return nil, nil, ctx.Err()
		}
	}
}

// Try takes a lease or returns ErrHeld. Work under the lease must use the returned context,
// which ends before anyone else can take over.
func (k *Keeper) Try(ctx context.Context, key string) (work context.Context, release func(), err error) {
	if !k.store.Shared() {
		return ctx, func() {}, nil
	}
	contents, version, err := k.store.Load(ctx, key, maxSize)
	switch {
	case errors.Is(err, blob.ErrNotFound):
	case err != nil:
		return nil, nil, err
	case !strings.HasPrefix(string(contents), free) && time.Since(k.seen.Add(version, time.Now(), 1)) < k.term:
		return nil, nil, ErrHeld
	}
	asked := time.Now()
	if version, err = k.write(ctx, key, held, version); errors.Is(err, blob.ErrConflict) {
		return nil, nil, ErrHeld
	} else if err != nil {
		return nil, nil, err
	}
	work, cancel := context.WithCancelCause(ctx)
	expiry := time.AfterFunc(k.term/2-time.Since(asked), func() { cancel(fmt.Errorf("%s: %w", key, ErrLost)) })
	var renewing sync.WaitGroup
	renewing.Go(func() { k.renew(work, key, version, expiry) })
	return work, func() {
		expiry.Stop()
		cancel(nil)
		renewing.Wait()
	}, nil
}

// renew keeps the lease until work ends. A conflict fails every later write, so the timer fires.
func (k *Keeper) renew(work context.Context, key string, version blob.Version, expiry *time.Timer) {
	write := func(state string) {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(work), k.term/2)
		defer cancel()
		asked := time.Now()
		if next, err := k.write(ctx, key, state, version); err == nil {
			if version = next; work.Err() == nil {
				expiry.Reset(k.term/2 - time.Since(asked))
			}
		}
	}
	for retry.Sleep(work, k.term/8) == nil {
		write(held)
	}
	if !errors.Is(context.Cause(work), ErrLost) {
		write(free)
	}
}

// write gives each state of a lease contents of its own, and so a version of its own.
func (k *Keeper) write(ctx context.Context, key, state string, was blob.Version) (blob.Version, error) {
	return k.store.Swap(ctx, blob.Object{Key: key, Data: []byte(state + rand.Text() + "\n")}, was)
}
