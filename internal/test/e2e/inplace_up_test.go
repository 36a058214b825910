package e2e

import (
	"os"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestInPlaceUpOnce(t *testing.T) {
	t.Parallel()
	o := &owner{Party: testtool.NewParty(t), t: t}
	repo := o.path("restic-repo")
	restic := newRestic(t, repo)
	restic.backUp("monday", 300*kiB)
	leavesUntouched(t, repo, func() {
		matches(t, "the first run", o.says(0, "up", "--once", "--in-place", "./restic-repo"),
			`(?s)Version 1 has 6 objects.*History.*create.*update.*audit +round 1 passed.*verified by the contract`)
	})

	// The home remembers the source, wherever later commands run.
	o.Dir = t.TempDir()
	restic.backUp("tuesday", 10*kiB)
	records := o.JSON("up", "--once").Objects()
	equal(t, "the second run's history", column(records[max(0, len(records)-5):], "type", "version", "outcome"),
		"[create:: update:1: audit::passed update:2: audit::passed]")

	name := largestUnder(t, repo, restic.dataGlob)
	rot(t, repo+"/"+name, 100)
	o.Run("up", "--once", "--webhook", newAlerts(t).url).Expect(3, "holdfast locate", "nothing is posted to the webhook")
	has(t, o.JSON("repair", "--write").Last(), "objects", "["+name+"]")
	restic.run(restic.check...)

	o.fill("other/file", kiB)
	o.Run("up", "--once", "--in-place", "other").Expect(2, "this home audits", "--home")
	o.Run("up", "--once", "other").Expect(2, "stores no paths")
}

func TestInPlaceUpRefusesBeforeItMakesAVault(t *testing.T) {
	t.Parallel()
	o := newLocal(t)
	must(t, os.MkdirAll(o.path("mount/lost+found"), 0o700))
	for says, mistake := range map[string]struct {
		code int
		args []string
	}{
		"is missing":      {1, []string{"--in-place", "no-such-folder"}},
		"not mounted":     {1, []string{"--in-place", "mount"}},
		"compact or bls":  {2, []string{"--in-place", "docs", "--scheme", "algebraic"}},
		"no profile":      {2, []string{"--in-place", "docs", "--profile", "kopia"}},
		"stores no paths": {2, []string{"--in-place", "docs", "docs"}},
		"is empty":        {2, []string{"--in-place", " "}},
		"--s3-endpoint":   {2, []string{"--in-place", "http://127.0.0.1:1/bucket"}},
		"with --in-place": {2, []string{"--profile", "restic"}},
		"with --once":     {2, []string{"--in-place", "docs", "--scan-schedule", "@daily"}},
		"keep the home":   {2, []string{"--in-place", "docs", "--home", "docs/home"}},
	} {
		leavesUntouched(t, o.Dir, func() { o.Run(append([]string{"up", "--once"}, mistake.args...)...).Expect(mistake.code, says) })
		absent(t, o.Home)
	}
}

func TestInPlaceUpStaysUpAndScans(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	o := newLocal(t)
	up, ready := o.Serve("up", "--in-place", "docs", "--listen", "0", "--scan-schedule", "@every 1s", "--exclude", "*.sh")
	o.fill("later", kiB)
	must(t, os.Rename(o.path("later"), o.path("docs/later")))
	up.WaitFor("version", "2")
	equal(t, "what is anchored", o.anchoredNames(), "[empty later notes.txt photos/noise.bin]")

	// Any user of the machine can reach this provider.
	on := chain{ready.Text("rpc"), ready.Text("contract")}
	testtool.NewParty(t).Run(on.with("init", "--provider", ready.Text("provider"), "--in-place", "local")...).Expect(1, "no source")

	must(t, os.Remove(o.path("docs/notes.txt")))
	eventually(t, "the dashboard to show the loss", func() bool {
		return strings.Contains(fetch(t, ready.Text("dashboard")+"/api/v1/status"), "objects_changed")
	})
	up.Kill()
	o.scans(0, "[link:skipped:false notes.txt:removed:true]", "--accept")
	o.audits("passed")
}

func TestInPlaceUpOutlastsADiskThatIsNotMounted(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	o, hook := newLocal(t), newAlerts(t)
	o.JSON("up", "--once", "--in-place", "docs")
	must(t, os.Rename(o.path("docs"), o.path("disk")))
	o.Run("up", "--once").Expect(1, "is away")

	up, _ := o.Serve("up", "--listen", "0", "--scan-schedule", "@every 1s", "--webhook", hook.url)
	hook.await(t, "scan_failed")
	o.fill("disk/later", kiB)
	must(t, os.Rename(o.path("disk"), o.path("docs")))
	has(t, up.WaitFor("added", "1"), "version", 2)
	up.Stop().Expect(0)
}

func TestInPlaceUpInTheHomeOfABackup(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	o := newLocal(t)
	o.JSON("up", "--once", "docs")
	o.Run("up", "--once", "--in-place", "docs").Expect(2, "has a backup already")
	o.Run("scan").Expect(2, "is a backup")
	o.Run("repair", "--write").Expect(2, "for an in-place vault")
	o.Run("watch", "--schedule", "@daily", "--scan-schedule", "@daily").Expect(2, "is a backup")
	o.restores("docs")
}
