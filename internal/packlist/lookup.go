package packlist

import (
	"context"
	"fmt"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// ByID returns the leaf of the pack with that id, or the zero Leaf.
func (l *List) ByID(ctx context.Context, id storage.PackID) (storage.Leaf, error) {
	return l.find(ctx, byID, storage.Leaf{ID: id})
}

// ByRoot returns the leaf of the pack with that root, or the zero Leaf.
func (l *List) ByRoot(ctx context.Context, root storage.Hash) (storage.Leaf, error) {
	return l.find(ctx, byRoot, storage.Leaf{Root: root})
}

// Has reports whether the list has just that leaf.
func (l *List) Has(ctx context.Context, leaf storage.Leaf) (bool, error) {
	found, err := l.find(ctx, byTags, leaf)
	return err == nil && found == leaf && leaf != storage.Leaf{}, err
}

func (l *List) find(ctx context.Context, o order, like storage.Leaf) (none storage.Leaf, _ error) {
	var leaves []storage.Leaf
	k := o.keyOf(like)
	if l.IsPaged() {
		b, err := l.descend(ctx, o, k, 0)
		if err != nil {
			return none, err
		}
		p, err := l.page(ctx, o, b)
		if err != nil {
			return none, err
		}
		leaves = p.leaves
	} else {
		leaves = l.flat.in[o]()
	}
	if at, found := o.search(leaves, k); found {
		return leaves[at], nil
	}
	return none, nil
}

// descend finds the branch to the page of that height, or to the tree's only one below it, where a key would be.
func (l *List) descend(ctx context.Context, o order, k key, height uint8) (branch, error) {
	b := l.top.trees[o]
	for b.height > height {
		p, err := l.page(ctx, o, b)
		if err != nil {
			return b, err
		}
		b = p.branches[p.toward(k)]
	}
	return b, nil
}

// Block is where a block lies.
type Block struct {
	Leaf storage.Leaf
	// Index counts from the start of the pack.
	Index uint32
}

// Locate finds the blocks at the given positions, which must not decrease.
func (l *List) Locate(ctx context.Context, positions []uint64) ([]Block, error) {
	blocks := make([]Block, len(positions))
	if !l.IsPaged() {
		addresses, err := l.flat.Locate(positions)
		for i, at := range addresses {
			blocks[i] = Block{l.flat.Manifest[at.Pack], at.Block}
		}
		return blocks, err
	}
	if err := l.CheckPositions(positions); err != nil {
		return nil, err
	}
	// All positions go down together, so that each level takes only a few requests.
	branches, offsets := make([]branch, len(positions)), make([]uint64, len(positions))
	for i, position := range positions {
		branches[i], offsets[i] = l.top.trees[byTags], position
	}
	for range l.top.trees[byTags].height + 1 {
		var distinct []branch
		for i, b := range branches {
			if i == 0 || b != branches[i-1] {
				distinct = append(distinct, b)
			}
		}
		pages, err := l.pages(ctx, byTags, distinct...)
		if err != nil {
			return nil, err
		}
		at := 0
		for i, b := range branches {
			if b != distinct[at] {
				at++
			}
			p, entry := pages[at], 0
			if entry, offsets[i], err = p.entryAt(offsets[i]); err != nil {
				return nil, err
			} else if p.height > 0 {
				branches[i] = p.branches[entry]
			} else {
				blocks[i] = Block{p.leaves[entry], uint32(offsets[i])}
			}
		}
	}
	return blocks, nil
}

// CheckPositions refuses what Locate would.
func (l *List) CheckPositions(positions []uint64) error {
	blocks := l.Blocks()
	for i, position := range positions {
		if position >= blocks || i > 0 && position < positions[i-1] {
			return fmt.Errorf("position %d is out of order or beyond the vault's %d blocks", position, blocks)
		}
	}
	return nil
}

// entryAt finds the entry that holds a block of the page, and the block's offset within that.
func (p *page) entryAt(offset uint64) (entry int, within uint64, _ error) {
	for ; entry < p.entries(); entry++ {
		var blocks uint64
		if p.height > 0 {
			blocks = p.branches[entry].sum.Blocks
		} else {
			blocks = uint64(p.leaves[entry].Tags.Count)
		}
		if offset < blocks {
			return entry, offset, nil
		}
		offset -= blocks
	}
	return 0, 0, fault.Integrityf("a page of the list of packs has fewer blocks than its parent says")
}

// Path leads from a leaf of the list to the pack root.
func (l *List) Path(ctx context.Context, leaf storage.Leaf) ([]storage.Step, error) {
	k := byTags.keyOf(leaf)
	if !l.IsPaged() {
		at, _ := byTags.search(l.flat.Manifest, k)
		return l.flat.tree().Path(at), nil
	}
	steps := []storage.Step{l.top.lastStep()}
	for b := l.top.trees[byTags]; ; {
		p, err := l.page(ctx, byTags, b)
		if err != nil {
			return nil, err
		} else if p.height == 0 {
			at, _ := byTags.search(p.leaves, k)
			return append(p.path(at), steps...), nil
		}
		at := p.toward(k)
		b, steps = p.branches[at], append(p.path(at), steps...)
	}
}
