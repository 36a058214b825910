package auditor

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/storage"
)

// attest has a client vouch for a round that it never checked.
func attest(t *testing.T, by *anchor.Client, v *testvault.Vault, count int, samples uint32, full bool) {
	rounds, errs := by.OpenBatch(t.Context(), slices.Repeat([]anchor.Request{{Vault: v.ID, Samples: samples, Attested: true}}, count))
	for i, round := range rounds {
		must(t, errs[i])
		evidence := common.Hash{}
		if full {
			evidence = round.FullCheckEvidence(round.Opened.Time)
		}
		_, err := by.Attest(t.Context(), round, anchor.Passed, evidence)
		must(t, err)
	}
}

func (r *running) failedAfter(v *testvault.Vault, round uint32) []health.Code {
	r.t.Helper()
	eventually(r.t, fmt.Sprint("round ", round), func() bool {
		r.env.mu.Lock()
		defer r.env.mu.Unlock()
		return r.vaults.byID[v.ID].vault.history.lastVerdict(0).Round == round
	})
	shown, _ := view{r.Auditor}.Vault(v.ID)
	if shown.State != health.Failed {
		r.t.Fatalf("after round %d the state is %s: %v", round, shown.State, shown.Notes)
	}
	return shown.ReasonCodes
}

func TestOnlyATrustedFullCheckEndsALoss(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.New(t))
	v, otherKey := w.vault(algebraic, 3), testchain.Key()
	v.Name(otherKey)
	r := w.watch(Config{}, v)
	v.Flip(v.Manifest[0], 2)
	r.fire()
	r.expectRound(v, 1, anchor.Failed)
	r.expectAlerts("failed")

	t.Log("more weak passes than the auditor keeps records, with and without a restart")
	attest(t, v.Chain, v, keptRecords/2+1, 1, false)
	attest(t, v.Chain, v, keptRecords/2+1, 1, false)
	last := v.Status().Rounds
	r.failedAfter(v, last)
	r.stop()
	if len(r.alerts) > 0 {
		t.Fatalf("weak passes gave the alert %+v", <-r.alerts)
	}
	r = w.watch(Config{FullSchedule: rarely}, v)
	r.expectAlerts("failed")

	attest(t, w.provider.Node.Client(t, otherKey), v, 1, 3, true)
	if codes := r.failedAfter(v, last+1); !slices.Contains(codes, health.CodeClaimed) {
		t.Errorf("another auditor's full check gives the reasons %v", codes)
	}
	r.expectAlerts("claimed")

	v.Flip(v.Manifest[0], 2)
	r.env.change(func() { r.vaults.byID[v.ID].checker.due = time.Now() })
	if own := r.expectRound(v, last+2, anchor.Passed); !own.Full {
		t.Errorf("got %+v", own)
	}
	if recovered := receive(t, r.alerts); recovered.Event != "recovered" || recovered.Record.Round != last+2 {
		t.Errorf("got %+v", recovered)
	}
}

func TestAFullCheckThatFellDueIsMadeUpOnce(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	w := newWorld(t, chain)
	v := w.vault(algebraic, 2)
	chain.Advance(t, 8*24*time.Hour)
	config := Config{Schedule: "@every 30d", FullSchedule: "@every 7d"}
	r := w.watch(config, v)
	if record := r.expectRound(v, 1, anchor.Passed); !record.Full {
		t.Errorf("got %+v", record)
	}
	r.settle()
	r.stop()
	r = w.watch(config, v)
	if r.settle(); v.Status().Rounds != 1 {
		t.Errorf("%d rounds, want 1", v.Status().Rounds)
	}
}

func TestAWeakScheduleIsNotSafe(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v := w.vault(algebraic, 3)
	attest(t, v.Chain, v, 1, 3, false)
	if shown := w.watch(Config{Samples: 1}, v).await(v, health.Weak); len(shown.Notes) != 1 || !strings.Contains(shown.Notes[0], "%") {
		t.Errorf("got the notes %q", shown.Notes)
	}
}

func TestEveryLossOfProtectionIsNews(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v := w.vault(anchor.Terms{Scheme: algebraic.Scheme, Notice: 7 * 24 * time.Hour}, 1, 9)
	found := make(chan map[common.Hash][]Reason, 1)
	found <- nil
	r := w.watch(Config{Inspect: func(context.Context) (map[common.Hash][]Reason, error) {
		reasons := <-found
		found <- reasons
		return reasons, nil
	}}, v)

	for allowed, event := range []string{"auditor_added", "auditor_removed"} {
		_, err := v.Chain.SetAuditor(t.Context(), v.ID, common.Address{7}, allowed == 0)
		must(t, err)
		r.expectAlerts(event)
	}
	<-found
	found <- map[common.Hash][]Reason{{}: {health.Reasonf(health.CodeSuspectPut, 2, "Version 2 is suspect.")}}
	v.Prune(v.Manifest[slices.IndexFunc(v.Manifest, func(leaf storage.Leaf) bool { return leaf.Tags.Count == 9 })])
	r.expectAlerts("large_removal", "suspect_put")

	_, _, err := w.provider.Chain().CloseVault(t.Context(), v.ID)
	must(t, err)
	notice := receive(t, r.alerts)
	if notice.Event != "notice" || !strings.Contains(notice.Text, "The provider gave notice") {
		t.Errorf("got %+v", notice)
	}
	_, metrics := r.get("/metrics")
	for _, want := range []string{
		fmt.Sprintf(`holdfast_auditor_vault_reason{reason="notice",vault="%s"} 1`, v.ID),
		`holdfast_auditor_alerts_total{event="failed"} 0`, `holdfast_auditor_puts_total{result="failed"} 0`,
	} {
		if !strings.Contains(metrics, want) {
			t.Errorf("the metrics lack %s", want)
		}
	}
	r.stop()
	r = w.watch(Config{}, v)
	r.expectAlerts("notice", "auditor_removed", "large_removal")
}

func TestARollbackIsNewsAndMendsNothing(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	w := newWorld(t, chain)
	v := w.vault(algebraic, 2)
	r := w.watch(Config{}, v)
	r.fire()
	r.expectRound(v, 1, anchor.Passed)
	r.settle()
	healthy := chain.Head(t)
	v.Flip(v.Manifest[0], 0)
	r.fire()
	r.expectRound(v, 2, anchor.Failed)
	r.expectAlerts("failed")
	r.settle()

	chain.RollBack(t, healthy)
	r.expectAlerts("rolled_back")
	r.failedAfter(v, 1)
	v.Flip(v.Manifest[0], 0)
	r.fire()
	r.expectRound(v, 2, anchor.Passed)
	r.expectAlerts("recovered")
	r.settle()

	chain.RollBack(t, 0)
	if gone := receive(t, r.alerts); gone.Event != "rolled_back" || !strings.Contains(gone.Text, "no longer has this vault") {
		t.Errorf("got %+v", gone)
	}
	r.await(v, health.Unknown)
	if status, _ := r.get("/readyz"); status != http.StatusServiceUnavailable {
		t.Errorf("/readyz answers %d with no contract", status)
	}
}

func TestANodeThatStaysAwayIsNews(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v := w.vault(algebraic, 1)
	attest(t, v.Chain, v, 1, 1, false)
	r := w.watch(Config{}, v)
	r.env.change(func() { r.conditions.outageGrace = 0 })
	w.node.Intercept(testvault.Down)
	r.expectAlerts("chain_unreachable")
	r.await(v, health.Unknown)

	w.node.Intercept(nil)
	r.await(v, health.Passed)
	r.fire()
	if recovered := receive(t, r.alerts); recovered.Event != "recovered" || recovered.Record.Round != 2 {
		t.Errorf("the recovery should cite a round after the outage: %+v", recovered)
	}
}

func TestAnAccountThatRunsDryIsNews(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v := w.vault(anchor.Terms{}, 1)
	provider := strings.ToLower(v.Status().Provider.Hex())
	// The node has no faucet, as on a real chain, and the provider has spent nearly all.
	w.node.Intercept(func(reply http.ResponseWriter, request *http.Request) bool {
		body, _ := io.ReadAll(request.Body)
		request.Body = io.NopCloser(strings.NewReader(string(body)))
		var call struct {
			ID     json.RawMessage
			Method string
		}
		_ = json.Unmarshal(body, &call)
		result := map[string]string{"eth_accounts": "[]"}[call.Method]
		if call.Method == "eth_getBalance" && strings.Contains(strings.ToLower(string(body)), provider) {
			result = fmt.Sprintf(`"0x%x"`, big.NewInt(450_000))
		}
		if result != "" {
			_, _ = fmt.Fprintf(reply, `{"jsonrpc":"2.0","id":%s,"result":%s}`, call.ID, result)
		}
		return result != ""
	})
	r := w.watch(Config{}, v)
	if low := receive(t, r.alerts); low.Event != "low_balance" || !strings.Contains(strings.ToLower(low.Text), "provider's account "+provider) {
		t.Errorf("got %+v", low)
	}
	if r.stop(); len(r.alerts) > 0 {
		t.Errorf("the auditor's own account is full, yet got %+v", <-r.alerts)
	}
}

func TestAPutThatFellDueIsMadeUpAndAnnounced(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v, puts := w.vault(algebraic), make(chan int, 10)
	config := Config{LastPut: time.Now().Add(-25 * time.Hour), Put: func(context.Context) error {
		puts <- 1
		return nil
	}}
	r := w.watch(config, v)
	receive(t, puts)
	r.expectAlerts("put_missed")
	r.stop()

	config.LastPut = time.Now().Add(-23 * time.Hour)
	r = w.watch(config, v)
	r.settle()
	if r.stop(); len(puts)+len(r.alerts) > 0 {
		t.Errorf("with no put due: %d puts and %d alerts", len(puts), len(r.alerts))
	}
}

func TestTheExampleRulesNameMetricsThatExist(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v := w.vault(anchor.Terms{Scheme: algebraic.Scheme, MaxSamples: 1}, 2)
	attest(t, v.Chain, v, 1, 1, true)
	_, metrics := w.watch(Config{}, v).get("/metrics")
	rules, err := os.ReadFile(filepath.Join(testtool.Root(t), "docs", "prometheus", "auditor.yml"))
	must(t, err)
	names := regexp.MustCompile(metricPrefix+`\w+`).FindAllString(string(rules), -1)
	if len(names) == 0 {
		t.Fatal("the rules name no metric")
	}
	for _, name := range names {
		// A deal's metrics come with a deal, and its test checks those.
		if !strings.Contains(metrics, "# TYPE "+name+" ") && !strings.HasPrefix(name, metricPrefix+"deal_") {
			t.Errorf("there is no metric %s", name)
		}
	}
}

func TestDamageIsNewsWhileItsFullCheckWaitsForARound(t *testing.T) {
	t.Parallel()
	w, terms := newWorld(t, testchain.New(t)), algebraic
	terms.MinInterval = 24 * time.Hour
	v := w.vault(terms, 2)
	r := w.watch(Config{FullSchedule: rarely}, v)
	r.fire()
	r.expectRound(v, 1, anchor.Passed)
	v.Flip(v.Manifest[0], 0)
	r.env.change(func() { r.vaults.byID[v.ID].checker.due = time.Now() })
	r.expectAlerts("damage_found")
	r.failedAfter(v, 1)
}

func TestAFullCheckThatMetAnOutageIsMadeAgain(t *testing.T) {
	t.Parallel()
	w, terms := newWorld(t, testchain.New(t)), algebraic
	terms.Window = 3 * time.Second
	v := w.vault(terms, 2)
	r := w.watch(Config{FullSchedule: rarely}, v)
	r.settle()
	w.provider.Intercept(testvault.Down)
	r.env.change(func() { r.vaults.byID[v.ID].checker.due = time.Now() })
	r.expectRound(v, 1, anchor.Missed)
	w.provider.Intercept(nil)
	r.fire()
	r.expectRound(v, 2, anchor.Passed)
	if again := r.expectRound(v, 3, anchor.Passed); !again.Full {
		t.Errorf("got %+v", again)
	}
}
