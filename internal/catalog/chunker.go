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
	var rolling uint64
	for _, b := range data[minChunk-window : minChunk] {
		rolling = rolling<<1 + c.gear[b]
	}
	rest := data[minChunk:]
	// Four bytes a turn keep the loop's own cost off the chain of additions.
	for len(rest) >= 4 {
		first := rolling<<1 + c.gear[rest[0]]
		second := first<<1 + c.gear[rest[1]]
		third := second<<1 + c.gear[rest[2]]
		fourth := third<<1 + c.gear[rest[3]]
		if first < cutBelow || second < cutBelow || third < cutBelow || fourth < cutBelow {
			break
		}
		rolling, rest = fourth, rest[4:]
	}
	for i, b := range rest {
		if rolling = rolling<<1 + c.gear[b]; rolling < cutBelow {
			return len(data) - len(rest) + i + 1
		}
	}
	if len(data) == MaxChunk {
		return MaxChunk
	}
	return 0
}
