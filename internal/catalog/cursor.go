package catalog

import (
	"slices"

	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

// Cursor moves forward through a name tree, loading only the nodes it must enter.
type Cursor struct {
	names Names
	// ahead holds what is yet to come, the next branch last.
	ahead []branch
}

// Cursor starts before the first entry under root.
func (n Names) Cursor(root storage.Hash) (*Cursor, error) {
	c := &Cursor{names: n}
	if root == (storage.Hash{}) {
		return c, nil
	}
	c.ahead = []branch{{Subtree: Subtree{Hash: root}}}
	return c, c.enter()
}

func (c *Cursor) next() *branch {
	if len(c.ahead) == 0 {
		return nil
	}
	return &c.ahead[len(c.ahead)-1]
}

// nextUnder is next for a cursor that has reached path. It ends at the first entry beyond what lies under it.
func (c *Cursor) nextUnder(path string) *branch {
	if b := c.next(); b != nil && (b.entry == nil || Within(b.last, path)) {
		return b
	}
	return nil
}

func (c *Cursor) pop() branch {
	b := *c.next()
	c.ahead = c.ahead[:len(c.ahead)-1]
	return b
}

// enter replaces the next subtree by its branches. One that can't be read is passed over.
func (c *Cursor) enter() error {
	branches, err := c.names.load(c.pop().Hash)
	c.ahead = append(c.ahead, branches...)
	slices.Reverse(c.ahead[len(c.ahead)-len(branches):])
	return err
}

// Seek moves to the first entry at or after path and returns it, or nil at the end.
func (c *Cursor) Seek(path string) (*Entry, error) {
	for b := c.next(); b != nil; b = c.next() {
		if folder.Compare(b.last, path) < 0 {
			c.pop()
		} else if b.entry != nil {
			return b.entry, nil
		} else if err := c.enter(); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// Take returns the next entry at or under root and moves past it, or returns nil.
// After an error it can be called again, and goes on behind the unreadable node.
func (c *Cursor) Take(root string) (*Entry, error) {
	entry, err := c.Seek(root)
	if entry == nil || !Within(entry.Path, root) {
		return nil, err
	}
	c.pop()
	return entry, nil
}

// Walk visits the entries at and under path.
func (n Names) Walk(root storage.Hash, path string, visit func(*Entry) error) error {
	cursor, err := n.Cursor(root)
	for err == nil {
		var entry *Entry
		if entry, err = cursor.Take(path); entry == nil {
			break
		}
		err = visit(entry)
	}
	return err
}

// Total counts the regular files at and under path, and their bytes. It enters only the nodes at that range's ends.
func (n Names) Total(root storage.Hash, path string) (total Subtree, err error) {
	c, err := n.cursorAt(root, path)
	for b := c.next(); err == nil && b != nil; b = c.next() {
		switch {
		case Within(b.last, path):
			total.Files, total.Bytes = total.Files+b.Files, total.Bytes+b.Bytes
			c.pop()
		case b.entry != nil:
			return total, nil
		default:
			err = c.enter()
		}
	}
	return total, err
}

func (n Names) cursorAt(root storage.Hash, path string) (*Cursor, error) {
	c, err := n.Cursor(root)
	if err == nil && path != "" {
		_, err = c.Seek(path)
	}
	return c, err
}

// Diff visits each name whose entry differs between two trees, with nil for
// the side that lacks it. It does not enter the subtrees that they share.
func (n Names) Diff(from, to storage.Hash, visit func(before, after *Entry) error) error {
	return n.DiffUnder(from, to, "", visit)
}

// DiffUnder is Diff for the names at and under path.
func (n Names) DiffUnder(from, to storage.Hash, path string, visit func(before, after *Entry) error) error {
	left, err := n.cursorAt(from, path)
	if err != nil {
		return err
	}
	right, err := n.cursorAt(to, path)
	for err == nil {
		l, r := left.nextUnder(path), right.nextUnder(path)
		switch {
		case l == nil && r == nil, l != nil && r != nil && l.Hash == r.Hash && !Within(l.last, path):
			return nil
		case l != nil && r != nil && l.Hash == r.Hash:
			left.pop()
			right.pop()
		case l != nil && l.entry == nil && (r == nil || l.height >= r.height):
			err = left.enter()
		case r != nil && r.entry == nil:
			err = right.enter()
		case r == nil || l != nil && folder.Compare(l.last, r.last) < 0:
			err = visit(left.pop().entry, nil)
		case l == nil || l.last != r.last:
			err = visit(nil, right.pop().entry)
		default:
			err = visit(left.pop().entry, right.pop().entry)
		}
	}
	return err
}
