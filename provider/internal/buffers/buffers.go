// Package buffers lends out memory from a fixed budget.
package buffers

import (
	"context"
	"sync"

	"golang.org/x/sync/semaphore"
)

// The last two classes fit the usual pack and the largest one.
var classes = [...]int{256 << 10, 1 << 20, 5 << 20, 18 << 20, 33 << 20}

// small requests are not counted, so that they never queue behind large ones.
const small = 16 << 10

var pools [len(classes)]sync.Pool

// Budget is an amount of memory. It is safe for concurrent use.
type Budget struct {
	free   *semaphore.Weighted
	size   int64
	parent *Budget
}

// New makes a budget of size bytes.
func New(size int64) *Budget { return &Budget{free: semaphore.NewWeighted(size), size: size} }

// Share makes a budget that draws on b, up to size bytes.
func (b *Budget) Share(size int64) *Budget {
	share := New(size)
	share.parent = b
	return share
}

// Reserve waits until size bytes are free. More than the whole budget counts as all of it.
func (b *Budget) Reserve(ctx context.Context, size int64) (release func(), err error) {
	if b == nil || size <= small {
		return func() {}, nil
	}
	size = min(size, b.size)
	if err := b.free.Acquire(ctx, size); err != nil {
		return nil, err
	}
	releaseParent, err := b.parent.Reserve(ctx, size)
	if err != nil {
		b.free.Release(size)
		return nil, err
	}
	return func() {
		releaseParent()
		b.free.Release(size)
	}, nil
}

// Take lends a buffer that may hold old bytes, and reserves extra bytes beside it.
func (b *Budget) Take(ctx context.Context, size, extra int) (buffer []byte, release func(), err error) {
	class := 0
	for class < len(classes) && classes[class] < size {
		class++
	}
	if size <= small || class == len(classes) {
		if release, err = b.Reserve(ctx, int64(size+extra)); err != nil {
			return nil, nil, err
		}
		return make([]byte, size), release, nil
	}
	unreserve, err := b.Reserve(ctx, int64(classes[class]+extra))
	if err != nil {
		return nil, nil, err
	}
	pooled, ok := pools[class].Get().(*[]byte)
	if !ok {
		pooled = new(make([]byte, classes[class]))
	}
	return (*pooled)[:size:size], func() {
		pools[class].Put(pooled)
		unreserve()
	}, nil
}
