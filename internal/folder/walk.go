package folder

import (
	"context"
	"errors"
	"fmt"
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
	// Problem is told of what could not be read, and the walk goes on. If nil, the walk fails.
	Problem func(path string, err error)
	// Notice, if set, is told of what was skipped on purpose, other than by Excludes.
	Notice func(path, message string)
}

// Walk visits root and all it holds in Compare order, as the vault path name. It keeps in memory
// only the names in the folders it is inside, and the hard links whose other names are still to
// come. If visit returns fs.SkipDir for a folder, what it holds is skipped.
//
// Root itself is followed if it is a symlink that leads somewhere, and is never excluded.
func Walk(ctx context.Context, root, name string, opts WalkOptions, visit func(*Item) error) error {
	if checkPath(name, false) != nil {
		return fault.Usagef("%q can't be a name in the vault", name)
	}
	w := &walker{
		ctx: ctx, opts: opts, visit: visit, name: name,
		filter: opts.Excludes.For(root, name), links: map[identity]hardLink{},
	}
	for _, path := range opts.LeaveOut {
		w.leaveOut = append(w.leaveOut, placeOf(followed(path)))
	}
	target, now := followed(root), time.Now()
	st, err := workingFolder.stat(target)
	if err != nil {
		return fmt.Errorf("read %s: %w", display.Name(root), err)
	}
	if st.Kind == Pipe {
		w.notice(name, "a pipe is stored without reading it; use `put - --name NAME` for what it carries")
	}
	return w.walk(workingFolder, target, name, &st, now)
}

func followed(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

type walker struct {
	ctx      context.Context
	opts     WalkOptions
	visit    func(*Item) error
	name     string
	filter   Filter
	leaveOut []place
	links    map[identity]hardLink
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
	if st.Kind == Dir && slices.ContainsFunc(w.leaveOut, func(p place) bool { return p.is(parent, name, st) }) {
		w.notice(path, "skipped one of Holdfast's own folders")
		return nil
	}
	item := &Item{Path: path, Meta: st.Meta, Stamp: st.stamp(now), parent: parent, name: name}
	var err error
	if st.Kind == Symlink {
		if item.Target, err = parent.readlink(name); err != nil {
			return w.problem(path, fmt.Errorf("read the link: %w", err))
		}
	}
	// Where content is out of reach too, that is the problem worth naming.
	if item.Xattrs, err = parent.xattrs(name); err != nil && !errors.Is(err, fs.ErrPermission) && !errors.Is(err, fs.ErrNotExist) {
		if err := w.problem(path, fmt.Errorf("read extended attributes: %w", err)); err != nil {
			return err
		}
	}
	if st.Kind == File {
		item.Size, item.LinkTo = st.size, w.firstLink(path, st)
	}
	err = w.visit(item)
	item.parent = nil
	switch {
	case st.Kind == Dir && errors.Is(err, fs.SkipDir):
		return nil
	case st.Kind == Dir && err == nil:
		return w.descend(parent, name, path)
	}
	return err
}

func (w *walker) descend(parent *handle, name, path string) error {
	dir, err := parent.openFolder(name)
	if err != nil {
		return w.problem(path, fmt.Errorf("open the folder: %w", err))
	}
	defer dir.close()
	names, err := dir.names()
	if err != nil {
		if err := w.problem(path, fmt.Errorf("list the folder: %w", err)); err != nil {
			return err
		}
	}
	slices.Sort(names)
	// A folder that changes while it is listed can give a name twice.
	for _, name := range slices.Compact(names) {
		if err := w.child(dir, name, path+"/"+name); err != nil {
			return err
		}
	}
	return nil
}

func (w *walker) child(parent *handle, name, path string) error {
	if err := w.ctx.Err(); err != nil {
		return err
	}
	now := time.Now()
	st, err := parent.stat(name)
	if w.filter.matches(path[len(w.name)+1:], st.Kind == Dir) {
		return nil
	}
	if err != nil {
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
