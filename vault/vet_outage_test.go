package vault

import (
	"math"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/storage"
)

func TestJunkInOneReplicaDoesNotRejectAnUpdateAtAnotherThatIsDown(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	for _, decrypts := range []bool{false, true} {
		// Under the default scheme the first replica has no mask, so a record can be planted there as it is.
		node := testchain.Shared(t).Node
		ctx, owner, other := t.Context(), newRigOn(t, node), startProvider(t, node)
		must2(owner.AddReplica(ctx, other.url()))
		owner.store("a", []byte("one"))
		thief, honest := owner.newWriter("thief", time.Time{}), owner.newWriter("honest", time.Time{})
		owner.provider.offline(func() { honest.store("precious", []byte("acknowledged")) })
		s := must(thief.load(ctx))
		head := note.PointerOf(s.replicas.Lead.Head).Head
		thief.catchUpWithJunk(s.replicas.Lead, s.replicas.All[0], func(id storage.PackID, pack []byte) {
			if decrypts && id == head.Pack {
				copy(pack[head.Offset:], catalog.Seal(nil, s.keys.Ref(head.Hash, 0).Key, randomBytes(9, int(head.Length)-catalog.SealOverhead)))
			}
		})
		other.offline(func() {
			if _, err := owner.Put(ctx, []string{owner.writeLocal("b", []byte("two"))}, PutOptions{}); err == nil {
				t.Errorf("a put was built on the state before an update that could not be checked; the junk decrypts: %t", decrypts)
			}
		})
		owner.clone().expect("precious", 0, []byte("acknowledged"))
	}
}

// fork anchors a version on top of any state, whatever readers have accepted.
func (r *rig) fork(from replica.State) replica.State {
	ctx := r.t.Context()
	s := must(r.load(ctx))
	s.replicas.Unvetted, s.replicas.Lead = nil, s.replicas.All[0]
	for _, each := range s.replicas.All {
		each.State = from
	}
	base, packs := must(s.openCatalog(ctx)), must(s.packs.NewWriter(ctx))
	defer packs.Close()
	u := must(r.newUpdate(anchor.KindPut, base, packs))
	defer u.close()
	u.newVersion = new(base.latest())
	u.newVersion.Number = u.nextNumber()
	next := must(u.writeLog())
	must(packs.Commit(next))
	return next
}

func TestAnUpdateThatCannotBeVettedDoesNotHideItsHonestRival(t *testing.T) {
	owner, other, thief := newRigWithWriter(t, testchain.Shared(t))
	ctx, honest := t.Context(), owner.newWriter("honest", time.Time{})
	before := must(thief.load(ctx)).replicas.Lead.State
	owner.provider.offline(func() { check(t, thief.cheat(nil, func(s *replica.State) { s.Root[0] ^= 1 })) })
	honest.store("precious", []byte("acknowledged"))
	other.offline(func() {
		thief.fork(thief.fork(before))
		// It may refuse, but must not build on the fork.
		_, _ = owner.Put(ctx, []string{owner.writeLocal("b", []byte("two"))}, PutOptions{})
	})
	owner.clone().expect("precious", 0, []byte("acknowledged"))
}

func TestTheLoserOfARaceDoesNotWinWhileTheWinnersReplicaIsDown(t *testing.T) {
	owner, other, loser := newRigWithWriter(t, testchain.Shared(t))
	ctx, winner := t.Context(), owner.newWriter("desktop", time.Time{})
	before := owner.seq()
	err := loser.cheat(func(*update) {
		owner.provider.offline(func() { winner.store("precious", []byte("acknowledged")) })
	}, nil)
	if err == nil || owner.seq() != before+1 {
		t.Fatalf("the race was not lost on chain: %v", err)
	}
	other.offline(func() {
		if _, err := owner.Put(ctx, []string{owner.writeLocal("b", []byte("two"))}, PutOptions{}); err == nil {
			t.Error("a put was built on the loser's state")
		}
	})
	owner.store("b", []byte("two"))
	owner.clone().expect("precious", 0, []byte("acknowledged"))
}

func TestAJumpOfTheGenerationAtALostReplicaDoesNotOutlastAnUndo(t *testing.T) {
	owner, other, thief := newRigWithWriter(t, testchain.Shared(t))
	good := owner.seq()
	thief.store("junk", []byte("junk"))
	owner.provider.offline(func() {
		// It foresees the number that the undo will leave behind, and lays steps for the undo to climb.
		for _, generation := range []uint64{replica.MaxJump, 2 * replica.MaxJump, 3*replica.MaxJump + 2, math.MaxInt64/2 - 1, math.MaxInt64/2 + 10, math.MaxInt64} {
			check(t, thief.cheat(nil, func(s *replica.State) { s.Head.Generation, s.Head.Undone, s.Version = generation, 2, 2 }))
		}
		check(t, thief.cheat(nil, func(s *replica.State) { s.Version = 2 }))
	})
	other.stop()
	// Undo itself would go on to wait for the lost replica's round.
	_, _, _, err := owner.attemptUndo(t.Context(), must(owner.owner.Load(t.Context())), Moment{Update: good})
	check(t, err)
	owner.store("b", []byte("two"))
	owner.clone().expect("a", 0, []byte("one"))
}

func TestJunkAtALostReplicaDoesNotHideLaterVersionsFromAnUndo(t *testing.T) {
	owner, other, thief := newRigWithWriter(t, testchain.Shared(t))
	ctx, honest := t.Context(), owner.newWriter("honest", time.Time{})
	owner.provider.offline(func() { check(t, thief.cheat(nil, func(s *replica.State) { s.Head.Generation += 1000 })) })
	honest.store("precious", []byte("acknowledged"))
	honest.store("later", []byte("this too"))
	good := owner.seq()
	other.stop()
	rescue := owner.clone()
	_, _, _, err := rescue.attemptUndo(ctx, must(rescue.owner.Load(ctx)), Moment{Update: good})
	check(t, err)
	rescue.expect("precious", 0, []byte("acknowledged"))
	rescue.expect("later", 0, []byte("this too"))
}
