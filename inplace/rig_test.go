package inplace

import (
	"bytes"
	"crypto/ecdsa"
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	mathrand "math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

func TestMain(m *testing.M) {
	// Many tests wait for an object to settle, so more of them run at once than there are cores.
	_ = flag.Set("test.parallel", "8")
	testtool.Hasten()
	m.Run()
}

const (
	block      = audit.BlockSize
	sourceName = "offered-source"
)

var check = testtool.Must

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantError(t testing.TB, err, class error, phrase string) {
	t.Helper()
	if err == nil || class != nil && !errors.Is(err, class) || !strings.Contains(err.Error(), phrase) {
		t.Fatalf("got the error %v; want one of class %v that says %q", err, class, phrase)
	}
}

func wantList(t testing.TB, what string, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Fatalf("%s: got %q, want %q", what, got, want)
	}
}

func randomBytes(seed uint64, n int) []byte {
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], seed)
	data := make([]byte, n)
	_, _ = mathrand.NewChaCha8(key).Read(data)
	return data
}

var everyCase = flag.Bool("every-case", false, "run all cases of each test, and not only its usual ones")

// each runs a test's cases at once. Each costs a vault, so if some are named as the usual ones, the others need a flag.
func each[T any](t *testing.T, cases map[string]T, test func(*testing.T, T), usual ...string) {
	t.Parallel()
	if len(usual) == 0 || *everyCase {
		usual = slices.Sorted(maps.Keys(cases))
	}
	for _, name := range usual {
		c, known := cases[name]
		if !known {
			t.Fatalf("there is no case %q", name)
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, c)
		})
	}
}

// files is the content of a folder, by name.
type files map[string][]byte

// someFiles share one pack, in which "b" has the blocks 1 to 3.
func someFiles() files {
	return files{"a": randomBytes(1, 100), "b": randomBytes(2, 2*block+7), "dir/c": randomBytes(3, block), "empty": {}}
}

// writeTo returns a new folder with the files.
func (f files) writeTo(t testing.TB) string {
	dir := t.TempDir()
	for name, data := range f {
		writeFile(t, filepath.Join(dir, name), data)
	}
	return dir
}

var clock atomic.Int64

// touch gives a file a time that no other has had, since the file system's own clock may be too coarse for that.
func touch(t testing.TB, path string) {
	check(t, os.Chtimes(path, time.Time{}, time.Unix(1_600_000_000+clock.Add(1), 0)))
}

func writeFile(t testing.TB, path string, data []byte) {
	check(t, errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, data, 0o644)))
	touch(t, path)
}

func readFiles(t testing.TB, dir string) files {
	found := files{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			found[name], err = os.ReadFile(filepath.Join(dir, name))
		}
		return err
	}))
	return found
}

func wantFiles(t testing.TB, dir string, want files) {
	t.Helper()
	if got := readFiles(t, dir); !maps.EqualFunc(got, want, bytes.Equal) {
		t.Fatalf("%s has other bytes than it should: it holds %q, for %q", dir, slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want)))
	}
}

// setup is what a test may choose of a rig.
type setup struct {
	Options
	node     testchain.Node
	readOnly bool
	provider func(*provider.Config)
}

func noParity(s *setup) { s.Parity = 0 }

// rig is an owner with a new vault, at a provider that offers a folder to that owner alone.
type rig struct {
	*Vault
	*tap
	t        testing.TB
	provider *testvault.Provider
	options  Options
	dir      string
}

func newRig(t testing.TB, content files, adjust ...func(*setup)) *rig {
	t.Helper()
	s := setup{Options: Options{Options: vault.DefaultOptions(), Source: sourceName}, node: testchain.Shared(t).Node, provider: func(*provider.Config) {}}
	s.Window = anchor.MaxWindow // Each chain block adds a second to a busy chain's time.
	for _, f := range adjust {
		f(&s)
	}
	r, config := &rig{t: t, options: s.Options, dir: content.writeTo(t)}, vault.Config{Home: t.TempDir()}
	_, _ = rand.Read(config.Secret[:])
	config.Chain = s.node.Client(t, config.Secret.Account())
	r.provider = testvault.NewProvider(t, s.node, func(c *provider.Config) {
		c.Sources = map[string]provider.Source{sourceName: {Location: r.dir, Writable: !s.readOnly}}
		c.SourceOwners = map[string][]common.Address{sourceName: {config.Chain.Address()}}
	}, s.provider)
	r.tap, config.ProviderURL = newTap(t, r.provider.Front), r.provider.URL
	return r.withNewVault(config)
}

// newScanned is a rig whose first scan has anchored the content.
func newScanned(t testing.TB, content files, adjust ...func(*setup)) *rig {
	t.Helper()
	r := newRig(t, content, adjust...)
	r.expectScan(ScanOptions{}, nil)
	r.takeReads()
	return r
}

func (r *rig) withNewVault(config vault.Config) *rig {
	r.t.Helper()
	created, err := Create(r.t.Context(), config, r.options)
	check(r.t, err)
	config.ID = created.ID
	return r.with(config)
}

func (r *rig) with(config vault.Config) *rig {
	other := *r
	other.Vault = must(Open(config))
	r.t.Cleanup(other.Close)
	return &other
}

// otherHome is the same owner on another machine, with nothing but the secret.
func (r *rig) otherHome() *rig {
	config := r.config
	config.Home, config.Chain = r.t.TempDir(), r.provider.Node.Client(r.t, config.Secret.Account())
	return r.with(config)
}

func (r *rig) path(name string) string        { return filepath.Join(r.dir, name) }
func (r *rig) write(name string, data []byte) { writeFile(r.t, r.path(name), data) }
func (r *rig) touch(name string)              { touch(r.t, r.path(name)) }
func (r *rig) remove(name string)             { check(r.t, os.Remove(r.path(name))) }

// rot flips a bit, and keeps the size and the time.
func (r *rig) rot(name string, offset int) {
	before := must(os.Stat(r.path(name)))
	testvault.FlipBit(r.t, r.path(name), int64(offset))
	check(r.t, os.Chtimes(r.path(name), time.Time{}, before.ModTime()))
}

// lose takes things of the vault's from the provider's store while it is stopped, so that none of its caches hides that.
func (r *rig) lose(kinds ...string) {
	r.provider.Stop()
	for _, kind := range kinds {
		path := r.provider.Path(r.config.ID, kind)
		must(os.Stat(path))
		check(r.t, os.RemoveAll(path))
	}
	r.provider.Start()
}

// scan lists the findings in order, each as its path, its change, and "accepted" if it was.
func (r *rig) scan(options ScanOptions) (_ Scanned, found []string, _ error) {
	options.Report = func(f Finding) { found = append(found, describeFinding(f)) }
	scanned, err := r.Scan(r.t.Context(), options)
	slices.Sort(found)
	return scanned, found, err
}

func describeFinding(f Finding) string {
	if f.Accepted {
		return fmt.Sprint(f.Path, " ", f.Change, " accepted")
	}
	return fmt.Sprint(f.Path, " ", f.Change)
}

// expectScan wants a scan to run to its end, with these findings and an error of that class, or none.
func (r *rig) expectScan(options ScanOptions, class error, findings ...string) Scanned {
	r.t.Helper()
	scanned, found, err := r.scan(options)
	if !errors.Is(err, class) || !scanned.Finished || !slices.Equal(found, findings) {
		r.t.Fatalf("the scan found %q and ended with %v; want %q and %v", found, err, findings, class)
	}
	return scanned
}

func (r *rig) expectRound(options vault.AuditOptions, want anchor.Outcome) anchor.Record {
	r.t.Helper()
	rounds, err := r.Audit(r.t.Context(), options)
	if len(rounds) != 1 || rounds[0].Outcome != want || (err == nil) != (want == anchor.Passed) {
		r.t.Fatalf("the audit gave %+v and %v; want %s", rounds, err, want)
	}
	return rounds[0].Record
}

// expectFull has every block proved.
func (r *rig) expectFull(want anchor.Outcome) {
	r.t.Helper()
	r.expectRound(vault.AuditOptions{Full: true}, want)
}

// objects are those that are anchored now.
func (r *rig) objects() map[string]objectlist.Object {
	r.t.Helper()
	objects := map[string]objectlist.Object{}
	check(r.t, r.readList(r.t.Context(), func(_ *snapshot, list *objectlist.List) error {
		for o, err := range list.In(list.Latest().Number) {
			if err != nil {
				return err
			}
			objects[o.Name] = *o
		}
		return nil
	}))
	return objects
}

// expectAnchored wants the list to have just these contents.
func (r *rig) expectAnchored(want files) {
	r.t.Helper()
	got := r.objects()
	if !maps.EqualFunc(got, want, func(o objectlist.Object, data []byte) bool {
		return o.Size == uint64(len(data)) && o.Sum == sha256.Sum256(data)
	}) {
		r.t.Fatalf("other contents are anchored than should be: %q, for %q", slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want)))
	}
}

// expectWhole wants the vault to stand for the source as it is, and the provider to prove that.
func (r *rig) expectWhole() {
	r.t.Helper()
	r.expectAnchored(readFiles(r.t, r.dir))
	r.expectFull(anchor.Passed)
}

func (r *rig) now() *snapshot    { return must(r.load(r.t.Context())) }
func (r *rig) remote() api.Vault { return r.now().replica.Remote }
func (r *rig) seq() uint64       { return must(r.config.Chain.Status(r.t.Context(), r.config.ID)).Seq }

func (r *rig) manifest() storage.Manifest {
	return must(r.now().replica.Packs(r.t.Context())).Manifest
}

// packOf is the first pack that holds an object.
func (r *rig) packOf(name string) *pack {
	s, ctx := r.now(), r.t.Context()
	packs := must(s.packsUnder(ctx, must(s.openList(ctx)), slices.Values([]*objectlist.Object{new(r.objects()[name])})))
	return packs[leavesOf(packs)[0].ID]
}

// masked reads a pack as its provider shows it.
func masked(t testing.TB, remote api.Vault, leaf storage.Leaf) []byte {
	t.Helper()
	blocks := make([]byte, int(leaf.Tags.Count)*block)
	n, err := remote.Read(t.Context(), leaf.Root, 0, blocks)
	check(t, err)
	return blocks[:n]
}

// nameAuditor makes an account that the owner has named.
func (r *rig) nameAuditor() (*ecdsa.PrivateKey, *api.Client) {
	key := testchain.Key()
	must(r.onChain.SetAuditor(r.t.Context(), crypto.PubkeyToAddress(key.PublicKey), true))
	return key, r.provider.Client(key)
}

// keepJournal has an auditor copy the vault as it is now.
func (r *rig) keepJournal(auditor *api.Client) (dir string, copies journal.Vault) {
	dir = r.t.TempDir()
	kept := must(journal.Create(dir))
	if report := must(kept.Sync(r.t.Context(), r.config.Chain, auditor, r.config.ID)); len(report.Lacking) > 0 {
		r.t.Fatalf("the journal lacks %d packs", len(report.Lacking))
	}
	check(r.t, kept.Close())
	return dir, must(journal.Open(dir)).Vault(r.config.ID)
}

func (r *rig) repair(options RepairOptions) Repaired {
	r.t.Helper()
	repaired, err := r.Repair(r.t.Context(), options)
	check(r.t, err)
	return repaired
}

func writingFrom(copies ...string) RepairOptions {
	return RepairOptions{RepairOptions: vault.RepairOptions{From: copies}, Write: true}
}
