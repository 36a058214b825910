package storedir

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/gofrs/flock"

	"github.com/holdfast-audit/holdfast/internal/durable"
)

// lockName is not a valid key, so no object can clash with it.
const lockName = ".lock"

// Folder is an open store's own folder, locked for this process.
type Folder struct {
	// Path is absolute.
	Path string
	lock *flock.Flock
	// made lists the folders that opening had to make, innermost first.
	made []string

	mu sync.Mutex
	// handle follows the folder when it is moved or unmounted. It is nil once another folder is at Path.
	handle *os.Root
	// remade says that opening found the folder deleted, and that nothing has been written since.
	remade bool
}

// Open locks a folder, and makes it if it is missing.
func Open(dir string) (*Folder, error) {
	path, err := filepath.Abs(dir)
	if err != nil {
		return nil, fmt.Errorf("open store %s: %w", dir, err)
	}
	f := &Folder{Path: path, lock: flock.New(filepath.Join(path, lockName)), remade: isMissingAmongOthers(path)}
	for folder := path; IsMissing(folder) && folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		f.made = append(f.made, folder)
	}
	if err := durable.MkdirAll(path); err != nil {
		return nil, fmt.Errorf("open store %s: %w", dir, err)
	}
	locked, err := f.lock.TryLock()
	if err != nil {
		return nil, fmt.Errorf("lock store %s: %w", dir, err)
	}
	if !locked {
		return nil, fmt.Errorf("store %s is in use by another provider: stop that one, or let both share an S3 bucket", dir)
	}
	f.handle, _ = os.OpenRoot(path) // without it, no deletion is recognised
	return f, nil
}

// IsMissing reports whether nothing at all is at path.
func IsMissing(path string) bool {
	_, err := os.Lstat(path)
	return errors.Is(err, fs.ErrNotExist)
}

// isMissingAmongOthers is false for a folder on an unmounted disk, whose parent is empty or missing too.
func isMissingAmongOthers(path string) bool {
	return IsMissing(path) && countEntries(filepath.Dir(path)) > 0
}

// countEntries counts no further than two.
func countEntries(path string) int {
	folder, err := os.Open(path)
	if err != nil {
		return 0
	}
	defer func() { _ = folder.Close() }()
	names, _ := folder.Readdirnames(2) // an empty folder gives an error
	return len(names)
}

// WasDeleted is false for a folder that is only out of sight.
func (f *Folder) WasDeleted() bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.remade || f.handle == nil {
		return f.remade
	}
	if _, err := f.handle.Lstat(lockName); !errors.Is(err, fs.ErrNotExist) {
		return false
	}
	if there, err := os.Stat(f.Path); err == nil {
		// The same folder without its lock may be halfway through being deleted.
		if held, err := f.handle.Stat("."); err != nil || !os.SameFile(held, there) {
			f.dropHandle()
		}
		return false
	}
	return isMissingAmongOthers(f.Path)
}

// NoteWrite is called when the folder is about to get an object.
func (f *Folder) NoteWrite() {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.remade = false
}

func (f *Folder) dropHandle() {
	if f.handle != nil {
		_ = f.handle.Close() // it was only read
		f.handle = nil
	}
}

// Close leaves a folder that got no object as it was found, since it may be an empty mount point.
func (f *Folder) Close() error {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.dropHandle()
	unused := f.lock.Locked() && countEntries(f.Path) == 1
	err := f.lock.Close()
	if unused && os.Remove(f.lock.Path()) == nil {
		for _, folder := range f.made {
			_ = os.Remove(folder) // one that holds something stays
		}
	}
	return err
}
