package vault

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

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/runas"
	"github.com/holdfast-audit/holdfast/storage"
)

// cacheFolder carries the format in its name: another release's cache is simply not read.
const cacheFolder = "cache/v1"

// leftoverAge is when a file that nothing refers to can no longer be another process's work in progress.
const leftoverAge = time.Hour

// cache is a folder of files that can be deleted at any time. They are
// not synced, so each ends with a checksum that tells a torn one.
type cache string

func (c cache) path(name []byte) string { return filepath.Join(string(c), hex.EncodeToString(name)) }

func checksum(name, data []byte) []byte {
	digest := sha256.New()
	digest.Write(name)
	digest.Write(data)
	return digest.Sum(nil)
}

func (c cache) write(name, data []byte) error {
	return runas.Do(string(c), func(folder string) error { return cache(folder).replace(name, data) })
}

func (c cache) replace(name, data []byte) error {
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
		err = os.Rename(temp.Name(), c.path(name))
	}
	if err != nil {
		_ = os.Remove(temp.Name())
		return fmt.Errorf("write to the cache: %w", err)
	}
	return nil
}

// read returns nil for a file that is missing or damaged.
func (c cache) read(name []byte) []byte {
	data, err := os.ReadFile(c.path(name))
	end := len(data) - sha256.Size
	if err != nil || end < 0 || !bytes.Equal(data[end:], checksum(name, data[:end])) {
		return nil
	}
	return data[:end]
}

// blob returns a part of a cached pack, or nil. The blob's own seal stands in for the checksum.
func (c cache) blob(at catalog.Location) []byte {
	file, err := os.Open(c.path(at.Pack[:]))
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }()
	sealed := make([]byte, at.Length)
	if _, err := file.ReadAt(sealed, int64(at.Offset)); err != nil {
		return nil
	}
	return sealed
}

func (c cache) remove(name []byte) { _ = runas.Do(c.path(name), os.Remove) }

// packs lists the files that are named after a pack.
func (c cache) packs() []storage.PackID {
	entries, _ := os.ReadDir(string(c))
	var ids []storage.PackID
	for _, entry := range entries {
		if name, err := hex.DecodeString(entry.Name()); err == nil && len(name) == len(storage.PackID{}) {
			ids = append(ids, storage.PackID(name))
		}
	}
	return ids
}

// keepOnly removes the files of other packs, unless they are younger than age.
func (c cache) keepOnly(packs map[storage.PackID]bool, age time.Duration) {
	for _, id := range c.packs() {
		if packs[id] {
			continue
		}
		if info, err := os.Stat(c.path(id[:])); err == nil && time.Since(info.ModTime()) >= age {
			c.remove(id[:])
		}
	}
}

// sweep removes what a killed process left half written.
func (c cache) sweep() {
	entries, _ := os.ReadDir(string(c))
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), durable.TempPrefix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > leftoverAge {
			_ = runas.Do(filepath.Join(string(c), entry.Name()), os.Remove)
		}
	}
}
