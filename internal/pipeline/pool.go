package pipeline

import "sync"

// BatchBytes bounds the data in one batch.
const BatchBytes = 2 << 20

// Batches lends buffers with room for a batch, sealed or plain.
var Batches = Pool{Capacity: BatchBytes + 128<<10}

// Pool reuses buffers of one capacity, which would otherwise be cleared and collected at the rate of the data.
type Pool struct {
	Capacity int
	pool     sync.Pool
}

// Get returns an empty buffer.
func (p *Pool) Get() []byte {
	if buffer, ok := p.pool.Get().(*[]byte); ok {
		return (*buffer)[:0]
	}
	return make([]byte, 0, p.Capacity)
}

// Put takes back a buffer, which may have grown.
func (p *Pool) Put(buffer []byte) {
	if cap(buffer) >= p.Capacity {
		p.pool.Put(&buffer)
	}
}
