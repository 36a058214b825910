// Package pipeline works on batches of data on all cores, and keeps them in order.
package pipeline

import (
	"context"

	"golang.org/x/sync/errgroup"
)

// Pipeline works on up to Depth batches at once, and consumes them in the order they were produced.
type Pipeline[B any] struct {
	Depth   int
	Work    func(context.Context, B) error
	Consume func(B) error
}

// Run returns when all that produce has emitted is consumed, or at the first error of any stage.
func (p Pipeline[B]) Run(ctx context.Context, produce func(emit func(B) error) error) error {
	type job struct {
		batch B
		done  chan struct{}
	}
	group, ctx := errgroup.WithContext(ctx)
	queue := make(chan job, p.Depth)
	emit := func(batch B) error {
		next := job{batch, make(chan struct{})}
		select {
		case queue <- next:
		case <-ctx.Done():
			return context.Cause(ctx)
		}
		group.Go(func() error {
			err := p.Work(ctx, batch)
			if err == nil {
				close(next.done)
			}
			return err
		})
		return nil
	}
	group.Go(func() error {
		defer close(queue)
		return produce(emit)
	})
	group.Go(func() error {
		for next := range queue {
			select {
			case <-next.done:
			case <-ctx.Done():
				return context.Cause(ctx)
			}
			if err := p.Consume(next.batch); err != nil {
				return err
			}
		}
		return nil
	})
	return group.Wait()
}

// Steps is what is to be done with a batch once the work on it is finished.
type Steps []func() error

// Full reports whether the batch should be emitted, however few bytes it holds.
func (s Steps) Full() bool { return len(s) >= 512 }

// Run takes the steps in order, up to the first that fails.
func (s Steps) Run() error {
	for _, step := range s {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}
