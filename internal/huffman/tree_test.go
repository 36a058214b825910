package huffman

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/storage"
)

func entry(i int, weight uint64) Entry {
	name := fmt.Sprint("file", i)
	return Entry{name, weight, storage.HashBlock([]byte(name))}
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func build(tb testing.TB, weights ...uint64) *Tree {
	tb.Helper()
	var entries []Entry
	for i, weight := range weights {
		entries = append(entries, entry(i, weight))
	}
	tree, err := Build(entries)
	check(tb, err)
	return tree
}

// graded has 64 files, each a little heavier than the one before.
func graded(tb testing.TB) *Tree {
	weights := make([]uint64, 64)
	for i := range weights {
		weights[i] = uint64(i + 1)
	}
	return build(tb, weights...)
}

func depths(tree *Tree) map[string]int {
	all := map[string]int{}
	for _, e := range tree.Entries() {
		path, _ := tree.Path(e.Name)
		all[e.Name] = len(path)
	}
	return all
}

func moved(before, after map[string]int) (names []string) {
	for name, depth := range after {
		if was, known := before[name]; known && was != depth {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

func TestBuildGivesTheLeastMeanPath(t *testing.T) {
	if got := build(t, 6, 2, 1, 1).MeanPath(); math.Abs(got-1.6) > 1e-9 {
		t.Errorf("the paper's example has a mean path of 1.6, got %v", got)
	}
	for name, depth := range depths(build(t, make([]uint64, 64)...)) {
		if depth != 6 {
			t.Errorf("among 64 equals, %s has depth %d", name, depth)
		}
	}
	tree := graded(t)
	entries := tree.Entries()
	slices.Reverse(entries)
	again, err := Build(entries)
	check(t, err)
	if again.Root() != tree.Root() {
		t.Error("the root depends on the order of the entries")
	}
}

func TestSmallChangesAreLocal(t *testing.T) {
	tree := graded(t)
	before := depths(tree)

	check(t, tree.Insert(entry(100, 0)))
	if got := moved(before, depths(tree)); !slices.Equal(got, []string{"file0"}) {
		t.Errorf("an insertion moved %v, want only the lightest file", got)
	}
	before = depths(tree)

	check(t, tree.Delete("file30"))
	check(t, tree.Insert(entry(101, 31)))
	if after := depths(tree); moved(before, after) != nil || after["file101"] != before["file30"] {
		t.Error("a new file did not just take the deleted one's leaf")
	}

	check(t, tree.SetWeight("file1", 70))
	after := depths(tree)
	if got := moved(before, after); !slices.Equal(got, []string{"file1", "file56"}) || after["file1"] != before["file56"] {
		t.Errorf("a file that became hot moved %v, want a swap with the lightest hot file", got)
	}
}

func TestDriftRebuilds(t *testing.T) {
	tree := graded(t)
	check(t, tree.SetWeight("file0", 5000))
	best, err := Build(tree.Entries())
	check(t, err)
	if tree.Root() != best.Root() || depths(tree)["file0"] != 1 {
		t.Error("the tree was not built anew")
	}
}

func TestEverLighterInsertionsStayShallow(t *testing.T) {
	var tree Tree
	for i := range 500 {
		check(t, tree.Insert(entry(i, uint64(1000-i))))
	}
	for name, depth := range depths(&tree) {
		if depth > 22 {
			t.Fatalf("%s has depth %d", name, depth)
		}
	}
}

func TestRandomChangesKeepEveryPathTrue(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	tree, model := new(Tree), map[string]Entry{}
	for step := range 3000 {
		e := entry(random.IntN(2+step/50), random.Uint64N(1<<random.IntN(12)))
		old, present := model[e.Name]
		switch choice := random.IntN(3); {
		case !present:
			check(t, tree.Insert(e))
			model[e.Name] = e
		case choice == 0:
			check(t, tree.Delete(e.Name))
			delete(model, e.Name)
		case choice == 1:
			check(t, tree.SetWeight(e.Name, e.Weight))
			model[e.Name] = Entry{e.Name, e.Weight, old.Leaf}
		default:
			old.Leaf = storage.HashBlock(old.Leaf[:])
			check(t, tree.SetLeaf(e.Name, old.Leaf))
			model[e.Name] = old
		}
		parsed, err := Parse(tree.Bytes())
		check(t, err)
		if parsed.Root() != tree.Root() || tree.Len() != len(model) || (tree.Root() == storage.Hash{}) != (len(model) == 0) {
			t.Fatalf("step %d: wrong root or length", step)
		}
		for name, want := range model {
			got, _ := tree.Lookup(name)
			if path, _ := tree.Path(name); got != want || storage.Climb(want.Leaf, path) != tree.Root() {
				t.Fatalf("step %d: %s is wrong, or its path is", step, name)
			}
		}
		if step%7 == 0 {
			tree = parsed
		}
	}
}

func TestBadInputIsRefused(t *testing.T) {
	tree := build(t, 1, 2)
	root := tree.Root()
	_, twice := Build([]Entry{entry(1, 1), entry(1, 2)})
	_, deep := Parse(append([]byte{format}, make([]byte, 1<<20)...))
	_, cut := Parse(tree.Bytes()[:20])
	for name, err := range map[string]error{
		"built twice": twice, "too deep": deep, "cut short": cut,
		"inserted twice": tree.Insert(entry(0, 1)),
		"no name":        tree.Insert(Entry{}),
		"too heavy":      tree.SetWeight("file0", MaxWeight+1),
		"delete absent":  tree.Delete("x"),
		"change absent":  tree.SetLeaf("x", root),
		"weigh absent":   tree.SetWeight("x", 1),
	} {
		if err == nil {
			t.Errorf("%s: accepted", name)
		}
	}
	if _, found := tree.Path("x"); found || tree.Root() != root {
		t.Error("a refused change altered the tree")
	}
	if _, err := Parse([]byte{2}); err == nil || !strings.Contains(err.Error(), "format 2") {
		t.Errorf("a later format gave %v", err)
	}
}

func FuzzParse(f *testing.F) {
	tree := build(f, 6, 2, 1, 1)
	check(f, tree.Delete("file2"))
	f.Add(tree.Bytes())
	f.Add(new(Tree).Bytes())
	f.Fuzz(func(t *testing.T, b []byte) {
		tree, err := Parse(b)
		if err != nil {
			return
		}
		if !bytes.Equal(tree.Bytes(), b) {
			t.Fatal("two encodings parse to one tree")
		}
		if tree.Insert(entry(1000, 5)) == nil {
			_, err := Parse(tree.Bytes())
			check(t, err)
		}
	})
}

// MeanPath is the mean length of a path, by weight.
func (t *Tree) MeanPath() float64 {
	var steps, total float64
	for _, leaf := range t.root.appendLeaves(nil) {
		steps += float64(leaf.weight) * float64(leaf.depth())
		total += float64(leaf.weight)
	}
	return steps / max(total, 1)
}
