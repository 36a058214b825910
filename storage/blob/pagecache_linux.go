package blob

import (
	"errors"
	"os"
	"sync"
	"unsafe"

	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/internal/directio"
)

// uncache is a hint that a clean range of a file won't be read again soon.
func uncache(file *os.File, offset, length int64) {
	_ = unix.Fadvise(int(file.Fd()), offset, length, unix.FADV_DONTNEED)
}

const (
	// directGrid is what direct writes are aligned to, in memory and in the file.
	directGrid = 4 << 10
	slabSize   = 2 << 20
)

var slabs = sync.Pool{New: func() any {
	memory := make([]byte, slabSize+directGrid)
	return (*[slabSize]byte)(memory[-uintptr(unsafe.Pointer(&memory[0]))%directGrid:])
}}

// writeAll fills a new file, which still needs its sync. A pack goes around the page cache,
// which spares the kernel the making and dropping of a page for every 4 KiB.
func writeAll(file *os.File, data []byte) error {
	direct := 0
	if len(data) >= bulkSize && directio.Takes(file, directGrid, directGrid) && directio.Set(file, true) == nil {
		var err error
		direct, err = writeDirect(file, data[:len(data)/directGrid*directGrid])
		// A write that a limit cuts off the grid is refused as invalid. The plain write below then meets the real cause.
		if err != nil && !errors.Is(err, unix.EINVAL) {
			return err
		}
		if err := directio.Set(file, false); err != nil {
			return err
		}
	}
	_, err := file.Write(data[direct:])
	return err
}

func writeDirect(file *os.File, data []byte) (written int, err error) {
	slab, _ := slabs.Get().(*[slabSize]byte)
	defer slabs.Put(slab)
	for n := 0; written < len(data) && err == nil; written += n {
		n, err = file.Write(slab[:copy(slab[:], data[written:])])
	}
	return written, err
}
