package main

import (
	"bytes"
	"fmt"
	"os"
	"path"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// scaleName is what the tree is called in a vault.
const scaleName = "tree"

// scale does small pieces of work in two vaults, one ten times as large as the other. Each holdfast gets its own table.
func (b *bench) scale() {
	sources := []source{smallFiles(b.files / 10), smallFiles(b.files)}
	stores := make([][]*store, len(b.holdfasts))
	for _, files := range sources {
		root, holds := b.write(files), fmt.Sprint(files.files, " files")
		for i, p := range b.holdfasts {
			s := b.newStore(p.column(holds), holds)
			s.run("put", root, "--as", scaleName)
			s.restart()
			stores[i] = append(stores[i], s)
		}
		b.erase(files, root)
	}
	for _, pair := range stores {
		for run := range b.runs {
			for _, i := range inTurn([]int{0, 1}, run) {
				pair[i].smallWork(sources[i], sources[i].files*(2*run+1)/(2*b.runs))
			}
		}
		for i, s := range pair {
			s.catInNewHome(sources[i])
			s.remove()
		}
		b.print([]*program{pair[0].program, pair[1].program})
	}
}

func (s *store) smallWork(files source, file int) {
	small := s.bench.randomFile(int64(files.fileSize))
	defer removeAll(small)
	s.measure("cat of one file", milliseconds, func() outcome { return s.cat(s.in("owner"), files, file) })
	s.measure("a small put", milliseconds, func() outcome { return s.run("put", small) })
	s.measure("a round", milliseconds, func() outcome { return s.audit() })
	s.measure("status", milliseconds, func() outcome { return s.run("status") })
}

// measure records a command's time, and the peak memory of both parties meanwhile.
func (s *store) measure(work string, u unit, command func() outcome) outcome {
	resetPeak(s.provider.Process.Pid)
	own, providerBefore := shedMemory(), userSeconds(s.provider.Process.Pid)
	result := command()
	must.Hold(result.peakMB > own, "%s: its memory can't be told from this program's %.0f MB", work, own)
	s.record(work, u, result.seconds*map[unit]float64{seconds: 1, milliseconds: 1000}[u])
	if u == seconds { // This part of long work depends on neither the disk nor the kernel's caches.
		s.record(work+": both parties' user time", u, result.userSeconds+userSeconds(s.provider.Process.Pid)-providerBefore)
	}
	s.record(work+": owner's peak memory", megabytes, result.peakMB)
	s.record(work+": provider's peak memory", megabytes, peakOfRunning(s.provider.Process.Pid))
	return result
}

// shedMemory lowers this program's peak, at which a child's starts, and returns what is left.
func shedMemory() float64 {
	runtime.GC() // A pool's buffers outlast one collection.
	debug.FreeOSMemory()
	resetPeak(os.Getpid())
	return peakOfRunning(os.Getpid())
}

func (s *store) cat(home string, files source, file int) outcome {
	result := s.bench.execute(s.path, "--home", home, "cat", path.Join(scaleName, files.path(file)))
	must.Hold(bytes.Equal(result.output, files.fill(make([]byte, files.fileSize), file)), "%s: cat gave other bytes", s.name)
	return result
}

// catInNewHome counts all that the provider sends, from the recovery on.
func (s *store) catInNewHome(files source) {
	key, home := s.in("exported.key"), s.in("recovered")
	must.Do(os.WriteFile(key, s.bench.execute(s.path, "--home", s.in("owner"), "key", "export").output, 0o600))
	relay := s.bench.startRelay(strings.TrimPrefix(s.url, "http://"), 0)
	defer func() { _ = relay.Close() }()
	s.bench.execute(s.path, "--home", home, "recover", "--key-file", key, "--rpc", s.rpc, "--contract", s.contract, "--provider", relay.Addr().String())
	recovered := relay.downloaded.Load()
	s.measure("cat in a new home", milliseconds, func() outcome { return s.cat(home, files, files.files/2) })
	must.Hold(relay.downloaded.Load() > recovered, "%s: the new home went around the relay", s.name)
	s.record("recover and cat in a new home: bytes downloaded", count, float64(relay.downloaded.Load()))
}
