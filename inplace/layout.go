package inplace

import (
	"bytes"
	"cmp"
	"context"
	"iter"
	"maps"
	"slices"
	"sort"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/storage"
)

// pack is one pack of objects, with what the list says that it holds.
type pack struct {
	leaf storage.Leaf
	// objects has the object of each piece.
	objects []*objectlist.Object
	pieces  objectpack.Map
}

// objectsAt yields each object that has a piece among the blocks, which ascend, with that piece's share of them.
func (p *pack) objectsAt(blocks []uint32) iter.Seq2[int, []uint32] {
	return func(yield func(piece int, blocks []uint32) bool) {
		i := 0
		for start, piece := range p.pieces.Starts() {
			end, _ := slices.BinarySearch(blocks, uint32(start)+piece.Count)
			if end > 0 && !yield(i, blocks[:end]) {
				return
			}
			i, blocks = i+1, blocks[end:]
		}
	}
}

// start is the index in the pack of a piece's first block.
func (p *pack) start(piece int) int { return p.pieces[:piece].Blocks() }

// layout lists a state's packs of objects by serial.
type layout []storage.Leaf

func bySerial(a, b storage.Leaf) int { return bytes.Compare(a.ID[:], b.ID[:]) }

func (s *snapshot) layout(ctx context.Context) (layout, error) {
	packs, err := s.replica.Packs(ctx)
	leaves := slices.DeleteFunc(slices.Clone(packs.Manifest), func(leaf storage.Leaf) bool { return !objectpack.Is(leaf.ID) })
	slices.SortFunc(leaves, bySerial)
	return layout(leaves), err
}

// under lists the packs that hold an anchored object.
func (l layout) under(o *objectlist.Object) []storage.Leaf {
	after := func(serial uint64) int {
		return sort.Search(len(l), func(i int) bool { return objectpack.Serial(l[i].ID) > serial })
	}
	return l[max(0, after(o.Serial)-1):after(o.Serial+o.Blocks()-1)]
}

// packsUnder describes the packs that hold some objects.
func (s *snapshot) packsUnder(ctx context.Context, list *objectlist.List, objects iter.Seq[*objectlist.Object]) (map[storage.PackID]*pack, error) {
	l, err := s.layout(ctx)
	if err != nil {
		return nil, err
	}
	wanted := map[storage.Leaf]bool{}
	for o := range objects {
		for _, leaf := range l.under(o) {
			wanted[leaf] = true
		}
	}
	return l.packs(list, slices.Collect(maps.Keys(wanted)))
}

// packs works out from the list alone what some packs hold, so it needs no word of the provider's.
func (l layout) packs(list *objectlist.List, leaves []storage.Leaf) (map[storage.PackID]*pack, error) {
	packs := map[storage.PackID]*pack{}
	for _, leaf := range leaves {
		packs[leaf.ID] = &pack{leaf: leaf}
	}
	if len(packs) == 0 {
		return packs, nil
	}
	for o, err := range list.In(list.Latest().Number) {
		if err != nil {
			return nil, err
		}
		var kept *objectlist.Object
		for _, leaf := range l.under(o) {
			if p := packs[leaf.ID]; p != nil {
				if kept == nil {
					kept = new(*o)
				}
				p.objects = append(p.objects, kept)
			}
		}
	}
	for id, p := range packs {
		slices.SortFunc(p.objects, func(a, b *objectlist.Object) int { return cmp.Compare(a.Serial, b.Serial) })
		for _, o := range p.objects {
			first := max(objectpack.Serial(id), o.Serial) - o.Serial
			p.pieces = append(p.pieces, o.Piece(first, uint32(min(o.Blocks()-first, uint64(p.leaf.Tags.Count)))))
		}
		if p.pieces.Blocks() != int(p.leaf.Tags.Count) {
			return nil, fault.Integrityf("the list of objects does not account for pack %s", p.leaf.Root)
		}
	}
	return packs, nil
}

func leavesOf(packs map[storage.PackID]*pack) (leaves []storage.Leaf) {
	for _, p := range packs {
		leaves = append(leaves, p.leaf)
	}
	slices.SortFunc(leaves, bySerial)
	return leaves
}

func (p *pack) names() (names []string) {
	for _, piece := range p.pieces {
		names = append(names, piece.Name)
	}
	return names
}
