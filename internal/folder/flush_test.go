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
	if err != nil {
		t.Fatal(err)
	}
	content := append(make([]byte, flushEvery), "the end"...)
	write := func(name string) *Writer {
		w, err := restorer.Create(name, Meta{Kind: File, Mode: 0o600}, int64(len(content)))
		if err != nil {
			t.Fatal(err)
		}
		for _, part := range [][]byte{content[:flushEvery], content[flushEvery:]} {
			if _, err := w.Write(part); err != nil {
				t.Fatal(err)
			}
		}
		if w.flusher.running == nil {
			t.Fatal("no flush has begun")
		}
		return w
	}
	if err := write("kept").Commit(); err != nil {
		t.Fatal(err)
	}

	failing, errDisk := write("failed"), errors.New("the disk failed")
	<-failing.flusher.running
	failing.flusher.running <- errDisk
	if err := failing.Commit(); !errors.Is(err, errDisk) {
		t.Errorf("after a failed flush, Commit gave %v", err)
	}
	if err := restorer.Close(); err != nil {
		t.Fatal(err)
	}
	if names, _ := os.ReadDir(dir); len(names) != 1 {
		t.Errorf("the folder holds %v", names)
	}
	if kept, err := os.ReadFile(filepath.Join(dir, "kept")); err != nil || !bytes.Equal(kept, content) {
		t.Errorf("the file came back changed: %v", err)
	}
}
