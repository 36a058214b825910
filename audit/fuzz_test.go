package audit

import (
	"bytes"
	"testing"
)

// FuzzProof holds the Go and Solidity verifiers equal on any bytes.
func FuzzProof(f *testing.F) {
	e := newTestEVM(f)
	var rounds []testRound
	for i, scheme := range onChainSchemes {
		rounds = append(rounds, newTestVault(f, scheme, 1, 2).round(f, 1, 2))
		f.Add(uint8(i), rounds[i].proof)
		f.Add(uint8(i), make([]byte, scheme.ProofSize()))
	}
	f.Fuzz(func(t *testing.T, which uint8, proof []byte) {
		r := rounds[int(which)%len(rounds)]
		e.wantVerdict(t, r.scheme.String(), r.with(proof), bytes.Equal(proof, r.proof))
	})
}

// FuzzTags takes any bytes as a block's tag, at upload, in a renumbering and in a proof.
func FuzzTags(f *testing.F) {
	honest := newTestVault(f, Compact, 1, 1)
	f.Add(honest.tags)
	f.Add(make([]byte, Compact.TagSize()))
	f.Fuzz(func(t *testing.T, tags []byte) {
		v, extent := honest.clone(), honest.extents[0]
		if err := v.prover.CheckPack(extent, v.stored, tags); (err == nil) != bytes.Equal(tags, honest.tags) {
			t.Fatalf("the upload gave %v", err)
		}
		batch := v.prover.NewBatch()
		if _, err := batch.AddDeltas(extent, Extent{extent.Run + 1, 0, 1}, v.tags, tags); err == nil && batch.Check() == nil {
			t.Fatal("the tags passed as deltas")
		}
		copy(v.tags, tags)
		if err := v.audit(t, v.challenge(1, 1)); (err == nil) != bytes.Equal(v.tags, honest.tags) {
			t.Fatalf("the audit gave %v", err)
		}
	})
}

// FuzzDecoders requires that whatever parses encodes to the same bytes.
func FuzzDecoders(f *testing.F) {
	compact, algebraic := must(NewSecret(Compact, [32]byte{}, [32]byte{})), must(NewSecret(Algebraic, [32]byte{}, [32]byte{}))
	key := compact.PublicKey()
	for _, seed := range [][]byte{key, compact.Params(), algebraic.AuditKey(), algebraic.Decoder().Bytes(), Extents{{1, 2, 3}}.Bytes()} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, b []byte) {
		var again [][]byte
		if key, err := parsePublicKey(Compact, b); err == nil {
			again = append(again, key.bytes(Compact))
		}
		if prover, err := NewProver(Compact, [32]byte{}, key, b); err == nil {
			again = append(again, append([]byte{paramsFormat}, tagSet{t: prover.powers}.bytes(BLS)...))
		}
		if key, err := parseAlgebraicKey(b); err == nil {
			again = append(again, key.bytes())
		}
		if decoder, err := ParseDecoder(b); err == nil {
			again = append(again, decoder.Bytes())
		}
		if extents, err := ParseExtents(b); err == nil {
			again = append(again, extents.Bytes())
		}
		if scope, err := ParseScope(b); err == nil {
			again = append(again, scope.Bytes())
			if c, err := NewChallenge([32]byte{}, 1<<63, scope, 20); err == nil && c.positions[c.Samples()-1] >= 1<<63 {
				t.Error("a sample lies beyond the vault")
			}
		}
		for _, encoded := range again {
			if !bytes.Equal(encoded, b) {
				t.Errorf("%x came back as %x", b, encoded)
			}
		}
	})
}
