package folder

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// inOwnMounts runs the test again in a namespace where it may mount, and reports whether this is that run.
func inOwnMounts(t *testing.T) bool {
	const marker = "FOLDER_TEST_OWN_MOUNTS"
	if os.Getenv(marker) != "" {
		return true
	}
	cmd := exec.CommandContext(t.Context(), "/proc/self/exe", "-test.run=^"+t.Name()+"$", "-test.v")
	cmd.Env = append(os.Environ(), marker+"=1")
	cmd.SysProcAttr = &syscall.SysProcAttr{
		Cloneflags:  syscall.CLONE_NEWUSER | syscall.CLONE_NEWNS,
		UidMappings: []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}},
		GidMappings: []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}},
	}
	output, err := cmd.CombinedOutput()
	if len(output) == 0 || strings.Contains(string(output), "--- SKIP") {
		t.Skipf("this system allows no mounts of one's own: %v\n%s", err, output)
	} else if err != nil {
		t.Errorf("%v\n%s", err, output)
	}
	return false
}

func TestAWholeSystemsMounts(t *testing.T) {
	if !inOwnMounts(t) {
		return
	}
	root := build(t, "a/loop/", "a/real", "kernel state/", "pagemap", "tmp/")
	for _, m := range []struct{ source, at, fsType string }{
		{root, "a/loop", ""}, {"/proc", "kernel state", ""}, {"/proc/self/pagemap", "pagemap", ""}, {"none", "tmp", "tmpfs"},
	} {
		var flags uintptr
		if m.fsType == "" {
			flags = unix.MS_BIND | unix.MS_REC
		}
		if err := unix.Mount(m.source, root+"/"+m.at, m.fsType, flags, ""); err != nil {
			t.Skip(err)
		}
		t.Cleanup(func() { check(t, unix.Unmount(root+"/"+m.at, unix.MNT_DETACH)) })
	}
	check(t, os.WriteFile(root+"/tmp/data", []byte("kept"), 0o600))
	var noticed []string
	all := snapshot(t, root, WalkOptions{Notice: func(path, _ string) { noticed = append(noticed, path) }})
	wantPaths(t, all, "a", "a/loop", "a/real", "kernel state", "pagemap", "tmp", "tmp/data")
	if !slices.Equal(noticed, []string{"top/a/loop", "top/kernel state", "top/pagemap"}) || all[len(all)-1].content != "kept" {
		t.Errorf("there were notices of %q, and tmpfs held %q", noticed, all[len(all)-1].content)
	}
}

func openOnly(t *testing.T, path string) (reader *Reader) {
	check(t, Walk(t.Context(), path, "top", WalkOptions{}, func(item *Item) (err error) {
		reader, err = item.Open()
		return err
	}))
	t.Cleanup(func() { _ = reader.Close() })
	return reader
}

func TestKernelFilesNamedDirectly(t *testing.T) {
	wantPaths(t, snapshot(t, "/proc", WalkOptions{}))
	if _, err := io.Copy(io.Discard, openOnly(t, "/proc/self/pagemap")); !errors.Is(err, errEndless) {
		t.Errorf("a file of hundreds of gigabytes ended with %v", err)
	}
	// Only a second reading can tell these apart: neither ever changes its stamp.
	for path, whole := range map[string]bool{"/proc/version": true, "/proc/sys/kernel/random/uuid": false} {
		reader := openOnly(t, path)
		if n, err := io.Copy(io.Discard, reader); n == 0 || err != nil || reader.Whole() != whole {
			t.Errorf("%s gave %d bytes and %v, and being whole should be %v", path, n, err, whole)
		}
	}
}

func TestAReadThatNeverReturnsIsGivenUp(t *testing.T) {
	silent, writer, err := os.Pipe()
	check(t, err)
	defer func() { _ = writer.Close() }()
	reader := &Reader{file: silent, size: 10, watchdog: &watchdog{ctx: t.Context(), timeout: 10 * time.Millisecond}}
	if _, err := io.ReadAll(reader); !errors.Is(err, errStalled) || reader.Whole() {
		t.Errorf("the read ended with %v", err)
	}
	check(t, reader.Close())
}
