package audit

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"
)

var allSchemes = []Scheme{Compact, BLS, Algebraic}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func randomBlocks(seed byte, count int) []byte {
	blocks := make([]byte, count*BlockSize)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(blocks)
	return blocks
}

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
