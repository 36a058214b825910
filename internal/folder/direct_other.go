//go:build !linux

package folder

import "os"

func newDirectSink(*os.File, int64) sink { return nil }
