package packlist

import (
	"context"
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

// simulated is a list of full packs whose ids and roots ascend with their tag ids. So its pages
// can be built in one pass, and those of leaves made again when they are read.
type simulated struct {
	packs  uint64
	stored map[storage.Hash][]byte
	spans  map[storage.Hash]span
	// read counts bytes.
	read int
}

type span struct {
	order        order
	first, count uint32
}

const (
	fullPackBlocks = 264
	packsInRun     = 1 << 20
)

func (s *simulated) leaf(i uint64) (leaf storage.Leaf) {
	spread := i * (math.MaxUint64 / s.packs)
	binary.BigEndian.PutUint64(leaf.ID[:], spread)
	binary.BigEndian.PutUint64(leaf.Root[:], spread)
	leaf.Tags = audit.Extent{Run: i / packsInRun << 57, First: uint32(i % packsInRun * fullPackBlocks), Count: fullPackBlocks}
	return leaf
}

func simulate(packs uint64) (*simulated, *List) {
	s, t := &simulated{packs: packs, stored: map[storage.Hash][]byte{}, spans: map[storage.Hash]span{}}, &top{packs: int(packs)}
	for o := range orders {
		b, done := &builder{order: o, made: map[storage.Hash]*page{}}, uint32(0)
		drain := func() {
			for name, p := range b.made {
				if p.height > 0 {
					s.stored[name] = p.bytes()
				} else {
					s.spans[name], done = span{o, done, uint32(len(p.leaves))}, done+uint32(len(p.leaves))
				}
			}
			clear(b.made)
		}
		for i := range packs {
			if b.addLeaf(s.leaf(i)); len(b.made) > 0 {
				drain()
			}
		}
		t.trees[o] = b.finish()
		drain()
	}
	for first := uint64(0); first < packs; first += packsInRun {
		t.extents = append(t.extents, audit.Extent{Run: s.leaf(first).Tags.Run, Count: uint32(min(packsInRun, packs-first) * fullPackBlocks)})
	}
	return s, &List{root: t.root(), top: t}
}

func (s *simulated) load(_ context.Context, names []storage.Hash) (pages [][]byte, _ error) {
	for _, name := range names {
		encoded := s.stored[name]
		if at, isLeaves := s.spans[name]; isLeaves {
			p := &page{order: at.order}
			for i := range at.count {
				p.leaves = append(p.leaves, s.leaf(uint64(at.first+i)))
			}
			encoded = p.bytes()
		}
		pages, s.read = append(pages, encoded), s.read+len(encoded)
	}
	return pages, nil
}

// BenchmarkColdList gives what everyday work costs in the list, with no page cached, up to a vault of a petabyte.
func BenchmarkColdList(b *testing.B) {
	for _, packs := range []uint64{40_000, 400_000, 64_000_000} {
		b.Run(fmt.Sprint(packs, " packs"), func(b *testing.B) {
			ctx, source := b.Context(), rand.NewChaCha8([32]byte{})
			s, list := simulate(packs)
			random := rand.New(source)
			measure := func(name string, work func(*List) (written int)) {
				b.Run(name, func(b *testing.B) {
					written := 0
					for s.read = 0; b.Loop(); {
						written += work(list.Over(Source{Load: s.load, Cache: NewCache(32 << 20)}))
					}
					b.ReportMetric(float64(s.read)/float64(b.N), "B-read/op")
					b.ReportMetric(float64(written)/float64(b.N), "B-written/op")
				})
			}
			measure("find a pack", func(cold *List) int {
				if leaf := s.leaf(random.Uint64N(packs)); must(cold.ByID(ctx, leaf.ID)) != leaf {
					b.Fatal("it is not found")
				}
				return 0
			})
			measure("add three packs", func(cold *List) (written int) {
				next := must(cold.Apply(ctx, upload(source, 3, true), nil, true))
				for _, name := range slices.Concat(must(next.PagesBeyond(ctx, cold))...) {
					written += len(next.Unstored(name))
				}
				return written
			})
			measure("locate a round", func(cold *List) int {
				challenge := must(audit.NewChallenge([32]byte{byte(random.Uint32())}, cold.Blocks(), nil, audit.DefaultSamples))
				must(cold.Locate(ctx, challenge.Positions()))
				return 0
			})
		})
	}
}
