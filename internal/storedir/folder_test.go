package storedir

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

func TestALookHalfwayThroughADeletionDoesNotHideIt(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows deletes no open folder")
	}
	parent := t.TempDir()
	path := filepath.Join(parent, "store")
	f, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = f.Close() }()
	expect := func(when string, changeErr error, want bool) {
		t.Helper()
		if changeErr != nil || f.WasDeleted() != want {
			t.Fatalf("%s, deleted is not %v: %v", when, want, changeErr)
		}
	}
	expect("at first", os.Mkdir(filepath.Join(parent, "other"), 0o700), false)
	expect("halfway", os.Remove(filepath.Join(path, lockName)), false)
	expect("once it is gone", os.Remove(path), true)
	expect("with another in its place", os.Mkdir(path, 0o700), false)
	expect("with that one moved away", os.Rename(path, path+"-moved"), false)
}
