package packlist

import (
	"context"
	"slices"
	"sort"

	"github.com/holdfast-audit/holdfast/storage"
)

// builder makes a tree's pages from left to right.
type builder struct {
	order order
	made  map[storage.Hash]*page
	// open holds the unfinished page at each height.
	open []page
}

func (b *builder) at(height uint8) *page {
	for len(b.open) <= int(height) {
		b.open = append(b.open, page{order: b.order, height: uint8(len(b.open))})
	}
	return &b.open[height]
}

func (b *builder) addLeaf(leaf storage.Leaf) {
	p := b.at(0)
	if p.leaves = append(p.leaves, leaf); endsPage(0, p.entries(), p.last()) {
		b.close(0)
	}
}

func (b *builder) addBranch(child branch) {
	p := b.at(child.height + 1)
	if p.branches = append(p.branches, child); endsPage(p.height, p.entries(), child.last) {
		b.close(p.height)
	}
}

func (b *builder) close(height uint8) {
	open := b.at(height)
	p := &page{b.order, height, slices.Clone(open.leaves), slices.Clone(open.branches)}
	open.leaves, open.branches = open.leaves[:0], open.branches[:0]
	name := NameOf(p.bytes())
	b.made[name] = p
	b.addBranch(branch{p.last(), name, p.sum(), height})
}

// isBetweenPages reports whether no page up to that height has been begun.
func (b *builder) isBetweenPages(height uint8) bool {
	return !slices.ContainsFunc(b.open[:min(int(height)+1, len(b.open))], func(p page) bool { return p.entries() > 0 })
}

// finish returns the branch to the tree's highest page. At least one leaf must have been added.
func (b *builder) finish() branch {
	for height := uint8(0); ; height++ {
		switch p := b.at(height); {
		case int(height) == len(b.open)-1 && len(p.branches) == 1:
			return p.branches[0]
		case p.entries() > 0:
			b.close(height)
		}
	}
}

// change is sorted in the order of the tree that it is made to.
type change struct{ add, remove []storage.Leaf }

func (c change) isEmpty() bool { return len(c.add)+len(c.remove) == 0 }

// cut parts what lies at or before a key from the rest.
func (c change) cut(o order, last key) (before, after change) {
	upTo := func(leaves []storage.Leaf) int {
		return sort.Search(len(leaves), func(i int) bool { return o.keyOf(leaves[i]).compare(last) > 0 })
	}
	added, removed := upTo(c.add), upTo(c.remove)
	return change{c.add[:added], c.remove[:removed]}, change{c.add[added:], c.remove[removed:]}
}

// editor builds a changed copy of one of a list's trees.
type editor struct {
	builder
	old *List
}

// copy takes a subtree over whole where adding its leaves one by one would build the same. That never holds
// at the right edge, whose pages ended only because the leaves did.
func (e *editor) copy(ctx context.Context, b branch, c change, atEdge bool) error {
	if c.isEmpty() && !atEdge && e.isBetweenPages(b.height) {
		e.addBranch(b)
		return nil
	}
	p, err := e.old.page(ctx, e.order, b)
	if err != nil {
		return err
	} else if p.height == 0 {
		return e.merge(p.leaves, c)
	}
	parts, last := make([]change, len(p.branches)), len(p.branches)-1
	var touched []branch
	for i, child := range p.branches {
		if parts[i] = c; i < last {
			parts[i], c = c.cut(e.order, child.last)
		}
		if !parts[i].isEmpty() {
			touched = append(touched, child)
		}
	}
	// Fetching them together saves a large change a round trip for each.
	_, err = e.old.pages(ctx, e.order, touched...)
	for i := 0; err == nil && i <= last; i++ {
		err = e.copy(ctx, p.branches[i], parts[i], atEdge && i == last)
	}
	return err
}

func (e *editor) merge(old []storage.Leaf, c change) error {
	leaves := make([]storage.Leaf, 0, len(old)+len(c.add))
	for _, leaf := range old {
		if len(c.remove) > 0 && c.remove[0] == leaf {
			c.remove = c.remove[1:]
		} else {
			leaves = append(leaves, leaf)
		}
	}
	if len(c.remove) > 0 {
		return errNotListed
	}
	leaves = append(leaves, c.add...)
	slices.SortFunc(leaves, e.order.compare)
	for i, leaf := range leaves {
		if i > 0 && e.order.compare(leaves[i-1], leaf) == 0 {
			return listedTwice(leaf)
		}
		e.addLeaf(leaf)
	}
	return nil
}
