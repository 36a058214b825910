package audit

import "github.com/consensys/gnark-crypto/ecc/bls12-381/fr"

// gnark-crypto's AVX-512 routines return with the upper halves of the vector registers in use.
// Until those are cleared, SHA-256 on the same thread runs dozens of times slower, so every
// vector product goes through this file.

func scale(v fr.Vector, by fr.Element) {
	v.ScalarMul(v, &by)
	releaseVectors()
}

func multiplyEach(v, by fr.Vector) {
	v.Mul(v, by)
	releaseVectors()
}

func sumOf(v fr.Vector) fr.Element {
	sum := v.Sum()
	releaseVectors()
	return sum
}
