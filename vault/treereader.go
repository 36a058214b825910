package vault

import (
	"errors"
	"io/fs"
	"slices"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// treeReader stores one local tree in place of the old entries under its name.
type treeReader struct {
	update  *update
	options PutOptions
	tally   *putTally
	in      *ingest
	editor  *catalog.Editor
	old     *catalog.Cursor
	stamps  *stamps
	// unread lists, in order, the places whose old entries are to be kept.
	unread []string
}

func (t *treeReader) read(root putRoot, excludes *folder.Excludes) (err error) {
	u := t.update
	if t.old, err = u.base.names().Cursor(u.base.latest().Names.Hash); err != nil {
		return err
	}
	t.stamps = loadStamps(u.base.snapshot, root.name, t.options.IgnoreCtime)
	defer t.stamps.before.close()
	u.atEnd(t.stamps.after.Close)
	if err := t.in.then(func() error { return t.editor.Remove(root.name) }); err != nil {
		return err
	}
	walk := t.options.walk(excludes, u.home, &t.tally.leftOut)
	walk.Problem, walk.Renamed = t.noteUnread, root.renamed
	walk.Notice = func(path, message string) {
		level := zerolog.InfoLevel
		if path == root.name { // What the user named is not stored as expected.
			level = zerolog.WarnLevel
		}
		u.log.WithLevel(level).Str("path", display.Name(path)).Msg(message)
	}
	if err := folder.Walk(u.base.ctx, root.local, root.name, walk, t.visit); err != nil {
		return err
	}
	if err := t.keepUnreadBefore(after(root.name)); err != nil || u.dryRun {
		return err
	}
	return t.in.then(t.stamps.save)
}

// noteUnread keeps what was stored at a path that still exists, so that pruning can't take its last good copy.
func (t *treeReader) noteUnread(path string, err error) {
	t.tally.problems = append(t.tally.problems, Problem{path, err})
	if !errors.Is(err, fs.ErrNotExist) {
		at, _ := slices.BinarySearchFunc(t.unread, path, folder.Compare)
		t.unread = slices.Insert(t.unread, at, path)
	}
}

func (t *treeReader) keepUnreadBefore(path string) error {
	for len(t.unread) > 0 && folder.Compare(t.unread[0], path) < 0 {
		old, err := t.old.Seek(t.unread[0])
		switch {
		case err != nil:
			return err
		case old == nil || !catalog.Within(old.Path, t.unread[0]):
			t.unread = t.unread[1:]
			continue
		case folder.Compare(old.Path, path) >= 0:
			return nil
		}
		if _, err := t.old.Take(old.Path); err != nil {
			return err
		}
		if err := t.in.then(func() error { return t.editor.Set(old) }); err != nil {
			return err
		}
	}
	return nil
}

func (t *treeReader) visit(item *folder.Item) error {
	if err := t.keepUnreadBefore(item.Path); err != nil {
		return err
	}
	old, err := t.old.Seek(item.Path)
	if err != nil {
		return err
	}
	if old != nil && old.Path != item.Path {
		old = nil
	}
	if item.Kind == folder.File {
		err = t.readFile(item, old)
	} else {
		entry := &catalog.Entry{Path: item.Path, Meta: item.Meta}
		err = t.in.then(func() error { return t.editor.Set(entry) })
	}
	if failure := (unreadable{}); errors.As(err, &failure) {
		t.noteUnread(item.Path, failure.error)
		return nil
	}
	// The old entry is replaced, and so is all it held if it is no longer a folder.
	for err == nil && old != nil {
		if old, err = t.old.Take(item.Path); item.Kind == folder.Dir {
			break
		}
	}
	return err
}
