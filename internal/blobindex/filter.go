package blobindex

import (
	"encoding/binary"
	"math/bits"

	"github.com/holdfast-audit/holdfast/internal/catalog"
)

// namesPerWord makes about one absent name in a hundred pass.
const namesPerWord = 5

// filter is a Bloom filter that keeps a name's bits in one word. Names are hashes already, so it takes their own bits.
type filter []uint64

func newFilter(names uint64) filter { return make(filter, names/namesPerWord+1) }

func (f filter) bitsOf(id catalog.ID) (word *uint64, mask uint64) {
	name := id.Name()
	place, _ := bits.Mul64(binary.BigEndian.Uint64(name[:]), uint64(len(f)))
	for _, b := range name[nameSize-6:] {
		mask |= 1 << (b % 64)
	}
	return &f[place], mask
}

func (f filter) add(id catalog.ID) {
	word, mask := f.bitsOf(id)
	*word |= mask
}

func (f filter) mayHave(id catalog.ID) bool {
	word, mask := f.bitsOf(id)
	return *word&mask == mask
}
