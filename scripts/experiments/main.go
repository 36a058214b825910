// Command experiments prints the proof schemes side by side, and repeats the experiments of the
// papers that Holdfast draws on beside their published figures. Run it from the repository's root:
//
//	go run ./scripts/experiments [--plot docs/images/detection.svg] [EXPERIMENT...]
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// lab is one run of the command.
type lab struct {
	out  io.Writer
	plot string
	// shrink divides the papers' sizes.
	shrink int
}

type experiment struct {
	name string
	run  func(*lab, context.Context) table
}

var experiments = []experiment{
	{"schemes", (*lab).schemes},
	{"sumtree", (*lab).sumTree},
	{"replicas", (*lab).replicas},
	{"huffman", (*lab).huffman},
	{"btree", (*lab).bTree},
	{"skiptable", (*lab).skipTable},
	{"detection", (*lab).detection},
}

func main() {
	l := &lab{out: os.Stdout}
	flag.StringVar(&l.plot, "plot", "docs/images/detection.svg", "where to write the plot of detection rates")
	flag.IntVar(&l.shrink, "shrink", 1, "divide the sizes by this, from 1 to 100, for a quick run")
	flag.Parse()
	if err := l.run(context.Background(), flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "experiments:", err)
		os.Exit(1)
	}
}

func (l *lab) run(ctx context.Context, chosen []string) (err error) {
	defer must.Catch(&err)
	must.Hold(l.shrink >= 1 && l.shrink <= 100, "--shrink must be from 1 to 100")
	var names []string
	for _, e := range experiments {
		names = append(names, e.name)
	}
	for _, name := range chosen {
		must.Hold(slices.Contains(names, name), "there is no experiment %q: choose from %s", name, strings.Join(names, ", "))
	}
	must.Get(fmt.Fprintf(l.out, "Measured on %s/%s with %d cores. The papers' figures come from other hardware and other code.\n",
		runtime.GOOS, runtime.GOARCH, runtime.GOMAXPROCS(0)))
	for _, e := range experiments {
		if len(chosen) > 0 && !slices.Contains(chosen, e.name) {
			continue
		}
		if err := l.print(ctx, e); err != nil {
			return fmt.Errorf("%s: %w", e.name, err)
		}
	}
	return nil
}

func (l *lab) print(ctx context.Context, e experiment) (err error) {
	defer must.Catch(&err)
	_, err = io.WriteString(l.out, e.run(l, ctx).markdown())
	return err
}
