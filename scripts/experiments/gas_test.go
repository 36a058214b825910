package main

import (
	"fmt"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// costlyExtents have no zero bytes, and so the dearest calldata.
func costlyExtents(count int) (extents audit.Extents) {
	for i := range uint64(count) {
		extents = append(extents, audit.Extent{Run: 0x0101010101010101 | i<<1&0xfe | i>>7<<9, First: 0x01010101, Count: 0x01010101})
	}
	return extents
}

// proofGas is the gas of a whole proof transaction for a vault too large to tag. It sends another
// vault's proof, which fails only at the final pairing, and so costs at least what the right one would.
func proofGas(tb testing.TB, scheme audit.Scheme, extents audit.Extents, scope audit.Scope, samples int) uint64 {
	ctx := tb.Context()
	c := startChain(ctx)
	defer c.close()
	terms := c.terms(scheme)
	v := newMemoryVault(scheme, terms.Vault())
	v.store(randomBlocks(1))
	challenge := v.challenge(1)
	proof := v.prove(ctx, challenge)

	v.extents = extents
	c.anchor(ctx, terms, v)
	round, err := c.owner.Open(ctx, anchor.Request{Vault: terms.Vault(), Samples: uint32(samples), Scope: scope.Bytes()})
	check(tb, err)
	_, err = c.provider.Answer(ctx, anchor.Answer{Round: round, Key: v.secret.PublicKey(), Extents: extents.Bytes(), Proof: proof})
	check(tb, err)
	record, err := c.owner.Wait(ctx, round)
	check(tb, err)
	return record.ProofGas
}

// An owner must not be able to open a round whose proof no chain block can hold.
func TestTheDearestProofFitsAChainBlock(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	const blockGas = 11_500_000
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS} {
		extents := costlyExtents(scheme.MaxExtents())
		var scope audit.Scope
		step := extents.Blocks() / audit.MaxRanges
		for i := range uint64(audit.MaxRanges) {
			scope = append(scope, audit.Range{Start: i*step + 1, Count: step - 1})
		}
		gas := proofGas(t, scheme, extents, scope, scheme.MaxSamples())
		t.Logf("%s: %d gas", scheme, gas)
		// Far less would mean that the verifier stopped early, and the test measured nothing.
		if gas > blockGas || gas < blockGas/2 {
			t.Errorf("%s: the proof took %d gas", scheme, gas)
		}
	}
}

func BenchmarkProofTransaction(b *testing.B) {
	c := startChain(b.Context())
	defer c.close()
	for _, vault := range []struct{ extents, blocks int }{{1, 480}, {256, 64}} {
		b.Run(fmt.Sprintf("%d extents of %d blocks", vault.extents, vault.blocks), func(b *testing.B) {
			terms, blocks := c.terms(audit.Compact), randomBlocks(vault.blocks)
			v := newMemoryVault(audit.Compact, terms.Vault())
			for range vault.extents {
				v.storeAgain(blocks)
			}
			c.anchor(b.Context(), terms, v)
			for b.Loop() {
				record := c.round(b.Context(), terms.Vault(), v, audit.DefaultSamples)
				b.ReportMetric(float64(record.ProofGas), "gas")
			}
		})
	}
}
