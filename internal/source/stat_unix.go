//go:build unix

package source

import (
	"io/fs"
	"os"
	"syscall"
)

// deviceOf is never 0 for a folder that can be looked at.
func deviceOf(root *os.Root) uint64 {
	stat, err := root.Stat(".")
	if err != nil {
		return 0
	}
	return 1 + uint64(stat.Sys().(*syscall.Stat_t).Dev)
}

func copyOwner(root *os.Root, name string, model fs.FileInfo) {
	stat := model.Sys().(*syscall.Stat_t)
	_ = root.Lchown(name, int(stat.Uid), int(stat.Gid))
}
