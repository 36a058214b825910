package main

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

const randomReads, randomReadBytes = 1000, 4 << 10

// mount gives each piece of work a new mount, so that neither the kernel nor the program has any of it cached.
// Every result is held against the source, outside the time.
func (b *bench) mount() {
	source := b.write(smallFiles(b.files / 10))
	defer removeAll(source)
	must.Do(os.Rename(b.randomFile(b.unit), filepath.Join(source, "large")))
	stores := b.newStores(b.without(kopia), "a file and many names")
	for _, s := range stores {
		defer s.remove() //nolint:gocritic // All are kept until the last run.
		s.put(source)
	}
	for _, work := range []struct {
		name string
		run  func(dir string) []byte
	}{
		{"read 1 GiB", readWhole},
		{fmt.Sprint("walk ", b.files/10, " names"), b.walk},
		{fmt.Sprint(randomReads, " random reads of 4 KiB"), b.readAtRandom},
	} {
		want := sortedLines(work.run(source))
		for run := range b.runs {
			for _, s := range inTurn(stores, run) {
				s.whileMounted(work.name, source, func(dir string) {
					began := time.Now()
					got := work.run(dir)
					s.record(work.name, seconds, time.Since(began).Seconds())
					must.Hold(slices.EqualFunc(sortedLines(got), want, bytes.Equal), "%s: %s gave other results than the source", s.name, work.name)
				})
			}
		}
	}
}

func sortedLines(text []byte) [][]byte { return slices.SortedFunc(bytes.Lines(text), bytes.Compare) }

// whileMounted hands use the place of source in the latest version.
func (s *store) whileMounted(work, source string, use func(dir string)) {
	point := s.in("mounted")
	must.Do(os.MkdirAll(point, 0o700))
	dir := filepath.Join(point, "latest", filepath.Base(source))
	if s.kind == restic {
		dir = filepath.Join(point, "snapshots", "latest", source)
	}
	must.Do(s.bench.command("sync").Run())
	server, began := s.bench.command(s.path, s.arguments("mount", point)...), time.Now()
	server.Stderr = os.Stderr
	must.Do(server.Start())
	defer stopServer(server)
	for _, err := os.Stat(dir); err != nil; _, err = os.Stat(dir) {
		must.Hold(time.Since(began) < time.Minute, "%s has not mounted: %v", s.name, err)
		must.Do(retry.Sleep(s.bench.ctx, 5*time.Millisecond))
	}
	s.record("mount", seconds, time.Since(began).Seconds())
	use(dir)
	must.Do(s.bench.command("fusermount3", "-u", "-z", point).Run())
	must.Do(server.Wait())
	s.record(work+": peak memory", megabytes, peakOfEnded(server.ProcessState))
}

// readWhole reads as cat does, with a checksum that costs next to nothing.
func readWhole(dir string) []byte {
	file := must.Get(os.Open(filepath.Join(dir, "large")))
	defer func() { _ = file.Close() }()
	sum := crc32.New(crc32.MakeTable(crc32.Castagnoli))
	must.Get(io.CopyBuffer(sum, struct{ io.Reader }{file}, make([]byte, 128<<10)))
	return fmt.Appendf(nil, "%x", sum.Sum32())
}

// walk asks for each file's attributes, as ls -lR and rsync do.
func (b *bench) walk(dir string) []byte {
	return must.Get(b.command("find", dir+"/", "-type", "f", "-printf", `%P %s %m %T@\n`).Output())
}

func (b *bench) readAtRandom(dir string) (sums []byte) {
	file := must.Get(os.Open(filepath.Join(dir, "large")))
	defer func() { _ = file.Close() }()
	offsets, buffer := rand.New(rand.NewPCG(1, 2)), make([]byte, randomReadBytes)
	for range randomReads {
		offset := offsets.Int64N(b.unit/randomReadBytes) * randomReadBytes
		must.Get(file.ReadAt(buffer, offset))
		sums = fmt.Appendf(sums, "%d %x\n", offset, crc32.ChecksumIEEE(buffer))
	}
	return sums
}
