package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
)

// chain is the embedded chain with the contract on it, an owner and a provider.
type chain struct {
	devnet          *devnet.Chain
	owner, provider *anchor.Client
}

func startChain(ctx context.Context) (_ *chain, err error) {
	ownerKey, ownerErr := crypto.GenerateKey()
	providerKey, providerErr := crypto.GenerateKey()
	if err := errors.Join(ownerErr, providerErr); err != nil {
		return nil, err
	}
	c := new(chain)
	if c.devnet, err = devnet.Start(devnet.Config{}); err != nil {
		return nil, err
	}
	if c.owner, _, err = anchor.Deploy(ctx, anchor.Config{RPC: c.devnet.URL(), Key: ownerKey}); err == nil {
		c.provider, err = anchor.Dial(ctx, anchor.Config{RPC: c.devnet.URL(), Contract: c.owner.Domain().Contract, Key: providerKey})
	}
	if err != nil {
		c.close()
		return nil, err
	}
	return c, nil
}

func (c *chain) close() {
	for _, client := range []*anchor.Client{c.owner, c.provider} {
		if client != nil {
			client.Close()
		}
	}
	_ = c.devnet.Close() // it is in memory, so nothing is lost
}

func (c *chain) terms(scheme audit.Scheme) anchor.Terms {
	return anchor.Terms{
		Owner: c.owner.Address(), Provider: c.provider.Address(), Salt: randomSeed(),
		Scheme: uint8(scheme), Window: time.Hour, MaxSamples: uint32(scheme.MaxSamples()),
	}
}

// anchor creates a vault and anchors what v holds in it.
func (c *chain) anchor(ctx context.Context, terms anchor.Terms, v *memoryVault) error {
	terms.Key = v.secret.PublicKey()
	byOwner, ownerErr := c.owner.Sign(terms)
	byProvider, providerErr := c.provider.Sign(terms)
	if err := errors.Join(ownerErr, providerErr); err != nil {
		return err
	}
	if _, err := c.owner.Create(ctx, terms, byOwner, byProvider); err != nil {
		return err
	}
	status, err := c.owner.Status(ctx, terms.Vault())
	if err != nil {
		return err
	}
	command := anchor.Command{
		Vault: terms.Vault(), Seq: 1, Previous: status.State, Kind: anchor.KindPut, Version: 1,
		ExtentsHash: v.extents.Hash(), Blocks: v.extents.Blocks(), Expiry: status.Now.Add(time.Hour),
	}
	byOwner, ownerErr = c.owner.Sign(command)
	byProvider, providerErr = c.provider.Sign(command)
	if err := errors.Join(ownerErr, providerErr); err != nil {
		return err
	}
	_, err = c.owner.Update(ctx, command, byOwner, byProvider)
	return err
}

// round runs one round from its opening to its outcome, which must be a pass.
func (c *chain) round(ctx context.Context, vault [32]byte, v *memoryVault, samples int) (record anchor.Record, err error) {
	attested := v.secret.Scheme().Attested()
	round, err := c.owner.Open(ctx, anchor.Request{Vault: vault, Samples: uint32(samples), Attested: attested})
	if err != nil {
		return record, err
	}
	challenge, err := round.Challenge()
	if err != nil {
		return record, err
	}
	proof, err := v.prove(ctx, challenge)
	if err != nil {
		return record, err
	}
	if !attested {
		_, err = c.provider.Answer(ctx, anchor.Answer{Round: round, Key: v.secret.PublicKey(), Extents: v.extents.Bytes(), Proof: proof})
	} else if err = v.verifier.Verify(challenge, v.extents, proof); err == nil {
		_, err = c.owner.Attest(ctx, round, anchor.Passed, crypto.Keccak256Hash(proof))
	}
	if err != nil {
		return record, err
	}
	if record, err = c.owner.Wait(ctx, round); err == nil && record.Outcome != anchor.Passed {
		err = fmt.Errorf("an honest round ended as %v", record.Outcome)
	}
	return record, err
}
