//go:build !linux

package blob

import "os"

func uncache(*os.File, int64, int64) {}
