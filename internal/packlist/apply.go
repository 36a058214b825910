package packlist

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// Invalid is a change that leads to no list.
type Invalid struct{ error }

func (e Invalid) Unwrap() error { return e.error }

var errNotListed = Invalid{errors.New("a pack to remove is not in the manifest")}

func listedTwice(leaf storage.Leaf) error {
	return Invalid{fmt.Errorf("pack %s is listed twice", leaf.Root)}
}

// Apply returns the list without remove and with add, in the form asked for. Every removed leaf must be present, and
// the result must hold no pack or tag id twice. From one paged list to another it reads only the pages near the changes.
func (l *List) Apply(ctx context.Context, add, remove []storage.Leaf, inPages bool) (*List, error) {
	packs, limit := l.Len()+len(add)-len(remove), MaxFlatPacks
	if inPages {
		limit = MaxPacks
	}
	if packs > limit {
		return nil, Invalid{fmt.Errorf("a vault has at most %d packs: prune it", limit)}
	}
	if inPages = inPages && packs > 0; inPages && l.IsPaged() {
		return l.edit(ctx, add, remove)
	}
	before, err := l.All(ctx)
	if err != nil {
		return nil, err
	}
	after, err := before.Apply(add, remove)
	switch {
	case err != nil:
		return nil, Invalid{err}
	case !inPages:
		return Flat(after), nil
	}
	return paged(after).checked()
}

func (l *List) checked() (*List, error) {
	if len(l.top.extents) > mostExtents {
		return nil, Invalid{fmt.Errorf("a vault has at most %d extents: prune it", mostExtents)}
	}
	return l, nil
}

// paged builds the pages of a manifest that is not empty.
func paged(manifest storage.Manifest) *List {
	list := &List{top: &top{packs: len(manifest), extents: manifest.Extents()}, made: map[storage.Hash]*page{}}
	for o := range orders {
		b := &builder{order: o, made: list.made}
		for _, leaf := range o.sorted(manifest) {
			b.addLeaf(leaf)
		}
		list.top.trees[o] = b.finish()
	}
	list.root = list.top.root()
	return list
}

func (l *List) edit(ctx context.Context, add, remove []storage.Leaf) (_ *List, err error) {
	for _, leaf := range add {
		if _, err := storage.ParseLeaf(leaf.Append(nil)); err != nil {
			return nil, Invalid{err}
		}
	}
	next := &List{top: &top{packs: l.Len() + len(add) - len(remove)}, source: l.source, made: map[storage.Hash]*page{}}
	maps.Copy(next.made, l.made)
	for o := range orders {
		e := &editor{builder{order: o, made: next.made}, l}
		if err := e.copy(ctx, l.top.trees[o], change{o.sorted(add), o.sorted(remove)}, true); err != nil {
			return nil, err
		} else if len(e.open) == 0 {
			return nil, fault.Integrityf("the list of packs has fewer than its top says")
		}
		next.top.trees[o] = e.finish()
	}
	if next.top.extents, err = joined(without(l.top.extents, byTags.sorted(remove)), byTags.sorted(add)); err != nil {
		return nil, err
	}
	next.root = next.top.root()
	return next.checked()
}

// without takes the ids of sorted leaves out of the extents, which must have them.
func without(extents audit.Extents, leaves []storage.Leaf) (rest audit.Extents) {
	for _, e := range extents {
		for ; len(leaves) > 0 && leaves[0].Tags.Run == e.Run && leaves[0].Tags.First-e.First < e.Count; leaves = leaves[1:] {
			gone := leaves[0].Tags
			if gone.First > e.First {
				rest = append(rest, audit.Extent{Run: e.Run, First: e.First, Count: gone.First - e.First})
			}
			e.First, e.Count = gone.First+gone.Count, e.First+e.Count-gone.First-gone.Count
		}
		if e.Count > 0 {
			rest = append(rest, e)
		}
	}
	return rest
}

// joined adds the ids of sorted leaves to the extents, and refuses one that is taken.
func joined(extents audit.Extents, leaves []storage.Leaf) (all audit.Extents, _ error) {
	for len(extents)+len(leaves) > 0 {
		var e audit.Extent
		if len(leaves) == 0 || len(extents) > 0 && byTags.compare(storage.Leaf{Tags: extents[0]}, leaves[0]) < 0 {
			e, extents = extents[0], extents[1:]
		} else {
			e, leaves = leaves[0].Tags, leaves[1:]
		}
		switch last := len(all) - 1; {
		case last < 0 || all[last].Run != e.Run || all[last].First+all[last].Count < e.First:
			all = append(all, e)
		case all[last].First+all[last].Count == e.First:
			all[last].Count += e.Count
		default:
			return nil, Invalid{fmt.Errorf("the tag ids of two packs overlap, from %d on in run %x", e.First, e.Run)}
		}
	}
	return slices.Clip(all), nil
}
