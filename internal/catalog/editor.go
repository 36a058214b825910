package catalog

import (
	"encoding/binary"
	"fmt"
	"math/bits"

	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

// rankBits makes a node end after one branch in 32, on average.
const rankBits = 5

// Editor writes a changed copy of a name tree, from left to right. Nodes end where a keyed
// hash of the name says so. The tree therefore depends on its entries alone, stays balanced
// under any order of changes, and shares every untouched subtree with the tree it came from.
type Editor struct {
	old *Cursor
	// open holds the branches of the unfinished node at each height.
	open [][]branch
	last string
}

// Edit starts a changed copy of the tree under root.
func (n Names) Edit(root storage.Hash) (*Editor, error) {
	old, err := n.Cursor(root)
	return &Editor{old: old}, err
}

// Set adds an entry, or replaces the one of the same path. Paths must ascend.
func (e *Editor) Set(entry *Entry) error {
	if e.last != "" && folder.Compare(entry.Path, e.last) <= 0 {
		return fmt.Errorf("the name %q is out of order after %q", entry.Path, e.last)
	}
	if err := e.keepBefore(entry.Path); err != nil {
		return err
	}
	if b := e.old.next(); b != nil && b.last == entry.Path {
		e.old.pop()
	}
	return e.push(e.old.names.Keys.entryBranch(entry))
}

// Remove drops the old entries at and under path.
func (e *Editor) Remove(path string) error {
	err := e.keepBefore(path)
	for b := e.old.next(); err == nil && b != nil; b = e.old.next() {
		switch {
		case Within(b.last, path):
			e.old.pop()
		case b.entry != nil:
			return nil
		default:
			err = e.old.enter()
		}
	}
	return err
}

// Finish keeps the remaining old entries and returns the new tree.
func (e *Editor) Finish() (Subtree, error) {
	if err := e.keepWhile(func(*branch) bool { return true }); err != nil {
		return Subtree{}, err
	}
	for height := 0; height < len(e.open); height++ {
		branches := e.open[height]
		if height > 0 && height == len(e.open)-1 && len(branches) == 1 {
			return branches[0].Subtree, nil
		}
		if len(branches) > 0 {
			if err := e.close(height); err != nil {
				return Subtree{}, err
			}
		}
	}
	return Subtree{}, nil
}

func (e *Editor) keepBefore(path string) error {
	return e.keepWhile(func(b *branch) bool { return folder.Compare(b.last, path) < 0 })
}

// keepWhile copies old branches, and stops at the first entry that keep refuses.
func (e *Editor) keepWhile(keep func(*branch) bool) (err error) {
	for b := e.old.next(); err == nil && b != nil; b = e.old.next() {
		switch {
		case keep(b) && e.fitsWhole(b):
			err = e.push(e.old.pop())
		case b.entry != nil:
			return nil
		default:
			err = e.old.enter()
		}
	}
	return err
}

// fitsWhole reports whether adding the branch's entries one by one would build the same subtree.
func (e *Editor) fitsWhole(b *branch) bool {
	for _, branches := range e.open[:min(int(b.height), len(e.open))] {
		if len(branches) > 0 {
			return false
		}
	}
	return b.entry != nil || e.rank(b.last) >= int(b.height)
}

// rank is the number of levels at which a node ends with path.
func (e *Editor) rank(path string) int {
	sum := e.old.names.Keys.derive(useRank, 0, []byte(path))
	return bits.TrailingZeros64(binary.BigEndian.Uint64(sum[:])) / rankBits
}

func (e *Editor) push(b branch) error {
	e.last = b.last
	e.add(b)
	for height, rank := int(b.height), e.rank(b.last); height < rank; height++ {
		if err := e.close(height); err != nil {
			return err
		}
	}
	return nil
}

func (e *Editor) add(b branch) {
	for len(e.open) <= int(b.height) {
		e.open = append(e.open, nil)
	}
	e.open[b.height] = append(e.open[b.height], b)
}

func (e *Editor) close(height int) error {
	branches := e.open[height]
	node := Subtree{Hash: storage.MerkleRoot(merkleLeaves(branches)), last: e.last, height: uint8(height + 1)}
	for _, b := range branches {
		node.Files += b.Files
		node.Bytes += b.Bytes
	}
	e.add(branch{Subtree: node})
	e.open[height] = branches[:0]
	return e.old.names.Store.Save(e.old.names.Keys.Ref(node.Hash, 0), encodeNameNode(branches))
}
