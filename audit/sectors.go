package audit

import (
	"sync"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// powers lists base^j for each sector j.
func powers(base fr.Element) fr.Vector {
	list := make(fr.Vector, sectors)
	list[0].SetOne()
	for j := 1; j < sectors; j++ {
		list[j].Mul(&list[j-1], &base)
	}
	return list
}

// evaluator lists f_i(a) for each block, for some fixed a.
type evaluator func(blocks []byte) fr.Vector

func newEvaluator(a fr.Element) evaluator {
	switch {
	case hasLanes:
		return laneEvaluator(a)
	case hasNarrow:
		return narrowEvaluator(a)
	}
	return fastestWords().newEvaluator(a)
}

// unreduced sums weighted blocks as plain integers.
type unreduced interface {
	// capacity is the most blocks that may be added between two drains.
	capacity() int
	add(blocks []byte, weights fr.Vector)
	// drain adds what it holds to the polynomial sum, and is then empty.
	drain(sum fr.Vector)
}

var unreducedPool = sync.Pool{New: func() any {
	if hasLanes {
		return new(laneBlock)
	}
	return &wordSums{multiply: fastestWords()}
}}

// blockSum is the polynomial sum of weights[i]*f_i. It reduces as seldom as it may, since that costs as much as ten blocks.
type blockSum struct {
	pending unreduced
	terms   int
	reduced fr.Vector
}

func newBlockSum() *blockSum {
	return &blockSum{pending: unreducedPool.Get().(unreduced), reduced: make(fr.Vector, sectors)}
}

func (s *blockSum) add(blocks []byte, weights fr.Vector) {
	for len(weights) > 0 {
		if s.terms == s.pending.capacity() {
			s.pending.drain(s.reduced)
			s.terms = 0
		}
		n := min(len(weights), s.pending.capacity()-s.terms)
		s.pending.add(blocks, weights[:n])
		blocks, weights, s.terms = blocks[n*BlockSize:], weights[n:], s.terms+n
	}
}

// total ends the sum, which can't be used again.
func (s *blockSum) total() fr.Vector {
	s.pending.drain(s.reduced)
	unreducedPool.Put(s.pending)
	s.pending = nil
	return s.reduced
}

// divide gives (f - y)/(X - z) and y = f(z).
func divide(f fr.Vector, z fr.Element) (quotient fr.Vector, y fr.Element) {
	quotient = make(fr.Vector, len(f)-1)
	y = f[len(f)-1]
	for j := len(f) - 2; j >= 0; j-- {
		quotient[j] = y
		y.Mul(&y, &z).Add(&y, &f[j])
	}
	return quotient, y
}
