package faults

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gofrs/flock"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// killWithServices kills a command, and the process that runs its home's chain and provider if there is one.
func killWithServices(home string, command *testtool.Process) testtool.Result {
	pids := []int{command.PID()}
	lock := flock.New(filepath.Join(home, "local", "services.pid"))
	if free, err := lock.TryRLock(); err == nil && !free {
		text, _ := os.ReadFile(lock.Path())
		if pid, err := strconv.Atoi(strings.TrimSpace(string(text))); err == nil {
			pids = append(pids, pid)
		}
	}
	_ = lock.Unlock()
	for _, pid := range pids {
		if process, err := os.FindProcess(pid); err == nil {
			_ = process.Kill() // It may have ended already.
		}
	}
	return command.Wait()
}

// In a home that `up` made, the owner, the provider and the chain are killed together.
func TestKillsInSelfContainedHome(t *testing.T) {
	t.Parallel()
	party, random := testtool.NewParty(t), rand.New(rand.NewPCG(*seed, 1<<62))
	kept := map[int64]tree{}
	change := func() tree {
		files := tree{"a": randomBytes(random, 200_000)}
		files.write(t, filepath.Join(party.Dir, folderName))
		return files
	}
	kept[1] = change()
	party.JSON("up", "--once", folderName)
	kept[2] = change()
	began := time.Now()
	party.JSON("put", folderName)
	usual := time.Since(began)

	for landed := 0; landed < max(3, *faults/25); {
		files, next := change(), int64(len(kept)+1)
		process := party.Start("--json", "put", folderName)
		// The first third goes to starting up.
		time.Sleep(usual/3 + time.Duration(random.Int64N(int64(usual*2/3))))
		result := killWithServices(party.Home, process)
		if result.Code == -1 {
			landed++
		} else {
			result.Expect(0)
			usual = usual * 3 / 4
		}
		// As in TestCrashes, no earlier transaction can land after the round's.
		party.JSON("audit")
		switch count := int64(len(party.JSON("versions").Objects())); {
		case count == next:
			kept[next] = files
		case count != next-1 || result.Stdout != "":
			t.Fatalf("the vault has %d versions after the put of version %d: %s", count, next, result)
		}
	}
	for number, files := range kept {
		target := t.TempDir()
		party.JSON("get", "--version", strconv.FormatInt(number, 10), "--to", target)
		check(t, files.equals(filepath.Join(target, folderName)))
	}
}

// A command that uses the home's services must not wait for a watch, which never ends.
func TestWatchOutlivesKilledUp(t *testing.T) {
	t.Parallel()
	party := testtool.NewParty(t)
	tree{"a": {1}}.write(t, filepath.Join(party.Dir, folderName))
	up, _ := party.Serve("up", folderName, "--listen", "127.0.0.1:0")
	party.Serve("watch", "--schedule", "@yearly", "--listen", "127.0.0.1:0")
	up.Kill()
	if content := party.Run("cat", "data/a").Expect(0).Stdout; content != "\x01" {
		t.Fatalf("the file holds %q", content)
	}
}
