// Package objectpack is how the objects of a source appear as packs, to owner and provider alike.
//
// No such pack is stored. Its Map says which bytes of which objects it stands for, and its blocks are those bytes,
// padded with zeros, under a keystream. Tags, hashes and proofs are all of that masked form, so that what goes on
// chain says nothing of the content. The package does no I/O.
package objectpack

import (
	"crypto/aes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"iter"
	"math"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
)

// MaxBytes is the size of the largest pack.
const MaxBytes = storage.MaxPackBlocks * audit.BlockSize

// idMark ends the id of every such pack. Its last byte is the pack's kind in package packstore.
const idMark = "inplace\x03"

// ID names the pack that begins with a serial. Each block of an object gets a serial that no other block ever has,
// and a pack holds, in order, the anchored blocks from its own serial up to the next pack's.
func ID(serial uint64) storage.PackID {
	return storage.PackID(append(binary.BigEndian.AppendUint64(nil, serial), idMark...))
}

// Is reports whether an id is that of a pack of objects.
func Is(id storage.PackID) bool { return string(id[8:]) == idMark }

// Serial is the inverse of ID.
func Serial(id storage.PackID) uint64 { return binary.BigEndian.Uint64(id[:]) }

// Blocks counts the blocks of an object. An empty one has one too, so that its loss fails a proof.
func Blocks(size uint64) uint64 { return 1 + (max(size, 1)-1)/audit.BlockSize }

// Nonce starts the keystream of one read of one object.
type Nonce [aes.BlockSize]byte

// Piece is a run of one object's blocks.
type Piece struct {
	Name string
	// Size is the whole object's.
	Size  uint64
	Nonce Nonce
	// First counts from the start of the object.
	First uint64
	Count uint32
}

// Offset is where the piece begins in its object.
func (p Piece) Offset() uint64 { return p.First * audit.BlockSize }

// Length counts the object's bytes in the piece.
func (p Piece) Length() int { return int(min(uint64(p.Count)*audit.BlockSize, p.Size-p.Offset())) }

// IsLast reports whether the piece ends its object.
func (p Piece) IsLast() bool { return p.First+uint64(p.Count) == Blocks(p.Size) }

// Part is count blocks of the piece, from its block first on.
func (p Piece) Part(first, count int) Piece {
	p.First, p.Count = p.First+uint64(first), uint32(count)
	return p
}

// Map lists the pieces of one pack, in order.
type Map []Piece

// Blocks counts the pack's blocks.
func (m Map) Blocks() (blocks int) {
	for _, piece := range m {
		blocks += int(piece.Count)
	}
	return blocks
}

// Check refuses a map that no pack can have.
func (m Map) Check() error {
	for _, p := range m {
		if err := source.CheckName(p.Name); err != nil {
			return fmt.Errorf("an object in the map is misnamed: %w", err)
		}
		if blocks := Blocks(p.Size); p.Size > math.MaxInt64 || p.Count == 0 || p.Count > storage.MaxPackBlocks || p.First >= blocks || uint64(p.Count) > blocks-p.First {
			return errors.New("a piece in the map does not lie within its object")
		}
	}
	if blocks := m.Blocks(); blocks == 0 || blocks > storage.MaxPackBlocks {
		return fmt.Errorf("the map has %d blocks, but a pack has 1 to %d", blocks, storage.MaxPackBlocks)
	}
	return nil
}

// Starts yields each piece with the index of its first block in the pack.
func (m Map) Starts() iter.Seq2[int, Piece] {
	return func(yield func(int, Piece) bool) {
		start := 0
		for _, piece := range m {
			if !yield(start, piece) {
				return
			}
			start += int(piece.Count)
		}
	}
}

// Cut is the map of count blocks from the pack's block first on, or of as many as there are.
func (m Map) Cut(first, count int) (cut Map) {
	for start, piece := range m.Starts() {
		if from, to := max(first, start), min(first+count, start+int(piece.Count)); from < to {
			cut = append(cut, piece.Part(from-start, to-from))
		}
	}
	return cut
}

// Span is count blocks of a buffer, from block first on.
func Span(blocks []byte, first, count int) []byte {
	return blocks[first*audit.BlockSize:][:count*audit.BlockSize]
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// Checksum tells at little cost whether two parties have read the same bytes. It stops no cheat: the tags do that.
func Checksum(data []byte) uint32 { return crc32.Checksum(data, castagnoli) }
