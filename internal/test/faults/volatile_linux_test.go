package faults

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"golang.org/x/sys/unix"
)

const (
	// The request EXT4_IOC_SHUTDOWN, and its flag for writing neither the data nor the journal.
	ext4Shutdown  = 0x8004587d
	withoutSaving = 2
	// These options keep ext4 from saving a program that forgets to sync.
	volatileOptions = "loop,noauto_da_alloc,commit=600"
)

// imageFolder is in memory, which makes the syncs quick.
func imageFolder(dir string) string { return dir + "-image" }
func imageOf(dir string) string     { return filepath.Join(imageFolder(dir), "ext4") }

func runTool(name string, args ...string) error {
	if output, err := exec.Command(name, args...).CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w: %s", name, err, output)
	}
	return nil
}

// mountVolatileDisk puts a file system on dir whose power can be cut, until the test ends.
func mountVolatileDisk(t testing.TB, dir string) error {
	check(t, os.Mkdir(imageFolder(dir), 0o700))
	if err := mountDisk(t, imageFolder(dir)); err != nil {
		return err
	}
	if err := runTool("mkfs.ext4", "-q", "-b", "4096", imageOf(dir), "1G"); err != nil {
		return err
	}
	if err := runTool("mount", "-o", volatileOptions, imageOf(dir), dir); err != nil {
		return err
	}
	t.Cleanup(func() { _ = unix.Unmount(dir, unix.MNT_DETACH) })
	return nil
}

func withFolder(dir string, use func(fd int) error) error {
	folder, err := os.Open(dir)
	if err != nil {
		return err
	}
	return errors.Join(use(int(folder.Fd())), folder.Close())
}

func syncDisk(dir string) error { return withFolder(dir, unix.Syncfs) }

// cutPower throws away all that a volatile disk has not synced, and mounts it again. No process may be using it.
func cutPower(dir string) error {
	// On a plain folder, the request would shut down the machine's own disk.
	var own, parent unix.Stat_t
	if err := errors.Join(unix.Stat(dir, &own), unix.Stat(filepath.Dir(dir), &parent)); err != nil {
		return err
	} else if own.Dev == parent.Dev {
		return fmt.Errorf("no disk is mounted on %s", dir)
	}
	if err := withFolder(dir, func(fd int) error { return unix.IoctlSetPointerInt(fd, ext4Shutdown, withoutSaving) }); err != nil {
		return fmt.Errorf("shut down %s: %w", dir, err)
	}
	// A child that is being started holds copies of this process's descriptors for a moment.
	if err := eventually(func() error { return unix.Unmount(dir, 0) }); err != nil {
		return fmt.Errorf("unmount %s: %w", dir, err)
	}
	return runTool("mount", "-o", volatileOptions, imageOf(dir), dir)
}
