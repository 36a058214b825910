package objectpack

import (
	"crypto/aes"
	"crypto/cipher"
	"encoding/binary"
	"math/bits"
)

// Key is a vault's key to its keystreams. Owner and provider share it, and nobody else may have it.
type Key [32]byte

// Mask hides blocks under AES-256 in counter mode. It is safe for concurrent use.
type Mask struct{ cipher cipher.Block }

// NewMask expands a key.
func NewMask(key Key) Mask {
	block, _ := aes.NewCipher(key[:]) // The key's length is right by its type.
	return Mask{block}
}

// Apply masks, or unmasks, the blocks that a map stands for, padding and all.
func (m Mask) Apply(pieces Map, blocks []byte) {
	for start, piece := range pieces.Starts() {
		var counter Nonce
		low, carry := bits.Add64(binary.BigEndian.Uint64(piece.Nonce[8:]), piece.Offset()/aes.BlockSize, 0)
		binary.BigEndian.PutUint64(counter[:], binary.BigEndian.Uint64(piece.Nonce[:])+carry)
		binary.BigEndian.PutUint64(counter[8:], low)
		span := Span(blocks, start, int(piece.Count))
		cipher.NewCTR(m.cipher, counter[:]).XORKeyStream(span, span)
	}
}
