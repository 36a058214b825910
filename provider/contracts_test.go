package provider

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
)

// on is the same owner and vault, under another contract.
func (o *owner) on(node testchain.Node) *owner {
	client, err := api.NewClient(api.Config{URL: o.site.address, Key: o.key, Contract: node.Contract})
	check(o.t, err)
	o.t.Cleanup(client.Close)
	moved := *o
	moved.chain, moved.client, moved.Vault = node.Client(o.t, o.key), client, client.Vault(o.terms.Vault())
	return &moved
}

// migrate leaves the vault open on the old contract.
func (o *owner) migrate(to testchain.Node) *owner {
	moved := o.on(to).create()
	check(o.t, second(moved.chain.SetOrigin(o.t.Context(), o.terms.Vault(), o.chain.Domain().Contract)))
	moved.anchor(o.manifest...)
	return moved
}

// serve restarts the provider on these contracts.
func (s *site) serve(first testchain.Node, others ...common.Address) {
	s.node, s.config.OtherContracts = &first, others
	s.restart()
}

func TestMigrationNeedsNoUploadQuotaOrSoundPack(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	ctx := t.Context()
	chain, s, old := onVersion(t, 1)
	kept, damaged := old.create().put(1), old.put(1)
	if old.collect(); s.format() != storemark.Format {
		t.Fatalf("one contract and no lock made format %d", s.format())
	}
	s.config.Limits.MinWindow, s.config.Tenants = 2*time.Hour, map[common.Address]int64{old.terms.Owner: 1}
	s.serve(chain.Node, s.node.Contract)
	info, err := old.client.Info(ctx)
	if want := old.chain.Domain().Contract; err != nil || info.Contract != want || !slices.Equal(info.Contracts, []common.Address{want, chain.Contract}) {
		t.Fatalf("it says %+v, %v", info, err)
	}
	check(t, os.Remove(old.file(layout.Pack.Of(damaged.Leaf))))
	moved := old.migrate(chain.Node)
	refused(t, old.propose(old.draft(kept.Leaf)), api.ErrRefused, "holdfast migrate --to-contract "+chain.Contract.Hex())
	check(t, moved.PutPack(ctx, damaged.Leaf, damaged.stored, damaged.tags))

	// Each contract's rounds are on its own state, although both have the same numbers.
	moved.anchor(kept.Leaf)
	old.expectWhole(old.manifest, kept, damaged)
	before, after := old.open(), moved.open()
	old.expect(before, anchor.Passed)
	moved.expect(after, anchor.Passed)

	old.close()
	chain.Advance(t, 2*time.Hour)
	if moved.collect(); moved.holds(damaged) || s.format() != storemark.LockedFormat {
		t.Errorf("what only the closed vault needed is kept, or the format is %d", s.format())
	}
	moved.expectWhole(moved.manifest, kept)
	s.serve(chain.Node)
	moved.close()
	chain.Advance(t, 2*time.Hour)
	if moved.collect(); moved.countFiles() != 2 {
		t.Errorf("%d files outlast both contracts", moved.countFiles())
	}
}

func TestInPlaceVaultMigratesAndTakesNoLock(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	ctx, source, content := t.Context(), t.TempDir(), random(audit.BlockSize)
	check(t, os.WriteFile(filepath.Join(source, "object"), content, 0o600))
	chain, s, old := onVersion(t, 1, func(s *site) { s.config.Sources = map[string]Source{"files": {Location: source}} })
	s.serve(*s.node, chain.Contract)
	binding, pieces := api.Binding{Source: "files"}, objectpack.Map{{Name: "object", Size: audit.BlockSize, Count: 1}}
	check(t, old.create().Bind(ctx, binding))
	checksums := []uint32{objectpack.Checksum(content)}
	objectpack.NewMask(binding.Key).Apply(pieces, content)
	p := old.tag(old.secret.NewTagger(), content)
	p.ID = objectpack.ID(0)
	check(t, second(old.StageObjects(ctx, p.Leaf, api.ObjectPack{Map: pieces, Checksums: checksums, Hashes: p.hashes, Tags: p.tags})))
	old.anchor(p.Leaf)
	moved := old.migrate(chain.Node)
	old.close()
	chain.Advance(t, 2*time.Hour)
	moved.collect()

	check(t, os.Remove(moved.path("source")))
	s.restart()
	refused(t, second(moved.signLock(time.Hour, 1)), api.ErrRefused, "in place")
	check(t, moved.Bind(ctx, binding))
	if moved.audit(anchor.Passed); s.format() != storemark.LockedFormat {
		t.Errorf("binding lowered the format to %d", s.format())
	}
}

func TestContractThatIsNoLongerServedKeepsItsData(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	chain, s, old := onVersion(t, 1)
	first := *s.node
	p := old.create().put(1)
	s.serve(first, chain.Contract)
	moved := old.migrate(chain.Node)
	q := moved.upload(1)
	moved.anchor(q.Leaf)

	s.serve(first)
	old.close()
	chain.Advance(t, 2*time.Hour)
	old.expectWhole(moved.manifest, q)
	uri := old.uri("/lock?contract=" + strings.TrimPrefix(chain.Contract.Hex(), "0x"))
	for _, uri := range []string{uri, uri + "00"} {
		if code := s.signed(old.key, "GET", uri, nil, nil)(s); code != api.CodeRefused {
			t.Errorf("%s gave %q", uri, code)
		}
	}
	s.serve(first, chain.Contract)
	moved = moved.on(chain.Node)
	if moved.audit(anchor.Passed); moved.collect().Held > 0 || moved.holds(p) {
		t.Error("the old contract's pack outlasts it")
	}
}

func TestOneLockCoversEveryContract(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	chain, s, old := onVersion(t, 1)
	s.serve(*s.node, chain.Contract)
	old.terms.Notice = 0
	old.create().lock(time.Hour)
	p := old.put(1)
	moved := old.migrate(chain.Node)
	record, err := moved.signLock(time.Hour, 1)
	check(t, err)
	record()
	moved.anchor()
	moved.close()
	old.close()
	chain.Advance(t, 100*time.Hour)
	moved.expectWhole(old.manifest, p)
}

func TestVaultThatOneContractLostIsAnchoredOnAnother(t *testing.T) {
	t.Parallel()
	chain, s, o := onVersion(t, 2)
	s.serve(*s.node, chain.Contract)
	block := chain.Head(t)
	kept, dropped := o.create().put(1), o.put(1)
	o.collect()
	chain.RollBack(t, block)
	o.expectWhole(o.manifest, kept, dropped)
	again := o.on(chain.Node).create()
	again.anchor(o.manifest...)
	again.anchor(kept.Leaf)
	if again.collect(); again.holds(dropped) {
		t.Error("the loss outlasts its repair")
	}
}

func TestLostVaultAndMissesAreFoundOnEveryContract(t *testing.T) {
	t.Parallel()
	chain, s, first := onVersion(t, 1)
	s.serve(*s.node, chain.Contract)
	other := s.newOwner(audit.Compact).on(chain.Node).create()
	first.create().put(1)
	other.put(1)
	s.intercept("read", "packs/", func() error { return syscall.EIO })
	first.open()
	other.open()
	eventually(t, "both rounds are queued", func() bool { return s.server.queue.Size() == 2 })
	chain.Advance(t, 2*time.Hour)
	eventually(t, "both misses are counted", func() bool { return s.metric(`chain_rounds{outcome="missed"}`) == 2 })

	s.stop()
	check(t, os.RemoveAll(other.path("")))
	s.start()
	check(t, other.PutParams(t.Context(), other.secret.Params()))
}
