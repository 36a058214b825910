package vault

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/storage"
)

func TestReadersRejectAWritersCheats(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	for _, cheat := range cheats {
		t.Run(cheat.name, func(t *testing.T) {
			t.Parallel()
			ctx, owner := t.Context(), newRig(t, withScheme(audit.Algebraic))
			owner.limits.logged = 1000 // These cheats are in the log, also in a build with tiny limits.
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

func TestOwnersPutDoesNotHideARejectedWriter(t *testing.T) {
	owner, _, thief := newRigWithWriter(t, testchain.Shared(t))
	check(t, cheats[0].play(thief))
	owner.store("a", []byte("two"))
	_, err := owner.Prune(t.Context(), Retention{Last: 1})
	wantError(t, err, ErrIntegrity, "may be stolen")
	must2(owner.RemoveWriter(t.Context(), "laptop"))
	must(owner.Prune(t.Context(), Retention{Last: 1}))
}

func TestWriterCannotHideATreeFromPrune(t *testing.T) {
	owner, _, thief := newRigWithWriter(t, testchain.Shared(t))
	precious := randomBytes(1, 1_000_000)
	owner.store("precious", precious)
	check(t, thief.cheat(func(u *update) {
		u.newVersion.Weights = must(u.base.findFile(u.base.latest(), "precious")).Content.Hash
	}, nil))
	check(t, thief.cheat(func(u *update) { u.newVersion.Weights = storage.Hash{} }, nil))
	must(owner.Prune(t.Context(), Retention{Last: 2, Force: true}))
	owner.clone().expect("precious", 0, precious)
}

// inLogAndRuns runs a test twice: with later blobs in the log, and with them in runs.
func inLogAndRuns(t *testing.T, test func(t *testing.T, owner *rig, other *testProvider, writer *rig)) {
	t.Parallel()
	for name, logged := range map[string]int{"log": defaultLimits.logged, "runs": 1} {
		t.Run(name, func(t *testing.T) {
			owner, other, writer := newRigWithWriter(t, testchain.Shared(t))
			owner.limits.logged, writer.limits.logged = logged, logged
			test(t, owner, other, writer)
		})
	}
}

func TestWriterCannotLeadWithAReplicaThatLacksPacks(t *testing.T) {
	inLogAndRuns(t, writerCannotLeadWithAReplicaThatLacksPacks)
}

func writerCannotLeadWithAReplicaThatLacksPacks(t *testing.T, owner *rig, other *testProvider, thief *rig) {
	ctx, precious := t.Context(), randomBytes(1, 200_000)
	owner.provider.offline(func() { owner.store("precious", precious) })
	check(t, thief.cheat(func(u *update) {
		u.packs.FillOnly(owner.ID())
		for id := range must(u.base.packs.IDs(ctx)) {
			if packstore.KindOf(id) == packstore.Data {
				u.packs.Drop(id)
			}
		}
	}, nil))
	if rejected := must(owner.clone().Replicas(ctx))[0].Rejected; !strings.Contains(rejected, "without packs") {
		t.Errorf("a reader has rejected %q", rejected)
	}
	owner.store("later", []byte("later"))
	other.offline(func() { owner.clone().expect("precious", 2, precious) })
	owner.provider.offline(func() { owner.clone().expect("precious", 2, precious) })
}

func TestUndoReplacesJunkWithWhichAWriterCaughtUpAReplica(t *testing.T) {
	inLogAndRuns(t, undoReplacesJunkWithWhichAWriterCaughtUpAReplica)
}

func undoReplacesJunkWithWhichAWriterCaughtUpAReplica(t *testing.T, owner *rig, other *testProvider, thief *rig) {
	ctx, precious := t.Context(), randomBytes(1, 200_000)
	other.offline(func() { owner.store("precious", precious) })
	good, replicas := owner.seq(), must(thief.load(ctx)).replicas
	behind := replicas.All[1]
	thief.catchUpWithJunk(replicas.Lead, behind)
	must(owner.Undo(ctx, Moment{Update: good}, ""))
	owner.provider.stop()
	owner.clone().expect("precious", 0, precious)
}

func TestWriterIsNamedOnANewContractOnlyOnceThatHasTheVault(t *testing.T) {
	owner, other, writer := newRigWithWriter(t, testchain.Shared(t))
	ctx, target := t.Context(), owner.provider.node.WithContract(t, 2)
	owner.provider.serveToo(target)
	other.serveToo(target)
	must(owner.Migrate(ctx, target.Contract))
	records := must(target.Client(t, nil).History(ctx, owner.ID(), anchor.Query{Types: []anchor.RecordType{anchor.RecordUpdate, anchor.RecordWriter}}))
	if len(records) != 2 || records[0].Type != anchor.RecordUpdate || records[0].Writer != (common.Address{}) {
		t.Errorf("the new contract has the records %+v", records)
	}
	writer.with(writer.config, target).store("b", []byte("moved"))
}

func TestJunkInTheLeadsCatalogPackIsReadAround(t *testing.T) {
	owner, _, thief := newRigWithWriter(t, testchain.Shared(t))
	ctx := t.Context()
	// The pack is large enough to be vetted by its parts, which leaves no copy in the home.
	owner.provider.offline(func() {
		check(t, thief.cheat(func(u *update) { must(u.blobs.addRecord(randomBytes(1, 500_000))) }, nil))
	})
	replicas := must(thief.load(ctx)).replicas
	behind := replicas.All[0]
	junk := thief.catchUpWithJunk(replicas.Lead, behind)
	if lead := must(owner.load(ctx)).replicas.Lead; len(junk) == 0 || lead.ID != behind.ID {
		t.Fatal("the replica with the junk does not lead")
	}
	check(t, owner.clone().Cat(ctx, "a", 0, io.Discard))
	owner.store("b", []byte("two"))
	must(owner.Prune(ctx, Retention{Last: 1, Force: true}))
	owner.clone().expect("b", 0, []byte("two"))
}

func TestAWritersOverlongNoteIsRejected(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	for _, logged := range []int{1000, 1} {
		owner := newRig(t, withScheme(audit.Algebraic))
		owner.limits.logged = logged
		owner.store("a", []byte("one"))
		check(t, owner.newWriter("thief", time.Time{}).cheat(func(u *update) {
			u.newNotes.SetOrigin("x", catalog.Origin{Host: strings.Repeat("h", 1<<20)})
		}, nil))
		if rejected := must(owner.Replicas(t.Context()))[0].Rejected; !strings.Contains(rejected, "too long") {
			t.Errorf("with a log of %d blobs, the rejection is %q", logged, rejected)
		}
	}
}

// catchUpWithJunk gives a replica the lead's head, with other bytes under the ids of the packs that it lacked.
// Each plant may put something into a pack.
func (r *rig) catchUpWithJunk(lead, behind *replica.Replica, plants ...func(storage.PackID, []byte)) []storage.Leaf {
	t, ctx, ahead := r.t, r.t.Context(), lead.Command()
	var junk []storage.Leaf
	for _, old := range must(lead.Packs(ctx)).Manifest {
		if _, has := must(behind.Packs(ctx)).ByID[old.ID]; !has {
			leaf, stored, tags := junkFor(behind, old, byte(len(junk)), plants...)
			check(t, behind.Remote.StagePack(ctx, leaf, stored, tags))
			junk = append(junk, leaf)
		}
	}
	check(t, r.forge(behind, func(c *anchor.Command, m *storage.Manifest) {
		c.Kind, c.Head, c.Version, c.CatalogRoot, *m = anchor.KindSync, ahead.Head, ahead.Version, ahead.CatalogRoot, must(m.Apply(junk, nil))
	}))
	return junk
}

func TestALaterFormatUnderAWritersUpdateAsksForAnUpgrade(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	ctx, owner := t.Context(), newRig(t, withScheme(audit.Algebraic))
	owner.store("a", []byte("one"))
	good, writer := owner.seq(), owner.newWriter("laptop", time.Time{})
	for _, home := range []*rig{owner, writer} {
		check(t, home.forgeEverywhere(func(c *anchor.Command, _ *storage.Manifest) { c.Head = append([]byte{3}, c.Head[1:]...) }))
	}
	// What one command notes in the home must not make the next one see an empty vault.
	for range 2 {
		versions, err := owner.Versions(ctx)
		if err == nil || !strings.Contains(err.Error(), "upgrade holdfast") {
			t.Fatalf("the vault has %d versions, and the error is %v", len(versions), err)
		}
	}
	must(owner.Undo(ctx, Moment{Update: good}, ""))
	owner.expect("a", 0, []byte("one"))
}
