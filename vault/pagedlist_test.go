package vault

import (
	"context"
	"encoding/binary"
	"os"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
)

// addFiller gives each replica more packs than a flat list is for. They hold nothing, so a prune drops them.
func (r *rig) addFiller(more int) {
	ctx := r.t.Context()
	set := must(r.owner.Load(ctx))
	var changes []replica.Change
	for _, to := range set.All {
		leaves, tagger := make([]storage.Leaf, packlist.FewPacks+more), to.Secret.NewTagger()
		check(r.t, parallel.For(ctx, len(leaves), func(ctx context.Context, i int) error {
			block, id := make([]byte, audit.BlockSize), storage.PackID{}
			binary.BigEndian.PutUint32(id[:], uint32(i)*0x9e3779b1)
			copy(block, id[:])
			extent, stored, tags, _ := tagger.Tag(block)
			leaves[i] = storage.Leaf{ID: id, Root: storage.HashBlock(stored), Tags: extent}
			return to.Remote.StagePack(ctx, leaves[i], stored, tags)
		}))
		stage := func(context.Context, *packlist.List) (api.Change, error) { return api.Change{Add: leaves}, nil }
		changes = append(changes, replica.Change{Replica: to, Mended: true, Stage: stage})
	}
	must(set.Commit(ctx, set.Lead.State, changes, true))
}

func (r *rig) list() *packlist.List {
	return must(must(r.owner.Load(r.t.Context())).Lead.List(r.t.Context()))
}

func TestPagedListIsReadAndWrittenInPart(t *testing.T) {
	t.Parallel()
	testchain.NeedsVersion(t, 2)
	ctx := t.Context()
	r := newRig(t, func(o *Options) { o.Parity = 0 })
	r.store("a", []byte("one"))
	r.addFiller(1)
	if r.store("b", []byte("two")); !r.list().IsPaged() {
		t.Fatal("the list is flat")
	}

	// A reader that began before an update goes on after the provider has freed its state's pages.
	reader := r.clone()
	slow := must(reader.load(ctx))
	must(slow.replicas.Lead.List(ctx))
	r.store("c", []byte("three"))
	must(must(r.load(ctx)).replicas.Lead.Remote.Collect(ctx))
	c := must(slow.openCatalog(ctx))
	for _, leaf := range must(r.list().All(ctx)) {
		if _, err := slow.replicas.Lead.Find(ctx, leaf.ID); err != nil {
			t.Fatal(err)
		}
	}
	if slow.packs.NoteDamage(ctx); c.latest().Number != 2 || len(reader.damageNotes()) > 0 {
		t.Errorf("the slow reader has version %d, and notes %v", c.latest().Number, reader.damageNotes())
	}

	// One tree stands in for another, and a repair puts the lost pages back.
	set := must(r.owner.Load(ctx))
	levels := must(r.list().PagesBeyond(ctx, packlist.Flat(nil)))
	r.provider.offline(func() {
		for _, name := range levels[0] {
			if page := must(os.ReadFile(r.provider.path(r.ID(), "pages", name.String()))); page[0] == 1 || len(levels[0]) < 3 {
				check(t, os.Remove(r.provider.path(r.ID(), "pages", name.String())))
				check(t, os.Remove(r.provider.path(r.ID(), "spare-pages", name.String())))
				break
			}
		}
	})
	fresh := r.clone()
	fresh.expect("a", 0, []byte("one"))
	wantError(t, second(fresh.Audit(ctx, AuditOptions{Full: true})), ErrIntegrity, "lost a page")
	must(r.clone().Repair(ctx, RepairOptions{}))
	must(set.Lead.Remote.Manifest(ctx, set.Lead.PackRoot()))

	must(r.Prune(ctx, Retention{Last: 1}))
	if fresh.expect("c", 0, []byte("three")); r.list().Len() > 6 {
		t.Errorf("%d packs are left", r.list().Len())
	}
	r.expectPass()
}

func TestListStaysFlatUntilTheVaultLeavesContract1(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	ctx, chain := t.Context(), testchain.Shared(t)
	r, target := newRigOn(t, chain.WithContract(t, 1)), chain.WithContract(t, 2)
	r.store("a", []byte("one"))
	r.addFiller(1)
	if r.store("b", []byte("two")); r.list().IsPaged() {
		t.Fatal("an auditor of the first release would take this list for damage")
	}
	r.provider.serveToo(target)
	must(r.Migrate(ctx, target.Contract))
	there := r.with(r.config, target)
	if stored := there.store("c", []byte("three")); !there.list().IsPaged() || stored.Uploaded > 8*audit.BlockSize {
		t.Fatalf("the first put there sent %d bytes, and the list is paged: %v", stored.Uploaded, there.list().IsPaged())
	}
	there.with(r.config, target).expect("a", 0, []byte("one"))
	there.expectPass()
}

func TestPutToTwoPagedReplicasReadsNeitherWhole(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	testchain.NeedsVersion(t, 2)
	r := newRig(t)
	other := r.addReplica()
	r.store("a", []byte("one"))
	r.addFiller(1000)
	fresh := r.clone()
	fresh.store("b", []byte("two"))
	for _, copied := range must(r.owner.Load(t.Context())).All {
		levels := must(must(copied.List(t.Context())).PagesBeyond(t.Context(), packlist.Flat(nil)))
		lacking := slices.DeleteFunc(slices.Concat(levels...), func(name storage.Hash) bool {
			return cache.In(fresh.config.Home, "pages-"+storage.Hash(copied.ID).String()).Read(name[:16]) != nil
		})
		// The tree by tag id is the one that a whole reading takes.
		if !slices.ContainsFunc(lacking, func(name storage.Hash) bool {
			return must(copied.Remote.Pages(t.Context(), []storage.Hash{name}))[0][0] == 0
		}) {
			t.Errorf("the put went through all packs at %s", copied.URL())
		}
	}
	other.stop()
	r.store("c", []byte("three"))
	other.start()
	r.store("d", []byte("four"))
	// A home that has only the top of the first replica's list does without that replica.
	fresh.expect("d", 0, []byte("four"))
	r.provider.stop()
	r.clone().expect("c", 0, []byte("three"))
	if pruned := must(fresh.Prune(t.Context(), Retention{Last: 1})); len(pruned.Behind) != 1 {
		t.Errorf("the prune gave %+v", pruned)
	}
}

func TestSlowReaderFindsWhatTheLockHolds(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	testchain.NeedsVersion(t, 2)
	ctx, r := t.Context(), newRig(t, withLock(day))
	r.store("a", []byte("one"))
	r.addFiller(1)
	leaves, slow := must(r.list().All(ctx)), must(r.clone().owner.Load(ctx)).Lead
	must(slow.List(ctx))
	r.store("a", []byte("two"))
	must(slow.Remote.DiscardUploads(ctx))
	must(r.Prune(ctx, Retention{Last: 1, Force: true}))
	for _, leaf := range leaves[:min(300, len(leaves))] {
		if found, err := slow.Find(ctx, leaf.ID); found != leaf {
			t.Fatalf("pack %s is not found: %v", leaf.Root, err)
		}
	}
	// A tiny tree may live on whole, as a subtree of the next.
	if _, err := must(slow.List(ctx)).All(ctx); err == nil && len(leaves) > 300 {
		t.Error("the slow reader's own list is still whole")
	}
}
