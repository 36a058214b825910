package health

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// expect reads the vault as a stranger, and requires just these reasons.
func expect(t *testing.T, d *testdeal.Deal, state State, codes ...Code) Report {
	t.Helper()
	vault := d.Vault()
	log, err := Read(t.Context(), d.Owner, vault, stranger)
	testtool.Must(t, err)
	report := Assess(vault, log, vault.Now)
	if report.State != state || !slices.Equal(report.Codes(), codes) {
		t.Fatalf("got %s with %q, want %s with %v", report.State, report.Texts(), state, codes)
	}
	return report
}

func says(t *testing.T, reason Reason, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(reason.Text, phrase) {
			t.Errorf("%q lacks %q", reason.Text, phrase)
		}
	}
}

func TestASilentProviderMakesAVaultOverdue(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t).Start(1_000_000)
	d.Prove(d.Open())
	d.Wait(1)
	expect(t, d, Passed)
	d.Wait(1)
	first := expect(t, d, Overdue, CodeOverdue, CodeDealUnpaid).Reasons[1]
	says(t, first, "last period", "no penalty")
	d.Wait(6)
	later := expect(t, d, Overdue, CodeOverdue, CodeDealUnpaid, CodeDealStakeLow)
	says(t, later.Reasons[1], "last 7 periods", anchor.Currency{}.Format(testdeal.Gwei(18_000)))
	d.Wait(1)
	drained := expect(t, d, Overdue, CodeOverdue, CodeDealUnpaid, CodeDealStakeLow)
	if later.Reasons[1].Occasion != first.Occasion || drained.Reasons[2].Occasion != later.Reasons[2].Occasion {
		t.Error("each period would be another alert")
	}

	t.Log("the owner's own round ends the gap, but not the run of unpaid periods")
	d.CheckInFull()
	expect(t, d, Passed, CodeDealUnpaid, CodeDealStakeLow)
	d.Prove(d.Open())
	expect(t, d, Passed, CodeDealStakeLow)
	d.Wait(2)
	if expect(t, d, Overdue, CodeOverdue, CodeDealUnpaid, CodeDealStakeLow).Reasons[1].Occasion == first.Occasion {
		t.Error("a second run of unpaid periods would be no new alert")
	}
}

func TestADealThatRunsOutSaysSoAtEachStep(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t, func(terms *anchor.DealTerms) { terms.Notice, terms.MaxBlocks = 1, 500 }).Start(3500)
	first := expect(t, d, Unaudited, CodeDealDepositLow, CodeDealNearlyFull)
	says(t, first.Reasons[0], "1 more period", "deal fund")
	_, err := d.Owner.Escrow().Fund(t.Context(), d.Terms, testdeal.Gwei(0), 600)
	testtool.Must(t, err)
	d.Prove(d.Open())
	if expect(t, d, Passed, CodeDealDepositLow).Reasons[0].Occasion != first.Reasons[0].Occasion {
		t.Error("each period would be another alert")
	}
	d.Wait(1)
	d.Prove(d.Open())
	says(t, expect(t, d, Passed, CodeDealNotice).Reasons[0], "deposit has run down", "deal fund")
	_, err = d.Provider.Escrow().End(t.Context(), d.Terms)
	testtool.Must(t, err)
	says(t, expect(t, d, Passed, CodeDealNotice).Reasons[0], "The provider gave notice")

	t.Log("the provider skips the last period, and neither the end of the deal nor a new one hides that")
	d.Wait(2)
	says(t, expect(t, d, Overdue, CodeOverdue, CodeDealUnpaid, CodeDealEnded).Reasons[2], "nobody opens rounds", "deal withdraw")
	d.Wait(8)
	expect(t, d, Overdue, CodeOverdue, CodeDealUnpaid)
	d.Terms.Number, d.Terms.Expiry = 2, d.Vault().Now.Add(time.Hour)
	d.Propose(1_000_000)
	expect(t, d, Overdue, CodeOverdue)
	d.CheckInFull()
	expect(t, d, Passed)
}

func TestAProposalThatNeverStartedHoldsTheDeposit(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t)
	node := testchain.NewProxy(t, d.Chain.Node)
	reader := node.Client(t, nil)
	calls := func() int {
		vault, before := d.Vault(), node.Count("eth_call")
		_, err := Read(t.Context(), reader, vault, stranger)
		testtool.Must(t, err)
		return node.Count("eth_call") - before
	}
	if got := calls(); got != 1 {
		t.Errorf("a vault without a deal took %d calls, and needs only its standing", got)
	}
	d.Propose(5000)
	expect(t, d, Unaudited)
	d.Wait(30)
	expect(t, d, Unaudited, CodeDealNotStarted)
	_, _, err := d.Owner.Escrow().Withdraw(t.Context(), d.Terms, d.Owner.Address())
	testtool.Must(t, err)
	d.CheckInFull()
	expect(t, d, Passed)

	t.Log("a node that withholds the deal")
	node.InjectInto("eth_call", d.RefuseEscrow)
	vault := d.Vault()
	log, err := Read(t.Context(), reader, vault, stranger)
	if report := Assess(vault, log, vault.Now); err == nil || log.Incomplete || report.State != Unknown {
		t.Errorf("got %s and the error %v", outline(report), err)
	}
}

func TestAWrongPostedProofIsALossThoughNobodyJudgedIt(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t, testdeal.OnDemand, func(terms *anchor.DealTerms) { terms.Penalty = testdeal.Gwei(0) }).Start(1_000_000)
	d.Cheat(d.Open())
	expect(t, d, Failed, CodeFailed, CodeDealWrongProof)
	for _, periods := range []int{1, 9} {
		d.Wait(periods)
		d.Prove(d.Open())
	}
	d.Chain.Advance(t, d.Terms.JudgeTime+time.Minute)
	if vault := d.Vault(); vault.Verified != (anchor.Tally{}) || vault.Posted != 3 {
		t.Fatalf("the contract counts %+v", vault.Status)
	}
	expect(t, d, Failed, CodeFailed)
	d.CheckInFull()
	expect(t, d, Passed)
}

// post is a round that the contract counts in neither tally.
func (s *story) post(outcome anchor.Outcome) {
	failed := s.vault.Verified.Failed
	s.round(outcome, func(r *anchor.Record) { r.VerifiedBy = "posted" })
	s.vault.Verified.Failed, s.vault.Posted = failed, s.vault.Posted+1
	s.wait(10 * day)
}

func TestPostedProofsThatTheNodeHasDroppedLeaveADoubt(t *testing.T) {
	s := newStory(5000)
	s.post(anchor.Failed)
	kept, dropped := len(s.records), s.vault.Now
	s.post(anchor.Passed)
	s.post(anchor.Passed)
	read := func() error {
		_, err := NewLog(s.vault.Terms, stranger).Needed(s.vault, func(yield func(anchor.Record, error) bool) {
			for _, r := range slices.Backward(s.records[kept:]) {
				if !yield(r, nil) {
					return
				}
			}
			yield(anchor.Record{Time: dropped}, anchor.ErrPruned)
		}, nil)
		return err
	}
	if err := read(); !errors.Is(err, anchor.ErrPruned) {
		t.Errorf("got %v, though a proof that is gone may have been wrong", err)
	}
	s.tell("F")
	testtool.Must(t, read())
}
