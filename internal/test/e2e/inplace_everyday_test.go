package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestInPlaceEverydayCommands(t *testing.T) {
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "docs/a", "docs/b", "old")
	s.fill(2*audit.BlockSize+1, "video")
	o := s.anchored()
	s.remove("old")
	s.fill(2*kiB, "docs/b", "new")
	o.scans(0, "[docs/b:altered:true old:removed:true]", "--accept")

	leavesUntouched(t, s.dir, func() {
		for _, step := range []struct {
			name string
			run  func(*testing.T, offeredFolder, *owner)
		}{
			{"browse", browseInPlace}, {"verify", verifyInPlace}, {"receipts", receiptsInPlace}, {"audit", auditInPlace},
			{"refusals", refuseInPlace}, {"recover", recoverInPlace},
		} {
			t.Run(step.name, func(t *testing.T) { step.run(t, s, o.in(t)) })
		}
	})
}

func browseInPlace(t *testing.T, _ offeredFolder, o *owner) {
	equal(t, "ls of a folder", column(o.JSON("ls", "docs").Objects(), "path", "size"), "[docs/a:1024 docs/b:2048]")
	equal(t, "ls of version 1", column(o.JSON("ls", "--version", "1").Objects(), "path"), "[docs/a docs/b old video]")
	o.Run("ls", "old").Expect(1, "old")
	equal(t, "diff", column(o.JSON("diff", "1", "2").Objects(), "path", "change"), "[docs/b:modified new:added old:removed]")
	equal(t, "versions", column(o.JSON("versions").Objects(), "version", "kind", "files"), "[1:scan:4 2:accept:4]")
	equal(t, "an object's versions", column(o.JSON("versions", "docs/b").Objects(), "version", "bytes"), "[1:1024 2:2048]")
}

func verifyInPlace(t *testing.T, s offeredFolder, o *owner) {
	local := s.copy()
	has(t, o.JSON("verify", local).Last(), "files", 4, "differences", 0)
	rot(t, filepath.Join(local, "video"), 2*audit.BlockSize)
	must(t, os.Rename(filepath.Join(local, "new"), filepath.Join(local, "renamed")))
	equal(t, "the differences", column(where(o.exits(3, "verify", local).Objects(), "type", "difference"), "path", "change"),
		"[new:missing renamed:extra video:changed]")
	has(t, o.JSON("verify", filepath.Join(local, "docs"), "--path", "docs").Last(), "files", 2)
}

func receiptsInPlace(t *testing.T, s offeredFolder, o *owner) {
	stranger := testtool.NewParty(t)
	check := func(receipt, file string) testtool.Result {
		return stranger.Run("--json", "receipt", "--check", o.path(receipt), "--file", file, "--rpc", s.provider.rpc)
	}
	o.JSON("receipt", "docs/a", "--out", "a.receipt")
	has(t, check("a.receipt", s.path("docs/a")).Expect(0).Last(), "valid", true, "path", "docs/a", "vault", o.vault, "version", 2)
	o.write("forged", read(t, s.path("docs/a")))
	rot(t, o.path("forged"), 0)
	check("a.receipt", o.path("forged")).Expect(3)
	o.write("renamed.receipt", []byte(strings.Replace(string(read(t, o.path("a.receipt"))), "docs/a", "docs/z", 1)))
	check("renamed.receipt", s.path("docs/a")).Expect(3)

	// A receipt can be had for content that the source no longer has.
	o.JSON("receipt", "docs/b", "--version", "1", "--out", "b.receipt")
	o.write("earlier", random("docs/b", kiB))
	has(t, check("b.receipt", o.path("earlier")).Expect(0).Last(), "version", 1)
	check("b.receipt", s.path("docs/b")).Expect(3)
	absent(t, stranger.Home)
}

func auditInPlace(t *testing.T, _ offeredFolder, o *owner) {
	has(t, o.audits("passed", "--path", "video"), "paths", "[video]", "scope_blocks", 3, "verified_by", "contract")
	has(t, o.audits("passed", "--path", "docs", "--files", "1"), "file_versions", 1, "scope_blocks", 1)
	has(t, o.audits("passed", "--spot"), "verified_by", "attested")
	full := o.audits("passed", "--full")
	has(t, full, "full", true)
	between(t, "the bytes that a full check receives", full.Int("downloaded_bytes"), 1, 20*kiB)
	o.Run("audit", "--path", "old", "--version", "1").Expect(1, "has not been audited since")
}

func refuseInPlace(_ *testing.T, s offeredFolder, o *owner) {
	o.write("file", []byte("file"))
	for _, args := range [][]string{
		{"put", "file"}, {"edit", "new", "--at", "0", "--delete", "1"}, {"rm", "new"}, {"prune", "--keep-last", "1"}, {"get", "--to", "out"}, {"cat", "new"},
		{"share", "new"}, {"weights"}, {"replica", "add", s.provider.url}, {"watch", "--schedule", "@daily", "--put", "file"},
	} {
		o.Run(args...).Expect(2, "does not apply to an in-place vault: ")
	}
	fresh := testtool.NewParty(o.t)
	for says, options := range map[string][]string{
		"compact or bls":     {"--in-place", s.name, "--scheme", "algebraic"},
		"not a path":         {"--in-place", s.dir},
		"don't apply":        {"--in-place", s.name, "--group-size", "3"},
		"go with --in-place": {"--profile", "restic"},
	} {
		fresh.Run(s.provider.with(append([]string{"init", "--provider", s.provider.url}, options...)...)...).Expect(2, says)
	}
}

func recoverInPlace(t *testing.T, s offeredFolder, o *owner) {
	other := o.elsewhere()
	has(t, other.JSON("status").Last(), "source", s.name, "profile", "plain", "version", 2, "files", 4)
	has(t, other.scans(0, "[]"), "changed", false, "read_bytes", 0)
}

func TestInPlaceSchemesAndChains(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	for name, setting := range map[string]struct {
		scheme string
		long   bool
		offer  func(testing.TB) offeredFolder
	}{
		"bls":          {"bls", false, newOfferedFolder},
		"geth":         {"compact", false, offerOnGeth},
		"bls and geth": {"bls", true, offerOnGeth},
	} {
		t.Run(name, func(t *testing.T) {
			if setting.long {
				skipUnlessLong(t)
			}
			t.Parallel()
			s := setting.offer(t)
			s.fill(2*audit.BlockSize, "object")
			o := s.anchored("--scheme", setting.scheme)
			has(t, o.audits("passed"), "verified_by", "contract")
			rot(t, s.path("object"), audit.BlockSize)
			o.audits("failed")
			o.locatesRot("object", audit.BlockSize)
			o.JSON("repair", "--write")
			sameBytes(t, "the mended object", string(read(t, s.path("object"))), random("object", 2*audit.BlockSize))
			equal(t, "the rounds", column(o.history("--type", "audit", "--verify"), "outcome"), "[passed failed passed]")
		})
	}
}

func offerOnGeth(t testing.TB) offeredFolder {
	return offerAlone(t, onGeth(t).chain, "--source-writable", "data")
}

func TestInPlaceProviderLosesItsStore(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(100*kiB, "a", "b")
	o := s.anchored()
	for _, part := range []string{"tags", "maps", "hashes", "parity", "packs"} {
		must(t, os.RemoveAll(o.stored(part)))
	}
	leavesUntouched(t, s.dir, func() {
		o.audits("failed")
		has(t, o.JSON("repair").Last(), "lost_blocks", 0, "objects", "")
	})
	rot(t, s.path("b"), 0)
	o.locatesRot("b", 0)
}

func TestInPlaceCloseLeavesTheSource(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s := offerAlone(t, newDevnet(t), "--source-writable", "data", "--grace", "1s")
	s.fill(kiB, "a", "b/c")
	o := s.anchored("--window", "2s", "--notice", "3s")
	between(t, "the tags", diskUse(t, o.stored("tags")), 1, miB)
	leavesUntouched(t, s.dir, func() {
		o.JSON("close")
		o.Run("scan").Expect(1, "clos")
		eventually(t, "the provider to delete what it kept", func() bool {
			return diskUse(t, o.stored("tags"))+diskUse(t, o.stored("parity"))+diskUse(t, o.stored("maps")) == 0
		})
	})
}
