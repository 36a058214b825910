package huffman

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// hotShare says that the heaviest file in so many is hot.
	hotShare = 8
	// driftLimit is the Euclidean distance between the files' shares of the weight, and the
	// shares that their places were made for, past which the tree is built anew.
	driftLimit = 0.1
	// spareDepth is how far insertions may deepen the tree past twice a balanced one's depth.
	spareDepth = 4
)

func (t *Tree) find(name string) (*node, error) {
	if leaf := t.files[name]; leaf != nil {
		return leaf, nil
	}
	return nil, fmt.Errorf("%q is not in the Huffman tree", name)
}

// Insert adds a file in a vacant leaf, or else beside the lightest file. Its weight then counts
// as a change from the weight of that place.
func (t *Tree) Insert(e Entry) error {
	if err := t.admit(e); err != nil {
		return err
	}
	leaf := t.makeRoom(e.Weight)
	leaf.name, leaf.weight, leaf.hash = e.Name, e.Weight, e.Leaf
	t.files[e.Name] = leaf
	leaf.rehashAbove()
	if leaf.depth() > 2*bits.Len(uint(len(t.files)))+spareDepth {
		t.Rebuild()
	} else {
		t.adapt(leaf)
	}
	return nil
}

// makeRoom returns a vacant leaf: the one that best fits weight, or a new one.
func (t *Tree) makeRoom(weight uint64) *node {
	if t.root == nil {
		t.root, t.files = &node{fitted: weight}, make(map[string]*node)
		return t.root
	}
	leaves := t.root.appendLeaves(nil)
	if len(leaves) > len(t.files) {
		misfit := func(n *node) uint64 { return max(n.fitted, weight) - min(n.fitted, weight) }
		vacant := slices.DeleteFunc(leaves, func(n *node) bool { return n.name != "" })
		return slices.MinFunc(vacant, func(a, b *node) int { return cmp.Compare(misfit(a), misfit(b)) })
	}
	low := slices.MinFunc(leaves, func(a, b *node) int {
		if a.weight != b.weight {
			return cmp.Compare(a.weight, b.weight)
		}
		return cmp.Compare(a.depth(), b.depth())
	})
	// The two now share what the one place was made for.
	vacant, moved := &node{fitted: low.fitted / 2}, *low
	moved.fitted -= vacant.fitted
	*low = node{parent: low.parent, left: vacant, right: &moved}
	vacant.parent, moved.parent = low, low
	t.files[moved.name] = &moved
	return vacant
}

// Delete leaves a file's leaf vacant, so that no other file moves, until most leaves are vacant.
func (t *Tree) Delete(name string) error {
	leaf, err := t.find(name)
	if err != nil {
		return err
	}
	delete(t.files, name)
	leaf.name, leaf.weight, leaf.hash = "", 0, storage.Hash{}
	leaf.rehashAbove()
	if len(t.root.appendLeaves(nil)) > 2*len(t.files) {
		t.Rebuild()
	}
	return nil
}

// SetLeaf records that a file has changed.
func (t *Tree) SetLeaf(name string, hash storage.Hash) error {
	leaf, err := t.find(name)
	if err != nil {
		return err
	}
	leaf.hash = hash
	leaf.rehashAbove()
	return nil
}

// SetWeight records how often a file is verified now. A file that has become hot changes places with
// one that no longer is; if the weights have still drifted too far, the tree is built anew.
// It looks at every file, so Build is the quicker way to change most weights at once.
func (t *Tree) SetWeight(name string, weight uint64) error {
	leaf, err := t.find(name)
	if err != nil {
		return err
	}
	if err := (Entry{Name: name, Weight: weight}).check(); err != nil {
		return err
	}
	leaf.weight = weight
	t.adapt(leaf)
	return nil
}

func (t *Tree) adapt(changed *node) {
	leaves := t.root.appendLeaves(nil)
	if cooled := displaced(leaves, changed); cooled != nil {
		t.swap(changed, cooled)
	}
	if drift(leaves) > driftLimit {
		t.Rebuild()
	}
}

// displaced finds the lightest cold file in a hot place, if leaf is a hot file in a cold place.
func displaced(leaves []*node, leaf *node) (cooled *node) {
	hot := max(1, len(leaves)/hotShare)
	var heavier, better int
	for _, n := range leaves {
		if n != leaf && n.weight >= leaf.weight {
			heavier++
		}
		if n.fitted > leaf.fitted {
			better++
		}
	}
	if heavier >= hot || better < hot {
		return nil
	}
	places := slices.Clone(leaves)
	slices.SortStableFunc(places, func(a, b *node) int { return cmp.Compare(b.fitted, a.fitted) })
	// Fewer than hot files are as heavy as leaf, so the lightest in the hot places is lighter.
	if cooled = slices.MinFunc(places[:hot], byWeight); cooled.depth() >= leaf.depth() {
		return nil
	}
	return cooled
}

// swap exchanges what two leaves hold. Each place keeps the weight that it was made for.
func (t *Tree) swap(a, b *node) {
	a.name, b.name = b.name, a.name
	a.weight, b.weight = b.weight, a.weight
	a.hash, b.hash = b.hash, a.hash
	for _, leaf := range []*node{a, b} {
		if leaf.name != "" {
			t.files[leaf.name] = leaf
		}
		leaf.rehashAbove()
	}
}

func drift(leaves []*node) float64 {
	var weights, fitted, squares float64
	for _, leaf := range leaves {
		weights += float64(leaf.weight)
		fitted += float64(leaf.fitted)
	}
	for _, leaf := range leaves {
		gap := float64(leaf.weight)/max(weights, 1) - float64(leaf.fitted)/max(fitted, 1)
		squares += gap * gap
	}
	return math.Sqrt(squares)
}
