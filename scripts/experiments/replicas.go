package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/holdfast-audit/holdfast/audit"
)

const replicaCount = 5

func (l *lab) replicas(ctx context.Context) (table, error) {
	count := 1000 / l.shrink
	t := table{
		title: fmt.Sprintf("Hierarchical Merkle hash tree, %d replicas", replicaCount),
		note: "The paper ran in a virtual machine on a Core i7-10870H, with a 160-bit group and 100 sectors to a block; here a block has 2,048. " +
			"It sums the replicas into one proof. Here each replica gives its own, and the five are verified in one batch.",
	}
	t.add("scheme", fmt.Sprintf("tag %d blocks", count), fmt.Sprintf("audit %d of %d blocks", count, 5*count))
	blocks := randomBlocks(count)
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS} {
		tagging, auditing, err := timeReplicas(ctx, scheme, blocks)
		if err != nil {
			return t, err
		}
		t.add(scheme, tagging, auditing)
	}
	t.add("paper", "10.3s", "6.5s")
	return t, nil
}

func timeReplicas(ctx context.Context, scheme audit.Scheme, blocks []byte) (tagging, auditing time.Duration, err error) {
	var watch stopwatch
	var claims []audit.Claim
	for range replicaCount {
		v, err := newMemoryVault(scheme, randomSeed())
		if err != nil {
			return 0, 0, err
		}
		tagging += watch.median(5, func() error { return v.storeAgain(blocks) })
		auditing += watch.median(1, func() error {
			c, err := v.challenge(len(blocks) / audit.BlockSize)
			if err != nil {
				return err
			}
			proof, err := v.prove(ctx, c)
			claims = append(claims, audit.Claim{Verifier: v.verifier, Challenge: c, Index: v.extents, Proof: proof})
			return err
		})
	}
	auditing += watch.median(1, func() error { return errors.Join(audit.VerifyAll(claims)...) })
	return tagging, auditing, watch.err
}
