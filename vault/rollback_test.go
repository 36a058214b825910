package vault

import (
	"io"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func TestSignedCommandsAreSubmittedAgainAfterARollback(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	r := newRigOn(t, chain.Node)
	r.store("f", []byte("1"))
	before := chain.Head(t)
	r.store("f", []byte("2"))
	r.store("f", []byte("3"))
	chain.RollBack(t, before)
	r.expect("f", 0, []byte("3"))
	r.clone().expect("f", 2, []byte("2"))
	r.expectPass()
}

func TestReanchorUploadsNothing(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	beforeVault := chain.Head(t)
	r, data := newRigOn(t, chain.Node), randomBytes(1, 2<<20)
	r.store("f", []byte("1"))
	beforeUpdate := chain.Head(t)
	r.store("f", data)
	other := r.clone()
	other.expect("f", 0, data)

	for _, block := range []uint64{beforeUpdate, beforeVault} {
		chain.RollBack(t, block)
		chain.Advance(t, 2*replica.CommandLifetime+time.Minute)
		wantError(t, r.Cat(t.Context(), "f", 0, io.Discard), ErrRolledBack, string(fault.Reanchor))
		if result, err := r.Reanchor(t.Context(), false); err != nil || !result.Changed || result.Version != 2 || result.Uploaded > 1<<19 {
			t.Fatalf("reanchoring gave %+v: %v", result, err)
		}
		other.expect("f", 1, []byte("1"))
		other.expect("f", 0, data)
		r.expectPass()
	}
	if must(r.Reanchor(t.Context(), false)).Changed {
		t.Error("a vault that is anchored was anchored again")
	}
}

func TestDivergedHistoriesAreNeverMergedSilently(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	r := newRigOn(t, chain.Node)
	// The provider must still have the state that the chain goes back to.
	r.provider.offline(func() { r.provider.collectEvery = time.Hour })
	r.store("f", []byte("1"))
	before := chain.Head(t)
	r.store("f", []byte("lost"))
	r.store("f", []byte("lost too"))
	chain.RollBack(t, before)
	other := r.clone()
	other.store("f", []byte("rival"))

	wantError(t, r.Cat(t.Context(), "f", 0, io.Discard), ErrRolledBack, "")
	_, err := r.Reanchor(t.Context(), false)
	wantError(t, err, nil, "a version 2 that this home has not seen")
	check(t, r.ForgetAnchored(t.Context()))
	r.expect("f", 0, []byte("rival"))
}

func TestTheOnlyWayBackIsNotDiscarded(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	r := newRigOn(t, chain.Node)
	r.store("f", []byte("1"))
	before := chain.Head(t)
	r.store("f", []byte("2"))
	must(must(r.load(t.Context())).replicas.Lead.Remote.Collect(t.Context()))
	chain.RollBack(t, before)
	chain.Advance(t, 2*replica.CommandLifetime+time.Minute)

	wantError(t, r.ForgetAnchored(t.Context()), ErrIntegrity, string(fault.ReanchorInstead))
	must(r.Reanchor(t.Context(), false))
	r.clone().expect("f", 0, []byte("2"))
}
