package packlist

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"slices"

	"github.com/holdfast-audit/holdfast/storage"
)

// order is what a tree is sorted by. The values are part of the format.
type order uint8

const (
	byTags order = iota
	byID
	byRoot
	orders
)

// key is a leaf's place in one order, padded with zeros.
type key [32]byte

func (k key) compare(other key) int { return bytes.Compare(k[:], other[:]) }

func (o order) keyOf(leaf storage.Leaf) (k key) {
	switch o {
	case byTags:
		binary.BigEndian.PutUint64(k[:], leaf.Tags.Run)
		binary.BigEndian.PutUint32(k[8:], leaf.Tags.First)
	case byID:
		copy(k[:], leaf.ID[:])
	default:
		k = key(leaf.Root)
	}
	return k
}

func (o order) compare(a, b storage.Leaf) int { return o.keyOf(a).compare(o.keyOf(b)) }

func (o order) sorted(leaves []storage.Leaf) []storage.Leaf {
	leaves = slices.Clone(leaves)
	slices.SortFunc(leaves, o.compare)
	return leaves
}

// search finds the first of the sorted leaves that is at or after a key.
func (o order) search(leaves []storage.Leaf, k key) (at int, found bool) {
	return slices.BinarySearchFunc(leaves, k, func(leaf storage.Leaf, k key) int { return o.keyOf(leaf).compare(k) })
}

// endsPage reports whether a page of that height is complete with so many entries, the last of which has that key.
func endsPage(height uint8, entries int, last key) bool {
	if entries < leastEntries || entries == mostEntries {
		return entries == mostEntries
	}
	var input [1 + len(last)]byte
	input[0] = height
	copy(input[1:], last[:])
	return sha256.Sum256(input[:])[0]%pageOdds == 0
}
