package e2e

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestOneBadBlockCostsLittle(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	size := max(vaultSize, 16*miB) // A full pack has four stripes.
	o := newOwner(t, onDevnet(t))
	_, data, _ := o.putAlone("file", size)
	o.flip(data, 100)
	matches(t, "the warning of a get through parity", o.restores("file").Stderr, `"level":"warn".*damaged.*repair`)

	// The params and the hurt chunk are a fixed cost, which is under 1% only of a larger vault.
	located := o.exits(3, "locate").Last()
	between(t, "locate's download", located.Int("downloaded_bytes"), 1, max(size/100, miB))

	const stripe = (64 + 2) * audit.BlockSize
	repaired := o.JSON("repair").Last()
	has(t, repaired, "repaired_blocks", 1, "lost_blocks", 0, "sources", "[parity]")
	moved := repaired.Int("downloaded_bytes") + repaired.Int("uploaded_bytes")
	between(t, "what mending moves beyond locating", moved-located.Int("downloaded_bytes"), audit.BlockSize, stripe)
	t.Logf("of %d bytes, locate downloaded %d, and repair moved %d", size, located.Int("downloaded_bytes"), moved)
}

func TestWhatIsLostIsListedAndTheRestComesBack(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	writeSample(t, o.path("docs"))
	o.put("docs")
	_, data, _ := o.putAlone("docs/lost", 300*kiB)
	must(t, os.Remove(data.path))

	repair := o.exits(3, "repair")
	has(t, repair.Last(), "repaired_blocks", 0, "lost_blocks", data.blocks)
	lost := where(repair.Objects(), "type", "file")
	equal(t, "the lost files", column(lost, "path", "version", "mendable", "ranges"), "[docs/lost:2:false:[map[length:307200 offset:0]]]")
	equal(t, "the round after a repair that failed", column(where(repair.Objects(), "type", "audit"), "outcome"), "[failed]")

	has(t, o.exits(3, "get", "--to", "got").Expect(3, "docs/lost").Last(), "files", sampleFiles, "bytes", sampleBytes)
	want := describeTree(t, o.path("docs"))
	delete(want, "./lost")
	equal(t, "what came back", describeTree(t, o.path("got/docs")), want)

	t.Log("giving the file up makes the vault whole")
	o.JSON("rm", "docs/lost")
	o.JSON("prune", "--keep-last", "1")
	o.audits("passed")
}

func replicaStates(o *owner) []string {
	return column(nested(o.JSON("status").Last(), "replicas"), "version", "current", "reachable")
}

func TestOneOfTwoProvidersIsWiped(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	first, second := newProvider(t, onDevnet(t).chain), newProvider(t, onDevnet(t).chain)
	o := newOwner(t, first)
	o.fill("data/bulk", vaultSize)
	o.put("data")
	replica := o.JSON("replica", "add", second.url).Last().Text("vault")

	first.stop()
	must(t, os.RemoveAll(first.store))
	first.start()
	o = o.elsewhere()
	o.restores("data")
	equal(t, "the rounds", column(o.exits(3, "audit").Objects(), "vault", "outcome"), []string{o.vault + ":failed", replica + ":passed"})
	has(t, o.JSON("repair").Last(), "lost_blocks", 0, "sources", "[replica]")
	o.audits("passed")

	second.stop()
	o.elsewhere().restores("data")
}

func TestAReplicaCatchesUpAndTheOwnerMoves(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	old, next := newProvider(t, onDevnet(t).chain), newProvider(t, onDevnet(t).chain)
	o := newOwner(t, old, "--notice", "1s")
	o.fill("data/first", 300*kiB)
	o.put("data")
	laptop := o.elsewhere()
	o.Run("replica", "remove", old.url).Expect(1, "close")
	o.JSON("replica", "add", strings.TrimPrefix(next.url, "http://"))

	next.stop()
	o.fill("data/second", 300*kiB)
	has(t, o.put("data"), "version", 2, "behind", []string{next.url})
	equal(t, "the replicas", replicaStates(o), "[2:true:true 1:false:false]")
	next.start()
	o.fill("data/third", kiB)
	has(t, o.put("data"), "version", 3, "behind", "")
	equal(t, "the replicas", replicaStates(o), "[3:true:true 3:true:true]")

	o.JSON("replica", "remove", old.url)
	old.stop()
	has(t, o.JSON("replica", "list").Objects()[0], "provider_url", next.url, "closes_at", "")
	o.fill("data/fourth", kiB)
	has(t, o.put("data"), "version", 4, "behind", "")
	has(t, o.audits("passed"), "provider_url", next.url)
	o.elsewhere().restores("data")
	laptop.restores("data") // Its settings still name the replica that has ended.
}

func TestWatchTakesUpANewReplica(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o, next := newOwner(t, onDevnet(t)), newProvider(t, onDevnet(t).chain)
	o.putAlone("file", 100*kiB)
	watch := o.Start("--json", "watch", "--schedule", "@every 1s", "--repair")
	watch.WaitFor("outcome", "passed")
	added := o.JSON("replica", "add", next.url).Last().Text("vault")
	passesAfter := func(outcome string) {
		printed(watch, "a "+outcome+" round on the new replica, whose last one passed", func(records []testtool.Object) bool {
			rounds := where(where(records, "vault", added), "type", "audit")
			return len(where(rounds, "outcome", outcome)) > 0 && rounds[len(rounds)-1].Text("outcome") == "passed"
		})
	}
	passesAfter("passed")

	must(t, os.RemoveAll(filepath.Join(next.store, "vaults", strings.TrimPrefix(added, "0x"), "packs")))
	passesAfter("failed")
	watch.Stop().Expect(0)
}

func TestWatchRepairsUnattended(t *testing.T) {
	t.Parallel()
	for _, home := range []string{"owner", "keyless auditor"} {
		t.Run(home, func(t *testing.T) {
			if home == "owner" {
				testtool.SkipUnlessLong(t)
			}
			t.Parallel()
			o := newOwner(t, onDevnet(t))
			_, data, _ := o.putAlone("file", 500*kiB)
			journal := filepath.Join(t.TempDir(), "journal")
			watcher, args := o.Party, []string{"--json", "watch", "--schedule", "@every 1s", "--journal", journal, "--repair"}
			if home != "owner" {
				var address string
				watcher, address = newAuditor(t)
				args = append(args, "--grant", o.grant(address))
			}
			watch := watcher.Start(args...)
			o.waitForJournal(journal)
			watch.WaitFor("outcome", "passed")

			// The pack keeps its name and size, or the monitor could find and mend it before any round fails.
			o.write("garbage", random("garbage", data.blocks*audit.BlockSize))
			must(t, os.Rename(o.path("garbage"), data.path))
			failed := watch.WaitFor("outcome", "failed").Int("round")
			has(t, watch.WaitFor("type", "departure"), "last_good_round", failed-1, "first_bad_round", failed, "explained", false, "blocks", data.blocks)
			printed(watch, "a passed round on the whole vault", func(records []testtool.Object) bool {
				return slices.ContainsFunc(where(records, "outcome", "passed"), func(round testtool.Object) bool {
					return round.Int("round") > failed && round["scoped"] == nil
				})
			})
			watch.Stop().Expect(0)
			o.restores("file")
		})
	}
}
