// Package storage defines what a provider stores and what the chain commits to:
// packs of blocks, their parity, and the Merkle trees over them.
package storage

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/pipeline/multisha"
	"github.com/holdfast-audit/holdfast/internal/sumtree"
)

// The first byte of each hash's input keeps one kind of node from passing for another.
// Packages sumtree and packlist have the next two.
const (
	domainBlock byte = iota
	domainPair
	domainPack
)

// Hash is a SHA-256 digest. Its text form is hexadecimal.
type Hash [sha256.Size]byte

func (h Hash) String() string { return hex.EncodeToString(h[:]) }

// MarshalText implements encoding.TextMarshaler.
func (h Hash) MarshalText() ([]byte, error) { return []byte(h.String()), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (h *Hash) UnmarshalText(text []byte) error {
	if len(text) != 2*len(h) {
		return fmt.Errorf("a hash has %d hexadecimal digits, not %d", 2*len(h), len(text))
	}
	_, err := hex.Decode(h[:], text)
	return err
}

// HashBlock hashes one block as the provider stores it.
func HashBlock(block []byte) (sum Hash) {
	digest := sha256.New()
	digest.Write([]byte{domainBlock})
	digest.Write(block)
	digest.Sum(sum[:0])
	return sum
}

// HashBlocks hashes each whole block of a pack.
func HashBlocks(pack []byte, blockSize int) []Hash {
	whole := pack[:len(pack)/blockSize*blockSize]
	return multisha.Sums[Hash](domainBlock, slices.Collect(slices.Chunk(whole, blockSize)))
}

// HashPair is the inner node of a binary Merkle tree.
func HashPair(left, right Hash) Hash {
	var input [1 + 2*sha256.Size]byte
	input[0] = domainPair
	copy(input[1:], left[:])
	copy(input[1+sha256.Size:], right[:])
	return sha256.Sum256(input[:])
}

// MerkleRoot is the root over leaves, or zero if there are none.
func MerkleRoot(leaves []Hash) Hash {
	switch len(leaves) {
	case 0:
		return Hash{}
	case 1:
		return leaves[0]
	}
	left := sumtree.Split(len(leaves))
	return HashPair(MerkleRoot(leaves[:left]), MerkleRoot(leaves[left:]))
}

// Step is one sibling on the way from a leaf to the root.
type Step struct {
	Sibling Hash `json:"sibling"`
	// Left says that the sibling is the left child.
	Left bool `json:"left,omitempty"`
	// Blocks counts the blocks under the sibling, in a sum tree.
	Blocks uint64 `json:"blocks,omitempty"`
}

// MerklePath lists the siblings of leaves[index], from the leaf up.
func MerklePath(leaves []Hash, index int) []Step {
	if len(leaves) <= 1 {
		return nil
	}
	left := sumtree.Split(len(leaves))
	if index < left {
		return append(MerklePath(leaves[:left], index), Step{Sibling: MerkleRoot(leaves[left:])})
	}
	return append(MerklePath(leaves[left:], index-left), Step{Sibling: MerkleRoot(leaves[:left]), Left: true})
}

// Climb computes the root that a path leads to from leaf.
func Climb(leaf Hash, path []Step) Hash {
	for _, step := range path {
		if step.Left {
			leaf = HashPair(step.Sibling, leaf)
		} else {
			leaf = HashPair(leaf, step.Sibling)
		}
	}
	return leaf
}

// leadsFrom reports whether path turns as the path of leaf index among count leaves does.
func leadsFrom(path []Step, index, count int) bool {
	for i := len(path) - 1; i >= 0; i-- {
		if count <= 1 {
			return false
		}
		left := sumtree.Split(count)
		if path[i].Left != (index >= left) {
			return false
		}
		if index < left {
			count = left
		} else {
			index, count = index-left, count-left
		}
	}
	return count == 1
}
