package storage

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"math/bits"

	"github.com/holdfast-audit/holdfast/internal/sumtree"
)

// SumTree is the Merkle sum tree over a manifest. Each subtree's block count is an
// input to its parent's hash, so a path proves a position as well as a pack.
type SumTree struct {
	hash        Hash
	blocks      uint64
	packs       int
	left, right *SumTree
}

// Tree builds the manifest's sum tree.
func (m Manifest) Tree() *SumTree {
	switch len(m) {
	case 0:
		return &SumTree{}
	case 1:
		return &SumTree{hash: m[0].hash(), blocks: uint64(m[0].Tags.Count), packs: 1}
	}
	left, right := m[:sumtree.Split(len(m))].Tree(), m[sumtree.Split(len(m)):].Tree()
	return &SumTree{
		hash:   hashSum(left.hash, left.blocks, right.hash, right.blocks),
		blocks: left.blocks + right.blocks, packs: len(m), left: left, right: right,
	}
}

// Root is the pack root that the chain anchors, unless the vault is large enough to have its manifest in pages.
// It is zero for no packs.
func (m Manifest) Root() Hash {
	return sumtree.Root(0, len(m), func(i int) sumtree.Node { return sumtree.Node{Hash: m[i].hash(), Blocks: uint64(m[i].Tags.Count)} }).Hash
}

func (l Leaf) hash() Hash { return sha256.Sum256(l.Append([]byte{domainPack})) }

func hashSum(left Hash, leftBlocks uint64, right Hash, rightBlocks uint64) Hash {
	return sumtree.Join(sumtree.Node{Hash: left, Blocks: leftBlocks}, sumtree.Node{Hash: right, Blocks: rightBlocks}).Hash
}

// Path lists the siblings of the pack at an index of the manifest, from the leaf up.
func (t *SumTree) Path(pack int) []Step {
	if t.left == nil {
		return nil
	}
	if pack < t.left.packs {
		return append(t.left.Path(pack), Step{Sibling: t.right.hash, Blocks: t.right.blocks})
	}
	return append(t.right.Path(pack-t.left.packs), Step{Sibling: t.left.hash, Blocks: t.left.blocks, Left: true})
}

// Witness ties one block to the pack root: the evidence of a spot check.
type Witness struct {
	Block []byte
	// BlockPath leads from the block to Leaf.Root, and PackPath from Leaf to the pack root.
	BlockPath []Step
	Leaf      Leaf
	PackPath  []Step
}

// Verify checks that the witness holds the block at a position of the state with that pack root.
func (w Witness) Verify(packRoot Hash, position uint64) error {
	hash, blocks, start := w.Leaf.hash(), uint64(w.Leaf.Tags.Count), uint64(0)
	for _, step := range w.PackPath {
		if step.Left {
			hash = hashSum(step.Sibling, step.Blocks, hash, blocks)
			start += step.Blocks
		} else {
			hash = hashSum(hash, blocks, step.Sibling, step.Blocks)
		}
		var carry uint64
		if blocks, carry = bits.Add64(blocks, step.Blocks, 0); carry != 0 {
			return errors.New("the block counts on the path overflow")
		}
	}
	if hash != packRoot {
		return errors.New("the pack's path does not lead to the anchored root")
	}
	if position < start || position-start >= uint64(w.Leaf.Tags.Count) {
		return fmt.Errorf("pack %s does not hold position %d", w.Leaf.Root, position)
	}
	if !leadsFrom(w.BlockPath, int(position-start), int(w.Leaf.Tags.Count)) {
		return fmt.Errorf("the block's path is not that of position %d", position)
	}
	if Climb(HashBlock(w.Block), w.BlockPath) != w.Leaf.Root {
		return fmt.Errorf("the block at position %d is not the one that was anchored", position)
	}
	return nil
}
