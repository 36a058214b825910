package e2e

import (
	"io"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// newLocal is an owner whose chain and provider are in its home, once it has run up.
func newLocal(t *testing.T) *owner {
	o := &owner{Party: testtool.NewParty(t), t: t}
	writeSample(t, o.path("docs"))
	return o
}

func TestUpOnce(t *testing.T) {
	t.Parallel()
	o := newLocal(t)
	first := o.Run("up", "--once", "docs").Expect(0)
	matches(t, "the first run", first.Stdout, `(?s)Version 1.*History.*create.*update.*audit +round 1 passed.*verified by the contract`)

	o.write("docs/more.txt", []byte("more"))
	records := o.JSON("up", "--once", "docs").Objects()
	history := records[max(0, len(records)-5):]
	equal(t, "the second run's history", column(history, "type", "version", "outcome"), "[create:: update:1: audit::passed update:2: audit::passed]")
	o.restores("docs")

	t.Run("two commands at once", func(t *testing.T) {
		o := o.in(t)
		o.write("left", []byte("left"))
		o.write("right", []byte("right"))
		left, right := o.Start("--json", "put", "left"), o.Start("--json", "put", "right")
		equal(t, "the sum of their versions", left.Wait().Expect(0).Last().Int("version")+right.Wait().Expect(0).Last().Int("version"), 3+4)
		equal(t, "what they added", column(o.JSON("diff", "2", "4").Objects(), "path"), "[left right]")
	})
	t.Run("one command piped into another", func(t *testing.T) {
		o := o.in(t)
		shell := exec.Command("sh", "-c", `"$0" --home "$1" cat docs/photos/noise.bin | "$0" --home "$1" put - --name copy`, testtool.Binary(t), o.Home)
		shell.Env = []string{"PATH=" + os.Getenv("PATH")}
		testtool.Start(t, shell).Wait().Expect(0)
		o.cats(read(t, o.path("docs/photos/noise.bin")), "copy")
	})
}

func TestUpStaysUpAndSurvivesAKill(t *testing.T) {
	t.Parallel()
	o := newLocal(t)
	up, ready := o.Serve("up", "docs", "--listen", "0")
	for _, field := range []string{"url", "rpc", "provider", "dashboard"} {
		matches(t, field, ready.Text(field), `^http://127\.0\.0\.1:\d+$`)
	}
	matches(t, "contract", ready.Text("contract"), addressPattern)
	matches(t, "the dashboard", fetch(t, ready.Text("dashboard")), `(?i)<title>.*holdfast`)
	eventually(t, "the dashboard to show the round", func() bool {
		return strings.Contains(fetch(t, ready.Text("dashboard")+"/api/v1/status"), `"state":"passed"`)
	})

	o.fill("docs/later", 200*kiB)
	isUpdate(t, o.put("docs"), 2)
	o.audits("passed")
	o.Run("up", "--listen", "0").Expect(1, "already runs")
	o.vault, o.provider = ready.Text("vault"), &provider{chain: chain{ready.Text("rpc"), ready.Text("contract")}}
	before := column(o.history(), "type", "block", "tx")

	up.Kill()
	equal(t, "the history after the kill", column(o.JSON("history", "--verify").Objects(), "type", "block", "tx"), before)
	o.restores("docs")
	up, again := o.Serve("up", "--listen", "0")
	has(t, again, "contract", ready.Text("contract"), "vault", o.vault)
	has(t, up.WaitFor("round", "3"), "outcome", "passed")
	up.Stop().Expect(0)
}

func TestUpRefusesAMissingPathBeforeItMakesAHome(t *testing.T) {
	t.Parallel()
	o := newLocal(t)
	o.Run("up", "--once", "no-such-folder").Expect(1, "no-such-folder")
	absent(t, o.Home)
}

func fetch(t *testing.T, url string) string {
	t.Helper()
	response, err := http.Get(url)
	must(t, err)
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(response.Body)
	must(t, err)
	equal(t, "the status of "+url, response.StatusCode, http.StatusOK)
	return string(body)
}
