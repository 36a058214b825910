package e2e

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// stands checks the state and the reasons that the owner's status gives.
func (o *owner) stands(state, codes string) {
	o.t.Helper()
	has(o.t, o.JSON("status").Last(), "state", state, "reason_codes", codes)
}

// standsForAll checks that a stranger's status and history agree with the owner.
func (o *owner) standsForAll(state, codes string) {
	o.t.Helper()
	o.stands(state, codes)
	has(o.t, testtool.NewParty(o.t).JSON(o.provider.with("status", "--vault", o.vault)...).Last(), "state", state, "reason_codes", codes)
	has(o.t, o.history("--type", "health")[0], "state", state, "reason_codes", codes)
}

// says runs a command for people, whose results must fit a terminal. Logs are wrapped only on one.
func (o *owner) says(code int, args ...string) string {
	o.t.Helper()
	result := o.Run(args...).Expect(code)
	for line := range strings.Lines(result.Stdout) {
		if width := utf8.RuneCountInString(strings.TrimSuffix(line, "\n")); width > 120 {
			o.t.Errorf("%s printed %d columns: %s", args[0], width, line)
		}
	}
	return result.Stdout + result.Stderr
}

func TestOnlyEveryBlockProvedEndsALoss(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	o.standsForAll("empty", "[]")
	o.putAlone("bulk", 29*miB) // more blocks than a round samples
	_, data, _ := o.putAlone("thesis", 100*kiB)
	o.audits("passed", "--samples", "1")
	o.stands("weak", "[weak]")

	o.flip(data, 0)
	failure := o.says(3, "audit", "--path", "thesis")
	if !strings.Contains(failure, "holdfast locate") || strings.Contains(failure, "verified") || strings.Contains(failure, "detects") {
		t.Errorf("a failure was told as %s", failure)
	}
	// With the bit back, the provider passes as a lucky one would.
	o.flip(data, 0)
	matches(t, "a lucky pass", o.says(0, "audit"), "Round 2 failed")
	o.standsForAll("failed", "[failed]")
	matches(t, "the history", o.says(0, "history"), "State +FAILED")

	o.flip(data, 0)
	has(t, o.audits("failed", "--full"), "full", true)
	o.says(0, "repair")
	o.standsForAll("passed", "[]")
	has(t, o.history("--type", "audit", "--last", "1")[0], "full", true, "outcome", "passed", "verified_by", "attested")
	between(t, "the bytes that a full check receives", o.audits("passed", "--full").Int("downloaded_bytes"), 1, 60*kiB)
	o.says(0, "status")
}

func TestDroppingLostDataIsNoMending(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	o.putAlone("kept", miB)
	_, data, _ := o.putAlone("lost", 100*kiB)
	must(t, os.Remove(data.path))
	o.audits("failed")
	o.JSON("rm", "lost")
	o.JSON("prune", "--keep-last", "1")
	o.audits("passed", "--full")
	has(t, o.JSON("status").Last(), "state", "passed")
	matches(t, "the history", o.says(0, "history"), `(?s)passed, full check.*Data was dropped.*update 4`)
}

func TestDamageThatNoRoundMetIsNotForgotten(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	_, data, _ := o.putAlone("file", 200*kiB)
	o.audits("passed")
	o.flip(data, 1)
	o.restores("file") // from parity
	o.stands("failed", "[damage_found]")
	has(t, o.JSON("history", "--type", "health").Last(), "state", "failed")
	o.JSON("repair")
	o.stands("passed", "[]")

	must(t, os.RemoveAll(o.stored("packs")))
	o.fill("file", kiB)
	o.exits(3, "put", "file")
	has(t, o.Run("--json", "status").Last(), "state", "failed")
}

func TestAFullCheckThatComesTooSoonStillCounts(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t), "--min-interval", "1h")
	_, data, _ := o.putAlone("file", 200*kiB)
	o.audits("passed")
	o.flip(data, 1)
	o.Run("audit", "--full").Expect(3, "not on the record")
	o.stands("failed", "[damage_found]")
}

func TestAStoreThatWasMovedIsNotFormattedAnew(t *testing.T) {
	t.Parallel()
	p := newProvider(t, onDevnet(t).chain)
	o := newOwner(t, p)
	o.putAlone("file", kiB)
	p.stop()
	moved := filepath.Join(t.TempDir(), "store")
	must(t, os.Rename(p.store, moved))
	p.party.Run(p.with("provider", "--store", p.store, "--listen", "0")...).Expect(1, "--new-store")
	absent(t, p.store)
	must(t, os.Rename(moved, p.store))
	p.start()
	o.audits("passed")
}

// alerts is a webhook that keeps what it is sent.
type alerts struct {
	url  string
	mu   sync.Mutex
	seen []testtool.Object
}

func newAlerts(t testing.TB) *alerts {
	a := new(alerts)
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		var alert testtool.Object
		if err := json.NewDecoder(r.Body).Decode(&alert); err != nil {
			t.Error(err)
		}
		a.mu.Lock()
		defer a.mu.Unlock()
		a.seen = append(a.seen, alert)
	}))
	t.Cleanup(server.Close)
	a.url = server.URL
	return a
}

func (a *alerts) events() []string {
	a.mu.Lock()
	defer a.mu.Unlock()
	return column(a.seen, "event")
}

func (a *alerts) await(t testing.TB, event string) {
	t.Helper()
	eventually(t, "the alert "+event, func() bool { return slices.Contains(a.events(), event) })
}

func TestAnOwnersWatchTellsOfLostProtection(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o, hook := newOwner(t, onDevnet(t)), newAlerts(t)
	second := newProvider(t, o.provider.chain)
	o.fill("docs/a", kiB)
	o.fill("docs/b", kiB)
	o.put("docs")
	o.JSON("replica", "add", second.url)
	replica := nested(o.JSON("status").Last(), "replicas")[1].Text("vault")
	second.stop()
	must(t, os.RemoveAll(o.path("docs")))
	must(t, os.Mkdir(o.path("docs"), 0o755))
	has(t, o.put("docs"), "suspect", true)
	second.start()

	watch := o.Start("watch", "--schedule", "@yearly", "--webhook", hook.url)
	hook.await(t, "suspect_put")
	hook.await(t, "replica_behind")
	second.party.JSON(second.with("provider", "close", replica[:10])...)
	hook.await(t, "notice")
	hook.await(t, "replica_gone")
	watch.Stop().Expect(0)
	matches(t, "the reasons", o.JSON("status").Last().Text("reason_codes"), "replica_gone.*suspect_put")
}

func TestAWatchThatIsDownShowsAndCatchesUp(t *testing.T) {
	t.Parallel()
	o, hook := newOwner(t, onDevnet(t)), newAlerts(t)
	o.fill("docs/a", kiB)
	o.put("docs")
	args := []string{"watch", "--schedule", "@yearly", "--put", "docs", "--put-schedule", "@every 1d", "--webhook", hook.url}
	watch, _ := o.Serve(append(args, "--listen", "0")...)
	watch.Stop().Expect(0)
	o.stands("unaudited", "[]")

	path, plan := filepath.Join(o.Home, "watch.json"), map[string]any{}
	must(t, json.Unmarshal(read(t, path), &plan))
	longAgo := time.Now().Add(-72 * time.Hour)
	plan["stored"], plan["puts"] = longAgo, map[string]any{"ended": longAgo}
	aged, err := json.Marshal(plan)
	must(t, err)
	write(t, path, aged)
	o.stands("unaudited", "[put_missed]")

	o.fill("docs/b", kiB)
	watch = o.Start(append([]string{"--json"}, args...)...)
	watch.WaitFor("added_files", "1")
	hook.await(t, "put_missed")
	watch.Stop().Expect(0)
	o.stands("unaudited", "[]")

	write(t, path, aged[:len(aged)/2])
	o.stands("unknown", "[unreadable]")
}

func TestAFirstWatchMakesUpAPutThoughTheChainsClockIsAhead(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	chain.Advance(t, 72*time.Hour)
	o, hook := newOwner(t, newProvider(t, deploy(t, chain.URL))), newAlerts(t)
	o.fill("docs/a", kiB)
	o.put("docs")
	time.Sleep(time.Second) // for the next put to fall due
	watch := o.Start("watch", "--schedule", "@yearly", "--put", "docs", "--put-schedule", "* * * * * *", "--webhook", hook.url)
	hook.await(t, "put_missed")
	watch.Stop().Expect(0)
}

func TestAWatchThatCannotStartSaysSoOnce(t *testing.T) {
	t.Parallel()
	o, hook := newOwner(t, onDevnet(t)), newAlerts(t)
	emptyChain := testtool.NewParty(t)
	_, ready := emptyChain.Serve("devnet", "--listen", "127.0.0.1:0")
	for range 2 {
		o.Run("watch", "--schedule", "@daily", "--webhook", hook.url, "--rpc", ready.Text("url")).Expect(1)
	}
	equal(t, "the alerts", hook.events(), "[rolled_back]")
	has(t, o.exits(1, "status", "--rpc", ready.Text("url")).Last(), "state", "unknown", "reason_codes", "[rolled_back]")
}

func TestARoundIsPrintedOnce(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	o.fill("file", kiB)
	o.put("file")
	watch := o.Start("watch", "--schedule", "@every 1s")
	watch.WaitUntil("two rounds", func(r testtool.Result) bool { return strings.Contains(r.Stdout, "round 2 passed") })
	result := watch.Stop().Expect(0)
	var lines []string
	for line := range strings.Lines(result.Stdout + result.Stderr) {
		if strings.Contains(line, "round 1") || strings.Contains(line, "round=1") {
			lines = append(lines, line)
		}
		between(t, "the width of "+line, int64(utf8.RuneCountInString(line)), 0, 121)
	}
	equal(t, "the lines on round 1: "+strings.Join(lines, ""), len(lines), 1)
}
