package e2e

import (
	"os"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestFivePercentOfBlocksFlippedFailsTheRound(t *testing.T) {
	t.Parallel()
	for _, on := range bothChains {
		t.Run(on.name, func(t *testing.T) {
			if on.name == "geth" {
				testtool.SkipUnlessLong(t)
			}
			t.Parallel()
			o := newOwner(t, on.shared(t))
			_, data, _ := o.putAlone("file", 4*miB)
			for block := 7; block < data.blocks; block += 20 {
				o.flip(data, block)
			}
			has(t, o.audits("failed"), "verified_by", "contract")
			equal(t, "the history", column(o.history("--type", "audit", "--verify"), "round", "outcome"), "[1:failed]")
		})
	}
}

// openRound starts an audit and kills it once its round is on chain, so that nobody waits for the outcome.
func (o *owner) openRound(number int) {
	o.t.Helper()
	opener := o.Start("audit")
	eventually(o.t, "the round to open", func() bool { return len(where(o.history(), "round", number)) == 1 })
	opener.Kill()
}

func TestAStoppedProviderMissesTheRound(t *testing.T) {
	t.Parallel()
	for _, on := range bothChains {
		t.Run(on.name, func(t *testing.T) {
			if on.name == "geth" {
				testtool.SkipUnlessLong(t)
			}
			t.Parallel()
			// A chain of its own is little ahead of the clock, and nothing else makes it mine.
			o := newOwner(t, newProvider(t, on.start(t)), "--window", "2s")
			o.fill("file", kiB)
			o.put("file")
			o.provider.stop()

			o.openRound(1)
			var round testtool.Object
			eventually(t, "the deadline", func() bool {
				round = o.history("--type", "audit")[0]
				return round.Text("outcome") != "open"
			})
			has(t, round, "outcome", "missed", "proof_gas", 0)
			has(t, o.audits("missed"), "round", 2, "verified_by", "contract")
			o.Run("get", "--to", "restored").Expect(1, o.provider.url)
		})
	}
}

func TestARestartedProviderAnswersTheOpenRound(t *testing.T) {
	t.Parallel()
	o := newOwner(t, newProvider(t, onGeth(t).chain))
	o.fill("file", 200*kiB)
	o.put("file")
	o.provider.process.Kill()
	waiting := o.Start("--json", "audit")
	eventually(t, "the round to open", func() bool { return len(o.history("--outcome", "open")) == 1 })
	o.provider.start()
	has(t, waiting.Wait().Expect(0).Last(), "round", 1, "outcome", "passed")
}

// stockGeth is a geth --dev with a data folder, which keeps its URL across restarts.
type stockGeth struct {
	t        *testing.T
	url, dir string
	process  *testtool.Process
}

func (g *stockGeth) start() {
	port := g.url[strings.LastIndex(g.url, ":")+1:]
	g.url, g.process = testchain.StartGeth(g.t, "--datadir", g.dir, "--lightkdf", "--http.port", port, "--ws.port", port)
}

// crash kills the node and puts its folder back as it was, since how much a killed geth loses is a matter of chance.
func (g *stockGeth) crash(backup string) {
	g.process.Kill()
	must(g.t, os.RemoveAll(g.dir))
	must(g.t, os.CopyFS(g.dir, os.DirFS(backup)))
	g.start()
}

func TestAChainThatRolledBackIsAnchoredAgainWithNoUpload(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	geth, backup := &stockGeth{t: t, url: ":0", dir: t.TempDir()}, t.TempDir()
	geth.start()
	on := deploy(t, geth.url)
	geth.process.Stop()
	must(t, os.CopyFS(backup, os.DirFS(geth.dir)))
	geth.start()

	o := newOwner(t, newProvider(t, on))
	o.fill("docs/first", miB)
	o.put("docs")
	o.fill("docs/second", miB)
	root := o.put("docs").Text("root")
	isWholeAgain := func(reanchored testtool.Object) {
		t.Helper()
		has(t, reanchored, "version", 2, "root", root)
		between(t, "uploaded_bytes", reanchored.Int("uploaded_bytes"), 0, 256*kiB) // the public params, and no pack
		o.audits("passed")
		o.elsewhere().restores("docs")
		o.cats(read(t, o.path("docs/first")), "docs/first", "--version", "1")
	}

	t.Log("the vault is lost, and the contract survives")
	geth.crash(backup)
	o.Run("put", "docs").Expect(1, "rolled back", "reanchor")
	isWholeAgain(o.JSON("reanchor").Last())

	t.Log("the contract is lost too")
	geth.crash(t.TempDir())
	o.Run("status").Expect(1, "rolled back", "reanchor")
	o.provider.stop()
	o.provider.chain = deploy(t, geth.url)
	o.provider.start()
	isWholeAgain(o.JSON("reanchor", "--contract", o.provider.contract).Last())
	o.fill("docs/third", kiB)
	isUpdate(t, o.put("docs"), 3)
}
