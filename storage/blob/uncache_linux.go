package blob

import (
	"os"

	"golang.org/x/sys/unix"
)

// uncache is a hint that a clean range of a file won't be read again soon.
func uncache(file *os.File, offset, length int64) {
	_ = unix.Fadvise(int(file.Fd()), offset, length, unix.FADV_DONTNEED)
}
