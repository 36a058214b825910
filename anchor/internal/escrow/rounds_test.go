package escrow_test

import (
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/bindings"
)

// crowd opens rounds until one is refused, and returns those that it opened.
func (v *vault) crowd() (opened []escrow.Challenge) {
	for {
		got := v.openOrdinary(v.owner)
		if got.refusal != "" {
			v.refused(got, "TooManyOpen")
			return opened
		}
		opened = append(opened, got.opened())
	}
}

func TestAnOwnerCannotCrowdOutTheDealsRound(t *testing.T) {
	t.Parallel()
	d := newDeal(t, onDemand)
	owners := d.crowd()
	equal(t, "the owner's rounds", len(owners), 64)
	for period := range 9 {
		a := d.draw()
		equal(t, "the owner's rounds beside the deal's", len(d.crowd()), 0)
		switch period % 3 { // The third is left to lapse, and the first miss in a row is free.
		case 0:
			d.ok(d.prove(a))
		case 1:
			d.ok(d.post(a))
		}
		equal(t, "the owner's rounds after the deal's", len(d.crowd()), 0)
		d.skip(1)
		d.ok(d.concedeOrdinary(owners[period]))
		equal(t, "the places that came free", len(d.crowd()), 1)
	}
	equal(t, "the periods paid, and the penalties", [2]int64{d.books().paid, d.books().penalties}, [2]int64{6, 0})
}

func TestOnlyTheEscrowRecordsDeals(t *testing.T) {
	t.Parallel()
	d := newDeal(t)
	c := bindings.Challenge(d.draw().Challenge)
	for _, data := range [][]byte{
		auditCalls.PackOpenPaid(d.id, provider.at, 1, c.Deadline, c.Salt),
		auditCalls.PackEndPaid(d.id, c.Round, passed, nil, nil),
		auditCalls.PackPostPaid(d.id, c.Round, c.Deadline, nil, nil),
		auditCalls.PackJudgePaid(c, passed, nil, nil),
		auditCalls.PackNoteDeal(d.id, bindings.DealChange{Deal: 2, Amount: new(big.Int)}),
	} {
		for _, p := range parties {
			d.refused(d.toAudit(p, data), "NotEscrow")
		}
		d.ok(d.fork().send(d.escrow, d.audit, 0, data))
	}
	d.refused(d.toAudit(stranger, auditCalls.PackCreateEscrow(common.FromHex("600160005360016000f3"))), "NotEscrow")
}

func TestTheAuditContractTakesNoAnswerToADealsRound(t *testing.T) {
	t.Parallel()
	d := newDeal(t)
	a := d.draw()
	c := bindings.Challenge(a.Challenge)
	for _, seed := range []common.Hash{a.Seed, d.ordinarySeed(a.Challenge)} {
		given := bindings.Answer{Challenge: c, Seed: seed, Key: a.Key, Extents: a.Extents, Proof: proofFor(a.Challenge, seed)}
		d.refused(d.toAudit(provider, auditCalls.PackAnswer(given)), "WrongMethod")
		d.refused(d.toAudit(provider, auditCalls.PackAttest(c, seed, passed, common.Hash{})), "WrongMethod")
		equal(t, "the rounds that a batch ended", len(d.ok(d.toAudit(provider, auditCalls.PackAnswerBatch([]bindings.Answer{given}))).ended()), 0)
		d.ok(d.openOrdinary(owner)) // The second time, the deal's round stands aside.
	}
	d.ok(d.prove(a))
}

func TestTalliesTellPostedProofsFromVerifiedOnes(t *testing.T) {
	t.Parallel()
	d := newDeal(t, onDemand)
	expect := func(last uint32, outcome uint8, want bindings.Tally) {
		t.Helper()
		s, q := d.status(), d.standing().Qualifying
		equal(t, "the last round", [2]uint32{s.Last.Round, uint32(s.Last.Outcome)}, [2]uint32{last, uint32(outcome)})
		equal(t, "the tally", s.Verified, want)
		equal(t, "the qualifying rounds", [3]uint32{q.Passed, q.Failed, q.Missed}, [3]uint32{want.Passed, want.Failed, want.Missed})
	}
	d.ok(d.post(d.draw()))
	d.skip(1)
	expect(1, posted, bindings.Tally{})
	equal(t, "the last qualifying pass", d.standing().Qualifying.LastPassedAt, 0)

	right := d.draw()
	expect(1, posted, bindings.Tally{Open: 1})
	d.ok(d.post(right))
	d.ok(d.judge(right))
	expect(2, passed, bindings.Tally{Passed: 1})

	d.skip(1)
	d.draw()
	d.skip(1)
	expect(3, missed, bindings.Tally{Passed: 1, Missed: 1})

	// The verdict must reach a round that two newer ones have pushed out of the cursor.
	wrong := spoilt(d.draw())
	d.ok(d.post(wrong))
	d.ok(d.openOrdinary(owner))
	d.ok(d.openOrdinary(owner))
	expect(4, posted, bindings.Tally{Passed: 1, Missed: 1, Open: 2})
	d.ok(d.judge(wrong))
	expect(4, failed, bindings.Tally{Passed: 1, Failed: 1, Missed: 1, Open: 2})
}

func TestADealsRoundTakesNobodysTurn(t *testing.T) {
	t.Parallel()
	for _, order := range [][2]*party{{owner, auditor}, {auditor, owner}} {
		d := newRig(t).newVault(vaultTerms{owner: owner, provider: provider, window: 100, interval: 250}).offer().begin()
		began := d.now
		for _, p := range order {
			d.ok(d.prove(d.draw()))
			d.ok(d.openOrdinary(p))
			d.skip(1)
		}
		d.ok(d.prove(d.draw()))
		// Nor does it give anybody a turn early.
		d.mineAt(began + 3 + 249)
		d.refused(d.openOrdinary(order[0]), "TooSoon")
		d.mine(1)
		d.ok(d.openOrdinary(order[0]))
		d.refused(d.openOrdinary(order[1]), "TooSoon")
	}
}

func TestNoGasLimitHasARightProofJudgedWrong(t *testing.T) {
	t.Parallel()
	d := newDeal(t, onDemand)
	a := d.draw()
	d.ok(d.post(a))
	got := receipt{refusal: "not yet tried"}
	for d.gas = 50_000; got.refusal != "" && d.gas < 1_000_000; d.gas += 15_000 {
		got = d.judge(a)
	}
	equal(t, "the first verdict", got.ended()[a.Challenge.Round], passed)
}

// Clients can check a contract's code, but not the storage that its deployer began it with.
func TestARoundThatTheAuditContractEndsTwiceIsPaidOnce(t *testing.T) {
	t.Parallel()
	d := newDeal(t)
	a := d.draw()
	stored := map[common.Hash]common.Hash{}
	for i := range int64(16) {
		slot := common.BigToHash(new(big.Int).Add(hashOf(d.id, wordOf(0)).Big(), big.NewInt(i)))
		stored[slot] = d.state.GetState(d.audit, slot)
	}
	d.ok(d.prove(a))
	for slot, value := range stored {
		d.state.SetState(d.audit, slot, value)
	}
	equal(t, "the open rounds", d.status().Verified.Open, 1)
	d.refused(d.prove(a), "RoundEnded")
}
