//go:build !unix

package source

import (
	"io/fs"
	"os"
)

func deviceOf(*os.Root) uint64 { return 0 }

func copyOwner(*os.Root, string, fs.FileInfo) {}
