package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// inTurn rotates the list, so that another program goes first in each run.
func inTurn[T any](list []T, run int) []T {
	return slices.Concat(list[run%len(list):], list[:run%len(list)])
}

func (b *bench) speed() {
	file := b.randomFile(b.unit)
	defer removeAll(file)
	tree := must.Get(filepath.Abs(cmp.Or(b.tree, strings.TrimSpace(string(b.execute("go", "env", "GOROOT").output)))))
	b.execute("find", tree, "-type", "f", "-exec", "cksum", "{}", "+") // This warms the page cache for whichever goes first.
	var copies []float64
	for run := range b.runs {
		for _, s := range b.storeAndRestore(inTurn(b.programs, run), "1 GiB", file) {
			s.check()
			s.remove()
		}
		copies = append(copies, b.copyToDisk(file))
		for _, s := range b.storeAndRestore(inTurn(b.programs, run), "the tree", tree) {
			s.record("store the tree again, unchanged", seconds, s.put(tree).seconds)
			s.remove()
		}
	}
	files, size := b.sizeOf(tree)
	fmt.Printf("The tree has %d files and %.0f MB. The disk alone takes %s to write and sync 1 GiB.\n", files, size, seconds.describe(copies, 0))
}

// copyToDisk times what no durable restore can do without. It goes around the page cache.
func (b *bench) copyToDisk(file string) float64 {
	copied := b.newPath()
	defer removeAll(copied)
	return b.execute("dd", "if="+file, "of="+copied, "bs=8M", "oflag=direct", "conv=fsync").seconds
}

// storeAndRestore returns each program's new store, which holds source.
func (b *bench) storeAndRestore(programs []*program, what, source string) []*store {
	stores := b.newStores(programs, what)
	for _, s := range stores {
		put := s.put(source)
		_, size := b.sizeOf(s.in("provider", "store"))
		s.record("store "+what, seconds, put.seconds)
		s.record("store "+what+": size as stored", megabytes, size)
		s.record("store "+what+": peak memory", megabytes, put.peakMB)
		if !s.isRestic {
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

// check has restic read its repository only once, since that takes a hundred times as long as an audit.
func (b *bench) check() {
	file, stores := b.randomFile(10*b.unit), b.newStores(b.programs, "10 GiB")
	for _, s := range stores {
		defer s.remove() //nolint:gocritic // All are kept until the last check.
		s.put(file)
	}
	removeAll(file)
	for run := range b.runs {
		for _, s := range inTurn(stores, run) {
			if run == 0 || !s.isRestic {
				s.check()
			}
		}
	}
}
