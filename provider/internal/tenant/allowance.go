package tenant

import (
	"context"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/api"
)

const (
	// SmallBuffer is the most that is not counted, so that small requests never queue behind large ones.
	SmallBuffer = 16 << 10
	// spareShare sets a part of the memory aside for reads. By default that leaves room for the largest pack beside one tenant's part.
	spareShare = 16
	// maxWait is how long a request waits for memory or a core before it is told to come back.
	maxWait = 5 * time.Second
)

// ErrBusy tells a client to try again.
var ErrBusy = api.Errorf(api.CodeBusy, "it is busy: try again later")

var (
	// The last two size classes fit the usual pack and the largest one.
	classes = [...]int{256 << 10, 1 << 20, 5 << 20, 18 << 20, 33 << 20}
	pools   [len(classes)]sync.Pool
)

// allowance is a tenant's part of a resource that all tenants share.
type allowance struct{ own, all *semaphore.Weighted }

func (a allowance) acquire(ctx context.Context, amount int64) (release func(), err error) {
	ctx, cancel := context.WithTimeout(ctx, maxWait)
	defer cancel()
	if a.own.Acquire(ctx, amount) != nil {
		return nil, ErrBusy
	}
	if a.all.Acquire(ctx, amount) != nil {
		a.own.Release(amount)
		return nil, ErrBusy
	}
	return func() { a.release(amount) }, nil
}

func (a allowance) tryAcquire(amount int64) bool {
	if !a.own.TryAcquire(amount) {
		return false
	}
	if !a.all.TryAcquire(amount) {
		a.own.Release(amount)
		return false
	}
	return true
}

func (a allowance) release(amount int64) {
	a.all.Release(amount)
	a.own.Release(amount)
}

// TakeForRead reserves bytes for a read that a restore needs. While other requests have the tenant's memory, it takes the
// spare, which no request's body can. Nothing that a client can hold up may be done with that. It fails only with ErrBusy.
func (t *Tenant) TakeForRead(ctx context.Context, size int64) (release func(), isSpare bool, err error) {
	if size := min(size, t.registry.memoryEach); t.memory.tryAcquire(size) {
		return func() { t.memory.release(size) }, false, nil
	}
	release, err = t.spare.acquire(ctx, min(size, t.registry.spareSize))
	return release, true, err
}

// TakeCore waits until a proof that the tenant asked for may run. It fails only with ErrBusy.
func (t *Tenant) TakeCore(ctx context.Context) (release func(), err error) {
	return t.cores.acquire(ctx, 1)
}

// TakeBuffer lends a buffer that may hold old bytes, and reserves extra bytes beside it. More than the
// tenant's whole part of the memory counts as all of that. It fails only with ErrBusy.
func (t *Tenant) TakeBuffer(ctx context.Context, size, extra int) (buffer []byte, release func(), err error) {
	if size+extra <= SmallBuffer {
		return make([]byte, size), func() {}, nil
	}
	class, _ := slices.BinarySearch(classes[:], size)
	capacity, isPooled := size, size > SmallBuffer && class < len(classes)
	if isPooled {
		capacity = classes[class]
	}
	unreserve, err := t.memory.acquire(ctx, min(int64(capacity+extra), t.registry.memoryEach))
	if err != nil {
		return nil, nil, err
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
