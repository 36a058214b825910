package provider

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"crypto/rand"
	"errors"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// refused fails the test unless err is of the class and says the phrase.
func refused(t testing.TB, err, class error, phrase string) {
	t.Helper()
	if !errors.Is(err, class) || !strings.Contains(err.Error(), phrase) {
		t.Fatalf("got %v, want %v saying %q", err, class, phrase)
	}
}

func second[T any](_ T, err error) error { return err }

func eventually(t testing.TB, what string, done func() bool) {
	t.Helper()
	for giveUp := time.Now().Add(time.Minute); !done(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(giveUp) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func random(size int) []byte {
	data := make([]byte, size)
	_, _ = rand.Read(data)
	return data
}

// faulty is a store whose reads and writes a test can fail or hold up.
type faulty struct {
	blob.Store
	hook *atomic.Pointer[func(ctx context.Context, operation, key string) error]
}

func (f faulty) ask(ctx context.Context, operation, key string) error {
	if hook := f.hook.Load(); hook != nil {
		return (*hook)(ctx, operation, key)
	}
	return nil
}

func (f faulty) Put(ctx context.Context, objects ...blob.Object) error {
	for _, object := range objects {
		if err := f.ask(ctx, "write", object.Key); err != nil {
			return err
		}
	}
	return f.Store.Put(ctx, objects...)
}

func (f faulty) Sync(ctx context.Context, folder string) error {
	if err := f.ask(ctx, "sync", folder); err != nil {
		return err
	}
	return f.Store.Sync(ctx, folder)
}

func (f faulty) Swap(ctx context.Context, object blob.Object, was blob.Version) (blob.Version, error) {
	if err := f.ask(ctx, "write", object.Key); err != nil {
		return "", err
	}
	return f.Store.Swap(ctx, object, was)
}

func (f faulty) ReadAt(ctx context.Context, key string, buffer []byte, offset int64) (int, error) {
	if err := f.ask(ctx, "read", key); err != nil {
		return 0, err
	}
	return f.Store.ReadAt(ctx, key, buffer, offset)
}

// sharedFolder has the provider take the paths that it takes on a bucket.
type sharedFolder struct{ blob.Store }

func (sharedFolder) Shared() bool { return true }

func onSharedFolder(s *site) {
	s.open = func() blob.Store {
		store, err := blob.OpenDisk(s.dir)
		check(s.t, err)
		return sharedFolder{store}
	}
}

// site is one provider process. Its URL stays the same across restarts.
type site struct {
	t      testing.TB
	chain  *testchain.Chain
	key    *ecdsa.PrivateKey
	dir    string
	config Config
	// finalDepth, node and open are optional.
	node       *testchain.Node
	finalDepth uint64
	open       func() blob.Store
	// unwrapped says that the store is not to be intercepted.
	unwrapped bool

	hook    atomic.Pointer[func(ctx context.Context, operation, key string) error]
	address string
	server  *Server
}

func newSite(t testing.TB, chain *testchain.Chain, options ...func(*site)) *site {
	t.Helper()
	s := &site{t: t, chain: chain, key: testchain.Key(), dir: t.TempDir(), config: Config{CollectEvery: time.Hour}}
	for _, option := range options {
		option(s)
	}
	s.start()
	return s
}

func (s *site) start() {
	s.t.Helper()
	config, chainConfig := s.config, cmp.Or(s.node, &s.chain.Node).Config(s.key)
	chainConfig.FinalDepth = s.finalDepth
	config.Chain = testchain.Dial(s.t, chainConfig)
	var store blob.Store
	var err error
	if s.open != nil {
		store = s.open()
	} else {
		store, err = blob.OpenDisk(s.dir)
		check(s.t, err)
	}
	if config.Store = (faulty{store, &s.hook}); s.unwrapped {
		config.Store = store
	}
	config.Listener, err = net.Listen("tcp", cmp.Or(s.address, "127.0.0.1:0"))
	check(s.t, err)
	s.address = config.Listener.Addr().String()
	server, err := Start(s.t.Context(), config)
	check(s.t, err)
	s.server = server
	s.t.Cleanup(func() { check(s.t, server.Close()) })
}

func (s *site) stop() { check(s.t, s.server.Close()) }

func (s *site) restart() {
	s.stop()
	s.start()
}

// intercept calls hook on each operation whose key holds part, until it is called with nil.
func (s *site) intercept(operation, part string, hook func() error) {
	s.hook.Store(new(func(_ context.Context, op, key string) error {
		if hook != nil && op == operation && strings.Contains(key, part) {
			return hook()
		}
		return nil
	}))
}

func (s *site) client(key *ecdsa.PrivateKey) *api.Client {
	client, err := api.NewClient(api.Config{URL: s.address, Key: key, Provider: crypto.PubkeyToAddress(s.key.PublicKey)})
	check(s.t, err)
	s.t.Cleanup(client.Close)
	return client
}

// owner does by hand what package vault does, so that tests can depart from it.
type owner struct {
	api.Vault
	t      testing.TB
	site   *site
	key    *ecdsa.PrivateKey
	chain  *anchor.Client
	client *api.Client
	secret *audit.Secret
	terms  anchor.Terms
	// manifest is the last one anchored.
	manifest storage.Manifest
}

func (s *site) newOwner(scheme audit.Scheme) *owner {
	s.t.Helper()
	key := testchain.Key()
	o := &owner{t: s.t, site: s, key: key, chain: s.chain.Client(s.t, key), client: s.client(key)}
	return o.another(scheme)
}

// another prepares one more vault of the same owner.
func (o *owner) another(scheme audit.Scheme) *owner {
	next := *o
	next.manifest, next.terms = nil, anchor.Terms{
		Owner: o.chain.Address(), Provider: o.site.server.config.Chain.Address(), Salt: common.Hash(random(32)),
		Scheme: uint8(scheme), Window: time.Hour, MaxSamples: audit.DefaultSamples, Notice: time.Hour,
	}
	var err error
	next.secret, err = audit.NewSecret(scheme, [32]byte(random(32)), next.terms.Vault())
	check(o.t, err)
	next.terms.Key, next.Vault = next.secret.PublicKey(), o.client.Vault(next.terms.Vault())
	return &next
}

func (s *site) newVault(scheme audit.Scheme) *owner {
	s.t.Helper()
	return s.newOwner(scheme).create()
}

func (o *owner) create() *owner {
	o.t.Helper()
	theirs, err := o.client.Register(o.t.Context(), o.terms, o.secret.Params())
	check(o.t, err)
	ours, err := o.chain.Sign(o.terms)
	check(o.t, err)
	check(o.t, second(o.chain.Create(o.t.Context(), o.terms, ours, theirs)))
	return o
}

type pack struct {
	storage.Leaf
	plain, stored, tags []byte
	hashes              []storage.Hash
}

func (o *owner) tag(tagger *audit.Tagger, plain []byte) pack {
	extent, stored, tags, err := tagger.Tag(plain)
	check(o.t, err)
	hashes := storage.HashBlocks(stored, o.secret.Scheme().StoredBlockSize())
	return pack{storage.Leaf{ID: storage.PackID(random(16)), Root: storage.MerkleRoot(hashes), Tags: extent}, plain, stored, tags, hashes}
}

func (o *owner) newPack(blocks int) pack {
	return o.tag(o.secret.NewTagger(), random(blocks*audit.BlockSize))
}

func (o *owner) upload(blocks int) pack {
	o.t.Helper()
	p := o.newPack(blocks)
	check(o.t, o.StagePack(o.t.Context(), p.Leaf, p.stored, p.tags))
	return p
}

func leavesOf(packs ...pack) (leaves []storage.Leaf) {
	for _, p := range packs {
		leaves = append(leaves, p.Leaf)
	}
	return leaves
}

// draft is a command for the state that holds exactly these leaves.
type draft struct {
	anchor.Command
	next        storage.Manifest
	ours, their []byte
}

func (o *owner) draft(leaves ...storage.Leaf) *draft {
	o.t.Helper()
	next, err := storage.Manifest(nil).Apply(leaves, nil)
	check(o.t, err)
	status, err := o.chain.Status(o.t.Context(), o.terms.Vault())
	check(o.t, err)
	var writer common.Address
	if o.chain.Address() != o.terms.Owner {
		writer = o.chain.Address()
	}
	return &draft{next: next, Command: anchor.Command{
		Vault: status.ID, Seq: status.Seq + 1, Previous: status.State, Kind: anchor.KindPut, Expiry: status.Now.Add(2 * time.Hour),
		PackRoot: common.Hash(next.Root()), ExtentsHash: next.Extents().Hash(), Blocks: next.Blocks(), Writer: writer,
	}}
}

func (o *owner) propose(d *draft) (err error) {
	d.ours, err = o.chain.Sign(d.Command)
	check(o.t, err)
	d.their, err = o.Countersign(o.t.Context(), d.Command, d.ours, packlist.Flat(o.manifest), packlist.Flat(d.next))
	return err
}

func (o *owner) submit(d *draft) {
	o.t.Helper()
	check(o.t, second(o.chain.Update(o.t.Context(), d.Command, d.ours, d.their)))
	o.manifest = d.next
}

// anchor makes these leaves the vault's whole state.
func (o *owner) anchor(leaves ...storage.Leaf) {
	o.t.Helper()
	d := o.draft(leaves...)
	check(o.t, o.propose(d))
	o.submit(d)
}

func (o *owner) put(blocks int) pack {
	o.t.Helper()
	p := o.upload(blocks)
	o.anchor(append(leavesOf(p), o.manifest...)...)
	return p
}

func (o *owner) open() anchor.Round {
	o.t.Helper()
	round, err := o.chain.Open(o.t.Context(), anchor.Request{Vault: o.terms.Vault(), Samples: audit.DefaultSamples})
	check(o.t, err)
	return round
}

func (o *owner) expect(round anchor.Round, outcome anchor.Outcome) anchor.Record {
	o.t.Helper()
	ctx, cancel := context.WithTimeout(o.t.Context(), time.Minute)
	defer cancel()
	record, err := o.chain.Wait(ctx, round)
	if err != nil || record.Outcome != outcome {
		o.t.Fatalf("round %d is %q, not %s: %v", round.Number, record.Outcome, outcome, err)
	}
	return record
}

func (o *owner) audit(outcome anchor.Outcome) anchor.Record {
	o.t.Helper()
	return o.expect(o.open(), outcome)
}

func (o *owner) holds(p pack) bool {
	o.t.Helper()
	held, err := o.Holds(o.t.Context(), leavesOf(p))
	check(o.t, err)
	return held[0]
}

func (o *owner) collect() api.Collected {
	o.t.Helper()
	collected, err := o.Collect(o.t.Context())
	check(o.t, err)
	return collected
}

func (o *owner) nameAuditor() (*ecdsa.PrivateKey, api.Vault) {
	key := testchain.Key()
	check(o.t, second(o.chain.SetAuditor(o.t.Context(), o.terms.Vault(), crypto.PubkeyToAddress(key.PublicKey), true)))
	return key, o.site.client(key).Vault(o.terms.Vault())
}

func (o *owner) path(name string) string {
	return filepath.Join(o.site.dir, string(layout.FolderOf(o.terms.Vault())), name)
}

func (o *owner) file(it layout.Item) string {
	return filepath.Join(o.site.dir, layout.FolderOf(o.terms.Vault()).KeyOf(it))
}

func (o *owner) countFiles() (count int) {
	check(o.t, filepath.WalkDir(o.path(""), func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			count++
		}
		return err
	}))
	return count
}

func flip(t testing.TB, path string, offset int) {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	data[offset] ^= 1
	check(t, os.WriteFile(path, data, 0o600))
}
