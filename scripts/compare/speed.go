package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// row is one kind of work, with each run's time.
type row struct {
	work             string
	target           float64
	restic, holdfast []time.Duration
}

func (r *row) add(restic, holdfast outcome) {
	r.restic, r.holdfast = append(r.restic, restic.took), append(r.holdfast, holdfast.took)
}

func (r *row) ratio() float64 { return median(r.holdfast).Seconds() / median(r.restic).Seconds() }

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "MISSED"
}

func spread(times []time.Duration) string {
	return fmt.Sprintf("%.2f s (%.2f to %.2f)", median(times).Seconds(), slices.Min(times).Seconds(), slices.Max(times).Seconds())
}

func (b *bench) report(rows ...row) {
	fmt.Printf("\n| work | restic | Holdfast | ratio | target |\n| --- | --- | --- | --- | --- |\n")
	for _, r := range rows {
		fmt.Printf("| %s | %s | %s | %.3f | %v, %s |\n", r.work, spread(r.restic), spread(r.holdfast), r.ratio(), r.target, verdict(r.ratio() <= r.target))
	}
	b.rows = append(b.rows, rows...)
}

func (b *bench) speed() {
	rows := []row{
		{work: "store 1 GiB of random bytes", target: 0.7}, {work: "restore it", target: 0.6},
		{work: "store the Go distribution's tree", target: 0.8}, {work: "restore the tree", target: 0.8},
		{work: "store the tree again, unchanged", target: 0.5},
	}
	file, tree := b.randomFile(b.unit), cmp.Or(b.tree, b.goroot)
	b.expectSame(tree, tree+"/.") // This warms the page cache for whichever goes first.
	var resticSize, holdfastSize int64
	var copies []time.Duration
	for range b.runs {
		b.storeAndRestore(file, rows[:2])
		copies = append(copies, b.copyToDisk(file))
		resticSize, holdfastSize = b.storeAndRestore(tree, rows[2:])
	}
	b.report(rows...)
	ratio := float64(holdfastSize) / float64(resticSize)
	fmt.Printf("| the tree's size as stored | %.1f MB | %.1f MB | %.3f | 1.15, %s |\n", float64(resticSize)/1e6, float64(holdfastSize)/1e6, ratio, verdict(ratio <= 1.15))
	fmt.Printf("\nThe disk alone takes %s to write and sync the file.\n", spread(copies))
	b.must(os.Remove(file))
}

// copyToDisk times what no durable restore can do without. It goes around the page cache.
func (b *bench) copyToDisk(file string) time.Duration {
	copied := b.path("copy")
	defer removeAll(copied)
	return b.execute("dd", "if="+file, "of="+copied, "bs=8M", "oflag=direct", "conv=fsync").took
}

// storeAndRestore adds one run to each row: store, restore and, if there is a third, store again.
func (b *bench) storeAndRestore(source string, rows []row) (resticSize, holdfastSize int64) {
	r, v := b.newRepository(), b.newVault()
	defer removeAll(r.dir)
	defer v.remove()
	rows[0].add(r.run("backup", source), v.run("put", source))
	resticSize, holdfastSize = b.sizeOf(filepath.Join(r.dir, "repo")), v.storedBytes()
	restored := filepath.Join(v.dir, "restored")
	rows[1].add(r.run("restore", "latest", "--target", filepath.Join(r.dir, "restored")), v.run("get", "--to", restored))
	b.expectSame(source, filepath.Join(restored, filepath.Base(source)))
	if len(rows) > 2 {
		rows[2].add(r.run("backup", source), v.run("put", source))
	}
	return resticSize, holdfastSize
}

func (b *bench) check() {
	file, r, v := b.randomFile(10*b.unit), b.newRepository(), b.newVault()
	defer removeAll(r.dir)
	defer v.remove()
	r.run("backup", file)
	v.run("put", file)
	b.must(os.Remove(file))
	checks := row{work: "check 10 GiB", target: 0.03}
	var round outcome
	for range b.runs {
		read := r.run("check", "--read-data")
		round = v.run("audit")
		checks.add(read, round)
	}
	b.report(checks)
	f := round.fields()
	fmt.Printf("The last round %s with %d samples: %d bytes from the provider, %d gas, of which %d for the proof.\n", f.Outcome, f.Samples, f.Downloaded, f.Gas, f.ProofGas)
}
