package e2e

import (
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testbrowser"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// reports writes the home's report, and has Chromium find the phrases in it.
func (o *owner) reports(browser *testbrowser.Browser, name string, phrases ...string) testtool.Object {
	summary := o.JSON("report", "--out", name+".html").Last()
	equal(o.t, "the report's state", summary["state"], o.JSON("history", "--type", "health").Last()["state"])
	equal(o.t, "the report names a file", strings.Contains(string(read(o.t, o.path(name+".html"))), "thesis"), false)
	browser.OpenFile(o.path(name + ".html"))
	browser.Read(phrases...)
	browser.Save("report-"+name+".png", browser.WholeScreenshot)
	return summary
}

func TestReportOnABackupThatIsPrunedAndMoved(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	browser, p := testbrowser.New(t), newProvider(t, newDevnet(t))
	o := newOwner(t, p)
	has(t, o.reports(browser, "empty", "Nothing had been stored"), "grade", "troubled")
	o.fill("thesis", 4*miB)
	o.fill("notes", kiB)
	o.put("thesis", "notes")
	o.audits("passed")
	has(t, o.reports(browser, "backup", "A backup made by Holdfast", "passed every round", "small enough"), "grade", "clean")

	o.JSON("rm", "thesis")
	o.JSON("prune", "--keep-last", "1")
	o.JSON("migrate", "--to-contract", serveToo(t, p).contract)
	o.audits("passed")
	has(t, o.reports(browser, "moved", "More than half of the data was deleted", "Moved to another contract", "2 passed with a proof"), "grade", "caution")
}

func TestReportOnAnInPlaceVaultThatIsRepaired(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	browser, o := testbrowser.New(t), &owner{Party: testtool.NewParty(t), t: t}
	o.fill("archive/thesis", 200*kiB)
	o.JSON("up", "--once", "--in-place", "archive")
	rot(t, o.path("archive/thesis"), 100)
	o.exits(3, "audit")
	has(t, o.reports(browser, "rotten", "another tool keeps", "Data was lost"), "state", "failed")
	o.JSON("repair", "--write")
	has(t, o.reports(browser, "repaired", "A loss of data was found", "Whole again. Round 3, on the owner's word"), "state", "passed", "grade", "troubled")
}

func TestReportTakesNothingFromAHomesCopyOfTheLogs(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	on := newDevnet(t)
	o := newOwner(t, newProvider(t, on))
	o.fill("thesis", kiB)
	o.put("thesis")
	opened := o.audits("passed").Int("block")
	forgetful := testchain.NewProxy(t, testchain.Node{URL: on.rpc})
	forgetful.Prune(uint64(opened))
	equal(t, "the history", column(o.JSON("history", "--verify", "--rpc", forgetful.URL).Objects(), "type"), "[create update audit]")
	o.Run("report", "--rpc", forgetful.URL, "--out", "report.html").Expect(1, "none from a home's copy")
	absent(t, o.path("report.html"))
}

func TestReportOnOrdinaryUseAndOnARepairThatFreesUnusedSpace(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	browser, o := testbrowser.New(t), newOwner(t, newProvider(t, newDevnet(t)))
	o.fill("docs/draft", 700*kiB)
	_, data, _ := o.putAlone("docs/thesis", 16*miB)
	for range 3 {
		o.audits("passed")
		o.fill("docs/draft", kiB)
		o.put("docs")
	}
	o.JSON("prune", "--keep-last", "1")
	o.audits("passed", "--full")
	o.audits("passed")
	has(t, o.reports(browser, "ordinary", "passed every round"), "grade", "clean")

	o.flip(data, span(30, 60)...)
	o.audits("failed")
	o.JSON("repair", "--from", "docs")
	o.reports(browser, "salvaged", "Damaged data was replaced", "Whole again")
	o.standsForAll("passed", "[]")
	updates := o.history("--type", "update", "--last", "2")
	equal(t, "the repair freed blocks", updates[1].Int("blocks") < updates[0].Int("blocks"), true)
}

func TestAReportIsLabelledWithTheVaultsNameUnlessToldOtherwise(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	o.JSON("name", "<b>Miller</b>")
	o.JSON("report", "--out", "named.html")
	matches(t, "the page", string(read(t, o.path("named.html"))), "&lt;b&gt;Miller&lt;/b&gt;")
	o.JSON("report", "--out", "plain.html", "--title", "")
	equal(t, "the page has the name", strings.Contains(string(read(t, o.path("plain.html"))), "Miller"), false)
}
