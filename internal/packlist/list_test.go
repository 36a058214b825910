package packlist

import (
	"bytes"
	"context"
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var errAbsent = errors.New("no such page")

// shelf stores pages, and counts those that are read and written.
type shelf struct {
	pages         map[storage.Hash][]byte
	read, written int
}

func newShelf() *shelf { return &shelf{pages: map[storage.Hash][]byte{}} }

// open starts with an empty cache, as a new process does.
func (s *shelf) open(list *List) *List {
	load := func(_ context.Context, names []storage.Hash) (pages [][]byte, _ error) {
		for _, name := range names {
			if s.read++; s.pages[name] == nil {
				return nil, errAbsent
			}
			pages = append(pages, s.pages[name])
		}
		return pages, nil
	}
	return must(Open(list.Bytes(), list.Root(), Source{Load: load, Cache: NewCache(1 << 24), Absent: errAbsent}))
}

func (s *shelf) store(ctx context.Context, list, before *List) *List {
	for _, name := range slices.Concat(must(list.PagesBeyond(ctx, before))...) {
		s.pages[name], s.written = list.Unstored(name), s.written+1
	}
	return s.open(list)
}

// upload makes the leaves of one run. Each pack has one block, whose bytes are its id, unless it is large.
func upload(random *rand.ChaCha8, count int, large bool) (leaves []storage.Leaf) {
	tags := audit.Extent{Run: random.Uint64()}
	for range count {
		var leaf storage.Leaf
		_, _ = random.Read(leaf.ID[:])
		if tags.First, tags.Count = tags.First+tags.Count, 1; large {
			tags.Count += uint32(random.Uint64() % storage.MaxPackBlocks)
		}
		leaf.Root, leaf.Tags = storage.HashBlock(leaf.ID[:]), tags
		leaves = append(leaves, leaf)
	}
	return leaves
}

func stored(t *testing.T, random *rand.ChaCha8, packs int) (*shelf, *List, storage.Manifest) {
	s, manifest := newShelf(), must(storage.Manifest(nil).Apply(slices.Concat(upload(random, packs/2, false), upload(random, packs/2, true)), nil))
	return s, s.store(t.Context(), paged(manifest), Flat(nil)), manifest
}

func TestRandomChangesAgreeWithAFlatManifest(t *testing.T) {
	ctx, source := t.Context(), rand.NewChaCha8([32]byte{18})
	random, s, list := rand.New(source), newShelf(), Flat(nil)
	var model storage.Manifest
	var dropped []storage.Leaf
	for step := range 120 {
		add := upload(source, []int{0, 1, 3, 40, 12 * mostEntries}[random.IntN(5)], random.IntN(2) == 0)
		if random.IntN(4) == 0 { // An undo brings ids back, which then join their neighbours.
			add, dropped = append(add, dropped...), nil
		}
		share := []float64{0, 0, 0.001, 0.05, 0.7, 1}[random.IntN(6)]
		remove := slices.DeleteFunc(slices.Clone(model), func(storage.Leaf) bool { return random.Float64() >= share })
		if len(remove) > 0 {
			dropped = remove
		}
		before, inPages := list, random.IntN(10) > 0
		model = must(model.Apply(add, remove))
		list = s.store(ctx, must(before.Apply(ctx, add, remove, inPages)), before)
		if again, err := Of(model, list.Root()); err != nil || !bytes.Equal(again.Bytes(), list.Bytes()) || list.IsPaged() != (inPages && len(model) > 0) {
			t.Fatalf("step %d: the list is not the one that its leaves make: %v", step, err)
		}
		if !slices.Equal(must(list.All(ctx)), model) || !slices.Equal(list.Extents(), model.Extents()) || list.Blocks() != model.Blocks() || list.Len() != len(model) {
			t.Fatalf("step %d: the list has other packs than the manifest", step)
		}
		added, removed, err := before.Diff(ctx, list)
		if err != nil || !slices.Equal(added, byTags.sorted(add)) || !slices.Equal(removed, remove) {
			t.Fatalf("step %d: the difference is %d and %d, not %d and %d: %v", step, len(added), len(removed), len(add), len(remove), err)
		}
		for _, leaf := range remove[:min(5, len(remove))] {
			if must(list.Has(ctx, leaf)) || must(list.ByID(ctx, leaf.ID)).Tags.Count+must(list.ByRoot(ctx, leaf.Root)).Tags.Count > 0 {
				t.Fatalf("step %d: a removed pack is found", step)
			}
		}
		if len(model) > 0 {
			expectLookups(t, random, list, model)
		}
	}
}

func expectLookups(t *testing.T, random *rand.Rand, list *List, model storage.Manifest) {
	ctx, positions := t.Context(), []uint64{0, model.Blocks() - 1}
	for range 20 {
		positions = append(positions, random.Uint64N(model.Blocks()))
	}
	slices.Sort(positions)
	addresses := must(model.Locate(positions))
	for i, block := range must(list.Locate(ctx, positions)) {
		leaf := model[addresses[i].Pack]
		if block != (Block{leaf, addresses[i].Block}) || must(list.ByID(ctx, leaf.ID)) != leaf || must(list.ByRoot(ctx, leaf.Root)) != leaf || !must(list.Has(ctx, leaf)) {
			t.Fatalf("position %d is found in %+v, not in %+v", positions[i], block, leaf)
		}
		if leaf.Tags.Count > 1 {
			continue
		}
		witness := storage.Witness{Block: leaf.ID[:], Leaf: leaf, PackPath: must(list.Path(ctx, leaf))}
		if err := witness.Verify(list.Root(), positions[i]); err != nil || witness.Verify(list.Root(), positions[i]+1) == nil {
			t.Fatalf("the witness of position %d does not prove just that: %v", positions[i], err)
		}
	}
	if _, err := list.Locate(ctx, []uint64{model.Blocks()}); err == nil {
		t.Fatal("a position beyond the end was found")
	}
	extent := list.Extents()[random.IntN(len(list.Extents()))]
	if got := must(list.Within(ctx, extent)).Extents(); !slices.Equal(got, audit.Extents{extent}) {
		t.Fatalf("the packs within %v make %v", extent, got)
	}
}

func TestSmallChangeTouchesFewPages(t *testing.T) {
	ctx, random := t.Context(), rand.NewChaCha8([32]byte{1})
	s, list, model := stored(t, random, 60_000)
	all, depth := s.written, int(list.top.trees[byID].height)+1
	s.read, s.written = 0, 0
	next := s.store(ctx, must(list.Apply(ctx, upload(random, 3, true), model[777:778], true)), list)
	add, remove, err := list.Diff(ctx, next)
	if most := 30 * depth; err != nil || len(add) != 3 || len(remove) != 1 || s.read > most || s.written > most || all < 10*most {
		t.Errorf("of %d pages, %d were read and %d written: %v", all, s.read, s.written, err)
	}
	if s.read = 0; must(s.open(next).ByID(ctx, model[5].ID)) != model[5] || s.read > depth+1 {
		t.Errorf("a lookup read %d pages", s.read)
	}
}

func TestChangesThatLeadToNoListAreRefused(t *testing.T) {
	ctx, random := t.Context(), rand.NewChaCha8([32]byte{2})
	_, list, model := stored(t, random, 3000)
	fresh, old := upload(random, 1, true)[0], slices.MaxFunc(model, func(a, b storage.Leaf) int { return int(a.Tags.Count) - int(b.Tags.Count) })
	with := func(change func(*storage.Leaf)) []storage.Leaf {
		leaf := fresh
		change(&leaf)
		return []storage.Leaf{leaf}
	}
	for name, c := range map[string]change{
		"an id twice":         {add: with(func(l *storage.Leaf) { l.ID = old.ID })},
		"a root twice":        {add: with(func(l *storage.Leaf) { l.Root = old.Root })},
		"a tag id twice":      {add: with(func(l *storage.Leaf) { l.Tags = audit.Extent{Run: old.Tags.Run, First: old.Tags.First + 1, Count: 1} })},
		"a pack of no blocks": {add: with(func(l *storage.Leaf) { l.Tags.Count = 0 })},
		"a new pack twice":    {add: []storage.Leaf{fresh, fresh}},
		"an unlisted removal": {remove: []storage.Leaf{fresh}},
		"a removal twice":     {remove: []storage.Leaf{old, old}},
		"another's tags":      {remove: with(func(l *storage.Leaf) { l.Tags = old.Tags })},
	} {
		if _, err := list.Apply(ctx, c.add, c.remove, true); !errors.As(err, new(Invalid)) {
			t.Errorf("%s: %v", name, err)
		}
	}
	list.top.packs = MaxPacks
	if _, err := list.Apply(ctx, []storage.Leaf{fresh}, nil, true); !errors.As(err, new(Invalid)) {
		t.Errorf("a pack too many: %v", err)
	}
}

func TestEveryTreeStandsInForTheOthers(t *testing.T) {
	ctx := t.Context()
	s, list, model := stored(t, rand.NewChaCha8([32]byte{3}), 3000)
	for o := range orders {
		if !slices.Equal(must(s.open(list).All(ctx)), model) {
			t.Fatalf("with %d trees spoilt the packs are others", o)
		}
		name := must(list.descend(ctx, o, o.keyOf(model[0]), 0)).name
		if o == byID {
			delete(s.pages, name)
		} else {
			s.pages[name] = append(slices.Clone(s.pages[name][:2]), s.pages[name][2+storage.LeafSize:]...) // It hides a pack.
		}
		if _, err := s.open(list).find(ctx, o, model[0]); !errors.Is(err, fault.ErrIntegrity) && !errors.Is(err, errAbsent) {
			t.Fatalf("a spoilt page of tree %d gave %v", o, err)
		}
	}
	if _, err := s.open(list).All(ctx); !errors.Is(err, fault.ErrIntegrity) {
		t.Errorf("with all trees spoilt: %v", err)
	}
}

func TestRootCommitsToTheWholeTop(t *testing.T) {
	_, list, model := stored(t, rand.NewChaCha8([32]byte{4}), 40)
	for i := range list.Bytes() {
		encoded := list.Bytes()
		encoded[i] ^= 1
		if _, err := Open(encoded, list.Root(), Source{}); err == nil {
			t.Errorf("byte %d can change", i)
		}
	}
	if _, err := Of(model[1:], list.Root()); !errors.Is(err, ErrOtherRoot) {
		t.Errorf("other packs have the root: %v", err)
	}
}

func TestReplicasShareIDsUntilOneDiffers(t *testing.T) {
	ctx, random := t.Context(), rand.NewChaCha8([32]byte{5})
	_, list, model := stored(t, random, 3000)
	copies := upload(random, len(model), true)
	for i := range copies {
		copies[i].ID = model[i].ID
	}
	other := must(Flat(nil).Apply(ctx, copies, nil, true))
	if !list.SharesIDs(other) || list.SharesIDs(must(other.Apply(ctx, upload(random, 1, true), copies[:1], true))) {
		t.Error("the ids are not what decides")
	}
}

func TestOnlyItsOwnPagesAreAccepted(t *testing.T) {
	ctx, random := t.Context(), rand.NewChaCha8([32]byte{6})
	s, list, _ := stored(t, random, 3000)
	own := maps.Clone(s.pages)
	s.store(ctx, must(list.Apply(ctx, upload(random, 5, true), nil, true)), list)
	s.pages[storage.Hash{}] = []byte("junk")
	for name, encoded := range s.pages {
		if has := must(list.HasPage(ctx, encoded)); has != (own[name] != nil) {
			t.Errorf("page %s: %v", name, has)
		}
	}
}

// A list that names one page under every branch would have more leaves than any memory.
func TestForgedTreeEndsAWalk(t *testing.T) {
	s, list, _ := stored(t, rand.NewChaCha8([32]byte{7}), 4)
	for o := range orders {
		b := list.top.trees[o]
		for b.height < mostHeight {
			lower := b
			lower.last = key{}
			p := &page{order: o, height: b.height + 1, branches: []branch{lower, b}}
			b.name, b.height = NameOf(p.bytes()), p.height
			s.pages[b.name] = p.bytes()
		}
		list.top.trees[o] = b
	}
	list.root = list.top.root()
	if _, err := s.open(list).All(t.Context()); !errors.Is(err, fault.ErrIntegrity) {
		t.Error(err)
	}
}

func TestListWithMorePacksThanItsTopSaysIsNotRead(t *testing.T) {
	s, list, _ := stored(t, rand.NewChaCha8([32]byte{8}), 3000)
	list.top.packs = 2999
	list.root = list.top.root()
	if _, err := s.open(list).All(t.Context()); !errors.Is(err, fault.ErrIntegrity) {
		t.Error(err)
	}
}

func FuzzParsePage(f *testing.F) {
	for _, p := range paged(upload(rand.NewChaCha8([32]byte{}), 2*mostEntries, true)).made {
		f.Add(p.bytes())
	}
	f.Fuzz(func(t *testing.T, encoded []byte) {
		if p, err := parsePage(encoded); err == nil && !bytes.Equal(p.bytes(), encoded) {
			t.Errorf("%x reads as %x", encoded, p.bytes())
		}
	})
}

func FuzzParseTop(f *testing.F) {
	f.Add(paged(upload(rand.NewChaCha8([32]byte{}), 3, true)).Bytes())
	f.Fuzz(func(t *testing.T, encoded []byte) {
		if parsed, err := parseTop(encoded); err == nil && !bytes.Equal(parsed.bytes(), encoded) {
			t.Errorf("%x reads as %x", encoded, parsed.bytes())
		}
	})
}
