// Compare measures any number of holdfast binaries, and restic if asked, in one run. The programs take
// turns at each piece of work, so a change in the machine's speed meets them all. It needs Linux.
//
//	go run ./scripts/compare                              # the work tree alone
//	go run ./scripts/compare before=./old after=./new     # two binaries, each under a name
//	go run ./scripts/compare -restic restic -only all     # every part: half an hour and 65 GiB of disk
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

type options struct {
	only, dir, chart, restic string
	binaries                 []string
	runs                     int
	// unit stands for 1 GiB, and files for a million, so that a trial run can be small.
	unit  int64
	files int
	tree  string
}

// parts are the groups of measurements, each of which prints one table.
var parts = map[string]func(*bench){
	"speed": (*bench).speed, "check": (*bench).check, "bytes": (*bench).bytes, "names": (*bench).names, "link": (*bench).link,
	"mount": (*bench).mount,
}

const allParts = "speed,check,bytes,names,link,mount"

func main() {
	var o options
	flag.StringVar(&o.only, "only", "speed", "`parts` to run: some of "+allParts+", or all")
	flag.StringVar(&o.restic, "restic", "", "restic `binary` to measure too, in speed, check and mount")
	flag.StringVar(&o.dir, "dir", "", "`folder` to work in (default: the system's temporary one)")
	flag.StringVar(&o.chart, "chart", "", "`file` to draw the first and the last program's times to, as SVG")
	flag.IntVar(&o.runs, "runs", 5, "runs to take each median from")
	flag.Int64Var(&o.unit, "unit", 1<<30, "`bytes` that stand for 1 GiB")
	flag.IntVar(&o.files, "files", 1_000_000, "files that stand for a million")
	flag.StringVar(&o.tree, "tree", "", "`folder` to store (default: the Go distribution's)")
	flag.Parse()
	o.binaries = flag.Args()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, o)
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, "compare:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, o options) (err error) {
	defer must.Catch(&err)
	chosen := strings.Split(o.only, ",")
	if slices.Contains(chosen, "all") {
		chosen = strings.Split(allParts, ",")
	}
	for _, name := range chosen {
		must.Hold(parts[name] != nil, "there is no part %q", name)
	}
	must.Hold(o.runs >= 1, "-runs must be 1 or more")
	b := &bench{options: o, ctx: ctx}
	defer b.finish()
	b.start()
	var charted []*row
	for _, name := range chosen {
		parts[name](b)
		fmt.Print(b.table.markdown(b.programs))
		charted, b.table = append(charted, b.table...), nil
	}
	if o.chart == "" {
		return nil
	}
	return os.WriteFile(o.chart, drawChart(charted, b.programs[0], b.programs[len(b.programs)-1]), 0o644)
}
