package main

import (
	"fmt"
	"slices"
	"strings"
)

// inTurn rotates the list, so that another program goes first in each run.
func inTurn[T any](list []T, run int) []T {
	return slices.Concat(list[run%len(list):], list[:run%len(list)])
}

func (b *bench) speed() {
	file, tree := b.randomFile(b.unit), b.warmTree()
	defer removeAll(file)
	for run := range b.runs {
		for _, s := range b.storeAndRestore(inTurn(b.programs, run), "1 GiB", file) {
			s.check()
			s.remove()
		}
		alone := b.writeAlone(file, b.unit)
		b.table.add(diskAlone, "store 1 GiB", seconds, alone)
		b.table.add(diskAlone, "restore 1 GiB", seconds, alone)

		stores := b.storeAndRestore(inTurn(b.programs, run), "the tree", tree)
		ours := stores[slices.IndexFunc(stores, func(s *store) bool { return s.kind == holdfast })]
		b.table.add(diskAlone, "store the tree", seconds, b.writeAlone(file, int64(ours.storedMB()*1e6)))
		b.table.add(diskAlone, "restore the tree", seconds, b.copyAlone(tree))
		for _, s := range stores {
			s.record("store the tree again, unchanged", seconds, s.put(tree).seconds)
			s.remove()
		}
	}
	files, size := b.sizeOf(tree)
	fmt.Printf("\nThe tree has %d files and %.0f MB. Each restore ends with a sync.\n", files, size)
	fmt.Println("The disk alone is dd and a sync of as many bytes; for the tree's restore it is cp -a and a sync.")
}

// size stores a tar that depends only on the files in it. Each new store cuts it in other places.
func (b *bench) size() {
	archive := b.newPath()
	defer removeAll(archive)
	options := []string{"--create", "--file", archive, "--sort=name", "--mtime=@0", "--owner=0", "--group=0", "--numeric-owner", "--ignore-failed-read"}
	b.execute("tar", append(options, strings.Split(b.tar, ",")...)...)
	for run := range b.runs {
		for _, s := range b.newStores(inTurn(b.programs, run), "a system's tar") {
			s.record("store "+s.holds, seconds, s.put(archive).seconds)
			s.record("store "+s.holds+": size as stored", megabytes, s.storedMB())
			if run == 0 {
				s.restore()
				s.expectRestored(archive)
			}
			s.remove()
		}
	}
	_, size := b.sizeOf(archive)
	fmt.Printf("\nThe tar of %s has %.0f MB.\n", b.tar, size)
}

// storeAndRestore returns each program's new store, which holds source.
func (b *bench) storeAndRestore(programs []*program, what, source string) []*store {
	stores := b.newStores(programs, what)
	for _, s := range stores {
		put := s.put(source)
		s.record("store "+what, seconds, put.seconds)
		s.record("store "+what+": size as stored", megabytes, s.storedMB())
		s.record("store "+what+": peak memory", megabytes, put.peakMB)
		if s.kind == holdfast {
			s.record("store "+what+": gas", count, put.fields().Gas)
		}
	}
	for _, s := range stores {
		get := s.restore()
		s.record("restore "+what, seconds, get.seconds)
		s.record("restore "+what+": peak memory", megabytes, get.peakMB)
	}
	// Comparing a large restore slows the machine for whatever comes next, so it follows all the timed ones.
	for _, s := range stores {
		s.expectRestored(source)
	}
	return stores
}

// check has a peer read its repository only once, since that takes a hundred times as long as an audit.
func (b *bench) check() {
	file, stores := b.randomFile(10*b.unit), b.newStores(b.programs, "10 GiB")
	for _, s := range stores {
		defer s.remove() //nolint:gocritic // All are kept until the last check.
		s.put(file)
	}
	removeAll(file)
	for run := range b.runs {
		for _, s := range inTurn(stores, run) {
			if run == 0 || s.kind == holdfast {
				s.check()
			}
		}
	}
}
