package e2e

import (
	"encoding/json"
	"path/filepath"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// agePrunes makes the home's note say that the last scheduled prune was three days ago.
func (o *owner) agePrunes() {
	path, plan := filepath.Join(o.Home, "watch.json"), map[string]any{}
	must(o.t, json.Unmarshal(read(o.t, path), &plan))
	longAgo := time.Now().Add(-72 * time.Hour)
	plan["pruned"], plan["prunes"] = longAgo, map[string]any{"prunes": true, "ended": longAgo}
	aged, err := json.Marshal(plan)
	must(o.t, err)
	write(o.t, path, aged)
}

func TestAScheduledPruneThatIsMissedOrFailsShowsAndIsMadeUp(t *testing.T) {
	t.Parallel()
	o, hook := newOwner(t, newProvider(t, onDevnet(t).chain)), newAlerts(t)
	for _, size := range []int64{kiB, 2 * kiB, 3 * kiB, 10, 11} { // The fourth put is suspect.
		o.fill("docs/a", size)
		o.put("docs")
	}
	args := []string{"--json", "watch", "--schedule", "@yearly", "--prune-schedule", "TZ=Asia/Tokyo @every 1d", "--keep-yearly", "1", "--webhook", hook.url}
	watch, _ := o.Serve(append(args, "--listen", "0")...)
	watch.Stop().Expect(0, "of each name 1 yearly, in Asia/Tokyo")
	o.agePrunes()
	o.stands("unaudited", "[suspect_put prune_missed]")

	if testtool.Long() {
		o.provider.stop()
		watch = o.Start(args...)
		hook.await(t, "prune_failed")
		watch.Stop().Expect(0)
		o.provider.start()
		o.stands("unaudited", "[suspect_put prune_failed]")
	}

	watch = o.Start(args...)
	has(t, watch.WaitFor("kept_versions", "2"), "dropped_versions", "[1 2 4]", "held_versions", "[3]", "time_zone", "Asia/Tokyo")
	hook.await(t, "prune_missed")
	watch.Stop().Expect(0)
	o.stands("unaudited", "[large_removal suspect_put]")
}

func TestScheduledPutsAndPrunesTakeTurns(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	o.fill("docs/a", kiB)
	o.fill("docs/cache/junk", kiB)
	write(t, o.path("docs/cache/CACHEDIR.TAG"), []byte("Signature: 8a477f597d28d172789f06886806bc55"))
	o.put("docs", "--exclude-caches")
	o.Env = append(o.Env, "HOLDFAST_PRUNE_SCHEDULE=* * * * * *", "HOLDFAST_KEEP_LAST=1", "HOLDFAST_EXCLUDE_CACHES=true")
	o.fill("docs/b", kiB)
	watch := o.Start("--json", "watch", "--schedule", "@yearly", "--put", "docs", "--put-schedule", "* * * * * *")
	has(t, watch.WaitFor("added_files", "1"), "files", 3)
	watch.WaitFor("dropped_versions", "[1]")
	watch.Stop().Expect(0)
	o.stands("unaudited", "[]")
}

func TestAPruneScheduleIsRefusedWhereItCannotWork(t *testing.T) {
	t.Parallel()
	scheduled := []string{"watch", "--schedule", "@daily", "--prune-schedule", "@daily", "--keep-daily", "7"}
	stranger := testtool.NewParty(t)
	stranger.Run(scheduled[:5]...).Expect(2, "say what to keep", "--keep-daily")
	stranger.Run("watch", "--schedule", "@daily", "--keep-daily", "7").Expect(2, "--keep-daily needs a --prune-schedule")
	stranger.Run(append(scheduled, "--time-zone", "Mars/Olympus")...).Expect(2, "--time-zone", "Europe/Berlin")
	stranger.Run(append(scheduled, "--keep-weekly", "-2")...).Expect(2, "--keep-weekly", "unlimited")
	stranger.Run(append(scheduled, "--force")...).Expect(2, "unknown flag")
	stranger.Run(scheduled...).Expect(2, "not an owner's home")
	if !testtool.Long() {
		return
	}
	o := newOwner(t, onDevnet(t))
	o.JSON("writer", "add", "laptop", "--out", "laptop.key")
	writer := testtool.NewParty(t)
	writer.JSON(o.provider.with("recover", "--key-file", o.path("laptop.key"))...)
	writer.Run(scheduled...).Expect(2, "a writer can't prune")

	write(t, filepath.Join(stranger.Dir, "objects", "a"), random("a", kiB))
	stranger.Run("up", "--once", "--in-place", "objects", "--exclude-caches").Expect(2, "--exclude-caches", "in-place")
	stranger.JSON("up", "--once", "--in-place", "objects")
	stranger.Run(scheduled...).Expect(2, "does not apply to an in-place vault")
}
