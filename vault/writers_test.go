package vault

import (
	"encoding/binary"
	"fmt"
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

func TestReadersRejectAWritersCheats(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	for _, cheat := range cheats {
		t.Run(cheat.name, func(t *testing.T) {
			t.Parallel()
			ctx, owner := t.Context(), newRig(t, withScheme(audit.Algebraic))
			owner.store("a", []byte("one"))
			thief, honest := owner.newWriter("thief", time.Time{}), owner.newWriter("honest", time.Time{})
			honest.store("a", []byte("two"))
			check(t, cheat.play(thief))
			for _, reader := range []*rig{owner, owner.clone(), honest} {
				if r := must(reader.Replicas(ctx))[0]; !strings.Contains(r.Rejected, cheat.fault) || r.Version != 2 || r.RejectedUpdate != 3 {
					t.Fatalf("a reader is at version %d, and has rejected %q", r.Version, r.Rejected)
				}
				reader.expect("a", 1, []byte("one"))
				reader.expect("a", 0, []byte("two"))
			}
			// Backups go on meanwhile, and do not hide it.
			honest.store("a", []byte("three"))
			_, err := owner.Prune(ctx, Retention{Last: 1})
			wantError(t, err, ErrIntegrity, "update 3, by writer "+thief.Chain().Address().Hex())
			must(owner.Undo(ctx, Moment{Update: owner.seq()}, ""))
			if fresh := owner.clone(); must(fresh.Replicas(ctx))[0].Rejected != "" || !slices.Equal(fresh.numbers(), []int{1, 2, 3}) {
				t.Errorf("after the undo a new home has the versions %v", fresh.numbers())
			}
			must(owner.Prune(ctx, Retention{Last: 1}))
			owner.clone().expect("a", 3, []byte("three"))
		})
	}
}

func TestWritersFloodDoesNotPushOutOlderVersions(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	chain := testchain.New(t)
	ctx, owner := t.Context(), newRigOn(t, chain.Node, withScheme(audit.Algebraic))
	writer := owner.newWriter("laptop", time.Time{})
	for night := range 4 {
		writer.store("a", fmt.Append(nil, "night ", night))
		chain.Advance(t, day)
	}
	for i := range 6 {
		// By the writer's clock, each is a week younger than the one before.
		check(t, writer.cheat(func(u *update) { u.newVersion.Written += int64(i+1) * 7 * 86400 }, nil))
	}
	must(owner.Prune(ctx, Retention{Last: 2}))
	if kept := owner.numbers(); !slices.Equal(kept[:2], []int{3, 4}) {
		t.Fatalf("on the day of the flood, prune kept %v", kept)
	}
	chain.Advance(t, 2*day)
	must(owner.Prune(ctx, Retention{Last: 3, Within: time.Hour}))
	owner.expect("a", 4, []byte("night 3"))
}
