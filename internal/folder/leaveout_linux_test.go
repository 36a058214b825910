package folder

import (
	"os"
	"slices"
	"testing"

	"golang.org/x/sys/unix"
)

func TestAWalkCanStayOnOneFileSystem(t *testing.T) {
	if !inOwnMounts(t) {
		return
	}
	root := build(t, "bound/", "disk/covered", "file", "own/real", "z")
	mount := func(source, at, fsType string, flags uintptr) {
		if err := unix.Mount(source, root+"/"+at, fsType, flags, ""); err != nil {
			t.Skip(err)
		}
		t.Cleanup(func() { check(t, unix.Unmount(root+"/"+at, unix.MNT_DETACH)) })
	}
	mount("none", "disk", "tmpfs", 0)
	check(t, os.WriteFile(root+"/disk/data", []byte("elsewhere"), 0o600))
	mount(root+"/disk/data", "file", "", unix.MS_BIND)
	mount(root+"/own", "bound", "", unix.MS_BIND)
	var others []string
	opts := WalkOptions{OtherFileSystem: func(path string) { others = append(others, path) }}
	wantPaths(t, snapshot(t, root, opts), "bound", "bound/real", "disk", "own", "own/real", "z")
	wantPaths(t, snapshot(t, root+"/disk", opts), "data")
	if !slices.Equal(others, []string{"top/disk", "top/file"}) {
		t.Errorf("the other file systems are %q", others)
	}
}

func TestOnlyTheExactSignatureMarksACache(t *testing.T) {
	t.Parallel()
	const signature = "Signature: 8a477f597d28d172789f06886806bc55"
	for tag, isCache := range map[string]bool{
		signature: true, signature + "\r\n# made by cargo\r\n": true,
		"": false, signature[:42]: false, " " + signature: false, "\ufeff" + signature: false, "s" + signature[1:]: false,
	} {
		root, want := build(t, "c/sub/junk", "z"), []string{"c", "c/CACHEDIR.TAG", "c/sub", "c/sub/junk", "z"}
		check(t, os.WriteFile(root+"/c/CACHEDIR.TAG", []byte(tag), 0o600))
		wantPaths(t, snapshot(t, root, WalkOptions{}), want...)
		if isCache {
			want = []string{"c", "c/CACHEDIR.TAG", "z"}
		}
		wantPaths(t, snapshot(t, root, WalkOptions{Cache: func(string) {}}), want...)
	}

	root := build(t, "link/CACHEDIR.TAG -> ../tag", "link/data", "pipe/data")
	check(t, os.WriteFile(root+"/tag", []byte(signature), 0o600))
	check(t, unix.Mkfifo(root+"/pipe/CACHEDIR.TAG", 0o600))
	wantPaths(t, snapshot(t, root, WalkOptions{Cache: func(string) {}}), "link", "link/CACHEDIR.TAG", "link/data", "pipe", "pipe/CACHEDIR.TAG", "pipe/data", "tag")
}
