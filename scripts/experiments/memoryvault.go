package main

import (
	"context"
	"crypto/rand"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

func randomBlocks(count int) []byte {
	blocks := make([]byte, count*audit.BlockSize)
	_, _ = rand.Read(blocks)
	return blocks
}

func randomSeed() (seed [32]byte) {
	_, _ = rand.Read(seed[:])
	return seed
}

// memoryVault is a vault's keys, and what its provider stores, in memory.
type memoryVault struct {
	secret   *audit.Secret
	prover   *audit.Prover
	verifier *audit.Verifier
	extents  audit.Extents
	// The blocks of stored repeat, if there are fewer of them than of ids.
	stored, tags []byte
}

func newMemoryVault(scheme audit.Scheme, vault [32]byte) *memoryVault {
	secret := must.Get(audit.NewSecret(scheme, randomSeed(), vault))
	prover := must.Get(audit.NewProver(scheme, vault, secret.PublicKey(), secret.Params()))
	return &memoryVault{secret: secret, prover: prover, verifier: secret.Verifier()}
}

// store replaces the vault's contents with a pack.
func (v *memoryVault) store(blocks []byte) {
	v.extents, v.tags = nil, nil
	v.storeAgain(blocks)
}

// storeAgain lengthens the vault by the pack that it already holds, under fresh ids.
func (v *memoryVault) storeAgain(blocks []byte) {
	extent, stored, tags, err := v.secret.NewTagger().Tag(blocks)
	must.Do(err)
	v.extents, v.stored, v.tags = append(v.extents, extent), stored, append(v.tags, tags...)
}

func (v *memoryVault) challenge(samples int) *audit.Challenge {
	return must.Get(audit.NewChallenge(randomSeed(), v.extents.Blocks(), nil, samples))
}

func (v *memoryVault) prove(ctx context.Context, c *audit.Challenge) []byte {
	positions := c.Positions()
	return must.Get(v.prover.Prove(ctx, c, v.extents, func(sample int, block, tag []byte) error {
		position := int(positions[sample])
		copy(block, v.stored[position*len(block)%len(v.stored):])
		copy(tag, v.tags[position*len(tag):])
		return nil
	}))
}
