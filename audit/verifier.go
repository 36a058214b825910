package audit

import (
	"bytes"
	"errors"
	"fmt"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// ErrNoAuditKey says that an Algebraic vault's proofs can't be verified from its public key.
var ErrNoAuditKey = errors.New("an algebraic vault's proofs can be verified only with the audit key from its owner")

// Verifier checks one vault's proofs off chain. It is safe for concurrent use.
type Verifier struct {
	scheme    Scheme
	vault     [32]byte
	key       publicKey
	algebraic *algebraicKey
}

// NewVerifier makes a verifier from the public key in a vault's terms.
// Algebraic needs the matching [Secret.AuditKey] too; the other schemes ignore it.
func NewVerifier(scheme Scheme, vault [32]byte, publicKey, auditKey []byte) (*Verifier, error) {
	key, err := parsePublicKey(scheme, publicKey)
	if err != nil {
		return nil, err
	}
	v := &Verifier{scheme: scheme, vault: vault, key: key}
	if scheme != Algebraic {
		return v, nil
	}
	if len(auditKey) == 0 {
		return nil, ErrNoAuditKey
	}
	if v.algebraic, err = parseAlgebraicKey(auditKey); err != nil {
		return nil, err
	}
	if !bytes.Equal(v.algebraic.commitment(), publicKey) {
		return nil, errors.New("the audit key is not this vault's")
	}
	return v, nil
}

// Verify returns nil for a right proof and [ErrWrongProof] for a wrong or malformed one.
// Any other error means that index does not fit the challenge, and says nothing of the proof.
func (v *Verifier) Verify(c *Challenge, index Index, proof []byte) error {
	return VerifyAll([]Claim{{v, c, index, proof}})[0]
}

// Claim is a proof, with what it takes to verify it.
type Claim struct {
	Verifier  *Verifier
	Challenge *Challenge
	Index     Index
	Proof     []byte
}

// VerifyAll gives what Verify would for each claim. The claims may be of any vaults and schemes.
// It checks them in one randomised product of pairings, and bisects only if that fails.
func VerifyAll(claims []Claim) []error {
	verdicts := make([]error, len(claims))
	equations := make([][]pair, len(claims))
	parallelFor(len(claims), func(i int) { equations[i], verdicts[i] = claims[i].reduce() })
	bisect(equations, verdicts)
	return verdicts
}

func bisect(equations [][]pair, verdicts []error) {
	switch half := len(equations) / 2; {
	case pairsCancel(equations...):
	case half == 0:
		verdicts[0] = ErrWrongProof
	default:
		bisect(equations[:half], verdicts[:half])
		bisect(equations[half:], verdicts[half:])
	}
}

// reduce gives a verdict, or else pairs that cancel if the proof is right.
func (claim Claim) reduce() ([]pair, error) {
	v, c, proof := claim.Verifier, claim.Challenge, claim.Proof
	ids, err := c.ids(claim.Index)
	if err != nil {
		return nil, err
	}
	if len(proof) != v.scheme.ProofSize() {
		return nil, fmt.Errorf("%w: it has %d bytes, not %d", ErrWrongProof, len(proof), v.scheme.ProofSize())
	}
	if v.scheme == Algebraic {
		if !v.algebraic.verify(c, ids, proof) {
			return nil, ErrWrongProof
		}
		return nil, nil
	}
	points, y, err := parseProof(proof)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrWrongProof, err)
	}
	if v.scheme == BLS {
		u := combine(hashedPoints(v.vault, ids), c.coefficients)
		return v.tagEquation(c, points[0], u, points[1], y), nil
	}
	t, u, q, w := points[0], points[1], points[2], points[3]
	return append(v.tagEquation(c, t, u, q, y), v.indexEquation(c, ids, u, w)...), nil
}

func parseProof(proof []byte) (points []bls.G1Affine, y fr.Element, err error) {
	split := len(proof) - wordSize
	if points, err = parsePoints(proof[:split], evmPadding); err != nil {
		return nil, y, err
	}
	if !inSubgroup(points) {
		return nil, y, errNotInSubgroup
	}
	if y.SetBytesCanonical(proof[split:]) != nil {
		return nil, y, errors.New("y is not reduced")
	}
	return points, y, nil
}

// tagEquation is e(T, H) = e(U + y*G - z*Q, X) * e(Q, XA), raised to a random power.
func (v *Verifier) tagEquation(c *Challenge, t, u, q bls.G1Affine, y fr.Element) []pair {
	opened := opening(u, y, c.z(), q)
	return randomised(pair{*t.Neg(&t), generatorH}, pair{opened, v.key.x}, pair{q, v.key.xa})
}

// indexEquation is e(U - r*G - p*W, H) * e(W, B) = 1, raised to a random power.
func (v *Verifier) indexEquation(c *Challenge, ids []ID, u, w bls.G1Affine) []pair {
	p := c.scalar(evmPoints(u))
	weights := c.indexWeights(p, ids)
	r := sumOf(weights)
	return randomised(pair{opening(u, *r.Neg(&r), p, w), generatorH}, pair{w, v.key.b})
}

// opening is u + value*G - at*witness.
func opening(u bls.G1Affine, value, at fr.Element, witness bls.G1Affine) bls.G1Affine {
	sum := combine([]bls.G1Affine{generatorG, witness}, fr.Vector{value, *at.Neg(&at)})
	return *sum.Add(&sum, &u)
}

// pair is the two arguments of a pairing.
type pair struct {
	g1 bls.G1Affine
	g2 bls.G2Affine
}

func randomised(pairs ...pair) []pair {
	weight := integer(randomWeights(1)[0])
	for i := range pairs {
		pairs[i].g1.ScalarMultiplication(&pairs[i].g1, weight)
	}
	return pairs
}

// pairsCancel reports whether the product of all the pairings is 1. Pairs with one G2 point cost one pairing.
func pairsCancel(equations ...[]pair) bool {
	var sums []bls.G1Jac
	var g2s []bls.G2Affine
	slots := make(map[bls.G2Affine]int)
	for _, equation := range equations {
		for i := range equation {
			p := &equation[i]
			if _, seen := slots[p.g2]; !seen {
				slots[p.g2] = len(sums)
				sums, g2s = append(sums, bls.G1Jac{}), append(g2s, p.g2)
			}
			sums[slots[p.g2]].AddMixed(&p.g1)
		}
	}
	if len(sums) == 0 {
		return true
	}
	holds, err := bls.PairingCheck(bls.BatchJacobianToAffineG1(sums), g2s)
	return holds && err == nil
}
