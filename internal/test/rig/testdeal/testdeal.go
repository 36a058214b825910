// Package testdeal plays both parties of a deal by hand, so that a test decides what the provider does in each period.
package testdeal

import (
	"crypto/ecdsa"
	"encoding/json"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// Period is that of a deal whose test does not change it.
const Period = 24 * time.Hour

// The vault repeats one short extent until it has more blocks than a round samples, so that no pass ends a loss.
const extentBlocks, repeats = 4, 116

// Deal is a vault of empty blocks, and the terms of its first deal. Each period earns 1,000 gwei.
type Deal struct {
	Chain           *testchain.Chain
	ID              common.Hash
	Terms           anchor.DealTerms
	OwnerKey        *ecdsa.PrivateKey
	Owner, Provider *anchor.Client

	t         testing.TB
	prover    *audit.Prover
	key, tags []byte
	extents   audit.Extents
}

// Gwei is an amount of ether.
func Gwei(n int64) *big.Int { return new(big.Int).Mul(big.NewInt(n), big.NewInt(params.GWei)) }

// OnDemand has the provider post its proofs.
func OnDemand(terms *anchor.DealTerms) { terms.JudgeTime = terms.Period / 2 }

// New makes the vault on a chain of its own, and skips the test on contract 1. The deal is not proposed yet.
func New(t testing.TB, changes ...func(*anchor.DealTerms)) *Deal {
	testchain.NeedsVersion(t, 2)
	d := &Deal{Chain: testchain.New(t), OwnerKey: testchain.Key(), t: t}
	d.Owner, d.Provider = d.Chain.Client(t, d.OwnerKey), d.Chain.Client(t, testchain.Key())
	d.ID = anchor.VaultID(d.Owner.Address(), common.Hash{})
	d.createVault()
	d.Terms = anchor.DealTerms{
		Vault: d.ID, Number: 1, Provider: d.Provider.Address(), Period: Period, Samples: audit.DefaultSamples, Notice: 2,
		MaxBlocks: 1 << 20, MaxExtents: 512, Expiry: d.Vault().Now.Add(time.Hour),
		Price: big.NewInt(1), LeastPrice: Gwei(1000), Stake: Gwei(20_000), Penalty: Gwei(3000), Forfeit: Gwei(9000), Bounty: Gwei(2000),
	}
	for _, change := range changes {
		change(&d.Terms)
	}
	return d
}

func (d *Deal) must(_ any, err error) {
	d.t.Helper()
	testtool.Must(d.t, err)
}

func (d *Deal) sign(by *anchor.Client, m anchor.Message) []byte {
	signature, err := by.Sign(m)
	testtool.Must(d.t, err)
	return signature
}

func (d *Deal) createVault() {
	secret, err := audit.NewSecret(audit.Compact, [32]byte{1}, d.ID)
	testtool.Must(d.t, err)
	extent, _, tags, err := secret.NewTagger().Tag(make([]byte, extentBlocks*audit.BlockSize))
	testtool.Must(d.t, err)
	d.key, d.tags, d.extents = secret.PublicKey(), tags, slices.Repeat(audit.Extents{extent}, repeats)
	d.prover, err = audit.NewProver(audit.Compact, d.ID, d.key, secret.Params())
	testtool.Must(d.t, err)
	terms := anchor.Terms{
		Owner: d.Owner.Address(), Provider: d.Provider.Address(), Scheme: uint8(audit.Compact), Key: d.key, Window: time.Hour, MaxSamples: audit.DefaultSamples,
	}
	d.must(d.Owner.Create(d.t.Context(), terms, d.sign(d.Owner, terms), d.sign(d.Provider, terms)))
	put := anchor.Command{
		Vault: d.ID, Seq: 1, Previous: terms.State(), Kind: anchor.KindPut, Version: 1,
		ExtentsHash: d.extents.Hash(), Blocks: d.extents.Blocks(), Expiry: time.Now().Add(time.Hour),
	}
	d.must(d.Owner.Update(d.t.Context(), put, d.sign(d.Owner, put), d.sign(d.Provider, put)))
}

// Vault reads the vault.
func (d *Deal) Vault() anchor.Vault {
	vault, err := d.Owner.Vault(d.t.Context(), d.ID)
	testtool.Must(d.t, err)
	return vault
}

// Propose pays in a deposit of so many gwei.
func (d *Deal) Propose(deposit int64) {
	d.must(d.Owner.Escrow().Propose(d.t.Context(), d.Terms, d.sign(d.Provider, d.Terms), Gwei(deposit)))
}

// Start is Propose, and has the provider accept.
func (d *Deal) Start(deposit int64) *Deal {
	d.Propose(deposit)
	d.must(d.Provider.Escrow().Accept(d.t.Context(), d.Terms))
	return d
}

// Wait lets so many periods pass.
func (d *Deal) Wait(periods int) { d.Chain.Advance(d.t, time.Duration(periods)*d.Terms.Period) }

// Open opens the present period's round, and gives it its seed.
func (d *Deal) Open() anchor.Round {
	round, _, err := d.Provider.Escrow().Open(d.t.Context(), d.Terms)
	testtool.Must(d.t, err)
	round, err = d.Provider.Escrow().Draw(d.t.Context(), round)
	testtool.Must(d.t, err)
	return round
}

// Prove answers any round with a right proof.
func (d *Deal) Prove(round anchor.Round) { d.answer(round, 0) }

// Cheat answers with a well-formed proof of other data.
func (d *Deal) Cheat(round anchor.Round) { d.answer(round, 1) }

func (d *Deal) answer(round anchor.Round, firstByte byte) {
	challenge, err := round.Challenge()
	testtool.Must(d.t, err)
	proof, err := d.prover.Prove(d.t.Context(), challenge, d.extents, func(sample int, block, tag []byte) error {
		clear(block)
		block[0] = firstByte
		copy(tag, d.tags[int(challenge.Positions()[sample]%extentBlocks)*len(tag):])
		return nil
	})
	testtool.Must(d.t, err)
	d.must(d.Provider.Answer(d.t.Context(), anchor.Answer{Round: round, Key: d.key, Extents: d.extents.Bytes(), Proof: proof}))
}

// CheckInFull has the owner attest that every block was proved.
func (d *Deal) CheckInFull() {
	round, err := d.Owner.Open(d.t.Context(), anchor.Request{Vault: d.ID, Samples: audit.DefaultSamples, Attested: true})
	testtool.Must(d.t, err)
	d.must(d.Owner.Attest(d.t.Context(), round, anchor.Passed, round.FullCheckEvidence(round.Opened.Time)))
}

// RefuseEscrow is a proxy's fault for eth_call: it fails each call of a contract other than the audit contract.
func (d *Deal) RefuseEscrow(call testchain.Call) []byte {
	var message struct{ To *common.Address }
	if json.Unmarshal(call.Params[0], &message) == nil && message.To != nil && *message.To != d.Chain.Contract {
		return call.Failure("this contract is not served")
	}
	return call.Forward()
}
