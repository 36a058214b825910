package catalog

import (
	"cmp"
	"encoding/binary"
)

const (
	minChunk = 64 << 10
	// MaxChunk is the size of the largest chunk. The mean is about 128 KiB.
	MaxChunk = 384 << 10
	// A cut follows each byte at which the top 16 bits of the rolling hash are zero.
	cutBelow = 1 << 48
	// The rolling hash forgets a byte after this many more.
	window = 64
	// stretch is how many bytes one rolling hash searches at a time. It must be even.
	stretch = 2 << 10
)

// Chunker finds content-defined cuts with a gear hash. Its table is secret,
// so chunk sizes don't fingerprint known files.
type Chunker struct {
	gear     [256]uint64
	zerosCut int
}

// Chunker returns the vault's chunker.
func (k *Keys) Chunker() *Chunker {
	var c Chunker
	for i := range c.gear {
		sum := k.derive(useGear, uint32(i), nil)
		c.gear[i] = binary.BigEndian.Uint64(sum[:])
	}
	c.zerosCut = cmp.Or(c.cut(zeros[:minChunk+1]), MaxChunk) // Over zeros, the rolling hash stands still.
	return &c
}

// Split cuts data into chunks. Unless the file has ended, the rest waits for the bytes that follow.
func (c *Chunker) Split(data []byte, ended bool) (chunks [][]byte, rest []byte) {
	for size := c.cut(data); size > 0; size = c.cut(data) {
		chunks, data = append(chunks, data[:size]), data[size:]
	}
	if ended && len(data) > 0 {
		return append(chunks, data), nil
	}
	return chunks, data
}

// cut returns the length of the chunk that data starts with,
// or 0 if that depends on bytes after data.
func (c *Chunker) cut(data []byte) int {
	if len(data) <= minChunk {
		return 0
	}
	data = data[:min(len(data), MaxChunk)]
	from := minChunk
	for len(data)-from >= 2*stretch && !c.hasCut((*[window + 2*stretch]byte)(data[from-window:])) {
		from += 2 * stretch
	}
	var rolling uint64
	for _, b := range data[from-window : from] {
		rolling = rolling<<1 + c.gear[b]
	}
	for i, b := range data[from:] {
		if rolling = rolling<<1 + c.gear[b]; rolling < cutBelow {
			return from + i + 1
		}
	}
	if len(data) == MaxChunk {
		return MaxChunk
	}
	return 0
}

// hasCut looks at the two stretches after the first window side by side, since each hash must wait for the one before it.
func (c *Chunker) hasCut(data *[window + 2*stretch]byte) bool {
	gear := &c.gear
	var first, second uint64
	for i := range window {
		first, second = first<<1+gear[data[i]], second<<1+gear[data[stretch+i]]
	}
	for i := window; i < window+stretch-1; i += 2 {
		a, b := first<<1+gear[data[i]], second<<1+gear[data[stretch+i]]
		first, second = a<<1+gear[data[i+1]], b<<1+gear[data[stretch+i+1]]
		if a < cutBelow || b < cutBelow || first < cutBelow || second < cutBelow {
			return true
		}
	}
	return false
}
