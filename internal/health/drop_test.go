package health

import (
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
)

func TestARepairOrAScanThatShrinksTheVaultDropsData(t *testing.T) {
	for _, c := range []struct {
		sizes []uint64
		want  string
	}{
		{[]uint64{9000}, "passed"}, {[]uint64{8550}, "passed"}, {[]uint64{8549}, "passed [dropped]"},
		{[]uint64{8700, 8400}, "passed [dropped]"}, {[]uint64{8700, 9100, 8800}, "passed"},
	} {
		for _, kind := range []anchor.Kind{anchor.KindRepair, anchor.KindScan} {
			// What an earlier prune freed is not held against them.
			s := newStory(12000)
			s.update(anchor.KindPrune, 9000)
			s.tell("f")
			for _, blocks := range c.sizes {
				s.update(kind, blocks)
			}
			if got := outline(s.tell("F").report(auditor)); got != c.want {
				t.Errorf("%s to %v: got %s, want %s", kind, c.sizes, got, c.want)
			}
		}
	}
}
