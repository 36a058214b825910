package provider

import (
	"bytes"
	"errors"
	"os"
	"slices"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

func TestEverySchemeStoresReadsAndProves(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS, audit.Algebraic} {
		o := s.newVault(scheme)
		p := o.put(5)
		o.put(2)
		root, seed := o.manifest.Root(), [32]byte{1}

		got := make([]byte, len(p.stored))
		n, err := o.Read(ctx, p.Root, 10, got)
		tags, tagsErr := o.Tags(ctx, p.Leaf)
		manifest, manifestErr := o.Manifest(ctx, root)
		check(t, errors.Join(err, tagsErr, manifestErr, second(o.Hashes(ctx, p.Leaf))))
		if !bytes.Equal(got[:n], p.stored[10:]) || !bytes.Equal(tags, p.tags) || !slices.Equal(manifest, o.manifest) {
			t.Fatalf("%s: what came back differs", scheme)
		}

		scope := audit.Scope{{Start: 1, Count: 5}}
		challenge, err := audit.NewChallenge(seed, 7, scope, 3)
		check(t, err)
		proof, err := o.Prove(ctx, root, seed, 3, scope)
		check(t, errors.Join(err, o.secret.Verifier().Verify(challenge, manifest.Extents(), proof)))

		pieces := []api.Piece{{Leaf: p.Leaf, First: 3, Count: 2}, {Leaf: p.Leaf, Count: 1}}
		challenge, err = audit.NewChallenge(seed, 3, nil, 3)
		check(t, err)
		proof, err = o.ProvePieces(ctx, seed, pieces)
		check(t, errors.Join(err, o.secret.Verifier().Verify(challenge, audit.Extents{pieces[0].Extent(), pieces[1].Extent()}, proof)))

		positions, seen := append(make([]uint64, api.MaxWitnesses), 4, 6), 0
		check(t, o.Witnesses(ctx, root, positions, func(position uint64, w storage.Witness) error {
			seen++
			return w.Verify(root, position)
		}))
		if seen != len(positions) {
			t.Fatalf("%s: %d witnesses came", scheme, seen)
		}
		if !scheme.Attested() {
			o.audit(anchor.Passed)
		}
	}
}

// withOneBadTag gives block 1 the tag of other content, so that every point is well formed.
func (o *owner) withOneBadTag() pack {
	p := o.newPack(3)
	p.stored[audit.BlockSize] ^= 1
	p.Root = storage.MerkleRoot(storage.HashBlocks(p.stored, audit.BlockSize))
	return p
}

func TestOneBadTagIsRefused(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	bad := o.withOneBadTag()
	refused(t, o.PutPack(ctx, bad.Leaf, bad.stored, bad.tags), api.ErrRefused, "does not belong")
	if o.countFiles() != 2 {
		t.Error("a refused pack left something beside the terms and params")
	}
	for _, restart := range []bool{false, true} {
		good := o.upload(2)
		check(t, o.StagePack(ctx, bad.Leaf, bad.stored, bad.tags))
		if restart {
			s.restart()
		}
		refused(t, o.propose(o.draft(good.Leaf, bad.Leaf)), api.ErrRefused, bad.Root.String())
		refused(t, o.propose(o.draft(good.Leaf, bad.Leaf)), api.ErrNotFound, bad.Root.String())
		if o.holds(bad) || !o.holds(good) {
			t.Error("the wrong pack was dropped")
		}
		o.anchor(good.Leaf)
	}
	o.audit(anchor.Passed)
}

func TestOneBadTagIsRefusedAmongPacksCheckedTogether(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t), onSharedFolder).newVault(audit.Compact)
	packs := []pack{o.newPack(2), o.newPack(2), o.newPack(2), o.withOneBadTag(), o.newPack(2), o.newPack(2)}
	const bad = 3
	errs := make([]error, len(packs))
	var uploads sync.WaitGroup
	for i, p := range packs {
		uploads.Go(func() { errs[i] = o.StagePack(t.Context(), p.Leaf, p.stored, p.tags) })
	}
	uploads.Wait()
	refused(t, errs[bad], api.ErrRefused, "does not belong")
	check(t, errors.Join(slices.Delete(errs, bad, bad+1)...))
	if o.holds(packs[bad]) {
		t.Error("the bad pack is held")
	}
	o.anchor(append(leavesOf(slices.Delete(packs, bad, bad+1)...), o.upload(2).Leaf)...)
	o.audit(anchor.Passed)
}

func TestOwnerCannotMakeTheProviderFail(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	p, other := o.put(4), o.newPack(4)

	refused(t, o.PutPack(ctx, p.Leaf, other.stored, p.tags), api.ErrRefused, "not those of pack")
	refused(t, o.PutPack(ctx, p.Leaf, p.stored, other.tags), api.ErrRefused, "tags are wrong")
	refused(t, o.PutPack(ctx, p.Leaf, p.stored[1:], p.tags), api.ErrRefused, "bytes, not")
	refused(t, o.PutTags(ctx, p.Leaf, other.tags), api.ErrRefused, "tags are wrong")
	check(t, o.StagePack(ctx, p.Leaf, p.stored, other.tags))

	short := o.tag(o.secret.NewTagger(), p.plain[:2*audit.BlockSize])
	short.Root = p.Root
	refused(t, o.PutTags(ctx, short.Leaf, short.tags), api.ErrNotFound, "damaged")
	refused(t, o.propose(o.draft(short.Leaf)), api.ErrNotFound, "does not hold")
	interior := []storage.Hash{storage.MerkleRoot(p.hashes[:2]), storage.MerkleRoot(p.hashes[2:])}
	refused(t, o.Mend(ctx, short.Leaf, interior, nil), api.ErrDenied, "not part of the anchored state")

	sameIDs := o.draft(p.Leaf)
	sameIDs.next = append(sameIDs.next, storage.Leaf{ID: other.ID, Root: other.Root, Tags: p.Tags})
	refused(t, o.propose(sameIDs), api.ErrRefused, "overlap")

	var scattered []storage.Leaf
	for run := range uint64(audit.Compact.MaxExtents() + 1) {
		scattered = append(scattered, storage.Leaf{ID: storage.PackID(random(16)), Root: storage.Hash(random(32)), Tags: audit.Extent{Run: run, Count: 1}})
	}
	refused(t, o.propose(o.draft(scattered...)), api.ErrRefused, "renumber it")

	for phrase, c := range map[string]struct {
		change func(*draft)
		class  error
	}{
		"pack root":       {func(d *draft) { d.PackRoot[0]++ }, api.ErrRefused},
		"extents":         {func(d *draft) { d.ExtentsHash[0]++ }, api.ErrRefused},
		"blocks":          {func(d *draft) { d.Blocks++ }, api.ErrRefused},
		"expires more":    {func(d *draft) { d.Expiry = d.Expiry.Add(48 * time.Hour) }, api.ErrRefused},
		"has expired":     {func(d *draft) { d.Expiry = d.Expiry.Add(-3 * time.Hour) }, api.ErrStale},
		"does not follow": {func(d *draft) { d.Previous[0]++ }, api.ErrStale},
		"vault's latest":  {func(d *draft) { d.Seq-- }, api.ErrStale},
	} {
		d := o.draft(p.Leaf)
		c.change(d)
		refused(t, o.propose(d), c.class, phrase)
	}
	d := o.draft(p.Leaf)
	strangers, err := o.chain.Domain().Sign(testchain.Key(), d.Command)
	check(t, err)
	refused(t, second(o.Countersign(ctx, d.Command, strangers, packlist.Flat(o.manifest), packlist.Flat(d.next))), api.ErrRefused, "signature")

	s.restart()
	o.audit(anchor.Passed)
}

func TestTagsSwappedAfterTheirCheckAreCheckedAgain(t *testing.T) {
	t.Parallel()
	o := newSite(t, testchain.Shared(t)).newVault(audit.Compact)
	p := o.upload(2)
	check(t, os.WriteFile(o.file(layout.Unchecked.Of(p.Leaf)), o.newPack(2).tags, 0o600))
	refused(t, o.propose(o.draft(p.Leaf)), api.ErrRefused, "tags are wrong")
}

func TestRegistration(t *testing.T) {
	t.Parallel()
	ctx := t.Context()
	s := newSite(t, testchain.Shared(t), func(s *site) {
		s.config.Limits = Limits{MinWindow: time.Minute, MaxSamples: 500, MaxNotice: time.Hour}
	})
	o := s.newOwner(audit.Compact)
	foreign := o.another(audit.Compact).secret
	register := func(change func(*anchor.Terms), params []byte) error {
		terms := o.terms
		change(&terms)
		return second(o.client.Register(ctx, terms, params))
	}
	for phrase, change := range map[string]func(*anchor.Terms){
		"window of at least": func(t *anchor.Terms) { t.Window = time.Second },
		"at most 500":        func(t *anchor.Terms) { t.MaxSamples = 501 },
		"notice of at most":  func(t *anchor.Terms) { t.Notice = 2 * time.Hour },
		"no proof scheme":    func(t *anchor.Terms) { t.Scheme = 9 },
		"name provider":      func(t *anchor.Terms) { t.Provider = common.Address{1} },
		"not the owner":      func(t *anchor.Terms) { t.Owner = common.Address{1} },
		"key":                func(t *anchor.Terms) { t.Key = make([]byte, len(t.Key)) },
		"do not belong":      func(t *anchor.Terms) { t.Key = foreign.PublicKey() },
	} {
		refused(t, register(change, o.secret.Params()), api.ErrRefused, phrase)
	}
	refused(t, second(o.Params(ctx)), api.ErrUnregistered, "knows no vault")

	check(t, register(func(*anchor.Terms) {}, o.secret.Params()))
	s.restart()
	refused(t, register(func(t *anchor.Terms) { t.Key = foreign.PublicKey() }, foreign.Params()), api.ErrRefused, "another scheme or key")
	o.create().put(1)

	flip(t, o.path("params"), 1000)
	s.config.Limits.MinWindow = 2 * time.Hour
	s.restart()
	if !o.audit(anchor.Failed).Conceded {
		t.Error("a round without params was not conceded")
	}
	refused(t, o.PutParams(ctx, foreign.Params()), api.ErrRefused, "do not belong")
	check(t, register(func(*anchor.Terms) {}, o.secret.Params()))
	o.audit(anchor.Passed)
}

func TestRenumbering(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS} {
		o := s.newVault(scheme)
		old := leavesOf(o.upload(2), o.upload(2), o.upload(3))
		o.anchor(old...)
		var changes []api.Renumbering
		var leaves []storage.Leaf
		for tagger := o.secret.NewTagger(); len(changes) < len(old); {
			fresh, deltas, err := tagger.Renumber(old[len(changes)].Tags)
			check(t, err)
			changes = append(changes, api.Renumbering{Old: old[len(changes)], New: fresh, Deltas: deltas})
			leaves = append(leaves, changes[len(changes)-1].Leaf())
		}
		cheat := slices.Clone(changes)
		cheat[0].Deltas = changes[1].Deltas
		refused(t, o.Renumber(ctx, cheat), api.ErrRefused, "tags are wrong")
		refused(t, o.propose(o.draft(leaves...)), api.ErrNotFound, "does not hold")

		flip(t, o.file(layout.Tags.Of(old[0])), 20)
		refused(t, o.Renumber(ctx, changes), api.ErrNotFound, "damaged")
		flip(t, o.file(layout.Tags.Of(old[0])), 20)

		check(t, o.Renumber(ctx, changes))
		o.audit(anchor.Passed)
		o.anchor(leaves...)
		o.collect()
		refused(t, second(o.Tags(ctx, old[0])), api.ErrNotFound, "no such tags")
		o.audit(anchor.Passed)
	}
}

func TestFailedWritesAreNamedAndSignNothing(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Algebraic)
	p := o.newPack(2)
	s.intercept("write", "hashes/", func() error { return blob.ErrFull })
	refused(t, o.PutPack(ctx, p.Leaf, p.stored, nil), api.ErrRefused, "disk is full")
	if o.holds(p) {
		t.Error("a pack that did not fit is held")
	}
	s.intercept("write", "ledger", func() error { return syscall.EIO })
	check(t, o.PutPack(ctx, p.Leaf, p.stored, nil))
	refused(t, o.propose(o.draft(p.Leaf)), api.ErrUnreachable, "its store failed")
	s.intercept("sync", "packs", func() error { return syscall.EIO })
	refused(t, o.propose(o.draft(p.Leaf)), api.ErrUnreachable, "its store failed")
	s.intercept("write", "", nil)
	o.anchor(p.Leaf)
	o.anchor()
	if collected := o.collect(); collected.Held != 0 || o.holds(p) {
		t.Errorf("the failed command still holds data: %+v", collected)
	}
}
