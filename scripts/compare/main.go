// Compare measures the holdfast binary beside restic, in turn and in one run. It needs Linux and restic.
//
//	go run ./scripts/compare                  # speed: about 3 minutes and 5 GiB of disk
//	go run ./scripts/compare -only all        # every part: about half an hour and 65 GiB
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
)

const gib = 1 << 30

type options struct {
	only, dir, chart string
	runs             int
	// unit stands for 1 GiB, and files for a million, so that a trial run can be small.
	unit  int64
	files int
	tree  string
}

func main() {
	var o options
	flag.StringVar(&o.only, "only", "speed", "`parts` to run, with commas: speed, check, bytes, names, link, or all")
	flag.StringVar(&o.dir, "dir", "", "`folder` to work in (default: the system's temporary one)")
	flag.StringVar(&o.chart, "chart", "", "`file` to draw the speed results to, as SVG")
	flag.IntVar(&o.runs, "runs", 5, "runs to take each median from")
	flag.Int64Var(&o.unit, "unit", gib, "`bytes` that stand for 1 GiB")
	flag.IntVar(&o.files, "files", 1_000_000, "files that stand for a million")
	flag.StringVar(&o.tree, "tree", "", "`folder` to store (default: the Go distribution's)")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, o)
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, "compare:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, o options) (err error) {
	parts := []struct {
		name string
		run  func(*bench)
	}{{"speed", (*bench).speed}, {"check", (*bench).check}, {"bytes", (*bench).bytes}, {"names", (*bench).names}, {"link", (*bench).link}}
	chosen := strings.Split(o.only, ",")
	for _, name := range chosen {
		if !slices.Contains([]string{"all", "speed", "check", "bytes", "names", "link"}, name) {
			return fmt.Errorf("there is no part %q", name)
		}
	}
	if o.runs < 1 {
		return errors.New("-runs must be 1 or more")
	}
	b := &bench{options: o, ctx: ctx}
	defer b.finish(&err)
	b.start()
	for _, part := range parts {
		if slices.Contains(chosen, part.name) || slices.Contains(chosen, "all") {
			part.run(b)
		}
	}
	if o.chart != "" {
		b.must(os.WriteFile(o.chart, drawChart(b.rows), 0o644))
	}
	return nil
}
