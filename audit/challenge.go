package audit

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
	"github.com/ethereum/go-ethereum/crypto"
)

// maxChallenge bounds the memory that a challenge made off chain can ask for.
const maxChallenge = 1 << 20

// Challenge is the set of blocks that one proof covers, each with its coefficient.
type Challenge struct {
	seed         [32]byte
	blocks       uint64
	positions    []uint64
	coefficients []fr.Element
}

// NewChallenge draws one position from each of min(samples, n) equal strata of the n positions
// in scope, as the contract does. With samples >= n it covers every block in scope.
// The prover must not learn the seed before it is asked for the proof.
func NewChallenge(seed [32]byte, blocks uint64, scope Scope, samples int) (*Challenge, error) {
	n, err := scope.Size(blocks)
	if err != nil {
		return nil, err
	}
	count := min(uint64(samples), n)
	if samples < 1 || count > maxChallenge {
		return nil, fmt.Errorf("a challenge has 1 to %d samples, not %d", maxChallenge, samples)
	}
	if len(scope) == 0 {
		scope = Scope{{0, blocks}}
	}
	c := &Challenge{seed, blocks, make([]uint64, count), make([]fr.Element, count)}
	var passed uint64
	for k := range count {
		var rank uint64
		rank, c.coefficients[k] = draw(seed, k, n, count)
		for rank-passed >= scope[0].Count {
			passed += scope[0].Count
			scope = scope[1:]
		}
		c.positions[k] = scope[0].Start + rank - passed
	}
	return c, nil
}

// draw gives the k-th of count samples: its rank among n positions, and its coefficient.
func draw(seed [32]byte, k, n, count uint64) (rank uint64, v fr.Element) {
	var word [wordSize]byte
	binary.BigEndian.PutUint64(word[wordSize-8:], k)
	h := crypto.Keccak256Hash(seed[:], word[:])

	offset := bits.Rem64(binary.BigEndian.Uint64(h[:]), binary.BigEndian.Uint64(h[8:]), n)
	high, low := bits.Mul64(k, n)
	low, carry := bits.Add64(low, offset, 0)
	rank, _ = bits.Div64(high+carry, low, count)

	clear(h[:16])
	one := fr.One()
	v.SetBytes(h[:]).Add(&v, &one)
	return rank, v
}

// Positions lists the sampled positions in order. Neighbouring strata may draw the same one.
func (c *Challenge) Positions() []uint64 { return slices.Clone(c.positions) }

// Samples counts the sampled positions.
func (c *Challenge) Samples() int { return len(c.positions) }

func (c *Challenge) ids(index Index) ([]ID, error) {
	if index.Blocks() != c.blocks {
		return nil, fmt.Errorf("the challenge is over %d blocks, but there are tag ids for %d", c.blocks, index.Blocks())
	}
	return index.IDs(c.positions)
}

// scalar hashes the seed and a suffix into the field.
func (c *Challenge) scalar(suffix []byte) (s fr.Element) {
	return *s.SetBytes(crypto.Keccak256(c.seed[:], suffix))
}

// z is where the combined block is opened.
func (c *Challenge) z() fr.Element { return c.scalar([]byte("z")) }

// indexWeights lists v_k/(p + i_k).
func (c *Challenge) indexWeights(p fr.Element, ids []ID) fr.Vector {
	weights := shiftedInverses(p, ids)
	multiplyEach(weights, c.coefficients)
	return weights
}

// Detection is the least probability that a round of so many samples, over so many
// positions, meets a lost block when a share loss of them (0 to 1) is lost.
func Detection(samples int, positions uint64, loss float64) float64 {
	switch {
	case loss <= 0 || samples < 1 || positions == 0:
		return 0
	case loss >= 1 || uint64(samples) >= positions:
		return 1
	}
	return -math.Expm1(float64(samples) * math.Log1p(-loss))
}
