package vault

import (
	"bytes"
	"crypto/ecdsa"
	"crypto/rand"
	"encoding/hex"
	"errors"
	mathrand "math/rand/v2"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

var schemes = []audit.Scheme{audit.Compact, audit.BLS, audit.Algebraic}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t testing.TB, err, class error, phrase string) {
	t.Helper()
	if err == nil || class != nil && !errors.Is(err, class) || !strings.Contains(err.Error(), phrase) {
		t.Fatalf("got the error %v; want one of class %v that says %q", err, class, phrase)
	}
}

func randomBytes(seed byte, n int) []byte {
	data := make([]byte, n)
	_, _ = mathrand.NewChaCha8([32]byte{seed}).Read(data)
	return data
}

// testProvider is a real provider on a folder, which a test can stop, damage and start again.
type testProvider struct {
	t            testing.TB
	node         testchain.Node
	key          *ecdsa.PrivateKey
	dir, address string
	server       *provider.Server
	collectEvery time.Duration
	others       []common.Address
}

func startProvider(t testing.TB, node testchain.Node) *testProvider {
	p := &testProvider{t: t, node: node, key: testchain.Key(), dir: t.TempDir(), address: "127.0.0.1:0"}
	p.start()
	t.Cleanup(p.stop)
	return p
}

func (p *testProvider) start() {
	listener := must(new(net.ListenConfig).Listen(p.t.Context(), "tcp", p.address))
	p.address = listener.Addr().String()
	config := provider.Config{Chain: p.node.Client(p.t, p.key), Store: must(blob.OpenDisk(p.dir)), Listener: listener, CollectEvery: p.collectEvery, OtherContracts: p.others}
	p.server = must(provider.Start(p.t.Context(), config))
}

func (p *testProvider) stop() {
	if p.server != nil {
		_ = p.server.Close()
		p.server = nil
	}
}

func (p *testProvider) url() string { return "http://" + p.address }

func (p *testProvider) path(id common.Hash, parts ...string) string {
	return filepath.Join(p.dir, "vaults", hex.EncodeToString(id[:]), filepath.Join(parts...))
}

// offline changes the provider's disk while it is stopped, so that none of its caches hides the change.
func (p *testProvider) offline(change func()) {
	p.stop()
	change()
	p.start()
}

func (p *testProvider) storedBytes(id common.Hash) (total int64) {
	for _, entry := range must(os.ReadDir(p.path(id, "packs"))) {
		if info, err := entry.Info(); err == nil {
			total += info.Size()
		}
	}
	return total
}

// rig is an owner with a new vault.
type rig struct {
	*Vault
	t        testing.TB
	provider *testProvider
	source   string
}

func newRig(t testing.TB, adjust ...func(*Options)) *rig {
	return newRigOn(t, testchain.Shared(t).Node, adjust...)
}

func newRigOn(t testing.TB, node testchain.Node, adjust ...func(*Options)) *rig {
	t.Helper()
	options := DefaultOptions()
	options.Window = anchor.MaxWindow // Each chain block adds a second to a busy chain's time.
	options.Notice = 300 * 24 * time.Hour
	for _, f := range adjust {
		f(&options)
	}
	r := &rig{t: t, provider: startProvider(t, node), source: t.TempDir()}
	config := Config{Home: t.TempDir(), ProviderURL: r.provider.url()}
	_, _ = rand.Read(config.Secret[:])
	config.Chain = node.Client(t, config.Secret.Account())
	var err error
	r.Vault, _, err = Create(t.Context(), config, options)
	check(t, err)
	t.Cleanup(r.Close)
	return r
}

// tinyLimits take a vault of a few files through flushes, merges, spills and batches.
var tinyLimits = limits{logged: 4, inMemory: 5, moved: 3}

func withScheme(scheme audit.Scheme) func(*Options) { return func(o *Options) { o.Scheme = scheme } }

func eachScheme(t *testing.T, test func(*testing.T, audit.Scheme)) {
	t.Parallel()
	for _, scheme := range schemes {
		t.Run(scheme.String(), func(t *testing.T) {
			if scheme != audit.Compact {
				testtool.SkipUnlessLong(t)
			}
			t.Parallel()
			test(t, scheme)
		})
	}
}

// clone is the same owner on another machine, with nothing but the secret.
func (r *rig) clone() *rig {
	return r.with(r.config, r.provider.node)
}

// with is the vault in a new home, with the keys of that config, on that node's contract.
func (r *rig) with(config Config, node testchain.Node) *rig {
	config.Home, config.Chain = r.t.TempDir(), node.Client(r.t, config.Account())
	other := *r
	other.Vault, other.source = must(Open(config)), r.t.TempDir()
	other.limits = r.limits
	r.t.Cleanup(other.Close)
	return &other
}

func (r *rig) writeLocal(name string, data []byte) string {
	path := filepath.Join(r.source, name)
	check(r.t, os.MkdirAll(filepath.Dir(path), 0o755))
	check(r.t, os.WriteFile(path, data, 0o644))
	return path
}

// store puts one local file, or the top folder that it lies in.
func (r *rig) store(name string, data []byte) Result {
	r.t.Helper()
	r.writeLocal(name, data)
	top, _, _ := strings.Cut(name, "/")
	result, err := r.Put(r.t.Context(), []string{filepath.Join(r.source, top)}, PutOptions{})
	check(r.t, err)
	return result
}

func (r *rig) expect(path string, version int, want []byte) {
	r.t.Helper()
	var got bytes.Buffer
	if err := r.Cat(r.t.Context(), path, version, &got); err != nil || !bytes.Equal(got.Bytes(), want) {
		r.t.Fatalf("%s at version %d: read %d bytes, want %d others: %v", path, version, got.Len(), len(want), err)
	}
}

func (r *rig) expectPass() {
	r.t.Helper()
	rounds, err := r.Audit(r.t.Context(), AuditOptions{})
	if err != nil || len(rounds) == 0 || rounds[0].Outcome != anchor.Passed {
		r.t.Fatalf("the audit gave %+v: %v", rounds, err)
	}
}

// leaves lists the packs of one kind in the newest state of a replica, by its place in the vault.
func (r *rig) leaves(place int, kind packstore.Kind) (leaves []storage.Leaf) {
	s := must(r.load(r.t.Context()))
	for _, leaf := range must(s.replicas.All[place].Packs(r.t.Context())).Manifest {
		if packstore.KindOf(leaf.ID) == kind {
			leaves = append(leaves, leaf)
		}
	}
	return leaves
}

func (r *rig) packPath(leaf storage.Leaf) string {
	return r.provider.path(r.ID(), "packs", leaf.Root.String())
}

func flipBit(t testing.TB, path string, offset int) {
	data := must(os.ReadFile(path))
	data[offset] ^= 1
	check(t, os.WriteFile(path, data, 0o600))
}

func (r *rig) flipBlocks(leaf storage.Leaf, blocks ...int) {
	size := int(must(os.Stat(r.packPath(leaf))).Size()) / int(leaf.Tags.Count)
	for _, block := range blocks {
		flipBit(r.t, r.packPath(leaf), block*size+100)
	}
}

// tagLedger remembers each tag id that ever reached a provider.
type tagLedger struct {
	seen map[string]bool
	ids  map[audit.ID]bool
}

func newTagLedger() *tagLedger { return &tagLedger{map[string]bool{}, map[audit.ID]bool{}} }

// note reads the anchored leaves, and the names of all tag sets at the provider: each a pack's root and its extent.
func (l *tagLedger) note(r *rig) {
	r.t.Helper()
	entries, _ := os.ReadDir(r.provider.path(r.ID(), "tags"))
	for _, entry := range entries {
		check(r.t, l.noteName(entry.Name()))
	}
	for _, leaf := range must(must(r.load(r.t.Context())).replicas.Lead.Packs(r.t.Context())).Manifest {
		check(r.t, l.noteName(leaf.Root.String()+"-"+hex.EncodeToString(leaf.Tags.Append(nil))))
	}
}

func (l *tagLedger) noteName(name string) error {
	_, extentHex, _ := strings.Cut(name, "-")
	encoded, err := hex.DecodeString(extentHex)
	if l.seen[name] || err != nil || len(encoded) != audit.ExtentSize {
		return nil
	}
	l.seen[name] = true
	extent := audit.ParseExtent([audit.ExtentSize]byte(encoded))
	for i := range extent.Count {
		if l.ids[extent.ID(i)] {
			return errors.New("a tag id was issued twice, the second time in " + name)
		}
		l.ids[extent.ID(i)] = true
	}
	return nil
}

func TestTagLedgerCatchesAReusedID(t *testing.T) {
	ledger := newTagLedger()
	name := func(root string, first uint32) string {
		return root + "-" + hex.EncodeToString(audit.Extent{Run: 7, First: first, Count: 3}.Append(nil))
	}
	check(t, errors.Join(ledger.noteName(name("aa", 0)), ledger.noteName(name("aa", 0)), ledger.noteName(name("bb", 3))))
	wantError(t, ledger.noteName(name("cc", 5)), nil, "issued twice")
}
