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
	if folder, found := memoryFolder(); found && !benchmarking() {
		_ = os.Setenv("TMPDIR", folder) // Otherwise the tests are only slower.
	}
	CollectLazily()
}

// CollectLazily is Hasten for a package whose files are to stay on a real disk.
func CollectLazily() {
	if !benchmarking() {
		debug.SetGCPercent(lazyGCPercent)
		_ = os.Setenv("GOGC", strconv.Itoa(lazyGCPercent))
	}
}

func benchmarking() bool {
	flag.Parse()
	return flag.Lookup("test.bench").Value.String() != ""
}
