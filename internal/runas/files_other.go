//go:build !unix

package runas

import (
	"io/fs"
	"os"
)

func idsOf(fs.FileInfo) (uid, gid int)      { return os.Geteuid(), os.Getegid() }
func giveBack(*os.Root, string, Owner) bool { return false }

// MendUmask has nothing to do where there is no umask.
func MendUmask() {}
