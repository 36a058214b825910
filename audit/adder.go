package audit

import (
	"math/bits"
	"slices"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
)

const adderCapacity = 640

// fewAdditions is the most that are quicker without AVX2.
const fewAdditions = 3

// adder adds affine points in batches that share one field inversion, at six
// multiplications an addition where Jacobian coordinates take eleven.
// Between two flushes, a sum must appear in no other addition, and the caller must change no point.
type adder struct {
	queued int
	queue  [adderCapacity]addition
}

// addition is of two points that differ in x, and of which neither is zero.
type addition struct{ sum, p, q *bls.G1Affine }

// add arranges for sum += p by the next flush.
func (a *adder) add(sum, p *bls.G1Affine) { a.setSum(sum, sum, p) }

// setSum arranges for sum = p + q by the next flush.
func (a *adder) setSum(sum, p, q *bls.G1Affine) {
	switch {
	case q.IsInfinity():
		*sum = *p
	case p.IsInfinity():
		*sum = *q
	case p.X.Equal(&q.X):
		sum.Add(p, q)
	default:
		a.queue[a.queued] = addition{sum, p, q}
		if a.queued++; a.queued == adderCapacity {
			a.flush()
		}
	}
}

func (a *adder) flush() {
	switch batch := a.queue[:a.queued]; {
	case hasNarrow && len(batch) > fewAdditions:
		addByQuads(batch)
	case len(batch) > 0:
		addOneByOne(batch)
	}
	a.queued = 0
}

func addOneByOne(batch []addition) {
	// A run is a slope's divisor, and its product is of all the runs up to it.
	var room [adderCapacity]struct{ run, product fp.Element }
	runs := room[:len(batch)]
	for i, this := range batch {
		if subtract(&runs[i].run, &this.q.X, &this.p.X); i == 0 {
			runs[i].product = runs[i].run
		} else {
			runs[i].product.Mul(&runs[i-1].product, &runs[i].run)
		}
	}
	var inverse, slope, x, y fp.Element
	inverse.Inverse(&runs[len(runs)-1].product)
	for i, this := range slices.Backward(batch) {
		subtract(&y, &this.q.Y, &this.p.Y)
		slope.Mul(&inverse, &y)
		if i > 0 {
			slope.Mul(&slope, &runs[i-1].product)
			inverse.Mul(&inverse, &runs[i].run)
		}
		subtract(&x, x.Square(&slope), &this.p.X)
		subtract(&x, &x, &this.q.X)
		subtract(&y, &this.p.X, &x)
		subtract(&this.sum.Y, y.Mul(&y, &slope), &this.p.Y)
		this.sum.X = x
	}
}

// modulusIfBorrowed is zero, and the modulus: one more than the raw limbs that stand for minus one.
var modulusIfBorrowed = func() (pair [2]fp.Element) {
	pair[1].Neg(&fp.Element{1})
	pair[1][0]++
	return pair
}()

// subtract is z.Sub(x, y) without its branch, which goes either way at random.
func subtract(z, x, y *fp.Element) {
	d0, borrow := bits.Sub64(x[0], y[0], 0)
	d1, borrow := bits.Sub64(x[1], y[1], borrow)
	d2, borrow := bits.Sub64(x[2], y[2], borrow)
	d3, borrow := bits.Sub64(x[3], y[3], borrow)
	d4, borrow := bits.Sub64(x[4], y[4], borrow)
	d5, borrow := bits.Sub64(x[5], y[5], borrow)
	back := &modulusIfBorrowed[borrow&1]
	d0, carry := bits.Add64(d0, back[0], 0)
	d1, carry = bits.Add64(d1, back[1], carry)
	d2, carry = bits.Add64(d2, back[2], carry)
	d3, carry = bits.Add64(d3, back[3], carry)
	d4, carry = bits.Add64(d4, back[4], carry)
	d5, _ = bits.Add64(d5, back[5], carry)
	z[0], z[1], z[2], z[3], z[4], z[5] = d0, d1, d2, d3, d4, d5
}

// sumGroups leaves the sum of each group points[bounds[g]:bounds[g+1]] in its first point.
func (a *adder) sumGroups(points []bls.G1Affine, bounds []int) {
	for stride, busy := 1, true; busy; stride *= 2 {
		busy = false
		for g := range len(bounds) - 1 {
			for i := bounds[g]; i+stride < bounds[g+1]; i += 2 * stride {
				a.add(&points[i], &points[i+stride])
				busy = true
			}
		}
		a.flush()
	}
}
