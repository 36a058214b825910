package main

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// chain is the embedded chain with the contract on it, an owner and a provider.
type chain struct {
	devnet          *devnet.Chain
	owner, provider *anchor.Client
}

func startChain(ctx context.Context) *chain {
	c := &chain{devnet: must.Get(devnet.Start(devnet.Config{}))}
	owner, _, err := anchor.Deploy(ctx, anchor.Config{RPC: c.devnet.URL(), Key: must.Get(crypto.GenerateKey())})
	must.Do(err)
	c.owner = owner
	c.provider = must.Get(anchor.Dial(ctx, anchor.Config{RPC: c.devnet.URL(), Contract: owner.Domain().Contract, Key: must.Get(crypto.GenerateKey())}))
	return c
}

func (c *chain) close() {
	c.owner.Close()
	c.provider.Close()
	_ = c.devnet.Close() // it is in memory, so nothing is lost
}

func (c *chain) terms(scheme audit.Scheme) anchor.Terms {
	return anchor.Terms{
		Owner: c.owner.Address(), Provider: c.provider.Address(), Salt: randomSeed(),
		Scheme: uint8(scheme), Window: time.Hour, MaxSamples: uint32(scheme.MaxSamples()),
	}
}

// anchor creates a vault and anchors what v holds in it.
func (c *chain) anchor(ctx context.Context, terms anchor.Terms, v *memoryVault) {
	terms.Key = v.secret.PublicKey()
	must.Get(c.owner.Create(ctx, terms, must.Get(c.owner.Sign(terms)), must.Get(c.provider.Sign(terms))))
	status := must.Get(c.owner.Status(ctx, terms.Vault()))
	command := anchor.Command{
		Vault: terms.Vault(), Seq: 1, Previous: status.State, Kind: anchor.KindPut, Version: 1,
		ExtentsHash: v.extents.Hash(), Blocks: v.extents.Blocks(), Expiry: status.Now.Add(time.Hour),
	}
	must.Get(c.owner.Update(ctx, command, must.Get(c.owner.Sign(command)), must.Get(c.provider.Sign(command))))
}

// round runs one round from its opening to its outcome, which must be a pass.
func (c *chain) round(ctx context.Context, vault [32]byte, v *memoryVault, samples int) anchor.Record {
	attested := v.secret.Scheme().Attested()
	round := must.Get(c.owner.Open(ctx, anchor.Request{Vault: vault, Samples: uint32(samples), Attested: attested}))
	challenge := must.Get(round.Challenge())
	proof := v.prove(ctx, challenge)
	if attested {
		must.Do(v.verifier.Verify(challenge, v.extents, proof))
		must.Get(c.owner.Attest(ctx, round, anchor.Passed, crypto.Keccak256Hash(proof)))
	} else {
		must.Get(c.provider.Answer(ctx, anchor.Answer{Round: round, Key: v.secret.PublicKey(), Extents: v.extents.Bytes(), Proof: proof}))
	}
	record := must.Get(c.owner.Wait(ctx, round))
	must.Hold(record.Outcome == anchor.Passed, "an honest round ended as %v", record.Outcome)
	return record
}
