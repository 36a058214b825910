package blob

import (
	"errors"
	"io/fs"

	"golang.org/x/sys/unix"
)

// readFileAt fills buffer, unless the file ends first. A proof makes a thousand such reads,
// and an os.File would add a poller's registration and a finalizer to each.
func readFileAt(path string, buffer []byte, offset int64) (filled int, _ error) {
	fd, err := ignoringEINTR(func() (int, error) { return unix.Open(path, unix.O_RDONLY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0) })
	if err != nil {
		return 0, &fs.PathError{Op: "open", Path: path, Err: err}
	}
	defer func() { _ = unix.Close(fd) }() // It was only read.
	for filled < len(buffer) {
		n, err := ignoringEINTR(func() (int, error) { return unix.Pread(fd, buffer[filled:], offset+int64(filled)) })
		if err != nil {
			return filled, &fs.PathError{Op: "read", Path: path, Err: err}
		} else if n == 0 {
			break
		}
		filled += n
	}
	return filled, nil
}

func ignoringEINTR(call func() (int, error)) (int, error) {
	for {
		if n, err := call(); !errors.Is(err, unix.EINTR) {
			return n, err
		}
	}
}
