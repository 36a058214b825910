package faults

import (
	"encoding/hex"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// eventually waits for a background job, and returns the last error if it does not end.
func eventually(condition func() error) error {
	for giveUp := time.Now().Add(time.Minute); ; time.Sleep(20 * time.Millisecond) {
		if err := condition(); err == nil || time.Now().After(giveUp) {
			return err
		}
	}
}

// service is a server that can be killed and started again.
type service struct {
	party   *testtool.Party
	args    []string
	process *testtool.Process
	address atomic.Pointer[string]
}

func serve(t testing.TB, args ...string) *service {
	s := &service{party: testtool.NewParty(t), args: append(args, "--listen", "127.0.0.1:0")}
	s.start()
	return s
}

func (s *service) start(more ...string) {
	process, ready := s.party.Serve(slices.Concat(s.args, more)...)
	url := ready.Text("url")
	s.process = process
	s.address.Store(&url)
}

func (s *service) url() string { return *s.address.Load() }

// site is a chain with the contract, and a provider.
type site struct {
	node            testchain.Node
	provider        *service
	providerURL     string
	store           string
	contractAddress string
}

// newSite starts a provider that reaches the node at rpc.
func newSite(t testing.TB, node testchain.Node, rpc, store string, flags ...string) *site {
	s := &site{node: node, store: store, contractAddress: node.Contract.Hex()}
	s.provider = serve(t, append([]string{"provider", "--rpc", rpc, "--contract", s.contractAddress, "--store", store}, flags...)...)
	s.providerURL = relay(t, s.provider, honest)
	return s
}

// owner is an owner's home, and the test's own view of its vault.
type owner struct {
	*testtool.Party
	t      testing.TB
	site   *site
	id     common.Hash
	secret vault.Secret
	chain  *anchor.Client
	remote api.Vault
}

func (s *site) newOwner(t testing.TB, party *testtool.Party, flags ...string) *owner {
	o := &owner{Party: party, t: t, site: s}
	args := []string{"init", "--rpc", s.node.URL, "--contract", s.contractAddress, "--provider", s.providerURL, "--parity", "10"}
	o.id = common.HexToHash(party.JSON(append(args, flags...)...).Last().Text("vault"))
	var err error
	o.secret, err = keyfile.Load(filepath.Join(party.Home, "owner.key"), keyfile.Master, "")
	check(t, err)
	o.chain = s.node.Client(t, o.secret.Account())
	client, err := api.NewClient(api.Config{URL: s.providerURL, Key: o.secret.Account()})
	check(t, err)
	t.Cleanup(client.Close)
	o.remote = client.Vault(o.id)
	return o
}

// otherMachine is a home with the key and the settings, and no cache.
func (o *owner) otherMachine() *testtool.Party {
	party := testtool.NewParty(o.t)
	party.Dir = o.Dir
	for _, name := range []string{"owner.key", "config.toml"} {
		data, err := os.ReadFile(filepath.Join(o.Home, name))
		check(o.t, err)
		writeFile(o.t, filepath.Join(party.Home, name), data)
	}
	return party
}

func writeFile(t testing.TB, path string, data []byte) {
	t.Helper()
	check(t, os.MkdirAll(filepath.Dir(path), 0o700))
	check(t, os.WriteFile(path, data, 0o600))
}

func (o *owner) onChain() anchor.Vault {
	o.t.Helper()
	state, err := o.chain.Vault(o.t.Context(), o.id)
	check(o.t, err)
	return state
}

func (o *owner) list() *packlist.List {
	o.t.Helper()
	list, err := o.remote.List(o.t.Context(), storage.Hash(o.onChain().Latest.PackRoot))
	check(o.t, err)
	return list
}

func (o *owner) manifest() storage.Manifest {
	o.t.Helper()
	manifest, err := o.remote.Manifest(o.t.Context(), storage.Hash(o.onChain().Latest.PackRoot))
	check(o.t, err)
	return manifest
}

// stored is a path in the vault's folder at the provider.
func (o *owner) stored(elements ...string) string {
	return filepath.Join(o.site.store, "vaults", hex.EncodeToString(o.id[:]), filepath.Join(elements...))
}

func packFile(leaf storage.Leaf) string { return filepath.Join("packs", leaf.Root.String()) }

func tagsFile(leaf storage.Leaf) string {
	return filepath.Join("tags", leaf.Root.String()+"-"+hex.EncodeToString(leaf.Tags.Append(nil)))
}

// holdsChunks tells a data pack from a catalog pack, by the last byte of its id.
func holdsChunks(leaf storage.Leaf) bool { return leaf.ID[len(leaf.ID)-1] == 0 }

// spoilBlock flips a bit in the first block of a pack.
func (o *owner) spoilBlock(leaf storage.Leaf) {
	path := o.stored(packFile(leaf))
	data, err := os.ReadFile(path)
	check(o.t, err)
	data[100] ^= 1
	writeFile(o.t, path, data)
}
