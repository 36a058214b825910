package testtool

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"
)

// patience turns a hang into a failure that shows the process's output.
const patience = 5 * time.Minute

// Process is a running program. It is killed when the test that started it ends.
type Process struct {
	t              testing.TB
	cmd            *exec.Cmd
	stdout, stderr capture
	exited         chan struct{}
}

// Start runs cmd and captures its stdout and stderr.
func Start(t testing.TB, cmd *exec.Cmd) *Process {
	t.Helper()
	p := &Process{t: t, cmd: cmd, exited: make(chan struct{})}
	cmd.Stdout, cmd.Stderr = &p.stdout, &p.stderr
	cmd.WaitDelay = time.Second // A child of the process may keep its pipes open.
	Must(t, cmd.Start())
	go func() {
		_ = cmd.Wait() // The exit code is in cmd.ProcessState.
		close(p.exited)
	}()
	t.Cleanup(func() {
		// A server that is killed never gets to report its races by its exit code.
		if result := p.Kill(); strings.Contains(result.Stderr, "WARNING: DATA RACE") {
			t.Errorf("a data race in %s\n%s", result.command, result.Stderr)
		}
	})
	return p
}

// PID returns the process id.
func (p *Process) PID() int { return p.cmd.Process.Pid }

// Exited is closed once the process has ended.
func (p *Process) Exited() <-chan struct{} { return p.exited }

// Output returns what the process has printed so far. Its Code is -1 until the process ends.
func (p *Process) Output() Result {
	result := Result{t: p.t, command: strings.Join(p.cmd.Args[1:], " "), Code: -1}
	select {
	case <-p.exited:
		result.Code = p.cmd.ProcessState.ExitCode()
	default:
	}
	result.Stdout, result.Stderr = p.stdout.String(), p.stderr.String()
	return result
}

// Wait returns once the process has ended by itself.
func (p *Process) Wait() Result {
	p.t.Helper()
	select {
	case <-p.exited:
	case <-time.After(patience):
		p.t.Fatalf("still running after %s: %s", patience, p.Output())
	}
	return p.Output()
}

// Stop asks the process to end, as a service manager would, and waits for it.
func (p *Process) Stop() Result {
	p.t.Helper()
	if err := p.cmd.Process.Signal(syscall.SIGTERM); err != nil && !errors.Is(err, os.ErrProcessDone) {
		return p.Kill() // Windows has no SIGTERM.
	}
	return p.Wait()
}

// Kill ends the process as kill -9 does, and waits for it.
func (p *Process) Kill() Result {
	_ = p.cmd.Process.Kill() // It may have ended already.
	<-p.exited
	return p.Output()
}

// WaitUntil waits for the output to satisfy done, and fails the test if the process ends first.
func (p *Process) WaitUntil(what string, done func(Result) bool) {
	p.t.Helper()
	deadline := time.After(patience)
	for ended := false; !done(p.Output()); {
		if ended {
			p.t.Fatalf("ended before %s: %s", what, p.Output())
		}
		select {
		case <-p.exited:
			ended = true
		case <-deadline:
			p.t.Fatalf("gave up waiting for %s: %s", what, p.Output())
		case <-time.After(10 * time.Millisecond):
		}
	}
}

// WaitFor returns the first JSON line on stdout whose field key is value.
func (p *Process) WaitFor(key, value string) Object {
	p.t.Helper()
	var found Object
	p.WaitUntil(key+"="+value, func(output Result) bool {
		for line := range strings.Lines(output.Stdout) {
			if object, err := parseObject(line); err == nil && object.Text(key) == value {
				found = object
				return true
			}
		}
		return false
	})
	return found
}

// capture is a buffer that can be read while a process writes to it.
type capture struct {
	mu   sync.Mutex
	data bytes.Buffer
}

func (c *capture) Write(data []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.data.Write(data)
}

func (c *capture) String() string {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.data.String()
}
