package e2e

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// mount mounts the vault on the folder mnt.
func (o *owner) mount(options ...string) *testtool.Process {
	o.t.Helper()
	fusermount := testtool.FUSE(o.t)
	o.t.Cleanup(func() { _ = exec.Command(fusermount, "-u", "-z", o.path("mnt")).Run() })
	process, ready := o.Serve(append([]string{"mount", "mnt"}, options...)...)
	has(o.t, ready, "path", o.path("mnt"))
	return process
}

func namesIn(t testing.TB, dir string) (names []string) {
	t.Helper()
	entries, err := os.ReadDir(dir)
	must(t, err)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func isError(t testing.TB, what string, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// ownersLinksAndAttributes describes what sameTree leaves out, for the names directly in a folder.
func ownersLinksAndAttributes(t *testing.T, dir string) (described []string) {
	firstNames := map[uint64]string{}
	for _, name := range namesIn(t, dir) {
		var st unix.Stat_t
		path, room := filepath.Join(dir, name), make([]byte, 64*kiB)
		must(t, unix.Lstat(path, &st))
		if _, seen := firstNames[st.Ino]; !seen {
			firstNames[st.Ino] = name
		}
		line := fmt.Sprintf("%q %d:%d as %q", name, st.Uid, st.Gid, firstNames[st.Ino])
		if st.Mode&unix.S_IFMT != unix.S_IFDIR {
			line += fmt.Sprint(" links ", st.Nlink, " size ", st.Size)
		}
		size, err := unix.Llistxattr(path, room)
		must(t, err)
		for _, attribute := range slices.Sorted(strings.FieldsFuncSeq(string(room[:size]), func(r rune) bool { return r == 0 })) {
			size, err := unix.Lgetxattr(path, attribute, room)
			must(t, err)
			line += fmt.Sprintf(" %s=%x", attribute, room[:size])
		}
		described = append(described, line)
	}
	return described
}

func TestAMountShowsWhatGetRestores(t *testing.T) {
	t.Parallel()
	testtool.FUSE(t)
	o := newOwner(t, onDevnet(t))
	mounted := o.mount()
	equal(t, "an empty vault", append(namesIn(t, o.path("mnt")), namesIn(t, o.path("mnt/versions"))...), "[versions]")

	writeAwkwardFolder(t, o)
	writeSample(t, o.path("real"))
	for _, name := range oddNames {
		o.write("real/"+name, []byte(name))
	}
	for i := range 700 {
		o.write(fmt.Sprint("real/many/", i), nil)
	}
	must(t, os.Chmod(o.path("real/run.sh"), 0o750|fs.ModeSetuid))
	const readableByUser7 = "\x02\x00\x00\x00\x01\x00\x06\x00\xff\xff\xff\xff\x02\x00\x04\x00\x07\x00\x00\x00\x04\x00\x04\x00\xff\xff\xff\xff" +
		"\x10\x00\x04\x00\xff\xff\xff\xff\x20\x00\x00\x00\xff\xff\xff\xff"
	for name, value := range map[string]string{"user.note": "a\x00b", "user.empty": "", "system.posix_acl_access": readableByUser7} {
		if err := unix.Setxattr(o.path("real/original"), name, []byte(value), 0); !errors.Is(err, errors.ErrUnsupported) {
			must(t, err)
		}
	}
	if os.Geteuid() == 0 {
		must(t, os.Lchown(o.path("real/link"), 7, 8))
	}
	t.Cleanup(func() { _ = exec.Command("chmod", "-R", "u+w", o.path("real"), o.path("got")).Run() })
	o.put("real")
	o.JSON("get", "--to", "got")
	eventually(t, "the first version", func() bool { return len(namesIn(t, o.path("mnt"))) == 2 })
	for _, version := range []string{"mnt/latest", "mnt/versions/1"} {
		sameTree(t, o.path("got/real"), o.path(version+"/real"))
		equal(t, version, ownersLinksAndAttributes(t, o.path(version+"/real")), ownersLinksAndAttributes(t, o.path("got/real")))
	}
	info, err := os.Lstat(o.path("mnt/latest"))
	must(t, err)
	equal(t, "latest is a folder, which cp -a copies", info.IsDir(), true)
	for _, name := range []string{"other", "versions/0", "versions/01", "versions/2", "versions/-1", "latest/real/absent"} {
		absent(t, o.path("mnt/"+name))
	}
	isError(t, "a write", os.WriteFile(o.path("mnt/latest/real/notes.txt"), nil, 0o600), syscall.EROFS)
	isError(t, "a removal", os.Remove(o.path("mnt/latest/real/notes.txt")), syscall.EROFS)
	listsInAnyStepsAndAgain(t, o.path("mnt/latest/real/many"), 700)

	o.Run("mount", "mnt").Expect(1, "mounted on", "already")
	mounted.Stop().Expect(0)
	equal(t, "the folder after the mount", namesIn(t, o.path("mnt")), "[]")
}

// listsInAnyStepsAndAgain gives the kernel too little room for what it asked the mount for, and goes back in the listing.
func listsInAnyStepsAndAgain(t *testing.T, dir string, count int) {
	fd, err := unix.Open(dir, unix.O_RDONLY, 0)
	must(t, err)
	defer func() { _ = unix.Close(fd) }()
	rest := func(room int) (names []string) {
		for buffer := make([]byte, room); ; {
			size, err := unix.Getdents(fd, buffer)
			if must(t, err); size == 0 {
				return names
			}
			_, _, names = unix.ParseDirent(buffer[:size], -1, names)
		}
	}
	all := rest(100)
	equal(t, "the names", len(slices.Compact(slices.Sorted(slices.Values(all)))), count)
	for _, position := range []int{302, 2, 650} {
		_, err = unix.Seek(fd, int64(position), io.SeekStart)
		must(t, err)
		equal(t, fmt.Sprint("the names from ", position), rest(8*kiB), all[position-2:])
	}
}

func TestAMountOutlivesPutsAPruneAndARestart(t *testing.T) {
	t.Parallel()
	testtool.FUSE(t)
	o := newOwner(t, newProvider(t, onDevnet(t).chain))
	contents := [][]byte{nil, random("1", 2*miB), random("2", 2*miB), random("3", 2*miB)}
	kept := random("kept", 2*miB)
	o.write("data/kept", kept)
	o.write("data/file", contents[1])
	o.put("data")
	mounted := o.mount()
	o.write("data/file", contents[2])
	o.put("data")
	shows := func(version int) func() bool {
		return func() bool { return bytes.Equal(read(t, o.path("mnt/latest/data/file")), contents[version]) }
	}
	var open *os.File
	eventually(t, "version 2", func() bool {
		var err error
		open, err = os.Open(o.path("mnt/versions/2/data/kept"))
		return err == nil
	})
	defer func() { _ = open.Close() }()
	eventually(t, "version 2 as the latest", shows(2))
	old, err := os.Open(o.path("mnt/latest/data/file"))
	must(t, err)
	defer func() { _ = old.Close() }()
	o.write("data/file", contents[3])
	o.put("data")
	eventually(t, "version 3 as the latest", shows(3))
	got, err := io.ReadAll(old)
	must(t, err)
	sameBytes(t, "a file that was opened as the latest", string(got), contents[2])

	eventually(t, "a prune of the version that is not in use", func() bool {
		pruned := o.JSON("prune", "--keep-last", "1", "--force").Last()
		equal(t, "the prune keeps the open files' version", strings.Contains(fmt.Sprint(pruned["dropped_versions"]), "2"), false)
		return pruned.Int("kept_versions") == 2
	})
	eventually(t, "the pruned version to go", func() bool { return fmt.Sprint(namesIn(t, o.path("mnt/versions"))) == "[2 3]" })
	absent(t, o.path("mnt/versions/1"))

	o.provider.stop()
	result := make(chan error)
	go func() {
		got, err = io.ReadAll(open)
		result <- err
	}()
	o.provider.start()
	must(t, <-result)
	sameBytes(t, "a file that was repacked, and read across a restart", string(got), kept)
	o.audits("passed")
	has(t, o.JSON("status").Last(), "state", "passed")

	mounted.Stop().Expect(0)
	equal(t, "it is still mounted, with files open", folder.IsVaultMount(o.path("mnt")), false)
}

func TestDamageInAMountIsAnIOErrorUntilItIsMended(t *testing.T) {
	t.Parallel()
	testtool.FUSE(t)
	o := newOwner(t, onDevnet(t), "--parity", "0")
	_, data, _ := o.putAlone("data/victim", 3*miB)
	o.putAlone("data/other", miB)
	want := read(t, o.path("data/victim"))
	o.flip(data, data.blocks/2)
	mounted := o.mount()

	got, err := os.ReadFile(o.path("mnt/latest/data/victim"))
	isError(t, "reading the file", err, syscall.EIO)
	between(t, "the bytes before the error", int64(len(got)), 0, int64(len(want))-1)
	sameBytes(t, "the bytes before the error", string(got), want[:len(got)])
	file, err := os.Open(o.path("mnt/latest/data/victim"))
	must(t, err)
	defer func() { _ = file.Close() }()
	lost := int64(0)
	for offset, part := 0, make([]byte, 64*kiB); offset < len(want); offset += len(part) {
		n, err := file.ReadAt(part, int64(offset))
		if sameBytes(t, fmt.Sprint("the bytes at ", offset), string(part[:n]), want[offset:offset+n]); n < len(part) {
			isError(t, "a short read", err, syscall.EIO)
			lost += int64(len(part))
		}
	}
	between(t, "the bytes that can't be read", lost, 1, miB)
	sameBytes(t, "another file", string(read(t, o.path("mnt/latest/data/other"))), read(t, o.path("data/other")))
	mounted.WaitUntil("the cause in the log", func(r testtool.Result) bool { return strings.Contains(r.Stderr, "latest/data/victim") })
	matches(t, "what status tells", o.Run("--json", "status").Last().Text("reason_codes"), "damage")

	o.JSON("repair", "--from", "data")
	sameBytes(t, "the mended file", string(read(t, o.path("mnt/latest/data/victim"))), want)
	mounted.Stop().Expect(0)
}

func TestAMountEndsCleanlyHoweverItIsEnded(t *testing.T) {
	t.Parallel()
	fusermount, o := testtool.FUSE(t), newOwner(t, onDevnet(t))
	o.write("data/file", []byte("content"))
	o.put("data")
	o.Run("mount", "data").Expect(2, "not empty")
	o.Run("mount", "data/file").Expect(1, "not a directory")
	o.Run("mount").Expect(2, "either")
	o.Run("mount", "mnt", "--webdav", "0").Expect(2, "either")

	first := o.mount()
	o.JSON("put", ".", "--as", "all").Expect(0, "skipped a mounted vault")
	equal(t, "what was stored around the mount", column(o.JSON("ls", "all").Objects(), "path"), "[all/data all/data/file]")
	o.put("mnt/versions/1/data", "--as", "copy")
	o.cats([]byte("content"), "copy/file")
	first.Kill()
	mounted := o.mount()
	equal(t, "the mount that follows a killed one", string(read(t, o.path("mnt/latest/data/file"))), "content")
	must(t, exec.Command(fusermount, "-u", "-z", o.path("mnt")).Run())
	mounted.Wait().Expect(0)
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		mounted = o.mount()
		must(t, syscall.Kill(mounted.PID(), signal))
		mounted.Wait().Expect(0)
		equal(t, "it is mounted after "+signal.String(), folder.IsVaultMount(o.path("mnt")), false)
	}
}

func TestAMountWithoutItsChainClaimsNoLatestVersion(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	testtool.FUSE(t)
	node, data := testtool.NewParty(t), t.TempDir()
	devnet, ready := node.Serve("devnet", "--listen", "127.0.0.1:0", "--data", data)
	o := newOwner(t, newProvider(t, deploy(t, ready.Text("url"))))
	o.write("data/file", []byte("content"))
	o.put("data")
	mounted := o.mount()
	read(t, o.path("mnt/versions/1/data/file"))
	devnet.Stop().Expect(0)
	var err error
	eventually(t, "latest to fail", func() bool {
		_, err = os.Stat(o.path("mnt/latest/data/file"))
		return err != nil
	})
	isError(t, "latest", err, syscall.EIO)
	_, err = os.Stat(o.path("mnt/versions/2"))
	isError(t, "a version that may exist", err, syscall.EIO)
	listed, err := os.ReadDir(o.path("mnt/versions"))
	isError(t, fmt.Sprint("the list ", listed), err, syscall.EIO)
	equal(t, "the versions that were last known", len(listed), 1)
	equal(t, "a version that is known", string(read(t, o.path("mnt/versions/1/data/file"))), "content")

	node.Serve("devnet", "--listen", strings.TrimPrefix(ready.Text("url"), "http://"), "--data", data)
	eventually(t, "latest to be back", func() bool {
		_, err := os.Stat(o.path("mnt/latest/data/file"))
		return err == nil
	})
	mounted.Stop().Expect(0, "the vault's versions can't be read")
}

func TestAMountSaysThatItsVaultHasMoved(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	testtool.FUSE(t)
	o := newOwner(t, newProvider(t, newDevnet(t)))
	o.write("data/file", []byte("content"))
	o.put("data")
	other := o.elsewhere()
	mounted, served := o.mount(), other.serveWebDAV()
	o.JSON("migrate", "--to-contract", serveToo(t, o.provider).contract)
	o.write("data/file", []byte("changed"))
	o.put("data")
	eventually(t, "latest to fail", func() bool {
		_, err := os.Stat(o.path("mnt/latest"))
		return errors.Is(err, syscall.EIO)
	})
	equal(t, "it blames a rollback", strings.Contains(mounted.Stop().Expect(0, "mount it again").Stderr, "rolled back"), false)
	eventually(t, "the other home's warning", func() bool {
		served.list("/versions/")
		return strings.Contains(served.Output().Stderr, "under notice")
	})
}

func TestAMountOfThePastShowsWhatAThiefDropped(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	testtool.FUSE(t)
	o := newOwner(t, onDevnet(t), "--lock", "7d")
	for _, content := range []string{"good", "evil"} {
		o.write("data/file", []byte(content))
		o.put("data")
	}
	o.JSON("prune", "--keep-last", "1", "--force")
	o.JSON("close", "--yes")
	mounted := o.mount("--update", "1")
	equal(t, "the versions", namesIn(t, o.path("mnt/versions")), "[1]")
	equal(t, "the file", string(read(t, o.path("mnt/latest/data/file"))), "good")
	mounted.Stop().Expect(0)
}
