package e2e

import (
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var oddNames = []string{
	"caf\xe9", "two\nlines", "\x1b[31mred\x07", "-rf", " padded ", `"quoted"`, `back\slash`, "=1+1", "日本語", "\u202egpj.exe", strings.Repeat("n", 255),
}

func isText(t *testing.T, what, output string) {
	t.Helper()
	if !utf8.ValidString(output) || strings.ContainsFunc(output, func(r rune) bool { return r != '\n' && !unicode.IsPrint(r) || r == utf8.RuneError }) {
		t.Errorf("%s is not plain text: %q", what, output)
	}
}

func TestOddNamesStayTextAndCanBeTypedBack(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	for _, name := range oddNames {
		o.write("odd/"+name, []byte(name))
	}
	must(t, os.Symlink("\xff\n\x1b", o.path("odd/link")))
	o.write("-dash", []byte("dash"))
	o.put("--", "odd", "-dash")
	o.restores("odd")
	o.cats([]byte("dash"), "--", "-dash")

	listing := o.Run("ls", "odd").Expect(0).Stdout
	isText(t, "ls", listing)
	equal(t, "the lines of ls", strings.Count(listing, "\n"), 1+len(oddNames)+1)
	shown := column(where(o.JSON("ls", "odd").Objects(), "type", "file"), "path")
	var contents []string
	for _, path := range shown {
		isText(t, "a path in JSON", path)
		equal(t, "the terminal shows "+path, strings.Contains(listing, path), true)
		contents = append(contents, o.Run("cat", path).Expect(0).Stdout)
	}
	equal(t, "the files that the shown names lead to", slices.Sorted(slices.Values(contents)), slices.Sorted(slices.Values(oddNames)))

	o.JSON(append([]string{"rm"}, shown...)...)
	isText(t, "diff", o.Run("diff", "1", "2").Expect(0).Stdout)
	isText(t, "verify", o.Run("verify", "odd").Expect(3).Stdout)
	isText(t, "an error", o.Run("cat", "odd/\x1b[31mred\x07").Expect(1).Stderr)
	isText(t, "an error about a local path", o.Run("put", "no\x1b[31m\xe9").Expect(1).Stderr)
}

func setTime(t *testing.T, path string, year int) {
	at := unix.Timespec{Sec: time.Date(year, 2, 3, 4, 5, 6, 0, time.UTC).Unix(), Nsec: 123456789}
	must(t, unix.UtimesNanoAt(unix.AT_FDCWD, path, []unix.Timespec{at, at}, unix.AT_SYMLINK_NOFOLLOW))
}

func writeAwkwardFolder(t *testing.T, o *owner) {
	root, err := os.OpenRoot(o.Dir)
	must(t, err)
	deep := "real/" + strings.Repeat(strings.Repeat("d", 200)+"/", 25) // longer than PATH_MAX
	must(t, root.MkdirAll(deep, 0o755))
	must(t, root.WriteFile(deep+"bottom", []byte("bottom"), 0o644))
	must(t, root.Close())

	for _, name := range []string{"original", "sparse", "ancient", "future", "locked/inside"} {
		o.write("real/"+name, []byte(name))
	}
	must(t, os.Link(o.path("real/original"), o.path("real/hard-link")))
	must(t, os.Truncate(o.path("real/sparse"), 16*miB))
	setTime(t, o.path("real/ancient"), 1931)
	setTime(t, o.path("real/future"), 2300)
	for link, target := range map[string]string{"dangling": "nowhere", "loop": "loop", "parent": ".."} {
		must(t, os.Symlink(target, o.path("real/"+link)))
	}
	must(t, unix.Mkfifo(o.path("real/pipe"), 0o640))
	must(t, os.Chmod(o.path("real/locked/inside"), 0o400))
	must(t, os.Chmod(o.path("real/locked"), 0o500))
}

// unprivileged runs an owner's commands as a user whom modes bind: nobody, if the tests run as root.
type unprivileged struct {
	*owner
	binary string
}

const nobody = 65534

func newUnprivileged(t *testing.T) unprivileged {
	dir, err := os.MkdirTemp("", "holdfast-e2e-") // The parent of t.TempDir is closed to others.
	must(t, err)
	t.Cleanup(func() {
		_ = exec.Command("chmod", "-R", "u+rwx", dir).Run()
		_ = os.RemoveAll(dir)
	})
	u := unprivileged{&owner{Party: testtool.NewParty(t), t: t, provider: onDevnet(t)}, testtool.Binary(t)}
	u.Dir, u.Home = dir, filepath.Join(dir, "home")
	u.init()
	if os.Geteuid() == 0 {
		u.write("holdfast", read(t, u.binary)) // The checkout may be closed to others too.
		u.binary = u.path("holdfast")
		must(t, os.Chmod(u.binary, 0o755))
	}
	return u
}

func (u unprivileged) run(args ...string) testtool.Result {
	cmd := exec.Command(u.binary, append([]string{"--json", "--home", u.Home}, args...)...)
	cmd.Dir, cmd.Env = u.Dir, []string{}
	if os.Geteuid() == 0 {
		must(u.t, exec.Command("chown", "-hR", "65534:65534", u.Dir).Run())
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
	}
	return testtool.Start(u.t, cmd).Wait()
}

func TestARealFolderComesBackTwice(t *testing.T) {
	t.Parallel()
	u := newUnprivileged(t)
	writeAwkwardFolder(t, u.owner)
	socket, err := net.Listen("unix", u.path("real/socket"))
	must(t, err)
	setTime(t, u.path("real"), 2020)
	stored := u.run("put", "real").Expect(0, "real/socket").Last()
	between(t, "the upload of a folder that is mostly a hole", stored.Int("uploaded_bytes"), 1, miB)
	must(t, socket.Close())
	setTime(t, u.path("real"), 2020)

	for range 2 {
		u.run("get", "--to", "got").Expect(0)
		sameTree(t, u.path("real"), u.path("got/real"))
		var original, link, sparse unix.Stat_t
		for name, stat := range map[string]*unix.Stat_t{"original": &original, "hard-link": &link, "sparse": &sparse} {
			must(t, unix.Stat(u.path("got/real/"+name), stat))
		}
		equal(t, "the inode of a hard link", link.Ino, original.Ino)
		between(t, "the disk that a sparse file takes", sparse.Blocks*512, 0, miB)
		u.write("got/real/original", []byte("changed in between"))
	}

	t.Run("unreadable names", func(t *testing.T) {
		u := unprivileged{u.in(t), u.binary}
		for _, name := range []string{"closed/file", "fine", "secret"} {
			u.write("partly/"+name, []byte(name))
		}
		must(t, os.Chmod(u.path("partly/secret"), 0))
		must(t, os.Chmod(u.path("partly/closed"), 0))
		stored := u.run("put", "partly").Expect(4, "partly/closed", "partly/secret", "permission denied").Last()
		isUpdate(t, stored, 2)
		equal(t, "the problems", column(nested(stored, "problems"), "path"), "[partly/closed partly/secret]")
		u.cats([]byte("fine"), "partly/fine")
	})
}

// hasOpen reports whether a process has the file open.
func hasOpen(process *testtool.Process, path string) bool {
	descriptors, _ := filepath.Glob(filepath.Join("/proc", strconv.Itoa(process.PID()), "fd", "*"))
	return slices.ContainsFunc(descriptors, func(descriptor string) bool {
		target, _ := os.Readlink(descriptor)
		return target == path
	})
}

func TestAFileThatChangesIsReadAgainAndOneThatVanishesIsNamed(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	for _, name := range []string{"a-changing", "b-vanishing", "c-fine"} {
		o.write("busy/"+name, []byte(name))
	}
	// A long file keeps put busy while the test steps in, and cutting it lets put go on.
	changing, err := filepath.EvalSymlinks(o.path("busy/a-changing"))
	must(t, err)
	o.fill("busy/a-changing", 128*miB)
	put := o.Start("--json", "put", "busy")
	put.WaitUntil("the first file to be open", func(testtool.Result) bool { return hasOpen(put, changing) })
	must(t, syscall.Kill(put.PID(), syscall.SIGSTOP))
	must(t, os.Remove(o.path("busy/b-vanishing")))
	must(t, os.Truncate(changing, 1))
	must(t, syscall.Kill(put.PID(), syscall.SIGCONT))

	stored := put.Wait().Expect(4, "busy/b-vanishing").Last()
	isUpdate(t, stored, 1)
	o.cats(read(t, changing), "busy/a-changing")
	o.cats([]byte("c-fine"), "busy/c-fine")
	o.put("busy")
	o.restores("busy")
}

func TestAFileRewrittenWithItsSizeAndTimeIsNoticed(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	o.fill("docs/ledger", 100*kiB)
	eventually(t, "put to trust the file's times", func() bool { return o.put("docs").Int("read_files") == 0 })
	rewriteUnnoticed(t, o.path("docs/ledger"))
	isUpdate(t, o.put("docs"), 2)
	o.restores("docs")
}

func TestTheWaysToNameAFolderThatHoldsTheHome(t *testing.T) {
	t.Parallel()
	o := &owner{Party: testtool.NewParty(t), t: t, provider: onDevnet(t)}
	o.Dir = filepath.Join(o.Dir, "me")
	o.Home = o.path(".local/holdfast")
	o.write("docs/notes.txt", []byte("notes"))
	o.init()
	o.JSON("put", ".").Expect(0, "skipped", "me/.local/holdfast")
	equal(t, "what is stored", column(o.JSON("ls").Objects(), "path"), "[me me/.local me/docs me/docs/notes.txt]")
	for _, spelling := range []string{"./", "../me/", "docs/..", o.Dir + "//."} {
		has(t, o.put(spelling), "version", 1, "changed", false)
	}
	for _, spelling := range []string{"me/docs/", "./me/docs", "/me//docs"} {
		equal(t, "ls "+spelling, column(o.JSON("ls", spelling).Objects(), "path"), "[me/docs/notes.txt]")
	}
	equal(t, "ls .", len(o.JSON("ls", ".").Objects()), 4)
	o.JSON("verify", ".")
	o.JSON("get", "--to", "..")
	o.JSON("status")
}
