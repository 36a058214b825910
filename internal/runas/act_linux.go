package runas

import (
	"errors"
	"runtime"
	"syscall"

	"golang.org/x/sys/unix"
)

// act gives this thread alone the owner's rights to files while it runs write.
func (o Owner) act(write func() error) (err error) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	groups, err := unix.Getgroups()
	if err != nil {
		return err
	}
	// Unlike package syscall's, these calls change one thread.
	if err := unix.Setgroups(o.Groups); err != nil {
		return errors.New("this process may not change its groups")
	}
	gid, _ := unix.SetfsgidRetGid(o.GID)
	uid, _ := unix.SetfsuidRetUid(o.UID)
	defer func() { err = errors.Join(err, unix.Setfsuid(uid), unix.Setfsgid(gid), unix.Setgroups(groups)) }()
	// The call reports no failure; a second one tells whether the first took effect.
	if now, _ := unix.SetfsuidRetUid(o.UID); now != o.UID {
		return errors.New("this process may not change its user")
	}
	return write()
}

func (o Owner) become() error {
	return errors.Join(syscall.Setgroups(o.Groups), syscall.Setgid(o.GID), syscall.Setuid(o.UID))
}
