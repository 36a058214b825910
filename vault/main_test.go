package vault

import (
	"flag"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestMain(m *testing.M) {
	_ = flag.Set("test.parallel", "4") // Many tests wait for a timer or a chain. The command line still wins.
	testtool.Hasten()
	m.Run()
}
