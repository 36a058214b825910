// Package durable writes files that survive a crash whole or not at all.
// In a home that root has adopted, it writes them as the home's owner.
package durable

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"

	"github.com/holdfast-audit/holdfast/internal/runas"
)

// TempPrefix starts the name of a file that a crash may have left half written.
const TempPrefix = ".tmp-"

// WriteFile replaces path with data, readable by the user alone, and makes missing folders.
func WriteFile(path string, data []byte) error {
	if err := runas.Do(path, func(path string) error { return writeFile(path, data) }); err != nil {
		return fmt.Errorf("write %s: %w", path, err)
	}
	return nil
}

func writeFile(path string, data []byte) error {
	dir := filepath.Dir(path)
	if err := mkdirAll(dir); err != nil {
		return err
	}
	temp, err := os.CreateTemp(dir, TempPrefix)
	if err != nil {
		return err
	}
	_, err = temp.Write(data)
	if err == nil {
		err = temp.Sync()
	}
	if err = errors.Join(err, temp.Close()); err == nil {
		err = os.Rename(temp.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temp.Name())
		return err
	}
	return SyncDir(dir)
}

// MkdirAll makes dir and its missing parents, and syncs the parent of each new one.
func MkdirAll(dir string) error { return runas.Do(dir, mkdirAll) }

func mkdirAll(dir string) error {
	if info, err := os.Stat(dir); err == nil && info.IsDir() {
		return nil
	}
	parent := filepath.Dir(dir)
	if parent != dir {
		if err := mkdirAll(parent); err != nil {
			return err
		}
	}
	if err := os.Mkdir(dir, 0o700); err != nil {
		if info, statErr := os.Stat(dir); !errors.Is(err, fs.ErrExist) || statErr != nil || !info.IsDir() {
			return err
		}
	}
	return SyncDir(parent)
}

// SyncDir makes the names in dir durable; syncing a file covers only its contents.
func SyncDir(dir string) error {
	if runtime.GOOS == "windows" {
		return nil // Windows can't open a folder for syncing, and NTFS journals names itself.
	}
	folder, err := os.Open(dir)
	if err != nil {
		return err
	}
	return errors.Join(folder.Sync(), folder.Close())
}
