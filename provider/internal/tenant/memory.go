package tenant

import (
	"context"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/provider/internal/refusal"
)

// The last two classes fit the usual pack and the largest one.
var classes = [...]int{256 << 10, 1 << 20, 5 << 20, 18 << 20, 33 << 20}

const (
	// small requests are not counted, so that they never queue behind large ones.
	small = 16 << 10
	// MaxWait is how long a request waits for memory or a core before it is told to come back.
	MaxWait = 5 * time.Second
)

var pools [len(classes)]sync.Pool

// Memory lends out buffers from a fixed budget, which may draw on a larger one. It is safe for concurrent use.
type Memory struct {
	free   *semaphore.Weighted
	size   int64
	parent *Memory
}

func newMemory(size int64, parent *Memory) *Memory {
	return &Memory{semaphore.NewWeighted(size), size, parent}
}

// reserve waits until size bytes are free. More than the whole budget counts as all of it.
func (m *Memory) reserve(ctx context.Context, size int64) (release func(), err error) {
	if m == nil || size <= small {
		return func() {}, nil
	}
	size = min(size, m.size)
	if err := m.free.Acquire(ctx, size); err != nil {
		return nil, err
	}
	releaseParent, err := m.parent.reserve(ctx, size)
	if err != nil {
		m.free.Release(size)
		return nil, err
	}
	return func() {
		releaseParent()
		m.free.Release(size)
	}, nil
}

// Take lends a buffer that may hold old bytes, and reserves extra bytes beside it. It fails only with refusal.ErrBusy.
func (m *Memory) Take(ctx context.Context, size, extra int) (buffer []byte, release func(), err error) {
	ctx, cancel := context.WithTimeout(ctx, MaxWait)
	defer cancel()
	class, _ := slices.BinarySearch(classes[:], size)
	capacity, isPooled := size, size > small && class < len(classes)
	if isPooled {
		capacity = classes[class]
	}
	unreserve, err := m.reserve(ctx, int64(capacity+extra))
	if err != nil {
		return nil, nil, refusal.ErrBusy
	}
	if !isPooled {
		return make([]byte, size), unreserve, nil
	}
	pooled, ok := pools[class].Get().(*[]byte)
	if !ok {
		pooled = new(make([]byte, capacity))
	}
	return (*pooled)[:size:size], func() {
		pools[class].Put(pooled)
		unreserve()
	}, nil
}
