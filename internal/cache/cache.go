// Package cache keeps files in a home that can be deleted at any time. They are not synced, so each
// ends with a checksum that tells a torn one.
package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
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

func checksum(name, data []byte) []byte {
	digest := sha256.New()
	digest.Write(name)
	digest.Write(data)
	return digest.Sum(nil)
}

// Write replaces a file.
func (c Dir) Write(name, data []byte) error {
	return runas.Do(string(c), func(folder string) error { return Dir(folder).replace(name, data) })
}

func (c Dir) replace(name, data []byte) error {
	if err := os.MkdirAll(string(c), 0o700); err != nil {
		return fmt.Errorf("write to the cache: %w", err)
	}
	temp, err := os.CreateTemp(string(c), durable.TempPrefix)
	if err != nil {
		return fmt.Errorf("write to the cache: %w", err)
	}
	if _, err = temp.Write(data); err == nil {
		_, err = temp.Write(checksum(name, data))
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
	if err != nil || end < 0 || !bytes.Equal(data[end:], checksum(name, data[:end])) {
		return nil
	}
	return data[:end]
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
