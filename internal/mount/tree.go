package mount

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/vault"
)

const (
	latestName   = "latest"
	versionsName = "versions"

	// The types of a vault.File.
	typeFile, typeFolder, typeSymlink, typePipe = "file", "folder", "symlink", "pipe"
)

// ErrNoFUSE says that the system would not mount the tree, which WebDAV may still serve.
var ErrNoFUSE = errors.New("FUSE can't be used")

// place is where a name lies. Within a version, what lies there never changes.
type place struct {
	// version is nil for the two folders above the versions.
	version *version
	path    string
}

var top, versionsFolder = place{}, place{path: versionsName}

// String is the path under the mount.
func (p place) String() string {
	switch {
	case p.version == nil:
		return p.path
	case p.version.isLatest:
		return join(latestName, p.path)
	}
	return join(versionsName+"/"+strconv.Itoa(p.version.Number), p.path)
}

func join(dir, name string) string {
	if dir == "" || name == "" {
		return dir + name
	}
	return dir + "/" + name
}

// item is a name and what it stands for.
type item struct {
	name string
	at   place
	vault.Info
}

// Tree is the names that a mount shows. It is safe for concurrent use.
type Tree struct {
	browser  *vault.Browser
	versions *versionList
	failures *failures
}

// Open reads the vault's catalog. The Tree must be closed. It asks moved before each look at the chain,
// which must fail once new versions go to another contract or vault.
func Open(ctx context.Context, v *vault.Vault, moved func() error, log zerolog.Logger) (*Tree, error) {
	browser, err := v.Browse(ctx)
	if err != nil {
		return nil, err
	}
	t := &Tree{browser, newVersionList(browser, moved, log), newFailures(log)}
	if _, err := t.versions.confirmed(ctx); err != nil {
		t.Close()
		return nil, err
	}
	return t, nil
}

// Close lets a prune drop whatever was being read.
func (t *Tree) Close() {
	t.versions.stop()
	t.browser.Close()
}

// folderAt describes a folder that no version stores.
func folderAt(name string, at place, modified time.Time) item {
	return item{name, at, vault.Info{
		File: vault.File{Type: typeFolder, Mode: 0o755, ModTime: modified},
		UID:  uint32(max(0, os.Getuid())), GID: uint32(max(0, os.Getgid())), Links: 1,
	}}
}

func (v *version) folder() item {
	at := place{version: v}
	return folderAt(baseName(at.String()), at, v.Time)
}

func baseName(path string) string { return path[strings.LastIndexByte(path, '/')+1:] }

// stored places all of a file's names where its first is, which makes them one file.
func (v *version) stored(info vault.Info) item {
	return item{baseName(info.Path), place{v, info.FirstLink}, info}
}

func (t *Tree) stat(ctx context.Context, at place) (found item, err error) {
	switch {
	case at.version == nil:
		return folderAt(at.path, at, t.versions.lastKnown().changed), nil
	case at.path == "":
		return at.version.folder(), nil
	}
	err = t.inVersion(ctx, at, func(view *vault.View) error {
		info, err := view.Stat(ctx, at.path)
		found = at.version.stored(info)
		return err
	})
	return found, err
}

func (t *Tree) inVersion(ctx context.Context, at place, read func(*vault.View) error) error {
	return t.failures.outlast(ctx, at, func() error {
		view, err := at.version.open(ctx, t.browser)
		if err != nil {
			return err
		}
		return read(view)
	})
}

// lookup finds a name in a folder. Within a version, the name may be a whole path.
func (t *Tree) lookup(ctx context.Context, dir place, name string) (item, error) {
	switch {
	case dir.version != nil:
		return t.stat(ctx, place{dir.version, join(dir.path, name)})
	case dir == top && name == versionsName:
		return t.stat(ctx, versionsFolder)
	case dir == top && name == latestName:
		// Without the chain's word, an old version would pass for the latest.
		now, err := t.confirmVersions(ctx, place{path: latestName})
		return folderOf(now.latest, err)
	}
	number, err := strconv.Atoi(name)
	if dir != versionsFolder || err != nil || strconv.Itoa(number) != name {
		return item{}, fs.ErrNotExist
	}
	if known := t.versions.likely(ctx).find(number); known != nil {
		return known.folder(), nil
	}
	now, err := t.confirmVersions(ctx, place{path: join(versionsName, name)})
	return folderOf(now.find(number), err)
}

func (t *Tree) confirmVersions(ctx context.Context, sought place) (now versionSet, err error) {
	err = t.failures.outlast(ctx, sought, func() (err error) {
		now, err = t.versions.confirmed(ctx)
		return err
	})
	return now, err
}

func folderOf(v *version, err error) (item, error) {
	if err != nil {
		return item{}, err
	} else if v == nil {
		return item{}, fs.ErrNotExist
	}
	return v.folder(), nil
}

// resolve finds a clean path under the mount.
func (t *Tree) resolve(ctx context.Context, path string) (item, error) {
	found, err := t.stat(ctx, top)
	for err == nil && path != "" {
		name, rest := path, ""
		if found.at.version == nil {
			name, rest, _ = strings.Cut(path, "/")
		}
		found, err = t.lookup(ctx, found.at, name)
		path = rest
	}
	return found, err
}

// list gives the names in a folder that come behind last: all, or if most is above 0, at least that many unless the
// folder ends. If isPartial says so of its error, the names are those that could be had.
func (t *Tree) list(ctx context.Context, dir place, last string, most int) (items []item, err error) {
	if dir.version == nil {
		return t.listAbove(ctx, dir, last)
	}
	err = t.inVersion(ctx, dir, func(view *vault.View) error {
		infos, err := view.ReadDir(ctx, dir.path, last, most)
		items = make([]item, len(infos))
		for i, info := range infos {
			items[i] = dir.version.stored(info)
		}
		return err
	})
	return items, err
}

var errUnconfirmed = errors.New("there may be further versions")

func isPartial(err error) bool {
	return errors.Is(err, vault.ErrIntegrity) || errors.Is(err, errUnconfirmed)
}

// listAbove gives all of a folder's names at once, so none is behind the last.
func (t *Tree) listAbove(ctx context.Context, dir place, last string) (items []item, _ error) {
	switch {
	case last != "":
	case dir == versionsFolder:
		now, err := t.versions.confirmed(ctx)
		for _, v := range now.kept {
			items = append(items, v.folder())
		}
		if err != nil {
			return items, cmp.Or(ctx.Err(), errUnconfirmed)
		}
	default:
		now := t.versions.likely(ctx)
		if now.latest != nil {
			items = append(items, now.latest.folder())
		}
		items = append(items, folderAt(versionsName, versionsFolder, now.changed))
	}
	return items, nil
}

// openFile is a file whose version no prune from this home drops until it is closed.
type openFile struct {
	*vault.Reader
	at       place
	failures *failures
}

func (t *Tree) open(ctx context.Context, at place) (*openFile, error) {
	file := &openFile{at: at, failures: t.failures}
	return file, t.inVersion(ctx, at, func(view *vault.View) (err error) {
		file.Reader, err = view.Open(ctx, at.path)
		return err
	})
}

// read reads as an io.ReaderAt does.
func (f *openFile) read(ctx context.Context, buffer []byte, offset int64) (n int, err error) {
	err = f.failures.outlast(ctx, f.at, func() (err error) {
		n, err = f.ReadAt(ctx, buffer, offset)
		return err
	})
	return n, err
}

func shown(at place) string { return display.Name(at.String()) }
