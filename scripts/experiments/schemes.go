package main

import (
	"context"
	"fmt"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

func (l *lab) schemes(ctx context.Context) table {
	samples := audit.DefaultSamples / l.shrink
	t := table{
		title: fmt.Sprintf("The schemes side by side, at %d samples", samples),
		note: "Times are medians, with the blocks in memory. Tagging is one call on one pack, which only bls spreads over cores. " +
			"Gas is that of a vault's second round on the embedded chain; an algebraic round's is that of its attestation.",
	}
	t.add("scheme", "tagging", "prove", "verify off chain", "proof", "proof gas", "round gas", "storage overhead")
	c := startChain(ctx)
	defer c.close()

	blocks := randomBlocks(samples)
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS, audit.Algebraic} {
		terms := c.terms(scheme)
		v := newMemoryVault(scheme, terms.Vault())
		tagging := medianTime(5, func() { v.store(blocks) })
		challenge := v.challenge(samples)
		var proof []byte
		proving := medianTime(9, func() { proof = v.prove(ctx, challenge) })
		verifying := medianTime(5, func() { must.Do(v.verifier.Verify(challenge, v.extents, proof)) })
		c.anchor(ctx, terms, v)
		c.round(ctx, terms.Vault(), v, samples)
		record := c.round(ctx, terms.Vault(), v, samples)
		overhead := 100 * float64(len(v.stored)+len(v.tags)-len(blocks)) / float64(len(blocks))
		t.add(scheme, megabytesPerSecond(len(blocks), tagging), proving, verifying, fmt.Sprint(len(proof), " B"),
			record.ProofGas, record.Gas, fmt.Sprintf("%.2f%%", overhead))
	}
	return t
}
