package vault

import (
	"context"
	"sync"

	"golang.org/x/sync/errgroup"
)

// pipeline works on up to depth batches at once, and consumes them in the order they were produced.
type pipeline[B any] struct {
	depth   int
	work    func(context.Context, B) error
	consume func(B) error
}

func (p pipeline[B]) run(ctx context.Context, produce func(emit func(B) error) error) error {
	type job struct {
		batch B
		done  chan struct{}
	}
	group, ctx := errgroup.WithContext(ctx)
	queue := make(chan job, p.depth)
	emit := func(batch B) error {
		next := job{batch, make(chan struct{})}
		select {
		case queue <- next:
		case <-ctx.Done():
			return context.Cause(ctx)
		}
		group.Go(func() error {
			err := p.work(ctx, batch)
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
			if err := p.consume(next.batch); err != nil {
				return err
			}
		}
		return nil
	})
	return group.Wait()
}

// bufferPool reuses buffers of one capacity, which would otherwise be cleared and collected at the rate of the data.
type bufferPool struct {
	capacity int
	pool     sync.Pool
}

// get returns an empty buffer.
func (p *bufferPool) get() []byte {
	if buffer, ok := p.pool.Get().(*[]byte); ok {
		return (*buffer)[:0]
	}
	return make([]byte, 0, p.capacity)
}

func (p *bufferPool) put(buffer []byte) {
	if cap(buffer) >= p.capacity {
		p.pool.Put(&buffer)
	}
}

const (
	// batchBytes and batchSteps bound one batch of a pipeline.
	batchBytes = 2 << 20
	batchSteps = 512
)

// batchBuffers have room for a batch, sealed or plain.
var batchBuffers = bufferPool{capacity: batchBytes + 128<<10}
