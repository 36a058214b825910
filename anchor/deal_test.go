package anchor_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

var audits = anchor.Query{Types: []anchor.RecordType{anchor.RecordAudit}, Verify: true}

// wrong is a well-formed proof from other blocks than the round's.
func (d *testDeal) wrong(round anchor.Round) anchor.Answer {
	return d.answer(round, func(position uint64) (uint64, uint64) { return position + 1, position })
}

func (d *testDeal) expectPeriods(paid, unpaid uint32) {
	d.t.Helper()
	deal := d.read()
	equal(d.t, "the periods paid and unpaid", [2]uint32{deal.Paid, deal.Unpaid}, [2]uint32{paid, unpaid})
}

func (d *testDeal) withdraws(c *anchor.Client, want *big.Int) {
	d.t.Helper()
	sameAmount(d.t, "what is due", must(c.Escrow().Due(d.ctx, d.read())), want)
	_, got, err := c.Escrow().Withdraw(d.ctx, d.agreed, c.Address())
	ok(d.t, err)
	sameAmount(d.t, "what was withdrawn", got, want)
}

func sameAmount(t testing.TB, what string, got, want *big.Int) {
	t.Helper()
	equal(t, what, got.String(), want.String())
}

func verdictOf(r anchor.Record) string {
	return fmt.Sprint(r.Outcome, " ", r.VerifiedBy, " ", r.Recheck)
}

func TestHistoryTellsADealsLife(t *testing.T) {
	t.Parallel()
	chain, d := newTestDeal(t)
	d.judged(d.honest(d.draw()), anchor.Passed)
	chain.Advance(t, d.agreed.Period)
	ok(t, d.provider.Concede(d.ctx, d.draw()))
	chain.Advance(t, 2*d.agreed.Period)
	must(d.owner.Escrow().Fund(d.ctx, d.agreed, gwei(5), 0))
	must(d.provider.Escrow().Fund(d.ctx, d.agreed, gwei(7), 0))
	emptying := d.next()
	emptying.Blocks = 0
	must(d.submit(emptying))
	round, _, err := d.provider.Escrow().Open(d.ctx, d.agreed)
	ok(t, err)
	equal(t, "an empty vault's round", round.Number, 0)
	must(d.provider.Escrow().End(d.ctx, d.agreed))
	chain.Advance(t, 3*d.agreed.Period)
	deal := d.read()
	equal(t, "how it ended", fmt.Sprint(deal.Over, " ", deal.NoticeBy, " ", deal.EndsAt.Sub(deal.Start)), "true provider 144h0m0s")
	d.withdraws(d.owner, gwei(1_000_000+5-2*1000+3000))
	d.withdraws(d.provider, gwei(20_000+7+2*1000-3000))

	names := map[common.Address]string{{}: "the rules", d.owner.Address(): "owner", d.provider.Address(): "provider"}
	var lines []string
	for _, r := range d.history(anchor.Query{Types: []anchor.RecordType{anchor.RecordDeal, anchor.RecordAudit}, Verify: true}) {
		line := fmt.Sprintf("period %d %s, conceded %t", r.Period, verdictOf(r), r.Conceded)
		if r.Type == anchor.RecordDeal {
			line = fmt.Sprintf("%s by %s: %s, %d unpaid, ending %t", r.Change, names[r.By], strings.TrimSuffix(r.Amount, "000000000"), r.PeriodsUnpaid, r.EndsAt.Equal(deal.EndsAt))
		}
		equal(t, "the record's deal", r.Deal, 1)
		lines = append(lines, line)
	}
	equal(t, "the history", strings.Join(lines, "\n"), `proposed by owner: 1000000, 0 unpaid, ending false
started by provider: 20000, 0 unpaid, ending false
period 1 passed contract agrees, conceded false
period 2 failed contract , conceded true
unpaid by the rules: 3000, 2 unpaid, ending false
funded by owner: 5, 0 unpaid, ending false
staked by provider: 7, 0 unpaid, ending false
paid_empty by provider: 1000, 0 unpaid, ending false
notice by provider: 0, 0 unpaid, ending true
unpaid by the rules: 0, 2 unpaid, ending true
withdrawn by owner: 1001005, 0 unpaid, ending true
withdrawn by provider: 19007, 0 unpaid, ending true`)
}

func TestReadersFindTheWrongProofAmongPostedOnes(t *testing.T) {
	t.Parallel()
	chain, d := newTestDeal(t, onDemand)
	// The reader verifies these in batches of 1, 2 and 4, and an ordinary round lies among them.
	const periods, cheated = 7, 2
	var want []string
	for period := range periods {
		prove, verdict := d.honest, "passed posted agrees"
		if period == cheated {
			prove, verdict = d.wrong, "failed posted differs"
		}
		d.judged(prove(d.draw()), anchor.Posted)
		if want = append(want, verdict); period == cheated+1 {
			d.pass()
			want = append(want, "passed contract agrees")
		}
		chain.Advance(t, d.agreed.Period)
	}
	records := d.history(audits)
	equal(t, "the records", len(records), len(want))
	for i, r := range records {
		equal(t, fmt.Sprint("round ", r.Round), verdictOf(r), want[i])
	}
	equal(t, "the failures", len(d.history(anchor.Query{Outcomes: []anchor.Outcome{anchor.Failed}})), 1)
	equal(t, "the posted proofs", d.status().Posted, periods)

	// Nobody had it judged in time, so it is paid.
	equal(t, "it needs judging", records[cheated].NeedsJudging(d.status().Now), false)
	_, _, err := d.owner.Escrow().Judge(d.ctx, records[cheated], d.key)
	is(t, err, anchor.ErrOvertaken)
	d.expectPeriods(periods, 0)
}

func TestAWrongPostedProofIsJudged(t *testing.T) {
	t.Parallel()
	chain, d := newTestDeal(t, onDemand)
	round := d.draw()
	waited := make(chan anchor.Record)
	go func() { waited <- must(d.owner.Wait(d.ctx, round)) }()
	d.judged(d.wrong(round), anchor.Posted)
	r := <-waited
	equal(t, "what Wait returns", verdictOf(r), "failed posted ")
	equal(t, "what a second check says", verdictOf(d.history(audits)[0]), "failed posted differs")
	equal(t, "it needs judging", r.NeedsJudging(d.status().Now), true)
	equal(t, "the time to judge it", d.read().JudgeBy, r.JudgeBy)

	watcher := chain.Client(t, testchain.Key())
	receipt, outcome, err := watcher.Escrow().Judge(d.ctx, r, d.key)
	ok(t, err)
	equal(t, "the contract's verdict", outcome, anchor.Failed)
	r = d.history(audits)[0]
	equal(t, "the record", verdictOf(r), "failed contract agrees")
	equal(t, "its judgement", r.JudgedTx, receipt.Tx)
	equal(t, "the posted proofs", d.status().Posted, 0)
	d.withdraws(watcher, gwei(2000))
	d.withdraws(d.owner, gwei(9000-2000))
}

func TestAProofThatCannotBePostedIsVerified(t *testing.T) {
	t.Parallel()
	chain, d := newTestDeal(t, onDemand, func(terms *anchor.DealTerms) { terms.Stake = terms.Forfeit })
	chain.Advance(t, d.agreed.Period-d.agreed.JudgeTime)
	d.judged(d.honest(d.draw()), anchor.Passed) // The time to judge it would outlast the period.
	chain.Advance(t, d.agreed.JudgeTime+2*d.agreed.Period)
	d.judged(d.honest(d.draw()), anchor.Passed) // A penalty has left less stake than the forfeit.
	chain.Advance(t, d.agreed.Period)
	must(d.provider.Escrow().Fund(d.ctx, d.agreed, d.agreed.Penalty, 0))
	round := d.draw()
	d.judged(d.honest(round), anchor.Posted)
	equal(t, "what Wait returns", verdictOf(must(d.owner.Wait(d.ctx, round))), "passed posted ")
	d.expectPeriods(2, 2)
}

func TestADealMayTakeItsSeedsFromTheSequencer(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	p := testchain.NewProxy(t, chain.Node)
	p.Inject(changingHeaders(func(header map[string]any) { header["mixHash"] = common.Hash{} }))
	d := newVault(t, p.Node).offer(func(terms *anchor.DealTerms) { terms.TrustsSequencer = true }).begin()
	round := d.draw()
	d.judged(d.honest(round), anchor.Passed)
	r := d.history(audits)[0]
	equal(t, "the record", verdictOf(r), "passed contract agrees")
	equal(t, "its seed", r.Seed, round.Seed)
}

func TestTheClientsArithmeticIsTheContracts(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node).offer(onDemand, func(terms *anchor.DealTerms) {
		terms.Price, terms.LeastPrice, terms.MaxBlocks = big.NewInt(123_456_789_123_457), big.NewInt(1), 11
		terms.Forfeit = terms.LeastForfeit()
	})
	pay, reserve := d.agreed.Pay(8), d.agreed.Reserve()
	err := d.propose(new(big.Int).Sub(reserve, common.Big1))
	refused(t, err, "SmallDeposit")
	equal(t, "the refusal names the reserve", strings.Contains(err.Error(), " "+reserve.String()+" "), true)

	// This pays for one period beyond the reserve, and falls one unit short of a second.
	deposit := new(big.Int).Lsh(pay, 1)
	ok(t, d.propose(deposit.Add(deposit, reserve).Sub(deposit, common.Big1)))
	must(d.provider.Escrow().Accept(d.ctx, d.agreed))
	for _, left := range []time.Duration{d.agreed.Period, 0} {
		deal := d.read()
		equal(t, "the notice, and the time left", fmt.Sprint(deal.NoticeBy, deal.TimeLeft(8)), fmt.Sprint(anchor.NoticeBy(""), left))
		equal(t, "a round is due", deal.RoundIsDue(), true)
		d.judged(d.honest(d.draw()), anchor.Posted)
		deal = d.read()
		equal(t, "a second is due", deal.RoundIsDue(), false)
		equal(t, "the next change", deal.NextChange(), deal.JudgeBy.Add(time.Second))
		chain.Advance(t, d.agreed.Period)
	}
	deal := d.read()
	sameAmount(t, "the pay of two periods", deal.Earned, new(big.Int).Lsh(pay, 1))
	equal(t, "the notice", deal.NoticeBy, anchor.NoticeByDeposit)
	equal(t, "the end", deal.Now.Add(deal.TimeLeft(8)), deal.Start.Add(4*d.agreed.Period))
}
