//go:build linux || darwin

package folder

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"time"

	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/internal/display"
)

var ownUID, ownGID = uint32(os.Geteuid()), uint32(os.Getegid())

// givesOwner reports whether a new file in the folder has meta's owner already. Its group is
// either ours or the folder's, depending on the system.
func (f *openFolder) givesOwner(meta *Meta) bool {
	return meta.UID == ownUID && meta.GID == ownGID && f.found.GID == ownGID
}

// applyMeta gives file, which is name in parent, its metadata. The order matters: a change of
// owner clears setuid and capabilities, and the mode may forbid setting attributes.
func (r *Restorer) applyMeta(parent *handle, name string, file *os.File, path string, meta *Meta, owned bool) error {
	fd, mode := int(file.Fd()), meta.Mode&modeBits
	if !owned || mode&(modeSetuid|modeSetgid) != 0 {
		lost, err := setOwner(meta, func(uid, gid int) error { return unix.Fchown(fd, uid, gid) })
		if err != nil {
			return err
		}
		if meta.Kind != Dir {
			mode &^= lost
		}
	}
	r.setXattrs(path, meta, func(attr Xattr) error { return unix.Fsetxattr(fd, attr.Name, attr.Value, 0) })
	if err := r.tolerate(path, "mode", ignoringEINTR(func() error { return unix.Fchmod(fd, mode) })); err != nil {
		return err
	}
	return r.tolerate(path, "time", parent.setTime(name, meta))
}

// setOwner sets as much of the owner as is permitted. It returns the mode bits that must then be
// dropped, lest a program run as someone it was never meant to.
func setOwner(meta *Meta, chown func(uid, gid int) error) (lost uint32, err error) {
	const unchanged = -1
	uid, gid := int(meta.UID), int(meta.GID)
	if meta.UID == ^uint32(0) || meta.GID == ^uint32(0) { // To the system these mean unchanged.
		return modeSetuid | modeSetgid, nil
	}
	if err = ignoringEINTR(func() error { return chown(uid, gid) }); err == nil {
		return 0, nil
	}
	if !refused(err) {
		return 0, fmt.Errorf("set the owner: %w", err)
	}
	if meta.UID != ownUID {
		lost = modeSetuid
	}
	if chown(unchanged, gid) != nil {
		lost |= modeSetgid
	}
	return lost, nil
}

// setXattrs goes backwards, so that "user." attributes come before an ACL that may forbid them.
func (r *Restorer) setXattrs(path string, meta *Meta, set func(Xattr) error) {
	for _, attr := range slices.Backward(meta.Xattrs) {
		if err := ignoringEINTR(func() error { return set(attr) }); err != nil {
			r.notice(path, fmt.Sprintf("could not set the extended attribute %s: %v", display.Name(attr.Name), err))
		}
	}
}

func (h *handle) setTime(name string, meta *Meta) error {
	modified, err := unix.TimeToTimespec(time.Unix(meta.ModSec, int64(meta.ModNsec)))
	if err != nil {
		return err
	}
	times := []unix.Timespec{unix.NsecToTimespec(time.Now().UnixNano()), modified}
	return ignoringEINTR(func() error { return unix.UtimesNanoAt(h.fd, name, times, unix.AT_SYMLINK_NOFOLLOW) })
}

// tolerate turns a refusal into a notice: content restored to FAT, or into someone else's
// folder, is worth having without its metadata.
func (r *Restorer) tolerate(path, what string, err error) error {
	if err == nil {
		return nil
	}
	if !refused(err) {
		return fmt.Errorf("set the %s: %w", what, err)
	}
	r.notice(path, fmt.Sprintf("could not set the %s: %v", what, err))
	return nil
}

func refused(err error) bool {
	return errors.Is(err, fs.ErrPermission) || errors.Is(err, errors.ErrUnsupported) ||
		errors.Is(err, unix.EINVAL) || errors.Is(err, unix.ERANGE)
}

func (r *Restorer) makeSymlink(parent *openFolder, temp, path string, meta *Meta) error {
	if err := ignoringEINTR(func() error { return unix.Symlinkat(meta.Target, parent.fd, temp) }); err != nil {
		return err
	}
	chown := func(uid, gid int) error { return unix.Fchownat(parent.fd, temp, uid, gid, unix.AT_SYMLINK_NOFOLLOW) }
	if _, err := setOwner(meta, chown); err != nil {
		return err
	}
	r.setXattrs(path, meta, func(attr Xattr) error { return unix.Lsetxattr(parent.shortPath(temp), attr.Name, attr.Value, 0) })
	return r.tolerate(path, "time", parent.setTime(temp, meta))
}

func (r *Restorer) makePipe(parent *openFolder, temp, path string, meta *Meta) error {
	if err := parent.makeFifo(temp); err != nil {
		return err
	}
	pipe, err := parent.openFile(temp)
	if err != nil {
		return err
	}
	return errors.Join(r.applyMeta(parent.handle, temp, pipe, path, meta, false), pipe.Close())
}
