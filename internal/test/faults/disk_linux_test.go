package faults

import (
	"fmt"
	"testing"

	"golang.org/x/sys/unix"
)

const roomyDisk = 2 << 30

// mountDisk puts a file system of its own on dir until the test ends.
func mountDisk(t testing.TB, dir string) error {
	if err := unix.Mount("tmpfs", dir, "tmpfs", 0, fmt.Sprintf("size=%d", roomyDisk)); err != nil {
		return fmt.Errorf("mount a tmpfs: %w", err)
	}
	t.Cleanup(func() { _ = unix.Unmount(dir, unix.MNT_DETACH) })
	return nil
}

// squeezeDisk leaves so many bytes free on a mounted disk.
func squeezeDisk(dir string, free uint64) error {
	var stat unix.Statfs_t
	if err := unix.Statfs(dir, &stat); err != nil {
		return err
	}
	// A size of 0 would mean no limit.
	return resizeDisk(dir, max(1, (stat.Blocks-stat.Bfree)*uint64(stat.Bsize)+free))
}

func relieveDisk(dir string) error { return resizeDisk(dir, roomyDisk) }

func resizeDisk(dir string, size uint64) error {
	return unix.Mount("tmpfs", dir, "tmpfs", unix.MS_REMOUNT, fmt.Sprintf("size=%d", size))
}

// limitWrites makes a child process fail to write beyond that offset in any file.
func limitWrites(pid int, offset uint64) error {
	var limit unix.Rlimit
	if err := unix.Prlimit(pid, unix.RLIMIT_FSIZE, nil, &limit); err != nil {
		return err
	}
	limit.Cur = min(offset, limit.Max)
	return unix.Prlimit(pid, unix.RLIMIT_FSIZE, &limit, nil)
}
