package testtool

import (
	"flag"
	"os"
	"runtime/debug"
	"strconv"
)

// lazyGCPercent trades memory, of which tests need little, for time.
const lazyGCPercent = 300

// Hasten is for the TestMain of a package that makes and syncs many small files, and is not about
// the disk. It moves temporary files to a file system in memory, if there is one, and has this
// process and its children collect garbage less often. Benchmarks get neither.
func Hasten() {
	if flag.Parse(); flag.Lookup("test.bench").Value.String() != "" {
		return
	}
	if folder, found := memoryFolder(); found {
		_ = os.Setenv("TMPDIR", folder) // Otherwise the tests are only slower.
	}
	debug.SetGCPercent(lazyGCPercent)
	_ = os.Setenv("GOGC", strconv.Itoa(lazyGCPercent))
}
