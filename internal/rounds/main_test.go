package rounds

import (
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestMain(m *testing.M) {
	testtool.Hasten()
	m.Run()
}
