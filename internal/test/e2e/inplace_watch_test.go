package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// arrive adds an object all at once, so that no scan meets a part of it.
func (s offeredFolder) arrive(name string, size int) {
	s.t.Helper()
	aside := filepath.Join(filepath.Dir(s.dir), s.name+".arriving")
	write(s.t, aside, random(name, size))
	must(s.t, os.Rename(aside, s.path(name)))
}

func TestInPlaceWatchScansAndAlerts(t *testing.T) {
	t.Parallel()
	s, hook := newOfferedFolder(t), newAlerts(t)
	s.fill(kiB, "confidential", "kept")
	o := s.anchored()
	watch, ready := o.Serve("watch", "--schedule", "@yearly", "--scan-schedule", "@every 1s", "--webhook", hook.url, "--listen", "0")
	dashboard := func() string { return fetch(t, ready.Text("url")+"/api/v1/status") }
	shows := func(code string, shown bool) {
		t.Helper()
		eventually(t, fmt.Sprintf("%s on the dashboard to be %t", code, shown), func() bool { return strings.Contains(dashboard(), code) == shown })
	}

	s.arrive("filler", 80*audit.BlockSize)
	has(t, watch.WaitFor("added", "1"), "version", 2)
	hook.await(t, "sudden_growth")

	s.remove("confidential")
	hook.await(t, "objects_changed")
	shows("objects_changed", true)
	matches(t, "the dashboard", dashboard(), `"state":"failed"`)
	hook.mu.Lock()
	told := fmt.Sprint(hook.seen)
	hook.mu.Unlock()
	if told += dashboard() + fetch(t, ready.Text("url")+"/api/v1/vaults/"+o.vault); strings.Contains(told, "confidential") {
		t.Errorf("an object's name has left the home: %s", told)
	}
	s.arrive("confidential", kiB)
	shows("objects_changed", false)

	must(t, os.Rename(s.dir, s.dir+".disk"))
	hook.await(t, "scan_failed")
	shows("scan_failed", true)
	must(t, os.Rename(s.dir+".disk", s.dir))
	shows("scan_failed", false)
	watch.Stop().Expect(0)
	for _, event := range []string{"sudden_growth", "objects_changed", "scan_failed"} {
		equal(t, "the alerts of "+event, len(slices.DeleteFunc(hook.events(), func(e string) bool { return e != event })), 1)
	}
}

func TestInPlaceWatchMakesUpItsFirstScan(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s, hook := newOfferedFolder(t), newAlerts(t)
	s.fill(kiB, "object")
	o := s.newVault()
	args := []string{"watch", "--schedule", "@yearly", "--scan-schedule", "@every 1d", "--webhook", hook.url, "--listen", "0"}
	watch, _ := o.Serve(args...)
	watch.Stop().Expect(0)

	// The machine was then off for three days.
	path, plan := filepath.Join(o.Home, "watch.json"), map[string]any{}
	must(t, json.Unmarshal(read(t, path), &plan))
	longAgo := time.Now().Add(-72 * time.Hour)
	plan["stored"], plan["puts"] = longAgo, map[string]any{"scans": true, "ended": longAgo}
	aged, err := json.Marshal(plan)
	must(t, err)
	write(t, path, aged)
	o.stands("empty", "[scan_missed]")

	watch, _ = o.Serve(args...)
	has(t, watch.WaitFor("added", "1"), "version", 1)
	hook.await(t, "scan_missed")
	watch.Stop().Expect(0)
	o.stands("unaudited", "[]")
}

func TestInPlaceWatchMendsOnlyRot(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "deleted", "edited", "rotten")
	o := s.anchored("--parity", "100")
	rot(t, s.path("rotten"), 0)
	watch := o.Start("--json", "watch", "--schedule", "@every 1s", "--repair")
	has(t, watch.WaitFor("objects", "[rotten]"), "lost_blocks", 0)
	watch.Stop().Expect(0)
	sameBytes(t, "the mended object", string(read(t, s.path("rotten"))), random("rotten", kiB))

	// Parity could undo both, as the last repair shows, but somebody may have meant them.
	s.remove("deleted")
	write(t, s.path("edited"), []byte("an edit"))
	leavesUntouched(t, s.dir, func() {
		watch = o.Start("--json", "watch", "--schedule", "@every 1s", "--repair")
		printed(watch, "a repair", func(records []testtool.Object) bool { return len(where(records, "lost_blocks", 2)) > 0 })
		watch.Stop().Expect(0)
	})
	has(t, o.JSON("status").Last(), "state", "failed")
	has(t, o.JSON("repair", "--write").Last(), "objects", "[deleted edited]", "sources", "[parity]")
}
