package source

import (
	"os"
	"runtime"
	"syscall"
	"testing"
)

// heedPermissions makes root meet them too, on this goroutine alone, until undo is called.
func heedPermissions(t testing.TB) (undo func()) {
	if os.Geteuid() != 0 {
		return func() {}
	}
	const nobody = 65534
	runtime.LockOSThread()
	check(t, syscall.Setfsuid(nobody))
	return func() {
		check(t, syscall.Setfsuid(0))
		runtime.UnlockOSThread()
	}
}
