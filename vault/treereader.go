package vault

import (
	"errors"
	"io/fs"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// treeReader stores one local tree in place of the old entries under its name.
type treeReader struct {
	*putTally
	in     *ingest
	editor *catalog.Editor
	old    *catalog.Cursor
	stamps *stamps
	// unread lists, in order, the places whose old entries are to be kept.
	unread []string
}

func (t *treeReader) read(root putRoot, excludes *folder.Excludes) (err error) {
	u := t.in.update
	if t.old, err = u.names(u.ctx).Cursor(u.latest().Names.Hash); err != nil {
		return err
	}
	t.stamps = loadStamps(u.stampCache, root.name)
	if err := t.in.then(func() error { return t.editor.Remove(root.name) }); err != nil {
		return err
	}
	err = folder.Walk(u.ctx, root.local, root.name, folder.WalkOptions{
		Excludes: excludes, LeaveOut: []string{u.home}, Problem: t.noteUnread,
		Notice: func(path, message string) { u.log.Info().Str("path", display.Name(path)).Msg(message) },
	}, t.visit)
	if err != nil {
		return err
	}
	if err := t.keepUnreadBefore(root.name + "\x00"); err != nil {
		return err
	}
	return t.in.then(t.stamps.save)
}

// noteUnread keeps what was stored at a path that still exists, so that pruning can't take its last good copy.
func (t *treeReader) noteUnread(path string, err error) {
	t.problems = append(t.problems, Problem{path, err})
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
	entry := &catalog.Entry{Path: item.Path, Meta: item.Meta}
	if item.Kind == folder.File {
		err = t.readFile(item, entry, old)
	} else {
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

func (t *treeReader) readFile(item *folder.Item, entry, old *catalog.Entry) error {
	u := t.in.update
	unchanged, err := t.isUnchanged(item, old)
	if err != nil {
		return err
	}
	torn := false
	finish := func() error { return nil }
	if unchanged {
		entry.Content, entry.Lineage = old.Content, old.Lineage
		u.progress(item.Size, 0)
	} else {
		file, err := item.Open()
		if err != nil {
			return unreadable{err}
		}
		defer func() { _ = file.Close() }()
		read := u.startContent(entry, old)
		if err := t.in.read(localFile{file}, read); err != nil {
			return err
		}
		if torn = file.Changed(); torn {
			t.problems = append(t.problems, Problem{item.Path, errors.New("it changed while it was read, and is stored as it was read")})
		}
		finish = func() error { return u.finishContent(entry, old, read) }
		t.putTally.read++
	}
	t.files++
	t.bytes += item.Size
	return t.in.then(func() error {
		if err := finish(); err != nil {
			return err
		}
		if !torn {
			t.stamps.remember(item, entry.Content)
		}
		return t.editor.Set(entry)
	})
}

// isUnchanged compares content before anything is sent, since a touched file must not start a new version group.
func (t *treeReader) isUnchanged(item *folder.Item, old *catalog.Entry) (bool, error) {
	if old == nil || old.Kind != folder.File || old.Content.Size != uint64(item.Size) {
		return false, nil
	}
	if item.Size == 0 || t.stamps.vouchFor(item, old.Content) {
		return true, nil
	}
	u := t.in.update
	same, err := sameContent(u.store(u.ctx), item, old.Content)
	if same {
		t.putTally.read++
	}
	return same, err
}

// sameContent reads a local file up to its first difference from stored content.
func sameContent(nodes catalog.Store, item *folder.Item, stored catalog.Ref) (bool, error) {
	file, err := item.Open()
	if err != nil {
		return false, unreadable{err}
	}
	defer func() { _ = file.Close() }()
	same, err := catalog.Matches(nodes, stored, localFile{file})
	return same && !file.Changed(), err
}
