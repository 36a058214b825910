package testtool

import (
	"fmt"
	"math/rand/v2"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"sync/atomic"
	"testing"
)

// CondaProgram returns the path of a package's program: the one that .ci/run installs, or the one on PATH.
func CondaProgram(t testing.TB, pkg, name string) string {
	t.Helper()
	return firstOf(t, name, filepath.Join(Root(t), ".tools", pkg+"-env", "bin", name), name)
}

// Nginx returns the path of nginx, which Debian keeps off a user's PATH.
func Nginx(t testing.TB) string {
	t.Helper()
	return firstOf(t, "nginx", "nginx", "/usr/sbin/nginx")
}

func firstOf(t testing.TB, what string, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, "%s is not on PATH; install it, or run: .ci/run test", what)
	return ""
}

// These ports lie below those that the kernel gives out, which any other test could get before the server has started.
const firstPort, ports = 12000, 20000

// Each process counts from a port of its own, so that it never gives one twice and seldom meets another's.
var portOffset, portsGiven = rand.Uint32N(ports), new(atomic.Uint32)

// FreeAddresses gives different ports on loopback, for a server that does not say which it got for port 0.
func FreeAddresses(t testing.TB, count int) (addresses []string) {
	t.Helper()
	for tries := 0; len(addresses) < count; tries++ {
		address := fmt.Sprint("127.0.0.1:", firstPort+(portOffset+portsGiven.Add(1))%ports)
		listener, err := net.Listen("tcp", address)
		if err != nil && tries < 100 {
			continue
		}
		Must(t, err)
		Must(t, listener.Close())
		addresses = append(addresses, address)
	}
	return addresses
}

// WaitForPort returns once something listens at the address.
func (p *Process) WaitForPort(address string) {
	p.t.Helper()
	p.WaitUntil("a listener at "+address, func(Result) bool {
		conn, err := net.Dial("tcp", address)
		return err == nil && conn.Close() == nil
	})
}

// FUSE returns the path of the program that unmounts, if this user can mount by FUSE.
func FUSE(t testing.TB) (fusermount string) {
	t.Helper()
	device, err := os.OpenFile("/dev/fuse", os.O_RDWR, 0)
	if err != nil {
		t.Skipf("this machine offers no FUSE: %v", err) // No package can give a container the device.
	}
	Must(t, device.Close())
	return firstOf(t, "fusermount3", "fusermount3")
}
