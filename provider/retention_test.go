package provider

import (
	"errors"
	"os"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/collect"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
)

// keeps collects as hard as an owner can, and checks which packs survive.
func (o *owner) keeps(want bool, packs ...pack) {
	o.t.Helper()
	check(o.t, second(o.DiscardUploads(o.t.Context())))
	for i, p := range packs {
		if o.holds(p) != want {
			o.t.Fatalf("pack %d: held is not %t", i, want)
		}
	}
}

func TestDroppedPacksGoAtOnceAndUploadsAfterTheGrace(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t)).newVault(audit.Compact)
	kept := o.put(1)
	files := o.countFiles()
	dropped, recent, abandoned := o.put(3), o.upload(1), o.upload(2)
	o.anchor(kept.Leaf)
	longAgo := time.Now().Add(-25 * time.Hour)
	age := func(p pack, at time.Time) {
		for _, k := range []layout.Kind{layout.Pack, layout.Hashes, layout.Unchecked} {
			check(t, os.Chtimes(o.file(k.Of(p.Leaf)), at, at))
		}
	}
	age(abandoned, longAgo.Add(-collect.MostGraces*24*time.Hour))
	// A put that has run for longer than the grace keeps its first packs.
	early := o.upload(1)
	age(early, longAgo)
	check(t, os.Chtimes(o.file(layout.Pack.Of(kept.Leaf)), longAgo, longAgo))
	collected := o.collect()
	if collected.Freed/audit.BlockSize != 5 || collected.Held/audit.BlockSize != 2 || o.holds(dropped) || o.holds(abandoned) || !o.holds(recent) || !o.holds(early) {
		t.Fatalf("collected %+v", collected)
	}
	refused(t, o.propose(o.draft(kept.Leaf, dropped.Leaf)), api.ErrNotFound, "upload it again")
	if o.keeps(false, recent, early); o.countFiles() != files {
		t.Errorf("%d files are left, not %d", o.countFiles(), files)
	}
	o.audit(anchor.Passed)
}

func TestCollectionRunsByItself(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t), func(s *site) { s.config.CollectEvery = 20 * time.Millisecond })
	o := s.newVault(audit.Algebraic)
	dropped, kept, abandoned := o.put(1), o.put(1), o.upload(1)
	o.anchor(kept.Leaf)
	eventually(t, "the dropped pack is freed", func() bool { return !o.holds(dropped) })
	s.config.Grace = 40 * time.Millisecond
	s.restart()
	eventually(t, "the abandoned pack is freed", func() bool { return !o.holds(abandoned) })
	o.keeps(true, kept)
}

func TestTheOwnerIsToldOnceWhatWasFreedUnasked(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t), func(s *site) { s.config.CollectEvery = 20 * time.Millisecond })
	o := s.newVault(audit.Compact)
	kept := o.put(1)
	for _, blocks := range []int{2, 3} {
		dropped := o.put(blocks)
		o.anchor(kept.Leaf)
		eventually(t, "the dropped pack is freed", func() bool { return !o.holds(dropped) })
	}
	if freed := o.collect().Freed / audit.BlockSize; freed != 3 {
		t.Errorf("%d blocks are said to be freed, and the newest update dropped 3", freed)
	}
	if freed := o.collect().Freed; freed != 0 {
		t.Errorf("%d bytes were told twice", freed)
	}
}

func TestPackUploadedAgainAfterItWasDroppedGetsTheGrace(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t)).newVault(audit.Algebraic)
	p := o.put(1)
	o.anchor()
	check(t, o.PutPack(t.Context(), p.Leaf, p.stored, nil))
	soon := time.Now().Add(time.Second) // a file system's clock may be coarser than the test
	check(t, os.Chtimes(o.file(layout.Pack.Of(p.Leaf)), soon, soon))
	o.collect()
	o.anchor(p.Leaf)
}

func TestPromisesRoundsAndFinalityHoldData(t *testing.T) {
	t.Parallel()
	const depth = 5
	chain := testchain.New(t)
	s := newSite(t, chain, func(s *site) { s.finalDepth = depth })
	o := s.newVault(audit.Compact)

	winner, loser := o.upload(1), o.upload(1)
	wins, loses := o.draft(winner.Leaf), o.draft(loser.Leaf)
	check(t, errors.Join(o.propose(wins), o.propose(loses)))
	s.restart()
	o.keeps(true, winner, loser)
	o.submit(wins)
	o.keeps(true, loser) // a reorg may yet let the other command win
	chain.Mine(t, depth)
	o.keeps(false, loser)

	s.intercept("read", "packs/", func() error { return syscall.EIO })
	round := o.open()
	between, last := o.upload(1), o.newPack(1)
	o.anchor(between.Leaf)
	check(t, o.PutPack(t.Context(), last.Leaf, last.stored, last.tags))
	o.anchor(last.Leaf)
	o.keeps(true, winner, between)
	chain.Mine(t, depth)
	o.keeps(false, between)
	o.keeps(true, winner)
	s.intercept("read", "", nil)
	o.expect(round, anchor.Passed)
	o.keeps(true, winner)
	chain.Mine(t, depth)
	o.keeps(false, winner)

	check(t, o.PutGrant(t.Context(), api.Grant{}))
	_, _, err := o.chain.CloseVault(t.Context(), o.terms.Vault())
	check(t, err)
	chain.Mine(t, depth)
	o.keeps(true, last)
	chain.Advance(t, 2*time.Hour)
	refused(t, o.propose(o.draft()), api.ErrRefused, "closed")
	o.keeps(true, last)
	chain.Mine(t, depth)
	if o.keeps(false, last); o.countFiles() != 2 {
		t.Errorf("%d files are left of a closed vault, beside its terms and ledger", o.countFiles()-2)
	}
	refused(t, o.PutPack(t.Context(), last.Leaf, last.stored, last.tags), api.ErrUnregistered, "")
}

func TestLostChainIsAnchoredAgainWithoutAnUpload(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	s := newSite(t, chain)
	o := s.newOwner(audit.Compact)
	beforeVault := chain.Head(t)
	first := o.create().put(1)
	afterFirst := chain.Head(t)
	seen := o.put(1)
	o.collect()
	unseen := o.upload(1)
	d := o.draft(first.Leaf, seen.Leaf, unseen.Leaf)
	check(t, o.propose(d))
	s.stop()
	o.submit(d)
	chain.RollBack(t, afterFirst)
	chain.Advance(t, 48*time.Hour)
	s.start()
	_, _ = o.DiscardUploads(t.Context()) // the chain's own state was collected while it had moved on
	chain.RollBack(t, beforeVault)
	chain.Advance(t, 48*time.Hour)
	o.keeps(true, first, seen, unseen)

	o.create().keeps(true, first, seen, unseen)
	o.anchor(d.next...)
	o.audit(anchor.Passed)

	// So it is on another chain, and with the ledger damaged as well.
	s.stop()
	flip(t, o.path("ledger"), 3)
	s.chain = testchain.New(t)
	s.start()
	o.chain = s.chain.Client(t, o.key)
	o.keeps(true, first, seen, unseen)
	o.create().anchor(d.next...)
	o.anchor(first.Leaf)
	o.keeps(false, seen, unseen)
	o.audit(anchor.Passed)
}

func TestUpdateLostBeforeTheProviderSawItIsKept(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	s := newSite(t, chain)
	o := s.newVault(audit.Compact)
	first, unseen := o.put(1), o.upload(1)
	d, before := o.draft(first.Leaf, unseen.Leaf), chain.Head(t)
	check(t, o.propose(d))
	s.stop()
	o.submit(d)
	chain.RollBack(t, before)
	chain.Advance(t, 100*24*time.Hour)
	s.start()
	o.keeps(true, first, unseen)
	o.keeps(true, first, unseen) // the first pass may have been the one that let the command go
	check(t, second(o.Manifest(t.Context(), d.next.Root())))
	o.anchor(d.next...)
	o.audit(anchor.Passed)
	o.anchor(first.Leaf)
	o.keeps(false, unseen)
}

// raceCollection has one client collect without grace while the owner updates. Whatever was
// signed must be there.
func raceCollection(t *testing.T, o *owner, collector api.Vault) {
	done := make(chan struct{})
	var collecting sync.WaitGroup
	defer collecting.Wait()
	defer close(done)
	collecting.Go(func() {
		for pause := time.Millisecond; ; pause = (pause*3 + time.Millisecond) % (97 * time.Millisecond) {
			select {
			case <-done:
				return
			case <-time.After(pause):
				_, _ = collector.DiscardUploads(t.Context())
			}
		}
	})
	for signed := 0; signed < 8; {
		p := o.newPack(1)
		d := o.draft(p.Leaf)
		check(t, o.PutPack(t.Context(), p.Leaf, p.stored, p.tags))
		if err := o.propose(d); errors.Is(err, api.ErrNotFound) {
			continue
		} else if err != nil {
			t.Fatal(err)
		}
		signed++
		o.submit(d)
		o.keeps(true, p)
	}
}

func TestCollectionRacesUpdates(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t)).newVault(audit.Algebraic)
	raceCollection(t, o, o.Vault)
}

func TestCollectionWaitsForASignatureUnderWay(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Algebraic)
	p := o.upload(1)
	collected := make(chan error, 1)
	s.intercept("write", "/manifests/", func() error {
		go func() { collected <- second(o.DiscardUploads(t.Context())) }()
		time.Sleep(200 * time.Millisecond) // time enough for a collection that did not wait
		return nil
	})
	check(t, o.propose(o.draft(p.Leaf)))
	check(t, <-collected)
	o.keeps(true, p)
}
