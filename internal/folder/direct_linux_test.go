package folder

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"os"
	"testing"

	"golang.org/x/sys/unix"
)

// createDirect starts a file that is written around the page cache.
func createDirect(t *testing.T, target string, size int) *Writer {
	t.Helper()
	w, err := newRestorer(t, target).Create("file", file("", "").Meta, int64(size))
	check(t, err)
	if !takesDirect(w.file) {
		t.Skip("the temporary folder's file system has no direct writes")
	}
	if _, direct := w.sink.(*directSink); !direct {
		t.Fatalf("%d bytes go to a %T", size, w.sink)
	}
	return w
}

func TestDirectWritesKeepContentAndHoles(t *testing.T) {
	for name, tail := range map[string][]byte{
		"ending with a slab":  nil,
		"ending off the grid": bytes.Repeat([]byte{7}, holeSize+13),
		"ending in a hole":    make([]byte, holeSize+13),
	} {
		t.Run(name, func(t *testing.T) {
			content := append(make([]byte, directSize), tail...)
			source := rand.NewChaCha8([32]byte{1})
			_, _ = source.Read(content[slabSize-5 : (slabCount+2)*slabSize+holeSize+1])
			clear(content[2*slabSize-holeSize-1 : 2*slabSize+3*holeSize+1])
			content[directSize-1] = 1

			target := tempDir(t)
			w := createDirect(t, target, len(content))
			for rest, random := bytes.NewBuffer(content), rand.New(source); rest.Len() > 0; {
				_, err := w.Write(rest.Next(random.IntN(1 << random.IntN(24))))
				check(t, err)
			}
			check(t, w.Commit())
			wantSparse(t, target+"/file", content, directSize/3)
		})
	}
}

func TestAFailedDirectWriteLeavesTheOldFile(t *testing.T) {
	slab := bytes.Repeat([]byte{1}, slabSize)
	// A write fails after its call has returned, so for the last slab only Commit can tell.
	for _, goodSlabs := range []int{1, directSize/slabSize - 1} {
		target := build(t, "file")
		w := createDirect(t, target, directSize)
		readOnly, err := os.Open(target + "/" + w.temp)
		check(t, err)
		defer func() { check(t, readOnly.Close()) }()
		sink := w.sink.(*directSink)
		for i := 0; i < directSize/slabSize && err == nil; i++ {
			if i == goodSlabs {
				awaitSlabs(sink)
				sink.file = readOnly
			}
			_, err = w.Write(slab)
		}
		if goodSlabs == 1 && !errors.Is(err, unix.EBADF) {
			t.Errorf("writing went on, and ended with %v", err)
		}
		if err := w.Commit(); !errors.Is(err, unix.EBADF) {
			t.Errorf("after %d good slabs, Commit gave %v", goodSlabs, err)
		}
		wantContent(t, target+"/file", "file")
		wantPaths(t, snapshot(t, target, WalkOptions{}), "file")
	}
}

// awaitSlabs returns when no write is under way.
func awaitSlabs(s *directSink) {
	var idle [slabCount - 1][]byte
	for i := range idle {
		idle[i] = <-s.free
	}
	for _, slab := range idle {
		s.free <- slab
	}
}

func TestAnAbortedDirectFileLeavesNothing(t *testing.T) {
	target := build(t, "file")
	w := createDirect(t, target, directSize)
	_, err := w.Write(bytes.Repeat([]byte{1}, slabCount*slabSize+1))
	check(t, err)
	w.Abort()
	_, err = w.Write([]byte{1})
	wantError(t, err, "closed")
	wantContent(t, target+"/file", "file")
	wantPaths(t, snapshot(t, target, WalkOptions{}), "file")
}
