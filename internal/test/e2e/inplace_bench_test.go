package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// These report times and never fail on one. Each source is in the page cache, for the other tool too.

func seconds(work func()) float64 {
	start := time.Now()
	work()
	return time.Since(start).Seconds()
}

func median(runs []float64) float64 { return slices.Sorted(slices.Values(runs))[len(runs)/2] }

var peakResident = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// peakMemory is 0 for a process that has ended, and outside Linux.
func peakMemory(process *testtool.Process) (bytes int64) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.PID()))
	if match := peakResident.FindSubmatch(status); match != nil {
		bytes, _ = strconv.ParseInt(string(match[1]), 10, 64)
	}
	return bytes * kiB
}

// measured runs a command that must succeed, and returns its summary and its peak memory.
func (o *owner) measured(args ...string) (summary testtool.Object, peak int64) {
	for process := o.Start(append([]string{"--json"}, args...)...); ; {
		select {
		case <-process.Exited():
			return process.Wait().Expect(0).Last(), peak
		case <-time.After(50 * time.Millisecond):
			peak = max(peak, peakMemory(process))
		}
	}
}

func BenchmarkInPlaceResticRepositoryOf4GiB(b *testing.B) {
	s := offerAlone(b, newDevnet(b))
	restic := newRestic(b, s.dir)
	restic.backUp("first", scaled(4*giB))
	times := map[string][]float64{}
	timed := func(name string, work func()) { times[name] = append(times[name], seconds(work)) }
	var o *owner
	var round, full testtool.Object
	for range 3 {
		timed("restic", func() { restic.run(restic.check...) })
		local := s.newVault()
		timed("scan-from", func() { has(b, local.scans(0, "[]", "--from", s.dir), "downloaded_bytes", 0) })
		o = s.newVault()
		timed("scan", func() { o.scans(0, "[]") })
		timed("round", func() { round = o.audits("passed") })
		timed("full", func() { full = o.audits("passed", "--full") })
	}
	for name, runs := range times {
		b.ReportMetric(median(runs), name+"-s")
	}
	b.ReportMetric(float64(round.Int("gas")), "round-gas")
	target(b, "round-bytes", round.Int("downloaded_bytes"), 10e3)
	target(b, "full-bytes", full.Int("downloaded_bytes"), 5e6)

	restic.backUp("second", scaled(16*miB))
	later := o.scans(0, "[]")
	target(b, "later-read-bytes", later.Int("read_bytes"), later.Int("added_bytes"))
}

func BenchmarkInPlaceSpaceBesideTheData(b *testing.B) {
	for _, size := range []int64{1e6, 1e5, 1e4} {
		for _, parity := range []string{"0", "3"} {
			b.Run(fmt.Sprintf("%d-bytes-parity-%s", size, parity), func(b *testing.B) {
				s, count := offerAlone(b, newDevnet(b)), scaled(2000)
				for i := range count {
					s.fill(int(size), fmt.Sprintf("photos/%d.jpg", i))
				}
				s.anchored("--parity", parity)
				beside := diskUse(b, s.provider.store)
				b.ReportMetric(100*float64(beside)/float64(count*size), "percent")
				if size >= 1e6 && parity == "0" && *scale >= 1 {
					between(b, "the bytes beside the data", beside, 1, count*size/100)
				}
			})
		}
	}
}

func BenchmarkInPlaceMillionObjects(b *testing.B) {
	s, count := offerAlone(b, newDevnet(b)), scaled(1e6)
	for i := range count {
		s.fill(100, fmt.Sprintf("%03d/%d", i/1000, i))
	}
	o := s.newVault()
	var peak int64
	b.ReportMetric(seconds(func() { _, peak = o.measured("scan") }), "first-s")
	var listings, scans []float64
	for range 3 {
		listings = append(listings, seconds(func() { must(b, exec.Command("find", s.dir, "-type", "f", "-printf", `%s %T@ %p\n`).Run()) }))
		scans = append(scans, seconds(func() {
			summary, later := o.measured("scan")
			has(b, summary, "objects", count, "read_bytes", 0)
			peak = max(peak, later)
		}))
	}
	b.ReportMetric(median(listings), "find-s")
	b.ReportMetric(median(scans), "later-s")
	b.ReportMetric(seconds(func() { o.audits("passed") }), "round-s")
	b.ReportMetric(float64(diskUse(b, s.provider.store)/count), "bytes-an-object")
	target(b, "owner-bytes", peak, 500e6)
	target(b, "provider-bytes", peakMemory(s.provider.process), 500e6)
}
