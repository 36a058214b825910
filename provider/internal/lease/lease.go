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

	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	held = "holdfast lease 1 held "
	free = "holdfast lease 1 free "

	maxSize   = 256
	watched   = 1 << 14
	firstPoll = 50 * time.Millisecond
)

// The errors of a lease that is someone else's.
var (
	ErrHeld = errors.New("another process holds the lease")
	ErrLost = errors.New("the lease could not be renewed")
)

// Store is the part of a guarded store that leases need.
type Store interface {
	Peek(ctx context.Context, key string, limit int64) ([]byte, blob.Version, error)
	Swap(ctx context.Context, object blob.Object, was blob.Version) (blob.Version, error)
	Delete(ctx context.Context, key string) error
	Shared() bool
}

// Keeper takes leases for one process. On a store that is not shared it gives every lease at
// once, so the process must keep its own goroutines apart.
type Keeper struct {
	store Store
	term  time.Duration
	seen  *lru.Cache[blob.Version, time.Time]
}

// New makes a keeper. All processes on a store must use the same term for a lease.
func New(store Store, term time.Duration) *Keeper {
	return &Keeper{store, term, lru.New[blob.Version, time.Time](watched)}
}

// LongestPoll is the most that a process which waits for a lease lets pass between two looks at it.
func (k *Keeper) LongestPoll() time.Duration { return max(k.term/60, firstPoll) }

// Acquire is Try, but waits for the holder to finish or die.
func (k *Keeper) Acquire(ctx context.Context, key string) (_ context.Context, release func(), _ error) {
	for polls := (retry.Policy{First: firstPoll, Longest: k.LongestPoll()}).Start(); ; {
		work, end, err := k.Try(ctx, key)
		if err == nil {
			return work, func() { end(false) }, nil
		} else if !errors.Is(err, ErrHeld) {
			return nil, nil, err
		}
		if polls.Wait(ctx) != nil {
			return nil, nil, ctx.Err()
		}
	}
}

// Try takes a lease or returns ErrHeld. Work under the lease must use the returned context, which ends before anyone
// else can take over. A lease that is released for good is deleted instead, so its work must be safe to do twice.
func (k *Keeper) Try(ctx context.Context, key string) (work context.Context, release func(forGood bool), err error) {
	if !k.store.Shared() {
		return ctx, func(bool) {}, nil
	}
	contents, version, err := k.store.Peek(ctx, key, maxSize)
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
	renewing.Go(func() { version = k.renew(work, key, version, asked, expiry) })
	return work, func(forGood bool) {
		expiry.Stop()
		cancel(nil)
		renewing.Wait()
		ctx, cancel := k.allow(work)
		defer cancel()
		// If either fails, the lease runs out, or is swept.
		if forGood {
			_ = k.store.Delete(ctx, key)
		} else if !errors.Is(context.Cause(work), ErrLost) {
			_, _ = k.write(ctx, key, free, version)
		}
	}, nil
}

// allow lets a write end although the work has, so that the lease's version stays known.
func (k *Keeper) allow(work context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(work), k.term/2)
}

// renew keeps the lease until work ends, and returns its last version. It writes once in a quarter of the term,
// and sooner only after a failure. A conflict fails every later write, so the timer fires.
func (k *Keeper) renew(work context.Context, key string, version blob.Version, written time.Time, expiry *time.Timer) blob.Version {
	for retry.Sleep(work, max(k.term/4-time.Since(written), k.term/32)) == nil {
		ctx, cancel := k.allow(work)
		asked := time.Now()
		if next, err := k.write(ctx, key, held, version); err == nil {
			if version, written = next, asked; work.Err() == nil {
				expiry.Reset(k.term/2 - time.Since(asked))
			}
		}
		cancel()
	}
	return version
}

// write gives each state of a lease contents of its own, and so a version of its own.
func (k *Keeper) write(ctx context.Context, key, state string, was blob.Version) (blob.Version, error) {
	return k.store.Swap(ctx, blob.Object{Key: key, Data: []byte(state + rand.Text() + "\n")}, was)
}
