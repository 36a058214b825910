package catalog

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func someChunks(rng *rand.Rand, n int) []Ref {
	chunks := make([]Ref, n)
	for i := range chunks {
		chunks[i] = chunkRef(fmt.Append(nil, rng.Uint64N(1<<rng.IntN(40))))
	}
	return chunks
}

func sizeOf(chunks []Ref) (size uint64) {
	for _, chunk := range chunks {
		size += chunk.Size
	}
	return size
}

func checkFileTree(t *testing.T, w FileWriter, root Ref, want []Ref) {
	t.Helper()
	got, err := Chunks(w.Store, root)
	if err != nil || !slices.Equal(got, want) {
		t.Fatalf("the tree holds %d chunks, want %d others: %v", len(got), len(want), err)
	}
	err = WalkFile(w.Store, root, func(node Ref, _ uint64) (bool, error) {
		if node.Height == 0 {
			return false, nil
		}
		children, err := Children(w.Store, node)
		if len(children) > w.Order || node != root && len(children) < (w.Order+1)/2 {
			t.Fatalf("a node of order %d has %d children", w.Order, len(children))
		}
		return true, err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestFileTreeStaysBalancedUnderAnyEdits(t *testing.T) {
	for _, order := range []int{3, 4, 7, 64} {
		rng := rand.New(rand.NewPCG(1, uint64(order)))
		w := FileWriter{Keys: testKeys, Store: newStore(), Order: order}
		var root Ref
		var model []Ref
		for step := range testtool.IfLong(1500, 400) {
			from := []int{0, len(model), rng.IntN(len(model) + 1)}[rng.IntN(3)]
			to := min(len(model), from+rng.IntN(1<<rng.IntN(8)))
			inserted := someChunks(rng, rng.IntN(1<<rng.IntN(7)))
			start, end := sizeOf(model[:from]), sizeOf(model[:to])
			model = slices.Concat(model[:from], inserted, model[to:])
			var err error
			if step%4 == 0 {
				root, err = w.Build(model, root)
			} else {
				root, err = w.Splice(root, start, end, inserted)
			}
			if err != nil {
				t.Fatal(err)
			}
			checkFileTree(t, w, root, model)
		}
	}
}

func TestSmallChangeTouchesFewFileNodes(t *testing.T) {
	rng, store := rand.New(rand.NewPCG(2, 2)), newStore()
	w := FileWriter{Keys: testKeys, Store: store, Order: 8}
	chunks := someChunks(rng, 20000)
	root := must(w.Build(chunks, Ref{}))
	limit := 4 * int(root.Height)

	store.loads, store.saves = 0, 0
	at := sizeOf(chunks[:9001])
	must(w.Splice(root, at, at, someChunks(rng, 1)))
	if store.loads > limit || store.saves > limit {
		t.Errorf("a splice read %d nodes and wrote %d, in a tree of height %d", store.loads, store.saves, root.Height)
	}

	store.saves = 0
	must(w.Build(slices.Concat(someChunks(rng, 1), chunks, someChunks(rng, 1)), root))
	if store.saves > 2*limit {
		t.Errorf("a change at both ends wrote %d nodes, in a tree of height %d", store.saves, root.Height)
	}
}

func TestForgedFileNodeIsCaught(t *testing.T) {
	store := newStore()
	chunks := []Ref{chunkRef([]byte("one")), chunkRef([]byte("three")), chunkRef([]byte("2"))}
	root := must(FileWriter{Keys: testKeys, Store: store, Order: 4}.Build(chunks, Ref{}))
	recounted := slices.Clone(chunks)
	recounted[0].Size, recounted[1].Size = 5, 3
	for name, forged := range map[string][]Ref{
		"reordered": {chunks[1], chunks[0], chunks[2]},
		"shortened": chunks[:2],
		"recounted": recounted,
	} {
		store.blobs[root.Key] = encodeFileNode(forged)
		if _, err := Children(store, root); !errors.Is(err, fault.ErrIntegrity) {
			t.Errorf("%s node: got %v", name, err)
		}
	}
}

func TestShapeAndMatchesAcceptOnlyTheSameBytes(t *testing.T) {
	for _, size := range []int{0, 1, 5000} {
		store, data := newStore(), randomBytes(3, size)
		var chunks []Ref
		for piece := range slices.Chunk(data, 70) {
			chunks = append(chunks, chunkRef(piece))
		}
		root := must(FileWriter{Keys: testKeys, Store: store, Order: 4}.Build(chunks, Ref{}))
		shape := must(Shape(store, root))
		files := map[string][]byte{"same": data, "longer": append(slices.Clone(data), 0)}
		if size > 0 {
			files["shorter"], files["flipped"] = data[:size-1], slices.Clone(data)
			files["flipped"][size/2] ^= 1
		}
		for name, file := range files {
			hash, _, err := HashFile(shape, bytes.NewReader(file))
			byShape, byTree := err == nil && hash == root.Hash, must(Matches(store, root, bytes.NewReader(file)))
			if want := name == "same"; byShape != want || byTree != want {
				t.Errorf("%s file of %d bytes: HashFile says %v, Matches says %v", name, size, byShape, byTree)
			}
		}
	}
}
