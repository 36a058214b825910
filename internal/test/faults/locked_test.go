package faults

import (
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// lockedVault has had its version 1 overwritten and pruned, so that only its lock keeps that.
type lockedVault struct {
	*owner
	good tree
}

// newLockedVault is for one fault alone, since the world's own vault must free what it drops.
func (w *world) newLockedVault() lockedVault {
	party := testtool.NewParty(w.t)
	home, err := os.MkdirTemp(w.disks[theOwner], "locked")
	check(w.t, err)
	party.Home = home
	v := lockedVault{w.site.newOwner(w.t, party, append([]string{"--lock", "30d"}, w.tapped...)...), tree{"a": randomBytes(w.random, 100_000)}}
	for _, files := range []tree{v.good, {"a": randomBytes(w.random, 100)}} {
		files.write(w.t, filepath.Join(v.Dir, folderName))
		v.JSON("put", folderName)
	}
	v.JSON("prune", "--keep-last", "1", "--force")
	return v
}

// sufferUnderLock wants the lock to hold whatever the fault did, and the command to finish when it is run again.
func (w *world) sufferUnderLock(f fault) bool {
	t, v, period := w.t, w.newLockedVault(), 30*24*time.Hour
	args := []string{"undo", "--update", "1"}
	switch f.operation {
	case lock:
		asked := time.Duration(w.random.IntN(2)) * 2 * period
		args, period = []string{"lock", asked.String()}, max(period, asked)
	case migrate:
		args = []string{"migrate", "--to-contract", w.elsewhere}
	}
	stale := v.otherMachine()
	in := w.inject(f, v.Party, args...)
	result, landed := in.finish()
	check(t, in.judge(result))
	check(t, v.checkKept(stale))
	if result.Code != 0 {
		check(t, v.awaitTransactions())
		v.JSON(args...)
	}
	fresh := v.otherMachine()
	check(t, v.checkKept(fresh))
	status := fresh.JSON("status").Last()
	if version := status.Int("version"); status.Int("lock_seconds") != int64(period.Seconds()) || (version == 1) != (f.operation == undo) {
		t.Fatalf("after %v the status is %v", args, status)
	}
	if moved := !v.onChain().ClosesAt.IsZero(); moved != (f.operation == migrate) {
		t.Fatalf("after %v, notice on the old contract is %t", args, moved)
	}
	fresh.JSON("put", folderName)
	fresh.JSON("audit")
	check(t, os.RemoveAll(v.Home))
	return landed
}

// awaitTransactions returns once none of a killed command's can still land.
func (v lockedVault) awaitTransactions() error {
	return eventually(func() error {
		_, err := v.chain.SetAuditor(v.t.Context(), v.id, v.chain.Address(), false)
		return err
	})
}

// checkKept has the provider free all that it may, and then reads version 1.
func (v lockedVault) checkKept(reader *testtool.Party) error {
	if _, err := v.remote.Collect(v.t.Context()); err != nil {
		return err
	}
	target := v.t.TempDir()
	if result := reader.Run("get", "--version", "1", "--to", target); result.Code != 0 {
		return fmt.Errorf("the lock has not kept version 1: %s", result)
	}
	return v.good.equals(filepath.Join(target, folderName))
}
