package catalog

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
)

func fileEntry(path string, revision uint32) *Entry {
	return &Entry{
		Path: path, Meta: folder.Meta{Kind: folder.File, Mode: 0o644, ModSec: -5},
		Content: chunkRef(fmt.Append(nil, path, revision)), Lineage: Lineage{Revision: revision, Group: 1},
	}
}

func buildNames(t *testing.T, names Names, model map[string]*Entry) Subtree {
	t.Helper()
	editor := must(names.Edit(storage.Hash{}))
	for _, path := range slices.SortedFunc(maps.Keys(model), folder.Compare) {
		if err := editor.Set(model[path]); err != nil {
			t.Fatal(err)
		}
	}
	return must(editor.Finish())
}

func TestEditedNameTreeEqualsOneBuiltAfresh(t *testing.T) {
	rng, names := rand.New(rand.NewPCG(4, 4)), Names{testKeys, newStore()}
	model := map[string]*Entry{}
	var tree Subtree
	for step := range testtool.IfLong[uint32](150, 50) {
		before, from := maps.Clone(model), tree.Hash
		editor, dir := must(names.Edit(from)), fmt.Sprint("d", rng.IntN(12))
		if rng.IntN(3) == 0 {
			maps.DeleteFunc(model, func(path string, _ *Entry) bool { return Within(path, dir) })
			if err := editor.Remove(dir); err != nil {
				t.Fatal(err)
			}
		}
		for i := rng.IntN(900); i < 900; i += 1 + rng.IntN(1<<(step%10)) {
			entry := fileEntry(fmt.Sprintf("%s/%03d", dir, i), step)
			model[entry.Path] = entry
			if err := editor.Set(entry); err != nil {
				t.Fatal(err)
			}
		}
		tree = must(editor.Finish())
		if fresh := buildNames(t, Names{testKeys, newStore()}, model); tree != fresh || tree.Files != uint64(len(model)) {
			t.Fatalf("step %d: edited %+v, built %+v, of %d files", step, tree, fresh, len(model))
		}
		err := names.Diff(from, tree.Hash, func(old, now *Entry) error {
			switch {
			case now == nil:
				delete(before, old.Path)
			case old != nil && old.Same(now), (old == nil) != (before[now.Path] == nil):
				return fmt.Errorf("wrong difference at %s", now.Path)
			default:
				before[now.Path] = now
			}
			return nil
		})
		if err != nil || !maps.EqualFunc(before, model, (*Entry).Same) {
			t.Fatalf("step %d: the differences don't lead to the new tree: %v", step, err)
		}
	}
}

func manyFiles(n int) map[string]*Entry {
	model := map[string]*Entry{}
	for i := range n {
		entry := fileEntry(fmt.Sprintf("d%d/f%d", i%20, i), 0)
		model[entry.Path] = entry
	}
	return model
}

func TestOneChangedNameTouchesFewNodes(t *testing.T) {
	store := newStore()
	names := Names{testKeys, store}
	tree := buildNames(t, names, manyFiles(20000))
	store.loads, store.saves = 0, 0
	editor := must(names.Edit(tree.Hash))
	if err := editor.Set(fileEntry("d7/f5007", 1)); err != nil {
		t.Fatal(err)
	}
	must(editor.Finish())
	if height := int(tree.height); store.loads > 2*height || store.saves > height {
		t.Errorf("read %d nodes and wrote %d, in a tree of height %d", store.loads, store.saves, height)
	}
	if err := editor.Set(fileEntry("a", 0)); err == nil {
		t.Error("a name out of order was accepted")
	}
}

func TestWalkAndProve(t *testing.T) {
	names := Names{testKeys, newStore()}
	tree := buildNames(t, names, manyFiles(2000))
	seen := 0
	if err := names.Walk(tree.Hash, "d1", func(*Entry) error { seen++; return nil }); err != nil || seen != 100 {
		t.Errorf("walked %d entries of d1, which d10 to d19 are no part of: %v", seen, err)
	}
	entry, path, err := names.Prove(tree.Hash, "d3/f1003")
	if err != nil || storage.Climb(testKeys.Leaf(entry).Hash(), path) != tree.Hash {
		t.Fatalf("the path does not lead to the root: %v", err)
	}
	if storage.Climb(testKeys.Leaf(fileEntry(entry.Path, 1)).Hash(), path) == tree.Hash {
		t.Error("the path also fits other content")
	}
	for _, absent := range []string{"a", "d3/f1004", "z"} {
		if entry := must(names.Find(tree.Hash, absent)); entry != nil {
			t.Errorf("found %s for %s", entry.Path, absent)
		}
	}
}

func TestForgedNameNodeIsCaught(t *testing.T) {
	store := newStore()
	names, entry := Names{testKeys, store}, fileEntry("a", 0)
	tree := buildNames(t, names, map[string]*Entry{"a": entry})
	entry.Mode = 0o4777
	store.blobs[testKeys.Ref(tree.Hash, 0).Key] = encodeNameNode([]branch{testKeys.entryBranch(entry)})
	if _, err := names.Find(tree.Hash, "a"); !errors.Is(err, fault.ErrIntegrity) {
		t.Errorf("got %v", err)
	}
}
