package vault

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/storage"
)

func TestWriterStoresAuditsAndMends(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	eachScheme(t, func(t *testing.T, scheme audit.Scheme) {
		owner, old, fresh := newRig(t, withScheme(scheme)), randomBytes(1, 100_000), randomBytes(2, 100_000)
		owner.store("old", old)
		writer := owner.newWriter("laptop", time.Time{})
		// The key was made before this replica was.
		_, _, err := owner.AddReplica(t.Context(), startProvider(t, owner.provider.node).url())
		check(t, err)
		writer.expect("old", 0, old)
		if again := writer.store("copy", old); len(owner.leaves(1, packstore.Data)) != 1 || len(again.Behind) > 0 {
			t.Errorf("the writer's put of what the vault has gave %+v", again)
		}
		writer.store("fresh", fresh)
		for _, leaf := range owner.leaves(0, packstore.Data) {
			owner.provider.offline(func() { owner.flipBlocks(leaf, 0) })
		}
		if repaired, err := writer.Repair(t.Context(), RepairOptions{}); err != nil {
			t.Fatalf("the writer's repair gave %+v: %v", repaired, err)
		}
		_, err = writer.Audit(t.Context(), AuditOptions{Full: true})
		check(t, err)
		must(writer.Audit(t.Context(), AuditOptions{Spot: true}))
		owner.provider.stop()
		owner.clone().expect("fresh", 3, fresh)
	})
}

func TestWriterRenumbers(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	owner := newRig(t)
	writer := owner.newWriter("laptop", time.Time{})
	writer.store("a", []byte("one"))
	lead := must(writer.load(t.Context())).replicas.Lead
	var added []storage.Leaf
	for i := range replica.MostExtents {
		extent, stored, tags, err := lead.Secret.NewTagger().Tag(binary.BigEndian.AppendUint32(make([]byte, audit.BlockSize-4), uint32(i)))
		check(t, err)
		leaf := storage.Leaf{ID: storage.PackID{1, byte(i)}, Root: storage.MerkleRoot(storage.HashBlocks(stored, audit.BlockSize)), Tags: extent}
		check(t, lead.Remote.StagePack(t.Context(), leaf, stored, tags))
		added = append(added, leaf)
	}
	check(t, writer.forge(lead, func(_ *anchor.Command, m *storage.Manifest) { *m = must(m.Apply(added, nil)) }))
	writer.store("a", []byte("two"))
	if runs := len(must(must(owner.load(t.Context())).replicas.Lead.Packs(t.Context())).Manifest.Extents()); runs > replica.MostExtents {
		t.Errorf("a writer's put left %d runs of tag ids", runs)
	}
	owner.expectPass()
	owner.clone().expect("a", 2, []byte("two"))
}

func TestWriterIsRefusedWhatOnlyTheOwnerMay(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	ctx, owner := t.Context(), newRig(t, withLock(day))
	owner.store("a", []byte("one"))
	owner.store("a", []byte("two"))
	w, elsewhere := owner.newWriter("laptop", time.Time{}), owner.provider.node.WithContract(t, 2)
	before, standing := must(owner.Chain().Status(ctx, owner.ID())), must(owner.Chain().Standing(ctx, owner.ID()))
	for name, try := range map[string]func() error{
		"prune":          func() error { _, err := w.Prune(ctx, Retention{Last: 1, Force: true}); return err },
		"close":          func() error { _, err := w.End(ctx); return err },
		"lock":           func() error { _, err := w.SetLock(ctx, 0); return err },
		"undo":           func() error { _, err := w.Undo(ctx, Moment{Update: 1}, ""); return err },
		"migrate":        func() error { _, err := w.Migrate(ctx, elsewhere.Contract); return err },
		"auditor add":    func() error { _, err := w.SetAuditor(ctx, common.Address{1}, true); return err },
		"replica add":    func() error { _, _, err := w.AddReplica(ctx, owner.provider.url()); return err },
		"replica remove": func() error { _, err := w.RemoveReplica(ctx, owner.provider.url(), true); return err },
		"writer add":     func() error { _, _, err := w.AddWriter(ctx, "more", time.Time{}, nil); return err },
		"writer remove":  func() error { _, _, err := w.RemoveWriter(ctx, "laptop"); return err },
		"share":          func() error { _, err := w.Share(ctx, "a", 0); return err },
	} {
		t.Run(name, func(t *testing.T) { wantError(t, try(), anchor.ErrNotAllowed, "a writer can't") })
	}
	if err := w.forgeEverywhere(func(_ *anchor.Command, m *storage.Manifest) { *m = (*m)[1:] }); err == nil {
		t.Error("the provider let a writer drop a pack")
	}
	if err := w.forgeEverywhere(func(c *anchor.Command, _ *storage.Manifest) { c.Writer = common.Address{} }); err == nil {
		t.Error("a writer passed for the owner")
	}
	after, still := must(owner.Chain().Status(ctx, owner.ID())), must(owner.Chain().Standing(ctx, owner.ID()))
	if after.State != before.State || !after.ClosesAt.IsZero() || still.Lock != standing.Lock || !slices.Equal(still.Writers, standing.Writers) {
		t.Errorf("the vault has changed to %+v, %+v", after, still)
	}
}

func TestExpiredOrRemovedWriterIsRefused(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	chain := testchain.New(t)
	ctx, owner := t.Context(), newRigOn(t, chain.Node)
	now := must(owner.Chain().Now(ctx))
	brief, removed := owner.newWriter("brief", now.Add(day)), owner.newWriter("removed", time.Time{})
	brief.store("a", []byte("in time"))
	_, _, err := owner.AddWriter(ctx, "brief", time.Time{}, nil)
	wantError(t, err, nil, "has a writer named brief already")
	_, _, err = owner.AddWriter(ctx, "late", now.Add(-time.Hour), nil)
	wantError(t, err, fault.ErrUsage, "would have expired")
	_, _, err = owner.RemoveWriter(ctx, "removed")
	check(t, err)
	chain.Advance(t, 2*day)
	for phrase, w := range map[string]*rig{"expired at": brief, "was removed": removed} {
		_, err := w.PutStream(ctx, "b", strings.NewReader("too late"))
		wantError(t, err, anchor.ErrNotAllowed, phrase)
	}
	if writers := must(owner.Writers(ctx)); len(writers) != 1 || writers[0].Name != "brief" || !writers[0].Expired || owner.seq() != 1 {
		t.Errorf("after %d updates the writers are %+v", owner.seq(), writers)
	}
	owner.clone().expect("a", 0, []byte("in time"))
}

func TestOwnersLongPutKeepsWhatAWriterStoredMeanwhile(t *testing.T) {
	owner, _, writer := newRigWithWriter(t, testchain.Shared(t))
	raced := false
	result := must(owner.write(t.Context(), anchor.KindPut, func(u *update) error {
		if !raced {
			raced = true
			owner.provider.offline(func() { writer.store("writers", []byte("meanwhile")) })
		}
		entry := *must(u.base.findFile(u.base.latest(), "a"))
		entry.Path = "owners"
		return u.setEntries(&entry)
	}))
	fresh := owner.clone()
	fresh.expect("writers", 0, []byte("meanwhile"))
	fresh.expect("owners", result.Version, []byte("one"))
}

func TestUndoFindsAWritersUpdateOnAReplicaThatMissedAPrune(t *testing.T) {
	owner, _, writer := newRigWithWriter(t, testchain.Shared(t))
	owner.store("a", []byte("two"))
	owner.provider.offline(func() { must(owner.Prune(t.Context(), Retention{Last: 1})) })
	writer.store("a", []byte("three"))
	writer.store("a", []byte("four"))
	good := owner.seq()
	writer.store("a", []byte("junk"))
	must(owner.Undo(t.Context(), Moment{Update: good}, ""))
	owner.clone().expect("a", 0, []byte("four"))
}

// newRigWithWriter starts a parallel test on a vault with one version, a second replica and a writer.
func newRigWithWriter(t *testing.T, chain *testchain.Chain) (owner *rig, other *testProvider, writer *rig) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	owner, other = newRigOn(t, chain.Node, withScheme(audit.Algebraic)), startProvider(t, chain.Node)
	must2(owner.AddReplica(t.Context(), other.url()))
	owner.store("a", []byte("one"))
	return owner, other, owner.newWriter("laptop", time.Time{})
}
