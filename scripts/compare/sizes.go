package main

import (
	"fmt"

	"github.com/holdfast-audit/holdfast/internal/display"
)

// bytes and names store and restore each source only once, since the largest takes minutes.
func (b *bench) bytes() {
	var stores []*store
	for _, size := range []int64{b.unit / 100, 2 * b.unit, 20 * b.unit} {
		file := b.randomFile(size)
		stores = append(stores, b.storeAndRestore(b.holdfasts, display.Size(size), file)...)
		removeAll(file)
	}
	b.auditAndRemove(stores)
}

func (b *bench) names() {
	var stores []*store
	for _, files := range []int{b.files / 10, b.files} {
		tree := b.write(smallFiles(files))
		stores = append(stores, b.storeAndRestore(b.holdfasts, fmt.Sprint(files, " files of 1 KiB"), tree)...)
		removeAll(tree)
	}
	b.auditAndRemove(stores)
}

// auditAndRemove lets all sizes take turns, so that the last large restore does not slow the audits of one alone.
func (b *bench) auditAndRemove(stores []*store) {
	for run := range b.runs {
		for _, s := range inTurn(stores, run) {
			s.check()
		}
	}
	for _, s := range stores {
		s.remove()
		s.record("provider of "+s.holds+": peak memory", megabytes, peakOfEnded(s.provider.ProcessState))
	}
}
