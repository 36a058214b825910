package anchor_test

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// BenchmarkDealGas reports a whole paid period at 460 samples, and what settling costs after few and many periods.
func BenchmarkDealGas(b *testing.B) {
	held := largeHolding(audit.Compact, common.Hash{}, 1600, 1)
	for name, start := range map[string]func(testing.TB) testchain.Node{
		"dev":    func(t testing.TB) testchain.Node { return testchain.New(t).Node },
		"prague": testchain.Anvil,
	} {
		node := start(b)
		clock := must(rpc.Dial(node.URL))
		b.Cleanup(clock.Close)
		begin := func(b *testing.B, changes ...func(*anchor.DealTerms)) (d *testDeal, pass func(periods int)) {
			v := propose(b, node.Client(b, testchain.Key()), node.Client(b, testchain.Key()), func(terms *anchor.Terms) { terms.Key = held.key })
			v.holding = held
			d = v.start().offer(append(changes, func(terms *anchor.DealTerms) { terms.Period, terms.JudgeTime = time.Hour, terms.JudgeTime/24 })...).begin()
			return d, func(periods int) {
				ok(b, clock.Call(nil, "evm_mine", d.read().PeriodStart().Add(time.Duration(periods)*time.Hour).Unix()))
			}
		}
		for mode, changes := range map[string][]func(*anchor.DealTerms){"always": nil, "on-demand": {onDemand}} {
			b.Run(name+"/"+mode, func(b *testing.B) {
				d, pass := begin(b, changes...)
				var round anchor.Round
				for b.Loop() {
					for range 3 { // On demand, an opening also pays for the period before it.
						pass(1)
						round = d.draw()
						must(d.provider.Answer(d.ctx, d.honest(round)))
					}
				}
				r, changes := d.record(round), d.history(anchor.Query{Types: []anchor.RecordType{anchor.RecordDeal}})
				equal(b, "the outcome", r.Outcome, anchor.Passed)
				b.ReportMetric(float64(r.Gas-r.ProofGas), "open-gas")
				b.ReportMetric(float64(r.ProofGas), "proof-gas")
				b.ReportMetric(float64(r.Gas), "period-gas")
				b.ReportMetric(float64(changes[0].Gas), "propose-gas")
				b.ReportMetric(float64(changes[1].Gas), "accept-gas")
				if r.IsPosted() {
					receipt, _, err := d.owner.Escrow().Judge(d.ctx, r, d.key)
					ok(b, err)
					b.ReportMetric(float64(receipt.Gas), "judge-gas")
				}
			})
		}
		b.Run(name+"/settling", func(b *testing.B) {
			for b.Loop() {
				for unit, periods := range map[string]int{"after-1-gas": 1, "after-10000-gas": 10_000} {
					d, pass := begin(b, func(terms *anchor.DealTerms) { terms.Stake = gwei(100_000_000) })
					pass(2) // From here on each period costs a penalty, and the first withdrawal has paid for its new slots.
					withdraw := func() uint64 {
						receipt, _, err := d.owner.Escrow().Withdraw(d.ctx, d.agreed, d.owner.Address())
						ok(b, err)
						return receipt.Gas
					}
					withdraw()
					pass(periods)
					b.ReportMetric(float64(withdraw()), unit)
				}
			}
		})
	}
}
