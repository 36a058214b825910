//go:build !linux

package testtool

// MemoryFolder finds a file system in memory only on Linux.
func MemoryFolder() (folder string, found bool) { return "", false }
