package catalog

import (
	"bytes"
	"slices"
	"testing"
)

func cutAll(c *Chunker, data []byte) (sizes []int) {
	chunks, _ := c.Split(data, true)
	for _, chunk := range chunks {
		sizes = append(sizes, len(chunk))
	}
	return sizes
}

// plainCut is cut without its short cuts.
func plainCut(c *Chunker, data []byte) int {
	var rolling uint64
	for i, b := range data {
		rolling = rolling<<1 + c.gear[b]
		if i >= minChunk && rolling < cutBelow || i+1 == MaxChunk {
			return i + 1
		}
	}
	return 0
}

func TestChunkerEqualsItsReference(t *testing.T) {
	c, data := testKeys.Chunker(), append(randomBytes(1, 8<<20), make([]byte, 1<<20)...)
	for at := 0; at < len(data); at += 50021 {
		piece := data[at:min(len(data), at+at%(2*MaxChunk))]
		if got, want := c.cut(piece), plainCut(c, piece); got != want {
			t.Fatalf("at %d: cut after %d, want %d", at, got, want)
		}
	}
}

func TestACutIsFoundAtEveryPlaceInAStretch(t *testing.T) {
	c, data := testKeys.Chunker(), randomBytes(1, 4<<20)
	cut := plainCut(c, data)
	for ; cut == MaxChunk; cut = plainCut(c, data) {
		data = data[cut:]
	}
	ending := data[cut-window : cut]
	for at := minChunk - 1; at < minChunk+4*stretch+2; at++ {
		piece := make([]byte, minChunk+5*stretch)
		copy(piece[at-window:], ending)
		if got, want := c.cut(piece), plainCut(c, piece); got != want || at > minChunk && want == 0 {
			t.Fatalf("with a cut due after %d: cut after %d, want %d", at, got, want)
		}
	}
}

func TestCutsFollowContentAndKey(t *testing.T) {
	data := randomBytes(2, 16<<20)
	before := cutAll(testKeys.Chunker(), data)
	after := cutAll(testKeys.Chunker(), slices.Concat(data[:5<<20], []byte("inserted"), data[5<<20:]))
	if moved := len(slices.DeleteFunc(after, func(size int) bool { return slices.Contains(before, size) })); moved < 1 || moved > 2 {
		t.Errorf("an insertion changed %d of %d chunks", moved, len(before))
	}
	if slices.Equal(before[:5], cutAll(NewKeys([32]byte{2}).Chunker(), data)[:5]) {
		t.Error("another key gives the same sizes")
	}
}

func TestSeal(t *testing.T) {
	text := bytes.Repeat([]byte("compresses well "), 9000)
	for _, plain := range [][]byte{{1}, text, randomBytes(3, 100_000), append(randomBytes(3, 50_000), text...)} {
		ref := chunkRef(plain)
		sealed := Seal([]byte("kept"), ref.Key, plain)[len("kept"):]
		if limit := len(bytes.TrimSuffix(plain, text)) + 1000; len(sealed) > limit {
			t.Errorf("%d bytes sealed to %d", len(plain), len(sealed))
		}
		if opened, err := OpenChunk(nil, ref, sealed); err != nil || !bytes.Equal(opened, plain) {
			t.Fatalf("%d bytes don't come back: %v", len(plain), err)
		}
		for _, at := range []int{nonceSize - 1, len(sealed) - 1} {
			flipped := slices.Clone(sealed)
			flipped[at] ^= 1
			if _, err := OpenChunk(nil, ref, flipped); err == nil {
				t.Errorf("a flipped bit at %d went unseen", at)
			}
		}
		// Whoever was given the file knows the chunk's key, and could seal other bytes with it.
		if _, err := OpenChunk(nil, ref, Seal(nil, ref.Key, make([]byte, len(plain)))); err == nil {
			t.Error("other content under the right key was accepted")
		}
	}
}

func TestEveryLengthOfFrameComesBack(t *testing.T) {
	var text []byte
	for _, b := range randomBytes(4, MaxChunk) {
		text = append(text, 'a'+b%4)
	}
	for _, size := range []int{minChunk, minChunk + 1, 2*evenBlock - 1, 2 * evenBlock, 2*evenBlock + 1, 2 * frameBlock, 2*frameBlock + 1, MaxChunk - 1, MaxChunk} {
		for _, effort := range []Effort{Quick, Thorough} {
			ref := chunkRef(text[:size])
			sealed := effort.Seal(nil, ref.Key, text[:size])
			if opened, err := OpenChunk(nil, ref, sealed); err != nil || !bytes.Equal(opened, text[:size]) || len(sealed) > size/2 {
				t.Errorf("%d bytes sealed to %d, and opened to %d: %v", size, len(sealed), len(opened), err)
			}
		}
	}
}

func TestBlocksEndWhereTheContentChanges(t *testing.T) {
	text := bytes.Repeat([]byte("the same few letters, "), 10_000)
	data := slices.Concat(text[:5*framePiece], randomBytes(6, 3*framePiece), make([]byte, frameBlock+framePiece), text[:framePiece-1])
	var lengths []int
	for block := range frameBlocks(data) {
		lengths = append(lengths, len(block))
	}
	if want := []int{5 * framePiece, 3 * framePiece, frameBlock, framePiece, framePiece - 1}; !slices.Equal(lengths, want) {
		t.Errorf("the blocks have %v bytes, not %v", lengths, want)
	}
	ref := chunkRef(data)
	if opened, err := OpenChunk(nil, ref, Thorough.Seal(nil, ref.Key, data)); err != nil || !bytes.Equal(opened, data) {
		t.Errorf("they do not come back: %v", err)
	}
}

func TestHashChunksEqualsHashChunk(t *testing.T) {
	chunks, _ := testKeys.Chunker().Split(randomBytes(5, 4<<20), true)
	for i, hash := range HashChunks(chunks) {
		if hash != HashChunk(chunks[i]) {
			t.Errorf("chunk %d has another hash", i)
		}
	}
}

func BenchmarkChunker(b *testing.B) {
	c, data := testKeys.Chunker(), randomBytes(1, 32<<20)
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		cutAll(c, data)
	}
}
