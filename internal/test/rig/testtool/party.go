package testtool

import (
	"cmp"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Party runs the holdfast binary in one home.
type Party struct {
	Home string
	Dir  string   // the working folder
	Env  []string // NAME=value, added to an environment without HOLDFAST_ variables
	// Program, if set, is run in place of this tree's binary.
	Program string
	Stdin   io.Reader // for the next command only

	t testing.TB
}

// NewParty returns a party with a working folder, and a home that does not exist yet.
func NewParty(t testing.TB) *Party {
	t.Helper()
	return &Party{t: t, Home: filepath.Join(t.TempDir(), "home"), Dir: t.TempDir()}
}

// In returns the same party for use in another test, such as a subtest.
func (p *Party) In(t testing.TB) *Party {
	return &Party{t: t, Home: p.Home, Dir: p.Dir, Env: slices.Clone(p.Env), Program: p.Program}
}

// Start starts holdfast without waiting for it.
func (p *Party) Start(args ...string) *Process {
	p.t.Helper()
	cmd := exec.Command(cmp.Or(p.Program, Binary(p.t)), args...)
	inherited := slices.DeleteFunc(os.Environ(), func(pair string) bool { return strings.HasPrefix(pair, "HOLDFAST_") })
	cmd.Env = slices.Concat(inherited, []string{"HOLDFAST_HOME=" + p.Home, "GORACE=atexit_sleep_ms=0"}, p.Env)
	cmd.Dir = p.Dir
	if p.Stdin != nil {
		cmd.Stdin, p.Stdin = p.Stdin, nil
	}
	return Start(p.t, cmd)
}

// Run runs holdfast to its end, whatever the exit code.
func (p *Party) Run(args ...string) Result {
	p.t.Helper()
	return p.Start(args...).Wait()
}

// JSON runs holdfast with --json, and fails the test unless it succeeds.
func (p *Party) JSON(args ...string) Result {
	p.t.Helper()
	return p.Run(append([]string{"--json"}, args...)...).Expect(0)
}

// Serve starts holdfast with --json, and returns it with its ready event.
func (p *Party) Serve(args ...string) (*Process, Object) {
	p.t.Helper()
	server := p.Start(append([]string{"--json"}, args...)...)
	return server, server.WaitFor("event", "ready")
}
