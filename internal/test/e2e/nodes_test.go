package e2e

import (
	"bytes"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/audit"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func skipUnlessLongNodes(t *testing.T) {
	t.Helper()
	if !*longNodes {
		t.Skip("runs with -long-nodes")
	}
}

// faultyNode is a chain of its own, which all parties reach through one proxy.
type faultyNode struct {
	*testchain.Proxy
	t      testing.TB
	direct *testchain.Chain
}

func newFaultyNode(t testing.TB, config devnet.Config) faultyNode {
	chain := testchain.Start(t, config)
	return faultyNode{testchain.NewProxy(t, chain.Node), t, chain}
}

func (n faultyNode) chain() chain { return chain{n.URL, n.Contract.Hex()} }

// dropLogs drops those of every chain block so far, and returns the first that the node will have.
func (n faultyNode) dropLogs() uint64 {
	n.direct.Mine(n.t, 1)
	begin := n.direct.Head(n.t)
	n.Prune(begin)
	return begin
}

// replicated is a vault whose one file has that size, with a further replica at a second provider.
func (n faultyNode) replicated(size int64) (o *owner, first, second *provider, replica string) {
	first, second = newProvider(n.t, n.chain()), newProvider(n.t, n.chain())
	o = newOwner(n.t, first)
	o.fill("data/a", size)
	o.put("data")
	return o, first, second, o.JSON("replica", "add", second.url).Last().Text("vault")
}

func TestAVaultOutlastsItsLogs(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	node := newFaultyNode(t, devnet.Config{})
	o := newOwner(t, newProvider(t, node.chain()))
	o.fill("data/a", kiB)
	first := o.put("data")
	o.audits("passed")
	begin := node.dropLogs()

	o.restores("data")
	o.stands("passed", "[]")
	has(t, o.JSON("versions").Objects()[0], "tx", first.Text("tx"))
	matches(t, "the history", o.says(0, "history", "--verify"),
		fmt.Sprintf(`(?s)^The node's record begins at chain block %d,.*create.* \? gas.*round 1 passed.*checked again here: 1`, begin))
	o.provider.stop()
	o.provider.start()
	o.fill("data/b", kiB)
	o.put("data")
	o.audits("passed")

	stranger := testtool.NewParty(t).JSON(o.provider.with("history", "--vault", o.vault, "--type", "update,audit,health")...)
	stranger.Expect(0, fmt.Sprintf("begins at chain block %d", begin), "EARLIER RECORDS ARE MISSING")
	equal(t, "what a stranger sees", column(stranger.Objects(), "type", "state"), "[update: audit: health:unknown]")

	node.dropLogs()
	other, command := o.recovering()
	other.Run(command...).Expect(1, "dropped old logs", "give its URL with --provider")
	has(t, other.JSON(append(command, "--provider", o.provider.url)...).Last(), "vault", o.vault, "version", 2)
	other.restores("data")
	other.stands("unknown", "[unreadable]")
	other.audits("passed")
	other.stands("passed", "[]")
}

func TestAFailureThatTheNodeHasDroppedStillCounts(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node := newFaultyNode(t, devnet.Config{})
	o := newOwner(t, newProvider(t, node.chain()))
	_, data, _ := o.putAlone("data/bulk", 500*audit.BlockSize)
	o.flip(data, 0)
	o.audits("failed", "--full")
	o.flip(data, 0)
	node.dropLogs()
	o.audits("passed")
	has(t, o.JSON("status").Last(), "state", "failed")

	other, command := o.recovering()
	other.JSON(append(command, "--provider", o.provider.url)...)
	other.audits("passed")
	other.stands("unknown", "[unreadable]")
	other.audits("passed", "--full")
	other.stands("passed", "[]")
}

func TestOthersGetByWithoutTheLogs(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node := newFaultyNode(t, devnet.Config{})
	o, first, second, replica := node.replicated(100 * kiB)
	laptop := o.elsewhere()
	auditor, address := newAuditor(t)
	grant := o.grant(address)
	o.fill("data/b", kiB)
	o.put("data")
	o.audits("passed")
	node.dropLogs()

	t.Log("a home that never saw the newest update")
	laptop.restores("data")

	t.Log("a home with only the notes of an earlier release, and providers that have no copy either")
	earlier := o.in(t)
	earlier.Home = filepath.Join(t.TempDir(), "home")
	must(t, os.CopyFS(earlier.Home, os.DirFS(o.Home)))
	must(t, os.RemoveAll(filepath.Join(earlier.Home, "record")))
	for _, p := range []*provider{first, second} {
		p.stop()
		must(t, os.RemoveAll(filepath.Join(p.store, "record")))
		p.start()
	}
	earlier.restores("data")
	earlier.audits("passed")
	earlier.fill("data/c", kiB)
	has(t, earlier.put("data"), "version", 3, "behind", "")
	between(t, "what a prune frees", earlier.JSON("prune", "--keep-last", "1").Last().Int("freed_bytes"), 1, giB)
	earlier.restores("data")

	t.Log("a home that has a copy gives it to them")
	has(t, o.JSON("repair").Last(), "repaired_blocks", 0)

	t.Log("a provider that has lost everything")
	node.dropLogs()
	first.stop()
	must(t, os.RemoveAll(first.store))
	first.start()
	has(t, o.JSON("repair").Last(), "lost_blocks", 0, "sources", "[cache replica]")

	t.Log("an auditor that starts only now")
	watch := auditor.Start("--json", "watch", "--grant", grant, "--rpc", node.URL, "--schedule", "@every 1s", "--journal", "journal")
	printed(watch, "a round on each replica", func(records []testtool.Object) bool {
		passed := where(records, "outcome", "passed")
		return len(where(passed, "vault", o.vault)) > 0 && len(where(passed, "vault", replica)) > 0
	})
	if log := watch.Stop().Expect(0).Stderr; strings.Contains(log, "cannot") {
		t.Errorf("the auditor complained: %s", log)
	}

	t.Log("a recovery that knows one provider of two")
	node.dropLogs()
	other, command := o.recovering()
	other.JSON(append(command, "--provider", second.url)...).Expect(0, "this key has another vault")
	other.restores("data")
	matches(t, "the reasons", other.JSON("status").Last().Text("reason_codes"), "replica_gone")
	other.Run("doctor").Expect(1, "found 1 fault")
	equal(t, "the replicas", len(nested(other.JSON("status", "--replica-url", o.vault[:10]+"="+first.url).Last(), "replicas")), 2)
	equal(t, "the replicas later", len(nested(other.JSON("status").Last(), "replicas")), 2)
}

func TestAReplicaBehindDroppedLogsIsNotOverwritten(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node := newFaultyNode(t, devnet.Config{})
	o, first, second, replica := node.replicated(kiB)
	laptop := o.elsewhere()
	first.stop()
	o.fill("data/b", kiB)
	o.put("data")
	second.stop()
	first.start()
	node.dropLogs()

	recovered, command := o.recovering()
	recovered.JSON(append(command, "--provider", first.url)...).Expect(0, "may have newer versions")
	for _, home := range []*owner{recovered, laptop} {
		home.JSON("ls")
		home.Run("put", "data").Expect(1, "nothing was changed", "--replica-url "+replica[:10], "replica remove --force "+replica[:10])
	}
	matches(t, "giving it up", laptop.says(0, "replica", "remove", "--force", replica[:10]), "^Gave notice on "+replica[:10])
	has(t, recovered.put("data"), "version", 2)
}

func TestAnUnreadVaultOfTheSameKeyIsNeverClosed(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node := newFaultyNode(t, devnet.Config{})
	o := newOwner(t, newProvider(t, node.chain()))
	o.fill("data/a", kiB)
	o.put("data")
	unrelated := o.siblingAt(newProvider(t, node.chain()))
	unrelated.fill("other/a", kiB)
	unrelated.put("other")
	unrelated.audits("passed")
	node.dropLogs()

	recovered, command := o.recovering()
	recovered.JSON(append(command, "--provider", o.provider.url, "--vault", o.vault)...)
	recovered.Run("put", "data").Expect(1, "replica remove --force "+unrelated.vault[:10])
	matches(t, "giving it up", recovered.says(0, "replica", "remove", "--force", unrelated.vault[:10]), "No notice was given")
	recovered.fill("data/b", kiB)
	has(t, recovered.put("data"), "version", 2)
	unrelated.stands("passed", "[]")
}

func TestANoticeThatTheNodeHasDroppedIsStillNews(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node := newFaultyNode(t, devnet.Config{})
	o, _, second, replica := node.replicated(kiB)
	o.audits("passed")
	o.stands("passed", "[]")
	node.direct.Advance(t, time.Minute)
	second.party.JSON(second.with("provider", "close", replica)...)
	node.dropLogs()
	matches(t, "the status", o.JSON("status").Stdout, "one copy less: its provider or the owner gave notice on replica "+replica[:10])
}

func TestPruneKeepsWhatItCannotDateWithoutTheLogs(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node := newFaultyNode(t, devnet.Config{})
	o := newOwner(t, newProvider(t, node.chain()))
	for _, name := range []string{"data/a", "data/b", "data/c"} {
		o.fill(name, kiB)
		o.put("data")
	}
	node.direct.Advance(t, 3*time.Hour)
	node.dropLogs()
	o.provider.stop()
	must(t, os.RemoveAll(filepath.Join(o.provider.store, "record")))
	o.provider.start()
	record, aside := filepath.Join(o.Home, "record"), filepath.Join(t.TempDir(), "record")
	must(t, os.Rename(record, aside))
	o.fill("data/d", kiB)
	o.put("data")
	o.JSON("prune", "--keep-within", "24h").Expect(0, "can't be dated")
	equal(t, "the versions", column(o.JSON("versions").Objects(), "version"), "[1 2 3 4]")
	diagnoses(t, o.Party, map[string]string{"store": "recover would fail"})

	must(t, os.RemoveAll(record))
	must(t, os.Rename(aside, record))
	o.JSON("repair")
	diagnoses(t, o.Party, nil)
	o.JSON("prune", "--keep-within", "1h")
	equal(t, "the versions, once they have dates", column(o.JSON("versions").Objects(), "version"), "[3 4]")
}

func TestAProvidersNoticeDoesNotHideAnUnreadReplica(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node := newFaultyNode(t, devnet.Config{})
	o, first, second, replica := node.replicated(kiB)
	replica = replica[:10]
	first.stop()
	o.fill("data/b", kiB)
	o.put("data")
	first.start()
	second.party.JSON(second.with("provider", "close", replica)...)
	node.dropLogs()

	recovered, command := o.recovering()
	recovered.JSON(append(command, "--provider", first.url)...).Expect(0, "may have newer versions")
	for _, wait := range []time.Duration{time.Second, 60 * 24 * time.Hour} { // under notice, and then closed
		node.direct.Advance(t, wait)
		matches(t, "the reasons", recovered.JSON("status").Last().Text("reason_codes"), "replica_gone")
		recovered.Run("put", "data").Expect(1, "nothing was changed", "replica remove --force "+replica)
	}
	matches(t, "giving it up", recovered.says(0, "replica", "remove", "--force", replica), "^Gave up "+replica)
	has(t, recovered.put("data"), "version", 2)
	recovered.audits("passed")
	recovered.stands("passed", "[]")
}

// asOf answers a call from the state of an earlier chain block, as a node that is behind would.
func asOf(call testchain.Call, block uint64) []byte {
	call.Params[1] = fmt.Appendf(nil, `"%#x"`, block)
	return call.Forward()
}

// staleOnce has the second read of a vault's state from now on answered as of a chain block.
func (n faultyNode) staleOnce(block uint64) (reads *atomic.Int32) {
	reads = new(atomic.Int32)
	selector := fmt.Appendf(nil, `"0x%x`, crypto.Keccak256([]byte("status(bytes32)"))[:4])
	n.InjectInto("eth_call", func(call testchain.Call) []byte {
		if bytes.Contains(call.Params[0], selector) && reads.Add(1) == 2 {
			return asOf(call, block)
		}
		return call.Forward()
	})
	return reads
}

// stall shows the state as it is now, whatever happens next, and returns its chain block.
func (n faultyNode) stall() uint64 {
	block := n.direct.Head(n.t)
	n.InjectInto("eth_call", func(call testchain.Call) []byte { return asOf(call, block) })
	return block
}

func TestStateFromBehindCostsNoRound(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node := newFaultyNode(t, devnet.Config{})
	o := newOwner(t, newProvider(t, node.chain()), "--window", "20s")
	o.fill("data", kiB)
	o.put("data")
	// Collection reads the state too, so this waits until only the looks are left.
	eventually(t, "a quiet provider", func() bool {
		node.Inject(testchain.Call.Forward)
		time.Sleep(3 * time.Second)
		return node.Count("eth_call") <= 2
	})
	reads := node.staleOnce(node.direct.Head(t))
	o.audits("passed", "--rpc", node.direct.URL)
	equal(t, "a read was stale", reads.Load() >= 2, true)
}

func TestStateFromBehindHidesNoFailure(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node, hook := newFaultyNode(t, devnet.Config{}), newAlerts(t)
	o := newOwner(t, newProvider(t, chain{node.direct.URL, node.Contract.Hex()}))
	_, data, _ := o.putAlone("data/bulk", 4*audit.BlockSize)
	auditor, address := newAuditor(t)
	grant := o.grant(address)
	o.audits("passed")
	auditor.Serve("watch", "--grant", grant, "--rpc", node.URL, "--schedule", "@yearly", "--listen", "127.0.0.1:0", "--webhook", hook.url)
	before := node.stall()
	o.flip(data, 0)
	o.audits("failed")
	node.staleOnce(before)
	hook.await(t, "failed")
}

func TestSearchesFromBehindCostNoRound(t *testing.T) {
	t.Parallel()
	node := newFaultyNode(t, devnet.Config{})
	o := newOwner(t, newProvider(t, node.chain()), "--window", "20s")
	o.fill("data", kiB)
	o.put("data")
	var withheld atomic.Int32
	node.InjectInto("eth_getLogs", func(call testchain.Call) []byte {
		if reply := call.Forward(); !bytes.Contains(reply, []byte("topics")) || withheld.Add(1) > 7 {
			return reply
		}
		return call.Result([]int{})
	})
	o.audits("passed", "--rpc", node.direct.URL)
	equal(t, "replies were withheld", withheld.Load() > 7, true)
}

// idleParties starts a provider and an owner's watch on a chain that is not for development, each behind its own
// proxy. Both are asked for their readiness and metrics every second.
func idleParties(t testing.TB, vaults int) (toProvider, toWatch *testchain.Proxy) {
	node := newFaultyNode(t, devnet.Config{ChainID: 4242})
	direct := chain{node.direct.URL, node.Contract.Hex()}
	fund := func(party *testtool.Party, args ...string) {
		_, rest, _ := strings.Cut(party.Run(args...).Expect(1, "not enough ether").Stderr, "to account ")
		must(t, testchain.Pay(direct.rpc, common.HexToAddress(rest[:42])))
	}
	p := &provider{chain: node.chain(), url: "http://127.0.0.1:0", store: filepath.Join(t.TempDir(), "store"), party: testtool.NewParty(t)}
	fund(p.party, "deploy", "--rpc", direct.rpc)
	p.start()
	p.chain = direct
	o := &owner{Party: testtool.NewParty(t), t: t, provider: p}
	fund(o.Party, p.with("init", "--provider", p.url)...)
	o.init()
	o.fill("data", kiB)
	o.put("data")
	o.audits("passed")
	toWatch = testchain.NewProxy(t, node.direct.Node)
	args := []string{"watch", "--schedule", "@yearly", "--listen", "127.0.0.1:0", "--rpc", toWatch.URL}
	for _, id := range siblings(o, vaults-1) {
		args = append(args, "--vault", id)
	}
	_, ready := o.Serve(args...)
	var pulse sync.WaitGroup
	t.Cleanup(pulse.Wait)
	pulse.Go(func() {
		for ; t.Context().Err() == nil && node.direct.Pulse() == nil; time.Sleep(time.Second) {
			for _, url := range []string{p.url + "/readyz", p.url + "/metrics", ready.Text("url") + "/readyz", ready.Text("url") + "/metrics"} {
				if response, err := http.Get(url); err == nil {
					_ = response.Body.Close()
				}
			}
		}
	})
	return node.Proxy, toWatch
}

// siblings makes more vaults of the owner's key at its provider, each from a home of its own.
func siblings(o *owner, count int) (ids []string) {
	for range count {
		ids = append(ids, o.siblingAt(o.provider).vault)
	}
	return ids
}

func (o *owner) siblingAt(p *provider) *owner {
	sibling := &owner{Party: testtool.NewParty(o.t), t: o.t, provider: p}
	write(o.t, filepath.Join(sibling.Home, "owner.key"), read(o.t, filepath.Join(o.Home, "owner.key")))
	must(o.t, os.Chmod(filepath.Join(sibling.Home, "owner.key"), 0o600))
	sibling.init()
	return sibling
}

// requestsDuring counts what each proxy is asked, once the start is over.
func requestsDuring(settle, period time.Duration, proxies ...*testchain.Proxy) (counts []int64) {
	time.Sleep(settle)
	for _, proxy := range proxies {
		proxy.Inject(testchain.Call.Forward)
	}
	time.Sleep(period)
	for _, proxy := range proxies {
		counts = append(counts, int64(proxy.Count("")))
	}
	return counts
}

func TestIdleProcessesLeaveTheNodeAlone(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	toProvider, toWatch := idleParties(t, 5)
	counts := requestsDuring(25*time.Second, 30*time.Second, toProvider, toWatch)
	between(t, "the provider's requests", counts[0], 1, 8)
	between(t, "the auditor's requests", counts[1], 1, 8)
}

func BenchmarkIdleRequests(b *testing.B) {
	var proxies []*testchain.Proxy
	fleets := []int{1, 300}
	for _, vaults := range fleets {
		toProvider, toWatch := idleParties(b, vaults)
		proxies = append(proxies, toProvider, toWatch)
	}
	period := time.Duration(scaled(int64(30 * time.Minute)))
	for i, count := range requestsDuring(time.Minute, period, proxies...) {
		name, proxy := fmt.Sprintf("requests/day/%s-of-%d", []string{"provider", "auditor"}[i%2], fleets[i/2]), proxies[i]
		b.Logf("%s: %d in %s, of which %d eth_call and %d eth_getLogs", name, count, period, proxy.Count("eth_call"), proxy.Count("eth_getLogs"))
		target(b, name, count*int64(24*time.Hour/period), 15_000)
	}
}
