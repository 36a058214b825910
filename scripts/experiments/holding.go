package main

import (
	"context"
	"crypto/rand"

	"github.com/holdfast-audit/holdfast/audit"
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

// holding is a vault's keys, and what its provider stores, in memory.
type holding struct {
	secret   *audit.Secret
	prover   *audit.Prover
	verifier *audit.Verifier
	extents  audit.Extents
	// The blocks of stored repeat, if there are fewer of them than of ids.
	stored, tags []byte
}

func newHolding(scheme audit.Scheme, vault [32]byte) (*holding, error) {
	secret, err := audit.NewSecret(scheme, randomSeed(), vault)
	if err != nil {
		return nil, err
	}
	prover, err := audit.NewProver(scheme, vault, secret.PublicKey(), secret.Params())
	return &holding{secret: secret, prover: prover, verifier: secret.Verifier()}, err
}

// store replaces the vault's contents with a pack.
func (h *holding) store(blocks []byte) error {
	h.extents, h.tags = nil, nil
	return h.storeAgain(blocks)
}

// storeAgain lengthens the vault by the pack that it already holds, under fresh ids.
func (h *holding) storeAgain(blocks []byte) error {
	extent, stored, tags, err := h.secret.NewTagger().Tag(blocks)
	h.extents, h.stored, h.tags = append(h.extents, extent), stored, append(h.tags, tags...)
	return err
}

func (h *holding) challenge(samples int) (*audit.Challenge, error) {
	return audit.NewChallenge(randomSeed(), h.extents.Blocks(), nil, samples)
}

func (h *holding) prove(ctx context.Context, c *audit.Challenge) ([]byte, error) {
	positions := c.Positions()
	return h.prover.Prove(ctx, c, h.extents, func(sample int, block, tag []byte) error {
		position := int(positions[sample])
		copy(block, h.stored[position*len(block)%len(h.stored):])
		copy(tag, h.tags[position*len(tag):])
		return nil
	})
}
