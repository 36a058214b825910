package provider

import (
	"context"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
)

// severalPages is more packs than one page takes.
const severalPages = 520

func (o *owner) uploadMany(count int) []pack {
	packs, tagger := make([]pack, count), o.secret.NewTagger()
	check(o.t, parallel.For(o.t.Context(), count, func(ctx context.Context, i int) error {
		packs[i] = o.tag(tagger, random(audit.BlockSize))
		return o.StagePack(ctx, packs[i].Leaf, packs[i].stored, packs[i].tags)
	}))
	return packs
}

// change anchors a paged list.
func (o *owner) change(base *packlist.List, add, remove []storage.Leaf) (*packlist.List, error) {
	ctx, d := o.t.Context(), o.draft()
	next, err := base.Apply(ctx, add, remove, true)
	check(o.t, err)
	d.PackRoot, d.ExtentsHash, d.Blocks = common.Hash(next.Root()), next.Extents().Hash(), next.Blocks()
	d.ours, err = o.chain.Sign(d.Command)
	check(o.t, err)
	if d.their, err = o.Countersign(ctx, d.Command, d.ours, base, next); err == nil {
		o.submit(d)
	}
	return next, err
}

func (o *owner) mustChange(base *packlist.List, add, remove []storage.Leaf) *packlist.List {
	o.t.Helper()
	next, err := o.change(base, add, remove)
	check(o.t, err)
	return next
}

func pagesOf(t testing.TB, list, beyond *packlist.List) []storage.Hash {
	levels, err := list.PagesBeyond(t.Context(), beyond)
	check(t, err)
	return slices.Concat(levels...)
}

func (o *owner) count(kind layout.Kind) int {
	entries, _ := os.ReadDir(o.path(string(kind)))
	return len(entries)
}

func (o *owner) losePage(name storage.Hash) {
	check(o.t, os.Remove(o.file(layout.Page.At(name))))
	flip(o.t, o.file(layout.SparePage.At(name)), 10)
}

func TestPagedVault(t *testing.T) {
	t.Parallel()
	ctx, none := t.Context(), packlist.Flat(nil)
	s := newSite(t, testchain.Shared(t), func(s *site) { s.config.Limits.RequestsPerSecond = 100_000 })
	o := s.newVault(audit.Compact)
	first := o.put(1)
	packs := o.uploadMany(severalPages)
	flat := packlist.Flat(o.manifest)
	list := o.mustChange(flat, leavesOf(packs...), nil)
	if o.audit(anchor.Passed); s.format() != storemark.LockedFormat {
		t.Fatal("the first release could still open the store, and would free its pages")
	}
	check(t, o.Witnesses(ctx, list.Root(), []uint64{0, 300, severalPages}, func(position uint64, w storage.Witness) error { return w.Verify(list.Root(), position) }))

	// What an update drops goes, and what it only names anew stays.
	extent, deltas, err := o.secret.NewTagger().Renumber(packs[1].Tags)
	check(t, err)
	renumbered, renamed := api.Renumbering{Old: packs[1].Leaf, New: extent, Deltas: deltas}, packs[2]
	renamed.ID[0]++
	check(t, o.Renumber(ctx, []api.Renumbering{renumbered}))
	list = o.mustChange(list, []storage.Leaf{renumbered.Leaf(), renamed.Leaf}, leavesOf(packs[:3]...))
	o.collect()
	packs[1].Leaf = renumbered.Leaf()
	if pages := len(pagesOf(t, list, none)); o.holds(packs[0]) || !o.holds(packs[1]) || !o.holds(renamed) || !o.holds(first) ||
		o.count(layout.Page) != pages || o.count(layout.SparePage) != pages || o.count(layout.Tags) != list.Len() || o.count(layout.Manifest) != 1 {
		t.Fatalf("the store has %d pages and %d tag sets for a list of %d and %d", o.count(layout.Page), o.count(layout.Tags), pages, list.Len())
	}
	check(t, second(o.DiscardUploads(ctx)))
	check(t, second(o.Manifest(ctx, list.Root())))

	// A lost page is damage, in whichever tree. Nothing is freed while it might name a pack, and only the real one is taken back.
	for _, name := range pagesOf(t, list, none) {
		o.losePage(name)
		refused(t, second(o.Manifest(ctx, list.Root())), api.ErrNotFound, "lost a page")
		check(t, o.PutManifest(ctx, list))
	}
	// A lost spare is written again by a sweep and by a full reading, and a round makes a lost page again from the other trees.
	pages := pagesOf(t, list, none)
	check(t, os.RemoveAll(o.path(string(layout.SparePage))))
	o.collect()
	flip(t, o.file(layout.SparePage.At(pages[4])), 10)
	check(t, second(o.Manifest(ctx, list.Root())))
	check(t, os.RemoveAll(o.path(string(layout.Page))))
	check(t, second(o.Manifest(ctx, list.Root())))
	o.losePage(pages[0])
	s.restart()
	o.audit(anchor.Passed)
	check(t, second(o.Manifest(ctx, list.Root())))

	for _, name := range pages[3:] {
		o.losePage(name)
	}
	s.restart()
	o.audit(anchor.Failed)
	refused(t, second(o.DiscardUploads(ctx)), api.ErrNotFound, "frees nothing")
	other, err := list.Apply(ctx, leavesOf(o.newPack(1)), nil, true)
	check(t, err)
	body, err := rlp.EncodeToBytes([][]byte{other.Unstored(pagesOf(t, other, list)[0])})
	check(t, err)
	if code := s.signed(o.key, "POST", o.uri("/manifests/"+list.Root().String()+"/pages"), body, nil)(s); code != api.CodeRefused {
		t.Errorf("another list's page gave %q", code)
	}
	refused(t, o.PutManifest(ctx, other), api.ErrRefused, "does not anchor")
	list = o.mustChange(list, leavesOf(o.upload(1)), nil) // The update brings the pages back.
	o.audit(anchor.Passed)
	check(t, second(o.Manifest(ctx, list.Root())))

	// A lock holds a state with all its pages.
	o.lock(time.Hour)
	held := list
	list = o.mustChange(list, nil, leavesOf(packs[100:400]...))
	list = o.mustChange(list, leavesOf(o.upload(1)), nil)
	check(t, second(o.DiscardUploads(ctx)))
	s.restart()
	if manifest, err := o.Manifest(ctx, held.Root()); err != nil || len(manifest) != held.Len() || !o.holds(packs[200]) {
		t.Fatalf("the held state is not whole: %v", err)
	}
	if o.chain.Version() > 1 {
		refused(t, second(o.nameWriter(time.Time{}).change(list, nil, leavesOf(packs[7]))), api.ErrDenied, "may only add")
	}
}

func TestLargeChangeGoesAsDrafts(t *testing.T) {
	t.Parallel()
	ctx, none := t.Context(), packlist.Flat(nil)
	s := newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	client, err := api.NewClient(api.Config{URL: s.address, Key: o.key, MostChanges: 4})
	check(t, err)
	t.Cleanup(client.Close)
	o.Vault = client.Vault(o.terms.Vault())
	packs := o.uploadMany(20)
	list := o.mustChange(none, leavesOf(packs[:10]...), nil)
	list = o.mustChange(list, leavesOf(packs[10:]...), leavesOf(packs[:9]...))
	if o.audit(anchor.Passed); o.count(layout.Draft) == 0 {
		t.Fatal("no draft was made")
	}
	check(t, second(o.DiscardUploads(ctx)))
	if o.count(layout.Draft) > 0 || o.count(layout.Page) != len(pagesOf(t, list, none)) || o.count(layout.Pack) != 11 {
		t.Fatalf("%d drafts, %d pages and %d packs are left", o.count(layout.Draft), o.count(layout.Page), o.count(layout.Pack))
	}
	refused(t, second(o.Draft(ctx, list.Root(), api.Change{Add: leavesOf(o.newPack(1))})), api.ErrNotFound, "pack")

	// A draft is no promise: its pages and packs may be gone by the time that a command names them.
	for _, lose := range []func(drafted *packlist.List, added pack){
		func(drafted *packlist.List, _ pack) { o.losePage(pagesOf(t, drafted, list)[2]) },
		func(_ *packlist.List, added pack) { check(t, os.Remove(o.file(layout.Pack.Of(added.Leaf)))) },
	} {
		added := o.upload(1)
		drafted, err := list.Apply(ctx, leavesOf(added), nil, true)
		check(t, err)
		if root, err := o.Draft(ctx, list.Root(), api.Change{Add: leavesOf(added)}); err != nil || root != drafted.Root() {
			t.Fatalf("the draft has root %s: %v", root, err)
		}
		lose(drafted, added)
		if next, err := o.change(drafted, nil, nil); err == nil {
			check(t, second(o.Manifest(ctx, next.Root())))
			if list = next; !o.holds(added) {
				t.Fatal("a command was signed for a pack that is gone")
			}
		}
	}

	// A full quota leaves the owner room for the drafts of an undo, and no more.
	s.server.SetTenants(map[common.Address]int64{o.terms.Owner: 1})
	check(t, second(o.DiscardUploads(ctx)))
	for _, p := range packs[10:18] {
		check(t, second(o.Draft(ctx, list.Root(), api.Change{Remove: leavesOf(p)})))
	}
	refused(t, second(o.Draft(ctx, list.Root(), api.Change{Remove: leavesOf(packs[18])})), api.ErrQuota, "")
}
