//go:build !linux

package testtool

// memoryFolder finds a file system in memory only on Linux.
func memoryFolder() (folder string, found bool) { return "", false }
