package vault

import (
	"flag"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var tiny = flag.Bool("tiny-limits", false, "give every vault tinyLimits; tests of costs may then fail")

func TestMain(m *testing.M) {
	_ = flag.Set("test.parallel", "4") // Many tests wait for a timer or a chain. The command line still wins.
	testtool.Hasten()
	if flag.Parse(); *tiny {
		defaultLimits = tinyLimits
	}
	m.Run()
}
