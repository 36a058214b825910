//go:build unix

package runas

import (
	"io/fs"
	"os"
	"syscall"
)

// idsOf takes a file that can't be examined for root's.
func idsOf(info fs.FileInfo) (uid, gid int) {
	if info == nil {
		return 0, 0
	}
	stat := info.Sys().(*syscall.Stat_t)
	return int(stat.Uid), int(stat.Gid)
}

// giveBack checks and changes one open file, so that it can't be swapped for another in between.
func giveBack(home *os.Root, name string, owner Owner) bool {
	file, err := home.OpenFile(name, os.O_RDONLY|syscall.O_NOFOLLOW|syscall.O_NONBLOCK, 0)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil || uidOf(info) != 0 {
		return false
	}
	// A file with a second name may be one from outside the home.
	single := info.Mode().IsRegular() && info.Sys().(*syscall.Stat_t).Nlink == 1
	return (info.IsDir() || single) && file.Chown(owner.UID, owner.GID) == nil
}

// MendUmask keeps the umask from taking the user's own rights to what the process makes.
func MendUmask() { syscall.Umask(syscall.Umask(0o077) &^ 0o700) }
