package vault

import (
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/storage"
)

func TestUndoBringsBackAPrunedState(t *testing.T) {
	eachScheme(t, func(t *testing.T, scheme audit.Scheme) {
		ctx, r := t.Context(), newRig(t, withScheme(scheme), withLock(day))
		_, _, err := r.AddReplica(ctx, startProvider(t, r.provider.node).url())
		check(t, err)
		one, two := randomBytes(1, 60_000), randomBytes(2, 60_000)
		r.store("a", one)
		r.store("a", two)
		good := r.seq()
		junk := r.store("a", []byte("junk"))
		if pruned := must(r.Prune(ctx, Retention{Last: 1, Force: true})); pruned.Held < 2*int64(len(one)+len(two)) {
			t.Errorf("the prune gave %+v", pruned)
		}
		r.provider.offline(func() {})
		if dropped := must(r.DroppedVersions(ctx)); len(dropped) != 2 || dropped[1].Number != 2 || dropped[1].Until.Before(junk.Time.Add(day)) {
			t.Errorf("the dropped versions are %+v", dropped)
		}
		r.clone().expect("a", 1, one)

		undone := must(r.Undo(ctx, Moment{Before: junk.Time}, ""))
		if undone.Version != 2 || !undone.Changed || len(undone.Rounds) != 2 || !undone.Rounds[1].Full || undone.Uploaded > int64(len(one)) {
			t.Errorf("the undo gave %+v", undone)
		}
		if again := must(r.Undo(ctx, Moment{Update: good}, "")); again.Changed {
			t.Errorf("a second undo gave %+v", again)
		}
		fresh := r.clone()
		if fresh.store("b", []byte("later")); !slices.Equal(fresh.numbers(), []int{1, 2, 4}) {
			t.Errorf("the versions are %v", fresh.numbers())
		}
		fresh.expect("a", 0, two)
		fresh.expect("a", 3, []byte("junk"))
	})
}

func TestUndoToAStateThatIsGoneChangesNothing(t *testing.T) {
	t.Parallel()
	ctx, r := t.Context(), newRig(t)
	first := r.store("a", randomBytes(1, 60_000))
	r.store("a", randomBytes(2, 60_000))
	must(r.Prune(ctx, Retention{Last: 1}))
	for phrase, to := range map[string]Moment{"is gone": {Update: 1}, "has no update 9": {Update: 9}, "was still empty": {Before: first.Time}} {
		_, err := r.Undo(ctx, to, "")
		wantError(t, err, nil, phrase)
	}
	wantError(t, r.Cat(ctx, "a", 1, io.Discard), nil, "version 1")
	if dropped := must(r.DroppedVersions(ctx)); len(dropped) > 0 || r.seq() != 3 {
		t.Errorf("after %d updates the dropped versions are %+v", r.seq(), dropped)
	}
}

func TestUndoFailsIfTheProviderHasBrokenTheLock(t *testing.T) {
	t.Parallel()
	ctx, r := t.Context(), newRig(t, withLock(day))
	r.store("a", randomBytes(1, 60_000))
	pack := r.packPath(r.leaves(0, packstore.Data)[0])
	r.store("a", []byte("junk"))
	must(r.Prune(ctx, Retention{Last: 1, Force: true}))
	r.provider.offline(func() { check(t, os.Remove(pack)) })
	_, err := r.clone().Undo(ctx, Moment{Update: 1}, "")
	wantError(t, err, ErrIntegrity, "")
	wantError(t, r.clone().Cat(ctx, "a", 1, io.Discard), ErrIntegrity, "")
}

func TestPackThatIsDroppedUnderTheSameHeadComesBack(t *testing.T) {
	t.Parallel()
	ctx, r, data := t.Context(), newRig(t, withScheme(audit.Algebraic), withLock(day)), randomBytes(1, 60_000)
	r.store("a", data)
	// What takes its place has one of its tag ids, so that no manifest can list both.
	pack, stored := r.leaves(0, packstore.Data)[0], randomBytes(2, audit.Algebraic.StoredBlockSize())
	junk := storage.Leaf{ID: storage.PackID{1}, Root: storage.MerkleRoot(storage.HashBlocks(stored, len(stored))), Tags: pack.Tags}
	junk.Tags.Count = 1
	check(t, must(r.owner.Open(ctx))[0].Remote.PutPack(ctx, junk, stored, nil))
	check(t, r.forgeEverywhere(func(_ *anchor.Command, m *storage.Manifest) {
		*m = must(m.Apply([]storage.Leaf{junk}, []storage.Leaf{pack}))
	}))
	r.clone().expect("a", 1, data)
	if undone := must(r.clone().Undo(ctx, Moment{Update: 1}, "")); !undone.Changed || !slices.Contains(r.leaves(0, packstore.Data), pack) {
		t.Errorf("the undo gave %+v, and the pack is not back", undone)
	}
}

func TestOutageDoesNotLetAThiefAnswerForAVersion(t *testing.T) {
	t.Parallel()
	ctx, r := t.Context(), newRig(t, withScheme(audit.Algebraic), withLock(30*day))
	r.store("a", []byte("good"))
	r.store("a", []byte("evil"))
	must(r.Prune(ctx, Retention{Last: 1, Force: true}))
	must2(r.AddReplica(ctx, startProvider(t, r.provider.node).url()))
	check(t, r.cheat(func(u *update) {
		u.newVersion.Number, u.rewrite = 1, &logRewrite{blobs: u.base.index.From(u.base.loadPage, 0)}
	}, nil))
	r.clone().expect("a", 1, []byte("good"))
	r.provider.stop()
	wantError(t, r.clone().Cat(ctx, "a", 1, io.Discard), nil, "was anchored twice")
}

func TestDecoysDoNotHideTheVault(t *testing.T) {
	t.Parallel()
	ctx, r := t.Context(), newRig(t, withScheme(audit.Algebraic), withLock(30*day))
	r.store("a", []byte("good"))
	s := must(r.load(ctx))
	terms := s.replicas.Lead.OnChain.Terms
	terms.Salt = replica.NewSalt()
	terms.Note = must(note.Format{Keys: r.config.keys()}.Seal(note.InPlace, terms.Salt, s.settings.Family, noted{s.settings, r.provider.url()}))
	must(r.owner.Create(ctx, terms, 0))
	check(t, r.forgeEverywhere(func(c *anchor.Command, _ *storage.Manifest) { c.Version = 0 }))
	if found := must(FindAll(ctx, r.config)); len(found) != 2 || found[0].ID != r.ID() || found[0].Unused || len(must(r.Replicas(ctx))) != 1 {
		t.Errorf("the key has the vaults %+v", found)
	}
	r.clone().expect("a", 1, []byte("good"))
}

func TestKeepWithinKeepsWhatAnUndoMadeCurrent(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	ctx, r := t.Context(), newRigOn(t, chain.Node, withScheme(audit.Algebraic))
	r.store("a", []byte("good"))
	r.store("a", []byte("junk"))
	chain.Advance(t, 10*day)
	must(r.Undo(ctx, Moment{Update: 1}, ""))
	r.store("a", []byte("next"))
	if must(r.Prune(ctx, Retention{Within: 7 * day})); !slices.Equal(r.numbers(), []int{1, 3}) {
		t.Errorf("the prune kept %v", r.numbers())
	}
}

func TestShorterLockWaitsAndLongerOneIsBounded(t *testing.T) {
	t.Parallel()
	ctx, r := t.Context(), newRig(t, withLock(2*day))
	_, err := r.SetLock(ctx, 400*day)
	wantError(t, err, nil, "at most 366d, not 400d")
	must(r.SetLock(ctx, time.Hour))
	for _, home := range []*rig{r, r.clone()} {
		if lock := must(home.Locks(ctx))[0]; lock.InForce != 2*day || lock.Period != time.Hour || lock.Serial != 2 {
			t.Errorf("the shortened lock is %+v", lock)
		}
	}
	must(r.SetLock(ctx, 3*day))
	must2(r.AddReplica(ctx, startProvider(t, r.provider.node).url()))
	if locks := must(r.Locks(ctx)); len(locks) != 2 || locks[0].InForce != 3*day || locks[1].InForce != 3*day {
		t.Errorf("the locks are %+v", locks)
	}
}

func must2[A, B any](a A, _ B, err error) A { return must(a, err) }

func TestMigrateMovesEverythingAndUploadsNothing(t *testing.T) {
	eachScheme(t, func(t *testing.T, scheme audit.Scheme) {
		ctx, node := t.Context(), testchain.Shared(t).Node
		r, target, data := newRigOn(t, node, withScheme(scheme), withLock(day)), node.WithContract(t, 2), randomBytes(1, 100_000)
		second := startProvider(t, node)
		must2(r.AddReplica(ctx, second.url()))
		r.store("a", []byte("pruned"))
		stored := r.store("a", data)
		must(r.Prune(ctx, Retention{Last: 1}))
		r.provider.serveToo(target)
		_, err := r.Migrate(ctx, target.Contract)
		wantError(t, err, nil, "nothing was moved")
		_, err = target.Client(t, nil).Status(ctx, r.ID())
		wantError(t, err, anchor.ErrNoVault, "")

		second.serveToo(target)
		before, _ := r.Traffic()
		params := len(must(r.load(ctx)).replicas.Lead.Secret.Params())
		moved := must(r.Migrate(ctx, target.Contract))
		if sent, _ := r.Traffic(); len(moved) != 2 || moved[0].ID != r.ID() || int(sent-before) > 2*params+len(data)/2 {
			t.Errorf("it sent %d bytes, and moved %+v", sent-before, moved)
		}
		if again := must(r.clone().Migrate(ctx, target.Contract)); !slices.Equal(again, moved) {
			t.Errorf("another home's migrate gave %+v", again)
		}
		_, err = r.PutStream(ctx, "b", strings.NewReader("late"))
		wantError(t, err, anchor.ErrClosing, "")

		there := r.with(r.config, target)
		there.provider = &testProvider{node: target}
		if version := must(there.Versions(ctx))[0]; version.Tx != stored.Tx || must(there.Locks(ctx))[1].InForce != day {
			t.Errorf("on the new contract the version is %+v", version)
		}
		if receipt := must(there.Receipt(ctx, "a", 2)); receipt.Contract != node.Contract || receipt.Tx != stored.Tx {
			t.Errorf("the receipt is %+v", receipt)
		}
		writer := there.newWriter("laptop", time.Time{})
		writer.store("b", []byte("new"))
		there.expect("a", 1, []byte("pruned"))
		must(there.Audit(ctx, AuditOptions{Full: true}))
		r.provider.stop() // The second replica's packs are masked, with keys from before there were writers.
		writer.expect("a", 0, data)
	})
}

func (p *testProvider) serveToo(node testchain.Node) {
	p.offline(func() { p.others = append(p.others, node.Contract) })
}
