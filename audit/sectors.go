package audit

import "github.com/consensys/gnark-crypto/ecc/bls12-381/fr"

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

// addBlocks adds weights[i]*f_i, for each block, to the polynomial sum.
func addBlocks(sum fr.Vector, blocks []byte, weights fr.Vector) {
	if hasLanes {
		addBlocksByLanes(sum, blocks, weights)
	} else {
		fastestWords().addBlocks(sum, blocks, weights)
	}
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
