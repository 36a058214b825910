package vault

import (
	"sync"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
)

// chunkStep is what the sizes of reused buffers differ by. A smaller chunk is a whole file or the end of one, and gets its own.
const chunkStep = 16 << 10

// chunkBuffers has a pool for each size. New buffers would be cleared and collected at the rate of the data.
var chunkBuffers [catalog.MaxChunk/chunkStep + 1]sync.Pool

// chunkRoom is the size of a chunk's buffer.
func chunkRoom(ref catalog.Ref) int {
	if ref.Size < chunkStep {
		return int(ref.Size)
	}
	return int(ref.Size+chunkStep-1) / chunkStep * chunkStep
}

// chunkFetch is one chunk of a chunkCache. Its outcome stands once done is closed.
type chunkFetch struct {
	from *packstore.Store
	done chan struct{}
	err  error

	// plain is nil unless it is the verified chunk. It never leaves the lock, since its buffer may go to another.
	mu    sync.RWMutex
	plain []byte
}

func (f *chunkFetch) open(ref catalog.Ref, sealed []byte) error {
	room := chunkRoom(ref)
	buffer, pooled := chunkBuffers[room/chunkStep].Get().(*[]byte)
	if !pooled {
		buffer = new(make([]byte, 0, room))
	}
	plain, err := catalog.OpenChunk(*buffer, ref, sealed)
	if err == nil {
		f.mu.Lock()
		defer f.mu.Unlock()
		f.plain = plain
	}
	return err
}

func (f *chunkFetch) copyOut(to []byte, offset uint64) (n int, held bool) {
	f.mu.RLock()
	defer f.mu.RUnlock()
	if f.plain == nil {
		return 0, false
	}
	return copy(to, f.plain[offset:]), true
}

// recycle gives up the buffer. A chunk that is still on its way has none, and so reaches those who wait for it.
func (f *chunkFetch) recycle() {
	f.mu.Lock()
	defer f.mu.Unlock()
	if size := cap(f.plain) / chunkStep; size > 0 && size < len(chunkBuffers) {
		chunkBuffers[size].Put(new(f.plain))
		f.plain = nil
	}
}
