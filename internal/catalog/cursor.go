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

func (c *Cursor) pop() branch {
	b := *c.next()
	c.ahead = c.ahead[:len(c.ahead)-1]
	return b
}

// enter replaces the next subtree by its branches. One that can't be read is passed over.
func (c *Cursor) enter() error {
	branches, err := c.names.load(c.pop().Hash)
	slices.Reverse(branches)
	c.ahead = append(c.ahead, branches...)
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

// Diff visits each name whose entry differs between two trees, with nil for
// the side that lacks it. It does not enter the subtrees that they share.
func (n Names) Diff(from, to storage.Hash, visit func(before, after *Entry) error) error {
	left, err := n.Cursor(from)
	if err != nil {
		return err
	}
	right, err := n.Cursor(to)
	for err == nil {
		l, r := left.next(), right.next()
		switch {
		case l == nil && r == nil:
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
