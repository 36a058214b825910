package audit

import (
	"sync"
	"sync/atomic"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

const (
	tableWidth   = 13
	tableWindows = fr.Bits/tableWidth + 1
	tableDigits  = 1 << (tableWidth - 1)

	// tableWorth is about how many plain multiplications cost as much as building the table.
	tableWorth = 320
)

// multiplied counts this process's products of G, so that a small put never builds the table.
var multiplied atomic.Int64

// generatorTable holds (d+1) * 2^(w*tableWidth) * G at [w][d]: 8 MB that depend on no secret.
var generatorTable = sync.OnceValue(func() *[tableWindows][tableDigits]bls.G1Affine {
	table := new([tableWindows][tableDigits]bls.G1Affine)
	var base bls.G1Jac
	base.FromAffine(&generatorG)
	for w := range table {
		table[w][0].FromJacobian(&base)
		for range tableWidth {
			base.DoubleAssign()
		}
	}
	parallelFor(tableWindows, func(w int) {
		var a adder
		row := &table[w]
		for known := 1; known < tableDigits; known *= 2 {
			copy(row[known:], row[:known])
			for d := range known {
				a.add(&row[known+d], &row[known-1])
			}
			a.flush()
		}
	})
	return table
})

// timesG lists scalars[i]*G. Its time and memory accesses depend on the scalars.
func timesG(scalars []fr.Element) []bls.G1Affine {
	if multiplied.Add(int64(len(scalars))) > tableWorth {
		return timesGByTable(scalars)
	}
	products := make([]bls.G1Affine, len(scalars))
	for i := range products {
		products[i].ScalarMultiplicationBase(integer(scalars[i]))
	}
	return products
}

func timesGByTable(scalars []fr.Element) []bls.G1Affine {
	plain := limbsOf(scalars)
	products, terms := make([]bls.G1Affine, len(scalars)), make([]bls.G1Affine, len(scalars))
	carries := make([]int, len(scalars))
	table := generatorTable()
	var a adder
	for w := range table {
		// Fetching a window's terms before adding any lets the cache misses overlap.
		for i := range plain {
			digit := plain[i].window(w*tableWidth, tableWidth) + carries[i]
			carries[i] = 0
			if digit > tableDigits {
				digit, carries[i] = 2*tableDigits-digit, 1
			}
			if digit == 0 {
				terms[i] = bls.G1Affine{}
			} else {
				terms[i] = table[w][digit-1]
			}
		}
		for i := range terms {
			if carries[i] == 1 {
				terms[i].Y.Neg(&terms[i].Y)
			}
			a.add(&products[i], &terms[i])
		}
		a.flush()
	}
	return products
}
