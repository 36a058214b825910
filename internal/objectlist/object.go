// Package objectlist is the owner's list of the objects in an in-place vault, with all its versions.
//
// The list is a few sorted runs of pages. A change adds one run and merges it with those of about its size, so it
// writes little, and reading takes one page of each run in memory. The package does no I/O: a Store keeps the pages.
package objectlist

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
)

// domainObject keeps an object's leaf from passing for any hash of packages storage and catalog.
const domainObject = 0x20

// ReceiptFormat is that of a receipt whose leaf is made by Leaf.
const ReceiptFormat = 2

// Object is one content that a name has had.
type Object struct {
	Name  string
	Size  uint64
	Stamp source.Stamp
	Mode  uint32
	// Since is the first version that has this content, and Until the first that lacks it, or 0.
	Since, Until uint32
	// Serial is that of its first block.
	Serial uint64
	Nonce  objectpack.Nonce
	// Sum is the SHA-256 of its bytes.
	Sum storage.Hash
}

// Anchored reports whether the object is still audited.
func (o *Object) Anchored() bool { return o.Until == 0 }

// In reports whether a version has the object.
func (o *Object) In(version uint32) bool {
	return o.Since <= version && (o.Until == 0 || version < o.Until)
}

// Blocks counts the object's blocks.
func (o *Object) Blocks() uint64 { return objectpack.Blocks(o.Size) }

// Piece is count of the object's blocks, from its block first on.
func (o *Object) Piece(first uint64, count uint32) objectpack.Piece {
	return objectpack.Piece{Name: o.Name, Size: o.Size, Nonce: o.Nonce, First: first, Count: count}
}

// Compare orders objects by the bytes of their names, and those of one name by age.
func Compare(a, b *Object) int {
	return cmp.Or(strings.Compare(a.Name, b.Name), cmp.Compare(a.Since, b.Since))
}

// Version is one state of the source.
type Version struct {
	Number uint32
	// Kind is that of the update command.
	Kind uint8
	// Written is the writer's clock, in Unix seconds. The chain's time is the one that counts.
	Written uint64
	// Objects and Bytes count what the version holds, and Added the bytes that are new in it.
	Objects, Bytes, Added uint64
	// Root is the Merkle root over its objects' leaves, which the chain anchors.
	Root storage.Hash
}

// SaltKey keeps a neighbour's hash in a receipt from confirming a guess.
type SaltKey [32]byte

// Salt belongs to one read of one object.
func (k *SaltKey) Salt(o *Object) storage.Hash {
	var input [len(k) + len(o.Nonce)]byte
	copy(input[copy(input[:], k[:]):], o.Nonce[:])
	return sha256.Sum256(input[:])
}

// Leaf is what a version's root commits to for an object. Anyone who has the object and its salt can compute it.
func Leaf(salt storage.Hash, name string, size uint64, sum storage.Hash) storage.Hash {
	input := append(append(append(make([]byte, 0, 256), domainObject), salt[:]...), sum[:]...)
	return sha256.Sum256(append(binary.BigEndian.AppendUint64(input, size), name...))
}
