package audit

import (
	"math/big"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
)

// This file is the curve's field for AVX2, four elements at a time. A number has 14 digits of 28 bits, each in a
// 64-bit lane, so products are summed without carrying. The 11 bits beyond the modulus let sums go unreduced.
const (
	quadLanes  = 4
	quadDigits = 14
	quadBits   = 28
)

// quad is four numbers. It is carried if each digit is below 2^quadBits.
type quad [quadDigits][quadLanes]uint64

// Each field of quadConstants has the same number in all lanes.
//
//nolint:unused // The assembly reads it.
var quadConstants = func() (c quadTable) {
	p, digit := fp.Modulus(), big.NewInt(1<<quadBits)
	c.modulus = spread(p)
	c.negatedModulus = spread(new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), quadDigits*quadBits), p))
	c.twiceModulus = spread(new(big.Int).Lsh(p, 1))
	for d := range quadDigits - 1 {
		for lane := range quadLanes {
			c.twiceModulus[d][lane] += 1 << quadBits
			c.twiceModulus[d+1][lane]--
		}
	}
	for lane := range quadLanes {
		c.mask[lane] = 1<<quadBits - 1
		c.negatedInverse[lane] = 1<<quadBits - new(big.Int).ModInverse(p, digit).Uint64()
		c.reciprocal[lane] = 1 << 32 / (c.modulus[quadDigits-1][lane] + 1)
	}
	return c
}()

//nolint:unused // The assembly reads it.
type quadTable struct {
	// Each digit of twiceModulus has borrowed from the next, so that a carried one can be taken from it.
	modulus, negatedModulus, twiceModulus quad
	// negatedInverse is Montgomery's factor. The top digit times reciprocal, over 2^32, is at most the moduli in a number.
	mask, negatedInverse, reciprocal [quadLanes]uint64
}

func spread(n *big.Int) (q quad) {
	for d := range q {
		digit := new(big.Int).Rsh(n, uint(d*quadBits))
		for lane := range quadLanes {
			q[d][lane] = digit.Mod(digit, big.NewInt(1<<quadBits)).Uint64()
		}
	}
	return q
}

// store reduces q, which must be below six times the modulus, and writes its lanes. It leaves q carried and below twice the modulus.
func (q *quad) store(to *[quadLanes]*fp.Element) {
	quadReduce(q)
	quadScatter(to, q)
	modulus := &modulusIfBorrowed[1]
	for _, e := range to {
		// The quotient was estimated, and is one too low about once in 10,000.
		if e[fp.Limbs-1] >= modulus[fp.Limbs-1] {
			subtract(e, e, modulus)
		}
	}
}

// quadGather takes the elements' raw limbs, and is carried.
//
//go:noescape
func quadGather(z *quad, from *[quadLanes]*fp.Element)

// quadScatter undoes quadGather.
//
//go:noescape
func quadScatter(to *[quadLanes]*fp.Element, x *quad)

// quadMultiply gives x*y/2^392, carried. Digits must be below 2^30. If x*y is below
// a hundred times the modulus squared, the result is below 1.05 times the modulus.
//
//go:noescape
func quadMultiply(z, x, y *quad)

// quadSubtract gives x - y and twice the modulus, with digits up to 2^29 above x's. y must be carried, and below 1.9 times the modulus.
//
//go:noescape
func quadSubtract(z, x, y *quad)

// quadTimes16 carries its result.
//
//go:noescape
func quadTimes16(z *quad)

//go:noescape
func quadReduce(z *quad)
