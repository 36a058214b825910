package blob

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

// rootFolder is a disk store's own folder. It holds the lock, and tells a folder that was deleted
// from one that is only out of sight.
type rootFolder struct {
	path string
	lock *flock.Flock
	// made lists the folders that opening had to make, innermost first.
	made []string

	mu sync.Mutex
	// handle follows the folder when it is moved or unmounted. It is nil once that says nothing of path.
	handle *os.Root
	// remade says that opening found the folder deleted, and that nothing has been written since.
	remade bool
}

func openRootFolder(dir string) (*rootFolder, error) {
	path, err := filepath.Abs(dir)
	if err != nil {
		return nil, fmt.Errorf("open store %s: %w", dir, err)
	}
	r := &rootFolder{path: path, lock: flock.New(filepath.Join(path, lockName)), remade: isMissingAmongOthers(path)}
	for folder := path; isMissing(folder) && folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		r.made = append(r.made, folder)
	}
	if err := durable.MkdirAll(path); err != nil {
		return nil, fmt.Errorf("open store %s: %w", dir, err)
	}
	locked, err := r.lock.TryLock()
	if err != nil {
		return nil, fmt.Errorf("lock store %s: %w", dir, err)
	}
	if !locked {
		return nil, fmt.Errorf("store %s is in use by another provider: stop that one, or let both share an S3 bucket", dir)
	}
	r.handle, _ = os.OpenRoot(path) // without it, no deletion is recognised
	return r, nil
}

func isMissing(path string) bool {
	_, err := os.Lstat(path)
	return errors.Is(err, fs.ErrNotExist)
}

// isMissingAmongOthers is false for a folder on an unmounted disk, whose parent is empty or missing too.
func isMissingAmongOthers(path string) bool {
	return isMissing(path) && countEntries(filepath.Dir(path)) > 0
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

func (r *rootFolder) wasDeleted() bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.remade || r.handle == nil {
		return r.remade
	}
	if _, err := r.handle.Lstat(lockName); !errors.Is(err, fs.ErrNotExist) {
		return false
	}
	if !isMissing(r.path) {
		r.dropHandle() // another folder has taken its place
		return false
	}
	return isMissingAmongOthers(r.path)
}

// noteWrite is called when the folder is about to get an object.
func (r *rootFolder) noteWrite() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.remade = false
}

func (r *rootFolder) dropHandle() {
	if r.handle != nil {
		_ = r.handle.Close() // it was only read
		r.handle = nil
	}
}

// close leaves a folder that got no object as it was found, since it may be an empty mount point.
func (r *rootFolder) close() error {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.dropHandle()
	unused := r.lock.Locked() && countEntries(r.path) == 1
	err := r.lock.Close()
	if unused && os.Remove(r.lock.Path()) == nil {
		for _, folder := range r.made {
			_ = os.Remove(folder) // one that holds something stays
		}
	}
	return err
}
