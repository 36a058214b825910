//go:build linux || darwin

package folder

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// tempDir is removed even if it comes to hold read-only folders.
func tempDir(t testing.TB) string {
	dir := t.TempDir()
	t.Cleanup(func() {
		_ = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, _ error) error {
			if entry != nil && entry.IsDir() {
				_ = os.Chmod(path, 0o700)
			}
			return nil
		})
	})
	return dir
}

// build makes a tree from lines such as "folder/", "link -> target" and "file", which holds its name.
func build(t testing.TB, lines ...string) string {
	t.Helper()
	root := tempDir(t)
	for _, line := range lines {
		name, target, isLink := strings.Cut(line, " -> ")
		path := root + "/" + name
		check(t, os.MkdirAll(filepath.Dir(path), 0o755))
		if isLink {
			check(t, os.Symlink(target, path))
		} else if !strings.HasSuffix(name, "/") {
			check(t, os.WriteFile(path, []byte(name), 0o644))
		}
	}
	return root
}

type stored struct {
	path string
	Meta
	content string
}

func snapshot(t testing.TB, root string, opts WalkOptions) []stored {
	t.Helper()
	var all []stored
	check(t, Walk(t.Context(), root, "top", opts, func(item *Item) error {
		entry := stored{path: item.Path, Meta: item.Meta}
		if item.Kind == File {
			reader, err := item.Open()
			check(t, err)
			content, err := io.ReadAll(reader)
			check(t, err)
			check(t, reader.Close())
			if reader.Changed() || item.Size != int64(len(content)) {
				t.Errorf("%q seems to have changed", item.Path)
			}
			entry.content = string(content)
		}
		all = append(all, entry)
		return nil
	}))
	return all
}

func wantPaths(t *testing.T, entries []stored, want ...string) {
	t.Helper()
	var got []string
	for _, entry := range entries[1:] {
		got = append(got, strings.TrimPrefix(entry.path, "top/"))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func wantSame(t *testing.T, got, want []stored) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("got %d names, want %d", len(got), len(want))
	}
	for i := range want {
		if fmt.Sprintf("%#v", got[i]) != fmt.Sprintf("%#v", want[i]) {
			t.Errorf("got  %+v\nwant %+v", got[i], want[i])
		}
	}
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s holds %.40q (%v), want %.40q", path, got, err, want)
	}
}

func wantError(t *testing.T, err error, phrase string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), phrase) {
		t.Errorf("got %v, want an error with %q", err, phrase)
	}
}

func lstat(t *testing.T, path string) fs.FileInfo {
	t.Helper()
	info, err := os.Lstat(path)
	check(t, err)
	return info
}

func file(path, content string) stored {
	return stored{path, Meta{Kind: File, Mode: 0o644, ModSec: 1e9, UID: ownUID, GID: ownGID}, content}
}

func dir(path string, mode uint32) stored {
	return stored{path: path, Meta: Meta{Kind: Dir, Mode: mode, ModSec: 1e9, UID: ownUID, GID: ownGID}}
}

func symlink(path, target string) stored {
	return stored{path: path, Meta: Meta{Kind: Symlink, Target: target, UID: ownUID, GID: ownGID}}
}

func newRestorer(t testing.TB, target string) *Restorer {
	t.Helper()
	r, err := NewRestorer(target)
	check(t, err)
	t.Cleanup(func() { check(t, r.Close()) })
	return r
}

func restoreOne(r *Restorer, entry stored) error {
	if entry.Kind != File {
		return r.Add(entry.path, entry.Meta)
	}
	if linked, err := r.Link(entry.path, entry.Meta); linked || err != nil {
		return err
	}
	w, err := r.Create(entry.path, entry.Meta, int64(len(entry.content)))
	if err != nil {
		return err
	}
	defer w.Abort()
	if _, err := io.WriteString(w, entry.content); err != nil {
		return err
	}
	return w.Commit()
}

func restore(t testing.TB, target string, entries ...stored) {
	t.Helper()
	r := newRestorer(t, target)
	for _, entry := range entries {
		check(t, restoreOne(r, entry))
	}
	check(t, r.Close())
}

const nobody = 65534

// ranUnprivileged runs the test again as nobody if this is root, to whom permissions mean nothing.
// The caller must then return.
func ranUnprivileged(t *testing.T) bool {
	t.Helper()
	if os.Geteuid() != 0 {
		return false
	}
	// Both t.TempDir and the folder of the test binary are closed to other users.
	work, err := os.MkdirTemp("", "holdfast-unprivileged")
	check(t, err)
	t.Cleanup(func() { check(t, os.RemoveAll(work)) })
	self, err := os.Executable()
	check(t, err)
	binary, err := os.ReadFile(self)
	check(t, err)
	check(t, os.WriteFile(work+"/test", binary, 0o700))
	check(t, os.Chmod(work+"/test", 0o755))
	check(t, os.Chown(work, nobody, nobody))

	cmd := exec.Command(work+"/test", "-test.v", "-test.run=^"+t.Name()+"$")
	cmd.Dir, cmd.Env = work, []string{"TMPDIR=" + work}
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
	if result := testtool.Start(t, cmd).Wait().Expect(0); !strings.Contains(result.Stdout, "--- PASS: "+t.Name()) {
		t.Fatalf("the test did not run: %s", result)
	}
	return true
}
