package audit

import (
	"crypto/hkdf"
	"crypto/sha256"
	"errors"
	"fmt"
	"sync"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// ErrNotAnchored is Rebuild's refusal of content that the id was not issued for.
var ErrNotAnchored = errors.New("the mended block does not match its anchored hash")

// Secret is the owner's tagging key for one vault. It is safe for concurrent use.
type Secret struct {
	scheme  Scheme
	vault   [32]byte
	x, a, b fr.Element

	// These are worked out on first use, since most commands need none of them.
	evaluator func() evaluator
	algebraic func() *algebraicKey
}

// NewSecret derives a vault's secret from a seed, which several vaults may share.
func NewSecret(scheme Scheme, seed, vault [32]byte) (*Secret, error) {
	if err := scheme.Check(); err != nil {
		return nil, err
	}
	// Twice the field's size for each scalar leaves no bias worth the name.
	const part = 2 * wordSize
	material, err := hkdf.Key(sha256.New, seed[:], vault[:], "holdfast audit 1 "+scheme.String(), 3*part)
	if err != nil {
		return nil, fmt.Errorf("derive the tagging key: %w", err)
	}
	s := &Secret{scheme: scheme, vault: vault}
	if scheme == Algebraic {
		s.algebraic = sync.OnceValue(func() *algebraicKey {
			return deriveAlgebraicKey([32]byte(material), [32]byte(material[part:]))
		})
		return s, nil
	}
	s.x.SetBytes(material[:part])
	s.a.SetBytes(material[part : 2*part])
	s.b.SetBytes(material[2*part:])
	s.evaluator = sync.OnceValue(func() evaluator { return newEvaluator(s.a) })
	return s, nil
}

// Scheme is the scheme that the secret was derived for.
func (s *Secret) Scheme() Scheme { return s.scheme }

// PublicKey is the key in the vault's terms. Under Algebraic it is the hash of the audit key.
func (s *Secret) PublicKey() []byte {
	if s.scheme == Algebraic {
		return s.algebraic().commitment()
	}
	key := s.publicKey()
	return key.bytes(s.scheme)
}

func (s *Secret) publicKey() (key publicKey) {
	key.x.ScalarMultiplicationBase(integer(s.x))
	key.xa.ScalarMultiplication(&key.x, integer(s.a))
	key.b.ScalarMultiplicationBase(integer(s.b))
	return key
}

// Params is what the provider needs, beside the public key, to check tags and to prove.
// It is not secret, and is empty under Algebraic.
func (s *Secret) Params() []byte {
	if s.scheme == Algebraic {
		return nil
	}
	params := append(make([]byte, 0, paramsSize), paramsFormat)
	points := timesG(powers(s.a))
	for j := range points {
		params = appendPoint(params, &points[j])
	}
	return params
}

// AuditKey lets a named auditor verify an Algebraic vault's proofs; it is nil under other schemes.
// A provider that learns it can pass every audit with no data.
func (s *Secret) AuditKey() []byte {
	if s.scheme != Algebraic {
		return nil
	}
	return s.algebraic().bytes()
}

// Verifier checks proofs for the secret's vault.
func (s *Secret) Verifier() *Verifier {
	if s.scheme == Algebraic {
		return &Verifier{scheme: s.scheme, algebraic: s.algebraic()}
	}
	return &Verifier{scheme: s.scheme, vault: s.vault, key: s.publicKey()}
}

// Decoder turns the vault's stored blocks back into blocks.
func (s *Secret) Decoder() *Decoder {
	if s.scheme != Algebraic {
		return &Decoder{}
	}
	return &Decoder{s.algebraic().w}
}

// Rebuild gives the stored form of a mended block under the id that it already has. It shows
// anchored only the result's hash (storage.HashBlock), and returns the result only if anchored
// accepts that as the hash on record, so an old id never meets new content.
func (s *Secret) Rebuild(id ID, block []byte, anchored func(hash [32]byte) bool) ([]byte, error) {
	if len(block) != BlockSize {
		return nil, fmt.Errorf("a block has %d bytes, not %d", BlockSize, len(block))
	}
	// The leading zero is the domain byte of a block's hash.
	hashed := make([]byte, 1+s.scheme.StoredBlockSize())
	if s.scheme == Algebraic {
		s.algebraic().encode(hashed[1:], block, id)
	} else {
		copy(hashed[1:], block)
	}
	if !anchored(sha256.Sum256(hashed)) {
		return nil, ErrNotAnchored
	}
	return hashed[1:], nil
}

// timesX multiplies each point by x, in place.
func (s *Secret) timesX(points []bls.G1Affine) {
	x := integer(s.x)
	parallelFor(len(points), func(i int) { points[i].ScalarMultiplication(&points[i], x) })
}
