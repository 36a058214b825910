package audit

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
)

// MaxRanges is the most ranges in the scope of a round on chain.
const MaxRanges = 256

const rangeSize = 16

// Range is a series of consecutive positions.
type Range struct {
	Start uint64
	Count uint64
}

// Scope limits a round to sorted, disjoint ranges. An empty scope is the whole vault.
type Scope []Range

// Bytes is the scope as the contract takes it: each start and count, big-endian.
func (s Scope) Bytes() []byte {
	encoded := make([]byte, 0, len(s)*rangeSize)
	for _, r := range s {
		encoded = binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(encoded, r.Start), r.Count)
	}
	return encoded
}

// ParseScope is the inverse of Bytes. Size says whether the result fits a vault.
func ParseScope(b []byte) (Scope, error) {
	if len(b)%rangeSize != 0 {
		return nil, fmt.Errorf("a scope can't be %d bytes long", len(b))
	}
	var scope Scope
	for r := range slices.Chunk(b, rangeSize) {
		scope = append(scope, Range{binary.BigEndian.Uint64(r), binary.BigEndian.Uint64(r[8:])})
	}
	return scope, nil
}

// Size counts the positions in scope, in a vault of so many blocks. It is never 0.
func (s Scope) Size(blocks uint64) (uint64, error) {
	if blocks == 0 {
		return 0, errors.New("the vault has no blocks to sample")
	}
	if len(s) == 0 {
		return blocks, nil
	}
	var size, end uint64
	for _, r := range s {
		if r.Count == 0 || r.Start < end {
			return 0, fmt.Errorf("the scope's range at position %d is empty, out of order or overlaps another", r.Start)
		}
		if r.Start > blocks || r.Count > blocks-r.Start {
			return 0, fmt.Errorf("the scope's range at position %d reaches beyond the vault's %d blocks", r.Start, blocks)
		}
		size, end = size+r.Count, r.Start+r.Count
	}
	return size, nil
}
