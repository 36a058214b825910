package audit

import (
	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
)

const adderCapacity = 512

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
		next.rise.Sub(&p.Y, &sum.Y)
		next.run.Sub(&p.X, &sum.X)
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
		x.Square(&slope).Sub(&x, &this.sum.X).Sub(&x, &this.x)
		y.Sub(&this.sum.X, &x).Mul(&y, &slope)
		this.sum.Y.Sub(&y, &this.sum.Y)
		this.sum.X = x
	}
	a.queued = 0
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
