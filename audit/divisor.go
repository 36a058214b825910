package audit

import (
	"encoding/binary"
	"errors"
	"math/big"
	"math/bits"
)

// divisor is the algebraic scheme's w, an odd 256-bit number. Multiplying and dividing blocks by it
// works on their bytes in place, which is several times quicker than going through math/big.
type divisor struct {
	value *big.Int
	limbs limbs
	// inverse is 1/w mod 2^64.
	inverse uint64
	// shift is 2^(8*BlockSize) mod w.
	shift *big.Int
}

func newDivisor(w *big.Int) *divisor {
	two := big.NewInt(2)
	return &divisor{
		value:   w,
		limbs:   toLimbs(w),
		inverse: new(big.Int).ModInverse(w, new(big.Int).Exp(two, big.NewInt(64), nil)).Uint64(),
		shift:   new(big.Int).Exp(two, big.NewInt(8*BlockSize), w),
	}
}

func parseDivisor(b []byte) (*divisor, error) {
	w := new(big.Int).SetBytes(b)
	if w.BitLen() != 8*wordSize || !w.ProbablyPrime(0) {
		return nil, errors.New("the divisor is not a 256-bit prime")
	}
	return newDivisor(w), nil
}

func (d *divisor) bytes() []byte { return append([]byte{algebraicFormat}, d.value.Bytes()...) }

func toLimbs(n *big.Int) (l limbs) {
	b := n.FillBytes(make([]byte, wordSize))
	for i := range l {
		l[i] = binary.BigEndian.Uint64(b[wordSize-8*(i+1):])
	}
	return l
}

func (l *limbs) integer() *big.Int {
	var b []byte
	for _, limb := range l {
		b = binary.LittleEndian.AppendUint64(b, limb)
	}
	return fromLittleEndian(b)
}

func fromLittleEndian(b []byte) *big.Int { return setLittleEndian(new(big.Int), b) }

// setLittleEndian sets n from a whole number of 8-byte words.
func setLittleEndian(n *big.Int, b []byte) *big.Int {
	words := n.Bits()[:0]
	for ; len(b) >= 8; b = b[8:] {
		word := binary.LittleEndian.Uint64(b)
		words = append(words, big.Word(word))
		if bits.UintSize == 32 {
			words = append(words, big.Word(word>>32))
		}
	}
	return n.SetBits(words)
}

// mulAdd is a*b + c + d, which always fits two words.
func mulAdd(a, b, c, d uint64) (high, low uint64) {
	high, low = bits.Mul64(a, b)
	low, carry := bits.Add64(low, c, 0)
	high, _ = bits.Add64(high, 0, carry)
	low, carry = bits.Add64(low, d, 0)
	high, _ = bits.Add64(high, 0, carry)
	return high, low
}

// multiplyAdd writes block*w + r to product, which is wordSize longer than block.
func multiplyAdd(product, block []byte, w, r limbs) {
	r0, r1, r2, r3 := r[0], r[1], r[2], r[3]
	for i := 0; i < len(block); i += 8 {
		word := binary.LittleEndian.Uint64(block[i:])
		carry, low := mulAdd(word, w[0], r0, 0)
		carry, r0 = mulAdd(word, w[1], r1, carry)
		carry, r1 = mulAdd(word, w[2], r2, carry)
		r3, r2 = mulAdd(word, w[3], r3, carry)
		binary.LittleEndian.PutUint64(product[i:], low)
	}
	for i, limb := range (limbs{r0, r1, r2, r3}) {
		binary.LittleEndian.PutUint64(product[len(block)+8*i:], limb)
	}
}

// unmultiply runs multiplyAdd backwards: it finds the block for which block*w + r agrees with
// product in all but the top wordSize bytes, and returns by how much product's top exceeds it.
func (d *divisor) unmultiply(block, product []byte, r limbs) *big.Int {
	w, r0, r1, r2, r3 := d.limbs, r[0], r[1], r[2], r[3]
	for i := 0; i < len(block); i += 8 {
		word := (binary.LittleEndian.Uint64(product[i:]) - r0) * d.inverse
		carry, _ := mulAdd(word, w[0], r0, 0)
		carry, r0 = mulAdd(word, w[1], r1, carry)
		carry, r1 = mulAdd(word, w[2], r2, carry)
		r3, r2 = mulAdd(word, w[3], r3, carry)
		binary.LittleEndian.PutUint64(block[i:], word)
	}
	excess := fromLittleEndian(product[len(block):])
	return excess.Sub(excess, (&limbs{r0, r1, r2, r3}).integer())
}

// divide writes stored div w to block, and reports whether it fits. The first pass finds
// the remainder, and the second divides exactly, so neither has to guess a quotient digit.
func (d *divisor) divide(block, stored []byte) bool {
	r := d.unmultiply(block, stored, limbs{})
	r.Mul(r, d.shift).Mod(r, d.value)
	return d.unmultiply(block, stored, toLimbs(r)).Sign() == 0
}
