package escrow_test

import (
	"bytes"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
)

func TestAProviderGetsOneDrawInAPeriod(t *testing.T) {
	t.Parallel()
	for name, after := range map[string]func(deal, escrow.PaidAnswer){
		"seeing the seed": func(deal, escrow.PaidAnswer) {},
		"conceding":       func(d deal, a escrow.PaidAnswer) { d.ok(d.prove(escrow.PaidAnswer{Challenge: a.Challenge})) },
		"failing":         func(d deal, a escrow.PaidAnswer) { d.ok(d.prove(spoilt(a))) },
		"passing":         func(d deal, a escrow.PaidAnswer) { d.ok(d.prove(a)) },
		"being judged":    func(d deal, a escrow.PaidAnswer) { d.ok(d.post(spoilt(a))); d.ok(d.judge(spoilt(a))) },
		"missing":         func(d deal, a escrow.PaidAnswer) { d.mineAt(d.now + 10); d.ok(d.expire(a.Challenge.Round)) },
		"emptying":        func(d deal, _ escrow.PaidAnswer) { d.ok(d.resize(0)) },
	} {
		t.Run(name, func(t *testing.T) {
			d := newRig(t).newVault(vaultTerms{owner: owner, provider: provider, window: 10}).offer(onDemand).begin()
			after(d, d.draw())
			d.refused(d.open(provider), "AlreadyOpened")
			d.mineAt(d.books().start + d.terms.period - 1)
			d.refused(d.open(provider), "AlreadyOpened")
			d.mine(1)
			d.ok(d.open(provider))
		})
	}
}

func TestAProviderCannotChooseItsSeed(t *testing.T) {
	t.Parallel()
	for _, trusts := range []bool{false, true} {
		d := newDeal(t, onDemand, func(d *deal) { d.terms.trustsSequencer = trusts })
		c := d.ok(d.open(provider)).opened()
		d.mine(2)
		d.refused(d.prove(proved(d.blank(c, c.OpenedBlock+1, 0))), "SeedNotReady")
		d.mine(2)

		right := d.blank(c, c.OpenedBlock+2, 0)
		own, forged := right, right
		own.Seed = common.Hash{7}
		// This is the right header but for its RANDAO value, which is that of the next chain block.
		forged.Header = bytes.Replace(right.Header, d.sealed[c.OpenedBlock+2].MixDigest[:], d.sealed[c.OpenedBlock+3].MixDigest[:], 1)
		forged.Seed = d.seedFrom(c.OpenedBlock+3, 0)
		for _, other := range []escrow.PaidAnswer{
			own, forged, d.blank(c, c.OpenedBlock, 0), d.blank(c, c.OpenedBlock+1, 0), d.blank(c, c.OpenedBlock+3, 0), d.blank(c, c.OpenedBlock+2, 1),
		} {
			other = proved(other)
			d.refused(d.prove(other), "StaleSeed")
			d.refused(d.post(other), "StaleSeed")
		}
		later := c
		later.OpenedBlock++
		d.refused(d.prove(proved(d.blank(later, later.OpenedBlock+2, 0))), "WrongChallenge")
		d.ok(d.prove(proved(right)))
		equal(t, "the pay", d.books().earned, pay)
	}
}

func TestNothingThatABuilderVariesChangesTheSeed(t *testing.T) {
	t.Parallel()
	d := newDeal(t)
	other := d.on(d.fork())
	first := d.draw()

	other.extra = []byte("another try")
	other.ok(other.openOrdinary(owner))
	other.ok(other.resize(mostBlocks))
	c := other.ok(other.open(provider)).opened()
	other.mineAt(other.now + 7)
	other.mine(2)
	first.Challenge, first.Header = c, other.header(c.OpenedBlock+2)
	equal(t, "the outcome of the first fork's proof", other.ok(other.prove(first)).ended()[c.Round], passed)
}

func TestTheSeedIsFoundBehindAnyExtraData(t *testing.T) {
	t.Parallel()
	d := newDeal(t)
	extras := [][]byte{{0}, {0x7f}, {0x80}}
	for _, size := range []int{0, 32, 55, 56, 255, 256, 60_000} {
		extras = append(extras, bytes.Repeat([]byte{0xa0}, size))
	}
	for i, extra := range extras {
		d.extra = extra
		d.ok(d.prove(d.draw()))
		equal(t, "the periods paid", d.books().paid, int64(i+1))
		d.skip(1)
	}
}

func TestASeedLastsAsLongAsTheChainRemembersIt(t *testing.T) {
	t.Parallel()
	d := newDeal(t, func(d *deal) { d.terms.period = 86_400 })
	a := d.draw()
	d.mine(params.HistoryServeWindow - 1)
	late := d.on(d.fork())
	d.ok(d.prove(a))
	late.mine(1)
	late.refused(late.prove(a), "SeedForgotten")
}
