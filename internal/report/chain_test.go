package report_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/report"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func read(t testing.TB, d *testdeal.Deal) report.Reading {
	t.Helper()
	reading, err := report.Read(t.Context(), d.Owner, d.ID)
	testtool.Must(t, err)
	return reading
}

// troubledDeal proves period 1, is silent for three, proves period 5, posts a wrong proof in period 6 that is judged,
// and then falls silent for good. It calls each after every step.
func troubledDeal(t *testing.T, each func(*testdeal.Deal)) *testdeal.Deal {
	d := testdeal.New(t, testdeal.OnDemand).Start(100_000)
	prove, wait := func() { d.Prove(d.Open()) }, func() { d.Wait(1) }
	judge := func() {
		records := read(t, d).Contracts[0].Records
		_, _, err := d.Owner.Escrow().Judge(t.Context(), records[len(records)-1], d.Vault().Terms.Key)
		testtool.Must(t, err)
	}
	for _, step := range []func(){prove, wait, wait, wait, wait, prove, wait, func() { d.Cheat(d.Open()) }, judge, wait, wait, wait} {
		step()
		each(d)
	}
	return d
}

// A report on a past time must say what the escrow and the vault's health said at that time.
func TestADealsPastIsAsTheChainShowedItThen(t *testing.T) {
	t.Parallel()
	type moment struct {
		period report.Period
		deal   anchor.Deal
		state  health.State
	}
	var moments []moment
	d := troubledDeal(t, func(d *testdeal.Deal) {
		v := d.Vault()
		log, err := health.Read(t.Context(), d.Owner, v, common.Address{})
		testtool.Must(t, err)
		f := gather(t, read(t, d), report.Period{})
		moments = append(moments, moment{f.Period, log.Deal, health.Assess(v, log, v.Now).State})
		equal(t, "the state now", f.Now.State, moments[len(moments)-1].state)
		equal(t, "the unpaid periods", f.Deals[0].Unpaid, int(log.Deal.Unpaid))
		equal(t, "the ended periods", f.Deals[0].Periods, int(log.Deal.Now.Sub(log.Deal.Start)/testdeal.Period))
		lost := testdeal.Gwei(20_000)
		equal(t, "the penalties", f.Deals[0].Penalties.String(), lost.Sub(lost, log.Deal.Stake).String())
		if log.Posted.Outcome == anchor.Failed {
			equal(t, "the wrong posted proofs", fmt.Sprint(f.WrongPosted(), f.Disputed), "[3] []")
		}
	})
	reading := read(t, d)
	for i, m := range moments {
		equal(t, fmt.Sprint("the state after step ", i), gather(t, reading, m.period).AtEnd.State, m.state)
	}
	whole := gather(t, reading, report.Period{})
	equal(t, "the findings", kindsOf(whole.Findings), "deal_started deal_unpaid deal_unpaid failed deal_forfeit")
	says(t, whole, "3 periods of the deal, with a penalty of 6000", "earned nothing for 6 periods", "private test chain")

	// The chain recorded the second of the three silent periods only after the third.
	start := whole.Deals[0].Start.Add(2 * testdeal.Period)
	part := gather(t, reading, report.Period{Since: start, Until: start.Add(testdeal.Period - time.Second)})
	equal(t, "one silent period", fmt.Sprint(part.Deals[0].Periods, part.Deals[0].Unpaid, part.Deals[0].Penalties), fmt.Sprint(1, 1, testdeal.Gwei(3000)))
}

func TestADealThatHasEndedIsStillTold(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t).Start(100_000)
	d.Prove(d.Open())
	_, err := d.Owner.Escrow().End(t.Context(), d.Terms)
	testtool.Must(t, err)
	d.Wait(1)
	d.Open()
	d.Wait(4)
	d.Terms.Number, d.Terms.Expiry = 2, d.Vault().Now.Add(time.Hour)
	d.Start(100_000).Prove(d.Open())
	f := gather(t, read(t, d), report.Period{})
	equal(t, "the findings", kindsOf(f.Findings), "deal_started deal_notice deal_unpaid missed deal_ended deal_started")
	equal(t, "the first deal's periods", fmt.Sprint(f.Deals[0].Periods, f.Deals[0].Unpaid), "3 2")
}

func TestANodeThatHoldsSomethingBackGivesNoReading(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t).Start(100_000)
	d.Prove(d.Open())
	// A node can leave out the last of two events in a chain block without breaking their trail.
	_, errs := d.Owner.OpenBatch(t.Context(), slices.Repeat([]anchor.Request{{Vault: d.ID, Samples: 1}}, 2))
	testtool.Must(t, errs[1])
	proxy := testchain.NewProxy(t, d.Chain.Node)
	client := proxy.Client(t, nil)
	fails := func(phrase string) {
		t.Helper()
		if _, err := report.Read(t.Context(), client, d.ID); err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("got %v, want an error with %q", err, phrase)
		}
	}
	head := d.Chain.Head(t)
	proxy.InjectInto("eth_getLogs", func(call testchain.Call) []byte {
		var reply struct{ Result []json.RawMessage }
		testtool.Must(t, json.Unmarshal(call.Forward(), &reply))
		if _, to, _ := call.Searches(); to == head {
			reply.Result = reply.Result[:len(reply.Result)-1]
		}
		return call.Result(reply.Result)
	})
	fails("do not add up")
	proxy.InjectInto("eth_call", d.RefuseEscrow)
	fails("read the vault's deals")
}

// BenchmarkYear makes the report on a year of hourly rounds. It reads 1,000 of them, each with a proof of 460 samples, from a real chain.
func BenchmarkYear(b *testing.B) {
	b.Run("read and verify 1000 rounds", func(b *testing.B) {
		d := testdeal.New(b)
		for range 1000 {
			round, err := d.Owner.Open(b.Context(), anchor.Request{Vault: d.ID, Samples: 460})
			testtool.Must(b, err)
			d.Prove(round)
		}
		for b.Loop() {
			equal(b, "the proofs", gather(b, read(b, d), report.Period{}).Rechecked, 1000)
		}
	})
	for name, missEvery := range map[string]int{"clean": 0, "1 in 50 missed": 50, "every second missed": 2} {
		b.Run("page, "+name, func(b *testing.B) {
			reading := hourlyYear(missEvery).readAt(8761)
			for b.Loop() {
				b.ReportMetric(float64(len(render(b, gather(b, reading, report.Period{}), ""))), "page-bytes")
			}
		})
	}
}
