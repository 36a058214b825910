package escrow_test

import (
	"context"
	"math/big"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/bindings"
)

// mostBlocks is the size of the largest vault, and mostSamples what the terms of each allow.
const mostBlocks, mostSamples = 3, 4

// The values of the contracts' enum Outcome.
const (
	open uint8 = iota + 1
	passed
	failed
	missed
	_
	posted
)

// holding is the data of every vault: blocks of zeros, which are the quickest to prove, under real tags.
type holding struct {
	key, tags []byte
	extent    audit.Extent
	prover    *audit.Prover
}

var held = sync.OnceValue(func() holding {
	secret := must(audit.NewSecret(audit.Compact, common.Hash{1}, common.Hash{}))
	extent, _, tags, err := secret.NewTagger().Tag(make([]byte, mostBlocks*audit.BlockSize))
	return holding{secret.PublicKey(), must(tags, err), extent, must(audit.NewProver(audit.Compact, common.Hash{}, secret.PublicKey(), secret.Params()))}
})

func extentsOf(blocks uint64) audit.Extents {
	if blocks == 0 {
		return nil
	}
	extent := held().extent
	extent.Count = uint32(blocks)
	return audit.Extents{extent}
}

func proofFor(c escrow.Challenge, seed common.Hash) []byte {
	challenge := must(audit.NewChallenge(seed, c.Blocks, nil, int(c.Samples)))
	return must(held().prover.Prove(context.Background(), challenge, extentsOf(c.Blocks), func(sample int, block, tag []byte) error {
		clear(block)
		copy(tag, held().tags[int(challenge.Positions()[sample])*len(tag):])
		return nil
	}))
}

// vaultTerms are in seconds.
type vaultTerms struct {
	owner, provider          *party
	window, interval, notice int64
}

// vault makes the calls of one vault.
type vault struct {
	*rig
	vaultTerms
	id common.Hash
}

func seconds(n int64) time.Duration { return time.Duration(n) * time.Second }

// newVault creates one that is empty, and names the auditor.
func (r *rig) newVault(t vaultTerms) *vault {
	r.vaults++
	terms := anchor.Terms{
		Owner: t.owner.at, Provider: t.provider.at, Salt: common.Hash{byte(r.vaults)}, Scheme: uint8(audit.Compact), Key: held().key,
		Window: seconds(t.window), MinInterval: seconds(t.interval), MaxSamples: mostSamples, Notice: seconds(t.notice),
	}
	r.ok(r.toAudit(stranger, auditCalls.PackCreate(bindings.Terms{
		Owner: terms.Owner, Provider: terms.Provider, Salt: terms.Salt, Scheme: terms.Scheme, Key: terms.Key,
		Window: uint32(t.window), MinInterval: uint32(t.interval), MaxSamples: mostSamples, Notice: uint32(t.notice),
	}, r.sign(t.owner, terms), r.sign(t.provider, terms))))
	r.ok(r.toAudit(t.owner, auditCalls.PackSetAuditor(terms.Vault(), auditor.at, true)))
	return &vault{r, t, terms.Vault()}
}

func (v *vault) on(r *rig) *vault { return &vault{r, v.vaultTerms, v.id} }

func (v *vault) status() bindings.Status {
	return must(auditCalls.UnpackStatus(v.toAudit(stranger, auditCalls.PackStatus(v.id)).output))
}

func (v *vault) standing() bindings.Standing {
	return must(auditCalls.UnpackStanding(v.toAudit(stranger, auditCalls.PackStanding(v.id)).output))
}

func (v *vault) resize(blocks uint64) receipt {
	s := v.status()
	m := anchor.Command{Vault: v.id, Seq: s.Seq + 1, Previous: s.State, ExtentsHash: extentsOf(blocks).Hash(), Blocks: blocks, Expiry: time.Unix(v.now, 0)}
	return v.toAudit(v.owner, auditCalls.PackUpdate(bindings.Command{
		Vault: m.Vault, Seq: m.Seq, Previous: m.Previous, ExtentsHash: m.ExtentsHash, Blocks: blocks, Expiry: uint64(v.now),
	}, v.sign(v.owner, m), v.sign(v.provider, m)))
}

// openOrdinary opens a round that is not a deal's, on every block.
func (v *vault) openOrdinary(by *party) receipt {
	return v.toAudit(by, auditCalls.PackOpen(bindings.Request{Vault: v.id, Samples: mostSamples}))
}

// concedeOrdinary uses the audit contract's own function.
func (v *vault) concedeOrdinary(c escrow.Challenge) receipt {
	return v.toAudit(v.provider, auditCalls.PackAnswer(bindings.Answer{Challenge: bindings.Challenge(c), Seed: v.ordinarySeed(c)}))
}

func (v *vault) ordinarySeed(c escrow.Challenge) common.Hash {
	if c.OpenedBlock == v.number() {
		return common.Hash{}
	}
	encoded := auditCalls.PackAttest(bindings.Challenge(c), common.Hash{}, 0, common.Hash{})[4:]
	var words [14]common.Hash
	for i := range words {
		words[i] = common.Hash(encoded[i*common.HashLength:])
	}
	return hashOf(v.hashes[c.OpenedBlock], common.BigToHash(chainConfig.ChainID), common.BytesToHash(v.audit[:]), hashOf(words[:]...))
}

func (v *vault) expire(round uint32) receipt {
	return v.toAudit(stranger, auditCalls.PackExpire(v.id, round))
}

// opened returns the challenge of the round that a call opened, or the zero one.
func (r receipt) opened() escrow.Challenge {
	for _, log := range r.logs {
		if log.Topics[0] == auditABI.Events["Opened"].ID {
			return escrow.Challenge(must(auditCalls.UnpackOpenedEvent(log)).Challenge)
		}
	}
	return escrow.Challenge{}
}

// ended returns the outcomes that a call recorded, by round.
func (r receipt) ended() map[uint32]uint8 {
	outcomes := map[uint32]uint8{}
	for _, log := range r.logs {
		switch log.Topics[0] {
		case auditABI.Events["Ended"].ID:
			event := must(auditCalls.UnpackEndedEvent(log))
			outcomes[event.Round] = event.Outcome
		case auditABI.Events["Posted"].ID:
			outcomes[must(auditCalls.UnpackPostedEvent(log)).Round] = posted
		}
	}
	return outcomes
}

func wordOf(n int64) common.Hash { return common.BigToHash(big.NewInt(n)) }
