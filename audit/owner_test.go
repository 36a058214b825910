package audit

import (
	"bytes"
	"encoding/hex"
	"math"
	"slices"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"
)

func TestNoIDIsIssuedTwice(t *testing.T) {
	t.Parallel()
	secret, blocks := must(NewSecret(Compact, [32]byte{}, [32]byte{})), randomBlocks(0, 3)
	first := secret.NewTagger()
	copied := *first
	var issued sync.Map
	var workers sync.WaitGroup
	for _, tagger := range []*Tagger{first, first, &copied, secret.NewTagger()} {
		workers.Go(func() {
			for i := range 20 {
				tagged, _, _, _ := tagger.Tag(blocks[:(1+i%3)*BlockSize])
				renumbered, _, _ := tagger.Renumber(tagged)
				for _, id := range append(tagged.ids(), renumbered.ids()...) {
					if _, again := issued.LoadOrStore(id, true); again {
						t.Errorf("%v was issued twice", id)
					}
				}
			}
		})
	}
	workers.Wait()
	if got := first.issued.Load(); got != 3*2*39 {
		t.Errorf("the shared run has %d ids", got)
	}

	first.issued.Store(math.MaxUint32 - 2)
	for _, size := range []int{0, BlockSize - 1, 3 * BlockSize, BlockSize} {
		if extent, _, _, err := first.Tag(blocks[:size]); err == nil {
			t.Errorf("%d bytes at the end of a run got %v", size, extent)
		}
	}
}

// A vault's keys, tags and proofs must come out the same in every release.
func TestFormatsAreFrozen(t *testing.T) {
	frozen := map[Scheme]string{
		Compact:   "eaabf4ba42c117a5546cc53b75008e27a565c37fe89078f88b04033ffa2560f0",
		BLS:       "f5c3a41b1974d6f0d951528b717bd51d285fc4d5b5240f60830416e96d24b18e",
		Algebraic: "04bb3f989717d25bc84ede81fc744dab52f6fba3391befca422dde5c1f76e07a",
	}
	forSchemes(t, allSchemes, func(t *testing.T, scheme Scheme) {
		v := newTestVault(t, scheme, 1)
		tagger := v.secret.NewTagger()
		tagger.run = 0x0102030405060708
		v.extents = make(Extents, 1)
		v.extents[0], v.stored, v.tags, _ = tagger.Tag(randomBlocks(0, 5))
		sum := crypto.Keccak256(v.secret.PublicKey(), v.secret.Params(), v.secret.AuditKey(), v.secret.Decoder().Bytes(),
			v.stored, v.tags, must(v.prove(t, v.challenge(1, 3))))
		if got := hex.EncodeToString(sum); got != frozen[scheme] {
			t.Errorf("got %s, want %s", got, frozen[scheme])
		}
	})
}

func TestAlgebraicKeysAreTheVaultsOwn(t *testing.T) {
	t.Parallel()
	v, other := newTestVault(t, Algebraic, 1, 2), newTestVault(t, Algebraic, 2)
	_, err := NewVerifier(Algebraic, v.secret.vault, v.secret.PublicKey(), nil)
	wantError(t, "no audit key", err, ErrNoAuditKey)
	if _, err := NewVerifier(Algebraic, v.secret.vault, v.secret.PublicKey(), other.secret.AuditKey()); err == nil {
		t.Error("another vault's audit key was accepted")
	}
	if got, _ := other.secret.Decoder().Decode(v.stored); bytes.Equal(got, v.data) {
		t.Error("another vault's divisor decoded the data")
	}
	for name, stored := range map[string][]byte{"too large": bytes.Repeat([]byte{0xff}, algebraicBlockSize), "cut short": v.stored[1:]} {
		if _, err := v.secret.Decoder().Decode(stored); err == nil {
			t.Errorf("a stored block that is %s was decoded", name)
		}
	}
}

func TestSchemeNames(t *testing.T) {
	for number, name := range map[Scheme]string{1: "compact", 2: "bls", 3: "algebraic"} {
		var parsed Scheme
		if err := parsed.UnmarshalText([]byte(name)); err != nil || parsed != number || string(must(number.MarshalText())) != name {
			t.Errorf("%s is %d, error %v", name, parsed, err)
		}
	}
	_, unnamed := parseScheme("rsa")
	_, unnumbered := NewSecret(4, [32]byte{}, [32]byte{})
	if slices.Contains([]error{unnamed, unnumbered}, nil) {
		t.Error("an unknown scheme was accepted")
	}
}
