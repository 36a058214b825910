//go:build linux || darwin

package folder

import (
	"context"
	"errors"
	"io"
	"os"
	"time"

	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/internal/retry"
)

// handle is an open folder. Names are resolved against it, so the length of the whole path does
// not matter, and no symlink is ever followed.
type handle struct {
	fd     int
	file   *os.File
	parent *handle
	name   string
	listed bool
}

const (
	seekData      = unix.SEEK_DATA
	errNoMoreData = unix.ENXIO
)

// workingFolder resolves whole paths.
var workingFolder = &handle{fd: unix.AT_FDCWD}

func openTop(path string) (*handle, error) { return workingFolder.openFolderWith(path, 0) }

func (h *handle) openFolder(name string) (*handle, error) {
	return h.openFolderWith(name, unix.O_NOFOLLOW)
}

func (h *handle) openFolderWith(name string, flags int) (*handle, error) {
	file, err := h.open(name, unix.O_RDONLY|unix.O_DIRECTORY|flags)
	if err != nil {
		return nil, err
	}
	return &handle{fd: int(file.Fd()), file: file, parent: h, name: name}, nil
}

func (h *handle) open(name string, flags int) (*os.File, error) {
	var fd int
	err := ignoringEINTR(func() (err error) {
		fd, err = unix.Openat(h.fd, name, flags|unix.O_CLOEXEC, 0o600)
		return err
	})
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(fd), name), nil
}

func (h *handle) openFile(name string) (*os.File, error) {
	const flags = unix.O_RDONLY | unix.O_NOFOLLOW | unix.O_NONBLOCK | unix.O_NOCTTY
	file, err := h.open(name, flags|keepAccessTime)
	if errors.Is(err, unix.EPERM) { // Only the owner may keep the access time.
		file, err = h.open(name, flags)
	}
	if errors.Is(err, unix.ELOOP) {
		err = errNotAFile
	}
	return file, err
}

func (h *handle) createFile(name string) (*os.File, error) {
	return h.open(name, unix.O_WRONLY|unix.O_CREAT|unix.O_EXCL)
}

func (h *handle) close() { _ = h.file.Close() }

// wholePath returns the whole path of name, for the few calls that can't start at a handle.
func (h *handle) wholePath(name string) string {
	for ; h.parent != nil; h = h.parent {
		name = h.name + "/" + name
	}
	return name
}

func (h *handle) names() ([]string, error) {
	if h.listed {
		if _, err := h.file.Seek(0, io.SeekStart); err != nil {
			return nil, withoutPath(err)
		}
	}
	h.listed = true
	names, err := h.file.Readdirnames(-1)
	return names, withoutPath(err)
}

func (h *handle) stat(name string) (status, error) {
	var st unix.Stat_t
	err := ignoringEINTR(func() error { return unix.Fstatat(h.fd, name, &st, unix.AT_SYMLINK_NOFOLLOW) })
	return statusOf(&st), err
}

func statFile(file *os.File) (status, error) {
	var st unix.Stat_t
	err := ignoringEINTR(func() error { return unix.Fstat(int(file.Fd()), &st) })
	return statusOf(&st), err
}

func statusOf(st *unix.Stat_t) status {
	sec, nsec := st.Mtim.Unix()
	s := status{
		Meta: Meta{Mode: uint32(st.Mode & modeBits), ModSec: sec, ModNsec: uint32(nsec), UID: st.Uid, GID: st.Gid},
		id:   identity{uint64(st.Dev), st.Ino}, links: uint64(st.Nlink), size: st.Size, changed: time.Unix(st.Ctim.Unix()),
		sparse: st.Blocks < st.Size/512,
	}
	switch st.Mode & unix.S_IFMT {
	case unix.S_IFREG:
		s.Kind = File
	case unix.S_IFDIR:
		s.Kind = Dir
	case unix.S_IFLNK:
		s.Kind = Symlink
	case unix.S_IFIFO:
		s.Kind = Pipe
	}
	return s
}

func (h *handle) readlink(name string) (string, error) {
	for size := 256; ; size *= 4 {
		target, n := make([]byte, size), 0
		err := ignoringEINTR(func() (err error) {
			n, err = unix.Readlinkat(h.fd, name, target)
			return err
		})
		if err != nil {
			return "", err
		}
		if n < size {
			return string(target[:n]), nil
		}
	}
}

func (h *handle) makeFolder(name string) error {
	return ignoringEINTR(func() error { return unix.Mkdirat(h.fd, name, modeOwner) })
}

func (h *handle) removeFile(name string) error {
	return ignoringEINTR(func() error { return unix.Unlinkat(h.fd, name, 0) })
}

func (h *handle) removeFolder(name string) error {
	return ignoringEINTR(func() error { return unix.Unlinkat(h.fd, name, unix.AT_REMOVEDIR) })
}

func (h *handle) rename(from, to string) error {
	return ignoringEINTR(func() error { return unix.Renameat(h.fd, from, h.fd, to) })
}

func (h *handle) link(from *handle, source, name string) error {
	return ignoringEINTR(func() error { return unix.Linkat(from.fd, source, h.fd, name, 0) })
}

// setModeOf is for a name that was just seen to be a folder.
func (h *handle) setModeOf(name string, mode uint32) error {
	err := ignoringEINTR(func() error { return unix.Fchmodat(h.fd, name, mode, unix.AT_SYMLINK_NOFOLLOW) })
	if errors.Is(err, errors.ErrUnsupported) { // Linux before 6.6
		err = ignoringEINTR(func() error { return unix.Fchmodat(h.fd, name, mode, 0) })
	}
	return err
}

// lockAlone reports whether no other restore is at work in the folder. Each holds a shared lock,
// so that its temporary files are not taken for leftovers.
func (h *handle) lockAlone() bool {
	return !errors.Is(unix.Flock(h.fd, unix.LOCK_EX|unix.LOCK_NB), unix.EWOULDBLOCK)
}

// lockShared waits for another restore's clearing, but not for a program that keeps a lock.
func (h *handle) lockShared() {
	busy := func(err error) bool { return errors.Is(err, unix.EWOULDBLOCK) }
	_, _ = retry.Do(context.Background(), retry.Policy{First: 10 * time.Millisecond, Factor: 1}, 100, busy,
		func() (any, error) { return nil, unix.Flock(h.fd, unix.LOCK_SH|unix.LOCK_NB) })
}

// syncer syncs each device once, at the end of a restore. Its descriptors are opened before the
// writes, since Linux's syncfs reports only the errors since then.
type syncer map[uint64]*os.File

func (s syncer) watch(dir *handle, device uint64) error {
	if s[device] != nil {
		return nil
	}
	file, err := dir.open(".", unix.O_RDONLY)
	if err == nil {
		s[device] = file
	}
	return err
}

func (s syncer) finish() (err error) {
	for _, file := range s {
		err = errors.Join(err, syncDevice(file), file.Close())
	}
	return err
}

// folderID recognises a folder by whatever path it is reached.
type folderID identity

func folderIDOf(path string) folderID {
	st, _ := workingFolder.stat(path) // A missing folder has the zero identity.
	return folderID(st.id)
}

func (p folderID) is(_ *handle, _ string, st *status) bool {
	return p.inode != 0 && folderID(st.id) == p
}

// ignoringEINTR repeats a call that a signal cut short, as happens on network and FUSE mounts.
func ignoringEINTR(call func() error) error {
	for {
		if err := call(); !errors.Is(err, unix.EINTR) {
			return err
		}
	}
}
