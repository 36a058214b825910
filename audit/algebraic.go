package audit

import (
	"crypto/hmac"
	"crypto/sha256"
	"crypto/sha512"
	"errors"
	"fmt"
	"math/big"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
	"github.com/ethereum/go-ethereum/crypto"
)

// Blocks, stored blocks and proofs of the algebraic scheme are little-endian integers.
const (
	algebraicBlockSize = BlockSize + wordSize
	// The extra bytes hold a 129-bit coefficient and the carries of any number of samples.
	algebraicProofSize = algebraicBlockSize + 24

	algebraicFormat = 1
)

// algebraicKey is the prime w and the key of the PRF that gives each id its remainder.
type algebraicKey struct {
	w   *divisor
	prf [32]byte
}

func deriveAlgebraicKey(candidate, prf [32]byte) *algebraicKey {
	w := new(big.Int)
	for {
		// Hashing again, not stepping on, makes every 256-bit prime as likely as another.
		candidate = sha256.Sum256(candidate[:])
		w.SetBytes(candidate[:]).SetBit(w, 255, 1).SetBit(w, 0, 1)
		if w.ProbablyPrime(0) {
			return &algebraicKey{newDivisor(w), prf}
		}
	}
}

func (k *algebraicKey) bytes() []byte { return append(k.w.bytes(), k.prf[:]...) }

func (k *algebraicKey) commitment() []byte { return crypto.Keccak256(k.bytes()) }

func parseAlgebraicKey(b []byte) (*algebraicKey, error) {
	b, err := versioned("audit key", b, algebraicFormat, 1+2*wordSize)
	if err != nil {
		return nil, err
	}
	w, err := parseDivisor(b[:wordSize])
	return &algebraicKey{w, [32]byte(b[wordSize:])}, err
}

// remainder is r_i, uniform below w.
func (k *algebraicKey) remainder(id ID) *big.Int {
	mac := hmac.New(sha512.New, k.prf[:])
	mac.Write(id.append(nil))
	r := new(big.Int).SetBytes(mac.Sum(nil))
	return r.Mod(r, k.w.value)
}

// encode writes t_i = w*d_i + r_i.
func (k *algebraicKey) encode(stored, block []byte, id ID) {
	multiplyAdd(stored, block, k.w.limbs, toLimbs(k.remainder(id)))
}

// verify checks P = sum v_k r_k (mod w).
func (k *algebraicKey) verify(c *Challenge, ids []ID, proof []byte) bool {
	difference := fromLittleEndian(proof)
	for i, id := range ids {
		term := k.remainder(id)
		difference.Sub(difference, term.Mul(term, integer(c.coefficients[i])))
	}
	return difference.Mod(difference, k.w.value).Sign() == 0
}

// weightedSum is the part of P = sum v_k t_k that some stored blocks contribute.
func weightedSum(stored []byte, coefficients fr.Vector) *big.Int {
	var sum, block, term big.Int
	for i := range coefficients {
		setLittleEndian(&block, stored[i*algebraicBlockSize:][:algebraicBlockSize])
		sum.Add(&sum, term.Mul(&block, integer(coefficients[i])))
	}
	return &sum
}

// Decoder recovers blocks from their stored form. Only Algebraic stores them in another form;
// the zero Decoder serves the other schemes. It is safe for concurrent use.
type Decoder struct{ w *divisor }

// Bytes exports the decoder, for a share token: the divisor w under Algebraic, else nothing.
// Like the audit key, it must be kept from the provider.
func (d *Decoder) Bytes() []byte {
	if d.w == nil {
		return nil
	}
	return d.w.bytes()
}

// ParseDecoder is the inverse of Bytes.
func ParseDecoder(b []byte) (*Decoder, error) {
	if len(b) == 0 {
		return &Decoder{}, nil
	}
	b, err := versioned("divisor", b, algebraicFormat, 1+wordSize)
	if err != nil {
		return nil, err
	}
	w, err := parseDivisor(b)
	if err != nil {
		return nil, err
	}
	return &Decoder{w}, nil
}

// Decode recovers any whole number of blocks. It returns stored itself, except under Algebraic.
// It does not detect damage: check the stored blocks' hashes first.
func (d *Decoder) Decode(stored []byte) ([]byte, error) {
	size := BlockSize
	if d.w != nil {
		size = algebraicBlockSize
	}
	if len(stored)%size != 0 {
		return nil, fmt.Errorf("%d bytes are not a whole number of %d-byte stored blocks", len(stored), size)
	}
	if d.w == nil {
		return stored, nil
	}
	blocks := make([]byte, len(stored)/size*BlockSize)
	for i := range len(stored) / size {
		if !d.w.divide(blocks[i*BlockSize:][:BlockSize], stored[i*size:][:size]) {
			return nil, errors.New("a stored block is damaged, or was made under another key")
		}
	}
	return blocks, nil
}
