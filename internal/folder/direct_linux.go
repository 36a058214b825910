package folder

import (
	"context"
	"os"
	"slices"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/internal/directio"
)

const (
	// directSize is the smallest file that repays setting up the slabs.
	directSize = 64 << 20
	slabSize   = 4 << 20
	// While one slab fills, the others keep the disk busy.
	slabCount = 3
)

// directSink writes a large file around the page cache. That spares the kernel a copy, and the
// making and dropping of a page for every 4 KiB.
type directSink struct {
	file    *os.File
	memory  []byte // of all slabs
	filling []byte
	offset  int64 // of the slab that is filling
	free    chan []byte
	writes  *errgroup.Group
	failed  context.Context
}

// newDirectSink returns nil if the file is small, or can't be written this way.
func newDirectSink(file *os.File, size int64) sink {
	// Writes that extend a file can't overlap, so it gets its length first.
	if size < directSize || !takesDirect(file) || file.Truncate(size) != nil {
		return nil
	}
	memory, err := unix.Mmap(-1, 0, slabCount*slabSize, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_ANON|unix.MAP_PRIVATE)
	if err != nil {
		return nil
	}
	if directio.Set(file, true) != nil {
		_ = unix.Munmap(memory)
		return nil
	}
	_ = unix.Madvise(memory, unix.MADV_HUGEPAGE) // A hint: the disk then gets fewer, larger requests.
	s := &directSink{file: file, memory: memory, free: make(chan []byte, slabCount)}
	s.writes, s.failed = errgroup.WithContext(context.Background())
	for slab := range slices.Chunk(memory, slabSize) {
		s.free <- slab[:0]
	}
	s.filling = <-s.free
	return s
}

// takesDirect allows for a hole, which may end anywhere on its grid, in the file and in a slab.
func takesDirect(file *os.File) bool {
	return directio.Takes(file, holeSize, min(holeSize, os.Getpagesize()))
}

func (s *directSink) write(data []byte) error {
	for len(data) > 0 {
		n := min(len(data), slabSize-len(s.filling))
		if s.filling, data = append(s.filling, data[:n]...), data[n:]; len(s.filling) < slabSize {
			break
		}
		full, offset := s.filling, s.offset
		s.writes.Go(func() error {
			defer func() { s.free <- full[:0] }()
			_, err := writeSparse(s.file, full, offset)
			return err
		})
		s.filling, s.offset = <-s.free, offset+slabSize
	}
	return context.Cause(s.failed)
}

// skip passes over whole slabs. The zeros around them become holes as any others do.
func (s *directSink) skip(length int64) error {
	for length > 0 {
		if len(s.filling) == 0 {
			s.offset, length = s.offset+length/slabSize*slabSize, length%slabSize
		}
		n := min(length, holeSize, int64(slabSize-len(s.filling)))
		if err := s.write(zeros[:n]); err != nil {
			return err
		}
		length -= n
	}
	return nil
}

func (s *directSink) finish() error {
	if err := s.writes.Wait(); err != nil {
		return err
	}
	// The last slab may end off the disk's grid.
	if err := directio.Set(s.file, false); err != nil {
		return err
	}
	_, err := writeSparse(s.file, s.filling, s.offset)
	return err
}

func (s *directSink) stop() {
	_ = s.writes.Wait()
	_ = unix.Munmap(s.memory)
	s.memory, s.filling = nil, nil
}
