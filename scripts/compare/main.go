// Compare measures any number of holdfast binaries, and restic and kopia if asked, in one run. The programs
// take turns at each piece of work, so a change in the machine's speed meets them all. It needs Linux.
//
//	go run ./scripts/compare                              # the work tree alone
//	go run ./scripts/compare before=./old after=./new     # two binaries, each under a name
//	go run ./scripts/compare -restic restic -s3 versitygw -only targets   # the parts that have targets
//	go run ./scripts/compare -restic restic -s3 versitygw -only all       # every part: an hour and 35 GiB of disk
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

	"github.com/holdfast-audit/holdfast/internal/units"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

type options struct {
	only, dir, chart  string
	restic, kopia, s3 string
	binaries          []string
	runs              int
	// unit stands for 1 GiB, and files for a million, so that a trial run can be small.
	unit      int64
	files     int
	tree, tar string
	// growthFiles and growthBytes are the larger sizes of the growth part.
	growthFiles int
	growthBytes int64
	chunks      int
}

// parts are the groups of measurements, each of which prints its own tables.
var parts = map[string]func(*bench){
	"speed": (*bench).speed, "check": (*bench).check, "simulated": (*bench).simulated, "link": (*bench).link,
	"mount": (*bench).mount, "size": (*bench).size, "proof": (*bench).proof, "s3": (*bench).throughS3, "scale": (*bench).scale,
	"growth": (*bench).growth,
}

const (
	targetParts = "speed,size,proof,s3,scale,growth,simulated"
	allParts    = targetParts + ",check,link,mount"
)

func main() {
	o := options{growthBytes: 2 << 30}
	flag.StringVar(&o.only, "only", "speed", "`parts` to run: some of "+allParts+"; or all; or targets, for "+targetParts)
	flag.StringVar(&o.restic, "restic", "", "restic `binary` to measure too, in speed, size, s3, check and mount")
	flag.StringVar(&o.kopia, "kopia", "", "kopia `binary` to measure too, in speed, size and check")
	flag.StringVar(&o.s3, "s3", "", "versitygw `binary`, which the s3 part needs as its server")
	flag.StringVar(&o.dir, "dir", "", "`folder` to work in (default: the system's temporary one)")
	flag.StringVar(&o.chart, "chart", "", "`file` to draw the first program's and the last holdfast's times to, as SVG")
	flag.IntVar(&o.runs, "runs", 5, "runs to take each median from")
	flag.Int64Var(&o.unit, "unit", 1<<30, "`bytes` that stand for 1 GiB")
	flag.IntVar(&o.files, "files", 1_000_000, "files that stand for a million")
	flag.StringVar(&o.tree, "tree", "", "`folder` to store (default: the Go distribution's)")
	flag.StringVar(&o.tar, "tar", "/usr/bin,/usr/sbin,/usr/include,/usr/share", "`folders` that make the system's tar")
	flag.IntVar(&o.growthFiles, "growth-files", 500_000, "`files` of 1 KiB in growth's vault of many names; 0 leaves it out")
	flag.Func("growth-size", "`size` of growth's vault of many bytes; 0 leaves it out (default 2GiB)", func(text string) (err error) {
		o.growthBytes, err = units.ParseSize(text)
		return err
	})
	flag.IntVar(&o.chunks, "chunks", 50_000_000, "`chunks` in the larger vault of the simulated part")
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
	chosen := strings.Split(strings.NewReplacer("all", allParts, "targets", targetParts).Replace(o.only), ",")
	for _, name := range chosen {
		must.Hold(parts[name] != nil, "there is no part %q", name)
	}
	must.Hold(o.s3 != "" || !slices.Contains(chosen, "s3"), "the s3 part needs -s3, with the path of versitygw")
	must.Hold(o.runs >= 1, "-runs must be 1 or more")
	b := &bench{options: o, ctx: ctx}
	defer b.finish()
	b.start()
	for _, name := range chosen {
		shedMemory()
		fmt.Printf("\n## %s\n", name)
		parts[name](b)
		b.print(slices.Concat(b.programs, []*program{diskAlone}))
	}
	if o.chart == "" {
		return nil
	}
	return os.WriteFile(o.chart, drawChart(b.printed, b.programs[0], b.holdfasts[len(b.holdfasts)-1]), 0o644)
}
