package audit

import (
	"math/bits"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
	"golang.org/x/sys/cpu"
)

// This file evaluates blocks with AVX2, which multiplies a sector's eight 32-bit parts by one
// digit of a power in two steps. The registers hold the sums of half a power's digits.
const (
	narrowBits   = 26
	narrowDigits = 5
	// narrowTerms products of a part and a digit still fit 64 bits.
	narrowTerms = 1 << (64 - 32 - narrowBits)
)

type (
	narrowFactors [narrowTerms][narrowDigits]uint32
	// narrowSum is the sum over lanes l of (low[l] + middle[l]*2^32 + high[l]*2^64) * 2^(64l).
	narrowSum struct{ low, middle, high [4]uint64 }
)

var hasNarrow = cpu.X86.HasAVX2

// sectorParts spreads a sector's even parts, and then its odd ones, over 64-bit lanes. The upper
// half of the sector is loaded one byte early, so that no load passes its end.
var sectorParts = func() (table [2][32]byte) {
	for odd := range table {
		for i := range table[odd] {
			const zero = 0x80
			table[odd][i] = zero
			if from := i%16 + 4*odd + i/16; i%8 < 4 && from < 16 {
				table[odd][i] = byte(from)
			}
		}
	}
	return table
}()

func narrowEvaluator(a fr.Element) evaluator {
	factors := new([sectors / narrowTerms][2]narrowFactors)
	for j, power := range limbsOf(powers(a)) {
		for d := range 2 * narrowDigits {
			factors[j/narrowTerms][d/narrowDigits][j%narrowTerms][d%narrowDigits] = uint32(power.bitsAt(d*narrowBits, narrowBits))
		}
	}
	return func(blocks []byte) fr.Vector {
		values := make(fr.Vector, len(blocks)/BlockSize)
		for i := range values {
			var sums [2][narrowDigits]narrowSum
			for at := range factors {
				data := (*[narrowTerms * sectorSize]byte)(blocks[i*BlockSize+at*narrowTerms*sectorSize:])
				multiplyNarrowAVX2(&sums[0], data, &factors[at][0], &sectorParts)
				multiplyNarrowAVX2(&sums[1], data, &factors[at][1], &sectorParts)
			}
			var wide wideSum
			for d := 2*narrowDigits - 1; d >= 0; d-- {
				wide.shiftIn(&sums[d/narrowDigits][d%narrowDigits])
			}
			wide.addTo(&values[i])
		}
		return values
	}
}

// shiftIn moves w up by one digit, and adds s.
func (w *wideSum) shiftIn(s *narrowSum) {
	var term wideSum
	for l := range s.low {
		var carry uint64
		term[l], carry = bits.Add64(term[l]+s.low[l], s.middle[l]<<32, 0)
		term[l+1] = s.middle[l]>>32 + s.high[l] + carry
	}
	var below, carry uint64
	for l, limb := range w {
		w[l], carry = bits.Add64(limb<<narrowBits|below>>(64-narrowBits), term[l], carry)
		below = limb
	}
}

//go:noescape
func multiplyNarrowAVX2(sums *[narrowDigits]narrowSum, data *[narrowTerms * sectorSize]byte, factors *narrowFactors, parts *[2][32]byte)
