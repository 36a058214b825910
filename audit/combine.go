package audit

import (
	"crypto/rand"
	"math/big"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// weightSize is the size of the random weights in batched checks: a cheat passes once in 2^128.
const weightSize = 16

// fewPoints is the most points that are quicker to multiply one by one.
const fewPoints = 8

// limbs is a scalar as a plain little-endian integer.
type limbs [fr.Limbs]uint64

func (l *limbs) window(from, width int) int { return int(l.bitsAt(from, width)) }

func (l *limbs) bitsAt(from, width int) uint64 {
	limb, shift := from/64, from%64
	if limb >= len(l) {
		return 0
	}
	window := l[limb] >> shift
	if shift+width > 64 && limb+1 < len(l) {
		window |= l[limb+1] << (64 - shift)
	}
	return window & (1<<width - 1)
}

// spread runs work on up to one goroutine a core. Each call ranges over its share of 0..n.
func spread(n int, work func(share func(yield func(int) bool))) {
	var next atomic.Int64
	share := func(yield func(int) bool) {
		for {
			if i := int(next.Add(1)) - 1; i >= n || !yield(i) {
				return
			}
		}
	}
	var workers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		workers.Go(func() { work(share) })
	}
	work(share)
	workers.Wait()
}

// each calls work for 0..n on all cores.
func each(n int, work func(i int)) {
	spread(n, func(share func(func(int) bool)) {
		for i := range share {
			work(i)
		}
	})
}

func randomWeights(n int) fr.Vector {
	random := make([]byte, n*weightSize)
	_, _ = rand.Read(random) // never fails
	weights := make(fr.Vector, n)
	var word [wordSize]byte
	for i := range weights {
		copy(word[wordSize-weightSize:], random[i*weightSize:])
		weights[i].SetBytes(word[:])
	}
	return weights
}

func integer(s fr.Element) *big.Int { return s.BigInt(new(big.Int)) }

// combine is the sum of scalars[i]*points[i].
func combine(points []bls.G1Affine, scalars []fr.Element) (sum bls.G1Affine) {
	if len(points) > fewPoints {
		return weighBits(bitSums(points, scalars))
	}
	var total, term bls.G1Jac
	for i := range points {
		total.AddAssign(term.FromAffine(&points[i]).ScalarMultiplication(&term, integer(scalars[i])))
	}
	return *sum.FromJacobian(&total)
}

// combineChecked is combine for secret random weights, and also reports whether every point is in
// the subgroup. Each bit of the weights picks a random subset, whose sum shows a stray point at
// least half the time, and the bucket method yields those 128 sums on its way.
func combineChecked(points []bls.G1Affine, weights []fr.Element) (bls.G1Affine, bool) {
	if len(points) <= 8*weightSize {
		return combine(points, weights), inSubgroup(points)
	}
	sums := bitSums(points, weights)
	return weighBits(sums), inSubgroup(sums)
}

func inSubgroup(points []bls.G1Affine) bool {
	var stray atomic.Bool
	each(len(points), func(i int) {
		if !points[i].IsInSubGroup() {
			stray.Store(true)
		}
	})
	return !stray.Load()
}

// weighBits is the sum of 2^j * sums[j].
func weighBits(sums []bls.G1Affine) (sum bls.G1Affine) {
	var total bls.G1Jac
	for j := range slices.Backward(sums) {
		total.DoubleAssign().AddMixed(&sums[j])
	}
	return *sum.FromJacobian(&total)
}

// bitSums gives, for each bit j, the sum of the points whose scalar has that bit set.
func bitSums(points []bls.G1Affine, scalars []fr.Element) []bls.G1Affine {
	plain := make([]limbs, len(points))
	var union fr.Element
	for i := range plain {
		plain[i] = scalars[i].Bits()
		for l, limb := range plain[i] {
			union[l] |= limb
		}
	}
	sums := make([]bls.G1Affine, union.BitLen())
	width := windowWidth(len(points), len(sums))
	spread((len(sums)+width-1)/width, func(share func(func(int) bool)) {
		b := bucketSet{sorted: make([]bls.G1Affine, len(points)), buckets: make([]bls.G1Affine, 1<<width)}
		for window := range share {
			from := window * width
			b.sumWindow(sums[from:min(from+width, len(sums))], points, plain, from)
		}
	})
	return sums
}

// windowWidth minimises the additions: one for each point and each bucket, in each window.
func windowWidth(points, bits int) int {
	cost := func(width int) int { return (bits + width - 1) / width * (points + 1<<width) }
	best := 1
	for width := 2; width <= 14; width++ {
		if cost(width) < cost(best) {
			best = width
		}
	}
	return best
}

// bucketSet is one goroutine's working memory for bitSums.
type bucketSet struct {
	adder
	sorted, buckets []bls.G1Affine
}

func (b *bucketSet) sumWindow(sums, points []bls.G1Affine, scalars []limbs, from int) {
	width := len(sums)
	buckets := b.buckets[:1<<width]
	bounds := make([]int, len(buckets)+1)
	for i := range scalars {
		bounds[scalars[i].window(from, width)]++
	}
	for digit := range buckets {
		bounds[digit+1] += bounds[digit]
	}
	for i := range scalars {
		digit := scalars[i].window(from, width)
		bounds[digit]--
		b.sorted[bounds[digit]] = points[i]
	}
	b.sumGroups(b.sorted, bounds[1:])
	clear(buckets)
	for digit := 1; digit < len(buckets); digit++ {
		if bounds[digit] < bounds[digit+1] {
			buckets[digit] = b.sorted[bounds[digit]]
		}
	}

	// Folding each upper half onto its lower half leaves bit j's terms in buckets[2^j : 2^(j+1)].
	for half := len(buckets) / 2; half > 1; half /= 2 {
		for digit := 1; digit < half; digit++ {
			b.add(&buckets[digit], &buckets[half+digit])
		}
		b.flush()
	}
	for j := range width + 1 {
		bounds[j] = 1 << j
	}
	b.sumGroups(buckets, bounds[:width+1])
	for j := range sums {
		sums[j] = buckets[1<<j]
	}
}
