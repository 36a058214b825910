package e2e

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestInPlaceScanBlessesNoChange(t *testing.T) {
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "gone", "grown", "kept", "rewritten", "touched")
	o := s.anchored()
	has(t, o.scans(0, "[]"), "changed", false, "tx", "", "read_bytes", 0)

	s.remove("gone")
	s.fill(2*kiB, "grown", "new")
	rot(t, s.path("rewritten"), 0)
	for _, name := range []string{"rewritten", "touched"} {
		must(t, os.Chtimes(s.path(name), time.Time{}, time.Unix(1e9, 0)))
	}
	const changes = "gone:removed:false grown:altered:false rewritten:altered:false"
	has(t, o.scans(3, "[gone:removed:false grown:altered:false new:added:false rewritten:altered:false]", "--dry-run"),
		"dry_run", true, "version", 1, "read_bytes", 0)
	has(t, o.scans(0, "[gone:removed:true grown:altered:true new:added:false rewritten:altered:true]", "--dry-run", "--accept"), "version", 1)
	o.stands("unaudited", "[]")

	has(t, o.scans(3, "["+changes+"]"), "version", 2, "added", 1, "removed", 1, "altered", 2, "accepted", 0, "read_bytes", 2*kiB)
	has(t, o.scans(3, "["+changes+"]"), "changed", false)
	o.stands("failed", "[objects_changed]")
	o.audits("failed", "--path", "gone")

	has(t, o.scans(0, "[gone:removed:true grown:altered:true rewritten:altered:true]", "--accept"), "version", 3, "accepted", 3)
	equal(t, "what is anchored", o.anchoredNames(), "[grown kept new rewritten touched]")
	o.standsForAll("passed", "[dropped]")
}

func TestInPlaceScanFromALocalCopy(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(miB, "large")
	local, o := s.copy(), s.newVault()
	first := o.scans(0, "[]", "--from", local)
	has(t, first, "added", 1, "read_bytes", miB, "downloaded_bytes", 0)
	between(t, "all that the provider sent", first.Int("received_bytes"), 1, 20*kiB)

	for _, name := range []string{"flipped", "never sent", "same", "short"} {
		s.fill(kiB, name)
		write(t, filepath.Join(local, name), read(t, s.path(name)))
	}
	rot(t, s.path("flipped"), 9)
	s.remove("never sent")
	must(t, os.Truncate(s.path("short"), 9))
	second := o.scans(3, "[flipped:differs:false never sent:missing:false short:differs:false]", "--from", local)
	has(t, second, "added", 1, "downloaded_bytes", 0)
	equal(t, "what is anchored", o.anchoredNames(), "[large same]")
	o.stands("failed", "[objects_corrupt]")

	// A scheduled scan has no local copy, and must not anchor what this one found wrong.
	has(t, o.scans(3, "[flipped:differs:false short:differs:false]"), "changed", false)

	s.fill(kiB, "flipped", "never sent", "only remote", "short")
	has(t, o.scans(4, "[only remote:unaudited:false]", "--from", local), "added", 3)
	o.audits("passed")
	o.stands("unknown", "[scan_partial]")
	o.Run("scan", "--from", "no-such-folder").Expect(1, "no-such-folder")
	o.Run("scan", "--from", "").Expect(2, "--from is empty")
}

func TestInPlaceOddNamesEmptyObjectsAndLinks(t *testing.T) {
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(3, "-dash", "100% a+b", "a-b", "a.txt", "a/b", "line\nbreak", "not utf-8 \xff", "日本語", "skip/me.tmp")
	s.fill(0, "empty", "hollow/too")
	outside := filepath.Join(t.TempDir(), "secret")
	write(t, outside, []byte("not the owner's"))
	must(t, os.Symlink(outside, s.path("link out")))
	must(t, os.Symlink(filepath.Dir(outside), s.path("link to a folder")))
	must(t, os.Symlink("a.txt", s.path("link within")))
	const links = "link out:skipped:false link to a folder:skipped:false link within:skipped:false"
	o := s.newVault("--exclude", "*.tmp")
	has(t, o.scans(0, "["+links+"]"), "added", 10, "read_bytes", 8*3)
	equal(t, "what is anchored", o.anchoredNames(), `["line\nbreak" "not utf-8 \xff" -dash 100% a+b a-b a.txt a/b empty hollow/too 日本語]`)
	o.audits("passed")

	spare := t.TempDir()
	for _, name := range []string{"line\nbreak", "not utf-8 \xff", "a/b"} {
		write(t, filepath.Join(spare, name), read(t, s.path(name)))
		s.remove(name)
	}
	s.remove("a")
	s.remove("empty")
	o.scans(3, `["line\nbreak":removed:false "not utf-8 \xff":removed:false a/b:removed:false empty:removed:false `+links+"]")
	o.audits("failed", "--path", "empty")
	o.JSON("repair", "--write", "--from", spare)
	has(t, o.JSON("verify", s.dir).Last(), "files", 10, "differences", 0)

	// A repair must not write through a link that has taken an object's place.
	s.remove("a.txt")
	must(t, os.Symlink(outside, s.path("a.txt")))
	o.scans(3, "[a.txt:removed:false "+links+"]")
	o.JSON("repair", "--write")
	sameBytes(t, "the link's target", string(read(t, outside)), []byte("not the owner's"))
	sameBytes(t, "the mended object", string(read(t, s.path("a.txt"))), random("a.txt", 3))
}
