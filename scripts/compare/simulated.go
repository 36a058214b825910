package main

import (
	"fmt"
	"strings"
)

const module = "github.com/holdfast-audit/holdfast/"

// simulated prints the benchmarks of vaults that no disk here holds. They forge an index and a manifest from within
// the packages, so they measure the work tree, whichever binaries were named.
func (b *bench) simulated() {
	b.printBenchmark("vault", "Synthetic", "1x", "-synthetic-chunks", fmt.Sprint(b.chunks))
	b.printBenchmark("internal/packlist", "ColdList", "50x")
}

func (b *bench) printBenchmark(pkg, name, repeats string, flags ...string) {
	args := append([]string{"test", module + pkg, "-timeout", "1h", "-run", "^$", "-bench", name, "-benchtime", repeats}, flags...)
	fmt.Println()
	for line := range strings.Lines(string(b.execute("go", args...).output)) {
		if fields := strings.Fields(line); strings.HasPrefix(line, "Benchmark") && len(fields) > 2 {
			fmt.Printf("- %s: %s\n", strings.TrimPrefix(fields[0], "Benchmark"), strings.Join(fields[2:], " "))
		}
	}
}
