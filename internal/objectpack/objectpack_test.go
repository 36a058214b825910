package objectpack

import (
	"bytes"
	"crypto/aes"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

const block = audit.BlockSize

var testKey = Key{1, 2, 3}

func keystreamOf(pieces Map) []byte {
	blocks := make([]byte, pieces.Blocks()*block)
	NewMask(testKey).Apply(pieces, blocks)
	return blocks
}

// reference computes one block's keystream from the definition.
func reference(nonce Nonce, first uint64) (stream []byte) {
	cipher, _ := aes.NewCipher(testKey[:])
	counter := new(big.Int).SetUint64(first)
	counter.Mul(counter, big.NewInt(block/aes.BlockSize)).Add(counter, new(big.Int).SetBytes(nonce[:]))
	for range block / aes.BlockSize {
		word := counter.FillBytes(make([]byte, 1+aes.BlockSize))[1:]
		cipher.Encrypt(word, word)
		stream, counter = append(stream, word...), counter.Add(counter, big.NewInt(1))
	}
	return stream
}

func TestTheCounterCarriesAndWraps(t *testing.T) {
	ones := bytes.Repeat([]byte{0xff}, 8)
	for _, nonce := range []Nonce{{}, Nonce(append(make([]byte, 8), ones...)), Nonce(slices.Concat(ones, ones)), {7: 0xff, 8: 0xff, 9: 0xff, 10: 0xff, 11: 0xff, 12: 0xff, 13: 0xff, 14: 0xf0}} {
		for _, first := range []uint64{0, 1, 1 << 32, math.MaxInt64/block - 1} {
			if !bytes.Equal(keystreamOf(Map{{Nonce: nonce, First: first, Count: 2}}), append(reference(nonce, first), reference(nonce, first+1)...)) {
				t.Errorf("nonce %x from block %d on has another keystream", nonce, first)
			}
		}
	}
}

func TestAnyCutIsMaskedAsTheWholeIs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 30 {
		var pieces Map
		for i := range 1 + random.IntN(4) {
			first, count := random.Uint64N(3), 1+random.Uint32N(3)
			size := (first+uint64(count))*block - random.Uint64N(block)
			pieces = append(pieces, Piece{Name: "n", Size: size, Nonce: Nonce{byte(i), 15: byte(random.Uint32())}, First: first, Count: count})
		}
		whole := keystreamOf(pieces)
		for range 8 {
			first, count := random.IntN(pieces.Blocks()), 1+random.IntN(pieces.Blocks())
			cut := pieces.Cut(first, count)
			if err := cut.Check(); err != nil || !bytes.Equal(keystreamOf(cut), Span(whole, first, min(count, pieces.Blocks()-first))) {
				t.Fatalf("%d blocks from %d on of %v are cut as %v: %v", count, first, pieces, cut, err)
			}
		}
		if NewMask(testKey).Apply(pieces, whole); !bytes.Equal(whole, make([]byte, len(whole))) {
			t.Fatal("masking twice does not unmask")
		}
	}
}

func TestAnEmptyObjectHasABlock(t *testing.T) {
	for size, want := range map[uint64]uint64{0: 1, 1: 1, block - 1: 1, block: 1, block + 1: 2, math.MaxUint64: math.MaxUint64/block + 1} {
		last := Piece{Size: size, First: want - 1, Count: 1}
		if Blocks(size) != want || !last.IsLast() || last.Offset()+uint64(last.Length()) != size {
			t.Errorf("%d bytes have %d blocks, the last with %d bytes", size, Blocks(size), last.Length())
		}
	}
}

func TestIDsSortBySerial(t *testing.T) {
	var before storage.PackID
	for _, serial := range []uint64{0, 1, 255, 256, 1 << 32, math.MaxUint64} {
		id := ID(serial)
		if !Is(id) || Is(before) != (serial > 0) || Serial(id) != serial || bytes.Compare(before[:], id[:]) >= 0 {
			t.Errorf("serial %d has the id %x", serial, id)
		}
		before = id
	}
}

var (
	fullPiece   = Piece{Name: "d/n", Size: storage.MaxPackBlocks * block, Count: storage.MaxPackBlocks}
	refusedMaps = map[string]Map{
		"no piece":            {},
		"no block":            {{Name: "n", Size: 1}, {Name: "o", Count: 1}},
		"too many blocks":     {fullPiece, {Name: "n", Count: 1}},
		"a name that climbs":  {{Name: "../n", Count: 1}},
		"a start beyond it":   {{Name: "n", Size: block, First: 1, Count: 1}},
		"an end beyond it":    {{Name: "n", Size: block, Count: 2}},
		"an end that wraps":   {{Name: "n", Size: block, First: math.MaxUint64, Count: 2}},
		"a size beyond int64": {{Name: "n", Size: math.MaxInt64 + 1, Count: 1}},
	}
)

func TestAMapThatNoPackCanHaveIsRefused(t *testing.T) {
	for what, pieces := range refusedMaps {
		if pieces.Check() == nil {
			t.Errorf("a map with %s passes", what)
		}
	}
	if err := (Map{fullPiece}).Check(); err != nil {
		t.Error(err)
	}
}

// FuzzMap wants every map that passes its check to stay within a pack's buffer and within its objects.
func FuzzMap(f *testing.F) {
	seeds := []Map{{fullPiece}, {{Name: "n", Count: 1}, {Name: "o", Size: math.MaxInt64, First: math.MaxInt64 / block, Count: 1}}}
	for _, pieces := range refusedMaps {
		seeds = append(seeds, pieces)
	}
	for _, pieces := range seeds {
		encoded, _ := rlp.EncodeToBytes(pieces)
		f.Add(encoded)
	}
	f.Fuzz(func(t *testing.T, encoded []byte) {
		var pieces Map
		if rlp.DecodeBytes(encoded, &pieces) != nil || pieces.Check() != nil {
			return
		}
		if pieces.Blocks()*block > MaxBytes {
			t.Fatalf("the map has %d blocks", pieces.Blocks())
		}
		for start, piece := range pieces.Starts() {
			length := 0
			for i := range int(piece.Count) {
				length += pieces.Cut(start+i, 1)[0].Length()
			}
			if length != piece.Length() || length < 0 || length > int(piece.Count)*block || piece.Offset()+uint64(length) > piece.Size {
				t.Fatalf("the blocks of %+v have %d bytes", piece, length)
			}
		}
	})
}
