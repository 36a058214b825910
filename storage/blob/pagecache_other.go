//go:build !linux

package blob

import "os"

func uncache(*os.File, int64, int64) {}

func writeAll(file *os.File, data []byte) error {
	_, err := file.Write(data)
	return err
}
