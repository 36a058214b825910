package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/grant"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

func TestWatchNextNeedsNoVault(t *testing.T) {
	t.Parallel()
	p := testtool.NewParty(t)
	args := []string{"watch", "--schedule", "TZ=Europe/Berlin 30 2 * * 7", "--next", "2", "--from", "2027-03-27"}
	if got := p.Run(args...).Expect(exitOK).Stdout; got != "2027-03-28T03:00:00+02:00\n2027-04-04T02:30:00+02:00\n" {
		t.Errorf("got %q", got)
	}
	if got := p.JSON(args...).Last().Text("time"); got != "2027-04-04T02:30:00+02:00" {
		t.Errorf("got %q", got)
	}
	if _, err := os.Stat(p.Home); err == nil {
		t.Error("--next made a home")
	}
	for want, args := range map[string]string{
		"no schedule": "--next=1", "zone alone": "--schedule=TZ=UTC --next=1", "not a time": "--schedule=@daily --next=1 --from=soon",
		"goes with --next": "--schedule=@daily --from=now", "owner's keys": "--schedule=@daily --put=.",
	} {
		p.Run(strings.Fields("watch "+args)...).Expect(exitUsage, want)
	}
}

func TestWatchWithAGrantMendsUnattended(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	provider := testvault.NewProvider(t, chain.Node)
	v := provider.NewOwner().Create(anchor.Terms{Scheme: uint8(audit.Algebraic)})
	pack := v.Put(3)[0]
	p := testtool.NewParty(t)
	file := filepath.Join(p.Dir, "grant.json")
	testvault.Must(t, grant.Write(file, grant.Grant{
		RPC: chain.URL, ChainID: v.Chain.Domain().ChainID, Contract: chain.Contract,
		Vaults: []grant.Vault{{ID: v.ID, Provider: provider.URL, AuditKey: v.Secret.AuditKey()}},
	}))
	args := []string{"watch", "--schedule", "@every 1s", "--grant", file, "--journal", "journal", "--repair", "--listen", "0"}
	p.Run(append(args, "--chain-id", "1")...).Expect(exitUsage, "one watch for each contract")
	refusal := p.Run(args...).Expect(exitFailure, "may not audit").Stderr
	account := regexp.MustCompile(`auditor add (0x\w+)`).FindStringSubmatch(refusal)[1]
	_, err := v.Chain.SetAuditor(t.Context(), v.ID, common.HexToAddress(account), true)
	testvault.Must(t, err)

	watch, _ := p.Serve(args...)
	watch.WaitUntil("the journal to have the pack", func(r testtool.Result) bool {
		copies, _ := filepath.Glob(filepath.Join(p.Dir, "journal", "*", "commands", "*.json"))
		return len(copies) > 0 && strings.Contains(r.Stdout, `"passed"`)
	})
	watch.Kill()
	testvault.Must(t, os.Remove(v.PackFile(pack)))

	watch, _ = p.Serve(args...)
	if departure := watch.WaitFor("type", "departure"); departure.Int("blocks") != 3 {
		t.Errorf("got %v", departure)
	}
	if mended := watch.WaitFor("scoped", "true"); mended.Text("outcome") != "passed" {
		t.Errorf("got %v", mended)
	}
	watch.Stop().Expect(exitOK)
}
