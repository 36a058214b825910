package faults

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
)

// folderName is the one folder that the tests store.
const folderName = "data"

// tree is the content of a folder, by path.
type tree map[string][]byte

func randomBytes(random *rand.Rand, size int) []byte {
	var seed [32]byte
	binary.LittleEndian.PutUint64(seed[:], random.Uint64())
	data := make([]byte, size)
	_, _ = rand.NewChaCha8(seed).Read(data) // never fails
	return data
}

// write makes dir hold the tree and nothing else.
func (files tree) write(t testing.TB, dir string) {
	t.Helper()
	check(t, os.RemoveAll(dir))
	for name, data := range files {
		writeFile(t, filepath.Join(dir, name), data)
	}
}

// listFiles gives the relative path of every file under dir, which need not exist.
func listFiles(dir string) (names []string, err error) {
	err = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if errors.Is(err, fs.ErrNotExist) {
			return nil
		} else if err != nil || entry.IsDir() {
			return err
		}
		name, err := filepath.Rel(dir, path)
		names = append(names, name)
		return err
	})
	return names, err
}

// covers counts the files under dir, and fails if one is not the tree's, byte for byte.
func (files tree) covers(dir string) (int, error) {
	names, err := listFiles(dir)
	if err != nil {
		return 0, err
	}
	for _, name := range names {
		data, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			return 0, err
		}
		if want, known := files[name]; !known || !bytes.Equal(data, want) {
			return 0, fmt.Errorf("%s (%d bytes) is not what was stored", filepath.Join(dir, name), len(data))
		}
	}
	return len(names), nil
}

func (files tree) equals(dir string) error {
	count, err := files.covers(dir)
	if err == nil && count != len(files) {
		err = fmt.Errorf("%s has %d files, not %d", dir, count, len(files))
	}
	return err
}
