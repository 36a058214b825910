package packlist

import (
	"errors"
	"fmt"
	"sync"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// MaxPacks is the most packs in a list, which at 16 MB each make 2 PB.
	MaxPacks = 1 << 27
	// MaxFlatPacks is the most in a flat one.
	MaxFlatPacks = 1 << 18
	// MaxBytes bounds what Bytes returns.
	MaxBytes = 1 + MaxFlatPacks*storage.LeafSize
)

// List is the packs of one state. It never changes, and is safe for concurrent use.
type List struct {
	root storage.Hash
	// Exactly one of these is set.
	flat *flat
	top  *top

	source Source
	// made has the pages that Apply or Of made, which the source may not have yet.
	made map[storage.Hash]*page
}

// flat sorts a manifest in the other orders only when they are needed.
type flat struct {
	storage.Manifest
	in   [orders]func() []storage.Leaf
	tree func() *storage.SumTree
}

// Flat is the list that a manifest is by itself.
func Flat(manifest storage.Manifest) *List {
	f := &flat{Manifest: manifest, tree: sync.OnceValue(manifest.Tree)}
	f.in[byTags] = func() []storage.Leaf { return manifest }
	for _, o := range []order{byID, byRoot} {
		f.in[o] = sync.OnceValue(func() []storage.Leaf { return o.sorted(manifest) })
	}
	return &List{root: manifest.Root(), flat: f}
}

// ErrOtherRoot says that a list is not the one that was asked for.
var ErrOtherRoot = errors.New("it does not match the pack root")

// Of gives a whole manifest the form in which it has that root. All its pages are in memory.
func Of(manifest storage.Manifest, root storage.Hash) (*List, error) {
	if list := Flat(manifest); list.root == root {
		return list, nil
	} else if len(manifest) > 0 {
		if list := paged(manifest); list.root == root {
			return list, nil
		}
	}
	return nil, fmt.Errorf("%w %s", ErrOtherRoot, root)
}

// Open is the inverse of Bytes, for the list with that root.
func Open(encoded []byte, root storage.Hash, source Source) (*List, error) {
	var list *List
	if len(encoded) > 0 && encoded[0] == pagedFormat {
		t, err := parseTop(encoded)
		if err != nil {
			return nil, err
		}
		list = &List{root: t.root(), top: t, source: source}
	} else {
		manifest, err := storage.ParseManifest(encoded)
		if err != nil {
			return nil, err
		}
		list = Flat(manifest)
	}
	if list.root != root {
		return nil, fmt.Errorf("%w %s", ErrOtherRoot, root)
	}
	return list, nil
}

// Bytes encodes a flat list whole, and of a paged one the top.
func (l *List) Bytes() []byte {
	if l.IsPaged() {
		return l.top.bytes()
	}
	return l.flat.Bytes()
}

// Over returns the list without the pages in its memory, once the source has them all.
func (l *List) Over(source Source) *List {
	return &List{root: l.root, flat: l.flat, top: l.top, source: source}
}

// Root is the pack root.
func (l *List) Root() storage.Hash { return l.root }

// IsPaged tells the two forms apart.
func (l *List) IsPaged() bool { return l.top != nil }

// Len counts the packs.
func (l *List) Len() int {
	if l.IsPaged() {
		return l.top.packs
	}
	return len(l.flat.Manifest)
}

// Blocks counts the blocks of all packs.
func (l *List) Blocks() uint64 {
	if l.IsPaged() {
		return l.top.trees[byTags].sum.Blocks
	}
	return l.flat.Blocks()
}

// Extents lists the live tag ids. The result must not be changed.
func (l *List) Extents() audit.Extents {
	if l.IsPaged() {
		return l.top.extents
	}
	return l.flat.Extents()
}

// SharesIDs reports whether two paged lists, such as those of two replicas, have just the same pack ids.
func (l *List) SharesIDs(other *List) bool {
	return l.IsPaged() && other.IsPaged() && l.top.trees[byID].sum == other.top.trees[byID].sum
}

// Weight is about the most memory that the list takes without its pages.
func (l *List) Weight() int {
	if l.IsPaged() {
		return extentsAt + len(l.top.extents)*audit.ExtentSize
	}
	const leafOrdersAndTree = 5 * storage.LeafSize
	return l.Len() * leafOrdersAndTree
}

// UsualPages is about how many pages the list has.
func (l *List) UsualPages() int {
	if !l.IsPaged() {
		return 0
	}
	return int(orders) * (1 + l.Len()/pageOdds)
}
