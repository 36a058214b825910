package main

import (
	"bytes"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// reporter is a stranger who writes report.html.
type reporter struct {
	*testtool.Party
	t *testing.T
}

func newReporter(t *testing.T) reporter { return reporter{testtool.NewParty(t), t} }

func (r reporter) report(node testchain.Node, id common.Hash, flags ...string) testtool.Result {
	return r.Run(append([]string{"--json", "report", "--rpc", node.URL, "--contract", node.Contract.Hex(), "--vault", id.Hex(), "--out", "report.html"}, flags...)...)
}

func (r reporter) page(name string, phrases ...string) string {
	r.t.Helper()
	markup, err := os.ReadFile(filepath.Join(r.Dir, name))
	testtool.Must(r.t, err)
	for _, phrase := range phrases {
		if !bytes.Contains(markup, []byte(phrase)) {
			r.t.Errorf("%s lacks %q:\n%s", name, phrase, markup)
		}
	}
	return string(markup)
}

func (r reporter) sums(result testtool.Result, want string) {
	r.t.Helper()
	summary := result.Last()
	if got := fmt.Sprint(summary["grade"], " ", summary["state"], " ", summary["findings"]); got != want {
		r.t.Errorf("the summary is %q, want %q: %s", got, want, result)
	}
}

func TestAReportsCommandMakesItAgain(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("sh"); err != nil {
		testtool.Missing(t, "no sh")
	}
	chain, r := testchain.New(t), newReporter(t)
	v := newRecordedVault(t, chain.Node)
	v.round(true)
	v.round(false)
	v.round(true)
	keyed := testchain.NewProxy(t, chain.Node).Node
	keyed.URL = strings.Replace(keyed.URL, "://", "://ann:hunter2@", 1) + "/v3/apikey?token=apikey"
	result := r.report(keyed, v.id, "--title", `'; touch "injected" #$(touch injected)`).Expect(0)
	r.sums(result, "troubled passed map[failed:1 mended:1]")
	if now := fmt.Sprint(result.Last()["reasons_now"], result.Last()["reason_codes_now"]); now != "[] []" {
		t.Errorf("the present reasons are %s", now)
	}
	first := r.page("report.html", "private test chain", "Round 3, with a proof", "touch")
	if secret := regexp.MustCompile(`hunter2|apikey|127\.0\.0\.1`).FindString(first + result.Stdout); secret != "" {
		t.Errorf("the report shows %q", secret)
	}
	if entries, _ := os.ReadDir(r.Home); len(entries) != 0 {
		t.Errorf("the report left %v in the home", entries)
	}

	v.round(true)
	shell := exec.Command("sh", "-c", html.UnescapeString(regexp.MustCompile(`(?s)<pre id="command">(.*)</pre>`).FindStringSubmatch(first)[1]))
	must(os.Symlink(testtool.Binary(t), filepath.Join(r.Dir, "holdfast")))
	shell.Dir, shell.Env = r.Dir, []string{"PATH=" + r.Dir, "HOME=" + t.TempDir(), "RPC=" + keyed.URL, "TZ=Asia/Tokyo"}
	testtool.Start(t, shell).Wait().Expect(0)
	ownWords := regexp.MustCompile(`<p class="label">.*|Made by Holdfast.*`)
	want, got := strings.Split(ownWords.ReplaceAllString(first, ""), "\n"), strings.Split(ownWords.ReplaceAllString(r.page("checked.html"), ""), "\n")
	for i := range min(len(want), len(got)) {
		if got[i] != want[i] {
			t.Fatalf("the command made\n%s\nin place of\n%s", got[i], want[i])
		}
	}
}

func TestAReportThatFailsLeavesTheEarlierOne(t *testing.T) {
	t.Parallel()
	chain, r := testchain.New(t), newReporter(t)
	v := newRecordedVault(t, chain.Node)
	passed := v.round(true)
	proxy := testchain.NewProxy(t, chain.Node)
	r.sums(r.report(proxy.Node, v.id).Expect(0), "clean passed map[]")
	earlier := r.page("report.html")

	for phrase, flags := range map[string][]string{
		"not a time": {"--since", "soon"}, "before the vault was created": {"--until", "2001"}, "after the chain's present": {"--since", "2999"},
		"name of a file": {"--out", "-"}, "not a regular file": {"--out", "."}, "at most 200": {"--title", strings.Repeat("x", 201)},
	} {
		r.report(proxy.Node, v.id, flags...).Expect(exitUsage, phrase)
	}
	r.report(proxy.Node, v.id, "--out", "report.html/below").Expect(exitFailure, "write the report")
	proxy.InjectInto("eth_getLogs", func(call testchain.Call) []byte { return call.Failure("the index is broken") })
	r.report(proxy.Node, v.id).Expect(exitFailure, "the index is broken")
	proxy.Prune(passed.Round.Opened.Block)
	r.report(proxy.Node, v.id).Expect(exitFailure, "whole history", "give --rpc a node")
	if entries, _ := os.ReadDir(r.Dir); len(entries) != 1 || r.page("report.html") != earlier {
		t.Errorf("the failures left %v, or changed the report", entries)
	}

	point := []byte(common.Bytes2Hex(passed.Proof[:128]))
	proxy.Inject(func(call testchain.Call) []byte {
		return bytes.ReplaceAll(call.Forward(), point, bytes.Repeat([]byte("0"), len(point)))
	})
	r.sums(r.report(proxy.Node, v.id).Expect(exitIntegrity, "rounds [1]"), "unreliable unknown map[disputed:1 no_pass:1]")
	r.page("report.html", "Do not rely on this report")
}

func TestAReportFollowsAVaultBack(t *testing.T) {
	t.Parallel()
	old, r := newRecordedVault(t, testchain.New(t).WithContract(t, 1)), newReporter(t)
	old.round(true)
	old.round(false)
	v := old.movedTo(old.node.Contract)
	r.sums(r.report(v.node, v.id).Expect(0), "troubled failed map[failed:1 moved:1]")
	r.page("report.html", "Round 2 on a former contract")
	for _, on := range []recordedVault{old, v} {
		poser := testchain.NewProxy(t, on.node)
		poser.InjectInto("eth_getCode", func(call testchain.Call) []byte {
			return bytes.Replace(call.Forward(), []byte("0x60"), []byte("0x61"), 1)
		})
		r.report(poser.Node, on.id).Expect(0)
		r.page("report.html", "Do not rely on this report", fmt.Sprintf("Contract %.10s is not one of", on.node.Contract.Hex()))
	}
	lost := v.movedTo(common.Address{1})
	r.sums(r.report(lost.node, v.id).Expect(0, "moved from can't be read"), "unreliable unknown map[moved:1 no_pass:1]")
	r.page("report.html", "Part of the record is missing")
}

func TestAReportFindsAWrongPostedProof(t *testing.T) {
	t.Parallel()
	d, r := testdeal.New(t, testdeal.OnDemand).Start(100_000), newReporter(t)
	d.Prove(d.Open())
	d.Wait(1)
	until := d.Vault().Now.Add(-time.Hour).Format(time.RFC3339)
	d.Cheat(d.Open())
	r.sums(r.report(d.Chain.Node, d.ID).Expect(exitIntegrity, "wrong proof in rounds [2]"), "troubled failed map[deal_started:1 wrong_posted:1]")
	r.sums(r.report(d.Chain.Node, d.ID, "--until", until).Expect(0), "troubled passed map[deal_started:1]")
	r.page("report.html", "After this period", "Failed, with a wrong proof")
}
