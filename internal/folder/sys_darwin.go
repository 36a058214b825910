package folder

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

const (
	keepAccessTime = 0
	errNoAttribute = unix.ENOATTR
)

func (h *handle) shortPath(name string) string { return h.wholePath(name) }

func (h *handle) makeFifo(name string) error {
	return retry(func() error { return unix.Mkfifo(h.wholePath(name), 0o600) })
}

// syncer empties each drive's cache once, at the end. On macOS a plain fsync, which every file
// and folder gets, only hands the data to the drive, and is cheap.
type syncer struct{ devices map[uint64]*os.File }

func (s *syncer) watch(dir *handle, device uint64) error {
	if s.devices[device] != nil {
		return nil
	}
	file, err := dir.open(".", unix.O_RDONLY)
	if err != nil {
		return err
	}
	if s.devices == nil {
		s.devices = map[uint64]*os.File{}
	}
	s.devices[device] = file
	return nil
}

func (s *syncer) finish() error {
	var err error
	for _, file := range s.devices {
		err = errors.Join(err, file.Sync(), file.Close()) // Go's Sync is F_FULLFSYNC.
	}
	return err
}

func flushFile(file *os.File) error {
	return retry(func() error { return unix.Fsync(int(file.Fd())) })
}

func flushFolder(dir *handle) error { return flushFile(dir.file) }

func startWriteback(*os.File, int64, int64) {}
