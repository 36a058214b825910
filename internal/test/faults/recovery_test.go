package faults

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
)

func mustFail(t *testing.T, err error, phrase string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), phrase) {
		t.Fatalf("a check was due to fail with %q, and gave: %v", phrase, err)
	}
}

// TestChecksCanFail brings about what each of the harness's checks is to catch.
func TestChecksCanFail(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	w := newWorld(t, rand.New(rand.NewPCG(1, 1)))

	p := w.planPut(0)
	w.interrupt(p)
	sent := w.tap.takeUpload()
	finished := w.finishedPacks(sent)
	mustFail(t, noLeftovers(w.storeLeftovers()), "left over")
	check(t, os.RemoveAll(filepath.Join(w.Home, "cache")))
	w.perform(p)
	mustFail(t, w.checkResumed(finished, sent.complete), "upload had finished")
	mustFail(t, w.checkResumed(finished, false), "finished pack")

	w.kept[3] = w.kept[2]
	_, err := w.settle(w.planEdit())
	mustFail(t, err, "has versions [1 2]")
	delete(w.kept, 3)
	w.kept[1]["b"][0] ^= 1
	mustFail(t, w.checkVersions(), "is not what was stored")
	w.kept[1]["b"][0] ^= 1

	manifest := w.manifest()
	leaf := manifest[slices.IndexFunc(manifest, holdsChunks)]
	check(t, w.tap.checkTagIDs())
	w.tap.issue(storage.Leaf{Root: storage.Hash{1}, Tags: leaf.Tags})
	mustFail(t, w.tap.checkTagIDs(), "was issued for")

	journaled, err := journal.Create(w.journal)
	check(t, err)
	check(t, journaled.Close())
	mustFail(t, w.checkJournal(manifest), "is missing")

	locked := w.newLockedVault()
	check(t, os.RemoveAll(locked.stored("packs")))
	mustFail(t, locked.checkKept(locked.otherMachine()), "has not kept")

	w.spoilBlock(leaf)
	mustFail(t, w.checkVersions(), "does not read back")
	mustFail(t, w.checkAudit(), "did not pass")
	mustFail(t, w.checkRounds(false), "failed")
}

// interrupt kills the owner when it has sent its packs and the provider has not yet heard of the update.
func (w *world) interrupt(p plan) {
	w.tap.takeUpload()
	in := w.inject(fault{class: class{theOwner, put, kill}, step: ownerProposes, nth: 1, lost: true}, w.Party, p.args...)
	if result, landed := in.finish(); !landed {
		w.t.Fatalf("the kill missed: %s", result)
	}
}

// TestInterruptedUpload waits out a real grace period, where the harness ages the files.
func TestInterruptedUpload(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	w := newWorld(t, rand.New(rand.NewPCG(1, 2)))
	p := w.planPut(largeFile)
	w.interrupt(p)
	finished := w.finishedPacks(w.tap.takeUpload())
	// An upload may take longer than the grace, which counts from its last pack.
	w.age([]string{w.stored(packFile(finished[0]))})
	_, err := w.remote.Collect(t.Context())
	check(t, err)
	result := w.JSON(p.args...)
	w.acknowledge(p, result)
	check(t, w.checkResumed(finished, true))
	if uploaded := result.Last().Int("uploaded_bytes"); len(finished) < 3 || uploaded > 1<<20 {
		t.Fatalf("%d packs were finished, and %d bytes sent after them", len(finished), uploaded)
	}

	p = w.planPut(0)
	w.interrupt(p)
	mustFail(t, noLeftovers(w.storeLeftovers()), "left over")
	w.site.provider.process.Kill()
	w.site.provider.start("--grace", "1s")
	check(t, eventually(func() error { return noLeftovers(w.storeLeftovers()) }))

	// The home still lists the packs that have now been collected.
	w.site.provider.process.Kill()
	w.site.provider.start()
	w.perform(p)
	check(t, w.checkVersions())
	check(t, w.checkAudit())
}

// The packs of the update itself have only been staged when they are renumbered.
func TestRenumberingTheNewestPacks(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o := plainSite(t, testchain.New(t)).newOwner(t, testtool.NewParty(t), "--parity", "0")
	tree{"a": {1}, "b": {2}}.write(t, filepath.Join(o.Dir, folderName))
	o.JSON("put", folderName)
	// Fewer than half are smaller than the two blocks that a removal writes.
	o.fragment(func(i int) int { return 1 + 2*min(1, i/120) })
	result := o.JSON("rm", "data/b")
	if extents := len(o.manifest().Extents()); extents > mostExtents {
		t.Fatalf("the vault has %d extents: %s", extents, result)
	}
	o.JSON("audit")
}

func TestReanchorKeepsAnotherHomesVersion(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	// The provider must still have the state that the chain goes back to.
	f := plainSite(t, chain, "--final-depth", "100").newFilled(t)
	other, head := f.otherMachine(), chain.Head(t)
	f.JSON("edit", "data/a", "--at", "0", "--delete", "1")
	f.JSON("edit", "data/a", "--at", "0", "--delete", "1")
	chain.RollBack(t, head)

	// This home never saw the two lost versions, and its own is the only copy of the file.
	other.JSON("put", "new")
	f.Run("reanchor").Expect(1, "--force")
	other.Run("cat", "new").Expect(0)
}
