//go:build unix

package audit

import (
	"fmt"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/consensys/gnark-crypto/ecc"
	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// BenchmarkCombine sets this package's multi-scalar multiplication beside gnark-crypto's, at the sizes
// that proofs and tag checks use. Ours is worth keeping only where gnark/ours is above 1.
func BenchmarkCombine(b *testing.B) {
	points := timesG(randomScalars(batchBlocks))
	for _, c := range []struct {
		use     string
		scalars fr.Vector
	}{
		{"verifier", randomScalars(2)},
		{"tiny vault", randomWeights(fewPoints)},
		{"tiny vault", randomWeights(fewPoints + 1)},
		{"small vault", randomWeights(64)},
		{"round's tags", randomWeights(DefaultSamples)},
		{"round's index witness", randomScalars(DefaultSamples)},
		{"round's quotient", randomScalars(sectors - 1)},
		{"batch", randomWeights(batchBlocks)},
	} {
		points := points[:len(c.scalars)]
		b.Run(fmt.Sprint(c.use, "/", len(points)), func(b *testing.B) {
			besideGnark(b, func() bls.G1Affine { return combine(points, c.scalars) }, func() bls.G1Affine { return multiExp(points, c.scalars) })
		})
	}
	// gnark-crypto's batched subgroup check lets a stray point pass once in 2^64, and ours once in 2^128.
	for _, n := range []int{packBlocks, batchBlocks} {
		points, weights := points[:n], randomWeights(n)
		b.Run(fmt.Sprint("with subgroup check/", n), func(b *testing.B) {
			besideGnark(b, func() bls.G1Affine {
				sum, _ := combineChecked(points, weights)
				return sum
			}, func() bls.G1Affine {
				bls.IsInSubGroupBatchG1(points)
				return multiExp(points, weights)
			})
		})
	}
	b.Run(fmt.Sprint("multiples of G/", 2*packBlocks), func(b *testing.B) {
		scalars := randomScalars(2 * packBlocks)
		besideGnark(b, func() bls.G1Affine { return timesG(scalars)[0] }, func() bls.G1Affine { return bls.BatchScalarMultiplicationG1(&generatorG, scalars)[0] })
	})
}

// randomScalars are of full length, where randomWeights are of half.
func randomScalars(n int) fr.Vector {
	scalars := make(fr.Vector, n)
	scalars.MustSetRandom()
	return scalars
}

func multiExp(points []bls.G1Affine, scalars fr.Vector) bls.G1Affine {
	return *must(new(bls.G1Affine).MultiExp(points, scalars, ecc.MultiExpConfig{}))
}

// besideGnark runs the two in turn, and reports the median processor time of each, which a busy machine disturbs least.
func besideGnark(b *testing.B, ours, gnark func() bls.G1Affine) {
	var times [2][]time.Duration
	for b.Loop() {
		var results [2]bls.G1Affine
		for i, work := range []func() bls.G1Affine{ours, gnark} {
			start := processorTime(b)
			results[i] = work()
			times[i] = append(times[i], processorTime(b)-start)
		}
		if results[0] != results[1] {
			b.Fatal("the results differ")
		}
	}
	median := func(times []time.Duration) float64 {
		slices.Sort(times)
		return times[len(times)/2].Seconds() * 1000
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(times[0]), "ours-cpu-ms")
	b.ReportMetric(median(times[1]), "gnark-cpu-ms")
	b.ReportMetric(median(times[1])/median(times[0]), "gnark/ours")
}

func processorTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
