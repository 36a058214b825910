package audit

import (
	"crypto/aes"
	"crypto/cipher"
	"math/big"
	"slices"
	"testing"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
)

// These tests attack two papers' protocols as published, and then try the same on Holdfast's.

func littleEndianProof(p *big.Int) []byte {
	proof := p.FillBytes(make([]byte, algebraicProofSize))
	slices.Reverse(proof)
	return proof
}

// In AB-DPDP's public variant, t_i = pk*(H1(sk|i)*d_i) + H3(i) with pk = H2(R). The provider is given R,
// and H2 and H3 are public, so it can answer from the challenge alone.
func TestPublicAlgebraicProofsNeedNoData(t *testing.T) {
	t.Parallel()
	v := newTestVault(t, Algebraic, 1, 8)
	c := v.challenge(1, 5)
	h3 := func(i uint64) *big.Int { return new(big.Int).Rsh(keccak([]byte("H3"), word(number(i))), 160) }
	weighted := func(term func(i uint64) *big.Int) *big.Int {
		sum := new(big.Int)
		for k, i := range c.positions {
			sum = plus(sum, times(integer(c.coefficients[k]), term(i)))
		}
		return sum
	}
	forge := func(held []byte) *big.Int {
		return plus(times(keccak([]byte("H2"), held), number(12345)), weighted(h3))
	}

	held := []byte("R, which the owner uploads with the tags")
	pk := keccak([]byte("H2"), held)
	published := func(p *big.Int) bool {
		rounded := new(big.Int).Div(plus(p, new(big.Int).Rsh(pk, 1)), pk)
		return plus(times(rounded, pk), weighted(h3)).Cmp(p) == 0
	}
	honest := weighted(func(i uint64) *big.Int {
		d := littleEndian(v.data[i*BlockSize:][:1024])
		return plus(times(pk, times(keccak([]byte("the owner's key"), word(number(i))), d)), h3(i))
	})
	if !published(honest) || published(plus(honest, number(1))) {
		t.Fatal("the published check should tell an honest proof from a wrong one")
	}
	if !published(forge(held)) {
		t.Error("the attack should pass the published check")
	}

	// Here the provider holds a hash of the key, and nothing else that the key goes into but the stored blocks.
	verify := func(p *big.Int) error { return v.verifier.Verify(c, v.extents, littleEndianProof(p)) }
	wantError(t, "the same forgery", verify(forge(v.secret.PublicKey())), ErrWrongProof)
	wantError(t, "the public key as the divisor", verify(plus(new(big.Int).SetBytes(v.secret.PublicKey()), weighted(h3))), ErrWrongProof)
	wantError(t, "a multiple of every divisor", verify(number(0)), ErrWrongProof)

	// With public remainders, as in the paper's private variant, two blocks give the divisor away.
	key := v.secret.algebraic()
	commonFactor := func(remainder func(i uint64) *big.Int) *big.Int {
		return new(big.Int).GCD(nil, nil, minus(littleEndian(v.block(0)), remainder(0)), minus(littleEndian(v.block(1)), remainder(1)))
	}
	secret := func(i uint64) *big.Int { return key.remainder(v.extents[0].ID(uint32(i))) }
	if mod(commonFactor(secret), key.w.value).Sign() != 0 || mod(commonFactor(h3), key.w.value).Sign() == 0 {
		t.Error("the divisor should be found with the keyed remainders, and only with them")
	}
	wantError(t, "a forgery with the audit key", verify(weighted(secret)), nil)
}

// In the hierarchical tree paper, replica j of block i is m_ij = b_i + H3(i|j), and one proof covers the
// sum of the replicas. Anyone can compute H3, so one stored replica gives all the others.
func TestReplicasFromOneCopy(t *testing.T) {
	t.Parallel()
	const blocks, replicas = 4, 3
	name := func(i, j int) []byte { return []byte{byte(i), byte(j)} }
	mask := func(i, j int) *big.Int { return keccak([]byte("H3"), name(i, j)) }
	h1 := func(i, j int) bls.G1Affine { return must(bls.HashToG1(name(i, j), []byte("H1"))) }
	alpha, u := keccak([]byte("the owner's key")), h1(99, 99)
	pk := *new(bls.G2Affine).ScalarMultiplicationBase(mod(alpha, order))
	lambda := awkwardScalars(8 + blocks)[8:]

	var sigma, hashes bls.G1Affine
	kept := make([]*big.Int, blocks)
	for i := range blocks {
		b := keccak([]byte{byte(i)})
		kept[i] = plus(b, mask(i, 0))
		for j := range replicas {
			tag := scaled(alpha, added(h1(i, j), scaled(plus(b, mask(i, j)), u)))
			sigma, hashes = added(sigma, scaled(integer(lambda[i]), tag)), added(hashes, scaled(integer(lambda[i]), h1(i, j)))
		}
	}
	published := func(mu *big.Int) bool {
		return pairsCancel([]pair{{*new(bls.G1Affine).Neg(&sigma), generatorH}, {added(hashes, scaled(mu, u)), pk}})
	}
	mu := new(big.Int)
	for i := range blocks {
		for j := range replicas {
			mu = plus(mu, times(integer(lambda[i]), plus(minus(kept[i], mask(i, 0)), mask(i, j))))
		}
	}
	if !published(mu) || published(plus(mu, number(1))) {
		t.Error("one copy should pass the published check, and a wrong sum should not")
	}

	// Here a replica is a vault of its own, under a keystream that the provider never has.
	masked := func(key byte, data []byte) []byte {
		out := make([]byte, len(data))
		cipher.NewCTR(must(aes.NewCipher(randomBytes(key, 32))), make([]byte, aes.BlockSize)).XORKeyStream(out, data)
		return out
	}
	forSchemes(t, allSchemes, func(t *testing.T, scheme Scheme) {
		first, second := newTestVault(t, scheme, 1), newTestVault(t, scheme, 2)
		first.put(t, masked(1, randomBlocks(0, blocks)))
		second.put(t, masked(2, randomBlocks(0, blocks)))
		c := second.challenge(1, blocks)
		wantError(t, "the second replica, stored", second.audit(t, c), nil)

		cheat := second.clone()
		cheat.stored = first.stored
		wantError(t, "the first copy with the second's tags", cheat.audit(t, c), ErrWrongProof)
		cheat.stored = masked(4, masked(3, first.stored))
		wantError(t, "the first copy under guessed masks", cheat.audit(t, c), ErrWrongProof)
		wantError(t, "the first replica's proof", second.verifier.Verify(c, second.extents, must(first.prove(t, c))), ErrWrongProof)
	})
}
