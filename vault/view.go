package vault

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"sync/atomic"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// View reads one version of the vault, verified. It is safe for concurrent use.
//
// It outlasts new versions, a repacking and a provider's outage. If the version is pruned, and no lock
// keeps it, reads fail with an error that says so.
type View struct {
	browser *Browser
	version catalog.Version
	// apart is set while the version is read from an earlier state than the Browser's.
	apart atomic.Pointer[catalogReader]
	// alone says that the Browser was made for this View.
	alone bool
}

// View opens a version: the latest if that is 0. No prune from this home drops it until the View is closed.
func (v *Vault) View(ctx context.Context, version int) (view *View, err error) {
	err = v.readVersion(ctx, version, func(c *catalogReader, version catalog.Version) error {
		view = &View{browser: newBrowser(v, c), version: version, alone: true}
		view.browser.pins.hold(version.Number)
		return nil
	})
	return view, err
}

// Version is the version that the View shows, with its time by the writer's clock.
func (w *View) Version() Version { return describeVersion(w.version, byWritersClock(w.version)) }

// Close lets a prune drop the version. Later reads fail with fs.ErrClosed. A Browser's View ends only with that.
func (w *View) Close() {
	if w.alone {
		w.browser.Close()
	}
}

// Stat describes a name. The path "" is the folder that holds everything. A missing name is an ErrNotInVersion.
func (w *View) Stat(ctx context.Context, path string) (info Info, err error) {
	err = w.read(ctx, func(c *catalogReader) error {
		entry, err := w.find(c, path)
		if err == nil {
			info, err = w.infoOf(c, entry)
		}
		return err
	})
	return info, err
}

// ReadDir lists, in order, the names directly in a folder: those behind the name last, and if most is above 0, no more
// than that. It passes over what lies deeper without reading it. If some are lost, it gives the others and an ErrIntegrity.
func (w *View) ReadDir(ctx context.Context, path, last string, most int) (infos []Info, err error) {
	dir, err := w.entryOfKind(ctx, path, folder.Dir)
	if err != nil {
		return nil, err
	}
	prefix := strings.TrimPrefix(dir.Path+"/", "/")
	err = w.read(ctx, func(c *catalogReader) (lost error) {
		infos = nil
		from := prefix
		if last != "" {
			from = after(prefix + last)
		}
		cursor, err := w.names(c).Cursor(w.version.Names.Hash)
		for err == nil && (most <= 0 || len(infos) < most) {
			entry, seekErr := cursor.Seek(from)
			switch {
			case errors.Is(seekErr, fault.ErrIntegrity):
				lost = seekErr
				continue
			case seekErr != nil:
				return seekErr
			case entry == nil || !catalog.Within(entry.Path, dir.Path):
				return lost
			}
			if from = after(entry.Path); !folder.IsName(strings.TrimPrefix(entry.Path, prefix)) {
				lost = fault.Integrityf("%s is in the catalog, but can't be a name in this folder", display.Name(entry.Path))
				continue
			}
			var info Info
			if info, err = w.infoOf(c, entry); err == nil {
				infos = append(infos, info)
			}
		}
		return errors.Join(err, lost)
	})
	return infos, err
}

// ReadAt reads from a file as an io.ReaderAt does, and fetches only the chunks under that range.
func (w *View) ReadAt(ctx context.Context, path string, buffer []byte, offset int64) (n int, err error) {
	file, err := w.entryOfKind(ctx, path, folder.File)
	if err != nil {
		return 0, err
	}
	return w.readAt(ctx, file.Content, buffer, offset, byteRange{})
}

func (w *View) entryOfKind(ctx context.Context, path string, kind folder.Kind) (entry *catalog.Entry, err error) {
	err = w.read(ctx, func(c *catalogReader) (err error) {
		entry, err = w.find(c, path)
		return err
	})
	if err == nil && entry.Kind != kind {
		return nil, fault.Usagef("%s is a %s, not a %s", display.Name("/"+entry.Path), entry.Kind, kind)
	}
	return entry, err
}

func (w *View) names(c *catalogReader) catalog.Names {
	return catalog.Names{Keys: c.keys, Store: w.browser.nodes.Over(c)}
}

func (w *View) find(c *catalogReader, path string) (*catalog.Entry, error) {
	if cleanPath(path) == "" {
		top := metaOfNew(folder.Dir, 0o755)
		top.ModSec, top.ModNsec = w.version.Written, 0
		return &catalog.Entry{Meta: top}, nil
	}
	return findEntry(w.names(c), w.version, path)
}

var errNotListed = errors.New("the present catalog does not give the version")

// read runs an operation on the state that was last seen. That state may be outdated, or may have given
// up on a provider that is back. So a failure counts only if it recurs on the chain's present state.
func (w *View) read(ctx context.Context, operation func(*catalogReader) error) error {
	b, last := w.browser, w.browser.current.Load()
	if last == nil {
		return fs.ErrClosed
	} else if apart := w.apart.Load(); apart != nil {
		last = apart
	}
	defer b.pins.hold(w.version.Number)()
	c := *last
	c.ctx = ctx
	err := operation(&c)
	if outdated := c.packs.NoteDamage(ctx); ctx.Err() != nil || !outdated && (err == nil || errors.Is(err, ErrNotInVersion)) {
		return err
	} else if outdated {
		b.chunks.forget() // Damage that was read around must be met again, to be noted.
	}
	err = b.vault.readFiles(ctx, func(s snapshot) error {
		c, err := b.follow(ctx, s)
		if err != nil && !errors.Is(err, fault.ErrIntegrity) {
			return err
		} else if err != nil || !c.lists(w.version) {
			return errNotListed
		}
		w.apart.Store(nil)
		return operation(c)
	})
	if !errors.Is(err, errNotListed) {
		return err
	}
	// A lock may keep a version that was dropped, and an earlier state's catalog may stand in for one that is lost.
	return b.vault.readVersion(ctx, int(w.version.Number), func(c *catalogReader, version catalog.Version) error {
		if version.Root() != w.version.Root() {
			return fmt.Errorf("version %d is no longer the one that was opened: other content has taken its number", version.Number)
		}
		w.apart.Store(c)
		return operation(c)
	})
}
