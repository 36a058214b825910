package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestPruneSaysWhichRuleKeepsEachVersionAndInWhichZone(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	for i, name := range []string{"quiet", "quiet", "busy", "busy"} {
		o.fill(name, kiB+int64(i))
		o.put(name)
	}
	o.Env = append(o.Env, "TZ=Asia/Tokyo")
	preview := o.JSON("prune", "--keep-yearly", "1", "--dry-run").Last()
	has(t, preview, "time_zone", "Asia/Tokyo", "dropped_versions", "[1 3]", "changed", false)
	equal(t, "the versions", column(nested(preview, "versions"), "version", "keep", "rules"),
		"[1:false:[] 2:true:[map[name:quiet rule:yearly]] 3:false:[] 4:true:[map[name:busy rule:yearly]]]")

	config := filepath.Join(o.Home, "config.toml")
	write(t, config, append([]byte("keep-yearly = \"unlimited\"\ntime_zone = \"America/Lima\"\n"), read(t, config)...))
	matches(t, "the table", o.Run("prune", "--dry-run").Expect(0).Stdout, `(?m)unlimited yearly for each name, in America/Lima\n.*\n +1  20\S+ \S+ -05  quiet: oldest yearly$`)
	pruned := o.JSON("prune", "--keep-yearly", "0", "--keep-last", "2").Expect(0, "fewer than 2 of quiet").Last()
	has(t, pruned, "dropped_versions", "[1 2]", "crowded_names", "[quiet]")
}

func TestTheCalendarKeepsWhatItCannotDateWithoutTheLogs(t *testing.T) {
	t.Parallel()
	skipUnlessLongNodes(t)
	node := newFaultyNode(t, devnet.Config{})
	o := newOwner(t, newProvider(t, node.chain()))
	put := func(versions ...int) {
		for _, version := range versions {
			o.fill(fmt.Sprint("data/", version), kiB)
			o.put("data")
		}
	}
	put(1, 2, 3)
	node.direct.Advance(t, 3*time.Hour)
	node.dropLogs()
	must(t, os.RemoveAll(filepath.Join(o.Home, "record")))
	put(4, 5)
	has(t, o.JSON("prune", "--keep-yearly", "1").Expect(0, "3 versions that can't be dated").Last(), "dropped_versions", "[4]")
}

func TestADryRunOfEachKindOfPut(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t), "--group-size", "1")
	o.fill("image", miB)
	o.put("image")
	o.fill("image", miB+1)
	preview := o.JSON("put", "image", "--dry-run").Expect(0, "would upload image whole", "--group-size is 1").Last()
	has(t, preview, "dry_run", true, "would_change", true, "changed", false, "tx", "", "version", 1, "changed_files", 1, "group_size", 1)
	equal(t, "the whole uploads", column(nested(preview, "whole_uploads"), "path", "bytes"), "[image:1048577]")
	if testtool.Long() {
		has(t, o.put("image", "--as", "vm/disk", "-n"), "added_files", 1, "whole_uploads", "")
		has(t, o.put("--name", "image", "--dry-run", "--from-command", "--", "echo", "tiny"), "suspect", true, "bytes", 5)
		has(t, o.put("-", "--name", "empty", "--dry-run"), "added_files", 1, "bytes", 0)
		o.exits(1, "put", "--name", "image", "--dry-run", "--from-command", "--", "false")
	}
	has(t, o.JSON("put", "image").Expect(0, "uploaded image whole", "--group-size").Last(), "version", 2, "group_size", 1)
}

func TestATagThatHidesStoredFilesIsWarnedOfOnce(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	for _, name := range []string{"a", "b", "work/thesis"} {
		o.write("data/"+name, []byte(name))
	}
	o.put("data")
	o.write("data/work/CACHEDIR.TAG", []byte("Signature: 8a477f597d28d172789f06886806bc55"))
	has(t, o.JSON("put", "data", "--exclude-caches", "--log-level", "warn").Expect(0, "has 1 file here", "data/work").Last(), "skipped_caches", "[data/work]")
	o.write("data/c", nil)
	equal(t, "the warnings of the next put", o.JSON("put", "data", "--exclude-caches", "--log-level", "warn").Stderr, "")
}

func TestPruneNamesARuleThatWasNotTyped(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	o.Env = []string{"HOLDFAST_KEEP_WITHIN=365d"}
	matches(t, "the output", o.Run("prune", "--keep-last", "2").Expect(0).Stdout, "^Keeping the last 2 versions; all within")
}

func TestUpPrunesOnItsSchedule(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o := &owner{Party: testtool.NewParty(t), t: t}
	o.write("data/file", []byte("1"))
	o.Run("up", "--once", "data", "--prune-schedule", "@daily", "--keep-last", "1").Expect(2, "--once")
	o.JSON("up", "--once", "data")
	o.write("data/file", []byte("2"))
	o.Env = []string{"HOLDFAST_PRUNE_SCHEDULE=@every 1s", "HOLDFAST_KEEP_LAST=1"}
	up, _ := o.Serve("up", "data", "--listen", "0")
	printed(up, "a prune", func(objects []testtool.Object) bool { return len(where(objects, "dropped_versions", "[1]")) > 0 })
	up.Stop().Expect(0)
}
