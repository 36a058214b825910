package vault

import (
	"os"
	"runtime/debug"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/testtool"
)

// These tests make and sync tens of thousands of small files. Those in e2e and faults use a disk.
func TestMain(m *testing.M) {
	if folder, found := testtool.MemoryFolder(); found {
		_ = os.Setenv("TMPDIR", folder) // Otherwise they are only slower.
	}
	debug.SetGCPercent(300)
	m.Run()
}
