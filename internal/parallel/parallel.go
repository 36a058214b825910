package parallel

import (
	"context"

	"golang.org/x/sync/errgroup"
)

// usualLanes is how many small calls to a store or a node one caller makes at a time.
const usualLanes = 16

// For is InLanes for small calls to a store or a node.
func For(ctx context.Context, count int, work func(ctx context.Context, i int) error) error {
	return InLanes(ctx, usualLanes, count, work)
}

// InLanes calls work with each index below count, on so many goroutines, and stops at the first error.
func InLanes(ctx context.Context, lanes, count int, work func(ctx context.Context, i int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	for lane := range min(lanes, count) {
		group.Go(func() (err error) {
			for i := lane; i < count && err == nil; i += lanes {
				if err = ctx.Err(); err == nil {
					err = work(ctx, i)
				}
			}
			return err
		})
	}
	return group.Wait()
}

// Offer sends a value without waiting. It is dropped if one is waiting in the channel already.
func Offer[T any](to chan<- T, value T) {
	select {
	case to <- value:
	default:
	}
}

// Wake offers a worker a signal.
func Wake(worker chan<- struct{}) { Offer(worker, struct{}{}) }
