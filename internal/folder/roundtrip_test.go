//go:build linux || darwin

package folder

import (
	"errors"
	"io/fs"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

// awkwardTree has one of everything, made without the code under test.
func awkwardTree(t *testing.T) string {
	t.Helper()
	root := build(t, "-rf", "new\nline", "\x1b[2J", `back\slash`, strings.Repeat("n", 255), "empty/", "setuid",
		"a/first", "locked/inner/file", "old", "far", "dangling -> no\nwhere", "loop -> loop",
		"absolute -> "+t.TempDir(), "long -> "+strings.Repeat("x/", 400))
	if runtime.GOOS == "linux" { // macOS refuses these.
		check(t, os.WriteFile(root+"/latin\xe9", nil, 0o600))
		check(t, os.Symlink("\xff\xfe", root+"/raw"))
	}
	for name, sec := range map[string]int64{"old": -1e9, "far": 1e10, "loop": 12345, "empty": -1} {
		at := unix.Timespec{Sec: sec, Nsec: 123456789}
		check(t, unix.UtimesNanoAt(unix.AT_FDCWD, root+"/"+name, []unix.Timespec{at, at}, unix.AT_SYMLINK_NOFOLLOW))
	}
	for _, name := range []string{"locked", "locked/inner/file"} {
		err := errors.Join(unix.Setxattr(root+"/"+name, "user.b", []byte{0, 255}, 0), unix.Setxattr(root+"/"+name, "user.a", nil, 0))
		if !errors.Is(err, errors.ErrUnsupported) {
			check(t, err)
		}
	}
	check(t, errors.Join(
		os.Link(root+"/a/first", root+"/locked/second"), os.Link(root+"/a/first", root+"/third"),
		unix.Mkfifo(root+"/pipe", 0o640), unix.Chmod(root+"/setuid", 0o4711), unix.Chmod(root+"/empty", 0o1777),
		os.Chmod(root+"/locked/inner/file", 0o400), os.Chmod(root+"/locked/inner", 0o500), os.Chmod(root+"/locked", 0o555),
	))
	return root
}

func roundTripTwice(t *testing.T, root string) string {
	t.Helper()
	want, target := snapshot(t, root, WalkOptions{}), tempDir(t)
	for range 2 {
		restore(t, target, want...)
		wantSame(t, snapshot(t, target+"/top", WalkOptions{}), want)
	}
	return target + "/top"
}

func TestRoundTrip(t *testing.T) {
	if ranUnprivileged(t) {
		return
	}
	root := awkwardTree(t)
	restored := roundTripTwice(t, root)
	// The standard library must agree, or Walk could be hiding its own mistake.
	for _, name := range []string{"old", "far", "loop", "empty", "setuid", "pipe", "locked", "locked/inner/file"} {
		got, want := lstat(t, restored+"/"+name), lstat(t, root+"/"+name)
		if got.Mode() != want.Mode() || !got.ModTime().Equal(want.ModTime()) {
			t.Errorf("%s: got %v %v, want %v %v", name, got.Mode(), got.ModTime(), want.Mode(), want.ModTime())
		}
	}
	if target, err := os.Readlink(restored + "/long"); err != nil || len(target) != 800 {
		t.Errorf("got a target of %d bytes, %v", len(target), err)
	}
	for _, name := range []string{"/locked/second", "/third"} {
		if !os.SameFile(lstat(t, restored+"/a/first"), lstat(t, restored+name)) {
			t.Errorf("%s is not a hard link", name)
		}
	}
	value := make([]byte, 8)
	size, err := unix.Getxattr(restored+"/locked/inner/file", "user.b", value)
	if !errors.Is(err, errors.ErrUnsupported) && (err != nil || string(value[:size]) != "\x00\xff") {
		t.Errorf("got attribute %q, %v", value, err)
	}
}

func TestRootRestoresOwners(t *testing.T) {
	if os.Geteuid() != 0 {
		t.Skip("only root can give files away")
	}
	root := awkwardTree(t)
	for _, name := range []string{"setuid", "locked", "dangling", "pipe"} {
		check(t, os.Lchown(root+"/"+name, 1234, 5678))
	}
	check(t, unix.Chmod(root+"/setuid", 0o6755))
	var st unix.Stat_t
	check(t, unix.Lstat(roundTripTwice(t, root)+"/setuid", &st))
	if st.Uid != 1234 || st.Gid != 5678 || st.Mode&modeBits != 0o6755 {
		t.Errorf("got %d:%d, mode %o", st.Uid, st.Gid, st.Mode)
	}
}

func TestOthersFilesAreRestoredWithoutSetuid(t *testing.T) {
	if ranUnprivileged(t) {
		return
	}
	target, program := tempDir(t), file("program", "x")
	program.Mode, program.UID, program.GID = 0o6755, 1234, 5678
	program.Xattrs = []Xattr{{Name: "trusted." + strings.Repeat("x", 300)}}
	r := newRestorer(t, target)
	var notices []string
	r.Notice = func(path, _ string) { notices = append(notices, path) }
	check(t, restoreOne(r, program))
	if mode := lstat(t, target+"/program").Mode(); mode != 0o755 || !slices.Equal(notices, []string{"program"}) {
		t.Errorf("got mode %v and notices %q", mode, notices)
	}
}

func TestFoldersClosedToTheirOwner(t *testing.T) {
	if ranUnprivileged(t) {
		return
	}
	target, link := tempDir(t), file("link", "x")
	link.LinkTo = "shut/inner/file"
	for range 2 {
		restore(t, target, dir("shut", 0), dir("shut/inner", 0o200), file("shut/inner/file", "x"), link)
	}
	restore(t, target, file("shut/inner/more", "y")) // Parents that are only passed through keep their modes.
	for _, folder := range []struct {
		path string
		mode fs.FileMode
	}{{"/shut", 0}, {"/shut/inner", 0o200}} {
		if mode := lstat(t, target+folder.path).Mode().Perm(); mode != folder.mode {
			t.Errorf("%s has mode %v", folder.path, mode)
		}
		check(t, os.Chmod(target+folder.path, 0o700))
	}
	wantContent(t, target+"/shut/inner/more", "y")
	if !os.SameFile(lstat(t, target+"/link"), lstat(t, target+"/shut/inner/file")) {
		t.Error("the hard link became a copy")
	}
}

func TestPathsBeyondTheSystemLimit(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux reaches extended attributes at such a depth")
	}
	root := tempDir(t)
	opened, err := os.OpenRoot(root)
	check(t, err)
	deep := strings.Repeat(strings.Repeat("d", 200)+"/", 30)
	check(t, errors.Join(opened.MkdirAll(deep, 0o755), opened.WriteFile(deep+"file", []byte("deep"), 0o644),
		opened.Link(deep+"file", "link"), opened.Symlink("file", deep+"symlink"), opened.Close()))
	wantContent(t, roundTripTwice(t, root)+"/link", "deep")
}

func TestHardLinksInASubtree(t *testing.T) {
	target := tempDir(t)
	check(t, os.WriteFile(target+"/first", []byte("from another run"), 0o644))
	second, third, edited := file("sub/second", "x"), file("sub/third", "x"), file("sub/z", "edited")
	second.LinkTo, third.LinkTo, edited.LinkTo = "first", "first", "first"
	edited.ModSec++
	restore(t, target, second, third, edited)
	wantContent(t, target+"/sub/second", "x")
	wantContent(t, target+"/sub/z", "edited")
	if !os.SameFile(lstat(t, target+"/sub/second"), lstat(t, target+"/sub/third")) {
		t.Error("the links within the subtree are apart")
	}
}
