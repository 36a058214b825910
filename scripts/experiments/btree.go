package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
	"github.com/holdfast-audit/holdfast/storage"
)

// nodeStore keeps a file's tree in memory, and counts what is read.
type nodeStore struct {
	nodes        map[catalog.Key][]byte
	loads, bytes int
}

func (s *nodeStore) Load(ref catalog.Ref) ([]byte, error) {
	s.loads, s.bytes = s.loads+1, s.bytes+len(s.nodes[ref.Key])
	return s.nodes[ref.Key], nil
}

func (s *nodeStore) Save(ref catalog.Ref, plain []byte) error {
	s.nodes[ref.Key] = slices.Clone(plain)
	return nil
}

func (l *lab) bTree(context.Context) table {
	const lookups, wrongResult = 1001, "a search gave the wrong result"
	t := table{
		title: "B+ hash tree against a binary tree: locating and verifying one chunk",
		note: "The paper finds that order 4 halves the nodes read and hashed, for 1.5 times the evidence. " +
			"Holdfast's nodes also carry each child's key and size, and its smallest order is 3, so the binary tree is a plain Merkle tree. " +
			"With 32-byte hashes alone, order 4 would take 96 bytes a level.",
	}
	t.add("chunks", "tree", "nodes hashed", "evidence", "verify")
	keys := catalog.NewKeys(randomSeed())
	for _, count := range []int{1024, max(1024, 65536/l.shrink)} {
		chunks, hashes := make([]catalog.Ref, count), make([]storage.Hash, count)
		for i := range chunks {
			hashes[i] = catalog.HashChunk(fmt.Append(nil, i))
			chunks[i] = keys.Ref(hashes[i], 0)
			chunks[i].Size = 1
		}
		root, path := storage.MerkleRoot(hashes), storage.MerklePath(hashes, 0)
		climbing := medianTime(lookups, func() { must.Hold(storage.Climb(hashes[0], path) == root, wrongResult) })
		t.add(count, "binary", len(path), fmt.Sprint(len(path)*len(root), " B"), climbing)

		for _, order := range []int{4, catalog.DefaultOrder} {
			store := &nodeStore{nodes: map[catalog.Key][]byte{}}
			file := must.Get(catalog.FileWriter{Keys: keys, Store: store, Order: order}.Build(chunks, catalog.Ref{}))
			store.loads, store.bytes = 0, 0
			searching := medianTime(lookups, func() {
				i := rand.IntN(count)
				chunk, _, err := catalog.ChunkAt(store, file, uint64(i))
				must.Do(err)
				must.Hold(chunk == chunks[i], wrongResult)
			})
			t.add(count, fmt.Sprint("B+, order ", order), store.loads/lookups, fmt.Sprint(store.bytes/lookups, " B"), searching)
		}
	}
	return t
}
