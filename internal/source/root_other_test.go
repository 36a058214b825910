//go:build unix && !linux

package source

import (
	"os"
	"testing"
)

func heedPermissions(t testing.TB) (undo func()) {
	if os.Geteuid() == 0 {
		t.Skip("root may read everything")
	}
	return func() {}
}
