package catalog

import (
	"errors"
	"fmt"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

func TestCachedNodesAreReadOnceAndForgedOnesNever(t *testing.T) {
	store := newStore()
	tree := buildNames(t, Names{testKeys, store}, manyFiles(3000))
	count := func(names Names) (seen int, err error) {
		return seen, names.Walk(tree.Hash, "", func(*Entry) error { seen++; return nil })
	}
	cached := Names{testKeys, NewNodeCache(8 << 20).Over(store)}
	root := testKeys.Ref(tree.Hash, 0).Key
	good := store.blobs[root]
	store.blobs[root] = append([]byte{good[0], good[1], good[2] ^ 1}, good[3:]...)
	if _, err := count(cached); !errors.Is(err, fault.ErrIntegrity) {
		t.Errorf("a forged node gave %v", err)
	}
	store.blobs[root] = good
	must(count(cached))
	store.loads = 0
	if seen := must(count(cached)); seen != 3000 || store.loads != 0 {
		t.Errorf("the second walk saw %d names, and read %d nodes", seen, store.loads)
	}
	small := Names{testKeys, NewNodeCache(100 << 10).Over(store)}
	must(count(small))
	store.loads = 0
	if must(count(small)); store.loads < 50 {
		t.Errorf("a cache too small for the tree kept all but %d of its nodes", store.loads)
	}
}

func TestHardLinksOfTheNextVersionCostOnlyWhatChanged(t *testing.T) {
	store, model := newStore(), map[string]*Entry{}
	for i := range 30000 {
		entry := fileEntry(fmt.Sprintf("%c/f%05d", "abbbbbbbbc"[i%10], i), 0)
		model[entry.Path] = entry
	}
	link := func(path, first string) {
		entry := *model[first]
		entry.Path, entry.LinkTo = path, first
		model[path] = &entry
	}
	link("a/link", "a/f00000")
	link("b/f29998", "b/f00001")
	link("c/a", "a/f00000")
	cache, names := NewNodeCache(8<<20), Names{testKeys, store}
	search := func(path string) (links HardLinks, loads int) {
		tree := buildNames(t, names, model)
		store.loads = 0
		links = must(cache.HardLinks(testKeys, store, tree.Hash, path))
		return links, store.loads
	}
	links, first := search("b")
	if len(links) != 2 || *links["b/f29998"] != (LinkedFile{"b/f00001", 2}) {
		t.Errorf("found %v", links)
	}
	link("b/f15001", "b/f00001")
	links, second := search("b")
	if len(links) != 3 || *links["b/f15001"] != (LinkedFile{"b/f00001", 3}) || second > first/2 {
		t.Errorf("found %v with %d reads, after %d at first", links, second, first)
	}
	if links, loads := search("a"); len(links) != 2 || links["a/link"] == nil || loads > first/2 {
		t.Errorf("found %v under another name, with %d reads", links, loads)
	}
}
