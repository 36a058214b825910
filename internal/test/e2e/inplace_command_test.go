package e2e

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestInPlaceCommandAcceptsOnlyWhatItDid(t *testing.T) {
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "a", "b", "c", "kept", "lost", "spoilt")
	o := s.anchored()
	script := func(text string, options ...string) []string {
		return append(options, "--", "sh", "-c", `cd "$0" && `+text, s.dir)
	}

	o.Run("scan", "--", "no-such-program").Expect(1, "can't run no-such-program")
	o.Run(append([]string{"scan"}, script("rm a", "--dry-run")...)...).Expect(2, "runs no command")

	// Its output must stay out of the JSON.
	has(t, o.scans(3, "[a:removed:false]", script("rm a && echo chatter && exit 7")...), "changed", false, "accepted", 0)
	has(t, o.scans(3, "[a:removed:false]", script("false", "--accept")...), "changed", false)
	o.scans(3, "[a:removed:false]")
	s.fill(kiB, "a")
	o.scans(1, "[]", script("false")...)

	s.remove("lost")
	s.fill(2*kiB, "spoilt")
	has(t, o.scans(3, "[b:removed:true c:altered:true lost:removed:false spoilt:altered:false]",
		script("rm b && echo more >>c && echo more >>spoilt && echo new >d")...), "version", 2, "added", 1, "accepted", 2)
	equal(t, "what is anchored", o.anchoredNames(), "[a c d kept lost spoilt]")
	o.stands("failed", "[objects_changed]")
}

func TestInPlaceCommandBlessesNoRot(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "kept", "pruned", "rotten")
	o := s.anchored()
	rot(t, s.path("rotten"), 0)
	o.scans(3, "[pruned:removed:true rotten:damaged:false]", "--", "rm", s.path("pruned"))
	o.scans(3, "[rotten:altered:false]", "--", "touch", s.path("rotten"))
	has(t, o.JSON("status").Last(), "state", "failed")
}

func TestInPlaceNamedAuditorsRoundDuringTheCommand(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "kept", "pruned")
	o := s.anchored()
	auditor, address := newAuditor(t)
	watch := auditor.Start("--json", "watch", "--schedule", "@every 1s", "--grant", o.grant(address))
	has(t, watch.WaitFor("outcome", "passed"), "verified_by", "contract")

	scan := o.scanDuring(s.dir, "rm pruned", func() {
		watch.WaitFor("outcome", "failed")
		watch.Stop().Expect(0)
	}).Expect(0)
	equal(t, "the scan's own round", column(where(scan.Objects(), "type", "audit"), "outcome", "full"), "[passed:true]")

	records := slices.DeleteFunc(o.history("--verify"), func(r testtool.Object) bool { return r.Text("type") != "update" && r.Text("type") != "audit" })
	equal(t, "the record", slices.Compact(column(records, "kind", "outcome", "full")), "[scan:: :passed: :failed: accept:: :passed:true]")
	o.standsForAll("passed", "[dropped]")
}

func TestInPlaceOwnRoundsWaitForTheCommand(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	const waiting = "waiting for a scan that runs a command"
	s := newOfferedFolder(t)
	s.fill(kiB, "kept", "pruned")
	o := s.anchored()
	watch := o.Start("--json", "watch", "--schedule", "@every 1s")
	watch.WaitFor("outcome", "passed")

	var byHand *testtool.Process
	o.scanDuring(s.dir, "rm pruned", func() {
		byHand = o.Start("--json", "audit")
		awaitLog(byHand, waiting)
		awaitLog(watch, waiting)
	}).Expect(0)
	has(t, byHand.Wait().Expect(0).Last(), "outcome", "passed", "seq", 2)
	printed(watch, "a round on the new state", func(records []testtool.Object) bool {
		return slices.Contains(column(records, "seq", "outcome"), "2:passed")
	})
	watch.Stop().Expect(0)
	equal(t, "the rounds that failed", where(o.history("--type", "audit"), "outcome", "failed"), "[]")
}

func TestInPlaceCommandThatWouldWaitForItsOwnScan(t *testing.T) {
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "a")
	o := s.anchored()
	for _, command := range []string{"audit", "scan", "repair"} {
		o.Run("scan", "--", testtool.Binary(t), command).Expect(1, "would wait for that scan")
	}
	o.Run("scan", "--", testtool.Binary(t), "ls").Expect(0)
}

func TestInPlaceDiskThatIsUnmountedDuringTheCommand(t *testing.T) {
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "a", "b")
	o := s.anchored()
	o.Run("scan", "--", "sh", "-c", `mv "$0" "$0.away" && mkdir "$0" && touch "$0/NOT_MOUNTED"`, s.dir).Expect(1, "not mounted")
	equal(t, "what is anchored", o.anchoredNames(), "[a b]")
}

func TestInPlaceScanThatFailsTellsTheLossesThatItSaw(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s := offerAlone(t, onDevnet(t).chain)
	s.fill(kiB, "kept", "lost")
	o := s.anchored()
	tenants := filepath.Join(t.TempDir(), "tenants")
	write(t, tenants, fmt.Appendf(nil, "%s 1KiB source=data\n", o.JSON("status").Last().Text("owner")))
	s.provider.stop()
	s.provider.party.Serve(s.provider.with("provider", "--store", s.provider.store, "--listen", strings.TrimPrefix(s.provider.url, "http://"),
		"--source", "data="+s.dir, "--tenants", tenants)...)
	s.remove("lost")
	s.fill(kiB, "new")
	equal(t, "what is reported", reportedObjects(o.exits(3, "scan").Expect(3, "quota")), "[lost:removed:false]")
	o.stands("failed", "[objects_changed scan_failed]")
}
