package folder

import (
	"os"
	"strconv"
	"sync"

	"golang.org/x/sys/unix"
)

const (
	keepAccessTime = unix.O_NOATIME
	errNoAttribute = unix.ENODATA
)

var hasProc = sync.OnceValue(func() bool { return unix.Access("/proc/self/fd", unix.X_OK) == nil })

// shortPath names an entry through the open handle, for calls that take only a path.
func (h *handle) shortPath(name string) string {
	if h == workingFolder || !hasProc() {
		return h.wholePath(name)
	}
	return "/proc/self/fd/" + strconv.Itoa(h.fd) + "/" + name
}

func (h *handle) makeFifo(name string) error {
	return ignoringEINTR(func() error { return unix.Mkfifoat(h.fd, name, 0o600) })
}

// syncDevice flushes the whole file system, which is far faster than a sync per file.
func syncDevice(file *os.File) error {
	return ignoringEINTR(func() error { return unix.Syncfs(int(file.Fd())) })
}

func flushFile(*os.File) error  { return nil }
func flushFolder(*handle) error { return nil }

// cachedBehind is how much of a large file stays in the page cache behind the place being written.
const cachedBehind = 24 << 20

// startWriteback is only a hint; an error in writing shows in syncfs. It also gives back the pages that
// have reached the disk, so a large restore reuses them instead of pushing all else out of the cache.
func startWriteback(file *os.File, offset, length int64) {
	_ = unix.SyncFileRange(int(file.Fd()), offset, length, unix.SYNC_FILE_RANGE_WRITE)
	if end := offset - cachedBehind; end > 0 {
		start := max(0, end-8*cachedBehind)
		_ = unix.Fadvise(int(file.Fd()), start, end-start, unix.FADV_DONTNEED)
	}
}
