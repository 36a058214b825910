package provider

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/storage"
)

// signLock asks the provider for a change, and returns the function that records it on contract 2.
func (o *owner) signLock(period time.Duration, serial uint64) (record func(), _ error) {
	change := anchor.LockChange{Vault: o.terms.Vault(), Period: period, Serial: serial}
	ours, err := o.chain.Sign(change)
	check(o.t, err)
	theirs, err := o.SetLock(o.t.Context(), change, ours)
	return func() {
		if o.chain.Version() > 1 {
			check(o.t, second(o.chain.SetLock(o.t.Context(), change, ours, theirs)))
		}
	}, err
}

func (o *owner) lock(period time.Duration) {
	o.t.Helper()
	record, err := o.signLock(period, o.lockState().Serial+1)
	check(o.t, err)
	record()
}

func (o *owner) lockState() api.LockState {
	o.t.Helper()
	state, err := o.Lock(o.t.Context())
	check(o.t, err)
	return state
}

func (o *owner) isHeld(state storage.Manifest) bool {
	o.t.Helper()
	return slices.ContainsFunc(o.lockState().Holds, func(h api.Hold) bool { return h.Root == state.Root() })
}

// expectWhole has the provider free all that it may, and then reads a state by every route.
func (o *owner) expectWhole(state storage.Manifest, packs ...pack) {
	o.t.Helper()
	ctx := o.t.Context()
	check(o.t, second(o.DiscardUploads(ctx)))
	check(o.t, second(o.Manifest(ctx, state.Root())))
	check(o.t, second(o.Prove(ctx, state.Root(), [32]byte{}, 1, nil)))
	for _, p := range packs {
		stored := make([]byte, len(p.stored))
		check(o.t, second(o.Read(ctx, p.Root, 0, stored)))
		check(o.t, second(o.Hashes(ctx, p.Leaf)))
		if !bytes.Equal(stored, p.stored) || !o.holds(p) {
			o.t.Fatalf("pack %s is not whole", p.Root)
		}
	}
}

func (o *owner) close() {
	o.t.Helper()
	_, _, err := o.chain.CloseVault(o.t.Context(), o.terms.Vault())
	check(o.t, err)
}

func (s *site) format() int {
	text, err := os.ReadFile(filepath.Join(s.dir, layout.FormatKey))
	check(s.t, err)
	return storemark.Named(text)
}

// onVersion runs a test at a provider of one contract, on a chain of its own.
func onVersion(t *testing.T, version int, options ...func(*site)) (*testchain.Chain, *site, *owner) {
	chain := testchain.New(t)
	node := chain.WithContract(t, version)
	s := newSite(t, chain, append(options, func(s *site) { s.node = &node })...)
	return chain, s, s.newOwner(audit.Compact).on(node)
}

func onBothVersions(t *testing.T, test func(t *testing.T, version int)) {
	t.Parallel()
	for _, version := range []int{1, 2} {
		t.Run(fmt.Sprint("contract ", version), func(t *testing.T) {
			t.Parallel()
			test(t, version)
		})
	}
}

func TestNothingThatTheKeyCanDoFreesHeldData(t *testing.T) {
	onBothVersions(t, func(t *testing.T, version int) {
		ctx := t.Context()
		chain, s, o := onVersion(t, version, func(s *site) { s.config.Sources = map[string]Source{"files": {Location: t.TempDir()}} })
		o.terms.Notice = 0
		o.create().lock(time.Hour)
		a, b := o.put(1), o.put(2)
		if holds := o.lockState().Holds; len(holds) > 0 || s.format() != storemark.LockedFormat {
			t.Fatalf("updates that drop nothing left holds %v, in a store of format %d", holds, s.format())
		}
		before := o.manifest
		o.anchor(o.upload(1).Leaf)
		if got := o.collect(); !o.isHeld(before) || got.Held < uint64(len(a.stored)+len(b.stored)) {
			t.Fatalf("after the drop collection gave %+v, and the lock is %+v", got, o.lockState())
		}

		junk, short := o.newPack(2), b.Leaf
		short.Tags.Count = 1
		refused(t, o.PutPack(ctx, b.Leaf, junk.stored, b.tags), api.ErrRefused, "not those of pack")
		refused(t, o.PutPack(ctx, short, b.stored[:len(b.stored)/2], b.tags[:len(b.tags)/2]), api.ErrRefused, "not those of pack")
		refused(t, o.PutTags(ctx, b.Leaf, junk.tags), api.ErrRefused, "")
		refused(t, o.Mend(ctx, short, b.hashes[:1], nil), api.ErrDenied, "")
		refused(t, o.Mend(ctx, b.Leaf, b.hashes, []api.Block{{Data: junk.stored[:len(junk.stored)/2]}}), api.ErrRefused, "not block 0")
		refused(t, o.Bind(ctx, api.Binding{Source: "files"}), api.ErrRefused, "is locked")
		o.lock(0)
		chain.Advance(t, 100*time.Hour)
		later := o.put(1)
		afterShortening := o.manifest
		o.anchor()
		last := o.put(1)
		o.close()
		s.restart()
		o.expectWhole(before, a, b)
		o.expectWhole(afterShortening, later)
		o.expectWhole(o.manifest, last)
		check(t, second(o.Updates(ctx, chain.Head(t)-1)))
		if state := o.lockState(); state.Period != 0 || state.Former != 3600 || len(state.Holds) != 3 {
			t.Errorf("the lock is %+v", state)
		}
	})
}

func TestHoldEndsByBothClocksAndIsFreedUnasked(t *testing.T) {
	onBothVersions(t, func(t *testing.T, version int) {
		chain, s, o := onVersion(t, version, func(s *site) { s.config.CollectEvery = 20 * time.Millisecond })
		chain.Advance(t, time.Hour) // From now on its time stands still between chain blocks.
		o.terms.Notice = 0
		o.create().lock(3 * time.Second)
		kept, dropped := o.put(1), o.put(1)
		before := o.manifest
		o.anchor(kept.Leaf)
		o.collect()
		time.Sleep(3 * time.Second)
		o.expectWhole(before, kept, dropped)
		chain.Advance(t, time.Minute)
		eventually(t, "the dropped pack is freed", func() bool { return !o.holds(dropped) })

		o.close()
		if o.expectWhole(o.manifest, kept); !o.isHeld(o.manifest) {
			t.Error("closing left no hold")
		}
		chain.Advance(t, time.Minute)
		eventually(t, "only the terms, the ledger and the lock are left", func() bool { return !o.holds(kept) && s.metric("freed_bytes_total") > 0 })
		if o.collect(); o.countFiles() != 3 {
			t.Errorf("%d files are left", o.countFiles())
		}
	})
}

func TestUpdateComesUnderTheLockThatItLandsUnder(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t)).newVault(audit.Algebraic)
	early := o.put(1)
	o.anchor()
	p := o.put(1)
	before, wipe := o.manifest, o.draft()
	check(t, o.propose(wipe))
	o.lock(time.Hour)
	o.submit(wipe)
	if o.expectWhole(before, p); o.holds(early) {
		t.Error("what was dropped before the lock is held")
	}
	until := o.lockState().Holds[0].Time()
	if o.lock(3 * time.Hour); o.lockState().Holds[0].Time().Sub(until) < time.Hour {
		t.Errorf("a longer lock left the hold at %+v", o.lockState())
	}
}

func TestLockRefusals(t *testing.T) {
	t.Parallel()
	ctx := t.Context()
	s := newSite(t, testchain.Shared(t), func(s *site) {
		s.config.Limits.MaxLock, s.config.Sources = 2*time.Hour, map[string]Source{"files": {Location: t.TempDir()}}
	})
	o := s.newVault(audit.Compact)
	o.put(1)
	refused(t, second(o.signLock(3*time.Hour, 1)), api.ErrRefused, "at most 2h")
	refused(t, second(o.signLock(time.Hour, 2)), api.ErrStale, "serial 1")
	refused(t, second(o.signLock(0, 0)), api.ErrStale, "serial 1")
	change := anchor.LockChange{Vault: o.terms.Vault(), Period: time.Hour, Serial: 1}
	elsewhere, err := anchor.Domain{ChainID: o.chain.Domain().ChainID, Contract: common.Address{1}}.Sign(o.key, change)
	check(t, err)
	refused(t, second(o.SetLock(ctx, change, elsewhere)), api.ErrRefused, "")
	s.intercept("write", "/ledger", func() error { return syscall.ENOSPC })
	if _, err := o.signLock(time.Hour, 1); err == nil {
		t.Error("a lock that is not durable was signed")
	}
	s.intercept("", "", nil)
	if state := o.lockState(); state.Serial != 0 || state.Period != 0 {
		t.Fatalf("refusals left %+v", state)
	}

	inPlace := o.another(audit.Compact).create()
	check(t, inPlace.Bind(ctx, api.Binding{Source: "files"}))
	refused(t, second(inPlace.signLock(time.Hour, 1)), api.ErrRefused, "in place")

	s.server.SetTenants(map[common.Address]int64{})
	o.lock(2 * time.Hour)
	check(t, second(o.signLock(2*time.Hour, 1)))
	refused(t, second(o.signLock(time.Hour, 1)), api.ErrStale, "serial 2")

	s.stop()
	check(t, os.Remove(filepath.Join(s.dir, storemark.MarkerKey(o.terms.Provider))))
	s.config.Limits.MaxLock = NoLock
	s.start()
	o.lock(time.Hour)
	shortening := o.lockState()
	refused(t, second(o.signLock(3*time.Hour, shortening.Serial+1)), api.ErrRefused, "takes no lock")
	if info, err := o.client.Info(ctx); err != nil || info.Limits.MaxLockSeconds != 0 || shortening.Former != 7200 || s.format() != storemark.LockedFormat {
		t.Errorf("it says %+v, %v, and has the lock %+v in format %d", info, err, shortening, s.format())
	}
}

func TestHeldDataIsPutBackAndUndoneOverQuota(t *testing.T) {
	t.Parallel()
	ctx := t.Context()
	s := newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	o.lock(time.Hour)
	a, b := o.put(1), o.put(1)
	before := o.manifest
	o.anchor(a.Leaf)
	upload := o.upload(1)
	check(t, errors.Join(os.Remove(o.file(layout.Manifest.At(before.Root()))), os.Remove(o.file(layout.Spare.At(before.Root())))))
	s.restart()
	if check(t, second(o.DiscardUploads(ctx))); !o.holds(b) || !o.holds(upload) {
		t.Fatal("a pack was freed while a held manifest is lost")
	}

	s.server.SetTenants(map[common.Address]int64{o.terms.Owner: 1})
	check(t, o.PutManifest(ctx, packlist.Flat(before)))
	check(t, os.Remove(o.file(layout.Pack.Of(b.Leaf))))
	check(t, o.PutPack(ctx, b.Leaf, b.stored, b.tags))
	flip(t, o.file(layout.Pack.Of(b.Leaf)), 0)
	check(t, o.Mend(ctx, b.Leaf, b.hashes, []api.Block{{Data: b.stored}}))
	if o.expectWhole(before, a, b); o.holds(upload) {
		t.Error("an upload outlasted the manifest's return")
	}
	refused(t, o.PutPack(ctx, upload.Leaf, upload.stored, upload.tags), api.ErrQuota, "")
	o.anchor(a.Leaf, b.Leaf)
	o.audit(anchor.Passed)
}

func TestLockOutlastsItsLedger(t *testing.T) {
	onBothVersions(t, func(t *testing.T, version int) {
		chain, s, o := onVersion(t, version)
		o.create()
		first := o.put(1)
		unlocked, err := os.ReadFile(o.path("ledger"))
		check(t, err)
		o.lock(1000 * time.Hour)
		p := o.put(1)
		before := o.manifest
		o.anchor()
		o.put(1)
		losses := []func() error{func() error { return os.Remove(o.path("ledger")) }, func() error { return os.WriteFile(o.path("ledger"), []byte("junk"), 0o600) }}
		if version == 2 { // The chain remembers what a backup from before the lock does not.
			losses = append(losses, func() error {
				return errors.Join(os.Remove(o.path("lock")), os.WriteFile(o.path("ledger"), unlocked, 0o600))
			})
		}
		for _, lose := range losses {
			s.stop()
			check(t, lose())
			s.start()
			o.collect()
			o.put(1)
			chain.Advance(t, 48*time.Hour)
			if o.expectWhole(before, first, p); !o.isHeld(before) || o.lockState().Period != 1000*3600 {
				t.Fatalf("the lock is %+v", o.lockState())
			}
		}
	})
}

func TestShorteningThatIsNotRecordedChangesNothing(t *testing.T) {
	t.Parallel()
	chain, _, o := onVersion(t, 2)
	chain.Advance(t, time.Hour)
	o.create().lock(time.Second)
	check(t, second(o.signLock(0, 2)))
	time.Sleep(time.Second)
	chain.Advance(t, time.Minute)
	if state := o.lockState(); state.Period != 1 || state.Serial != 2 {
		t.Errorf("the lock is %+v", state)
	}
}

func TestStateThatTheChainLostIsHeld(t *testing.T) {
	t.Parallel()
	chain, _, o := onVersion(t, 2)
	o.terms.Notice = 0
	o.create().lock(time.Hour)
	o.put(1)
	first, block := o.manifest, chain.Head(t)
	p := o.put(1)
	lost := o.manifest
	o.collect()
	chain.RollBack(t, block)
	o.anchor(first...) // This builds on the lost state, and so ends the loss.
	o.close()
	o.expectWhole(lost, p)
}

func TestFullListOfHoldsRefusesOnlyDrops(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Algebraic)
	o.lock(time.Hour)
	o.put(1)
	s.stop()
	var book ledger.Ledger
	stored, err := os.ReadFile(o.path("ledger"))
	check(t, errors.Join(err, layout.Decode(stored, &book)))
	for range api.MaxHolds {
		book.Hold(storage.Hash(random(32)), lock.At(time.Now(), time.Now()), time.Hour)
	}
	check(t, os.WriteFile(o.path("ledger"), layout.Encode("", &book).Data, 0o600))
	s.start()
	o.put(1)
	refused(t, o.propose(o.draft()), api.ErrRefused, "no update may drop")
	if holds := o.lockState().Holds; len(holds) != api.MaxHolds {
		t.Errorf("it lists %d holds", len(holds))
	}
}

func TestLockIsToldWhileTheChainIsAway(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	proxy := testchain.NewProxy(t, chain.Node)
	o := newSite(t, chain, func(s *site) { s.node = &proxy.Node }).newVault(audit.Algebraic)
	o.lock(time.Hour)
	o.put(1)
	before := o.manifest
	o.anchor()
	o.collect()
	proxy.Inject(func(c testchain.Call) []byte { return c.Refusal(-32602, "invalid argument", nil) })
	if !o.isHeld(before) {
		t.Errorf("the lock is %+v", o.lockState())
	}
}

func TestLockHoldsForEveryProcessOnABucket(t *testing.T) {
	t.Parallel()
	a, b := twoOnOneBucket(t, testchain.Shared(t))
	o := a.newVault(audit.Compact)
	viaA, viaB := o.Vault, b.client(o.key).Vault(o.terms.Vault())
	p := o.put(1)
	before := o.manifest
	o.Vault = viaB
	o.collect()
	o.Vault = viaA
	o.lock(time.Hour)
	o.Vault = viaB
	o.anchor()
	o.expectWhole(before, p)
	o.Vault = viaA
	o.expectWhole(before, p)
}

func TestWrongStagedTagsDoNotStopAnUndo(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t)).newVault(audit.Compact)
	o.lock(time.Hour)
	p := o.put(1)
	w := o.nameWriter(time.Time{})
	o.anchor()
	check(t, w.StagePack(t.Context(), p.Leaf, p.stored, o.newPack(1).tags))
	o.anchor(p.Leaf, o.upload(1).Leaf)
	o.audit(anchor.Passed)
}

func TestOwnerRenumbersKeptPacksOverQuota(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	o.lock(time.Hour)
	current, held, upload := o.put(1), o.put(1), o.newPack(1)
	before, w := o.manifest, o.nameWriter(time.Time{})
	o.anchor(current.Leaf)
	check(t, o.PutPack(ctx, upload.Leaf, upload.stored, upload.tags))
	s.server.SetTenants(map[common.Address]int64{o.terms.Owner: 1})
	renumber := func(by *owner, packs ...pack) (leaves []storage.Leaf, _ error) {
		var changes []api.Renumbering
		for _, p := range packs {
			extent, deltas, err := o.secret.NewTagger().Renumber(p.Tags)
			check(t, err)
			change := api.Renumbering{Old: p.Leaf, New: extent, Deltas: deltas}
			changes, leaves = append(changes, change), append(leaves, change.Leaf())
		}
		return leaves, by.Renumber(ctx, changes)
	}
	refused(t, second(renumber(w, current)), api.ErrQuota, "")
	refused(t, second(renumber(o, held, upload)), api.ErrQuota, "")
	refused(t, second(renumber(o, held, held)), api.ErrQuota, "")

	leaves, err := renumber(o, current, held)
	check(t, err)
	signed := o.draft(leaves...)
	check(t, o.propose(signed))
	files := o.countFiles()
	for range 3 {
		check(t, second(renumber(o, current, held)))
	}
	if added := o.countFiles() - files; added != 2 {
		t.Errorf("renumbering two packs again and again added %d files", added)
	}
	o.submit(signed)
	o.audit(anchor.Passed)
	o.expectWhole(before, current, held)
}
