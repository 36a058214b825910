//go:build unix

package storedir

import "syscall"

// inodeBeside is the inode number of path if that is on the same file system as home, and otherwise 0.
func inodeBeside(home, path string) uint64 {
	var there, here syscall.Stat_t
	if syscall.Stat(home, &here) != nil || syscall.Stat(path, &there) != nil || there.Dev != here.Dev {
		return 0
	}
	return there.Ino
}

func isLastLink(path string) bool {
	var file syscall.Stat_t
	return syscall.Stat(path, &file) == nil && file.Nlink == 1
}
