package audit

import (
	"bytes"
	"math/big"
	"slices"
	"testing"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

type sectorPath struct {
	newEvaluator func(fr.Element) evaluator
	pending      unreduced
}

// sum adds the blocks in uneven groups, as a proof may, and leaves pending for the next call.
func (path sectorPath) sum(blocks []byte, weights fr.Vector) fr.Vector {
	s := blockSum{pending: path.pending, reduced: make(fr.Vector, sectors)}
	for _, group := range []int{1, len(weights) / 3, len(weights)} {
		group = min(group, len(weights))
		s.add(blocks, weights[:group])
		blocks, weights = blocks[group*BlockSize:], weights[group:]
	}
	s.pending.drain(s.reduced)
	return s.reduced
}

// forSectorPaths runs a test on the portable code, and on each faster path that the processor has.
func forSectorPaths(t *testing.T, test func(*testing.T, sectorPath)) {
	for name, kernel := range map[string]wordKernel{"portable words": multiplyWords, "fastest words": fastestWords()} {
		t.Run(name, func(t *testing.T) { test(t, sectorPath{kernel.newEvaluator, &wordSums{multiply: kernel}}) })
	}
	t.Run("narrow", func(t *testing.T) {
		if !hasNarrow {
			t.Skip("this processor has no AVX2")
		}
		test(t, sectorPath{narrowEvaluator, &wordSums{multiply: fastestWords()}})
	})
	t.Run("lanes", func(t *testing.T) {
		if !hasLanes {
			t.Skip("this processor has no AVX-512 IFMA")
		}
		test(t, sectorPath{laneEvaluator, new(laneBlock)})
	})
}

func TestSectorArithmeticEqualsTheReference(t *testing.T) {
	t.Parallel()
	const count = 2*laneStreams + 3
	blocks, weights := randomBlocks(9, count), awkwardScalars(count)
	copy(blocks[2*BlockSize:], bytes.Repeat([]byte{0xff}, 2*BlockSize))
	forSectorPaths(t, func(t *testing.T, path sectorPath) {
		for _, a := range weights[:12] {
			for i, value := range path.newEvaluator(a)(blocks[:4*BlockSize]) {
				if integer(value).Cmp(referenceValue(blocks[i*BlockSize:], integer(a))) != 0 {
					t.Fatalf("block %d differs at %v", i, &a)
				}
			}
		}
		// Short weights take fewer words.
		for _, weights := range []fr.Vector{weights, randomWeights(count), weights[:2], weights[:1]} {
			sum := path.sum(blocks, weights)
			for j := range sum {
				want := new(big.Int)
				for i := range weights {
					want = plus(want, times(integer(weights[i]), littleEndian(blocks[i*BlockSize+j*sectorSize:][:sectorSize])))
				}
				if integer(sum[j]).Cmp(mod(want, order)) != 0 {
					t.Fatalf("sector %d differs under %d weights", j, len(weights))
				}
			}
		}
	})
}

func TestLargestSectorSumsDoNotOverflow(t *testing.T) {
	t.Parallel()
	const count = 2*max(laneTerms, wordTerms) + 1
	blocks := bytes.Repeat([]byte{0xff}, count*BlockSize)
	// Lanes multiply by a weight's raw limbs, and words by its value.
	heavyLimbs := fr.Element{1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<62 - 1}
	heavyValue := *new(fr.Element).SetBigInt(plus(new(big.Int).Lsh(number(1), 254), big.NewInt(-1)))
	forSectorPaths(t, func(t *testing.T, path sectorPath) {
		for _, heavy := range []fr.Element{heavyLimbs, heavyValue} {
			want := mod(times(times(integer(heavy), number(count)), littleEndian(blocks[:sectorSize])), order)
			sum := path.sum(blocks, slices.Repeat(fr.Vector{heavy}, count))
			for j := range sum {
				if integer(sum[j]).Cmp(want) != 0 {
					t.Fatalf("sector %d differs", j)
				}
			}
		}
	})
}
