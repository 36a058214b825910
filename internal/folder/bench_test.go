//go:build linux || darwin

package folder

import (
	"fmt"
	"strings"
	"testing"
)

// sourceTree is shaped like a large code base: 15,000 small files in 1,500 folders.
func sourceTree() []stored {
	entries, content := []stored{dir("top", 0o755)}, strings.Repeat("source\n", 1000)
	for i := range 1500 {
		folder := fmt.Sprintf("top/%04d", i)
		entries = append(entries, dir(folder, 0o755))
		for j := range 10 {
			entries = append(entries, file(fmt.Sprintf("%s/%d.go", folder, j), content))
		}
	}
	return entries
}

func BenchmarkWalk15000Files(b *testing.B) {
	root := b.TempDir()
	restore(b, root, sourceTree()...)
	for b.Loop() {
		check(b, Walk(b.Context(), root, "top", WalkOptions{}, func(*Item) error { return nil }))
	}
}

func BenchmarkRestore15000Files(b *testing.B) {
	entries := sourceTree()
	for b.Loop() {
		restore(b, b.TempDir(), entries...)
	}
}
