package main

import (
	"context"
	"fmt"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
)

func (l *lab) schemes(ctx context.Context) (table, error) {
	samples := audit.DefaultSamples / l.shrink
	t := table{
		title: fmt.Sprintf("The schemes side by side, at %d samples", samples),
		note: "Times are medians, with the blocks in memory. Tagging is one call on one pack, which only bls spreads over cores. " +
			"Gas is that of a vault's second round on the embedded chain; an algebraic round's is that of its attestation.",
	}
	t.add("scheme", "tagging", "prove", "verify off chain", "proof", "proof gas", "round gas", "storage overhead")
	c, err := startChain(ctx)
	if err != nil {
		return t, err
	}
	defer c.close()

	blocks := randomBlocks(samples)
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS, audit.Algebraic} {
		terms := c.terms(scheme)
		v, err := newMemoryVault(scheme, terms.Vault())
		if err != nil {
			return t, err
		}
		var (
			watch     stopwatch
			challenge *audit.Challenge
			proof     []byte
			record    anchor.Record
		)
		tagging := watch.median(5, func() error { return v.store(blocks) })
		watch.median(1, func() (err error) { challenge, err = v.challenge(samples); return err })
		proving := watch.median(9, func() (err error) { proof, err = v.prove(ctx, challenge); return err })
		verifying := watch.median(5, func() error { return v.verifier.Verify(challenge, v.extents, proof) })
		watch.median(1, func() error { return c.anchor(ctx, terms, v) })
		watch.median(2, func() (err error) { record, err = c.round(ctx, terms.Vault(), v, samples); return err })
		if watch.err != nil {
			return t, fmt.Errorf("%s: %w", scheme, watch.err)
		}
		overhead := 100 * float64(len(v.stored)+len(v.tags)-len(blocks)) / float64(len(blocks))
		t.add(scheme, megabytesPerSecond(len(blocks), tagging), proving, verifying, fmt.Sprint(len(proof), " B"),
			record.ProofGas, record.Gas, fmt.Sprintf("%.2f%%", overhead))
	}
	return t, nil
}
