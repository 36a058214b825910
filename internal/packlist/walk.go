package packlist

import (
	"cmp"
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// branchesTo goes down a tree a level at a time, through the branches that enter accepts. It returns those that lead to leaves.
func (l *List) branchesTo(ctx context.Context, o order, enter func(branch) (bool, error)) ([]branch, error) {
	for level := []branch{l.top.trees[o]}; ; {
		var entered []branch
		for i, b := range level {
			// Without this, a forged list could name one page so often that a walk never ends.
			if i > 0 && level[i-1].last.compare(b.last) >= 0 {
				return nil, fault.Integrityf("the pages of the list of packs are out of order")
			} else if wanted, err := enter(b); err != nil {
				return nil, err
			} else if wanted {
				entered = append(entered, b)
			}
		}
		if len(entered) == 0 || entered[0].height == 0 {
			return entered, nil
		}
		level = nil
		err := l.eachPage(ctx, o, entered, func(p *page) int {
			level = append(level, p.branches...)
			return len(level)
		})
		if err != nil {
			return nil, err
		}
	}
}

// eachPage passes take the pages of one level, until that has more entries than the list has packs.
func (l *List) eachPage(ctx context.Context, o order, branches []branch, take func(*page) (entries int)) error {
	for batch := range slices.Chunk(branches, MaxBatch) {
		pages, err := l.pages(ctx, o, batch...)
		if err != nil {
			return err
		}
		for _, p := range pages {
			if take(p) > l.Len() {
				return fault.Integrityf("the list of packs has more than its top says")
			}
		}
	}
	return nil
}

func (l *List) leavesUnder(ctx context.Context, o order, enter func(branch) (bool, error)) (storage.Manifest, error) {
	branches, err := l.branchesTo(ctx, o, enter)
	if err != nil {
		return nil, err
	}
	leaves := make(storage.Manifest, 0, min(l.Len(), len(branches)*(leastEntries+2*pageOdds)))
	err = l.eachPage(ctx, o, branches, func(p *page) int {
		leaves = append(leaves, p.leaves...)
		return len(leaves)
	})
	if err != nil {
		return nil, err
	}
	return leaves, nil
}

// All lists every pack. Each tree has them all, so it fails only if none can be read. The result must not be changed.
func (l *List) All(ctx context.Context) (_ storage.Manifest, failure error) {
	if !l.IsPaged() {
		return l.flat.Manifest, nil
	}
	for o := range orders {
		leaves, err := l.leavesUnder(ctx, o, func(branch) (bool, error) { return true, nil })
		if err == nil {
			slices.SortFunc(leaves, byTags.compare)
			return leaves, nil
		} else if failure = cmp.Or(failure, err); !l.source.isLoss(err) {
			return nil, err
		}
	}
	return nil, failure
}

// Within lists the packs whose tag ids lie in one of the list's extents.
func (l *List) Within(ctx context.Context, extent audit.Extent) (leaves storage.Manifest, err error) {
	first := byTags.keyOf(storage.Leaf{Tags: extent})
	end := byTags.keyOf(storage.Leaf{Tags: audit.Extent{Run: extent.Run, First: extent.First + extent.Count}})
	if l.IsPaged() {
		var before branch
		leaves, err = l.leavesUnder(ctx, byTags, func(b branch) (bool, error) {
			isPast := before.name != storage.Hash{} && before.height == b.height && before.last.compare(end) >= 0
			before = b
			return !isPast && b.last.compare(first) >= 0, nil
		})
	} else {
		leaves = l.flat.Manifest
	}
	from, _ := byTags.search(leaves, first)
	until, _ := byTags.search(leaves, end)
	return leaves[from:until], err
}

// shares reports whether the list has the page that a branch of another leads to. It reads no page of leaves.
func (l *List) shares(ctx context.Context, o order, other branch) (bool, error) {
	if !l.IsPaged() {
		return false, nil
	}
	own, err := l.descend(ctx, o, other.last, other.height)
	return err == nil && own.name == other.name, err
}

// HasPage reports whether an encoded page is one of the list's. It needs only the pages above that.
func (l *List) HasPage(ctx context.Context, encoded []byte) (bool, error) {
	p, err := parsePage(encoded)
	if err != nil {
		return false, nil //nolint:nilerr // Then it is no list's.
	}
	return l.shares(ctx, p.order, branch{last: p.last(), name: NameOf(encoded), height: p.height})
}

// PagesBeyond names the pages that another list lacks, level by level from the top down.
func (l *List) PagesBeyond(ctx context.Context, other *List) (levels [][]storage.Hash, _ error) {
	for o := order(0); l.IsPaged() && o < orders; o++ {
		_, err := l.branchesTo(ctx, o, func(b branch) (bool, error) {
			shared, err := other.shares(ctx, o, b)
			if !shared {
				levels = append(levels, make([][]storage.Hash, max(0, int(b.height)+1-len(levels)))...)
				levels[b.height] = append(levels[b.height], b.name)
			}
			return !shared, err
		})
		if err != nil {
			return nil, err
		}
	}
	slices.Reverse(levels)
	return levels, nil
}

// Diff lists what Apply needs to turn the list into next. It reads only the pages that the two don't share.
func (l *List) Diff(ctx context.Context, next *List) (add, remove []storage.Leaf, _ error) {
	before, err := l.unshared(ctx, next)
	if err != nil {
		return nil, nil, err
	}
	after, err := next.unshared(ctx, l)
	if err != nil {
		return nil, nil, err
	}
	add, remove = before.Diff(after)
	return add, remove, nil
}

// Beyond lists the packs that another list lacks, or has under other tag ids.
func (l *List) Beyond(ctx context.Context, other *List) ([]storage.Leaf, error) {
	if l.IsPaged() && other.IsPaged() {
		_, leaves, err := l.Diff(ctx, other)
		return leaves, err
	}
	leaves, err := l.All(ctx)
	if err != nil {
		return nil, err
	}
	return other.Lacks(ctx, leaves)
}

// Lacks returns those of the leaves that the list does not have. With an error, that includes all it had yet to look for.
func (l *List) Lacks(ctx context.Context, leaves []storage.Leaf) (others []storage.Leaf, _ error) {
	for i, leaf := range leaves {
		if has, err := l.Has(ctx, leaf); err != nil {
			return append(others, leaves[i:]...), err
		} else if !has {
			others = append(others, leaf)
		}
	}
	return others, nil
}

// unshared lists the leaves of the pages that another list lacks.
func (l *List) unshared(ctx context.Context, other *List) (storage.Manifest, error) {
	if !l.IsPaged() {
		return l.flat.Manifest, nil
	}
	return l.leavesUnder(ctx, byTags, func(b branch) (bool, error) {
		shared, err := other.shares(ctx, byTags, b)
		return !shared, err
	})
}
