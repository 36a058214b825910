package audit

import (
	"runtime"
	"slices"
	"sync"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// bucketPoints is about how many points a goroutine sorts at a time. It takes several windows
// together, so that the few additions of their last steps can share an inversion.
const bucketPoints = 8192

// bitSums gives, for each bit j, the sum of the points whose scalar has that bit set. It is Pippenger's bucket method.
func bitSums(points []bls.G1Affine, scalars []limbs) []bls.G1Affine {
	bits := longest(scalars)
	return windowing{width: windowWidth(len(points), bits, 0)}.sums(points, scalars, bits)[:bits]
}

// signedSums gives sums that weigh up to the same total as bitSums' do, though each is no longer that of a subset.
// Digits may be negative, which needs half the buckets. The scalars must have under 192 bits, and are overwritten.
func signedSums(points []bls.G1Affine, scalars []limbs) []bls.G1Affine {
	// Each window is given half its range in advance, and takes it off its digit again. Two more bits hold the carry.
	bits := longest(scalars) + 2
	w := windowing{width: windowWidth(len(points), bits, 1), signBits: 1}
	var halves limbs
	for window := range divideUp(bits, w.width) {
		top := (window+1)*w.width - 1
		halves[top/64] |= 1 << (top % 64)
	}
	for i := range scalars {
		scalars[i].add(&halves)
	}
	return w.sums(points, scalars, bits)
}

func longest(scalars []limbs) (bits int) {
	var union fr.Element
	for i := range scalars {
		for l, limb := range scalars[i] {
			union[l] |= limb
		}
	}
	return union.BitLen()
}

func divideUp(n, by int) int { return (n + by - 1) / by }

// windowWidth minimises the additions: one for each point and each bucket, in each window.
func windowWidth(points, bits, signBits int) int {
	cost := func(width int) int { return divideUp(bits, width) * (points + 1<<(width-signBits)) }
	best := 1 + signBits
	for width := best + 1; width <= 14; width++ {
		if cost(width) < cost(best) {
			best = width
		}
	}
	return best
}

// windowing says how scalars are cut into digits. With a sign bit, a digit is its window less half the range.
type windowing struct{ width, signBits int }

// bucketBits is the logarithm of a window's buckets.
func (w windowing) bucketBits() int { return w.width - w.signBits }

func (w windowing) sums(points []bls.G1Affine, scalars []limbs, bits int) []bls.G1Affine {
	windows := divideUp(bits, w.width)
	together := max(1, min(bucketPoints/len(points), divideUp(windows, runtime.GOMAXPROCS(0))))
	sums := make([]bls.G1Affine, windows*w.width)
	if w.signBits == 1 {
		points = withOpposites(points)
	}
	parallelWorkers(divideUp(windows, together), func(share func(func(int) bool)) {
		b := bucketSets.Get().(*bucketSet)
		defer bucketSets.Put(b)
		b.windowing = w
		for job := range share {
			from, to := job*together, min((job+1)*together, windows)
			b.buckets = resize(b.buckets, (to-from)<<w.bucketBits())
			b.fill(points, scalars, from*w.width)
			b.fold(sums[from*w.width : to*w.width])
		}
	})
	return sums
}

// withOpposites lists the points, and then the negative of each.
func withOpposites(points []bls.G1Affine) []bls.G1Affine {
	both := slices.Concat(points, points)
	for i := range points {
		both[len(points)+i].Y.Neg(&points[i].Y)
	}
	return both
}

// resize keeps none of the contents.
func resize[T any](list []T, length int) []T { return slices.Grow(list[:0], length)[:length] }

// bucketSet is one goroutine's working memory. Window w's bucket for a digit is w<<bucketBits | abs(digit).
// The one signed digit that is too large for that takes the bucket for zero.
type bucketSet struct {
	adder
	windowing
	pairs, buckets []bls.G1Affine
	places         []place
	sorted         []int32
}

// place puts a point in a bucket.
type place struct{ point, bucket int32 }

var bucketSets = sync.Pool{New: func() any { return new(bucketSet) }}

// sort lists the points by their digits, in the windows that start at bit from, and returns where each bucket's begin.
// A negative digit takes the point's opposite.
func (b *bucketSet) sort(scalars []limbs, from int) []int {
	shift, width := b.bucketBits(), b.width
	windows, half, mask := len(b.buckets)>>shift, b.signBits<<shift, 1<<shift-1
	b.places = resize(b.places, windows*len(scalars))
	places, bounds := b.places[:0], make([]int, len(b.buckets)+1)
	for w := range windows {
		first, bit := w<<shift, from+w*width
		for i := range scalars {
			if digit := scalars[i].window(bit, width) - half; digit != 0 {
				// The sign goes either way at random, so it is a mask and not a branch.
				sign := digit >> 31
				bucket := first | ((digit^sign)-sign)&mask
				places = append(places, place{int32(i + sign&len(scalars)), int32(bucket)})
				bounds[bucket]++
			}
		}
	}
	for bucket := range b.buckets {
		bounds[bucket+1] += bounds[bucket]
	}
	b.sorted = resize(b.sorted, len(places))
	for _, p := range places {
		bounds[p.bucket]--
		b.sorted[bounds[p.bucket]] = p.point
	}
	return bounds
}

// fill sums the points by their digits. The first additions read them where they are, which spares a copy of each.
func (b *bucketSet) fill(points []bls.G1Affine, scalars []limbs, from int) {
	bounds := b.sort(scalars, from)
	b.pairs = resize(b.pairs, (len(b.sorted)+len(b.buckets))/2)
	pairs := 0
	for bucket := range b.buckets {
		members := b.sorted[bounds[bucket]:bounds[bucket+1]]
		for bounds[bucket] = pairs; len(members) > 1; members, pairs = members[2:], pairs+1 {
			b.setSum(&b.pairs[pairs], &points[members[0]], &points[members[1]])
		}
		if len(members) == 1 {
			b.pairs[pairs] = points[members[0]]
			pairs++
		}
	}
	bounds[len(b.buckets)] = pairs
	b.flush()
	b.sumGroups(b.pairs, bounds)
	clear(b.buckets)
	for bucket := range b.buckets {
		if bounds[bucket] < bounds[bucket+1] {
			b.buckets[bucket] = b.pairs[bounds[bucket]]
		}
	}
}

// fold turns the windows' buckets into their bits' sums.
func (b *bucketSet) fold(sums []bls.G1Affine) {
	shift, buckets := b.bucketBits(), b.buckets
	if b.signBits == 1 {
		for w := range len(buckets) >> shift {
			sums[w*b.width+shift], buckets[w<<shift] = buckets[w<<shift], bls.G1Affine{}
		}
	}
	// Adding each upper half to its lower half leaves bit j's terms in a window's [2^j : 2^(j+1)].
	for half := 1 << shift / 2; half > 1; half /= 2 {
		for first := 0; first < len(buckets); first += 1 << shift {
			for bucket := first + 1; bucket < first+half; bucket++ {
				b.add(&buckets[bucket], &buckets[half+bucket])
			}
		}
		b.flush()
	}
	// A window's last group runs on into the next one's bucket for zero, which is empty.
	bounds := make([]int, len(buckets)>>shift*shift)
	for j := range bounds {
		bounds[j] = j/shift<<shift | 1<<(j%shift)
	}
	b.sumGroups(buckets, append(bounds, len(buckets)))
	for j, first := range bounds {
		sums[j/shift*b.width+j%shift] = buckets[first]
	}
}
