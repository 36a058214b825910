package testtool

import (
	"flag"
	"os"
	"runtime/debug"
	"strconv"
)

// lazyGCPercent trades memory, of which tests need little, for time.
const lazyGCPercent = 300

var lazyGC = "GOGC=" + strconv.Itoa(lazyGCPercent)

// Hasten is for the TestMain of a package that makes and syncs many small files, and is not about
// the disk. It moves temporary files to a file system in memory, if there is one. Benchmarks keep the disk.
func Hasten() {
	if flag.Parse(); flag.Lookup("test.bench").Value.String() != "" {
		return
	}
	if folder, found := memoryFolder(); found {
		_ = os.Setenv("TMPDIR", folder) // Otherwise the tests are only slower.
	}
	debug.SetGCPercent(lazyGCPercent)
}
