package audit

import (
	"math/big"
	"math/bits"
	"sync"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
)

// curveSeed is the absolute value of BLS12-381's parameter. Its square is about the root of the group's order.
const curveSeed = 0xd201000000010000

// seedSquaredX is the cube root of one with curveSeed^2 * (x, y) = (seedSquaredX*x, -y) throughout the subgroup.
var seedSquaredX = sync.OnceValue(func() (root fp.Element) {
	var image bls.G1Affine
	seed := new(big.Int).SetUint64(curveSeed)
	image.ScalarMultiplicationBase(seed.Mul(seed, seed))
	return *root.Div(&image.X, &generatorG.X)
})

// splitGLV uses the curve's endomorphism, as Gallant, Lambert and Vanstone do, to give the same combination
// of subgroup points with up to twice the points and scalars of half the length. That needs half the buckets.
func splitGLV(points []bls.G1Affine, scalars []limbs) ([]bls.G1Affine, []limbs) {
	root := seedSquaredX()
	more, halves := make([]bls.G1Affine, 0, 2*len(points)), make([]limbs, 0, 2*len(points))
	for i, upper := range scalars {
		if upper[2]|upper[3] == 0 {
			more, halves = append(more, points[i]), append(halves, upper)
			continue
		}
		first := upper.divide(curveSeed)
		high, low := bits.Mul64(upper.divide(curveSeed), curveSeed)
		low, carry := bits.Add64(low, first, 0)
		var image bls.G1Affine
		image.X.Mul(&points[i].X, &root)
		image.Y.Neg(&points[i].Y)
		more, halves = append(more, points[i], image), append(halves, limbs{low, high + carry}, upper)
	}
	return more, halves
}

// divide leaves the quotient in l.
func (l *limbs) divide(by uint64) (remainder uint64) {
	for i := len(l) - 1; i >= 0; i-- {
		l[i], remainder = bits.Div64(remainder, l[i], by)
	}
	return remainder
}
