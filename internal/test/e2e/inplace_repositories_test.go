package e2e

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

// forEachTool can leave out borg, which takes long to start.
func forEachTool(t *testing.T, withBorg bool, test func(*testing.T, offeredFolder, backupTool)) {
	t.Parallel()
	for _, tool := range backupTools {
		t.Run(tool.name, func(t *testing.T) {
			if tool.name == "borg" && !withBorg {
				skipUnlessLong(t)
			}
			t.Parallel()
			s := newOfferedFolder(t)
			test(t, s, tool.init(t, s.dir))
		})
	}
}

func TestInPlaceLifeOfARepository(t *testing.T) {
	forEachTool(t, testtool.Long(), func(t *testing.T, s offeredFolder, tool backupTool) {
		var o *owner
		tool.backUp("monday", 300*kiB)
		monday := largestUnder(t, s.dir, tool.dataGlob)
		leavesUntouched(t, s.dir, func() {
			o = s.anchored()
			has(t, o.audits("passed"), "verified_by", "contract")
		})
		has(t, o.JSON("status").Last(), "profile", filepath.Base(t.Name()), "source", s.name)

		tool.backUp("tuesday", 400*kiB)
		leavesUntouched(t, s.dir, func() {
			second := o.scans(0, "[]")
			has(t, second, "version", 2, "removed", 0, "altered", 0)
			between(t, "what the second scan reads", second.Int("read_bytes"), 400*kiB, 500*kiB)
		})

		pruned := o.JSON(tool.pruneUnderScan()...)
		if reported := reportedObjects(pruned); !slices.Contains(reported, monday+":removed:true") {
			t.Errorf("the prune's removal of %s is not among %v", monday, reported)
		}
		has(t, pruned.Last(), "version", 3, "accepted", pruned.Last().Int("removed"))
		o.audits("passed")

		mendRot(t, s, o, largestUnder(t, s.dir, tool.dataGlob))
		mendLoss(t, s, o, largestUnder(t, s.dir, tool.dataGlob))
		tool.run(tool.check...)
		has(t, o.scans(0, "[]"), "removed", 0, "altered", 0)
		has(t, o.JSON("status").Last(), "state", "passed")
	})
}

// mendRot flips a bit that only a proof can find, and mends it from parity.
func mendRot(t *testing.T, s offeredFolder, o *owner, name string) {
	const offset = 200_000
	whole, described := read(t, s.path(name)), describeTree(t, s.path(name))
	rot(t, s.path(name), offset)
	leavesUntouched(t, s.dir, func() {
		o.audits("failed")
		o.locatesRot(name, offset)
		o.Run("repair").Expect(2, "--write", "--to")
		has(t, o.JSON("repair", "--to", "mended").Last(), "objects", "["+name+"]", "sources", "[parity]")
	})
	sameBytes(t, "the object under --to", string(read(t, o.path("mended/"+name))), whole)
	o.stands("failed", "[failed]")

	has(t, o.JSON("repair", "--write").Last(), "objects", "["+name+"]", "sources", "[parity]", "repaired_blocks", 1)
	equal(t, "the mended object", describeTree(t, s.path(name)), described)
}

// mendLoss deletes more than parity can make up for, and mends that from a copy.
func mendLoss(t *testing.T, s offeredFolder, o *owner, name string) {
	spare, size, described := s.copy(), diskUse(t, s.path(name)), describeTree(t, s.path(name))
	s.remove(name)
	has(t, o.scans(3, "["+name+":removed:false]"), "changed", false)
	files := where(o.exits(3, "locate").Objects(), "type", "file")
	if equal(t, "the lost objects", column(files, "path", "mendable"), "["+name+":false]"); len(files) == 1 {
		equal(t, "the lost range", column(nested(files[0], "ranges"), "offset", "length"), fmt.Sprintf("[0:%d]", size))
	}
	o.Run("repair", "--write").Expect(3, "--from")
	absent(t, s.path(name))
	has(t, o.JSON("repair", "--write", "--from", spare).Last(), "objects", "["+name+"]", "sources", "[files]", "lost_blocks", 0)
	equal(t, "the restored object", describeTree(t, s.path(name)), described)
}

func TestInPlaceDamageFromBeforeTheFirstScan(t *testing.T) {
	testtool.SkipUnlessLong(t)
	forEachTool(t, *longInPlace, func(t *testing.T, s offeredFolder, tool backupTool) {
		tool.backUp("monday", 100*kiB)
		name := largestUnder(t, s.dir, tool.dataGlob)
		rot(t, s.path(name), 50_000)
		o := s.newVault()
		has(t, o.scans(3, "["+name+":corrupt:false]"), "version", 1)
		if names := o.anchoredNames(); slices.Contains(names, name) || !slices.Contains(names, "config") {
			t.Errorf("%v are anchored, of which %s is corrupt", names, name)
		}
		// The rest passes its rounds, which must not make the vault look whole.
		o.audits("passed")
		o.stands("failed", "[objects_corrupt]")
		if *longInPlace {
			has(t, o.scans(3, "["+name+":corrupt:false]", "--accept"), "changed", false)
		}
		rot(t, s.path(name), 50_000)
		has(t, o.scans(0, "[]"), "added", 1)
		o.stands("passed", "[]")
	})
}

func TestInPlaceLossFromBeforeTheFirstScan(t *testing.T) {
	skipUnlessLong(t)
	forEachTool(t, true, func(t *testing.T, s offeredFolder, tool backupTool) {
		tool.backUp("monday", 10*kiB)
		data, err := filepath.Glob(s.path(tool.dataGlob))
		must(t, err)
		for _, path := range data {
			must(t, os.Remove(path))
		}
		o := s.newVault()
		between(t, "the missing objects", int64(len(where(o.exits(3, "scan").Objects(), "change", "missing"))), 1, 10)
		o.stands("failed", "[objects_corrupt]")
	})
}

func TestInPlaceBagIsHeldAgainstItsManifest(t *testing.T) {
	t.Parallel()
	s, manifest := newOfferedFolder(t), ""
	for _, name := range []string{"data/whole", "data/with space", "data/rotten", "data/lost"} {
		s.fill(kiB, name)
		manifest += fmt.Sprintf("%x  %s\n", sha256.Sum256(read(t, s.path(name))), name)
	}
	write(t, s.path("manifest-sha256.txt"), []byte(manifest))
	write(t, s.path("bagit.txt"), []byte("BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n"))
	rot(t, s.path("data/rotten"), 7)
	s.remove("data/lost")
	o := s.newVault()
	o.scans(3, "[data/lost:missing:false data/rotten:corrupt:false]")
	equal(t, "what is anchored", o.anchoredNames(), "[bagit.txt data/whole data/with space manifest-sha256.txt]")

	// With nothing new to read, the loss must still be told.
	rot(t, s.path("data/rotten"), 7)
	has(t, o.scans(3, "[data/lost:missing:false]"), "added", 1)
	o.scans(3, "[data/lost:missing:false]")
	has(t, o.JSON("status").Last(), "profile", "bagit", "state", "failed", "reason_codes", "[objects_corrupt]")
}

func TestInPlaceBackupDuringAScanOrARound(t *testing.T) {
	skipUnlessLong(t)
	forEachTool(t, true, func(t *testing.T, s offeredFolder, tool backupTool) {
		tool.backUp("monday", 10*kiB)
		backup, input := tool.beginBackup("tuesday", s.dir)
		o := s.anchored()
		o.audits("passed")
		must(t, input.Close())
		backup.Wait().Expect(0)

		// This backup ends after the scan has listed the source, and before it has read anything.
		backup, input = tool.beginBackup("wednesday", s.dir)
		front := testvault.NewFront(t, s.provider.url)
		finish := sync.OnceFunc(func() {
			_ = input.Close()
			<-backup.Exited()
		})
		front.Intercept(func(_ http.ResponseWriter, r *http.Request) bool {
			if strings.HasSuffix(r.URL.Path, "/sources/read") {
				finish()
			}
			return false
		})
		between(t, "what the scan during the backup adds", o.scans(0, "[]", "--provider", front.URL).Int("added_bytes"), 200*kiB, 300*kiB)
		backup.Output().Expect(0)
		between(t, "what the next scan adds", o.scans(0, "[]").Int("added_bytes"), 200*kiB, 300*kiB)
		o.audits("passed")
		has(t, o.JSON("status").Last(), "state", "passed")
	})
}

func TestInPlaceBackupThatIsKilled(t *testing.T) {
	skipUnlessLong(t)
	forEachTool(t, true, func(t *testing.T, s offeredFolder, tool backupTool) {
		tool.backUp("monday", 10*kiB)
		o := s.anchored()
		backup, _ := tool.beginBackup("killed", s.dir)
		backup.Kill()
		has(t, o.scans(0, "[]"), "added", 0)

		// borg now removes what it never committed.
		tool.backUp("tuesday", 10*kiB)
		has(t, o.scans(0, "[]"), "version", 2)
		o.audits("passed", "--full")
	})
}

func TestInPlaceRepositoryWithLargeFiles(t *testing.T) {
	skipUnlessLong(t)
	forEachTool(t, true, func(t *testing.T, s offeredFolder, tool backupTool) {
		tool.backUp("monday", 70*miB)
		o, name := s.anchored(), largestUnder(t, s.dir, tool.dataGlob)
		late := diskUse(t, s.path(name)) - 100*kiB
		rot(t, s.path(name), late)
		o.audits("failed", "--full")
		o.locatesRot(name, late)
		o.JSON("repair", "--write")
		mendLoss(t, s, o, name)
		tool.run(tool.check...)
	})
}

func TestInPlaceProfileMustFitTheSource(t *testing.T) {
	t.Parallel()
	s := newOfferedFolder(t)
	must(t, os.CopyFS(s.dir, os.DirFS(emptyRestic)))
	testtool.NewParty(t).Run(s.provider.with("init", "--provider", s.provider.url, "--in-place", s.name, "--profile", "borg")...).Expect(2, "that of restic")
}
