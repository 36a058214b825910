package e2e

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// backupTool is restic or borg, with one repository.
type backupTool struct {
	t       testing.TB
	program string
	env     []string
	// dataGlob matches the files that hold what was backed up.
	dataGlob string
	// backup takes a new name and reads stdin. prune is a script that keeps only the last backup.
	backup func(name string) []string
	prune  string
	check  []string
}

var backupTools = []struct {
	name string
	init func(t testing.TB, dir string) backupTool
}{{"restic", newRestic}, {"borg", newBorg}}

// emptyRestic is a repository as restic init makes it, but with a key that takes no time to derive from the password.
const emptyRestic = "testdata/restic"

func newRestic(t testing.TB, dir string) backupTool {
	t.Helper()
	restic := resticAt(t, dir)
	if *longInPlace {
		restic.run("init")
	} else {
		must(t, os.CopyFS(dir, os.DirFS(emptyRestic)))
	}
	return restic
}

func resticAt(t testing.TB, repository string, env ...string) backupTool {
	t.Helper()
	program := testtool.Restic(t)
	return backupTool{
		t: t, program: program, dataGlob: "data/*/*",
		env:    append(env, "TOOL="+program, "RESTIC_REPOSITORY="+repository, "RESTIC_PASSWORD=test", "RESTIC_CACHE_DIR="+t.TempDir()),
		backup: func(string) []string { return []string{"backup", "--stdin"} },
		prune:  `"$TOOL" forget --keep-last 1 --prune`,
		check:  []string{"check", "--read-data"},
	}
}

func newBorg(t testing.TB, dir string) backupTool {
	t.Helper()
	program := testtool.Borg(t)
	borg := backupTool{
		t: t, program: program, dataGlob: "data/*/*",
		env: []string{"TOOL=" + program, "BORG_REPO=" + dir, "BORG_PASSPHRASE=test", "BORG_BASE_DIR=" + t.TempDir()},
		// With small chunks it writes long before its input ends.
		backup: func(name string) []string {
			return []string{"create", "--chunker-params", "buzhash,10,14,12,255", "::" + name, "-"}
		},
		prune: `"$TOOL" prune --keep-last 1 && "$TOOL" compact`,
		check: []string{"check", "--verify-data"},
	}
	borg.run("init", "--encryption", "repokey")
	return borg
}

func (b backupTool) start(stdin io.Reader, args ...string) *testtool.Process {
	b.t.Helper()
	cmd := exec.Command(b.program, args...)
	// The developer's own settings for the tool could name another repository.
	cmd.Stdin, cmd.Env = stdin, slices.Concat([]string{"PATH=" + os.Getenv("PATH"), "HOME=" + b.t.TempDir()}, b.env)
	return testtool.Start(b.t, cmd)
}

func (b backupTool) run(args ...string) {
	b.t.Helper()
	b.start(nil, args...).Wait().Expect(0)
}

// backUp stores noise that no other name has.
func (b backupTool) backUp(name string, size int64) {
	b.t.Helper()
	b.start(io.LimitReader(noise(name), size), b.backup(name)...).Wait().Expect(0)
}

// beginBackup returns once the tool has locked the repository and written to it. It goes on until input is closed.
func (b backupTool) beginBackup(name, dir string) (process *testtool.Process, input io.Closer) {
	b.t.Helper()
	written := func() int {
		data, _ := filepath.Glob(filepath.Join(dir, b.dataGlob))
		locks, _ := filepath.Glob(filepath.Join(dir, "locks", "*"))
		return len(data) + len(locks)
	}
	before := written()
	stdin, pipe, err := os.Pipe()
	must(b.t, err)
	b.t.Cleanup(func() { _ = pipe.Close() })
	process = b.start(stdin, b.backup(name)...)
	must(b.t, stdin.Close())
	_, err = pipe.Write(random(name, 200*kiB))
	must(b.t, err)
	process.WaitUntil("its first write", func(testtool.Result) bool { return written() > before })
	return process, pipe
}

// pruneUnderScan returns the arguments of a scan that runs the prune.
func (b backupTool) pruneUnderScan() []string {
	return slices.Concat([]string{"scan", "--", "env", "-i", "PATH=" + os.Getenv("PATH")}, b.env, []string{"sh", "-c", b.prune})
}
