package faults

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// largeFile fills two packs and starts a third.
const largeFile = 34 << 20

// suffer takes the world through one fault and every check, and reports whether the fault landed.
func (w *world) suffer(f fault) (landed bool) {
	switch {
	case f.victim == theAuditor:
		landed = w.sufferAsAuditor(f)
	case f.operation == lock, f.operation == undo, f.operation == migrate:
		landed = w.sufferUnderLock(f)
	case f.operation == get:
		landed = w.sufferInGet(f)
	default:
		landed = w.sufferAsOwner(f)
	}
	if f.operation == renumber && len(w.manifest().Extents()) > mostExtents {
		// An update that could not renumber leaves that to the next.
		w.perform(w.planEdit())
		if extents := len(w.manifest().Extents()); extents > mostExtents {
			w.t.Fatalf("the vault still has %d extents", extents)
		}
	}
	check(w.t, w.checkRounds(f.operation == repair))
	check(w.t, w.checkCollected())
	check(w.t, w.tap.checkTagIDs())
	if len(w.kept) > 2 || f.operation == renumber {
		w.sweepingHome(func() { w.perform(w.planPrune(1 + w.random.IntN(2))) })
	}
	return landed
}

// sweepingHome runs a change, which must remove the old temporary files in the home.
func (w *world) sweepingHome(change func()) {
	w.age(w.tempFiles(w.Home))
	change()
	check(w.t, noLeftovers(w.tempFiles(w.Home)))
}

func (w *world) plan(op operation) plan {
	switch op {
	case put:
		if w.random.IntN(12) == 0 {
			return w.planPut(largeFile)
		}
		return w.planPut(0)
	case renumber:
		w.tap.issue(w.fragment(func(int) int { return 1 })...)
		return w.planEdit()
	case prune:
		if len(w.kept) == 1 {
			w.perform(w.planPut(0))
		}
		return w.planPrune(1)
	case repair:
		return w.planRepair()
	case prove:
		return plan{[]string{"audit"}, w.kept}
	}
	return w.planEdit()
}

func (w *world) sufferAsOwner(f fault) bool {
	t, p := w.t, w.plan(f.operation)
	if f.kind == powerCut && f.operation == repair {
		// The test's own damage is not for the cut to undo or worsen.
		check(t, syncDisk(w.disks[theProvider]))
	}
	w.tap.takeUpload()
	in := w.inject(f, w.Party, p.args...)
	result, landed := in.finish()
	check(t, in.judge(result))
	sent := w.tap.takeUpload()
	if result.Code == 0 {
		w.acknowledge(p, result)
	} else if f.operation == repair {
		w.perform(p)
	}
	// The round comes first: once its transaction is mined, none of a killed owner's can still land.
	check(t, w.checkAudit())
	done, err := w.settle(p)
	check(t, err)
	check(t, w.checkVersions())
	if done {
		return landed
	}
	finished := w.finishedPacks(sent)
	w.sweepingHome(func() { w.perform(p) })
	// A home that takes no writes, or loses the last ones, can't know what was sent; and a prune moves chunks afresh.
	if f.operation != prune && (f.victim != theOwner || f.kind == kill) {
		check(t, w.checkResumed(finished, sent.complete))
		w.resumed += len(finished)
	}
	check(t, w.checkVersions())
	return landed
}

func (w *world) sufferInGet(f fault) bool {
	t, files, restored := w.t, w.kept[w.latest()], filepath.Join(w.target, folderName)
	check(t, os.RemoveAll(w.target))
	in := w.inject(f, w.Party, "get", "--to", w.target)
	result, landed := in.finish()
	check(t, in.judge(result))
	count, err := files.covers(restored)
	if check(t, err); result.Code == 0 && count != len(files) {
		t.Fatalf("success with %d files of %d: %s", count, len(files), result)
	}
	w.JSON("get", "--to", w.target)
	check(t, files.equals(restored))
	return landed
}

// sufferAsAuditor strikes while the auditor journals an update, runs a round, or mends from its journal.
func (w *world) sufferAsAuditor(f fault) bool {
	t := w.t
	args := []string{"watch", "--grant", "grant.json", "--journal", w.journal, "--schedule", "@yearly"}
	if f.operation != repair && f.operation != prove {
		w.perform(w.plan(f.operation))
	}
	manifest := w.manifest()
	done := func(*testtool.Process) error { return w.checkJournal(manifest) }
	switch f.operation {
	case repair:
		watcher := w.auditor.Start(args...)
		check(t, eventually(func() error { return done(watcher) }))
		watcher.Kill()
		lost := w.stored(packFile(manifest[w.random.IntN(len(manifest))]))
		check(t, os.Remove(lost))
		args = append(args, "--repair")
		done = func(*testtool.Process) error {
			_, err := os.Stat(lost)
			return err
		}
	case prove:
		args[len(args)-1] = "@every 1s"
		done = func(watcher *testtool.Process) error {
			if output := watcher.Output(); !strings.Contains(output.Stdout, `"outcome":"passed"`) {
				return fmt.Errorf("no round has passed: %s", output)
			}
			return nil
		}
	}

	in := w.inject(f, w.auditor, args...)
	over := make(chan struct{})
	go func() {
		defer close(over)
		_ = eventually(func() error { // The wait for the recovery reports what is missing.
			if output := in.actor.Output(); writeFailure.MatchString(output.Stderr) || hasExited(in.actor) {
				return nil
			}
			return done(in.actor)
		})
	}()
	landed, watcher := in.await(over), in.actor
	if f.kind.kills() && hasExited(watcher) {
		watcher = w.auditor.Start(append([]string{"--json"}, args...)...)
	}
	if err := eventually(func() error { return errors.Join(done(watcher), w.checkJournal(manifest)) }); err != nil {
		t.Fatalf("the auditor has not recovered: %v\n%s", err, watcher.Output())
	}
	watcher.Kill()
	check(t, w.checkAudit())
	check(t, w.checkVersions())
	return landed
}

func hasExited(p *testtool.Process) bool {
	select {
	case <-p.Exited():
		return true
	default:
		return false
	}
}
