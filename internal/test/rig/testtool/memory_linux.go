package testtool

import "golang.org/x/sys/unix"

// memoryFolder names a file system in memory, if there is one with room for a package's tests.
func memoryFolder() (folder string, found bool) {
	const shared, room = "/dev/shm", 2 << 30
	var stat unix.Statfs_t
	return shared, unix.Statfs(shared, &stat) == nil && stat.Bavail*uint64(stat.Bsize) >= room && unix.Access(shared, unix.W_OK) == nil
}
