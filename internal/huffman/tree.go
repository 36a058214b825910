// Package huffman is a Huffman hash tree: a Merkle tree in which heavier files have shorter paths.
// Small changes keep the tree's shape, and it is built anew when the weights have drifted.
package huffman

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/storage"
)

// MaxWeight keeps the sum of all weights from overflowing.
const MaxWeight = 1 << 40

// Entry is one file in the tree.
type Entry struct {
	Name   string
	Weight uint64
	// Leaf must be hashed in another domain than storage.HashPair's.
	Leaf storage.Hash
}

func (e Entry) check() error {
	if e.Name == "" || e.Weight > MaxWeight {
		return fmt.Errorf("%q has weight %d, but a file needs a name and a weight of at most %d", e.Name, e.Weight, uint64(MaxWeight))
	}
	return nil
}

// node is an inner node, a file's leaf, or a vacant leaf, which has no name and a zero hash.
type node struct {
	parent, left, right *node
	hash                storage.Hash
	name                string
	weight              uint64
	// fitted is the weight that this place in the tree was made for.
	fitted uint64
}

func join(left, right *node) *node {
	n := &node{left: left, right: right, hash: storage.HashPair(left.hash, right.hash), fitted: left.fitted + right.fitted}
	left.parent, right.parent = n, n
	return n
}

func (n *node) depth() (depth int) {
	for ; n.parent != nil; n = n.parent {
		depth++
	}
	return depth
}

func (n *node) rehashAbove() {
	for n = n.parent; n != nil; n = n.parent {
		n.hash = storage.HashPair(n.left.hash, n.right.hash)
	}
}

func (n *node) appendLeaves(to []*node) []*node {
	switch {
	case n == nil:
		return to
	case n.left == nil:
		return append(to, n)
	}
	return n.right.appendLeaves(n.left.appendLeaves(to))
}

// Tree is a Huffman hash tree. The zero value is empty.
type Tree struct {
	root  *node
	files map[string]*node
}

// Build makes the tree with the least mean path. The order of entries does not matter.
func Build(entries []Entry) (*Tree, error) {
	t := &Tree{files: make(map[string]*node, len(entries))}
	for _, e := range entries {
		if err := t.admit(e); err != nil {
			return nil, err
		}
		t.files[e.Name] = &node{name: e.Name, weight: e.Weight, hash: e.Leaf}
	}
	t.Rebuild()
	return t, nil
}

func (t *Tree) admit(e Entry) error {
	if t.files[e.Name] != nil {
		return fmt.Errorf("%q is already in the Huffman tree", e.Name)
	}
	return e.check()
}

// Rebuild fits the shape to the present weights, and drops vacant leaves.
func (t *Tree) Rebuild() {
	leaves := make([]*node, 0, len(t.files))
	for _, leaf := range t.files {
		leaf.parent, leaf.fitted = nil, leaf.weight
		leaves = append(leaves, leaf)
	}
	slices.SortFunc(leaves, byWeight)
	// Subtrees are made in order of weight, so two queues do a heap's job.
	// Preferring leaves in a tie keeps the tree as shallow as an optimal one can be.
	var joined []*node
	lightest := func() (n *node) {
		if len(joined) == 0 || len(leaves) > 0 && leaves[0].fitted <= joined[0].fitted {
			n, leaves = leaves[0], leaves[1:]
		} else {
			n, joined = joined[0], joined[1:]
		}
		return n
	}
	for len(leaves)+len(joined) > 1 {
		n := join(lightest(), lightest())
		joined = append(joined, n)
	}
	t.root = nil
	if len(t.files) > 0 {
		t.root = lightest()
	}
}

func byWeight(a, b *node) int {
	return cmp.Or(cmp.Compare(a.weight, b.weight), strings.Compare(a.name, b.name))
}

// Len counts the files.
func (t *Tree) Len() int { return len(t.files) }

// Root is the root's hash, or zero if there are no files.
func (t *Tree) Root() storage.Hash {
	if t.root == nil {
		return storage.Hash{}
	}
	return t.root.hash
}

// Lookup finds a file.
func (t *Tree) Lookup(name string) (Entry, bool) {
	leaf := t.files[name]
	if leaf == nil {
		return Entry{}, false
	}
	return Entry{name, leaf.weight, leaf.hash}, true
}

// Entries lists the files by name.
func (t *Tree) Entries() []Entry {
	entries := make([]Entry, 0, len(t.files))
	for name, leaf := range t.files {
		entries = append(entries, Entry{name, leaf.weight, leaf.hash})
	}
	slices.SortFunc(entries, func(a, b Entry) int { return strings.Compare(a.Name, b.Name) })
	return entries
}

// Path leads storage.Climb from a file's leaf to the root.
func (t *Tree) Path(name string) (path []storage.Step, found bool) {
	n, found := t.files[name]
	for ; found && n.parent != nil; n = n.parent {
		if n == n.parent.left {
			path = append(path, storage.Step{Sibling: n.parent.right.hash})
		} else {
			path = append(path, storage.Step{Sibling: n.parent.left.hash, Left: true})
		}
	}
	return path, found
}
