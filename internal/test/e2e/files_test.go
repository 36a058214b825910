package e2e

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// noise is an endless stream that does not compress, and is the same for the same seed.
func noise(seed string) io.Reader { return rand.NewChaCha8(sha256.Sum256([]byte(seed))) }

func random(seed string, size int) []byte {
	data := make([]byte, size)
	_, _ = noise(seed).Read(data) // never fails
	return data
}

func write(t testing.TB, path string, data []byte) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, data, 0o644))
}

func read(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func writeStream(t testing.TB, path string, source io.Reader) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	file, err := os.Create(path)
	must(t, err)
	_, err = io.Copy(file, source)
	must(t, errors.Join(err, file.Close()))
}

func (o *owner) write(name string, data []byte) { write(o.t, o.path(name), data) }

// fill writes a file of noise, of any size.
func (o *owner) fill(name string, size int64) {
	writeStream(o.t, o.path(name), io.LimitReader(noise(name), size))
}

const (
	sampleFiles = 4
	sampleBytes = 400*kiB + 6 + 10
)

// writeSample makes a small folder with one of each everyday kind.
func writeSample(t testing.TB, dir string) {
	t.Helper()
	write(t, filepath.Join(dir, "photos", "noise.bin"), random("photo", 400*kiB))
	write(t, filepath.Join(dir, "notes.txt"), []byte("notes\n"))
	write(t, filepath.Join(dir, "empty"), nil)
	write(t, filepath.Join(dir, "run.sh"), []byte("#!/bin/sh\n"))
	must(t, os.Chmod(filepath.Join(dir, "run.sh"), 0o750))
	must(t, os.Mkdir(filepath.Join(dir, "hollow"), 0o700))
	must(t, os.Symlink("notes.txt", filepath.Join(dir, "link")))
}

// sameTree compares names, types, modes, times, link targets and contents.
func sameTree(t testing.TB, wantPath, gotPath string) {
	t.Helper()
	want, got := describeTree(t, wantPath), describeTree(t, gotPath)
	names := maps.Clone(want)
	maps.Copy(names, got)
	differing := slices.DeleteFunc(slices.Sorted(maps.Keys(names)), func(name string) bool { return want[name] == got[name] })
	for _, name := range differing[:min(10, len(differing))] {
		t.Errorf("%.200q came back as %q, want %q", name, got[name], want[name])
	}
}

func describeTree(t testing.TB, path string) map[string]string {
	t.Helper()
	parent, err := os.OpenRoot(filepath.Dir(path))
	must(t, err)
	defer func() { _ = parent.Close() }()
	tree := map[string]string{}
	must(t, describe(tree, parent, filepath.Base(path), "."))
	return tree
}

// describe opens each folder from its parent, so that it can go deeper than a path can.
func describe(tree map[string]string, parent *os.Root, name, shown string) error {
	info, err := parent.Lstat(name)
	if err != nil {
		return err
	}
	tree[shown] = fmt.Sprint(info.Mode(), " ", info.ModTime().UTC(), " ")
	if info.Mode().Type() == fs.ModeSymlink {
		target, err := parent.Readlink(name)
		tree[shown] += target
		return err
	} else if !info.IsDir() && !info.Mode().IsRegular() {
		return nil
	}
	file, err := parent.Open(name)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	if !info.IsDir() {
		digest := sha256.New()
		_, err := io.Copy(digest, file)
		tree[shown] += fmt.Sprintf("%d bytes %x", info.Size(), digest.Sum(nil)[:12])
		return err
	}
	folder, err := parent.OpenRoot(name)
	if err != nil {
		return err
	}
	defer func() { _ = folder.Close() }()
	children, err := file.Readdirnames(0)
	for _, child := range children {
		err = errors.Join(err, describe(tree, folder, child, shown+"/"+child))
	}
	return err
}

// diskUse adds up the sizes of the files under a folder.
func diskUse(t testing.TB, dir string) (bytes int64) {
	t.Helper()
	must(t, filepath.WalkDir(dir, func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			var info fs.FileInfo
			if info, err = entry.Info(); err == nil {
				bytes += info.Size()
			}
		}
		if errors.Is(err, fs.ErrNotExist) {
			return nil
		}
		return err
	}))
	return bytes
}
