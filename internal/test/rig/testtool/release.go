package testtool

import (
	"archive/zip"
	"bytes"
	"os"
	"os/exec"
	"testing"
)

// Release returns the path of the binary of an earlier commit, which it builds once. It skips the test in a checkout
// without that commit.
func Release(t testing.TB, commit string) string {
	t.Helper()
	root := Root(t)
	path := toolPath(root, "holdfast-release-"+commit)
	if _, err := os.Stat(path); err == nil {
		return path
	}
	zipped, err := exec.Command("git", "-C", root, "archive", "--format=zip", commit).Output()
	if err != nil {
		t.Skipf("this checkout has no commit %s: %v", commit, err)
	}
	sources, err := zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
	Must(t, err)
	dir := t.TempDir()
	Must(t, os.CopyFS(dir, sources))
	Must(t, locked(path, func() error { return goBuild(dir, path, "./cmd/holdfast") }))
	return path
}
