package e2e

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestInPlaceTenants(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	tenants := filepath.Join(t.TempDir(), "tenants.txt")
	write(t, tenants, nil)
	// A chain of its own is little ahead of the clock, so that a deadline passes soon.
	s := offerAlone(t, newDevnet(t), "--tenants", tenants)
	awaitLog(s.provider.process, "source data is nobody's")
	admit := func(lines ...string) {
		const applied = "read the tenants again"
		before := strings.Count(s.provider.process.Output().Stderr, applied)
		must(t, durable.WriteFile(tenants, []byte(strings.Join(lines, "\n"))))
		s.provider.process.WaitUntil(applied, func(r testtool.Result) bool { return strings.Count(r.Stderr, applied) > before })
	}
	s.fill(2*miB, "private")

	o := &owner{Party: testtool.NewParty(t), t: t, provider: s.provider}
	initArgs := s.provider.with("init", "--provider", s.provider.url, "--in-place", s.name)
	_, address, _ := strings.Cut(o.Run(initArgs...).Expect(1, "owner 0x").Stderr, "owner ")
	address = address[:42]
	key, err := crypto.GenerateKey()
	must(t, err)
	neighbour := crypto.PubkeyToAddress(key.PublicKey).Hex() + " unlimited"

	admit(address+" 1GiB", neighbour)
	o.Run(initArgs...).Expect(1, `no source "data"`)
	// The source takes none of the provider's space, so it is larger than the quota.
	admit(address+" 1MiB source=data", neighbour)
	o.init("--in-place", s.name, "--window", "2s")
	has(t, o.scans(0, "[]"), "added", 1)

	client, err := api.NewClient(api.Config{URL: s.provider.url, Key: key})
	must(t, err)
	defer client.Close()
	if page, err := client.Source(s.name).List(t.Context(), "", 0); !errors.Is(err, api.ErrDenied) {
		t.Errorf("another tenant's listing gave %v, %v", page, err)
	}
	if _, err := client.Source(s.name).Read(t.Context(), []api.ObjectRange{{Name: "private", Length: 8}}, make([]byte, kiB)); !errors.Is(err, api.ErrDenied) {
		t.Errorf("another tenant's read gave %v", err)
	}

	rot(t, s.path("private"), 0)
	leavesUntouched(t, s.dir, func() {
		o.Run("repair", "--write").Expect(1, "--to")
		o.JSON("repair", "--to", "mended")
	})
	sameBytes(t, "the mended object", string(read(t, o.path("mended/private"))), random("private", 2*miB))
	rot(t, s.path("private"), 0)

	admit(address+" 1MiB", neighbour+" source=data")
	o.Run("scan").Expect(1, `no source "data"`)
	// A spot check downloads blocks, which would be a way around the refusal.
	o.audits("missed", "--spot")
	page, err := client.Source(s.name).List(t.Context(), "", 0)
	must(t, err)
	equal(t, "what its new owner sees", len(page.Objects), 1)
}

func TestInPlaceProviderRefusesMistakenSources(t *testing.T) {
	t.Parallel()
	operator, on := testtool.NewParty(t), onDevnet(t).chain
	for says, options := range map[string][]string{
		"NAME=DIR":            {"--source", "data"},
		"given twice":         {"--source", "a=x", "--source", "a=y"},
		"can't name a source": {"--source", "a b=x"},
		"no --source offers":  {"--source", "a=x", "--source-writable", "b"},
		"keep the store":      {"--source", "a=x", "--store", "x/store"},
		"keep the home":       {"--source", "a=" + filepath.Dir(operator.Home), "--store", "store"},
	} {
		operator.Run(on.with(append([]string{"provider", "--listen", "127.0.0.1:0"}, options...)...)...).Expect(2, says)
	}
}
