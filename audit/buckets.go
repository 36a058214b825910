package audit

import (
	"runtime"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// bucketPoints is about how many points a goroutine sorts at a time. It takes several windows
// together, so that the few additions of their last steps can share an inversion.
const bucketPoints = 8192

// bitSums gives, for each bit j, the sum of the points whose scalar has that bit set. It is Pippenger's bucket method.
func bitSums(points []bls.G1Affine, scalars []limbs) []bls.G1Affine {
	var union fr.Element
	for i := range scalars {
		for l, limb := range scalars[i] {
			union[l] |= limb
		}
	}
	width := windowWidth(len(points), union.BitLen())
	windows := divideUp(union.BitLen(), width)
	together := max(1, min(bucketPoints/len(points), divideUp(windows, runtime.GOMAXPROCS(0))))
	sums := make([]bls.G1Affine, windows*width)
	parallelWorkers(divideUp(windows, together), func(share func(func(int) bool)) {
		b := bucketSet{width: width, sorted: make([]bls.G1Affine, together*len(points)), buckets: make([]bls.G1Affine, together<<width)}
		for job := range share {
			from, to := job*together*width, min((job+1)*together*width, len(sums))
			buckets := b.buckets[:(to-from)/width<<width]
			b.fill(buckets, points, scalars, from)
			b.fold(buckets, sums[from:to])
		}
	})
	return sums[:union.BitLen()]
}

func divideUp(n, by int) int { return (n + by - 1) / by }

// windowWidth minimises the additions: one for each point and each bucket, in each window.
func windowWidth(points, bits int) int {
	cost := func(width int) int { return divideUp(bits, width) * (points + 1<<width) }
	best := 1
	for width := 2; width <= 14; width++ {
		if cost(width) < cost(best) {
			best = width
		}
	}
	return best
}

// bucketSet is one goroutine's working memory for bitSums. Window w's bucket for a digit is w<<width | digit.
type bucketSet struct {
	adder
	width           int
	sorted, buckets []bls.G1Affine
}

// fill sums the points by their digits, in the windows that start at bit from.
func (b *bucketSet) fill(buckets, points []bls.G1Affine, scalars []limbs, from int) {
	digits := func(yield func(point, bucket int) bool) {
		for w := range len(buckets) >> b.width {
			for i := range scalars {
				if digit := scalars[i].window(from+w*b.width, b.width); digit != 0 && !yield(i, w<<b.width|digit) {
					return
				}
			}
		}
	}
	bounds := make([]int, len(buckets)+1)
	for _, bucket := range digits {
		bounds[bucket]++
	}
	for bucket := range buckets {
		bounds[bucket+1] += bounds[bucket]
	}
	for i, bucket := range digits {
		bounds[bucket]--
		b.sorted[bounds[bucket]] = points[i]
	}
	b.sumGroups(b.sorted, bounds)
	clear(buckets)
	for bucket := range buckets {
		if bounds[bucket] < bounds[bucket+1] {
			buckets[bucket] = b.sorted[bounds[bucket]]
		}
	}
}

// fold turns the windows' buckets into their bits' sums.
func (b *bucketSet) fold(buckets, sums []bls.G1Affine) {
	// Adding each upper half to its lower half leaves bit j's terms in a window's [2^j : 2^(j+1)].
	for half := 1 << b.width / 2; half > 1; half /= 2 {
		for first := 0; first < len(buckets); first += 1 << b.width {
			for bucket := first + 1; bucket < first+half; bucket++ {
				b.add(&buckets[bucket], &buckets[half+bucket])
			}
		}
		b.flush()
	}
	// A window's last group runs on into the next one's bucket for zero, which is empty.
	bounds := make([]int, len(sums), len(sums)+1)
	for j := range sums {
		bounds[j] = j/b.width<<b.width | 1<<(j%b.width)
	}
	b.sumGroups(buckets, append(bounds, len(buckets)))
	for j, first := range bounds {
		sums[j] = buckets[first]
	}
}
