package local

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

const alice = 54321

// newAlice returns root in an empty home of another user's, and a way to run commands there as that user.
func newAlice(t *testing.T) (root *testtool.Party, asAlice func(args ...string) testtool.Result) {
	if os.Geteuid() != 0 {
		t.Skip("only root can act as another user")
	}
	root = newParty(t)
	for _, folder := range []string{root.Dir, filepath.Dir(root.Dir), filepath.Dir(root.Home)} {
		must(t, os.Chmod(folder, 0o755))
	}
	must(t, os.Mkdir(root.Home, 0o700))
	must(t, os.Chown(root.Home, alice, alice))
	program, err := os.Open(testtool.Binary(t)) // Its folder may be closed to her.
	must(t, err)
	t.Cleanup(func() { _ = program.Close() })
	return root, func(args ...string) testtool.Result {
		cmd := exec.Command("/proc/self/fd/3", append(args, "--home", root.Home)...)
		cmd.Dir, cmd.ExtraFiles, cmd.Env = root.Dir, []*os.File{program}, []string{"GORACE=atexit_sleep_ms=0"}
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: alice, Gid: alice}}
		return testtool.Start(t, cmd).Wait()
	}
}

func expectOwner(t *testing.T, folder string, uid uint32) {
	t.Helper()
	must(t, filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
		if info, err := os.Lstat(path); err == nil && info.Sys().(*syscall.Stat_t).Uid != uid {
			t.Errorf("%s does not belong to user %d", path, uid)
		}
		return nil
	}))
}

func TestRootLeavesAHomeToItsOwner(t *testing.T) {
	t.Parallel()
	root, asAlice := newAlice(t)
	must(t, os.WriteFile(filepath.Join(root.Dir, "docs", "shadow"), []byte("for root alone"), 0o600))
	// As in a container, the owner can't reach the home by the path that root gives.
	must(t, os.Chmod(filepath.Dir(root.Home), 0o700))
	strict := exec.Command("sh", "-c", `umask 777; exec "$@"`, "sh", testtool.Binary(t), "up", "--once", "docs", "--home", root.Home)
	strict.Dir = root.Dir
	testtool.Start(t, strict).Wait().Expect(0)
	expectOwner(t, root.Home, alice)
	must(t, os.Chmod(filepath.Dir(root.Home), 0o755))

	// What is killed has no time to change an owner.
	for _, name := range []string{"cache", "anchored", "write.lock", "local/gate.lock"} {
		must(t, os.RemoveAll(filepath.Join(root.Home, name)))
	}
	up, _ := root.Serve("up", "docs", "--listen", "0")
	asAlice("put", "docs/big").Expect(0)
	up.Kill()
	expectOwner(t, root.Home, alice)
	asAlice("prune", "--keep-last", "1").Expect(0)
	if got := asAlice("cat", "docs/shadow").Expect(0).Stdout; got != "for root alone" {
		t.Errorf("got %q", got)
	}
	root.Run("provider").Expect(2, "run this as 54321")
}

func TestAHomeThatRootHarmed(t *testing.T) {
	t.Parallel()
	root, asAlice := newAlice(t)
	asAlice("up", "--once", "docs").Expect(0)
	inHome := func(name string) string { return filepath.Join(root.Home, name) }
	for _, name := range []string{"config.toml", "local/chain/geth", "anchored"} {
		must(t, os.Chown(inHome(name), 0, 0))
		asAlice("ls").Expect(1, inHome(name)+" belongs to root", "sudo chown -R 54321")
		root.Run("ls").Expect(0, "back to its owner")
	}
	expectOwner(t, root.Home, alice)
	must(t, os.Chmod(inHome("local"), 0o400))
	asAlice("ls").Expect(1, "chmod -R u+rwX")
	must(t, os.Chmod(inHome("local"), 0o700))

	// Root gives away nothing outside the home, and writes nothing there.
	outside := t.TempDir()
	must(t, os.Chmod(outside, 0o755))
	for _, name := range []string{"linked", "pointed"} {
		must(t, os.WriteFile(filepath.Join(outside, name), nil, 0o600))
	}
	must(t, os.Link(filepath.Join(outside, "linked"), inHome("cache/hard")))
	must(t, os.Symlink(filepath.Join(outside, "pointed"), inHome("cache/soft")))
	for name, target := range map[string]string{"anchored": outside, "cache/v1": outside, "write.lock": outside + "/a", "local/services.log": outside + "/b"} {
		must(t, os.Rename(inHome(name), inHome("aside")))
		must(t, os.Symlink(target, inHome(name)))
		root.Stdin = strings.NewReader(name)
		if result := root.Run("put", "-", "--name", "note"); !strings.Contains(result.Stderr, "permission denied") {
			t.Errorf("with %s a link: %s", name, result)
		}
		must(t, os.Remove(inHome(name)))
		must(t, os.Rename(inHome("aside"), inHome(name)))
	}
	expectOwner(t, outside, 0)
	if entries, _ := os.ReadDir(outside); len(entries) != 2 {
		t.Errorf("root wrote outside the home: %v", entries)
	}
}
