package anchor_test

import (
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// replaceInNextPeriod rewinds to a chain block, and has the next one fall into the next period.
func (d *testDeal) replaceInNextPeriod(chain *testchain.Chain, rewind func(testing.TB, uint64), block uint64) {
	chain.Pause()
	rewind(d.t, block)
	chain.Advance(d.t, d.agreed.Period)
	chain.Resume()
}

func TestAnOpeningThatIsMinedAgainInTheNextPeriodServesThatOne(t *testing.T) {
	t.Parallel()
	chain, d := newTestDeal(t)
	round, _, err := d.provider.Escrow().Open(d.ctx, d.agreed)
	ok(t, err)
	d.replaceInNextPeriod(chain, chain.Reorg, round.Opened.Block-1)
	must(d.provider.Escrow().Fund(d.ctx, d.agreed, gwei(1), 0)) // Its nonce follows the opening's.

	equal(t, "a round is due", d.read().RoundIsDue(), false)
	is(t, second(d.provider.Answer(d.ctx, d.honest(must(d.provider.Escrow().Draw(d.ctx, round))))), anchor.ErrTooLate)
	moved := must(d.provider.OpenRounds(d.ctx, d.id))[0]
	equal(t, "the round's period", moved.Period, 2)
	d.judged(d.honest(must(d.provider.Escrow().Draw(d.ctx, moved))), anchor.Passed)
	d.expectPeriods(1, 1)
}

func TestALostOpeningLeavesTheNextPeriodItsRound(t *testing.T) {
	t.Parallel()
	chain, d := newTestDeal(t)
	round := d.draw()
	d.replaceInNextPeriod(chain, chain.RollBack, round.Opened.Block-1)
	equal(t, "a round is due", d.read().RoundIsDue(), true)
	d.judged(d.honest(d.draw()), anchor.Passed)
	d.expectPeriods(1, 1)
	equal(t, "the period of round 1", d.record(round).Period, 2)
}

func TestAnAnswerThatAReorgPushesOutOfItsPeriodEarnsNothing(t *testing.T) {
	t.Parallel()
	chain, d := newTestDeal(t)
	for unpaid, rewind := range []func(testing.TB, uint64){chain.Reorg, chain.RollBack} {
		round := d.draw()
		before := chain.Head(t)
		d.judged(d.honest(round), anchor.Passed)
		d.expectPeriods(1, uint32(unpaid))
		d.replaceInNextPeriod(chain, rewind, before)
		must(d.provider.Escrow().Fund(d.ctx, d.agreed, gwei(1), 0)) // This follows the answer, if that is mined again.
		d.expectPeriods(0, uint32(unpaid+1))
		equal(t, "the outcome", d.record(round).Outcome, anchor.Missed)
	}
}

func TestAProofForAReplacedSeedIsRefusedAndNotFailed(t *testing.T) {
	t.Parallel()
	chain, d := newTestDeal(t)
	round := d.draw()
	chain.RollBack(t, round.Opened.Block)
	chain.Advance(t, d.status().Open[0].Expiry.Sub(d.status().Now)/2)
	again := must(d.provider.Escrow().Draw(d.ctx, round))
	is(t, second(d.provider.Answer(d.ctx, d.honest(round))), anchor.ErrReorged)
	d.judged(d.honest(again), anchor.Passed)
	d.expectPeriods(1, 0)
}
