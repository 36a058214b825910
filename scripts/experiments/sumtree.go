package main

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
	"github.com/holdfast-audit/holdfast/storage"
)

// sumTree gives each block a pack of its own, so that the sum tree has a leaf for each, as the paper's does.
func (l *lab) sumTree(context.Context) table {
	count := 5000 / l.shrink
	t := table{
		title: fmt.Sprintf("Merkle sum hash tree, %d blocks", count),
		note: "The paper ran on a Core i7-7700. Its text gives neither its block size nor how many blocks an audit or update takes; " +
			"here each takes one block of 63,488 bytes, and an update recomputes the whole root, as the owner does.",
	}
	block := randomBlocks(1)
	leaf := func(i int) storage.Leaf {
		copy(block, fmt.Sprintf("%016d", i))
		return storage.Leaf{ID: storage.PackID(block), Root: storage.HashBlock(block), Tags: audit.Extent{First: uint32(i), Count: 1}}
	}
	manifest := make(storage.Manifest, count)
	for i := range manifest {
		manifest[i] = leaf(i)
	}
	tree, root := manifest.Tree(), manifest.Root()

	auditing := medianTime(101, func() {
		i := rand.IntN(count)
		copy(block, manifest[i].ID[:])
		must.Do(storage.Witness{Block: block, Leaf: manifest[i], PackPath: tree.Path(i)}.Verify(root, uint64(i)))
	})
	updating := medianTime(21, func() {
		next := must.Get(manifest.Apply([]storage.Leaf{leaf(count)}, manifest[rand.IntN(count):][:1]))
		must.Hold(next.Root() != root, "an update left the root as it was")
	})
	t.add("step", "Holdfast", "paper")
	t.add("audit", auditing, "1.7ms")
	t.add("update", updating, "3.5ms")
	return t
}
