package auditor

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// never leaves the firing to the test, however far it winds the chain forward.
const never = "@every 8760h"

// watchDeal runs an auditor with the owner's account.
func watchDeal(t *testing.T, d *testdeal.Deal, node testchain.Node) *running {
	return start(t, Config{Chain: node.Client(t, d.OwnerKey), Key: d.OwnerKey, Schedule: never, Vaults: []Vault{{ID: d.ID}}})
}

func (r *running) awaitDeal(d *testdeal.Deal, what string, holds func(dashboard.Vault) bool) (shown dashboard.Vault) {
	r.t.Helper()
	eventually(r.t, what, func() bool {
		shown, _ = view{r.Auditor}.Vault(d.ID)
		return holds(shown)
	})
	return shown
}

func (r *running) expectNoMoreAlerts() {
	r.t.Helper()
	r.settle()
	eventually(r.t, "the alerts to be delivered", func() bool { return r.Auditor.alerts.outbox.Waiting() == 0 })
	if len(r.alerts) > 0 {
		r.t.Errorf("got the alert %+v", <-r.alerts)
	}
}

func isJudged(v dashboard.Vault) bool {
	return v.Posted == 0 && v.Contract.Failed > 0 && !slices.Contains(v.ReasonCodes, health.CodeDealWrongProof) &&
		!slices.ContainsFunc(v.Timeline, func(e dashboard.Entry) bool { return e.VerifiedBy == "posted" })
}

func TestAWrongPostedProofIsJudged(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t, testdeal.OnDemand).Start(1_000_000)
	d.Cheat(d.Open())

	t.Log("one that is there at the start, although the first attempt fails")
	node, refused := testchain.NewProxy(t, d.Chain.Node), new(atomic.Bool)
	node.InjectInto("eth_sendRawTransaction", func(call testchain.Call) []byte {
		if !refused.Swap(true) {
			return call.Failure("not now")
		}
		return call.Forward()
	})
	r := watchDeal(t, d, node.Node)
	r.expectAlerts("failed", "deal_wrong_proof")
	r.awaitDeal(d, "the judgement", isJudged)

	t.Log("one that comes later")
	d.Wait(1)
	r.expectAlerts("overdue", "deal_unpaid")
	d.Cheat(d.Open())
	r.expectAlerts("failed", "deal_wrong_proof", "deal_stake_low")
	shown := r.awaitDeal(d, "the second judgement", func(v dashboard.Vault) bool { return isJudged(v) && v.Contract.Failed == 2 })
	if shown.State != health.Failed || shown.Deal.PeriodsPaid != 0 || shown.Deal.Penalties.Units != testdeal.Gwei(14_000).String() {
		t.Errorf("got %s and %+v", shown.State, shown.Deal)
	}
	r.expectNoMoreAlerts()
}

func TestAJudgementByAnotherIsNoFaultAndNoRollback(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t, testdeal.OnDemand).Start(1_000_000)
	judge := func(round uint32) {
		record, err := d.Provider.Audit(t.Context(), d.ID, round)
		must(t, err)
		_, _, err = d.Provider.Escrow().Judge(t.Context(), record, d.Vault().Terms.Key)
		must(t, err)
	}
	d.Prove(d.Open())
	_, err := d.Owner.Escrow().Fund(t.Context(), d.Terms, testdeal.Gwei(1), 0)
	must(t, err)
	r := watchDeal(t, d, d.Chain.Node)

	t.Log("a right proof that is not the newest record")
	judge(1)
	r.awaitDeal(d, "the contract's verdict", func(v dashboard.Vault) bool { return v.LastRound.VerifiedBy == "contract" })
	r.expectNoMoreAlerts()
	r.stop()

	t.Log("a wrong one, between the auditor's read and its transaction")
	d.Wait(1)
	d.Cheat(d.Open())
	v := r.vaults.byID[d.ID].vault
	must(t, v.read(t.Context()))
	proof, _ := v.history.log.NeedsJudging(v.onChain.Now)
	judge(2)
	must(t, r.vaults.byID[d.ID].judge.submit(t.Context(), proof))
	if shown, _ := (view{r.Auditor}).Vault(d.ID); !isJudged(shown) || !slices.Equal(shown.ReasonCodes, []health.Code{health.CodeFailed}) {
		t.Errorf("got %q", shown.Notes)
	}
}

func TestSilenceInADealIsOneAlertThoughItMakesNoEvent(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t).Start(1_000_000)
	d.Prove(d.Open())
	r := watchDeal(t, d, d.Chain.Node)
	d.Wait(2)
	r.expectAlerts("overdue", "deal_unpaid")
	d.Wait(2)
	r.awaitDeal(d, "three unpaid periods", func(v dashboard.Vault) bool { return v.Deal.UnpaidInARow == 3 })
	r.expectNoMoreAlerts()

	_, metrics := r.get("/metrics")
	rules, err := os.ReadFile(filepath.Join(testtool.Root(t), "docs", "prometheus", "auditor.yml"))
	must(t, err)
	vault := `vault="` + d.ID.Hex() + `"} `
	for _, want := range append(regexp.MustCompile(metricPrefix+`deal_\w+`).FindAllString(string(rules), -1),
		`deal_periods{result="paid",`+vault+"1\n", `deal_periods{result="unpaid",`+vault+"3\n", `deal_notice{by="owner",`+vault+"0\n",
		`deal_penalties{currency="ether",`+vault+"6e-06\n", `deal_stake{currency="ether",`+vault+"1.4e-05\n", `posted_rounds{`+vault+"0\n",
	) {
		if !strings.Contains(metrics, want) {
			t.Errorf("the metrics lack %q", want)
		}
	}
	d.Prove(d.Open())
	r.expectAlerts("recovered")
}

func TestAnOpenPaidRoundHoldsUpNoAudit(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t).Start(1_000_000)
	paid := d.Open()
	node := testchain.NewProxy(t, d.Chain.Node)
	node.InjectInto("eth_call", d.RefuseEscrow)
	r := watchDeal(t, d, node.Node)
	r.fire()
	var open []anchor.Round
	eventually(t, "the auditor's own round", func() bool {
		open, _ = d.Provider.OpenRounds(t.Context(), d.ID)
		return len(open) == 2
	})
	d.Prove(open[1])
	if record := receive(t, r.records); record.Round != 2 || record.Outcome != anchor.Passed {
		t.Fatalf("got %+v", record)
	}

	t.Log("neither does a deal that can't be read, though the state is unknown until it can")
	if shown := r.awaitDeal(d, "the pass", func(v dashboard.Vault) bool { return v.Contract.Passed == 1 }); shown.State != health.Unknown {
		t.Errorf("the state is %s", shown.State)
	}
	node.Inject(testchain.Call.Forward)

	t.Log("the paid round runs out, which makes no event")
	d.Chain.Advance(t, paid.Deadline.Sub(paid.Opened.Time)+time.Second)
	r.expectAlerts("missed")
	r.awaitDeal(d, "the deal", func(v dashboard.Vault) bool { return v.Deal != nil && v.State == health.Missed })
}

func TestADealInABrowser(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t, testdeal.OnDemand).Start(1_000_000)
	b := newBrowser(t)
	d.Prove(d.Open())
	r := watchDeal(t, d, d.Chain.Node)
	b.Open(r.url)
	b.Read("Your data is safe", "checked by this auditor, not by the contract", "until notice begins")
	b.Click("tbody a")
	b.Read("What to do next")
	b.Click("a.mark.posted")
	b.Read("The proof was only posted", "period 1 of deal 1")
	if text := b.Text(); strings.Contains(text, "contract verified") {
		t.Errorf("a posted proof passes for verified: %s", text)
	}

	d.Wait(4)
	_, err := d.Provider.Escrow().End(t.Context(), d.Terms)
	must(t, err)
	b.Click(`nav a[href*="vaults"]`)
	b.Read("An audit is overdue", "1 paid, 3 unpaid (3 in a row)", "by the provider, for", "until the deal ends", "holdfast audit --full --vault "+d.ID.Hex()[:10], "1, not judged by the contract",
		"Deal 1: 3 periods unproved", "penalty "+anchor.Currency{}.Format(testdeal.Gwei(6000)), "deal period 1")
	b.look("deal")
}
