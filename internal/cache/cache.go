// Package cache keeps files in a home that can be deleted at any time. They are not synced, so each
// ends with a checksum that tells a torn one.
package cache

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/runas"
	"github.com/holdfast-audit/holdfast/storage"
)

// LeftoverAge is when a file that nothing refers to can no longer be another process's work in progress.
const LeftoverAge = time.Hour

// Dir is one cache.
type Dir string

// In names a cache of a home. The path carries the format, so another release's cache is simply not read.
func In(home, name string) Dir { return Dir(filepath.Join(home, "cache", "v1", name)) }

func (c Dir) path(name []byte) string { return filepath.Join(string(c), hex.EncodeToString(name)) }

func newChecksum(name []byte) hash.Hash {
	digest := sha256.New()
	digest.Write(name)
	return digest
}

// Write replaces a file.
func (c Dir) Write(name, data []byte) error {
	return c.WriteWith(name, func(to io.Writer) error {
		_, err := to.Write(data)
		return err
	})
}

// WriteWith replaces a file by what write gives, which need not fit in memory.
func (c Dir) WriteWith(name []byte, write func(io.Writer) error) error {
	return runas.Do(string(c), func(folder string) error { return Dir(folder).replace(name, write) })
}

func (c Dir) createTemp() (*os.File, error) {
	if err := os.MkdirAll(string(c), 0o700); err != nil {
		return nil, err
	}
	return os.CreateTemp(string(c), durable.TempPrefix)
}

func (c Dir) replace(name []byte, write func(io.Writer) error) error {
	temp, err := c.createTemp()
	if err != nil {
		return fmt.Errorf("write to the cache: %w", err)
	}
	digest := newChecksum(name)
	if err = write(io.MultiWriter(temp, digest)); err == nil {
		_, err = temp.Write(digest.Sum(nil))
	}
	if err = errors.Join(err, temp.Close()); err == nil {
		err = durable.Rename(temp.Name(), c.path(name))
	}
	if err != nil {
		_ = os.Remove(temp.Name())
		return fmt.Errorf("write to the cache: %w", err)
	}
	return nil
}

// Read returns nil for a file that is missing or damaged.
func (c Dir) Read(name []byte) []byte {
	data, err := os.ReadFile(c.path(name))
	end := len(data) - sha256.Size
	if err != nil || end < 0 {
		return nil
	}
	digest := newChecksum(name)
	if digest.Write(data[:end]); !bytes.Equal(data[end:], digest.Sum(nil)) {
		return nil
	}
	return data[:end]
}

// Open is Read for a file that need not fit in memory. It passes the content to each in pieces of that size,
// and then returns the open file, or nil if the pieces are not to be believed.
func (c Dir) Open(name []byte, size int, each func(piece []byte)) *os.File {
	file, err := os.Open(c.path(name))
	if err != nil {
		return nil
	}
	if !isWhole(file, newChecksum(name), make([]byte, size), each) {
		_ = file.Close()
		return nil
	}
	return file
}

func isWhole(file *os.File, digest hash.Hash, piece []byte, each func([]byte)) bool {
	info, err := file.Stat()
	if err != nil {
		return false
	}
	reader := bufio.NewReaderSize(file, 64<<10)
	for left := info.Size() - sha256.Size; left > 0; left -= int64(len(piece)) {
		piece = piece[:min(left, int64(len(piece)))]
		if _, err := io.ReadFull(reader, piece); err != nil {
			return false
		}
		digest.Write(piece)
		each(piece)
	}
	sum, err := io.ReadAll(reader)
	return err == nil && bytes.Equal(sum, digest.Sum(nil))
}

// ReadPart returns a part of a file, or nil. It skips the checksum, so the caller must verify the bytes.
func (c Dir) ReadPart(name []byte, offset, length uint32) []byte {
	file, err := os.Open(c.path(name))
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err != nil || int64(offset)+int64(length) > info.Size() {
		return nil
	}
	part := make([]byte, length)
	if _, err := file.ReadAt(part, int64(offset)); err != nil {
		return nil
	}
	return part
}

// Remove deletes a file, if it can.
func (c Dir) Remove(name []byte) { _ = runas.Do(c.path(name), os.Remove) }

// Packs lists the files that are named after a pack.
func (c Dir) Packs() []storage.PackID {
	entries, _ := os.ReadDir(string(c))
	var ids []storage.PackID
	for _, entry := range entries {
		if name, err := hex.DecodeString(entry.Name()); err == nil && len(name) == len(storage.PackID{}) {
			ids = append(ids, storage.PackID(name))
		}
	}
	return ids
}

// KeepOnly removes the files of other packs, unless they are younger than age.
func (c Dir) KeepOnly(packs map[storage.PackID]bool, age time.Duration) {
	for _, id := range c.Packs() {
		if packs[id] {
			continue
		}
		if info, err := os.Stat(c.path(id[:])); err == nil && time.Since(info.ModTime()) >= age {
			c.Remove(id[:])
		}
	}
}

// SweepAll sweeps every cache of a home.
func SweepAll(home string) {
	entries, _ := os.ReadDir(string(In(home, "")))
	for _, entry := range entries {
		In(home, entry.Name()).Sweep()
	}
}

// Sweep removes what a killed process left half written.
func (c Dir) Sweep() {
	entries, _ := os.ReadDir(string(c))
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), durable.TempPrefix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > LeftoverAge {
			_ = runas.Do(filepath.Join(string(c), entry.Name()), os.Remove)
		}
	}
}
