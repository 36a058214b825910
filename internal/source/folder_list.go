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
		var entries []Info
		if err == nil {
			if entries, err = sortedEntries(root); err != nil {
				err = unreadableFolder(err)
			}
		}
		if err != nil {
			yield(Info{}, err)
			return
		}
		w := walker{ctx: ctx, after: after, yield: yield}
		w.walk(root, "", entries)
	}
}

// sortedEntries puts a slash after each folder's name, so that a walk meets whole names in the order of their bytes.
func sortedEntries(dir *os.Root) (sorted []Info, _ error) {
	file, err := dir.Open(".")
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	for {
		entries, err := file.ReadDir(namesAtOnce)
		if errors.Is(err, io.EOF) {
			slices.SortFunc(sorted, func(a, b Info) int { return strings.Compare(a.Name, b.Name) })
			// A file that is replaced meanwhile may come twice.
			return slices.CompactFunc(sorted, func(a, b Info) bool { return a.Name == b.Name }), nil
		} else if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			// Under a Root this costs no call of the system, since ReadDir has made it.
			switch stat, err := entry.Info(); {
			case entry.IsDir():
				sorted = append(sorted, Info{Name: entry.Name() + "/"})
			case strings.HasPrefix(entry.Name(), tempPrefix), errors.Is(err, fs.ErrNotExist):
			case err != nil:
				sorted = append(sorted, trouble(entry.Name(), Unreadable, err))
			default:
				sorted = append(sorted, describe(entry.Name(), stat))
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
func (w walker) walk(dir *os.Root, prefix string, entries []Info) bool {
	for _, entry := range entries {
		if err := w.ctx.Err(); err != nil {
			w.yield(Info{}, err)
			return false
		}
		name := prefix + entry.Name
		folder, isFolder := strings.CutSuffix(entry.Name, "/")
		more := true
		switch {
		case name <= w.after && (!isFolder || !strings.HasPrefix(w.after, name)):
		case len(name) > MaxName:
			more = w.yield(trouble(name, Unreadable, CheckName(name)), nil)
		case isFolder:
			more = w.enter(dir, folder, name)
		default:
			entry.Name = name
			more = w.yield(entry, nil)
		}
		if !more {
			return false
		}
	}
	return true
}

func (w walker) enter(parent *os.Root, base, name string) bool {
	dir, err := parent.OpenRoot(base)
	var entries []Info
	if err == nil {
		defer func() { _ = dir.Close() }()
		entries, err = sortedEntries(dir)
	}
	switch {
	case err == nil:
		return w.walk(dir, name, entries)
	case name == lostAndFound+"/", name == w.after:
		return true
	case name <= w.after && !errors.Is(err, fs.ErrNotExist):
		// Part of this folder has been listed, so its rest must not pass for gone.
		w.yield(Info{}, unreadableFolder(err))
		return false
	}
	// Nothing is said of a folder that has gone since the one around it was read.
	return errors.Is(err, fs.ErrNotExist) || w.yield(trouble(name, Unreadable, err), nil)
}
