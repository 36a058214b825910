package faults

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// world is a chain, a provider, an owner and an auditor, with a model of what the vault must hold.
type world struct {
	*owner
	tap     *tap
	devnet  *service
	auditor *testtool.Party
	// reader reads the vault back, with none of the owner's caches.
	reader *testtool.Party
	// disks has each victim's folder; journal and target lie on theirs.
	disks           map[victim]string
	journal, target string
	// elsewhere is a second contract of the provider's, and tapped are the flags that lead an owner through the tap.
	elsewhere string
	tapped    []string
	// impossible says why this machine can't inject a kind of fault.
	impossible map[kind]error

	random *rand.Rand
	kept   map[int]tree
	// rounds counts those whose outcome has been checked, and resumed the packs that were not sent again.
	rounds  uint32
	resumed int
}

func newWorld(t testing.TB, random *rand.Rand) *world { return newWorldOn(t, random, mountDisk) }

func newWorldOn(t testing.TB, random *rand.Rand, mount func(testing.TB, string) error) *world {
	w := &world{tap: newTap(), random: random, kept: map[int]tree{}, disks: map[victim]string{}, impossible: map[kind]error{}}
	for _, v := range []victim{theProvider, theOwner, theAuditor, theChain, theTarget} {
		w.disks[v] = t.TempDir()
		if err := mount(t, w.disks[v]); err != nil {
			w.impossible[fullDisk] = err
		}
	}
	w.journal, w.target = filepath.Join(w.disks[theAuditor], "journal"), filepath.Join(w.disks[theTarget], "restored")
	w.devnet = serve(t, "devnet", "--data", filepath.Join(w.disks[theChain], "chain"))
	w.impossible[failedWrite] = limitWrites(w.devnet.process.PID(), math.MaxUint64)

	node := testchain.Deploy(t, relay(t, w.devnet, honest))
	w.elsewhere = node.WithContract(t, 2).Contract.Hex()
	place := newSite(t, node, relay(t, w.devnet, w.tap.watch("provider")), filepath.Join(w.disks[theProvider], "store"), "--contract", w.elsewhere)
	through := func(party string) []string {
		return []string{"--rpc", relay(t, w.devnet, w.tap.watch(party)), "--provider", relay(t, place.provider, w.tap.watch(party))}
	}
	party := testtool.NewParty(t)
	party.Home, w.tapped = filepath.Join(w.disks[theOwner], "home"), through("owner")
	w.owner = place.newOwner(t, party, append([]string{"--group-size", "5"}, w.tapped...)...)
	w.reader = w.otherMachine()

	w.auditor = testtool.NewParty(t)
	w.auditor.Dir = w.Dir
	hint := w.auditor.Run("watch", "--schedule", "@daily").Expect(2).Stderr
	account := regexp.MustCompile(`0x[[:xdigit:]]{40}`).FindString(hint)
	w.JSON(append([]string{"auditor", "add", account, "--out", "grant.json"}, through("auditor")...)...)

	w.kept[0] = tree{"a": randomBytes(random, 300_000), "b": randomBytes(random, 20_000)}
	w.perform(w.planPut(0))
	delete(w.kept, 0)
	return w
}

func (w *world) versions() []int { return slices.Sorted(maps.Keys(w.kept)) }
func (w *world) latest() int     { return slices.Max(w.versions()) }

// plan is a command of the owner's, and the versions that the vault keeps once it has landed.
type plan struct {
	args  []string
	after map[int]tree
}

func (w *world) planVersion(files tree, args ...string) plan {
	after := maps.Clone(w.kept)
	after[w.latest()+1] = files
	return plan{args, after}
}

// planPut replaces a small file, and adds a large one, for this version only, if largeSize is not 0.
func (w *world) planPut(largeSize int) plan {
	files := maps.Clone(w.kept[w.latest()])
	files[fmt.Sprint("c", w.random.IntN(2))] = randomBytes(w.random, 1+w.random.IntN(400_000))
	if delete(files, "large"); largeSize > 0 {
		files["large"] = randomBytes(w.random, largeSize)
	}
	files.write(w.t, filepath.Join(w.Dir, folderName))
	return w.planVersion(files, "put", folderName)
}

// planEdit changes the file's length, so that applying it twice would show.
func (w *world) planEdit() plan {
	files := maps.Clone(w.kept[w.latest()])
	old, inserted := files["a"], randomBytes(w.random, 1+2*w.random.IntN(5000))
	deleted := 2 * w.random.IntN(min(5000, len(old)/4))
	at := w.random.IntN(len(old) - deleted)
	files["a"] = slices.Concat(old[:at], inserted, old[at+deleted:])
	writeFile(w.t, filepath.Join(w.Dir, "insert"), inserted)
	return w.planVersion(files, "edit", folderName+"/a", "--at", strconv.Itoa(at), "--delete", strconv.Itoa(deleted), "--insert", "insert")
}

func (w *world) planPrune(keep int) plan {
	after := maps.Clone(w.kept)
	maps.DeleteFunc(after, func(number int, _ tree) bool { return number <= w.latest()-keep })
	return plan{[]string{"prune", "--force", "--keep-last", strconv.Itoa(keep)}, after}
}

// planRepair does damage that takes parity, new tags, the twin or a local copy to mend.
func (w *world) planRepair() plan {
	args := []string{"repair"}
	manifest := w.manifest()
	leaf := manifest[w.random.IntN(len(manifest))]
	switch w.random.IntN(3) {
	case 0:
		w.spoilBlock(leaf)
	case 1:
		check(w.t, os.Remove(w.stored(tagsFile(leaf))))
	default:
		check(w.t, os.Remove(w.stored(packFile(leaf))))
		check(w.t, os.RemoveAll(filepath.Join(w.Dir, "copies")))
		for number, files := range w.kept {
			local := filepath.Join(w.Dir, "copies", strconv.Itoa(number))
			files.write(w.t, local)
			args = append(args, "--from", local)
		}
	}
	return plan{args, w.kept}
}

// perform runs a plan with no fault.
func (w *world) perform(p plan) {
	w.t.Helper()
	w.acknowledge(p, w.JSON(p.args...))
}

// acknowledge takes in the result of a command that succeeded.
func (w *world) acknowledge(p plan, result testtool.Result) {
	w.t.Helper()
	w.kept = p.after
	if last := result.Last(); last["changed"] != nil && int(last.Int("version")) != w.latest() {
		w.t.Fatalf("version %d was due: %s", w.latest(), result)
	}
}
