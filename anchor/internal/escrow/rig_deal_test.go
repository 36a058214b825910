package escrow_test

import (
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
)

// terms are a deal's, in plain numbers.
type terms struct {
	number                                     uint32
	payee, currency                            common.Address
	period, judgeTime, notice, samples, expiry int64
	price, least, maxBlocks                    int64
	stake, penalty, forfeit, bounty            int64
	trustsSequencer                            bool
}

// deal makes the calls of one deal.
type deal struct {
	*vault
	terms terms
}

func (d deal) on(r *rig) deal { return deal{d.vault.on(r), d.terms} }

func (d deal) signedBy(p *party) []byte {
	t, n := d.terms, big.NewInt
	return d.sign(p, anchor.DealTerms{
		Vault: d.id, Number: t.number, Provider: t.payee, Token: t.currency, Period: seconds(t.period), JudgeTime: seconds(t.judgeTime),
		Samples: uint16(t.samples), Notice: uint16(t.notice), TrustsSequencer: t.trustsSequencer, Price: n(t.price), LeastPrice: n(t.least),
		MaxBlocks: uint64(t.maxBlocks), Stake: n(t.stake), Penalty: n(t.penalty), Forfeit: n(t.forfeit), Bounty: n(t.bounty), Expiry: time.Unix(t.expiry, 0),
	})
}

func (d deal) proposal(signature []byte, deposit int64) []byte {
	t, n := d.terms, big.NewInt
	return escrowCalls.PackPropose(d.id, escrow.DealTerms{
		Number: t.number, Provider: t.payee, Token: t.currency, Period: n(t.period), JudgeTime: n(t.judgeTime),
		Samples: uint16(t.samples), Notice: uint16(t.notice), TrustsSequencer: t.trustsSequencer, Price: n(t.price), LeastPrice: n(t.least),
		MaxBlocks: n(t.maxBlocks), Stake: n(t.stake), Penalty: n(t.penalty), Forfeit: n(t.forfeit), Bounty: n(t.bounty), Expiry: n(t.expiry),
	}, signature, n(deposit))
}

func (d deal) propose() receipt {
	return d.payIn(d.owner, d.terms.currency, deposit, d.proposal(d.signedBy(d.provider), deposit))
}

func (d deal) accept() receipt {
	return d.payIn(d.provider, d.terms.currency, d.terms.stake, escrowCalls.PackAccept(d.id, d.terms.number))
}

func (d deal) funding(amount, maxBlocks int64) []byte {
	return escrowCalls.PackFund(d.id, d.terms.number, big.NewInt(amount), big.NewInt(maxBlocks))
}

func (d deal) fund(by *party, amount int64) receipt {
	return d.payIn(by, d.terms.currency, amount, d.funding(amount, 0))
}

func (d deal) end(by *party) receipt {
	return d.toEscrow(by, escrowCalls.PackEnd(d.id, d.terms.number))
}
func (d deal) open(by *party) receipt {
	return d.toEscrow(by, escrowCalls.PackOpen(d.id, d.terms.number))
}

func (d deal) withdraw(by *party, to common.Address) receipt {
	return d.toEscrow(by, escrowCalls.PackWithdraw(d.id, d.terms.number, to))
}

func (d deal) prove(a escrow.PaidAnswer) receipt {
	return d.toEscrow(d.provider, escrowCalls.PackProve(a))
}
func (d deal) post(a escrow.PaidAnswer) receipt {
	return d.toEscrow(d.provider, escrowCalls.PackPost(a))
}
func (d deal) judge(a escrow.PaidAnswer) receipt {
	return d.toEscrow(stranger, escrowCalls.PackJudge(a))
}

// books is the part of a deal's status that changes, in plain numbers.
type books struct {
	start, endsAt, judgeBy, maxBlocks     int64
	notice                                uint8
	over                                  bool
	nextRound, paid, unpaid, unpaidInARow int64
	deposit, stake, earned, penalties     int64
	ownerDue, providerDue                 int64
}

func (d deal) books() books { return d.booksAt(0) }

func (d deal) booksAt(time int64) books {
	s := must(escrowCalls.UnpackDeal(d.ok(d.toEscrow(stranger, escrowCalls.PackDeal(d.id, d.terms.number, uint64(time)))).output))
	return books{
		int64(s.Start), int64(s.EndsAt), int64(s.JudgeBy), s.Terms.MaxBlocks.Int64(), s.Notice, s.Over,
		int64(s.NextRound), int64(s.Paid), int64(s.Unpaid), int64(s.UnpaidInARow),
		s.Deposit.Int64(), s.Stake.Int64(), s.Earned.Int64(), s.Penalties.Int64(), s.OwnerDue.Int64(), s.ProviderDue.Int64(),
	}
}

func (d deal) bounty(p *party) int64 {
	return must(escrowCalls.UnpackBounty(d.toEscrow(stranger, escrowCalls.PackBounty(d.id, d.terms.number, p.at)).output)).Int64()
}

// seedFrom is the seed that a chain block would give a period, from 0.
func (d deal) seedFrom(block uint64, period int64) common.Hash {
	randomness := d.sealed[block].MixDigest
	if d.terms.trustsSequencer {
		randomness = d.hashes[block]
	}
	return hashOf(common.BigToHash(chainConfig.ChainID), common.BytesToHash(d.audit[:]), d.id, wordOf(period), randomness)
}

// blank is an answer with no proof yet, which takes its seed from a chain block.
func (d deal) blank(c escrow.Challenge, block uint64, period int64) escrow.PaidAnswer {
	return escrow.PaidAnswer{Challenge: c, Seed: d.seedFrom(block, period), Header: d.header(block), Key: held().key, Extents: extentsOf(c.Blocks).Bytes()}
}

func proved(a escrow.PaidAnswer) escrow.PaidAnswer {
	a.Proof = proofFor(a.Challenge, a.Seed)
	return a
}

// spoilt leaves a proof well formed, so that only the pairing can tell.
func spoilt(a escrow.PaidAnswer) escrow.PaidAnswer {
	a.Proof = slices.Clone(a.Proof)
	a.Proof[len(a.Proof)-1] ^= 1
	return a
}

// The amounts of the deal that scenarios start from.
const pay, deposit, stake, penalty, forfeit, bounty = 1000, 100_000, 20_000, 3000, 9000, 2000

func onDemand(d *deal) { d.terms.judgeTime = d.terms.period / 2 }
func inTokens(d *deal) { d.terms.currency = d.token }

// offer returns the first deal of a vault, which is not on the chain yet.
func (v *vault) offer(changes ...func(*deal)) deal {
	v.ok(v.resize(mostBlocks))
	d := deal{v, terms{
		number: 1, payee: v.provider.at, period: 100, notice: 2, samples: mostBlocks, expiry: v.now + 100, least: pay, maxBlocks: mostBlocks,
		stake: stake, penalty: penalty, forfeit: forfeit, bounty: bounty,
	}}
	for _, change := range changes {
		change(&d)
	}
	return d
}

var usualVault = vaultTerms{owner: owner, provider: provider, window: 86_400}

func newDeal(t testing.TB, changes ...func(*deal)) deal {
	return newRig(t).newVault(usualVault).offer(changes...).begin()
}

func (d deal) begin() deal {
	d.t.Helper()
	d.ok(d.propose())
	d.ok(d.accept())
	return d
}

func (d deal) period() int64 { return (d.now - d.books().start) / d.terms.period }

// skip goes to the first second of a later period.
func (d deal) skip(periods int64) { d.mineAt(d.books().start + (d.period()+periods)*d.terms.period) }

// draw opens the period's round, waits for its seed, and returns the right answer.
func (d deal) draw() escrow.PaidAnswer {
	d.t.Helper()
	c := d.ok(d.open(d.provider)).opened()
	d.mine(3)
	return proved(d.blank(c, c.OpenedBlock+2, d.period()))
}
