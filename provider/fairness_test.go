package provider

import (
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
)

func TestAFloodOnManyVaultsDoesNotKeepAnotherTenantOutOfTheNextChainBlock(t *testing.T) {
	t.Parallel()
	chain, node := testchain.New(t), new(relay)
	var sent atomic.Int32
	// To the provider, a chain block has room for five answers.
	smallBlocks := withHeaderField("gasLimit", "0x1e8480")
	node.set(func(method string, result any) any {
		if method == "eth_sendRawTransaction" {
			sent.Add(1)
		}
		return smallBlocks(method, result)
	})
	s := newSite(t, chain, node.install)
	quiet, flooder := s.newVault(audit.Compact), s.newOwner(audit.Compact)
	quiet.put(1)
	var vaults []*owner
	for range 3 {
		v := flooder.another(audit.Compact).create()
		v.put(1)
		vaults = append(vaults, v)
	}
	s.stop()
	var flood []anchor.Round
	for _, v := range vaults {
		flood = append(flood, v.openMany(4)...)
	}
	last := quiet.open()
	held := make(chan struct{})
	release := sync.OnceFunc(func() { close(held) })
	defer release()
	s.intercept("read", string(layout.FolderOf(last.Vault)), func() error { <-held; return nil })
	chain.Pause()
	s.start()
	eventually(t, "the flood is proved and waits", func() bool { return s.metric("proof_seconds_count") == float64(len(flood)) && sent.Load() > 0 })
	before := sent.Load()
	release()
	eventually(t, "the other tenant's answer is sent too", func() bool { return sent.Load() > before })
	chain.Resume()

	ended := quiet.expect(last, anchor.Passed).EndBlock
	ahead := 0
	for _, round := range flood {
		if flooder.expect(round, anchor.Passed).EndBlock <= ended {
			ahead++
		}
	}
	if ahead > 5 {
		t.Errorf("%d rounds of the flood went ahead of the other tenant's one", ahead)
	}
}

func TestGasBudget(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	s := newSite(t, chain)
	o, other := s.newVault(audit.Compact), s.newVault(audit.Compact)
	o.put(1)
	other.put(1)
	// It has room for one answer, and not for two.
	s.config.GasBudgets = &GasBudgets{Default: Unlimited, ByOwner: map[common.Address]int64{o.terms.Owner: 600_000}}
	s.server.SetGasBudgets(*s.config.GasBudgets)
	refused(t, second(o.client.Register(t.Context(), o.another(audit.BLS).terms, nil)), api.ErrRefused, "at most 600000 gas a day")
	o.another(audit.Algebraic).create()
	used := o.audit(anchor.Passed).ProofGas
	eventually(t, "the gas is counted", func() bool { return s.metric("gas_used_total") == float64(used) })

	s.restart()
	over := o.open()
	eventually(t, "the round is held back", func() bool { return s.metric("rounds_over_budget_total") == 1 && s.metric("tenants_over_budget") == 1 })
	other.audit(anchor.Passed)
	s.awaitProblem("")
	chain.Advance(t, 2*time.Hour)
	o.expect(over, anchor.Missed)

	waiting := o.open()
	eventually(t, "the next is held back", func() bool { return s.metric("rounds_over_budget_total") == 2 })
	s.server.SetGasBudgets(GasBudgets{Default: 2_000_000})
	o.expect(waiting, anchor.Passed)
}
