package audit

import (
	"encoding/binary"
	"fmt"
	"math"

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

// ID is a tag id, the number Run<<32 | Index.
type ID struct {
	Run   uint64
	Index uint32
}

func (id ID) append(to []byte) []byte {
	return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint64(to, id.Run), id.Index)
}

// Index maps positions to tag ids. [Extents] is one.
type Index interface {
	// Blocks counts the positions.
	Blocks() uint64
	// IDs looks up positions, which must not decrease.
	IDs(positions []uint64) ([]ID, error)
}

// Extent is a series of consecutive tag ids. An id is Run<<32 | index.
type Extent struct {
	Run   uint64
	First uint32
	Count uint32
}

// ID is the id of the extent's i-th block.
func (e Extent) ID(i uint32) ID { return ID{e.Run, e.First + i} }

func (e Extent) ids() []ID {
	ids := make([]ID, e.Count)
	for i := range e.Count {
		ids[i] = e.ID(i)
	}
	return ids
}

func (e Extent) check() error {
	if e.Count == 0 || uint64(e.First)+uint64(e.Count) > math.MaxUint32 {
		return fmt.Errorf("an extent of %d ids from index %d is empty or overflows its run", e.Count, e.First)
	}
	return nil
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

// ParseExtents is the inverse of Bytes.
func ParseExtents(b []byte) (Extents, error) {
	if len(b)%ExtentSize != 0 {
		return nil, fmt.Errorf("a list of extents can't be %d bytes long", len(b))
	}
	list := make(Extents, len(b)/ExtentSize)
	for i := range list {
		list[i] = ParseExtent([ExtentSize]byte(b[i*ExtentSize:]))
		if err := list[i].check(); err != nil {
			return nil, err
		}
	}
	return list, nil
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

// IDs implements [Index].
func (list Extents) IDs(positions []uint64) ([]ID, error) {
	ids := make([]ID, len(positions))
	rest, start := list, uint64(0)
	for k, position := range positions {
		for len(rest) > 0 && position >= start+uint64(rest[0].Count) {
			start += uint64(rest[0].Count)
			rest = rest[1:]
		}
		if len(rest) == 0 || position < start {
			return nil, fmt.Errorf("position %d is out of order or beyond the vault's %d blocks", position, list.Blocks())
		}
		ids[k] = rest[0].ID(uint32(position - start))
	}
	return ids, nil
}
