package audit

import (
	"math/bits"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
)

const adderCapacity = 640

// adder adds affine points in batches that share one field inversion, at six
// multiplications an addition where Jacobian coordinates take eleven.
// Between two flushes, a point that is added to must appear in no other addition.
type adder struct {
	queued int
	queue  [adderCapacity]addition
}

type addition struct {
	sum *bls.G1Affine
	// The other point's x, the slope's two halves, and the product of the runs up to here.
	x, rise, run, product fp.Element
}

// add arranges for sum += p by the next flush.
func (a *adder) add(sum, p *bls.G1Affine) {
	switch {
	case p.IsInfinity():
	case sum.IsInfinity():
		*sum = *p
	case sum.X.Equal(&p.X):
		sum.Add(sum, p)
	default:
		next := &a.queue[a.queued]
		next.sum, next.x = sum, p.X
		subtract(&next.rise, &p.Y, &sum.Y)
		subtract(&next.run, &p.X, &sum.X)
		if a.queued == 0 {
			next.product = next.run
		} else {
			next.product.Mul(&a.queue[a.queued-1].product, &next.run)
		}
		if a.queued++; a.queued == adderCapacity {
			a.flush()
		}
	}
}

func (a *adder) flush() {
	if a.queued == 0 {
		return
	}
	var inverse, slope, x, y fp.Element
	inverse.Inverse(&a.queue[a.queued-1].product)
	for i := a.queued - 1; i >= 0; i-- {
		this := &a.queue[i]
		slope.Mul(&inverse, &this.rise)
		if i > 0 {
			slope.Mul(&slope, &a.queue[i-1].product)
			inverse.Mul(&inverse, &this.run)
		}
		subtract(&x, x.Square(&slope), &this.sum.X)
		subtract(&x, &x, &this.x)
		subtract(&y, &this.sum.X, &x)
		subtract(&this.sum.Y, y.Mul(&y, &slope), &this.sum.Y)
		this.sum.X = x
	}
	a.queued = 0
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
