package faults

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	exitOutage = 1
	exitLie    = 3
	mostMemory = 300 << 20
)

// filled is a vault of two versions, with a share token for the file a.
type filled struct {
	*owner
	files   tree
	earlier storage.Manifest
}

func plainSite(t *testing.T, chain *testchain.Chain, flags ...string) *site {
	return newSite(t, chain.Node, chain.URL, filepath.Join(t.TempDir(), "store"), flags...)
}

func (s *site) newFilled(t *testing.T) *filled {
	f, random := &filled{owner: s.newOwner(t, testtool.NewParty(t), "--window", "1h")}, rand.New(rand.NewPCG(1, 2))
	for range 2 {
		if f.files != nil {
			f.earlier = f.manifest()
		}
		f.files = tree{"a": randomBytes(random, 400_000), "b": randomBytes(random, 5000)}
		f.files.write(t, filepath.Join(f.Dir, folderName))
		f.JSON("put", folderName)
	}
	writeFile(t, filepath.Join(f.Dir, "token"), []byte(f.JSON("share", folderName+"/a").Last().Text("token")))
	writeFile(t, filepath.Join(f.Dir, "new"), randomBytes(random, 1000))
	return f
}

// commands are what a hostile provider is tried against. "TARGET" stands for an empty folder.
var commands = map[string]string{
	"put":       "put new",
	"edit":      "edit data/a --at 1000 --insert new",
	"get":       "get --to TARGET",
	"cat":       "cat data/a",
	"ls":        "ls data",
	"audit":     "audit",
	"spot":      "audit --spot",
	"locate":    "locate",
	"repair":    "repair",
	"token-get": "get --token-file token --to TARGET/data",
	"token-cat": "cat --token-file token",
}

const (
	readers = "get cat ls token-get token-cat"
	writers = "put edit"
)

// behaviour is one way for a provider to misbehave, and the exit code of the commands that meet it.
type behaviour struct {
	name     string
	provider routes
	code     int
	commands string
}

func (f *filled) behaviours() []behaviour {
	older := f.servePacks(f.earlier)
	old := f.onChain().Latest.Command
	dataPacks := map[string]bool{}
	for _, leaf := range f.manifest() {
		dataPacks[leaf.Root.String()] = holdsChunks(leaf)
	}
	inDataPacks := func(lie handler) routes {
		return routes{"GET packs": func(w http.ResponseWriter, x *exchange) {
			map[bool]handler{true: lie, false: honest}[dataPacks[x.lastSegment()]](w, x)
		}}
	}
	return []behaviour{
		// Those that make a command wait come first, and are judged last.
		{"stalls", routes{"*": stall}, exitOutage, "put get locate repair token-cat"},
		{"stalls in a read", inDataPacks(stall), exitOutage, "edit cat token-get"},
		{"stalls in an upload", routes{"PUT packs": stall}, exitOutage, "put"},
		{"stalls over its signature", routes{"POST commands": stall}, exitOutage, "edit"},
		{"trickles", routes{"GET manifests": trickle, "GET grants": trickle}, exitOutage, "ls token-cat"},
		{"hangs up", routes{"*": func(http.ResponseWriter, *exchange) { hangUp() }}, exitOutage, "put get locate repair token-get"},
		{"floods with an error", routes{"*": flood(http.StatusInternalServerError, false)}, exitOutage, "edit cat"},

		{"serves an older list of packs", routes{"GET manifests": answer(f.earlier.Bytes())}, exitLie, "put edit get cat ls audit locate"},
		{"serves an older version's packs", routes{"GET packs": older}, exitLie, readers + " put audit"},
		{"denies the anchored state", routes{"GET manifests": refuse(api.CodeNotFound)}, exitLie, "put get audit"},
		{"says that it is at another state", routes{"POST commands": refuse(api.CodeStale)}, exitLie, writers},
		{"signs the last update again", routes{"POST commands": f.countersign(func(c *anchor.Command) { *c = old })}, exitLie, writers},
		{"signs the old packs", routes{"POST commands": f.countersign(func(c *anchor.Command) { c.PackRoot = old.PackRoot })}, exitLie, writers},
		{"signs nothing", routes{"POST commands": answer(nil)}, exitLie, "put"},
		{"changes the list of packs", routes{"GET manifests": flipLastBit}, exitLie, "edit ls"},
		{"changes the data", inDataPacks(garble), exitLie, "edit get cat token-get token-cat"},
		{"cuts the data short", inDataPacks(cutInHalf), exitLie, "get token-get"},
		{"changes the data and its hashes", routes{"GET packs": garble, "GET hashes": flipLastBit}, exitLie, "get ls audit"},
		{"changes its proofs", routes{"POST proofs": flipLastBit}, exitLie, "locate"},
		{"changes its witnesses", routes{"POST witnesses": garble}, exitLie, "spot"},
		{"changes the grant", routes{"GET grants": flipLastBit}, exitLie, "token-get token-cat"},
		{"floods", routes{"*": flood(http.StatusOK, false)}, exitLie, "put get spot locate repair token-cat"},
		{"floods a read", inDataPacks(flood(http.StatusOK, false)), exitLie, "edit cat token-get"},
		{"announces a huge reply", routes{"*": flood(http.StatusOK, true)}, exitLie, "ls repair token-get"},
		{"floods its signature", routes{"POST commands": flood(http.StatusOK, false)}, exitLie, "put"},
		{"floods before it has named itself", routes{"GET info": flood(http.StatusOK, false)}, exitLie, "ls"},
	}
}

func TestHostileProvider(t *testing.T) {
	t.Parallel()
	f := plainSite(t, testchain.New(t)).newFilled(t)
	before := f.onChain().State

	var waiting []*attempt
	for _, b := range f.behaviours() {
		url := relay(t, f.site.provider, b.provider.handle)
		var attempts []*attempt
		for _, command := range strings.Fields(b.commands) {
			attempts = append(attempts, f.attempt(b, command, url))
		}
		if b.code == exitOutage {
			waiting = append(waiting, attempts...)
			continue
		}
		for _, a := range attempts {
			t.Run(a.name, a.judge)
		}
	}
	for _, a := range waiting {
		t.Run(a.name, a.judge)
	}
	if f.onChain().State != before {
		t.Fatalf("an update was anchored: %+v", f.onChain().Latest)
	}

	// The refusals count only if the same commands succeed through the same relay when it is honest.
	control := behaviour{name: "is honest"}
	for command := range commands {
		f.attempt(control, command, f.site.providerURL).process.Wait().Expect(0)
	}
}

// attempt is one command against one behaviour, from a home with no cache.
type attempt struct {
	*filled
	name, command, target string
	code                  int
	process               *testtool.Process
	peakMemory            atomic.Int64
}

func (f *filled) attempt(b behaviour, command, url string) *attempt {
	a := &attempt{filled: f, name: b.name + "/" + command, command: command, code: b.code, target: f.t.TempDir()}
	party := f.otherMachine()
	party.Env = []string{"GOGC="} // Memory is measured as users have it.
	if b.code == exitOutage {
		party.Env = append(party.Env, "HOLDFAST_PROVIDER_TIMEOUT=2s")
	}
	args := strings.Fields(commands[command])
	for i := range args {
		args[i] = strings.Replace(args[i], "TARGET", a.target, 1)
	}
	a.process = party.Start(append(args, "--provider", url)...)
	go a.watchMemory()
	return a
}

var peakResident = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// watchMemory finds nothing on a system without /proc.
func (a *attempt) watchMemory() {
	for ; !hasExited(a.process); time.Sleep(20 * time.Millisecond) {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", a.process.PID()))
		if match := peakResident.FindSubmatch(status); match != nil {
			kibibytes, _ := strconv.ParseInt(string(match[1]), 10, 64)
			a.peakMemory.Store(kibibytes << 10)
		}
	}
}

func (a *attempt) judge(t *testing.T) {
	result := a.process.Wait()
	printed := result.Stdout
	if strings.HasSuffix(a.command, "cat") {
		if !strings.HasPrefix(string(a.files["a"]), printed) {
			t.Error("it printed bytes that are not the file's")
		}
		result.Stdout = ""
	}
	if result.Code != a.code {
		t.Errorf("exit code %d was due: %s", a.code, result)
	}
	if text := result.Stderr; text == "" || len(text) > 8<<10 || strings.ContainsRune(text, '\x1b') || strings.Contains(text, "goroutine ") {
		t.Errorf("the refusal is not fit to be read: %.2000q", text)
	}
	// The race detector multiplies memory.
	if peak := a.peakMemory.Load(); peak > mostMemory && !testtool.DetectsRaces() {
		t.Errorf("it took %d MiB", peak>>20)
	}
	_, err := a.files.covers(filepath.Join(a.target, folderName))
	check(t, err)
}
