package audit

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
)

// With a quarter of each level's nodes in the next, this many levels serve 2^32 nodes.
const skipLevels = 16

// SkipTable is a dynamic index skip table: an [Index] whose search, insertion, deletion and
// modification take logarithmic time. A node holds a whole extent, and a link holds the number of
// positions it skips, not the position it leads to, so no change touches the nodes after it.
// The zero value is empty. Searches may run concurrently, but not beside a change.
type SkipTable struct {
	head   [skipLevels]skipLink
	blocks uint64
}

type skipNode struct {
	ids   Extent
	links []skipLink
}

type skipLink struct {
	next *skipNode
	// span runs from this node's first position to the next node's, or to the end of the table.
	span uint64
}

// skipTrail holds, for each level, the last link that starts before some position, and where it starts.
type skipTrail struct {
	links  [skipLevels]*skipLink
	starts [skipLevels]uint64
	// node owns links[0]. It is nil if the head does.
	node *skipNode
}

// NewSkipTable makes a table of the given extents.
func NewSkipTable(extents Extents) (*SkipTable, error) {
	t := new(SkipTable)
	for _, e := range extents {
		if err := t.Insert(t.blocks, e); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// Blocks implements [Index].
func (t *SkipTable) Blocks() uint64 { return t.blocks }

func (t *SkipTable) trail(position uint64) (trail skipTrail) {
	links, start := t.head[:], uint64(0)
	for level := skipLevels - 1; level >= 0; level-- {
		for links[level].next != nil && start+links[level].span < position {
			start += links[level].span
			trail.node = links[level].next
			links = trail.node.links
		}
		trail.links[level], trail.starts[level] = &links[level], start
	}
	return trail
}

func (t *SkipTable) checkRange(position, count uint64) error {
	if position > t.blocks || count > t.blocks-position {
		return fmt.Errorf("%d blocks at position %d reach beyond the table's %d", count, position, t.blocks)
	}
	return nil
}

// Search finds the id at a position.
func (t *SkipTable) Search(position uint64) (ID, error) {
	if err := t.checkRange(position, 1); err != nil {
		return ID{}, err
	}
	trail := t.trail(position + 1)
	return trail.node.ids.ID(uint32(position - trail.starts[0])), nil
}

// IDs implements [Index].
func (t *SkipTable) IDs(positions []uint64) (ids []ID, err error) {
	ids = make([]ID, len(positions))
	for k, position := range positions {
		if ids[k], err = t.Search(position); err != nil {
			return nil, err
		}
	}
	return ids, nil
}

// Insert puts ids at a position, and moves what was there and after it up.
func (t *SkipTable) Insert(position uint64, ids Extent) error {
	if err := t.checkRange(position, 0); err != nil {
		return err
	}
	if err := ids.check(); err != nil {
		return err
	}
	trail := t.cut(position)
	trail.link(position, ids, uint64(ids.Count))
	t.blocks += uint64(ids.Count)
	return nil
}

// Delete removes count ids from a position, and moves those after them down.
func (t *SkipTable) Delete(position, count uint64) error {
	if err := t.checkRange(position, count); err != nil || count == 0 {
		return err
	}
	// Cutting at the start first means that the second cut spoils neither trail.
	from := t.cut(position)
	to := t.cut(position + count)
	for level, link := range from.links {
		end := to.starts[level] + to.links[level].span
		*link = skipLink{to.links[level].next, end - count - from.starts[level]}
	}
	t.blocks -= count
	return nil
}

// Modify replaces the ids from a position with as many others.
func (t *SkipTable) Modify(position uint64, ids Extent) error {
	if err := ids.check(); err != nil {
		return err
	}
	if err := t.Delete(position, uint64(ids.Count)); err != nil {
		return err
	}
	return t.Insert(position, ids)
}

// cut splits the node that straddles a position, if one does, and returns the trail there.
func (t *SkipTable) cut(position uint64) skipTrail {
	trail := t.trail(position)
	if kept := position - trail.starts[0]; trail.node != nil && kept < uint64(trail.node.ids.Count) {
		rest := trail.node.ids
		rest.First, rest.Count = rest.First+uint32(kept), rest.Count-uint32(kept)
		trail.node.ids.Count = uint32(kept)
		trail.link(position, rest, 0)
	}
	return trail
}

// link adds a node at the trail's position, which moves later nodes up by growth.
func (trail *skipTrail) link(position uint64, ids Extent, growth uint64) {
	height := 1 + bits.TrailingZeros32(rand.Uint32()|1<<(2*skipLevels-2))/2
	node := &skipNode{ids, make([]skipLink, height)}
	for level, link := range trail.links {
		link.span += growth
		if level < height {
			before := position - trail.starts[level]
			node.links[level] = skipLink{link.next, link.span - before}
			*link = skipLink{node, before}
		}
	}
}

// Extents lists the table with neighbours merged, which is the form whose hash is anchored.
func (t *SkipTable) Extents() (list Extents) {
	for node := t.head[0].next; node != nil; node = node.links[0].next {
		if last := len(list) - 1; last >= 0 && list[last].ID(list[last].Count) == node.ids.ID(0) {
			list[last].Count += node.ids.Count
		} else {
			list = append(list, node.ids)
		}
	}
	return list
}
