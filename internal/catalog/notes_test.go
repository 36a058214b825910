package catalog

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/storage"
)

var someNotes = Notes{
	Verdicts: map[uint32]Verdict{2: {Written: -1}, 300: {7, []Loss{{Shrunk, "caf\xe9"}, {Removed, ""}}}},
	Origins:  map[string]Origin{"gone": {}, "data": {"host", "id", "home", "/srv/data", "/mnt/data", 300}},
}

func TestNotesLookLikeEmptyPacks(t *testing.T) {
	segment := AppendNotes(nil, someNotes)
	for item := range slices.Chunk(segment, 1+len(storage.PackID{})+1) {
		if item[0] != itemPack || item[len(item)-1] != 0 {
			t.Fatalf("a reader of format 1 would not pass over %x", item)
		}
	}
	// Segments are merged by joining them, and a later note replaces an earlier one.
	earlier := AppendNotes(nil, Notes{Origins: map[string]Origin{"gone": {Host: "h"}}})
	var got Notes
	versions, err := ReadLog(append(AppendVersion(earlier, Version{Number: 1}), segment...), nil, &got)
	if err != nil || len(versions) != 1 || !reflect.DeepEqual(got, someNotes) {
		t.Errorf("read %+v and %+v: %v", versions, got, err)
	}
	if kept := got.For([]Version{{Number: 299}, {Number: 2}}); len(kept.Verdicts) != 1 || len(kept.Verdicts[300].Losses) != 2 || len(kept.Origins) != 1 {
		t.Errorf("a prune keeps %+v", kept)
	}
	if err := got.read([]byte{3, 99, 1, 2}); err != nil {
		t.Errorf("a later kind of note gives %v", err)
	}
	if _, err := ReadLog(segment[:len(segment)-36], nil, &got); err == nil {
		t.Error("a note that is cut short was accepted")
	}
}

func FuzzNotes(f *testing.F) {
	f.Add(AppendNotes(nil, someNotes))
	f.Fuzz(func(t *testing.T, segment []byte) {
		var first, second Notes
		if _, err := ReadLog(segment, func(Placed) {}, &first); err != nil {
			return
		}
		if _, err := ReadLog(AppendNotes(nil, first), nil, &second); err != nil || !reflect.DeepEqual(first, second) {
			t.Errorf("the notes do not survive encoding: %v", err)
		}
	})
}

func TestTotalAndDiffUnderAgreeWithAPlainCount(t *testing.T) {
	rng, names := rand.New(rand.NewPCG(9, 9)), Names{testKeys, newStore()}
	before, after := map[string]*Entry{}, map[string]*Entry{}
	for range 3000 {
		dir := rng.IntN(1 << rng.IntN(6))
		path := fmt.Sprintf("d%d/%d", dir, rng.IntN(5000))
		before[path], after[path] = fileEntry(path, 0), fileEntry(path, 0)
		if dir%3 > 0 && rng.IntN(20) == 0 {
			delete([]map[string]*Entry{before, after}[rng.IntN(2)], path)
		}
	}
	from, to := buildNames(t, names, before).Hash, buildNames(t, names, after).Hash
	for dir := range 34 {
		under := fmt.Sprint("d", dir)
		var total Subtree
		differing := 0
		for path, entry := range before {
			if Within(path, under) {
				total.Files, total.Bytes = total.Files+1, total.Bytes+entry.Content.Size
			}
		}
		count := func(step int) func(a, b *Entry) error {
			return func(a, b *Entry) error {
				if step < 0 || a != nil && Within(a.Path, under) || b != nil && Within(b.Path, under) {
					differing += step
				}
				return nil
			}
		}
		if names.Diff(from, to, count(1)) != nil || names.DiffUnder(from, to, under, count(-1)) != nil || differing != 0 {
			t.Errorf("under %s, the two diffs are %d apart", under, differing)
		}
		if got := must(names.Total(from, under)); got != total {
			t.Errorf("under %s lies %+v, want %+v", under, got, total)
		}
	}
}

func TestRepeatedZerosMakeABalancedTree(t *testing.T) {
	chunker := testKeys.Chunker()
	if chunks, _ := chunker.Split(make([]byte, 2*MaxChunk), false); !bytes.Equal(chunks[0], chunker.ZeroChunk()) {
		t.Fatal("zeros are cut otherwise")
	}
	zero, data := chunkRef(chunker.ZeroChunk()), chunkRef([]byte("data"))
	for _, order := range []int{3, 4, 64} {
		for _, count := range []int{0, 1, 3, 9, 64, 65, 5000} {
			w := FileWriter{Keys: testKeys, Store: newStore(), Order: order}
			root := must(w.Build(slices.Concat([]Ref{data}, must(w.Repeat(zero, int64(count))), []Ref{data}), Ref{}))
			checkFileTree(t, w, root, slices.Concat([]Ref{data}, slices.Repeat([]Ref{zero}, count), []Ref{data}))
			var sizes []uint64
			err := WalkContent(w.Store, root,
				func(ref Ref) error { sizes = append(sizes, ref.Size); return nil },
				func(length int64) error { sizes = append(sizes, uint64(length)); return nil })
			if count > 0 && !slices.Equal(sizes, []uint64{4, uint64(count) * zero.Size, 4}) || err != nil {
				t.Errorf("%d chunks of zeros at order %d are walked as %v: %v", count, order, sizes, err)
			}
		}
	}
}
