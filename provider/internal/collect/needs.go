package collect

import (
	"cmp"
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
)

// needs says which items a vault's states need. A current state that is paged is looked up and not marked,
// and the others are marked only where they differ from it. So a pass costs what the updates have changed.
type needs struct {
	// marked is true for what a current state needs, and false for what only others do.
	marked map[layout.Item]bool
	// paged is empty if no current state is, and pages has its pages once one has been asked about.
	paged *packlist.List
	pages map[storage.Hash]bool
	// err is that of a lookup which failed. From then on everything counts as needed.
	err error
}

func newNeeds() needs { return needs{marked: map[layout.Item]bool{}, paged: packlist.Flat(nil)} }

func (n *needs) mark(it layout.Item, current bool) { n.marked[it] = n.marked[it] || current }

// eachItem visits the items of a state, but may leave out those that the paged one has.
func (n *needs) eachItem(ctx context.Context, list *packlist.List, visit func(layout.Item)) error {
	visit(layout.Manifest.At(list.Root()))
	levels, err := list.PagesBeyond(ctx, n.paged)
	for _, name := range slices.Concat(levels...) {
		visit(layout.Page.At(name))
	}
	if err != nil {
		return err
	}
	leaves, err := list.Beyond(ctx, n.paged)
	for _, leaf := range leaves {
		visit(layout.Pack.Of(leaf))
		visit(layout.Tags.Of(leaf))
	}
	return err
}

// of is for a principal item.
func (n *needs) of(ctx context.Context, it layout.Item) (current, needed bool) {
	if current, needed = n.marked[it]; current || !n.paged.IsPaged() {
		return current, needed
	}
	switch it.Kind {
	case layout.Pack, layout.Tags:
		leaf, err := n.paged.ByRoot(ctx, it.Root)
		current, n.err = leaf != storage.Leaf{} && it.Kind.Of(leaf) == it, cmp.Or(n.err, err)
	case layout.Page:
		current = n.hasPage(ctx, it.Root)
	}
	current = current || n.err != nil
	return current, current || needed
}

func (n *needs) hasPage(ctx context.Context, name storage.Hash) bool {
	if n.pages == nil {
		levels, err := n.paged.PagesBeyond(ctx, packlist.Flat(nil))
		n.pages, n.err = map[storage.Hash]bool{}, cmp.Or(n.err, err)
		for _, name := range slices.Concat(levels...) {
			n.pages[name] = true
		}
	}
	return n.pages[name]
}
