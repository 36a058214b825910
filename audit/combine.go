package audit

import (
	"crypto/rand"
	"math/big"
	"math/bits"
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
const fewPoints = 4

// limbs is a scalar as a plain little-endian integer.
type limbs [fr.Limbs]uint64

func limbsOf(scalars []fr.Element) []limbs {
	plain := make([]limbs, len(scalars))
	for i := range plain {
		plain[i] = scalars[i].Bits()
	}
	return plain
}

func (l *limbs) add(other *limbs) {
	var carry uint64
	for i := range l {
		l[i], carry = bits.Add64(l[i], other[i], carry)
	}
}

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

// parallelWorkers runs work on up to one goroutine a core. Each call ranges over its share of 0..n.
func parallelWorkers(n int, work func(share func(yield func(int) bool))) {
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

// parallelFor calls work for 0..n on all cores.
func parallelFor(n int, work func(i int)) {
	parallelWorkers(n, func(share func(func(int) bool)) {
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

// combine is a multi-scalar multiplication: the sum of scalars[i]*points[i], if the points are in the subgroup.
// It stands in for gnark-crypto's MultiExp because BenchmarkCombine finds it quicker at every size that is used.
func combine(points []bls.G1Affine, scalars []fr.Element) (sum bls.G1Affine) {
	if len(points) > fewPoints {
		return weighBits(signedSums(splitGLV(points, limbsOf(scalars))))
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
	sums := bitSums(points, limbsOf(weights))
	return weighBits(sums), inSubgroup(sums)
}

func inSubgroup(points []bls.G1Affine) bool {
	var stray atomic.Bool
	parallelFor(len(points), func(i int) {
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
