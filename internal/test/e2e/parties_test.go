package e2e

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// chain is a node with the contract on it.
type chain struct{ rpc, contract string }

func newDevnet(t testing.TB) chain {
	t.Helper()
	_, ready := testtool.NewParty(t).Serve("devnet", "--listen", "127.0.0.1:0")
	return deploy(t, ready.Text("url"))
}

func newGeth(t testing.TB) chain {
	t.Helper()
	if *fork != "" {
		return deploy(t, testchain.StartGethUnder(t, *fork))
	}
	rpc, _ := testchain.StartGeth(t)
	return deploy(t, rpc)
}

func deploy(t testing.TB, rpc string) chain {
	t.Helper()
	contract := testtool.NewParty(t).JSON("deploy", "--rpc", rpc, "--version", strconv.Itoa(testchain.Version())).Last().Text("contract")
	matches(t, "the contract", contract, addressPattern)
	return chain{rpc, contract}
}

// with adds the flags that name the chain to a command.
func (c chain) with(args ...string) []string {
	return slices.Concat(args, []string{"--rpc", c.rpc, "--contract", c.contract})
}

// provider keeps its URL, account and store across restarts.
type provider struct {
	chain
	url, store string
	party      *testtool.Party
	process    *testtool.Process
}

func newProvider(t testing.TB, on chain) *provider {
	t.Helper()
	p := &provider{chain: on, url: "http://127.0.0.1:0", store: filepath.Join(t.TempDir(), "store"), party: testtool.NewParty(t)}
	p.start()
	return p
}

func (p *provider) start() {
	var ready testtool.Object
	p.process, ready = p.party.Serve(p.with("provider", "--store", p.store, "--listen", strings.TrimPrefix(p.url, "http://"))...)
	p.url = ready.Text("url")
}

func (p *provider) stop() { p.process.Stop().Expect(0) }

// owner is a home with a vault. Its commands run in a working folder, to which file names here are relative.
type owner struct {
	*testtool.Party
	t              testing.TB
	provider       *provider
	vault, address string
}

func newOwner(t testing.TB, at *provider, options ...string) *owner {
	t.Helper()
	o := &owner{Party: testtool.NewParty(t), t: t, provider: at}
	o.init(options...)
	return o
}

func (o *owner) init(options ...string) {
	o.t.Helper()
	created := o.JSON(o.provider.with(slices.Concat([]string{"init", "--provider", o.provider.url}, options)...)...).Last()
	o.vault, o.address = created.Text("vault"), created.Text("owner")
	matches(o.t, "the vault", o.vault, hashPattern)
	matches(o.t, "the owner", o.address, addressPattern)
}

// in returns the same owner for use in a subtest.
func (o *owner) in(t testing.TB) *owner {
	return &owner{o.In(t), t, o.provider, o.vault, o.address}
}

func (o *owner) path(name string) string { return filepath.Join(o.Dir, name) }

// exits runs a command with --json that must end with the given code.
func (o *owner) exits(code int, args ...string) testtool.Result {
	o.t.Helper()
	return o.Run(append([]string{"--json"}, args...)...).Expect(code)
}

func (o *owner) put(args ...string) testtool.Object {
	o.t.Helper()
	return o.JSON(append([]string{"put"}, args...)...).Last()
}

// audits runs a round on each replica, and all must have the outcome.
func (o *owner) audits(outcome string, options ...string) testtool.Object {
	o.t.Helper()
	code := 3
	if outcome == "passed" {
		code = 0
	}
	result := o.exits(code, append([]string{"audit"}, options...)...)
	for _, round := range result.Objects() {
		has(o.t, round, "outcome", outcome)
	}
	return result.Last()
}

// restores gets a file or folder into a new place, and holds it against the local one.
func (o *owner) restores(name string, options ...string) testtool.Result {
	o.t.Helper()
	to := o.t.TempDir()
	defer func() { _ = os.RemoveAll(to) }() // A test at full size restores many times.
	result := o.JSON(append([]string{"get", name, "--to", to}, options...)...)
	sameTree(o.t, o.path(name), filepath.Join(to, name))
	return result
}

func (o *owner) cats(want []byte, args ...string) {
	o.t.Helper()
	sameBytes(o.t, "cat "+strings.Join(args, " "), o.Run(append([]string{"cat"}, args...)...).Expect(0).Stdout, want)
}

// recovering is a new home, which has no cache, with the same working folder, and the command that recovers the vault into it.
func (o *owner) recovering() (*owner, []string) {
	o.t.Helper()
	key := filepath.Join(o.t.TempDir(), "exported.key")
	write(o.t, key, []byte(o.Run("key", "export").Expect(0).Stdout))
	other := o.in(o.t)
	other.Home = filepath.Join(o.t.TempDir(), "home")
	return other, o.provider.with("recover", "--key-file", key)
}

// elsewhere recovers the vault into such a home.
func (o *owner) elsewhere() *owner {
	o.t.Helper()
	other, command := o.recovering()
	other.JSON(command...)
	return other
}

// history reads the chain as a stranger does, who has no home.
func (o *owner) history(options ...string) []testtool.Object {
	o.t.Helper()
	stranger := testtool.NewParty(o.t)
	records := stranger.JSON(o.provider.with(append([]string{"history", "--vault", o.vault}, options...)...)...).Objects()
	absent(o.t, stranger.Home)
	return records
}

// newAuditor returns a home without an owner's key, and the address that it asks to be named by.
func newAuditor(t testing.TB) (*testtool.Party, string) {
	t.Helper()
	auditor := testtool.NewParty(t)
	refusal := auditor.Run("watch", "--schedule", "@daily").Expect(2, "auditor add 0x")
	_, rest, _ := strings.Cut(refusal.Stderr, "auditor add ")
	return auditor, rest[:42]
}

// grant names an auditor, and returns the file for its --grant.
func (o *owner) grant(address string) string {
	o.t.Helper()
	o.JSON("auditor", "add", address, "--out", "grant.json")
	return o.path("grant.json")
}

// printed waits until the whole JSON lines of a running command satisfy done.
func printed(process *testtool.Process, what string, done func([]testtool.Object) bool) {
	process.WaitUntil(what, func(output testtool.Result) bool {
		output.Stdout = output.Stdout[:strings.LastIndex(output.Stdout, "\n")+1]
		return done(output.Objects())
	})
}
