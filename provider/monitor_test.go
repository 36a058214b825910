package provider

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

func TestEachProblemIsNamed(t *testing.T) {
	t.Parallel()
	onChain := func(change rewrite) func(*owner, *relay) { return func(_ *owner, r *relay) { r.set(change) } }
	inStore := func(operation, part string, err error) func(*owner, *relay) {
		return func(o *owner, _ *relay) { o.site.intercept(operation, part, func() error { return err }) }
	}
	type trouble struct {
		strike func(*owner, *relay)
		// refusal is what an owner who registers is told, if it is refused.
		refusal string
	}
	atOnce(t, map[string]trouble{
		"no_ether":          {strike: onChain(replying(map[string]any{"eth_getBalance": "0x1", "eth_accounts": []string{}}))},
		"fee_cap":           {strike: onChain(withHeaderField("baseFeePerGas", "0xffffffffffff"))},
		"wrong_chain":       {onChain(replying(map[string]any{"eth_chainId": "0x5"})), "another chain"},
		"no_contract":       {onChain(replying(map[string]any{"eth_call": "0x"})), "no longer has the contract"},
		"chain_unreachable": {strike: func(_ *owner, r *relay) { r.down.Store(true) }},
		"store_full":        {inStore("write", "", blob.ErrFull), "disk is full"},
		"store_read_only":   {inStore("write", "", blob.ErrReadOnly), "read-only"},
		"answers_failing": {strike: func(o *owner, r *relay) {
			inStore("read", "packs/", syscall.EIO)(o, r)
			o.open()
		}},
	}, func(t *testing.T, cause string, c trouble) {
		node := new(relay)
		s := newSite(t, testchain.Shared(t), node.install)
		o := s.newVault(audit.Compact)
		o.put(1)
		c.strike(o, node)
		register := func() error { return second(o.client.Register(t.Context(), o.terms, o.secret.Params())) }
		if strings.HasPrefix(cause, "store") {
			_ = register() // The provider's own last write went well, and that stands for a minute.
		}
		s.awaitProblem(cause)
		if c.refusal != "" {
			if err := register(); err == nil || !strings.Contains(err.Error(), c.refusal) {
				t.Errorf("the owner is told %v", err)
			}
		}
		node.set(replying(nil))
		node.down.Store(false)
		s.intercept("read", "", nil)
		o.audit(anchor.Passed)
		s.awaitProblem("")
	})
}

func TestMissedRoundsAreCountedOnce(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	s := newSite(t, chain)
	o := s.newVault(audit.Compact)
	o.put(1)
	counts := func(byProcess, onChain float64) {
		t.Helper()
		eventually(t, "the missed rounds are counted", func() bool {
			return s.metric(`chain_rounds{outcome="missed"}`) == onChain && s.metric(`rounds_total{result="missed"}`) == byProcess
		})
	}
	s.intercept("read", "packs/", func() error { return syscall.EIO })
	o.open()
	eventually(t, "the round is queued", func() bool { return s.server.queue.Size() == 1 })
	chain.Advance(t, 2*time.Hour) // Nobody records this miss.
	counts(1, 1)

	attested, err := o.chain.Open(t.Context(), anchor.Request{Vault: o.terms.Vault(), Samples: 1, Attested: true})
	check(t, err)
	chain.Advance(t, time.Hour+time.Minute) // A miss can be attested only after the deadline.
	check(t, second(o.chain.Attest(t.Context(), attested, anchor.Missed, [32]byte{})))
	counts(2, 2)
	domain := o.chain.Domain()
	key := fmt.Sprintf("missed/%x-%d-%x", o.terms.Provider, domain.ChainID, domain.Contract)
	eventually(t, "the count is stored", func() bool {
		var saved uint64
		_, err := layout.Load(t.Context(), s.server.store, key, &saved)
		return err == nil && saved == 2
	})

	s.stop()
	o.openMany(3)
	chain.Advance(t, 2*time.Hour)
	s.start()
	counts(3, 5)
}

func TestAlertRulesNameSeriesThatANewProviderHas(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t))
	var page string
	eventually(t, "the chain has been read", func() bool {
		_, page = s.get("/metrics")
		return strings.Contains(page, "\nholdfast_provider_chain_rounds")
	})
	rules, err := os.ReadFile("../docs/prometheus/provider.yml")
	check(t, err)
	named := regexp.MustCompile(`holdfast_\w+(\{[^}]*\})?`).FindAllString(string(rules), -1)
	if len(named) < 10 {
		t.Fatalf("the rules name only %v", named)
	}
	for _, series := range named {
		if !strings.Contains(page, "\n"+series+" ") && !strings.Contains(page, "\n"+series+"{") {
			t.Errorf("there is no %s", series)
		}
	}
	for _, series := range []string{
		`rounds_total{result="passed"}`, `rounds_total{result="failed"}`, `rounds_total{result="conceded"}`, `rounds_total{result="missed"}`,
		`requests_total{result="` + string(api.CodeUnavailable) + `",route="POST /proofs"}`, "rounds_over_budget_total", "gas_used_total",
	} {
		if !strings.Contains(page, "\nholdfast_provider_"+series+" 0\n") {
			t.Errorf("%s does not start at zero", series)
		}
	}
	balance, err := s.server.config.Chain.Balance(t.Context())
	check(t, err)
	if want, _ := balance.Float64(); want == 0 || math.Abs(s.metric("balance_wei")-want) > 0 {
		t.Errorf("the balance is %v, not %v", s.metric("balance_wei"), want)
	}
}

func TestAProviderWithNothingToPayForNeedsNoEther(t *testing.T) {
	t.Parallel()
	node := new(relay)
	s := newSite(t, testchain.Shared(t), node.install)
	s.newVault(audit.Algebraic)
	node.set(replying(map[string]any{"eth_getBalance": "0x1", "eth_accounts": []string{}}))
	eventually(t, "the balance is read", func() bool { return s.metric("balance_wei") == 1 })
	s.awaitProblem("")
	s.newVault(audit.Compact)
	s.awaitProblem("no_ether")
}
