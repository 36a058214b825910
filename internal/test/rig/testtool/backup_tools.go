package testtool

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

// Restic returns the path of restic 0.18: the one that .ci/run installs, or the one on PATH.
func Restic(t testing.TB) string {
	t.Helper()
	root := Root(t)
	findingRestic.Do(func() {
		for _, name := range []string{filepath.Join(root, ".tools", "restic-env", "bin", "restic"), "restic"} {
			probe := exec.Command(name, "version")
			if version, err := probe.Output(); err == nil && bytes.HasPrefix(version, []byte("restic 0.18.")) {
				resticPath = probe.Path
				return
			}
		}
	})
	if resticPath == "" {
		Missing(t, "no restic 0.18 on PATH; install it, or run: .ci/run test")
	}
	return resticPath
}

var (
	findingRestic sync.Once
	resticPath    string
)

// Borg returns the path of borg.
func Borg(t testing.TB) string {
	t.Helper()
	path, err := exec.LookPath("borg")
	if err != nil {
		Missing(t, "no borg on PATH; install borgbackup")
	}
	return path
}
