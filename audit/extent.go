package audit

import (
	"encoding/binary"

	"github.com/ethereum/go-ethereum/crypto"
)

const (
	// BlockSize is the size of a block: 2,048 sectors of 31 bytes.
	BlockSize = sectors * sectorSize
	// ExtentSize is the size of an encoded extent.
	ExtentSize = 16

	sectors    = 2048
	sectorSize = 31
)

// Extent is a series of consecutive tag ids. An id is Run<<32 | index.
type Extent struct {
	Run   uint64
	First uint32
	Count uint32
}

// Append appends the extent's encoding: run, first and count, big-endian.
func (e Extent) Append(to []byte) []byte {
	to = binary.BigEndian.AppendUint64(to, e.Run)
	to = binary.BigEndian.AppendUint32(to, e.First)
	return binary.BigEndian.AppendUint32(to, e.Count)
}

// ParseExtent is the inverse of Append.
func ParseExtent(b [ExtentSize]byte) Extent {
	return Extent{
		Run:   binary.BigEndian.Uint64(b[:]),
		First: binary.BigEndian.Uint32(b[8:]),
		Count: binary.BigEndian.Uint32(b[12:]),
	}
}

// Extents lists a vault's live tag ids. A block's position is its rank in the list.
type Extents []Extent

// Bytes is the list as the contract takes it in calldata.
func (list Extents) Bytes() []byte {
	encoded := make([]byte, 0, len(list)*ExtentSize)
	for _, e := range list {
		encoded = e.Append(encoded)
	}
	return encoded
}

// Hash is what the contract stores of the list.
func (list Extents) Hash() [32]byte {
	return crypto.Keccak256Hash(list.Bytes())
}

// Blocks counts the ids in the list.
func (list Extents) Blocks() uint64 {
	var blocks uint64
	for _, e := range list {
		blocks += uint64(e.Count)
	}
	return blocks
}

// Range is a series of consecutive positions.
type Range struct {
	Start uint64
	Count uint64
}
