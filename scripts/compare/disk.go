package main

import "fmt"

// diskAlone is the column for what no durable program can do without.
var diskAlone = &program{name: "the disk alone"}

// writeAlone times the writing of a file's first bytes, around the page cache.
func (b *bench) writeAlone(file string, size int64) float64 {
	copied := b.newPath()
	defer removeAll(copied)
	return b.execute("dd", "if="+file, "of="+copied, "bs=8M", fmt.Sprint("count=", size), "iflag=count_bytes", "oflag=direct", "conv=fsync").seconds
}

func (b *bench) copyAlone(tree string) float64 {
	copied := b.newPath()
	defer removeAll(copied)
	return b.execute("cp", "--archive", "--reflink=never", tree, copied).seconds + b.flush()
}
