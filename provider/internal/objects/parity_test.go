package objects

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
)

// encodedPack is a pack of objects of some sizes, with its parity as it is stored.
type encodedPack struct {
	parity
	blocks, stored []byte
}

func newEncodedPack(t testing.TB, percent uint32, sizes ...int) (p encodedPack) {
	var pieces objectpack.Map
	for i, size := range sizes {
		count := objectpack.Blocks(uint64(size))
		span := make([]byte, count*audit.BlockSize)
		_, _ = rand.NewChaCha8([32]byte{byte(i)}).Read(span[:size])
		pieces, p.blocks = append(pieces, objectpack.Piece{Size: uint64(size), Count: uint32(count)}), append(p.blocks, span...)
	}
	p.parity = boundSource{binding: &binding{Binding: api.Binding{Parity: 100 * percent}}}.parityOf(pieces)
	var err error
	if p.stored, err = p.encode(p.buffer()); err != nil || len(p.stored) != p.storedSize() {
		t.Fatalf("the parity has %d bytes: %v", len(p.stored), err)
	}
	return p
}

// buffer has leftovers behind the blocks, as one from a pool may.
func (p encodedPack) buffer() []byte {
	return append(slices.Clone(p.blocks), bytes.Repeat([]byte{0xee}, p.Parity*audit.BlockSize)...)
}

// mendFrom loses some blocks, and returns those that stay lost. It fails if any other comes back wrong.
func (p encodedPack) mendFrom(t testing.TB, stored []byte, lost ...int) (left []int) {
	buffer := p.buffer()
	for _, block := range lost {
		objectpack.Span(buffer, block, 1)[0] ^= 1
	}
	left = p.mend(buffer, append(p.decode(stored, buffer), lost...))
	for block := range p.Data {
		if !slices.Contains(left, block) && !bytes.Equal(objectpack.Span(buffer, block, 1), objectpack.Span(p.blocks, block, 1)) {
			t.Fatalf("block %d is wrong after %v were lost", block, lost)
		}
	}
	return left
}

func TestParityMendsAsManyBlocksAsItHasIntact(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for width, sizes := range map[int][]int{0: {0, 0}, 100: {1, 0, 100, 7, 99, 64}, audit.BlockSize: {1, 3*audit.BlockSize + 1, audit.BlockSize}} {
		p := newEncodedPack(t, 50, sizes...)
		if p.width != width || !p.isWhole(p.stored) {
			t.Errorf("the parity of %v is %d bytes wide", sizes, p.width)
		}
		for range 20 {
			stored, spoilt := slices.Clone(p.stored), random.Perm(p.Parity)[:random.IntN(p.Parity+1)]
			for _, block := range spoilt {
				stored[block*(width+checksumSize)+random.IntN(width+checksumSize)] ^= 1
			}
			lost := random.Perm(p.Data)[:1+random.IntN(p.Parity+1)]
			left := p.mendFrom(t, stored, lost...)
			if (len(left) == 0) != (len(lost)+len(spoilt) <= p.Parity) || p.isWhole(stored) != (len(spoilt) == 0) {
				t.Fatalf("%v: with %v lost and the parity %v spoilt, %v are left", sizes, lost, spoilt, left)
			}
		}
	}
	if left := newEncodedPack(t, 0, 1, 1).mendFrom(t, nil, 1); !slices.Equal(left, []int{1}) {
		t.Errorf("with no parity, %v are left", left)
	}
}

// FuzzStoredParity wants a block to come back right whenever the parity that passes its checksums is the pack's own.
func FuzzStoredParity(f *testing.F) {
	p := newEncodedPack(f, 50, 9, 0, 20, 1)
	for _, stored := range [][]byte{p.stored, p.stored[:len(p.stored)-1], p.stored[1:], append(slices.Clone(p.stored), 0), nil} {
		f.Add(stored, uint8(2))
	}
	f.Fuzz(func(t *testing.T, stored []byte, lost uint8) {
		damaged := p.decode(stored, p.buffer())
		if p.isWhole(stored) != (len(damaged) == 0) {
			t.Fatalf("the parity is whole, but for the blocks %v", damaged)
		}
		for i := range p.Parity {
			own, _ := p.block(p.stored, i)
			if block, intact := p.block(stored, i); intact && !bytes.Equal(block, own) {
				return // Only the anchored hash tells a forgery.
			}
		}
		if left := p.mendFrom(t, stored, int(lost)%p.Data); (len(left) == 0) != (len(damaged) < p.Parity) {
			t.Fatalf("with %v damaged, %v are left", damaged, left)
		}
	})
}
