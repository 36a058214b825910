//go:build linux || darwin

package folder

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

func TestWalkOrderAndWhatItLeavesOut(t *testing.T) {
	root := build(t, "a.b", "a/z", "a\x01", "a/x.tmp", "cache/in", "deep/home/key", "alias -> deep/home")
	t.Chdir(root) // A socket's path must be short.
	socket, err := net.Listen("unix", "socket")
	check(t, err)
	defer func() { check(t, socket.Close()) }()
	excludes, err := NewExcludes([]string{"*.tmp", "/cache/", "top"}, nil)
	check(t, err)
	var noticed []string
	got := snapshot(t, ".", WalkOptions{
		Excludes: excludes, LeaveOut: []string{"alias", "missing"},
		Notice: func(path, _ string) { noticed = append(noticed, path) },
	})
	wantPaths(t, got, "a", "a/z", "a\x01", "a.b", "alias", "deep")
	if !slices.IsSortedFunc(got, func(a, b stored) int { return Compare(a.path, b.path) }) {
		t.Error("the walk is not in Compare order")
	}
	if !slices.Equal(noticed, []string{"top/deep/home", "top/socket"}) {
		t.Errorf("noticed %q", noticed)
	}
}

func TestRoots(t *testing.T) {
	root := build(t, "real/inner/file", "link -> real/inner", "dangling -> nowhere", "loop -> loop")
	for _, path := range []string{"/link", "/link/", "/real/inner/.", "/link/../inner"} {
		wantPaths(t, snapshot(t, root+path, WalkOptions{}), "file")
	}
	for path, kind := range map[string]Kind{"/link/file": File, "/dangling": Symlink, "/loop": Symlink} {
		if got := snapshot(t, root+path, WalkOptions{}); len(got) != 1 || got[0].Kind != kind {
			t.Errorf("%s: got %+v", path, got)
		}
	}
	if err := Walk(t.Context(), root+"/none", "top", WalkOptions{}, nil); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing root gave %v", err)
	}
	wantError(t, Walk(t.Context(), root, "..", WalkOptions{}, nil), "can't be a name")

	t.Chdir(root)
	for path, want := range map[string]string{
		".": filepath.Base(root), "real/inner//": "inner", "real/.": "real", "link/": "link", "link/..": "real",
		"real/inner/../": "real", "/": "rootfs", "/..": "rootfs",
	} {
		if got, err := BaseName(path); err != nil || got != want {
			t.Errorf("BaseName(%q) = %q, %v", path, got, err)
		}
	}
}

func TestWalkStopsAndSkips(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var seen []string
	err := Walk(ctx, build(t, "a/in", "b", "c"), "top", WalkOptions{}, func(item *Item) error {
		seen = append(seen, item.Path)
		switch item.Path {
		case "top/a":
			return fs.SkipDir
		case "top/b":
			cancel()
		}
		return nil
	})
	if !errors.Is(err, context.Canceled) || !slices.Equal(seen, []string{"top", "top/a", "top/b"}) {
		t.Errorf("saw %q, then %v", seen, err)
	}
}

// readAll walks root as put does, calling before ahead of each read, and returns what went wrong.
func readAll(t *testing.T, root string, before func(*Item)) map[string]error {
	t.Helper()
	problems := map[string]error{}
	opts := WalkOptions{Problem: func(path string, err error) { problems[path] = err }}
	check(t, Walk(t.Context(), root, "top", opts, func(item *Item) error {
		if before(item); item.Kind == File {
			if reader, err := item.Open(); err != nil {
				problems[item.Path] = err
			} else {
				check(t, reader.Close())
			}
		}
		return nil
	}))
	return problems
}

func TestUnreadableNamesAreReported(t *testing.T) {
	if ranUnprivileged(t) {
		return
	}
	root := build(t, "closed/in", "listable/in", "secret", "z")
	check(t, errors.Join(os.Chmod(root+"/closed", 0), os.Chmod(root+"/listable", 0o400), os.Chmod(root+"/secret", 0)))
	var seen []string
	problems := readAll(t, root, func(item *Item) { seen = append(seen, item.Path) })
	for _, path := range []string{"top/closed", "top/listable/in", "top/secret"} {
		if !errors.Is(problems[path], fs.ErrPermission) {
			t.Errorf("%s: got %v", path, problems[path])
		}
	}
	if len(problems) != 3 || !slices.Equal(seen, []string{"top", "top/closed", "top/listable", "top/secret", "top/z"}) {
		t.Errorf("saw %q, with problems %v", seen, problems)
	}
	wantError(t, Walk(t.Context(), root, "top", WalkOptions{}, func(*Item) error { return nil }), "top/closed")
	// Under root the test binary is another user's file, whose access time can't be kept.
	if problems := readAll(t, os.Args[0], func(*Item) {}); len(problems) != 0 {
		t.Error(problems)
	}
}

func TestNamesSwappedDuringTheWalk(t *testing.T) {
	root, outside := build(t, "a", "folder/", "link", "pipe", "vanishes", "z"), build(t, "private")
	problems := readAll(t, root, func(item *Item) {
		path := root + item.Path[len("top"):]
		switch item.Path {
		case "top/a":
			check(t, os.Remove(root+"/vanishes"))
		case "top/folder":
			check(t, errors.Join(os.Remove(path), os.Symlink(outside, path)))
		case "top/link":
			check(t, errors.Join(os.Remove(path), os.Symlink(outside+"/private", path)))
		case "top/pipe":
			check(t, errors.Join(os.Remove(path), unix.Mkfifo(path, 0o600)))
		case "top/folder/private":
			t.Error("the walk followed a link")
		}
	})
	wantError(t, problems["top/folder"], "open the folder")
	wantError(t, problems["top/link"], "no longer a regular file")
	wantError(t, problems["top/pipe"], "no longer a regular file")
	wantError(t, problems["top/vanishes"], "vanished")
	if len(problems) != 4 {
		t.Error(problems)
	}
}

// settled returns the item and a reader for path, once its stamp can be trusted.
func settled(t *testing.T, path string) (item *Item, reader *Reader) {
	t.Helper()
	for tries := 0; reader == nil; tries++ {
		if tries == 1000 {
			t.Fatal("the stamp is never trusted")
		}
		check(t, Walk(t.Context(), path, "top", WalkOptions{}, func(met *Item) (err error) {
			if item = met; item.Stamp.Trusted {
				reader, err = item.Open()
			}
			return err
		}))
		time.Sleep(10 * time.Millisecond)
	}
	t.Cleanup(func() { check(t, reader.Close()) })
	return item, reader
}

func TestChangesAreSeen(t *testing.T) {
	for name, content := range map[string]string{"same size and time": "FILE", "grown": "file and more", "shrunk": "f"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			path := build(t, "file") + "/file"
			before, reader := settled(t, path)
			if again, _ := settled(t, path); again.Stamp != before.Stamp || reader.Changed() {
				t.Error("an untouched file seems changed")
			}
			if _, err := before.Open(); err == nil {
				t.Error("opened an item after its visit")
			}
			modified := lstat(t, path).ModTime()
			check(t, errors.Join(os.WriteFile(path, []byte(content), 0), os.Chtimes(path, modified, modified)))
			read, err := io.ReadAll(reader)
			check(t, errors.Join(err, reader.Close()))
			if !reader.Changed() || len(read) > len("file") {
				t.Errorf("read %q, and changed is %v", read, reader.Changed())
			}
			if after, _ := settled(t, path); after.Stamp.Bytes == before.Stamp.Bytes {
				t.Error("the stamp stayed the same")
			}
		})
	}
}
