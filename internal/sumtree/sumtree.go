// Package sumtree is the inner node of the pack root, which a flat manifest and a paged one share.
package sumtree

import (
	"crypto/sha256"
	"encoding/binary"
	"math/bits"
)

// domain follows those of package storage.
const domain = 3

// Node is a subtree's hash, and the blocks under it.
type Node struct {
	Hash   [sha256.Size]byte
	Blocks uint64
}

// Join hashes the counts too, so that a path proves a position.
func Join(left, right Node) Node {
	input := append(make([]byte, 0, 1+2*(sha256.Size+8)), domain)
	input = binary.BigEndian.AppendUint64(append(input, left.Hash[:]...), left.Blocks)
	input = binary.BigEndian.AppendUint64(append(input, right.Hash[:]...), right.Blocks)
	return Node{sha256.Sum256(input), left.Blocks + right.Blocks}
}

// Split is the size of the left subtree: the largest power of two below n.
func Split(n int) int { return 1 << (bits.Len(uint(n-1)) - 1) }

// Root joins count nodes from first on, which it asks for one at a time. It is zero for none.
func Root(first, count int, node func(i int) Node) Node {
	switch count {
	case 0:
		return Node{}
	case 1:
		return node(first)
	}
	left := Split(count)
	return Join(Root(first, left, node), Root(first+left, count-left, node))
}
