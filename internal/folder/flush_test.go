//go:build linux || darwin

package folder

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestALargeFileIsFlushedAsItGrows(t *testing.T) {
	dir := t.TempDir()
	restorer, err := NewRestorer(dir)
	check(t, err)
	content := append(make([]byte, flushEvery), "the end"...)
	write := func(name string) *Writer {
		w, err := restorer.Create(name, Meta{Kind: File, Mode: 0o600}, int64(len(content)))
		check(t, err)
		for _, part := range [][]byte{content[:flushEvery], content[flushEvery:]} {
			_, err := w.Write(part)
			check(t, err)
		}
		if w.flusher.running == nil {
			t.Fatal("no flush has begun")
		}
		return w
	}
	check(t, write("kept").Commit())

	failing, errDisk := write("failed"), errors.New("the disk failed")
	check(t, <-failing.flusher.running)
	failing.flusher.running <- errDisk
	if err := failing.Commit(); !errors.Is(err, errDisk) {
		t.Errorf("after a failed flush, Commit gave %v", err)
	}
	check(t, restorer.Close())
	if names, _ := os.ReadDir(dir); len(names) != 1 {
		t.Errorf("the folder holds %v", names)
	}
	if kept, err := os.ReadFile(filepath.Join(dir, "kept")); err != nil || !bytes.Equal(kept, content) {
		t.Errorf("the file came back changed: %v", err)
	}
}

func TestOnlyTheEndOfAHugeFileIsFlushed(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "file"))
	check(t, err)
	const size = 3 * flushedTail
	var f flusher
	check(t, f.advance(file, size-flushedTail-1, size))
	if f.running != nil {
		t.Error("a flush began before the tail")
	}
	check(t, f.advance(file, size-flushedTail, size))
	if f.running == nil {
		t.Error("no flush began in the tail")
	}
	check(t, errors.Join(f.wait(), file.Close()))
}
