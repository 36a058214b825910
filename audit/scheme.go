// Package audit holds Holdfast's challenges and proof schemes. It is pure maths and does no I/O.
//
// An owner derives a [Secret] and tags packs with a [Tagger]. A provider checks those tags
// in a [Batch] and answers each [Challenge] with a [Prover]. A [Verifier] checks the answer.
// docs/design/proofs.md gives the formulas, whose letters the code uses.
package audit

import (
	"errors"
	"fmt"
	"math"
)

var (
	// ErrWrongProof marks a proof that is wrong or malformed.
	ErrWrongProof = errors.New("the proof is wrong")
	// ErrBadTags marks tags that are malformed, or do not belong to their blocks and ids.
	ErrBadTags = errors.New("the tags are wrong")
)

// Scheme is a proof scheme, numbered as in the contract.
type Scheme uint8

// The proof schemes.
const (
	Compact   Scheme = 1
	BLS       Scheme = 2
	Algebraic Scheme = 3
)

// DefaultSamples catches the loss of 1% of the blocks 99% of the time.
const DefaultSamples = 460

type traits struct {
	name                                     string
	block, tag, key, proof, samples, extents int
}

var schemes = map[Scheme]traits{
	Compact:   {"compact", BlockSize, 2 * pointSize, 3 * evmG2Size, 4*evmG1Size + wordSize, 16384, 4096},
	BLS:       {"bls", BlockSize, pointSize, 2 * evmG2Size, 2*evmG1Size + wordSize, 460, 2048},
	Algebraic: {"algebraic", algebraicBlockSize, 0, wordSize, algebraicProofSize, 16384, math.MaxInt},
}

// parseScheme is the inverse of String.
func parseScheme(name string) (Scheme, error) {
	for scheme, t := range schemes {
		if t.name == name {
			return scheme, nil
		}
	}
	return 0, fmt.Errorf("there is no proof scheme %q: choose compact, bls or algebraic", name)
}

// Check refuses a number that names no scheme. Every size of such a scheme is 0.
func (s Scheme) Check() error {
	if _, known := schemes[s]; !known {
		return fmt.Errorf("this release knows no proof scheme %d", uint8(s))
	}
	return nil
}

func (s Scheme) String() string {
	if t, known := schemes[s]; known {
		return t.name
	}
	return fmt.Sprintf("scheme %d", uint8(s))
}

// MarshalText implements encoding.TextMarshaler.
func (s Scheme) MarshalText() ([]byte, error) { return []byte(s.String()), s.Check() }

// UnmarshalText implements encoding.TextUnmarshaler.
func (s *Scheme) UnmarshalText(text []byte) (err error) {
	*s, err = parseScheme(string(text))
	return err
}

// StoredBlockSize is the size of a block as the provider stores it.
func (s Scheme) StoredBlockSize() int { return schemes[s].block }

// TagSize is the size of one block's tag, and of its renumbering delta.
// It is 0 under Algebraic, where the stored block is the tag.
func (s Scheme) TagSize() int { return schemes[s].tag }

// ProofSize is the size of every well-formed proof.
func (s Scheme) ProofSize() int { return schemes[s].proof }

// MaxSamples is the most samples that the contract allows in a round.
func (s Scheme) MaxSamples() int { return schemes[s].samples }

// MaxExtents is the most extents that a provider should countersign. With more, the proof of
// a round at MaxSamples might not fit a chain block of 11.5M gas. Algebraic sends no extents.
func (s Scheme) MaxExtents() int { return schemes[s].extents }

// Attested reports whether proofs are verified off chain, by the round's opener.
func (s Scheme) Attested() bool { return s == Algebraic }
