package catalog

import (
	"iter"
	"math"
	"sync"
)

const (
	// A zstd block is made of pieces, and has at most frameBlock bytes.
	framePiece, frameBlock = 4 << 10, 64 << 10
	// Every third byte is counted, since a power of two would keep meeting one field of a table's records.
	sampleStride = 3
	// tableCost is the bytes that a new block must seem to save. Half of it allows for the noise of the sample.
	tableCost = 400
)

// frameBlocks cuts data where its mix of bytes changes, as between the members of an archive.
func frameBlocks(data []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		var block histogram
		var blockBits float32
		start := 0
		for at := 0; at < len(data); at += framePiece {
			var piece histogram
			for i, end := at, min(at+framePiece, len(data)); i < end; i += sampleStride {
				piece[data[i]]++
			}
			for b, count := range piece {
				block[b] += count
			}
			pieceBits, jointBits := piece.bits(), block.bits()
			if at-start == frameBlock || (jointBits-blockBits-pieceBits)*sampleStride/8 > tableCost {
				if !yield(data[start:at]) {
					return
				}
				start, block, jointBits = at, piece, pieceBits
			}
			blockBits = jointBits
		}
		yield(data[start:])
	}
}

// histogram counts the sampled bytes of at most a block and a piece.
type histogram [256]uint16

// bits is the length of the sample under its own best code.
func (h *histogram) bits() float32 {
	table := timesLog()
	var all int
	var sum float32
	for _, count := range h {
		all, sum = all+int(count), sum+table[count]
	}
	return table[all] - sum
}

// timesLog has n*log2(n) at n.
var timesLog = sync.OnceValue(func() []float32 {
	table := make([]float32, (frameBlock/framePiece+1)*(framePiece/sampleStride+1)+1)
	for n := 1; n < len(table); n++ {
		table[n] = float32(float64(n) * math.Log2(float64(n)))
	}
	return table
})
