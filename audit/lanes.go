package audit

import (
	"math/big"
	"math/bits"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// This file is sectors.go for processors with AVX-512 IFMA, which multiply eight sectors at a time
// straight from a block's bytes. Numbers are cut into 52-bit digits, one sector to a lane,
// and products are summed without carrying or reducing.
const (
	laneCount = 8
	laneBytes = laneCount * sectorSize
	digits    = 5
	digitBits = 52

	// laneTerms products, at nine 52-bit terms to a digit, still fit 64 bits.
	laneTerms = 1 << (64 - digitBits) / (2*digits - 1)
	// laneStreams is how many blocks are read side by side, which the prefetcher must follow.
	laneStreams = 8
)

type (
	laneFactors [digits][laneCount]uint64
	laneSums    [2 * digits][laneCount]uint64
	laneBlock   [sectors / laneCount]laneSums
)

var fourDigits = *new(fr.Element).SetBigInt(new(big.Int).Lsh(big.NewInt(1), 4*digitBits))

// set stores a factor's raw limbs, so the sums come out in Montgomery form too.
func (f *laneFactors) set(lane int, factor *fr.Element) {
	for d := range f {
		f[d][lane] = (*limbs)(factor).bitsAt(d*digitBits, digitBits)
	}
}

// addTo reduces one lane, and adds it to sum.
func (s *laneSums) addTo(sum *fr.Element, lane int) {
	value := joinDigits(s[8][lane], s[9][lane], 0, 0)
	middle := joinDigits(s[4][lane], s[5][lane], s[6][lane], s[7][lane])
	low := joinDigits(s[0][lane], s[1][lane], s[2][lane], s[3][lane])
	value.Mul(&value, &fourDigits).Add(&value, &middle).Mul(&value, &fourDigits).Add(&value, &low)
	sum.Add(sum, &value)
}

// joinDigits gives raw limbs below 2^221, and so below the modulus.
func joinDigits(a, b, c, d uint64) (e fr.Element) {
	var carry uint64
	e[0], carry = bits.Add64(a, b<<52, 0)
	e[1], carry = bits.Add64(b>>12, c<<40, carry)
	e[2], carry = bits.Add64(c>>24, d<<28, carry)
	e[3] = d>>36 + carry
	return e
}

func laneEvaluator(a fr.Element) evaluator {
	factors := make([]laneFactors, sectors/laneCount)
	for j, power := range powers(a) {
		factors[j/laneCount].set(j%laneCount, &power)
	}
	return func(blocks []byte) fr.Vector {
		values := make(fr.Vector, len(blocks)/BlockSize)
		for i := range values {
			var sums laneSums
			multiplyLanes(&sums, blocks[i*BlockSize:], laneBytes, factors)
			for lane := range laneCount {
				sums.addTo(&values[i], lane)
			}
		}
		return values
	}
}

func (*laneBlock) capacity() int { return laneTerms }

func (b *laneBlock) add(blocks []byte, weights fr.Vector) {
	factors := make([]laneFactors, len(weights))
	for i := range factors {
		for lane := range laneCount {
			factors[i].set(lane, &weights[i])
		}
	}
	for i := 0; i < len(factors); i += laneStreams {
		for at := range b {
			multiplyLanes(&b[at], blocks[i*BlockSize+at*laneBytes:], BlockSize, factors[i:min(i+laneStreams, len(factors))])
		}
	}
}

func (b *laneBlock) drain(sum fr.Vector) {
	for j := range sum {
		b[j/laneCount].addTo(&sum[j], j%laneCount)
	}
	clear(b[:])
}
