package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

const replicaCount = 5

func (l *lab) replicas(ctx context.Context) table {
	count := 1000 / l.shrink
	t := table{
		title: fmt.Sprintf("Hierarchical Merkle hash tree, %d replicas", replicaCount),
		note: "The paper ran in a virtual machine on a Core i7-10870H, with a 160-bit group and 100 sectors to a block; here a block has 2,048. " +
			"It sums the replicas into one proof. Here each replica gives its own, and the five are verified in one batch.",
	}
	t.add("scheme", fmt.Sprintf("tag %d blocks", count), fmt.Sprintf("audit %d of %d blocks", count, 5*count))
	blocks := randomBlocks(count)
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS} {
		tagging, auditing := timeReplicas(ctx, scheme, blocks)
		t.add(scheme, tagging, auditing)
	}
	t.add("paper", "10.3s", "6.5s")
	return t
}

func timeReplicas(ctx context.Context, scheme audit.Scheme, blocks []byte) (tagging, auditing time.Duration) {
	var claims []audit.Claim
	for range replicaCount {
		v := newMemoryVault(scheme, randomSeed())
		tagging += medianTime(5, func() { v.storeAgain(blocks) })
		auditing += medianTime(1, func() {
			c := v.challenge(len(blocks) / audit.BlockSize)
			claims = append(claims, audit.Claim{Verifier: v.verifier, Challenge: c, Index: v.extents, Proof: v.prove(ctx, c)})
		})
	}
	return tagging, auditing + medianTime(1, func() { must.Do(errors.Join(audit.VerifyAll(claims)...)) })
}
