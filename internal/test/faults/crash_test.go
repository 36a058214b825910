package faults

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
	"text/tabwriter"
	"time"
)

var (
	seed   = flag.Uint64("seed", 1, "seed of the crash harness")
	faults = flag.Int("faults", 2, "how many faults the crash harness is to land; 0 is the whole short run, and every step of an in-place vault")
)

const (
	// lanes is how many worlds share the faults.
	lanes = 2
	// mostTries bounds the faults of one class that miss their operation in a row.
	mostTries = 25
)

func TestCrashes(t *testing.T) {
	t.Parallel()
	score := &tally{rows: map[class]*row{}}
	t.Cleanup(func() {
		t.Logf("seed %d\n%s", *seed, score)
		if t.Failed() {
			t.Logf("the same faults, though not to the microsecond: go test ./internal/test/faults -run TestCrashes -v -timeout 30m -seed %d -faults %d", *seed, *faults)
		}
	})
	classes := schedule()
	for lane := range lanes {
		t.Run(fmt.Sprint("lane", lane), func(t *testing.T) {
			t.Parallel()
			w := newWorld(t, rand.New(rand.NewPCG(*seed, uint64(lane))))
			for i := lane; i < len(classes); i += lanes {
				if err := w.impossible[classes[i].kind]; err != nil {
					t.Logf("skipping a %s, which this machine can't inject: %v", classes[i].kind, err)
					continue
				}
				// A stream for each fault keeps one that missed from changing those after it.
				w.random = rand.New(rand.NewPCG(*seed, uint64(lanes+i)))
				w.land(i, classes[i], score)
			}
			w.sweepingHome(func() { w.perform(w.planEdit()) })
			check(t, w.checkVersions())
			t.Logf("%d tag ids were issued once each, and %d finished packs were resumed", len(w.tap.issued), w.resumed)
		})
	}
}

func schedule() []class {
	random, classes := rand.New(rand.NewPCG(*seed, 1<<63)), slices.Clone(shortRun)
	for len(classes) < *faults {
		more := deck()
		random.Shuffle(len(more), func(i, j int) { more[i], more[j] = more[j], more[i] })
		classes = append(classes, more...)
	}
	return classes[:cmp.Or(*faults, len(shortRun))]
}

// land draws faults of a class until one lands. Those that miss are checked all the same.
func (w *world) land(number int, c class, score *tally) {
	var f fault
	defer func() {
		if w.t.Failed() {
			w.t.Logf("in fault %d: %s\nthe provider: %s", number, f, w.site.provider.process.Output())
		}
	}()
	for range mostTries {
		f = c.draw(w.random)
		began := time.Now()
		landed := w.suffer(f)
		if score.add(c, landed, time.Since(began)); landed {
			return
		}
	}
	w.t.Fatalf("%d faults in a row missed their operation", mostTries)
}

type row struct {
	landed, missed int
	took           time.Duration
}

// tally counts the faults that were survived.
type tally struct {
	mu   sync.Mutex
	rows map[class]*row
}

func (s *tally) add(c class, landed bool, took time.Duration) {
	s.mu.Lock()
	defer s.mu.Unlock()
	r := cmp.Or(s.rows[c], &row{})
	if s.rows[c], r.took = r, r.took+took; landed {
		r.landed++
	} else {
		r.missed++
	}
}

func (s *tally) String() string {
	var text strings.Builder
	var total row
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	line := func(c class, r row) {
		_, _ = fmt.Fprintf(table, "%s\t%s\t%s\t%d\t%d\t%.1f\n", c.victim, c.operation, c.kind, r.landed, r.missed, r.took.Seconds())
	}
	_, _ = fmt.Fprintln(table, "VICTIM\tOPERATION\tKIND\tLANDED\tMISSED\tSECONDS")
	for _, c := range slices.SortedFunc(maps.Keys(s.rows), func(a, b class) int {
		return cmp.Or(cmp.Compare(a.victim, b.victim), cmp.Compare(a.kind, b.kind), cmp.Compare(a.operation, b.operation))
	}) {
		r := *s.rows[c]
		line(c, r)
		total = row{total.landed + r.landed, total.missed + r.missed, total.took + r.took}
	}
	line(class{victim: "all"}, total)
	_ = table.Flush() // A strings.Builder takes every write.
	return text.String()
}
