package e2e

import (
	"fmt"
	"os"
	"slices"
	"testing"
)

func TestInPlaceSourceThatIsAwayIsAnOutage(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	// A chain of its own is little ahead of the clock, so that a deadline passes soon.
	s := offerAlone(t, newDevnet(t), "--source-writable", "data")
	s.fill(kiB, "a", "b/c")
	o, disk := s.anchored("--window", "2s"), s.dir+".disk"
	isAway := func(cause string) {
		t.Helper()
		o.Run("scan", "--accept").Expect(1, "is away", cause)
		o.Run("scan", "--", "touch", "ran").Expect(1, "the command was not run")
		absent(t, o.path("ran"))
		o.Run("repair", "--write", "--from", disk).Expect(1, "is away")
		o.audits("missed")
	}

	must(t, os.Rename(s.dir, disk))
	o.stands("unknown", "[source_away]")
	isAway("missing")
	absent(t, s.dir)

	must(t, os.MkdirAll(s.path("lost+found"), 0o700))
	leavesUntouched(t, s.dir, func() { isAway("not mounted") })
	o.stands("missed", "[missed scan_failed source_away]")

	s.fill(0, "NOT_MOUNTED")
	isAway("not mounted")

	// Another disk in its place adds nothing.
	for i := range 20 {
		s.fill(1, fmt.Sprint("stranger", i))
	}
	has(t, o.scans(3, "[a:removed:false b/c:removed:false]"), "changed", false)

	must(t, os.RemoveAll(s.dir))
	must(t, os.Rename(disk, s.dir))
	has(t, o.scans(0, "[]"), "version", 1, "objects", 2)
	o.JSON("locate")
	equal(t, "the record", slices.Compact(column(o.history(), "kind", "outcome")), "[: scan: :missed]")
}

func TestInPlaceEmptySourceIsNeverAnchored(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "only.tmp")
	o := s.newVault("--exclude", "*.tmp")
	o.Run("scan").Expect(1, "no object to audit")
	o.Run("audit").Expect(1, "holdfast scan")

	s.fill(kiB, "object")
	has(t, o.scans(0, "[]"), "version", 1)
	o.Run("scan", "--", "rm", s.path("object"), s.path("only.tmp")).Expect(1, "is away")
	equal(t, "what is anchored", o.anchoredNames(), "[object]")
}
