package local

import (
	"bytes"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func noise(seed byte, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(data)
	return data
}

// newParty has a file, docs/big, that is too large for a pipe to hold.
func newParty(t *testing.T) *testtool.Party {
	party := testtool.NewParty(t)
	must(t, os.Mkdir(filepath.Join(party.Dir, "docs"), 0o755))
	must(t, os.WriteFile(filepath.Join(party.Dir, "docs", "big"), noise(0, 200_000), 0o644))
	return party
}

func hostOf(t *testing.T, home string) int {
	t.Helper()
	text, err := os.ReadFile(folderOf(home).path(pidFile))
	must(t, err)
	pid, err := strconv.Atoi(strings.TrimSpace(string(text)))
	must(t, err)
	return pid
}

// isRunning is false for a process that has ended, whether or not it was reaped.
func isRunning(pid int) bool {
	line, _ := os.ReadFile("/proc/" + strconv.Itoa(pid) + "/cmdline")
	return bytes.Contains(line, []byte(hostArgument))
}

func expectAtRest(t *testing.T, home string) {
	t.Helper()
	if pid := hostOf(t, home); isRunning(pid) {
		t.Errorf("the host, process %d, outlived the last command", pid)
	}
}

func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for giveUp := time.Now().Add(time.Minute); !done(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(giveUp) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

// job is a command in a process group of its own, as a shell runs it, whose output nobody reads.
type job struct {
	*exec.Cmd
	stdout io.ReadCloser
	stderr bytes.Buffer
}

// startJob returns once the command has printed something.
func startJob(t *testing.T, home string, args ...string) *job {
	j := &job{Cmd: exec.Command(testtool.Binary(t), append(args, "--home", home)...)}
	j.SysProcAttr, j.Stderr, j.Env = &syscall.SysProcAttr{Setpgid: true}, &j.stderr, []string{"GORACE=atexit_sleep_ms=0"}
	var err error
	j.stdout, err = j.StdoutPipe()
	must(t, err)
	must(t, j.Start())
	t.Cleanup(func() { _, _ = j.Process.Kill(), j.Wait() })
	_, err = j.stdout.Read(make([]byte, 1))
	must(t, err)
	return j
}

// startPut returns a put that is under way, and a function that lets it finish and checks what it stored.
func startPut(t *testing.T, party *testtool.Party, seed byte) (finish func()) {
	data := noise(seed, 300_000)
	reader, writer, err := os.Pipe()
	must(t, err)
	party.Stdin = reader
	put := party.Start("put", "-", "--name", "stream")
	must(t, reader.Close())
	_, err = writer.Write(data[:200_000]) // It returns only once the put reads.
	must(t, err)
	return func() {
		t.Helper()
		_, err = writer.Write(data[200_000:])
		_ = writer.Close()
		put.Wait().Expect(0)
		must(t, err)
		if got := party.Run("cat", "stream").Expect(0).Stdout; got != string(data) {
			t.Errorf("the put stored %d other bytes", len(got))
		}
	}
}

func TestAPutOutlivesTheCommandThatStartedTheServices(t *testing.T) {
	t.Parallel()
	party := newParty(t)
	party.JSON("up", "--once", "docs")
	expectAtRest(t, party.Home)
	for _, signal := range []syscall.Signal{syscall.SIGPIPE, syscall.SIGHUP, syscall.SIGINT, syscall.SIGKILL, syscall.SIGQUIT, syscall.SIGSTOP} {
		args := []string{"history", "--follow"}
		if signal == syscall.SIGPIPE {
			args = []string{"cat", "docs/big"}
		}
		first := startJob(t, party.Home, args...)
		host, finish := hostOf(t, party.Home), startPut(t, party, byte(signal))
		if signal == syscall.SIGPIPE {
			must(t, first.stdout.Close())
		} else {
			must(t, syscall.Kill(-first.Process.Pid, signal))
		}
		if signal != syscall.SIGSTOP {
			_ = first.Wait()
			want, clean := map[syscall.Signal]int{syscall.SIGPIPE: 141, syscall.SIGHUP: 0, syscall.SIGINT: 0}[signal]
			if got := first.ProcessState.ExitCode(); clean && (got != want || first.stderr.Len() > 0) {
				t.Errorf("%s: exit code %d, and %q", signal, got, &first.stderr)
			}
		}
		if !isRunning(host) {
			t.Errorf("%s ended the host", signal)
		}
		if finish(); signal != syscall.SIGSTOP {
			expectAtRest(t, party.Home)
			continue
		}
		must(t, first.Process.Kill())
		eventually(t, "the host to follow its killed guest", func() bool { return !isRunning(host) })
	}
}

func TestGuestsBringBackAHostThatDied(t *testing.T) {
	t.Parallel()
	party := newParty(t)
	up, _ := party.Serve("up", "docs", "--listen", "0")
	watch, _ := party.Serve("watch", "--schedule", "@every 1s", "--listen", "0")
	up.Kill()
	finish := startPut(t, party, 1)
	must(t, syscall.Kill(hostOf(t, party.Home), syscall.SIGKILL))
	watch.WaitUntil("the restart", func(r testtool.Result) bool { return strings.Contains(r.Stderr, "run again") })
	finish()
	passes := func(r testtool.Result) int { return strings.Count(r.Stdout, `"outcome":"passed"`) }
	before := passes(watch.Output())
	watch.WaitUntil("another round", func(r testtool.Result) bool { return passes(r) > before })

	// A watch must not sit on, auditing nothing, nor bring a deleted home back empty.
	host := hostOf(t, party.Home)
	must(t, os.Rename(party.Home, party.Home+".gone"))
	watch.Wait().Expect(1, "have stopped")
	if _, err := os.Stat(folderOf(party.Home).path("services.json")); err == nil || isRunning(host) {
		t.Error("the services outlived their home")
	}
}

func TestCommandsThatStartTogether(t *testing.T) {
	t.Parallel()
	party := newParty(t)
	together := func(lines ...string) {
		t.Helper()
		var running []*testtool.Process
		for _, line := range lines {
			running = append(running, party.Start(strings.Fields(line)...))
		}
		for _, process := range running {
			process.Wait().Expect(0)
		}
		expectAtRest(t, party.Home)
	}
	for seed, name := range []string{"left", "right"} {
		must(t, os.WriteFile(filepath.Join(party.Dir, name), noise(byte(seed+1), 100_000), 0o600))
	}
	together("up --once docs", "up --once left")
	together("put right", "audit", "prune --keep-last 1", "cat left", "audit")
	party.JSON("get", "--to", "restored")
	for seed, name := range []string{"docs/big", "left", "right"} {
		if got, err := os.ReadFile(filepath.Join(party.Dir, "restored", name)); err != nil || len(got) == 0 || !bytes.Equal(got, noise(byte(seed), len(got))) {
			t.Errorf("%s came back wrong: %v", name, err)
		}
	}
}
