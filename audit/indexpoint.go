package audit

import (
	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// hashDomain is the RFC 9380 domain separation tag of the BLS scheme's index points.
const hashDomain = "HOLDFAST-V01-CS01-with-BLS12381G1_XMD:SHA-256_SSWU_RO_"

func idScalars(ids []ID) fr.Vector {
	scalars := make(fr.Vector, len(ids))
	var word [wordSize]byte
	for i, id := range ids {
		scalars[i].SetBytes(id.append(word[:wordSize-12]))
	}
	return scalars
}

// shiftedInverses lists 1/(shift + i) for each id i.
func shiftedInverses(shift fr.Element, ids []ID) fr.Vector {
	scalars := idScalars(ids)
	for i := range scalars {
		scalars[i].Add(&scalars[i], &shift)
	}
	return fr.BatchInvert(scalars)
}

// hashedPoints lists the BLS scheme's index points: the vault and each id, hashed to the curve.
func hashedPoints(vault [32]byte, ids []ID) []bls.G1Affine {
	points := make([]bls.G1Affine, len(ids))
	parallelFor(len(ids), func(i int) {
		// Only an overlong domain is an error.
		points[i], _ = bls.HashToG1(ids[i].append(vault[:]), []byte(hashDomain))
	})
	return points
}
