// Package testtool gives tests the pinned tools and the holdfast binary, as real processes.
package testtool

import (
	"crypto/sha256"
	"debug/buildinfo"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/gofrs/flock"
)

// Must stops the test at an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Root returns the folder of the repository.
func Root(t testing.TB) string {
	t.Helper()
	for dir := startFolder; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Fatalf("no go.mod above %q", startFolder)
	return ""
}

// startFolder is read before any test can change the working folder.
var startFolder, _ = os.Getwd()

// Go returns the path of the tool name that tools/<module>/go.mod pins, and builds it into .tools
// if it is missing or was built from another pin.
func Go(t testing.TB, module, name string) string {
	t.Helper()
	path, err := buildTool(Root(t), module, name)
	Must(t, err)
	return path
}

// OptionalGo is Go for a tool that is slow to build: outside CI it skips the test instead.
func OptionalGo(t testing.TB, module, name string) string {
	t.Helper()
	if _, err := os.Stat(toolPath(Root(t), name)); err != nil && !inCI() {
		t.Skipf("%s is not built; run: go build -C tools/%s -o ../../.tools/ tool", name, module)
	}
	return Go(t, module, name)
}

// Chromium returns the path of a Chromium or Chrome.
func Chromium(t testing.TB) string {
	t.Helper()
	for _, name := range []string{os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, "no chromium on PATH; install it, or set CHROMIUM to a browser's path")
	return ""
}

// Missing skips a test for want of an optional tool. In CI, which installs them all, it fails.
func Missing(t testing.TB, format string, args ...any) {
	t.Helper()
	if inCI() {
		t.Fatalf(format, args...)
	}
	t.Skipf(format, args...)
}

func inCI() bool { return os.Getenv("CI") == "true" }

func toolPath(root, name string) string {
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	return filepath.Join(root, ".tools", name)
}

func buildTool(root, module, name string) (string, error) {
	dir, path := filepath.Join(root, "tools", module), toolPath(root, name)
	pins, err := os.ReadFile(filepath.Join(dir, "go.mod"))
	if err != nil {
		return "", err
	}
	toolLine := regexp.MustCompile(`(?m)^(?:tool)?\s+(\S+/` + regexp.QuoteMeta(name) + `)\s*$`).FindSubmatch(pins)
	if toolLine == nil {
		return "", fmt.Errorf("tools/%s/go.mod pins no tool named %s", module, name)
	}
	return path, locked(path, func() error {
		if builtFrom(path, string(pins)) {
			return nil
		}
		return goBuild(dir, path, string(toolLine[1]))
	})
}

// builtFrom reports whether every module in the binary has the version that pins requires.
func builtFrom(path, pins string) bool {
	info, err := buildinfo.ReadFile(path)
	if err != nil {
		return false
	}
	words := strings.Fields(pins)
	pinned := map[string]bool{}
	for i := 1; i < len(words); i++ {
		pinned[words[i-1]+" "+words[i]] = true
	}
	for _, module := range append(slices.Clone(info.Deps), &info.Main) {
		if !pinned[module.Path+" "+module.Version] {
			return false
		}
	}
	return true
}

// locked keeps the test binaries of several packages from building the same file at once.
func locked(path string, build func() error) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	lock := flock.New(path + ".lock")
	if err := lock.Lock(); err != nil {
		return err
	}
	defer func() { _ = lock.Unlock() }()
	return build()
}

func goBuild(dir, path, pkg string, flags ...string) error {
	build := exec.Command("go", slices.Concat([]string{"build", "-buildvcs=false", "-o", path}, flags, []string{pkg})...)
	build.Dir = dir
	if output, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("build %s: %w\n%s", pkg, err, output)
	}
	return nil
}

// Binary returns the path of the holdfast binary, which is brought up to date once per test run.
// It has the race detector if the test has.
func Binary(t testing.TB) string {
	t.Helper()
	root := Root(t)
	// Work trees may share one .tools, so each gets a binary of its own.
	tree := sha256.Sum256([]byte(root))
	name, flags := fmt.Sprintf("holdfast-%x", tree[:4]), []string{}
	if DetectsRaces() {
		name, flags = name+"-race", []string{"-race"}
	}
	path := toolPath(root, name)
	building.Do(func() {
		errBuilding = errors.Join(dependOnSources(root), locked(path, func() error { return goBuild(root, path, "./cmd/holdfast", flags...) }))
	})
	Must(t, errBuilding)
	return path
}

var (
	building    sync.Once
	errBuilding error
)

// DetectsRaces reports whether the tests, and so the binary, have the race detector.
func DetectsRaces() bool {
	info, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

// dependOnSources lists every source folder. `go test` notes what a test opens, so it will not
// reuse a cached result once the binary's sources have changed.
func dependOnSources(root string) error {
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && path != root && (entry.Name()[0] == '.' || entry.Name() == "node_modules") {
			return fs.SkipDir
		}
		return err
	})
}
