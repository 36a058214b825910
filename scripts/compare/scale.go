package main

import (
	"crypto/rand"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/holdfast-audit/holdfast/internal/display"
)

const sizeTable = "\n| vault | put | get | audit | samples | proof gas | owner's peak | provider's peak |\n| --- | --- | --- | --- | --- | --- | --- | --- |\n"

// bytes and names run each size once, since the largest takes minutes.
func (b *bench) bytes() {
	fmt.Print(sizeTable)
	for _, size := range []int64{b.unit / 100, 2 * b.unit, 20 * b.unit} {
		b.measureSize("one file of "+display.Size(size), b.randomFile(size))
	}
}

func (b *bench) names() {
	fmt.Print(sizeTable)
	for _, files := range []int{b.files / 10, b.files} {
		b.measureSize(fmt.Sprint(files, " files of 1 KiB"), b.manyFiles(files))
	}
}

func (b *bench) measureSize(name, source string) {
	v := b.newVault()
	put := v.run("put", source)
	defer removeAll(source)
	restored := filepath.Join(v.dir, "restored")
	get := v.run("get", "--to", restored)
	b.expectSame(source, filepath.Join(restored, filepath.Base(source)))
	var audits []time.Duration
	var round outcome
	for range b.runs {
		round = v.run("audit")
		audits = append(audits, round.took)
	}
	fmt.Printf("| %s | %.1f s | %.1f s | %.2f s | %d | %d | %.0f MB | %.0f MB |\n", name, put.took.Seconds(), get.took.Seconds(),
		median(audits).Seconds(), round.fields().Samples, round.fields().ProofGas, max(put.peakMB, get.peakMB, round.peakMB), v.remove())
}

func (b *bench) manyFiles(count int) string {
	root, content := b.path(rand.Text()), make([]byte, 1<<10)
	for i := range count {
		dir := filepath.Join(root, strconv.Itoa(i/1000))
		if i%1000 == 0 {
			b.must(os.MkdirAll(dir, 0o755))
		}
		_, _ = rand.Read(content) // never fails
		b.must(os.WriteFile(filepath.Join(dir, fmt.Sprint("file-", i)), content, 0o644))
	}
	return root
}
