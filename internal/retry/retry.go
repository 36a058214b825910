// Package retry paces every attempt that is repeated after a failure. Callers choose the shortest and the
// longest pause; the pauses between them come from cenkalti/backoff.
package retry

import (
	"cmp"
	"context"
	"math"
	"time"

	"github.com/cenkalti/backoff/v5"
)

// Policy describes pauses that grow by a constant factor.
type Policy struct {
	First time.Duration
	// Longest is where the pauses stop growing. Zero sets no limit.
	Longest time.Duration
	// Factor is 2 unless given.
	Factor float64
	// Jitter varies each pause by up to this share of it, so that rivals do not collide again.
	Jitter float64
}

// Backoff is one run of pauses under a policy. It is not safe for concurrent use.
type Backoff struct{ pauses backoff.ExponentialBackOff }

// Start begins at the first pause.
func (p Policy) Start() *Backoff {
	return &Backoff{backoff.ExponentialBackOff{
		InitialInterval:     p.First,
		MaxInterval:         cmp.Or(p.Longest, math.MaxInt64/4),
		Multiplier:          cmp.Or(p.Factor, 2),
		RandomizationFactor: p.Jitter,
	}}
}

// Next returns the next pause, for a caller that has other work to do meanwhile.
func (b *Backoff) Next() time.Duration { return b.pauses.NextBackOff() }

// Wait sleeps for the next pause.
func (b *Backoff) Wait(ctx context.Context) error { return Sleep(ctx, b.Next()) }

// Reset goes back to the first pause, as after progress.
func (b *Backoff) Reset() { b.pauses.Reset() }

// Do calls attempt at most tries times, for as long as it fails with an error that is worth another try.
// It returns the last attempt's result, or the context's cause if that ends during a pause.
func Do[T any](ctx context.Context, p Policy, tries uint, worthAnother func(error) bool, attempt func() (T, error)) (T, error) {
	var last error
	result, stopped := backoff.Retry(ctx, func() (result T, _ error) {
		if result, last = attempt(); last != nil && worthAnother(last) {
			return result, last
		}
		return result, nil
	}, backoff.WithBackOff(&p.Start().pauses), backoff.WithMaxTries(tries), backoff.WithMaxElapsedTime(0))
	return result, cmp.Or(stopped, last)
}

// Sleep waits for the given time. If the context ends first, it returns the context's cause.
func Sleep(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}
