package audit

import (
	"bytes"
	"math/big"
	"slices"
	"testing"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// This file is the formulas of docs/design/proofs.md, written plainly over math/big.
// The tests at its end hold the fast paths equal to it.

var order = fr.Modulus()

func number[T int | uint32 | uint64](n T) *big.Int { return new(big.Int).SetUint64(uint64(n)) }
func plus(a, b *big.Int) *big.Int                  { return new(big.Int).Add(a, b) }
func minus(a, b *big.Int) *big.Int                 { return new(big.Int).Sub(a, b) }
func times(a, b *big.Int) *big.Int                 { return new(big.Int).Mul(a, b) }
func mod(a, m *big.Int) *big.Int                   { return new(big.Int).Mod(a, m) }
func over(a, b *big.Int) *big.Int                  { return times(a, new(big.Int).ModInverse(b, order)) }
func word(n *big.Int) []byte                       { return common.BigToHash(n).Bytes() }
func keccak(parts ...[]byte) *big.Int              { return new(big.Int).SetBytes(crypto.Keccak256(parts...)) }

func scaled(s *big.Int, p bls.G1Affine) bls.G1Affine {
	return *p.ScalarMultiplication(&p, mod(s, order))
}

func added(a, b bls.G1Affine) bls.G1Affine { return *a.Add(&a, &b) }

func littleEndian(b []byte) *big.Int {
	b = slices.Clone(b)
	slices.Reverse(b)
	return new(big.Int).SetBytes(b)
}

func idNumber(id ID) *big.Int {
	return plus(times(number(id.Run), number(uint64(1<<32))), number(id.Index))
}

func referenceSample(seed [32]byte, k, n, c uint64) (rank uint64, v *big.Int) {
	high, low := new(big.Int).DivMod(keccak(seed[:], word(number(k))), new(big.Int).Lsh(number(1), 128), new(big.Int))
	stratum := plus(times(number(k), number(n)), mod(high, number(n)))
	return stratum.Div(stratum, number(c)).Uint64(), plus(low, number(1))
}

// referenceValue is f(at) for the block f.
func referenceValue(block []byte, at *big.Int) *big.Int {
	value := new(big.Int)
	for j := sectors - 1; j >= 0; j-- {
		value = mod(plus(times(value, at), littleEndian(block[j*sectorSize:][:sectorSize])), order)
	}
	return value
}

func referenceTag(s *Secret, id ID, block []byte) (u, t bls.G1Affine) {
	u = scaled(over(number(1), plus(integer(s.b), idNumber(id))), generatorG)
	if s.scheme == BLS {
		u = must(bls.HashToG1(slices.Concat(s.vault[:], word(idNumber(id))[20:]), []byte(hashDomain)))
	}
	return u, scaled(integer(s.x), added(u, scaled(referenceValue(block, integer(s.a)), generatorG)))
}

// referenceProof uses the owner's a in place of the params: Q = (F(a) - y)/(a - z) * G.
func referenceProof(v *testVault, c *Challenge) []byte {
	ids := must(c.ids(v.extents))
	a, z := integer(v.secret.a), mod(keccak(c.seed[:], []byte("z")), order)
	fa, y := new(big.Int), new(big.Int)
	var sumT, sumU, w bls.G1Affine
	us := make([]bls.G1Affine, len(ids))
	for k, id := range ids {
		vk, block := integer(c.coefficients[k]), v.block(c.positions[k])
		u, t := referenceTag(v.secret, id, block)
		us[k], sumU, sumT = u, added(sumU, scaled(vk, u)), added(sumT, scaled(vk, t))
		fa, y = plus(fa, times(vk, referenceValue(block, a))), mod(plus(y, times(vk, referenceValue(block, z))), order)
	}
	q := scaled(over(minus(fa, y), mod(minus(a, z), order)), generatorG)
	if v.scheme == BLS {
		return append(evmPoints(sumT, q), word(y)...)
	}
	p := keccak(c.seed[:], evmPoints(sumU))
	for k, id := range ids {
		w = added(w, scaled(over(integer(c.coefficients[k]), plus(p, idNumber(id))), us[k]))
	}
	return append(evmPoints(sumT, sumU, q, w), word(y)...)
}

func TestTagsAndProofsEqualTheReference(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		v := newTestVault(t, scheme, 2, 38, 1)
		v.put(t, bytes.Repeat([]byte{0xff}, BlockSize))
		all := v.challenge(1, DefaultSamples)
		for position, id := range must(all.ids(v.extents)) {
			u, tag := referenceTag(v.secret, id, v.block(uint64(position)))
			if !bytes.Equal(v.tag(uint64(position)), tagSet{[]bls.G1Affine{u}, []bls.G1Affine{tag}}.bytes(scheme)) {
				t.Fatalf("the tag at position %d differs", position)
			}
		}
		for _, c := range []*Challenge{all, v.challenge(2, 1), v.challenge(3, 9)} {
			if !bytes.Equal(must(v.prove(t, c)), referenceProof(v, c)) {
				t.Errorf("the proof of %d samples differs", c.Samples())
			}
		}
	})
}

func TestAlgebraicEqualsTheReference(t *testing.T) {
	t.Parallel()
	for id := range byte(5) {
		v := newTestVault(t, Algebraic, id, 35)
		v.put(t, append(bytes.Repeat([]byte{0xff}, BlockSize), make([]byte, BlockSize)...))
		key, c := v.secret.algebraic(), v.challenge(id, DefaultSamples)
		sum := new(big.Int)
		for k, id := range must(c.ids(v.extents)) {
			stored := plus(times(key.w.value, littleEndian(v.data[k*BlockSize:][:BlockSize])), key.remainder(id))
			if stored.Cmp(littleEndian(v.block(uint64(k)))) != 0 {
				t.Fatalf("the stored block at position %d differs", k)
			}
			sum = plus(sum, times(integer(c.coefficients[k]), stored))
		}
		if sum.Cmp(littleEndian(must(v.prove(t, c)))) != 0 {
			t.Error("the proof differs")
		}
		if !bytes.Equal(must(v.secret.Decoder().Decode(v.stored)), v.data) {
			t.Error("the decoded blocks differ")
		}
	}
}

func TestSamplingEqualsTheReference(t *testing.T) {
	for i, n := range []uint64{1, 2, 459, 460, 461, 1 << 32, 1<<64 - 1} {
		seed := [32]byte{byte(i)}
		c := must(NewChallenge(seed, n, nil, DefaultSamples))
		for k := range min(n, DefaultSamples) {
			if rank, v := referenceSample(seed, k, n, min(n, DefaultSamples)); c.positions[k] != rank || integer(c.coefficients[k]).Cmp(v) != 0 {
				t.Fatalf("sample %d of %d positions differs", k, n)
			}
		}
	}
}

// awkwardScalars are random ones, after those at the edges of the field and of a table's window.
func awkwardScalars(count int) fr.Vector {
	scalars := make(fr.Vector, count)
	scalars.MustSetRandom()
	for i, edge := range []int64{0, 1, -1, tableDigits, tableDigits + 1, 1<<48 - 1, 2 * tableDigits, -tableDigits}[:min(8, count)] {
		scalars[i].SetInt64(edge)
	}
	return scalars
}

func TestCurveArithmeticEqualsTheReference(t *testing.T) {
	t.Parallel()
	scalars := awkwardScalars(700)
	points := timesGByTable(scalars)
	for i := range points {
		if want := scaled(integer(scalars[i]), generatorG); !points[i].Equal(&want) {
			t.Fatalf("%v times G differs", &scalars[i])
		}
	}
	// Equal and opposite points under one scalar meet in a bucket, where the affine formula divides by zero.
	weights := awkwardScalars(len(points))
	for i := 10; i < 60; i++ {
		points[i], weights[i] = points[9], weights[9]
		if i%3 == 0 {
			points[i].Neg(&points[i])
		}
	}
	// These lie at the edges of the split into halves.
	seedSquared := times(new(big.Int).SetUint64(curveSeed), new(big.Int).SetUint64(curveSeed))
	for i, edge := range []*big.Int{seedSquared, times(seedSquared, number(2)), new(big.Int).Lsh(number(1), 128)} {
		weights[60+2*i].SetBigInt(edge)
		weights[61+2*i].SetBigInt(plus(edge, big.NewInt(-1)))
	}
	if none := combine(points, make(fr.Vector, len(points))); !none.IsInfinity() {
		t.Fatal("weights of zero gave a point")
	}
	var want bls.G1Affine
	for n := range points {
		if n < 70 || n%97 == 0 {
			if got := combine(points[:n], weights[:n]); !got.Equal(&want) {
				t.Fatalf("the combination of %d points differs", n)
			}
		}
		want = added(want, scaled(integer(weights[n]), points[n]))
	}
}

func TestSignedDigitsEqualTheUnsignedOnes(t *testing.T) {
	t.Parallel()
	all := timesGByTable(randomWeights(600))
	for _, count := range []int{5, 40, len(all)} {
		for bits := 1; bits <= 130; bits += 1 + count/100 {
			// All ones carry through every window, and a single bit is the one digit that has no opposite.
			scalars := limbsOf(awkwardScalars(count))
			for i := range scalars {
				value := scalars[i].integer()
				value.Rsh(value, uint(256-bits))
				switch i % 4 {
				case 0:
					value.Sub(value.Lsh(number(1), uint(bits)), number(1))
				case 1:
					value.Lsh(number(1), uint(i/4%bits))
				}
				scalars[i] = toLimbs(value)
			}
			want := weighBits(bitSums(all[:count], scalars))
			if got := weighBits(signedSums(all[:count], scalars)); !got.Equal(&want) {
				t.Fatalf("%d scalars of %d bits give another point", count, bits)
			}
		}
	}
}
