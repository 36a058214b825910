package blob

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"sync"
	"syscall"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/storedir"
)

// tempName is not a valid key, so no object can clash with it.
const tempName = ".tmp"

const (
	listingPage = 1024
	// Writes and reads of bulkSize or more are a pack on its way in or out. They leave the page cache
	// at once, so that one large transfer does not push out the tags and manifests of all other vaults.
	bulkSize = 1 << 20
)

// disk keeps each object as one plain file.
type disk struct {
	root *storedir.Folder
	// renames makes Swap atomic: it excludes the renames and removals, which share the lock.
	renames sync.RWMutex
	// folders keeps a write from relying on a folder whose own name is not yet durable.
	folders sync.Mutex
}

// OpenDisk opens a folder as a store, for this process alone, and makes it if it is missing.
// If the store gets no object, Close takes away what opening made.
func OpenDisk(dir string) (Store, error) {
	root, err := storedir.Open(dir)
	if err != nil {
		return nil, err
	}
	d := &disk{root: root}
	if err := os.RemoveAll(filepath.Join(root.Path, tempName)); err != nil {
		return nil, errors.Join(fmt.Errorf("remove unfinished writes: %w", err), d.Close())
	}
	return d, nil
}

func (d *disk) Shared() bool { return false }

func (d *disk) Close() error { return d.root.Close() }

func (d *disk) path(key string) (string, error) {
	return filepath.Join(d.root.Path, filepath.FromSlash(key)), checkKey(key)
}

func (d *disk) open(key string) (*os.File, error) {
	path, err := d.path(key)
	if err != nil {
		return nil, err
	}
	// This spares the four system calls with which package os would set the flag, and clear it again.
	return os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
}

func (d *disk) Open(_ context.Context, key string, offset, length int64) (Section, error) {
	file, err := d.open(key)
	if err != nil {
		return Section{}, d.readError("open", key, err)
	}
	info, err := file.Stat()
	if err == nil {
		offset = min(offset, info.Size())
		_, err = file.Seek(offset, io.SeekStart)
	}
	if err != nil {
		return Section{}, diskError("open", key, errors.Join(err, file.Close()))
	}
	size := min(length, info.Size()-offset)
	return Section{io.LimitReader(file, size), fileRange{file, offset, size}, size}, nil
}

type fileRange struct {
	file         *os.File
	offset, size int64
}

func (r fileRange) Close() error {
	if r.size >= bulkSize {
		uncache(r.file, r.offset, r.size)
	}
	return r.file.Close()
}

func (d *disk) ReadAt(_ context.Context, key string, buffer []byte, offset int64) (int, error) {
	path, err := d.path(key)
	if err != nil {
		return 0, d.readError("read", key, err)
	}
	n, err := readFileAt(path, buffer, offset)
	return n, d.readError("read", key, err)
}

func (d *disk) Load(ctx context.Context, key string, limit int64) ([]byte, Version, error) {
	section, err := d.Open(ctx, key, 0, limit)
	if err != nil {
		return nil, "", err
	}
	data := make([]byte, section.Size)
	if err := section.readAll(data); err != nil {
		return nil, "", diskError("read", key, err)
	}
	return data, diskVersion(data), nil
}

// diskVersion holds the length too, so that a version can be checked when Load cut the object off.
func diskVersion(data []byte) Version {
	return Version(fmt.Sprintf("%d %x", len(data), sha256.Sum256(data)))
}

func (d *disk) Stat(_ context.Context, key string) (Info, error) {
	path, err := d.path(key)
	if err != nil {
		return Info{}, err
	}
	info, err := os.Stat(path)
	if err != nil {
		return Info{}, d.readError("look up", key, err)
	}
	return Info{key, info.Size(), info.ModTime()}, nil
}

func (d *disk) Delete(ctx context.Context, key string) error {
	path, err := d.path(key)
	if err = errors.Join(err, ctx.Err()); err != nil {
		return err
	}
	d.renames.RLock()
	defer d.renames.RUnlock()
	if err := durable.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return diskError("delete", key, err)
	}
	return nil
}

func (d *disk) List(ctx context.Context, folder string) iter.Seq2[Info, error] {
	return func(yield func(Info, error) bool) {
		if err := d.walk(ctx, folder, yield); err != nil && !errors.Is(err, fs.SkipAll) {
			yield(Info{}, diskError("list", folder, err))
		}
	}
}

// walk reads folders a page at a time, and passes over files that no key names.
func (d *disk) walk(ctx context.Context, folder string, yield func(Info, error) bool) error {
	dir, err := d.open(folder)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	defer func() { _ = dir.Close() }()
	for ctx.Err() == nil {
		entries, err := dir.Readdir(listingPage)
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		for _, entry := range entries {
			switch key := folder + "/" + entry.Name(); {
			case checkKey(key) != nil:
			case entry.IsDir():
				if err := d.walk(ctx, key, yield); err != nil {
					return err
				}
			case !yield(Info{key, entry.Size(), entry.ModTime()}, nil):
				return fs.SkipAll
			}
		}
	}
	return ctx.Err()
}

func (d *disk) readError(operation, key string, err error) error {
	if errors.Is(err, fs.ErrNotExist) && d.root.WasDeleted() {
		return fmt.Errorf("%s %s: %w", operation, key, ErrDeleted)
	}
	return diskError(operation, key, err)
}

func diskError(operation, key string, err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrNotExist) && operation != "write":
		return fmt.Errorf("%s %s: %w", operation, key, ErrNotFound)
	case durable.IsFull(err):
		return fmt.Errorf("%s %s: %w: %w", operation, key, ErrFull, err)
	case durable.IsReadOnly(err), errors.Is(err, fs.ErrPermission) && operation == "write" && !errors.Is(err, durable.ErrInUse):
		return fmt.Errorf("%s %s: %w: %w", operation, key, ErrReadOnly, err)
	}
	return fmt.Errorf("%s %s: %w", operation, key, err)
}
