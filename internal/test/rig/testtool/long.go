package testtool

import (
	"os"
	"testing"
)

// longVariable is no flag, because `go test ./...` fails in each package that lacks a flag it is given.
const longVariable = "LONG_TESTS"

// Long reports whether the long forms are to run, as they do in .ci/run.
func Long() bool { return os.Getenv(longVariable) == "1" }

// SkipUnlessLong makes a test or subtest a long form, which keeps the README's test command under five minutes.
func SkipUnlessLong(t testing.TB) {
	t.Helper()
	if !Long() {
		t.Skipf("a long form; runs with %s=1", longVariable)
	}
}

// IfLong chooses between the full number of repeats, or list of cases, and the usual one.
func IfLong[T any](long, usual T) T {
	if Long() {
		return long
	}
	return usual
}
