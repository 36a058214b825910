package audit

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
)

var allSchemes = []Scheme{Compact, BLS, Algebraic}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func randomBytes(seed byte, size int) []byte {
	random := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(random)
	return random
}

func randomBlocks(seed byte, count int) []byte { return randomBytes(seed, count*BlockSize) }

// testVault is an owner and a provider of one vault, with the provider's store in memory.
type testVault struct {
	scheme             Scheme
	secret             *Secret
	prover             *Prover
	verifier           *Verifier
	extents            Extents
	data, stored, tags []byte
}

// newTestVault stores one pack of each size, each in a run of its own.
func newTestVault(tb testing.TB, scheme Scheme, id byte, packs ...int) *testVault {
	tb.Helper()
	secret := must(NewSecret(scheme, [32]byte{1}, [32]byte{id}))
	v := &testVault{
		scheme:   scheme,
		secret:   secret,
		prover:   must(NewProver(scheme, [32]byte{id}, secret.PublicKey(), secret.Params())),
		verifier: must(NewVerifier(scheme, [32]byte{id}, secret.PublicKey(), secret.AuditKey())),
	}
	for i, count := range packs {
		v.put(tb, randomBlocks(byte(i), count))
	}
	return v
}

func (v *testVault) put(tb testing.TB, blocks []byte) {
	tb.Helper()
	extent, stored, tags, err := v.secret.NewTagger().Tag(blocks)
	if err != nil {
		tb.Fatal(err)
	}
	v.extents = append(v.extents, extent)
	v.data, v.stored, v.tags = append(v.data, blocks...), append(v.stored, stored...), append(v.tags, tags...)
}

func (v *testVault) clone() *testVault {
	twin := *v
	twin.extents, twin.stored, twin.tags = slices.Clone(v.extents), slices.Clone(v.stored), slices.Clone(v.tags)
	return &twin
}

func (v *testVault) block(position uint64) []byte {
	size := v.scheme.StoredBlockSize()
	return v.stored[int(position)*size:][:size]
}

func (v *testVault) tag(position uint64) []byte {
	size := v.scheme.TagSize()
	return v.tags[int(position)*size:][:size]
}

func (v *testVault) challenge(seed byte, samples int, scope ...Range) *Challenge {
	return must(NewChallenge([32]byte{seed}, v.extents.Blocks(), scope, samples))
}

func (v *testVault) prove(tb testing.TB, c *Challenge) ([]byte, error) {
	return v.prover.Prove(tb.Context(), c, v.extents, func(k int, block, tag []byte) error {
		copy(block, v.block(c.positions[k]))
		copy(tag, v.tag(c.positions[k]))
		return nil
	})
}

func (v *testVault) audit(tb testing.TB, c *Challenge) error {
	proof, err := v.prove(tb, c)
	if err != nil {
		return err
	}
	return v.verifier.Verify(c, v.extents, proof)
}

func forSchemes(t *testing.T, schemes []Scheme, test func(*testing.T, Scheme)) {
	t.Helper()
	for _, scheme := range schemes {
		t.Run(scheme.String(), func(t *testing.T) {
			t.Parallel()
			test(t, scheme)
		})
	}
}

func wantError(t *testing.T, what string, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestHonestProviderPasses(t *testing.T) {
	forSchemes(t, allSchemes, func(t *testing.T, scheme Scheme) {
		v := newTestVault(t, scheme, 1, 1, 140, 3)
		v.put(t, make([]byte, BlockSize))
		v.put(t, bytes.Repeat([]byte{0xff}, BlockSize))
		wantError(t, "params", v.prover.Validate(), nil)

		batch, position := v.prover.NewBatch(), 0
		for _, e := range v.extents {
			end := position + int(e.Count)
			size, tagSize := scheme.StoredBlockSize(), scheme.TagSize()
			wantError(t, "add", batch.Add(e, v.stored[position*size:end*size], v.tags[position*tagSize:end*tagSize]), nil)
			position = end
		}
		wantError(t, "tags", batch.Check(), nil)

		for name, c := range map[string]*Challenge{
			"one sample":      v.challenge(1, 1),
			"repeated draws":  v.challenge(2, 140),
			"every block":     v.challenge(3, DefaultSamples),
			"a scope":         v.challenge(4, 9, Range{0, 2}, Range{100, 43}),
			"a block of zero": v.challenge(5, 1, Range{144, 1}),
		} {
			wantError(t, name, v.audit(t, c), nil)
		}
		decoder := must(ParseDecoder(v.secret.Decoder().Bytes()))
		if !bytes.Equal(must(decoder.Decode(v.stored)), v.data) {
			t.Error("the stored blocks do not decode to the data")
		}
	})
}

func TestCheatingProviderIsCaught(t *testing.T) {
	cheats := map[string]func(v *testVault){
		"first bit flipped": func(v *testVault) { v.block(2)[0] ^= 1 },
		"last bit flipped":  func(v *testVault) { v.stored[len(v.stored)-1] ^= 0x80 },
		"block lost":        func(v *testVault) { clear(v.block(3)); clear(v.tag(3)) },
		"all lost":          func(v *testVault) { clear(v.stored); clear(v.tags) },
		"another block and its tag": func(v *testVault) {
			copy(v.block(1), v.block(4))
			copy(v.tag(1), v.tag(4))
		},
		"another vault's copy": func(v *testVault) {
			tagger := must(NewSecret(v.scheme, [32]byte{1}, [32]byte{99})).NewTagger()
			tagger.run = v.extents[0].Run
			_, v.stored, v.tags, _ = tagger.Tag(v.data)
		},
	}
	forSchemes(t, allSchemes, func(t *testing.T, scheme Scheme) {
		honest := newTestVault(t, scheme, 1, 6)
		c := honest.challenge(1, DefaultSamples)
		for name, cheat := range cheats {
			v := honest.clone()
			cheat(v)
			wantError(t, name, v.audit(t, c), ErrWrongProof)
		}
		proof := must(honest.prove(t, c))
		wantError(t, "an old proof", honest.verifier.Verify(honest.challenge(2, DefaultSamples), honest.extents, proof), ErrWrongProof)
		wantError(t, "a short proof", honest.verifier.Verify(c, honest.extents, proof[1:]), ErrWrongProof)
		wantError(t, "a padded proof", honest.verifier.Verify(c, honest.extents, append(proof, 0)), ErrWrongProof)
		if err := honest.verifier.Verify(c, Extents{{1, 0, 5}}, proof); err == nil || errors.Is(err, ErrWrongProof) {
			t.Errorf("the verifier's own wrong extents gave %v", err)
		}
	})
}

func TestProveReportsWhatStopsIt(t *testing.T) {
	forSchemes(t, allSchemes, func(t *testing.T, scheme Scheme) {
		v := newTestVault(t, scheme, 1, 2)
		c, gone := v.challenge(1, 2), errors.New("gone")
		_, err := v.prover.Prove(t.Context(), c, v.extents, func(int, []byte, []byte) error { return gone })
		wantError(t, "a failed read", err, gone)

		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		_, err = v.prover.Prove(ctx, c, v.extents, func(int, []byte, []byte) error { return nil })
		wantError(t, "a cancelled proof", err, context.Canceled)

		if scheme != Algebraic {
			v.tags[50] ^= 1
			wantError(t, "a flipped tag", v.audit(t, c), ErrBadTags)
			copy(v.tags, appendPoint(nil, &orderThree))
			if err := v.audit(t, c); !errors.Is(err, ErrBadTags) && !errors.Is(err, ErrWrongProof) {
				t.Errorf("a tag outside the subgroup gave %v", err)
			}
		}
	})
}

func TestVerifyAllNamesTheBadProofs(t *testing.T) {
	t.Parallel()
	var claims []Claim
	for i := range byte(6) {
		v := newTestVault(t, allSchemes[i%3], i, 2)
		for seed := range byte(2) {
			c := v.challenge(seed, 2)
			claims = append(claims, Claim{v.verifier, c, v.extents, must(v.prove(t, c))})
		}
	}
	for _, bad := range [][]int{nil, {0}, {9}, {1, 2, 4, 7, 11}} {
		mixed := slices.Clone(claims)
		for _, i := range bad {
			mixed[i].Proof = claims[i^1].Proof
		}
		for i, err := range VerifyAll(mixed) {
			if errors.Is(err, ErrWrongProof) != slices.Contains(bad, i) {
				t.Errorf("with %v bad, proof %d gave %v", bad, i, err)
			}
		}
	}

	// Without random weights, these two errors would cancel.
	claims[0].Proof = shifted(claims[0].Proof, 0, generatorG)
	claims[1].Proof = shifted(claims[1].Proof, 0, *new(bls.G1Affine).Neg(&generatorG))
	for _, err := range VerifyAll(claims[:2]) {
		wantError(t, "errors that cancel", err, ErrWrongProof)
	}
}

// shifted adds a point to the proof's i-th.
func shifted(proof []byte, i int, by bls.G1Affine) []byte {
	point := must(parsePoints(proof[i*evmG1Size:][:evmG1Size], evmPadding))[0]
	return slices.Concat(proof[:i*evmG1Size], evmPoints(added(point, by)), proof[(i+1)*evmG1Size:])
}

// orderThree is the point (0, 2): on the curve, outside the subgroup, and the easiest such to miss.
var orderThree = bls.G1Affine{Y: fp.NewElement(2)}
