package folder

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// WalkOptions tunes a Walk. The callbacks get vault paths.
type WalkOptions struct {
	Excludes *Excludes
	// LeaveOut lists folders, such as the home, that are skipped by whatever path they are met.
	LeaveOut []string
	// OtherFileSystem, if set, keeps the walk on the root's file system, and is told where another begins.
	// The folder at which it does is visited, and not entered.
	OtherFileSystem func(path string)
	// ExcludeCaches visits only the CACHEDIR.TAG of a folder that has a valid one.
	ExcludeCaches bool
	// Problem is told of what could not be read, and the walk goes on. If nil, the walk fails.
	Problem func(path string, err error)
	// Notice, if set, is told of what was skipped on purpose, other than by Excludes.
	Notice func(path, message string)
	// Renamed says that the name is not the root's own, so no exclude spells it out.
	Renamed bool
}

// Walk visits root and all it holds in Compare order, as the vault path name. It keeps in memory
// only the names in the folders it is inside, and the hard links whose other names are still to
// come. If visit returns fs.SkipDir for a folder, what it holds is skipped.
//
// Root itself is followed if it is a symlink that leads somewhere, and is never excluded.
// Of a pseudo file system it visits only the mount point, unless root is one of its files.
func Walk(ctx context.Context, root, name string, opts WalkOptions, visit func(*Item) error) error {
	if checkPath(name, false) != nil {
		return fault.Usagef("%q can't be a name in the vault", name)
	}
	spelled := name
	if opts.Renamed {
		spelled = filepath.Base(root)
	}
	w := &walker{
		ctx: ctx, opts: opts, visit: visit, name: name,
		filter: opts.Excludes.For(root, spelled), links: map[identity]hardLink{},
		mounts: newMounts(ctx, root, name),
	}
	for _, path := range opts.LeaveOut {
		w.leaveOut = append(w.leaveOut, folderIDOf(resolveSymlinks(path)))
	}
	target, now := resolveSymlinks(root), time.Now()
	st, err := workingFolder.stat(target)
	if err != nil {
		return fmt.Errorf("read %s: %w", display.Name(root), err)
	}
	w.device = st.id.device
	return cmp.Or(w.walk(workingFolder, target, name, &st, now), ctx.Err())
}

func resolveSymlinks(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// RealPath is absolute and free of symlinks, as far as the path exists.
func RealPath(path string) string {
	if resolved, err := physicalPath(path); err == nil {
		return resolved
	}
	absolute, _ := filepath.Abs(path)
	return absolute
}

type walker struct {
	ctx      context.Context
	opts     WalkOptions
	visit    func(*Item) error
	name     string
	filter   Filter
	leaveOut []folderID
	links    map[identity]hardLink

	mounts *mounts
	device uint64 // the root's
	// inside lists the folders that the walk is in, from the top.
	inside []identity
}

type hardLink struct {
	first string
	left  uint64
}

func (w *walker) walk(parent *handle, name, path string, st *status, now time.Time) error {
	if st.Kind == 0 {
		w.notice(path, "skipped a socket or device")
		return nil
	}
	if st.Kind == Dir && slices.ContainsFunc(w.leaveOut, func(p folderID) bool { return p.is(parent, name, st) }) {
		w.notice(path, "skipped one of Holdfast's own folders")
		w.noteSkipped(path)
		return nil
	}
	on := w.mounts.of(parent, name, path, st)
	// Within one overlay file system the files' devices differ, so only a folder's is a sign by itself.
	foreign := w.opts.OtherFileSystem != nil && on.class != fsPseudo && st.id.device != w.device && (st.Kind == Dir || w.mounts.isPoint(path))
	if foreign {
		if w.opts.OtherFileSystem(path); st.Kind != Dir {
			return nil
		}
	}
	item := &Item{Path: path, Meta: st.Meta, parent: parent, name: name, on: on}
	item.setStatus(st, now)
	var err error
	if st.Kind == Symlink {
		if item.Target, err = watched(on.watchdog, func() (string, error) { return parent.readlink(name) }); err != nil {
			return w.problem(path, fmt.Errorf("read the link: %w", err))
		}
	}
	// Where content is out of reach too, that is the problem worth naming.
	if on.class != fsPseudo && !foreign {
		item.Xattrs, err = watched(on.watchdog, func() ([]Xattr, error) { return parent.xattrs(name) })
	}
	if err != nil && !errors.Is(err, fs.ErrPermission) && !errors.Is(err, fs.ErrNotExist) {
		if err := w.problem(path, fmt.Errorf("read extended attributes: %w", err)); err != nil {
			return err
		}
	}
	if item.placeholder = on.class == fsPseudo && (st.Kind == Dir || path != w.name); item.placeholder {
		w.notice(path, "left out what it holds: "+on.name+" shows the kernel's state, not data")
	} else if st.Kind == File {
		item.LinkTo = w.firstLink(path, st)
	}
	err = w.visit(item)
	item.parent = nil
	switch {
	case st.Kind != Dir || err != nil && !errors.Is(err, fs.SkipDir):
		return err
	case err != nil || item.placeholder || foreign || w.isLoop(path, st, on):
		w.noteSkipped(path)
		return nil
	}
	w.inside = append(w.inside, st.id)
	defer func() { w.inside = w.inside[:len(w.inside)-1] }()
	return w.descend(parent, name, path, on.watchdog)
}

// isLoop finds a folder that is mounted inside itself. A remote file system may give many folders one inode number.
func (w *walker) isLoop(path string, st *status, on *fileSystem) bool {
	if st.id.inode == 0 || !slices.Contains(w.inside, st.id) || on.class != fsLocal && !w.mounts.isPoint(path) {
		return false
	}
	w.notice(path, "left out what it holds: it is a folder above it, mounted again")
	return true
}

func (w *walker) noteSkipped(path string) {
	if path != w.name {
		w.filter.noteSkipped(path[len(w.name)+1:])
	}
}

func (w *walker) descend(parent *handle, name, path string, watchdog *watchdog) error {
	dir, err := watched(watchdog, func() (*handle, error) { return parent.openFolder(name) })
	if err != nil {
		w.noteSkipped(path)
		return w.problem(path, fmt.Errorf("open the folder: %w", err))
	}
	defer func() { _ = closeFile(watchdog, dir.file) }()
	names, err := list(dir, watchdog)
	if err != nil {
		if err := w.problem(path, fmt.Errorf("list the folder: %w", err)); err != nil {
			return err
		}
	}
	if w.opts.ExcludeCaches && slices.Contains(names, cacheTag) && isCache(dir, watchdog) {
		w.notice(path, "left out what it holds: its "+cacheTag+" marks it as a cache")
		w.noteSkipped(path)
		names = []string{cacheTag}
	}
	slices.Sort(names)
	// A folder that changes while it is listed can give a name twice.
	for _, name := range slices.Compact(names) {
		if err := w.child(dir, name, path+"/"+name, watchdog); err != nil {
			return err
		}
	}
	return nil
}

// list gives a remote file system its time for each batch, since a large folder may take long though all is well.
func list(dir *handle, watchdog *watchdog) (names []string, _ error) {
	if watchdog == nil {
		return dir.names()
	}
	for {
		batch, err := watched(watchdog, func() ([]string, error) { return dir.file.Readdirnames(256) })
		if names = append(names, batch...); errors.Is(err, io.EOF) {
			return names, nil
		} else if err != nil {
			return names, withoutPath(err)
		}
	}
}

func (w *walker) child(parent *handle, name, path string, watchdog *watchdog) error {
	if err := w.ctx.Err(); err != nil {
		return err
	}
	relative, now := path[len(w.name)+1:], time.Now()
	if w.mounts.isPoint(path) {
		// Even a look at a dead mount hangs, so one that is excluded gets none.
		if w.filter.matches(relative, true) && w.filter.matches(relative, false) {
			w.noteSkipped(path)
			return nil
		}
		watchdog = w.mounts.newWatchdog()
	}
	st, err := watched(watchdog, func() (status, error) { return parent.stat(name) })
	isDir := st.Kind == Dir || err != nil && w.mounts.isPoint(path)
	if w.filter.matches(relative, isDir) {
		if isDir {
			w.noteSkipped(path)
		}
		return nil
	}
	if err != nil && w.opts.OtherFileSystem != nil && w.mounts.isPoint(path) {
		w.opts.OtherFileSystem(path) // A mount that is dead, or another user's, was not asked for.
		w.noteSkipped(path)
		return nil
	} else if err != nil {
		return w.problem(path, explainRead(err))
	}
	return w.walk(parent, name, path, &st, now)
}

// firstLink returns the path under which this walk has already met the file, if any.
func (w *walker) firstLink(path string, st *status) string {
	if st.links < 2 || st.id.inode == 0 {
		return ""
	}
	link, seen := w.links[st.id]
	switch {
	case !seen:
		w.links[st.id] = hardLink{first: path, left: st.links - 1}
	case link.left == 1:
		delete(w.links, st.id)
	default:
		w.links[st.id] = hardLink{first: link.first, left: link.left - 1}
	}
	return link.first
}

func (w *walker) problem(path string, err error) error {
	if w.opts.Problem == nil {
		return fmt.Errorf("%s: %w", display.Name(path), err)
	}
	w.opts.Problem(path, err)
	return nil
}

func (w *walker) notice(path, message string) {
	if w.opts.Notice != nil {
		w.opts.Notice(path, message)
	}
}
