package faults

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

const (
	firstScan   operation = "first scan"
	laterScan   operation = "later scan"
	scanCommand operation = "scan -- rm"
	writeBack   operation = "repair --write"

	ownerBinds    = "owner PUT source"
	ownerLists    = "owner POST list"
	ownerFetches  = "owner POST read"
	ownerStages   = "owner PUT objects"
	ownerRepacks  = "owner POST repack"
	ownerRestores = "owner POST restore"
)

// objectSize lets a tenth of parity mend one block of any object.
const objectSize = 2 * audit.BlockSize

var (
	// comparing is over before a command's changes are approved, and reading before the new objects are noted as sent.
	comparing = []string{ownerBinds, ownerLists}
	reading   = []string{ownerFetches, ownerStages}
	anchoring = []string{"owner POST checks", "owner POST proofs", ownerUploads, ownerProposes, ownerSends, ownerAwaits}
)

// everyKillInPlace has a kill of each party at each step.
func everyKillInPlace() (kills []fault) {
	add := func(op operation, nth int, steps ...string) {
		for _, step := range steps {
			for _, v := range []victim{theOwner, theProvider} {
				kills = append(kills, fault{class: class{v, op, kill}, step: step, nth: nth})
			}
		}
	}
	for _, op := range []operation{firstScan, laterScan, scanCommand} {
		add(op, 1, slices.Concat(comparing, reading, anchoring)...)
	}
	add(scanCommand, 1, "owner GET hashes", ownerRepacks)
	add(scanCommand, 2, ownerLists)
	add(writeBack, 1, ownerBinds, "owner POST proofs", "owner GET hashes", "owner GET parity", "owner PUT patches", ownerRestores, "owner POST parity", ownerSends)
	return kills
}

// scheduleInPlace is a third as long as the other schedule, or else complete.
func scheduleInPlace(random *rand.Rand) []fault {
	if *faults == 0 {
		return everyKillInPlace()
	}
	kills := []fault{{class: class{theOwner, scanCommand, kill}, step: ownerRepacks, nth: 1}, {class: class{theProvider, writeBack, kill}, step: ownerRestores, nth: 1}}
	for len(kills) < *faults/3 {
		more := everyKillInPlace()
		random.Shuffle(len(more), func(i, j int) { more[i], more[j] = more[j], more[i] })
		kills = append(kills, more...)
	}
	return kills[:*faults/3]
}

func TestCrashesInPlace(t *testing.T) {
	t.Parallel()
	score, random := &tally{rows: map[class]*row{}}, rand.New(rand.NewPCG(*seed, 1<<62))
	w := newSourceWorld(t, random)
	var f fault
	defer func() {
		if t.Logf("seed %d\n%s", *seed, score); t.Failed() {
			t.Logf("in the %s\nthe provider: %s", f, w.site.provider.process.Output())
		}
	}()
	for _, f = range scheduleInPlace(random) {
		landed := false
		for try := 0; !landed; try++ {
			if try == mostTries {
				t.Fatalf("%d faults in a row missed their operation", mostTries)
			}
			began := time.Now()
			f.share = random.Float64() * 1.2 / float64(1+try)
			landed = w.suffer(f)
			score.add(f.class, landed, time.Since(began))
		}
	}
}

// sourceWorld is a world whose vault audits a folder in place.
type sourceWorld struct {
	*world
	place *site
	// through are the flags that lead an owner's traffic past the tap.
	through []string
	dir     string
	// files is what the folder must hold, each with the time that it was given.
	files tree
	times map[string]time.Time
	// sharing are the objects of the first scan, which share a pack. Removing one makes a repack.
	sharing []string
	made    int
	version int64
}

func newSourceWorld(t testing.TB, random *rand.Rand) *sourceWorld {
	w := &sourceWorld{world: &world{tap: newTap(), random: random}, dir: t.TempDir()}
	node, chain := testchain.New(t).Node, &service{}
	chain.address.Store(&node.URL)
	w.place = newSite(t, node, node.URL, filepath.Join(t.TempDir(), "store"), "--source", folderName+"="+w.dir, "--source-writable", folderName)
	w.through = []string{"--rpc", relay(t, chain, w.tap.watch("owner")), "--provider", relay(t, w.place.provider, w.tap.watch("owner"))}
	w.owner = &owner{t: t, site: w.place}
	return w
}

// startAfresh makes a new folder, a new owner and a vault that has not been scanned.
func (w *sourceWorld) startAfresh() {
	check(w.t, os.RemoveAll(w.dir))
	w.files, w.times, w.version, w.rounds = tree{}, map[string]time.Time{}, 0, 0
	for range 4 {
		w.addObject()
	}
	w.sharing = slices.Sorted(maps.Keys(w.files))
	w.owner = w.place.newOwner(w.t, testtool.NewParty(w.t), append(w.through, "--in-place", folderName)...)
}

func (w *sourceWorld) addObject() {
	w.made++
	name := filepath.Join(fmt.Sprint("d", w.made%2), fmt.Sprintf("%04d", w.made))
	w.files[name], w.times[name] = randomBytes(w.random, 1+w.random.IntN(objectSize)), time.Unix(1_600_000_000+int64(w.made), 0)
	w.writeObject(name, w.files[name])
}

func (w *sourceWorld) writeObject(name string, data []byte) {
	writeFile(w.t, filepath.Join(w.dir, name), data)
	check(w.t, os.Chtimes(filepath.Join(w.dir, name), time.Time{}, w.times[name]))
}

// suffer takes the world through one kill and every check, and reports whether the kill landed.
func (w *sourceWorld) suffer(f fault) (landed bool) {
	if f.operation == firstScan || len(w.sharing) < 2 {
		w.startAfresh()
	}
	if f.operation != firstScan && w.version == 0 {
		w.version = w.JSON("scan").Last().Int("version")
	}
	if f.operation == writeBack {
		landed = w.sufferInRepair(f)
	} else {
		landed = w.sufferInScan(f)
	}
	w.checkSource()
	w.JSON("verify", w.dir)
	check(w.t, w.checkAudit())
	check(w.t, w.checkRounds(f.operation == writeBack))
	check(w.t, w.checkCollected())
	check(w.t, w.tap.checkTagIDs())
	return landed
}

func (w *sourceWorld) strike(f fault, args ...string) (landed bool) {
	in := w.inject(f, w.Party, args...)
	result, landed := in.finish()
	check(w.t, in.judge(result))
	return landed
}

func (w *sourceWorld) sufferInScan(f fault) bool {
	args, doomed := []string{"scan"}, ""
	if f.operation == scanCommand {
		doomed, w.sharing = w.sharing[0], w.sharing[1:]
		args = append(args, "--", "rm", filepath.Join(w.dir, doomed))
		delete(w.files, doomed)
	}
	w.addObject()
	landed, early := w.strike(f, args...), slices.Contains(comparing, f.step)
	if _, err := os.Stat(filepath.Join(w.dir, doomed)); err != nil {
		// The command has run. Until the scan has seen what it did, nothing tells that from a loss.
		if args = args[:1]; early {
			args = append(args, "--accept")
		}
	}
	w.version++
	switch again := w.JSON(args...); {
	case again.Last().Int("version") != w.version || again.Last().Int("objects") != int64(len(w.files)):
		w.t.Fatalf("version %d with %d objects was due: %s", w.version, len(w.files), again)
	case !early && !slices.Contains(reading, f.step) && again.Last().Int("read_bytes") > 0:
		w.t.Fatalf("finished objects were read again: %s", again)
	}
	return landed
}

func (w *sourceWorld) sufferInRepair(f fault) bool {
	name := slices.Sorted(maps.Keys(w.files))[w.random.IntN(len(w.files))]
	rotten := slices.Clone(w.files[name])
	rotten[w.random.IntN(len(rotten))] ^= 1
	w.writeObject(name, rotten)
	landed := w.strike(f, "repair", "--write")
	now, err := os.ReadFile(filepath.Join(w.dir, name))
	if check(w.t, err); !bytes.Equal(now, rotten) && !bytes.Equal(now, w.files[name]) {
		w.t.Fatalf("%s is neither as it was nor mended", name)
	}
	// Whatever the repair has left in the folder must not pass for an object.
	if listed := w.Run("--json", "scan", "--dry-run"); strings.Contains(listed.Stdout, `"change":"added"`) {
		w.t.Fatalf("a scan would add: %s", listed)
	}
	w.JSON("repair", "--write")
	return landed
}

// checkSource wants the folder to hold its own files and no others, each with its bytes and its time.
func (w *sourceWorld) checkSource() {
	check(w.t, w.files.equals(w.dir))
	for name := range w.files {
		stat, err := os.Stat(filepath.Join(w.dir, name))
		if check(w.t, err); !stat.ModTime().Equal(w.times[name]) {
			w.t.Fatalf("%s has a new time", name)
		}
	}
}
