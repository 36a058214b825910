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

// sized is a vault that was filled and restored once, since the largest takes minutes.
type sized struct {
	*vault
	name            string
	put, get, round outcome
	audits          []time.Duration
}

func (b *bench) bytes() {
	var vaults []*sized
	for _, size := range []int64{b.unit / 100, 2 * b.unit, 20 * b.unit} {
		vaults = append(vaults, b.fill("one file of "+display.Size(size), b.randomFile(size)))
	}
	b.reportSizes(vaults)
}

func (b *bench) names() {
	var vaults []*sized
	for _, files := range []int{b.files / 10, b.files} {
		vaults = append(vaults, b.fill(fmt.Sprint(files, " files of 1 KiB"), b.manyFiles(files)))
	}
	b.reportSizes(vaults)
}

func (b *bench) fill(name, source string) *sized {
	v := &sized{vault: b.newVault(), name: name}
	restored := filepath.Join(v.dir, "restored")
	defer removeAll(source)
	defer removeAll(restored)
	v.put, v.get = v.run("put", source), v.run("get", "--to", restored)
	b.expectSame(source, filepath.Join(restored, filepath.Base(source)))
	return v
}

// reportSizes audits the vaults in turn: comparing a large restore slows the machine for whatever comes next.
func (b *bench) reportSizes(vaults []*sized) {
	for range b.runs {
		for _, v := range vaults {
			v.round = v.run("audit")
			v.audits = append(v.audits, v.round.took)
		}
	}
	fmt.Print(sizeTable)
	for _, v := range vaults {
		fmt.Printf("| %s | %.1f s | %.1f s | %s | %d | %d | %.0f MB | %.0f MB |\n", v.name, v.put.took.Seconds(), v.get.took.Seconds(),
			spread(v.audits), v.round.fields().Samples, v.round.fields().ProofGas, max(v.put.peakMB, v.get.peakMB, v.round.peakMB), v.remove())
	}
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
