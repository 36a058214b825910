package provider

import (
	"errors"
	"os"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
)

// nameWriter returns the vault as a new writer has it.
func (o *owner) nameWriter(until time.Time) *owner {
	testchain.NeedsVersion(o.t, 2)
	w := *o
	w.key = testchain.Key()
	w.chain, w.client = o.site.chain.Client(o.t, w.key), o.site.client(w.key)
	w.Vault = w.client.Vault(o.terms.Vault())
	check(o.t, second(o.chain.SetWriter(o.t.Context(), o.terms.Vault(), anchor.Writer{Account: w.chain.Address(), Until: until})))
	return &w
}

func TestWriterOnlyAdds(t *testing.T) {
	t.Parallel()
	ctx := t.Context()
	s := newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	first := o.put(1)
	s.server.SetTenants(map[common.Address]int64{o.terms.Owner: 1 << 20})
	w, other := o.nameWriter(time.Time{}), o.nameWriter(time.Time{})
	added := w.put(1)
	extent, deltas, err := w.secret.NewTagger().Renumber(first.Tags)
	check(t, err)
	change := api.Renumbering{Old: first.Leaf, New: extent, Deltas: deltas}
	check(t, w.Renumber(ctx, []api.Renumbering{change}))
	w.anchor(change.Leaf(), added.Leaf)
	check(t, w.PutUpdates(ctx, w.chain))
	check(t, w.PutParams(ctx, w.secret.Params()))
	o.audit(anchor.Passed)
	large := w.newPack(64)
	refused(t, w.StagePack(ctx, large.Leaf, large.stored, large.tags), api.ErrQuota, "")
	refused(t, second(w.client.Register(ctx, w.terms, w.secret.Params())), api.ErrDenied, "")

	renamed, current := added.Leaf, w.manifest
	renamed.ID[15] ^= 1
	refused(t, w.propose(w.draft(change.Leaf())), api.ErrDenied, "drops pack "+added.Root.String())
	refused(t, w.propose(w.draft(change.Leaf(), renamed)), api.ErrDenied, "may only add")
	w.manifest = nil // Against this base the command only adds.
	refused(t, w.propose(w.draft(added.Leaf)), api.ErrDenied, "may only add")
	for _, name := range []common.Address{{}, other.chain.Address()} {
		d := w.draft(current...)
		d.Writer = name
		refused(t, w.propose(d), api.ErrDenied, "only commands that name it")
		if name != (common.Address{}) {
			refused(t, o.propose(d), api.ErrRefused, "sign")
		}
	}
	marked := o.draft(current...)
	marked.Kind = 128
	refused(t, o.propose(marked), api.ErrRefused, "below 128")

	check(t, errors.Join(os.Remove(o.file(layout.Manifest.At(current.Root()))), os.Remove(o.file(layout.Spare.At(current.Root())))))
	s.restart()
	refused(t, w.propose(w.draft()), api.ErrUnknownBase, "can't tell")
}

func TestWriterCannotRenumberWhatIsReadByItsIds(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t)).newVault(audit.Algebraic)
	leaf := o.put(1).Leaf
	w := o.nameWriter(time.Time{})
	leaf.Tags.First++
	refused(t, w.propose(w.draft(leaf)), api.ErrDenied, "may only add")
}

func TestWriterNeitherBlocksItsOwnerNorKeepsData(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	o := newSite(t, chain).newVault(audit.Algebraic)
	p := o.put(1)
	w := o.nameWriter(time.Time{})
	d := w.draft(p.Leaf, w.upload(1).Leaf)
	for d.Version = range 64 {
		check(t, w.propose(d))
	}
	d.Version++
	refused(t, w.propose(d), api.ErrRefused, "64 commands")
	check(t, o.propose(o.draft(p.Leaf)))
	chain.Advance(t, 3*time.Hour)
	o.collect()
	if o.anchor(); o.collect().Freed == 0 || o.holds(p) {
		t.Error("a writer's expired commands keep what the owner dropped")
	}
}

func TestExpiredAndRemovedWritersAreToldWhich(t *testing.T) {
	t.Parallel()
	ctx, chain := t.Context(), testchain.New(t)
	o := newSite(t, chain).newVault(audit.Algebraic)
	expired, removed := o.nameWriter(time.Now().Add(time.Hour)), o.nameWriter(time.Time{})
	p, root := expired.put(1), storage.Hash{1}
	check(t, second(removed.Lock(ctx)))
	check(t, second(o.chain.RemoveWriter(ctx, o.terms.Vault(), removed.chain.Address())))
	chain.Advance(t, 2*time.Hour)
	for phrase, w := range map[string]*owner{"expired at": expired, "has removed it": removed} {
		refused(t, second(w.Manifest(ctx, root)), api.ErrDenied, phrase)
		refused(t, w.PutPack(ctx, p.Leaf, p.stored, nil), api.ErrDenied, phrase)
		refused(t, w.PutUpdates(ctx, w.chain), api.ErrDenied, phrase)
		d := w.draft(p.Leaf)
		refused(t, w.propose(d), api.ErrDenied, phrase)
		refused(t, second(o.Countersign(ctx, d.Command, d.ours, packlist.Flat(nil), packlist.Flat(d.next))), api.ErrDenied, "not a writer")
	}
}

func TestContract1HasNoWriters(t *testing.T) {
	t.Parallel()
	_, _, o := onVersion(t, 1)
	d := o.create().draft()
	d.Writer = common.Address{1}
	refused(t, o.propose(d), api.ErrRefused, "no writers")
}

func TestWriterMakesAFirstUpdateUnlessTheVaultIsMoving(t *testing.T) {
	t.Parallel()
	chain, s, old := onVersion(t, 2)
	s.serve(*s.node, chain.Contract)
	p := old.create().put(1)
	moved := old.on(chain.Node).create()
	w := moved.nameWriter(time.Time{}).on(chain.Node)
	w.manifest = nil
	refused(t, w.propose(w.draft()), api.ErrDenied, "must be the owner's")
	check(t, second(moved.chain.SetOrigin(t.Context(), old.terms.Vault(), old.chain.Domain().Contract)))
	s.serve(chain.Node) // Now only the origin tells of the move.
	refused(t, w.propose(w.draft()), api.ErrDenied, "must be the owner's")
	moved.manifest = nil
	moved.anchor(p.Leaf)
	w.anchor(p.Leaf, w.upload(1).Leaf)

	s.serve(chain.Node, old.chain.Domain().Contract)
	moved.another(audit.Compact).create().nameWriter(time.Time{}).on(chain.Node).put(1)
}

func TestWriterSignsOnlyItsKinds(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t)).newVault(audit.Algebraic)
	p := o.put(1)
	w := o.nameWriter(time.Time{})
	d := w.draft(p.Leaf)
	for d.Kind = range anchor.KindMigrate + 2 {
		if d.Kind >= anchor.KindPut && d.Kind <= anchor.KindWeights && d.Kind != anchor.KindPrune {
			check(t, w.propose(d))
		} else {
			refused(t, w.propose(d), api.ErrDenied, "of kind "+d.Kind.String())
		}
	}
}

func TestWriterCannotMakeAVaultLookInPlace(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t)).newVault(audit.Compact)
	first := o.put(1)
	w := o.nameWriter(time.Time{})
	leaf := w.upload(1).Leaf
	leaf.ID = objectpack.ID(0)
	refused(t, w.propose(w.draft(first.Leaf, leaf)), api.ErrDenied, "pack of objects")
	o.lock(time.Hour)
	o.anchor(first.Leaf, leaf)
	w.anchor(first.Leaf, leaf, w.upload(1).Leaf)
}
