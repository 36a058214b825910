package mount

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"

	"github.com/hanwen/go-fuse/v2/fuse"
	"github.com/rs/zerolog"
	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

const (
	device      = "/dev/fuse"
	largestRead = 1 << 20
)

// ServeFUSE mounts the tree on an empty folder, which it makes if need be, and tells ready that folder's path.
// It returns once it has unmounted it because ctx has ended, or somebody else has.
func ServeFUSE(ctx context.Context, tree *Tree, dir string, ready func(dir string)) error {
	m, err := findMounter()
	if err != nil {
		return err
	}
	if dir, err = m.prepare(dir, tree.failures.log); err != nil {
		return err
	}
	server, err := fuse.NewServer(newFileSystem(ctx, tree), dir, &fuse.MountOptions{
		FsName: folder.MountType, Name: folder.MountType, Options: []string{"ro"}, DirectMountStrict: m.helper == "",
		DirectMountFlags: syscall.MS_RDONLY | syscall.MS_NOSUID | syscall.MS_NODEV, MaxWrite: largestRead,
		// A version never changes, so the kernel need not check what it has cached.
		ExplicitDataCacheControl: true, EnableSymlinkCaching: true,
		Logger: log.New(io.Discard, "", 0),
		PanicHandler: func(cause any) fuse.Status {
			tree.failures.log.Error().Msgf("a request to the mount ended in a fault of Holdfast's: %v", cause)
			return fuse.EIO
		},
	})
	if err != nil {
		return fmt.Errorf("%w on %s: %s", ErrNoFUSE, display.Name(dir), strings.TrimSpace(err.Error()))
	}
	keepDeviceFromChildren()
	unmounted := make(chan struct{})
	go func() {
		defer close(unmounted)
		server.Serve()
	}()
	if err := server.WaitMount(); err != nil {
		return errors.Join(fmt.Errorf("mount %s: %w", display.Name(dir), err), m.unmount(dir))
	}
	widenReadAhead(dir)
	ready(dir)
	select {
	case <-unmounted:
		return nil
	case <-ctx.Done():
		return m.unmount(dir)
	}
}

// mounter mounts through FUSE's helper program, or without one as root.
type mounter struct{ helper string }

func findMounter() (mounter, error) {
	if _, err := os.Stat(device); err != nil {
		return mounter{}, fmt.Errorf("%w: this system has no %s", ErrNoFUSE, device)
	}
	for _, name := range []string{"fusermount3", "/bin/fusermount3", "fusermount", "/bin/fusermount"} {
		if path, err := exec.LookPath(name); err == nil {
			return mounter{path}, nil
		}
	}
	if os.Geteuid() != 0 {
		return mounter{}, fmt.Errorf("%w without the program fusermount3, which is in the package fuse3", ErrNoFUSE)
	}
	return mounter{}, nil
}

// prepare insists on an empty folder. A mount would hide what is there, perhaps the very home that it reads.
func (m mounter) prepare(typed string, log zerolog.Logger) (dir string, err error) {
	if dir, err = filepath.Abs(typed); err != nil {
		return "", err
	}
	dir = filepath.Join(folder.RealPath(filepath.Dir(dir)), filepath.Base(dir))
	if target, err := os.Readlink(dir); err == nil && !filepath.IsAbs(target) {
		dir = filepath.Join(filepath.Dir(dir), target)
	} else if err == nil {
		dir = filepath.Clean(target)
	}
	if folder.IsVaultMount(dir) {
		// The kernel answers statfs from no cache.
		if err := unix.Statfs(dir, new(unix.Statfs_t)); !errors.Is(err, unix.ENOTCONN) && !errors.Is(err, unix.ECONNABORTED) {
			return "", fmt.Errorf("a vault is mounted on %s already", display.Name(dir))
		}
		log.Info().Str("path", display.Name(dir)).Msg("removing the mount that a killed command left")
		if err := m.unmount(dir); err != nil {
			return "", err
		}
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return "", fmt.Errorf("make the folder to mount on: %w", err)
	}
	opened, err := os.Open(dir)
	if err != nil {
		return "", err
	}
	defer func() { _ = opened.Close() }()
	if _, err := opened.Readdirnames(1); err == nil {
		return "", fault.Usagef("%s is not empty, and a mount would hide what it holds; name an empty or new folder", display.Name(typed))
	} else if !errors.Is(err, io.EOF) {
		return "", err
	}
	return folder.RealPath(dir), nil
}

// unmount works while programs still use the mount. They get errors once this process has ended.
func (m mounter) unmount(dir string) (err error) {
	if !folder.IsVaultMount(dir) {
		return nil // Somebody has detached it, and a program still uses it.
	}
	if m.helper == "" {
		err = unix.Unmount(dir, unix.MNT_DETACH)
	} else if said, runErr := exec.Command(m.helper, "-u", "-z", "--", dir).CombinedOutput(); runErr != nil {
		err = fmt.Errorf("%w: %s", runErr, strings.TrimSpace(string(said)))
	}
	if err != nil {
		return fmt.Errorf("unmount %s: %w", display.Name(dir), err)
	}
	return nil
}

// widenReadAhead has the kernel ask this mount for a large file in fewer steps. Only root may, and it works without.
func widenReadAhead(dir string) {
	var st unix.Stat_t
	if unix.Stat(dir, &st) == nil && folder.IsVaultMount(dir) {
		setting := fmt.Sprintf("/sys/class/bdi/%d:%d/read_ahead_kb", unix.Major(st.Dev), unix.Minor(st.Dev))
		_ = os.WriteFile(setting, []byte(strconv.Itoa(largestRead>>10)), 0o600)
	}
}

// keepDeviceFromChildren does what go-fuse leaves undone when it mounts without the helper. A child that held the
// device after this process had died would hang every program that touches the mount.
func keepDeviceFromChildren() {
	const open = "/proc/self/fd/"
	entries, _ := os.ReadDir(open)
	for _, entry := range entries {
		if target, _ := os.Readlink(open + entry.Name()); target == device {
			fd, _ := strconv.Atoi(entry.Name())
			syscall.CloseOnExec(fd)
		}
	}
}
