package vault

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"sync/atomic"

	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// View reads one version of the vault, verified, for as long as it is open. It is safe for concurrent use.
//
// No prune from its home drops the version meanwhile. The View outlasts new versions, a repacking and a provider's
// outage. If another home prunes the version, reads fail with an error that says so.
type View struct {
	vault   *Vault
	version catalog.Version
	unpin   func()

	// current is nil once the View is closed. following lets one reader at a time replace it.
	current   atomic.Pointer[catalogReader]
	following *semaphore.Weighted
}

// View opens a version: the latest if that is 0. The View must be closed.
func (v *Vault) View(ctx context.Context, version int) (view *View, err error) {
	err = v.readKept(ctx, version, func(c *catalogReader, version catalog.Version) error {
		view = &View{vault: v, version: version, following: semaphore.NewWeighted(1), unpin: pinsOf(v.config.Home, c.settings.Family).pin(version.Number)}
		view.current.Store(c)
		return nil
	})
	return view, err
}

// Version is the number of the version that the View shows.
func (w *View) Version() int { return int(w.version.Number) }

// Close lets a prune drop the version. Later reads fail with fs.ErrClosed.
func (w *View) Close() {
	if w.current.Swap(nil) != nil {
		w.unpin()
	}
}

// Stat describes a name. The path "" is the folder that holds everything. A missing name is an fs.ErrNotExist.
func (w *View) Stat(ctx context.Context, path string) (File, error) {
	entry, err := w.entry(ctx, path)
	if err != nil {
		return File{}, err
	}
	return describe(entry), nil
}

// ReadDir lists, in order, the names directly in a folder. It passes over what lies deeper without reading it.
func (w *View) ReadDir(ctx context.Context, path string) (files []File, err error) {
	dir, err := w.entryOfKind(ctx, path, folder.Dir)
	if err != nil {
		return nil, err
	}
	err = w.read(ctx, func(c *catalogReader) error {
		files = nil
		cursor, err := c.names().Cursor(w.version.Names.Hash)
		for from := strings.TrimPrefix(dir.Path+"/", "/"); err == nil; {
			var entry *catalog.Entry
			if entry, err = cursor.Seek(from); entry == nil || !catalog.Within(entry.Path, dir.Path) {
				break
			}
			files, from = append(files, describe(entry)), after(entry.Path)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return files, nil
}

// ReadAt reads from a file as an io.ReaderAt does, and fetches only the chunks under that range.
func (w *View) ReadAt(ctx context.Context, path string, buffer []byte, offset int64) (n int, err error) {
	if offset < 0 {
		return 0, fault.Usagef("an offset can't be negative")
	}
	file, err := w.entryOfKind(ctx, path, folder.File)
	if err != nil {
		return 0, err
	}
	filled := bytes.NewBuffer(buffer[:0:len(buffer)])
	err = w.read(ctx, func(c *catalogReader) error {
		filled.Reset()
		_, err := copyRange(ctx, c, c, file.Content, uint64(offset), uint64(offset)+uint64(len(buffer)), filled)
		return err
	})
	if err == nil && filled.Len() < len(buffer) {
		err = io.EOF
	}
	return filled.Len(), err
}

func (w *View) entryOfKind(ctx context.Context, path string, kind folder.Kind) (*catalog.Entry, error) {
	entry, err := w.entry(ctx, path)
	if err == nil && entry.Kind != kind {
		return nil, fault.Usagef("%s is a %s, not a %s", display.Name("/"+entry.Path), entry.Kind, kind)
	}
	return entry, err
}

func (w *View) entry(ctx context.Context, path string) (entry *catalog.Entry, err error) {
	err = w.read(ctx, func(c *catalogReader) (err error) {
		if cleanPath(path) == "" {
			entry = &catalog.Entry{Meta: folder.Meta{Kind: folder.Dir, Mode: 0o755, ModSec: w.version.Written}}
			return nil
		}
		entry, err = c.findEntry(w.version, path)
		return err
	})
	return entry, err
}

// read runs an operation on the state that the View last saw. That state may be outdated, or may have given
// up on a provider that is back. So a failure counts only if it recurs on the chain's present state.
func (w *View) read(ctx context.Context, operation func(*catalogReader) error) error {
	last := w.current.Load()
	if last == nil {
		return fs.ErrClosed
	}
	c := *last
	c.ctx = ctx
	err := operation(&c)
	if outdated := c.packs.NoteDamage(ctx); ctx.Err() != nil || !outdated && (err == nil || errors.As(err, new(missingPath))) {
		return err
	}
	return w.vault.read(ctx, func(s snapshot) error {
		c, err := w.follow(ctx, s)
		if err != nil {
			return err
		}
		return operation(c)
	})
}

// follow moves the View to another state of the vault. Of the readers that meet a new log, only the first reads it.
func (w *View) follow(ctx context.Context, s snapshot) (*catalogReader, error) {
	if err := w.following.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer w.following.Release(1)
	last := w.current.Load()
	if last == nil {
		return nil, fs.ErrClosed
	}
	c, err := last.movedTo(ctx, s)
	if errors.Is(err, fault.ErrIntegrity) {
		c, err = s.survivingCatalog(ctx, w.Version(), err, w.vault.log)
	}
	if err != nil {
		return nil, err
	}
	if version, err := c.find(w.Version()); err != nil {
		return nil, err
	} else if version.Root() != w.version.Root() {
		return nil, fmt.Errorf("version %d is no longer the one that was opened: the chain rolled back, and another took its number", version.Number)
	}
	w.current.CompareAndSwap(last, c)
	return c, nil
}
