package faults

import (
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var cuts = flag.Int("cuts", 3, "how many power cuts are to land inside an operation")

// volatileDisk skips the test on a machine that can't cut a disk's power: that takes Linux, root and loop devices.
func volatileDisk(t testing.TB, dir string) error {
	if err := mountVolatileDisk(t, dir); err != nil {
		t.Skipf("this machine can't cut a disk's power: %v", err)
	}
	return nil
}

// blackOut cuts the power of every party at once, between operations.
func (w *world) blackOut() {
	w.site.provider.process.Kill()
	w.devnet.process.Kill()
	for _, disk := range w.disks {
		check(w.t, cutPower(disk))
	}
	w.devnet.start()
	w.site.provider.start()
}

func TestPowerCutLosesOnlyWhatWasNotSynced(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	check(t, volatileDisk(t, dir))
	synced := tree{"synced": {1}}
	synced.write(t, filepath.Join(dir, folderName))
	check(t, syncDisk(dir))
	writeFile(t, filepath.Join(dir, folderName, "careless"), []byte{2})
	check(t, cutPower(dir))
	check(t, synced.equals(filepath.Join(dir, folderName)))
}

func TestSuccessOutlastsAPowerCut(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	w := newWorldOn(t, rand.New(rand.NewPCG(*seed, 0)), volatileDisk)
	for _, op := range []operation{put, edit, repair, prune} {
		p := w.plan(op)
		if op == repair {
			check(t, syncDisk(w.disks[theProvider]))
		}
		w.perform(p)
		w.blackOut()
		if landed, err := w.settle(p); !landed {
			t.Fatalf("the %s was undone: %v", op, err)
		}
		check(t, w.checkVersions())
		check(t, w.checkAudit())
	}
	check(t, os.RemoveAll(w.target))
	check(t, syncDisk(w.disks[theTarget]))
	w.JSON("get", "--to", w.target)
	w.blackOut()
	check(t, w.kept[w.latest()].equals(filepath.Join(w.target, folderName)))
	check(t, w.checkRounds(false))
}

func TestPowerCuts(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	score := &tally{rows: map[class]*row{}}
	t.Cleanup(func() { t.Logf("seed %d\n%s", *seed, score) })
	w := newWorldOn(t, rand.New(rand.NewPCG(*seed, 0)), volatileDisk)
	victims, operations := []victim{theProvider, theChain, theOwner}, []operation{put, edit, prune, repair, prove}
	for i := range *cuts {
		w.random = rand.New(rand.NewPCG(*seed, uint64(1+i)))
		w.land(i, class{victims[i%len(victims)], operations[i%len(operations)], powerCut}, score)
	}
}
