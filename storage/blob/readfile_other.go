//go:build !linux

package blob

import (
	"errors"
	"io"
	"os"
	"syscall"
)

// readFileAt fills buffer, unless the file ends first.
func readFileAt(path string, buffer []byte, offset int64) (int, error) {
	file, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return 0, err
	}
	n, err := file.ReadAt(buffer, offset)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return n, errors.Join(err, file.Close())
}
