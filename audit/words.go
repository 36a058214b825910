package audit

import (
	"encoding/binary"
	"math/big"
	"math/bits"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// This file is sectors.go for any processor. Factors are cut into 64-bit words, and each word's
// products with the sectors are summed without reducing, so a short factor costs less.
const (
	// wordTerms products of a sector and a word still fit a wordSum.
	wordTerms = 1 << (5*64 - 8*sectorSize - 64)
	// wordStreams blocks are read side by side, tileSectors at a time, which stay in the cache for every word.
	wordStreams = 8
	tileSectors = 64
)

type (
	wordSum [5]uint64
	// wordKernel adds, for each j and i, the sector at data[j*sectorSize+i*stride:] times words[i] to sums[j].
	wordKernel func(sums []wordSum, data []byte, stride int, words []uint64)
)

// pieceWeights[p] is 2^(192p), times the 2^256 by which gnark-crypto divides raw limbs.
var pieceWeights = func() (weights [3]fr.Element) {
	for p := range weights {
		weights[p].SetBigInt(new(big.Int).Lsh(big.NewInt(1), uint(256+192*p)))
	}
	return weights
}()

// multiplyWords is the wordKernel in plain Go.
func multiplyWords(sums []wordSum, data []byte, stride int, words []uint64) {
	for j := range sums {
		s0, s1, s2, s3, s4 := sums[j][0], sums[j][1], sums[j][2], sums[j][3], sums[j][4]
		for i, word := range words {
			sector := (*[sectorSize]byte)(data[j*sectorSize+i*stride:])
			var carry uint64
			high0, low0 := bits.Mul64(binary.LittleEndian.Uint64(sector[0:]), word)
			high2, low2 := bits.Mul64(binary.LittleEndian.Uint64(sector[16:]), word)
			s0, carry = bits.Add64(s0, low0, 0)
			s1, carry = bits.Add64(s1, high0, carry)
			s2, carry = bits.Add64(s2, low2, carry)
			s3, carry = bits.Add64(s3, high2, carry)
			s4, _ = bits.Add64(s4, 0, carry)
			high1, low1 := bits.Mul64(binary.LittleEndian.Uint64(sector[8:]), word)
			high3, low3 := bits.Mul64(binary.LittleEndian.Uint64(sector[23:])>>8, word)
			s1, carry = bits.Add64(s1, low1, 0)
			s2, carry = bits.Add64(s2, high1, carry)
			s3, carry = bits.Add64(s3, low3, carry)
			s4, _ = bits.Add64(s4, high3, carry)
		}
		sums[j] = wordSum{s0, s1, s2, s3, s4}
	}
}

// cutWords gives word k of factors[i] at [k][i], and leaves out the high words that are all zero.
func cutWords(factors fr.Vector) [][]uint64 {
	words, used := make([][]uint64, fr.Limbs), 0
	for k := range words {
		words[k] = make([]uint64, len(factors))
	}
	for i := range factors {
		for k, word := range factors[i].Bits() {
			if words[k][i] = word; word != 0 {
				used = max(used, k+1)
			}
		}
	}
	return words[:used]
}

// wideSum is a sum of whole products, in three pieces that are each below the modulus.
type wideSum [9]uint64

// add takes the sum of word k's products. With the lower words first, nothing is carried further.
func (w *wideSum) add(k int, s *wordSum) {
	var carry uint64
	for l, limb := range s {
		w[k+l], carry = bits.Add64(w[k+l], limb, carry)
	}
}

// addTo reduces w, and adds it to sum.
func (w *wideSum) addTo(sum *fr.Element) {
	for p := range pieceWeights {
		if piece := (fr.Element{w[3*p], w[3*p+1], w[3*p+2]}); !piece.IsZero() {
			sum.Add(sum, piece.Mul(&piece, &pieceWeights[p]))
		}
	}
}

func (multiply wordKernel) newEvaluator(a fr.Element) evaluator {
	words := cutWords(powers(a))
	return func(blocks []byte) fr.Vector {
		values := make(fr.Vector, len(blocks)/BlockSize)
		part := make([]wordSum, 1)
		for i := range values {
			for from := 0; from < sectors; from += wordTerms {
				var wide wideSum
				for k := range words {
					clear(part)
					multiply(part, blocks[i*BlockSize+from*sectorSize:], sectorSize, words[k][from:from+wordTerms])
					wide.add(k, &part[0])
				}
				wide.addTo(&values[i])
			}
		}
		return values
	}
}

// wordSums has the sums for each word of the weights.
type wordSums struct {
	multiply wordKernel
	sums     [fr.Limbs][sectors]wordSum
	// used is the most words that a weight has had.
	used int
}

func (*wordSums) capacity() int { return wordTerms }

func (w *wordSums) add(blocks []byte, weights fr.Vector) {
	words := cutWords(weights)
	w.used = max(w.used, len(words))
	for i := 0; i < len(weights); i += wordStreams {
		for from := 0; from < sectors; from += tileSectors {
			for k := range words {
				w.multiply(w.sums[k][from:from+tileSectors], blocks[i*BlockSize+from*sectorSize:], BlockSize, words[k][i:min(i+wordStreams, len(weights))])
			}
		}
	}
}

func (w *wordSums) drain(sum fr.Vector) {
	for j := range sum {
		var wide wideSum
		for k := range w.used {
			wide.add(k, &w.sums[k][j])
		}
		wide.addTo(&sum[j])
	}
	clear(w.sums[:w.used])
	w.used = 0
}
