package source

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"iter"
	"os"
	"slices"
	"strings"
)

const (
	// lostAndFound stands at the top of many file systems, and only root may read it.
	lostAndFound = "lost+found"
	namesAtOnce  = 4096
)

// List implements Source.
func (f *Folder) List(ctx context.Context, after string) iter.Seq2[Info, error] {
	return func(yield func(Info, error) bool) {
		root, err := f.open()
		if err == nil {
			defer func() { _ = root.Close() }()
			err = requireFile(root)
		}
		var names []string
		if err == nil {
			if names, err = sortedNames(root); err != nil {
				err = unreadableFolder(err)
			}
		}
		if err != nil {
			yield(Info{}, err)
			return
		}
		w := walker{ctx: ctx, after: after, yield: yield}
		w.walk(root, "", names)
	}
}

// sortedNames puts a slash after each folder's name, so that a walk meets whole names in the order of their bytes.
func sortedNames(dir *os.Root) (names []string, _ error) {
	file, err := dir.Open(".")
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	for {
		entries, err := file.ReadDir(namesAtOnce)
		if errors.Is(err, io.EOF) {
			slices.Sort(names)
			return slices.Compact(names), nil // A file that is replaced meanwhile may come twice.
		} else if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if entry.IsDir() {
				names = append(names, entry.Name()+"/")
			} else if !strings.HasPrefix(entry.Name(), tempPrefix) {
				names = append(names, entry.Name())
			}
		}
	}
}

type walker struct {
	ctx   context.Context
	after string
	yield func(Info, error) bool
}

// walk and the methods below it report whether to go on.
func (w walker) walk(dir *os.Root, prefix string, names []string) bool {
	for _, base := range names {
		if err := w.ctx.Err(); err != nil {
			w.yield(Info{}, err)
			return false
		}
		name := prefix + base
		folder, isFolder := strings.CutSuffix(base, "/")
		more := true
		switch {
		case name <= w.after && !(isFolder && strings.HasPrefix(w.after, name)):
		case len(name) > MaxName:
			more = w.yield(trouble(name, Unreadable, CheckName(name)), nil)
		case isFolder:
			more = w.enter(dir, folder, name)
		default:
			stat, err := dir.Lstat(base)
			if more = w.passOver(name, err); err == nil {
				more = w.yield(describe(name, stat), nil)
			}
		}
		if !more {
			return false
		}
	}
	return true
}

func (w walker) enter(parent *os.Root, base, name string) bool {
	dir, err := parent.OpenRoot(base)
	var names []string
	if err == nil {
		defer func() { _ = dir.Close() }()
		names, err = sortedNames(dir)
	}
	switch {
	case err == nil:
		return w.walk(dir, name, names)
	case name == lostAndFound+"/", name == w.after:
		return true
	case name <= w.after && !errors.Is(err, fs.ErrNotExist):
		// Part of this folder has been listed, so its rest must not pass for gone.
		w.yield(Info{}, unreadableFolder(err))
		return false
	}
	return w.passOver(name, err)
}

// passOver says nothing of a name that has gone since its folder was read.
func (w walker) passOver(name string, err error) bool {
	return err == nil || errors.Is(err, fs.ErrNotExist) || w.yield(trouble(name, Unreadable, err), nil)
}
