package vault

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

func (r *rig) catalog() *catalogReader {
	return must(must(r.load(r.t.Context())).openCatalog(r.t.Context()))
}

func (r *rig) pointerFormat() byte {
	return must(r.load(r.t.Context())).replicas.Lead.Command().Head[0]
}

func (r *rig) received() int64 {
	_, received := r.Traffic()
	return received
}

// storeMany stores a folder of small files that differ from all others.
func (r *rig) storeMany(dir string, count int) files {
	tree := files{}
	for i := range count {
		path := fmt.Sprintf("%s/%04d", dir, i)
		tree[path] = []byte(path)
		r.writeLocal(path, tree[path])
	}
	must(r.Put(r.t.Context(), []string{filepath.Join(r.source, dir)}, PutOptions{}))
	return tree
}

func (r *rig) expectTree(version int, want files) {
	r.t.Helper()
	dir := r.t.TempDir()
	_, err := r.clone().Get(r.t.Context(), "", dir, version)
	if got := readTree(r.t, dir); err != nil || !maps.EqualFunc(got, want, bytes.Equal) {
		r.t.Fatalf("version %d came back with %d files, want %d others: %v", version, len(got), len(want), err)
	}
}

// moveLog writes a log without blobs to a pack of its own, so that opening it fetches no page.
func (r *rig) moveLog() {
	must(r.write(r.t.Context(), anchor.KindRepair, func(u *update) error {
		u.rewrite = &logRewrite{u.base.head.Runs, blobindex.StreamOf(nil), u.base.versions}
		return nil
	}))
}

func TestOnlyALargeIndexTakesTheNewFormat(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t, withScheme(audit.Algebraic)), t.Context()
	r.limits = limits{logged: 40, inMemory: 16, moved: 16}
	want := r.storeMany("a", 20)
	if r.pointerFormat() != 1 {
		t.Error("the first release can't read a small vault")
	}
	mostRuns := 0
	for i := range 12 {
		maps.Copy(want, r.storeMany(fmt.Sprint("b", i), 45))
		mostRuns = max(mostRuns, len(r.catalog().head.Runs))
	}
	if c := r.catalog(); r.pointerFormat() != 2 || mostRuns < 2 || mostRuns > 4 || len(c.versions) != 13 || len(c.notes.Verdicts) != 13 {
		t.Errorf("after twelve flushes the format is %d, with up to %d runs, %d versions and %d verdicts", r.pointerFormat(), mostRuns, len(c.versions), len(c.notes.Verdicts))
	}
	r.expectTree(0, want)
	must(r.Prune(ctx, Retention{Last: 1, Force: true}))
	if runs := r.catalog().head.Runs; len(runs) != 1 {
		t.Errorf("a prune left %d runs", len(runs))
	}
	r.expectTree(0, want)
	for i := range 12 {
		must(r.Remove(ctx, []string{fmt.Sprint("b", i)}))
	}
	if must(r.Prune(ctx, Retention{Last: 1, Force: true})); r.pointerFormat() != 1 {
		t.Error("a vault that is small again keeps the new format")
	}
	r.clone().expect("a/0007", 0, want["a/0007"])
}

func TestPruneDoesNotRewriteAnIndexForItsOwnSake(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t, withScheme(audit.Algebraic)), t.Context()
	r.storeMany("a", 1)
	// Chunks that are too small to come by cutting make many live blobs out of little data.
	must(r.write(ctx, anchor.KindPut, func(u *update) error {
		entry, read := &catalog.Entry{Path: "many", Meta: metaOfNew(folder.File, 0o600)}, &content{}
		u.startContent(entry, nil)
		for i := range 30_000 {
			plain := fmt.Append(nil, i)
			ref := u.base.keys.Ref(catalog.HashChunk(plain), 0)
			ref.Size = uint64(len(plain))
			check(t, u.blobs.addChunk(ref, catalog.Seal(nil, ref.Key, plain)))
			read.chunks = append(read.chunks, ref)
		}
		return errors.Join(u.finishContent(entry, nil, read), u.setEntries(entry))
	}))
	must(r.Prune(ctx, Retention{Last: 1}))
	if again := must(r.Prune(ctx, Retention{Last: 1})); again.Changed || len(r.catalog().head.Runs) != 1 {
		t.Errorf("a second prune gave %+v", again)
	}
}

func TestALongLogOfTheFirstReleaseMovesToARun(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t, withScheme(audit.Algebraic)), t.Context()
	r.limits.logged = math.MaxInt
	want := r.storeMany("a", 10)
	for seed := range uint64(3) {
		check(t, r.cheat(func(u *update) {
			for blob, err := range syntheticBlobs(seed, 15_000, 100) {
				check(t, u.blobs.added.Add(must(blob, err)))
			}
		}, nil))
	}
	r.limits = defaultLimits
	old := r.catalog()
	must(r.Put(ctx, []string{filepath.Join(r.source, "a")}, PutOptions{}))
	if r.expectTree(0, want); r.pointerFormat() != 1 || len(old.head.Segments) < 3 {
		t.Fatalf("without a change the format became %d, with %d segments", r.pointerFormat(), len(old.head.Segments))
	}
	r.store("b", []byte("b"))
	next := r.clone().catalog()
	if r.pointerFormat() != 2 || next.index.Recent.Len() != 0 || !slices.Equal(next.versions[:4], old.versions) || checkNotesKept(old.notes, next.notes, 4) != nil {
		t.Errorf("the format is %d, and the log has %d blobs and the versions %v", r.pointerFormat(), next.index.Recent.Len(), next.versions)
	}
	for _, blob := range placedIn(old) {
		if at, err := next.locateID(blob.ID); at != blob.Location {
			t.Fatalf("%+v is now at %+v: %v", blob, at, err)
		}
	}
	r.expectTree(1, want)
}

func TestOneFileCostsAFewPagesOfALargeIndex(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t, withScheme(audit.Compact)), t.Context()
	r.limits.logged = 2000
	r.store("a", []byte("one"))
	r.inflate(100_000)
	fresh := r.clone()
	// The pack with the runs' highest pages may be asked for often enough to be fetched whole.
	index := int64(runBytes(r.catalog().head.Runs, 100_000))
	if fresh.expect("a", 0, []byte("one")); fresh.received() > index/4 {
		t.Errorf("a new home fetched %d bytes for one file, beside an index of %d", fresh.received(), index)
	}
	mounted := r.clone()
	browser := mounted.browse()
	expectInView(t, must(browser.View(ctx, 0)), "a", []byte("one"))
	pages := browser.current.Load().index.Cache
	if small := r.store("b", []byte("two")); small.Uploaded > 500_000 {
		t.Errorf("a small put sent %d bytes", small.Uploaded)
	}
	if must(browser.Versions(ctx)); browser.current.Load().index.Cache != pages {
		t.Error("a Browser forgot its pages with the new state")
	}
	expectInView(t, must(browser.View(ctx, 0)), "b", []byte("two"))
}

// indexRig has one file, and an index whose pages fill one pack that holds nothing else.
type indexRig struct {
	*rig
	copies []storage.Leaf
}

func newIndexRig(t *testing.T) indexRig {
	t.Parallel()
	r := indexRig{rig: newRig(t)}
	r.limits.logged = 2000
	r.store("a", []byte("one"))
	r.inflate(10_000)
	packs := must(must(r.load(t.Context())).replicas.Lead.Packs(t.Context()))
	for _, id := range packstore.StoredAs(r.catalog().head.Runs[0].Root.Pack) {
		r.copies = append(r.copies, packs.ByID[id])
	}
	return r
}

func TestADamagedCacheOfTheIndexIsFetchedAgain(t *testing.T) {
	r := newIndexRig(t)
	dir := string(cache.In(r.config.Home, "catalog"))
	for _, entry := range must(os.ReadDir(dir)) {
		check(t, os.WriteFile(filepath.Join(dir, entry.Name()), randomBytes(1, int(must(entry.Info()).Size())), 0o600))
	}
	r.expect("a", 0, []byte("one"))
	check(t, os.RemoveAll(filepath.Join(r.config.Home, "cache")))
	if r.store("copy", []byte("one")); len(r.leaves(0, packstore.Data)) != 1 || len(r.damageNotes()) != 0 {
		t.Error("a chunk was stored twice, or the provider was blamed")
	}
}

func TestManyLookupsFetchEachPackAboutOnce(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.store("a", []byte("one"))
	const packs = 20
	var records []catalog.Locator
	check(t, r.cheat(func(u *update) {
		for i := range packs * 20 {
			if records = append(records, must(u.blobs.addRecord(randomBytes(byte(i), 16_000)))); i%20 == 19 {
				check(t, u.blobs.nodes.Flush())
			}
		}
	}, nil))
	for _, diskIsFull := range []bool{false, true} {
		fresh := r.clone()
		c, dir := fresh.catalog(), cache.In(fresh.config.Home, "catalog")
		if diskIsFull {
			check(t, errors.Join(os.RemoveAll(string(dir)), os.WriteFile(string(dir), nil, 0o600)))
		}
		var fetched [2]int64
		for pass := range fetched {
			before := fresh.received()
			for _, at := range records {
				must(c.loadRecord(at))
			}
			fetched[pass] = fresh.received() - before
		}
		// Without a disk most packs stay in memory, and the others are read in parts.
		if whole := int64(len(records)) * 16_000; fetched[0] > 2*whole || fetched[1] > whole/3 || fetched[1] > 0 != diskIsFull {
			t.Errorf("reading %d bytes twice fetched %v; the disk is full: %t", whole, fetched, diskIsFull)
		}
	}
}

func TestAReadOutlivesAPruneThatReplacesItsIndex(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	r.limits.logged = 1
	r.store("a", []byte("one"))
	r.store("a", []byte("two"))
	r.moveLog()
	var logged bytes.Buffer
	fresh, attempts := r.clone(), 0
	fresh.log = zerolog.New(zerolog.SyncWriter(&logged))
	check(t, fresh.readKept(ctx, 0, func(c *catalogReader, version catalog.Version) error {
		if attempts++; attempts == 1 {
			before := must(c.replicas.Lead.Packs(ctx))
			must(r.Prune(ctx, Retention{Last: 1, Force: true}))
			r.provider.offline(func() {
				for _, id := range packstore.StoredAs(c.head.Runs[0].Root.Pack) {
					_ = os.Remove(r.packPath(before.ByID[id])) // The provider may have freed it.
				}
			})
		}
		return second(c.findFile(version, "a"))
	}))
	if attempts != 2 || logged.Len() > 0 || len(fresh.damageNotes()) > 0 {
		t.Errorf("it took %d attempts, and logged %q", attempts, &logged)
	}
}

func TestParityMendsAPageOfTheIndex(t *testing.T) {
	r := newIndexRig(t)
	for _, leaf := range r.copies {
		flipBit(t, r.packPath(leaf), int(r.catalog().head.Runs[0].Root.Offset)+20)
	}
	fresh := r.clone()
	if fresh.expect("a", 0, []byte("one")); len(fresh.damageNotes()) != 1 {
		t.Error("the damage that was read around left no note")
	}
	if repaired := must(r.clone().Repair(t.Context(), RepairOptions{})); !slices.Contains(repaired.Sources, "parity") {
		t.Errorf("the repair gave %+v", repaired)
	}
	must(r.clone().Locate(t.Context(), ""))
}

func TestALostIndexIsDamageAndNeverAMissingFile(t *testing.T) {
	r, ctx := newIndexRig(t), t.Context()
	r.store("later", nil)
	r.provider.offline(func() {
		for _, leaf := range r.copies {
			check(t, os.Remove(r.packPath(leaf)))
		}
	})
	fresh := r.clone()
	_, putErr := fresh.PutStream(ctx, "b", bytes.NewReader([]byte("two")))
	_, pruneErr := fresh.Prune(ctx, Retention{Last: 1})
	_, repairErr := fresh.Repair(ctx, RepairOptions{})
	damage, locateErr := fresh.Locate(ctx, "")
	wantError(t, locateErr, ErrIntegrity, "damaged")
	for _, err := range []error{fresh.Cat(ctx, "a", 0, new(bytes.Buffer)), putErr, pruneErr, repairErr, damage.Catalog} {
		if wantError(t, err, ErrIntegrity, "damaged or gone"); errors.Is(err, ErrNotInVersion) {
			t.Errorf("a file is said not to exist: %v", err)
		}
	}
	// The state before the index was rewritten still gives the version.
	fresh.expect("a", 1, []byte("one"))
	if repaired := must(r.Repair(ctx, RepairOptions{})); !slices.Equal(repaired.Sources, []string{"cache"}) {
		t.Errorf("the home that has the pages gave %+v", repaired)
	}
	r.clone().expect("a", 0, []byte("one"))
}

func TestAnOutageUnderALookupIsNoDamage(t *testing.T) {
	r := newIndexRig(t)
	fresh := r.clone()
	c := fresh.catalog()
	r.provider.stop()
	file := &catalog.Entry{Path: "a", Meta: metaOfNew(folder.File, 0o600), Content: c.keys.Ref(catalog.HashChunk([]byte("one")), 0)}
	file.Content.Size = 3
	restored, err := fresh.restore(t.Context(), c, c, t.TempDir(), func(r *restoration) error { return r.add(file) })
	if !isProviders(err) || errors.Is(err, ErrIntegrity) || len(restored.Problems) > 0 || len(fresh.damageNotes()) > 0 {
		t.Errorf("got %+v: %v", restored, err)
	}
}

func TestStampsAreFoundInEveryBlockOfTheirFile(t *testing.T) {
	t.Parallel()
	at, all := snapshot{home: t.TempDir(), limits: tinyLimits}, slices.Collect(slices.Chunk(randomBytes(1, 200*fingerprintSize), fingerprintSize))
	s := loadStamps(at, "root", false)
	for _, f := range all[1:] {
		check(t, s.keep(fingerprint(f)))
	}
	check(t, s.save())
	file := loadStamps(at, "root", false).before
	defer file.close()
	for i, f := range all {
		if got := file.find(f[:withoutChangeTime]); got == nil != (i == 0) || i > 0 && (*got != fingerprint(f) || file.find(f) == nil) {
			t.Fatalf("stamp %d gave %v", i, got)
		}
	}
	if flipBit(t, file.file.Name(), 0); loadStamps(at, "root", false).before.find(all[1]) != nil {
		t.Error("a damaged file vouches for a stamp")
	}
}

func TestADryRunReadsBackNodesOfAnyPack(t *testing.T) {
	t.Parallel()
	p := &dryPacker{full: func(int) {}, kept: &keptBlobs{dir: cache.In(t.TempDir(), "scratch")}}
	defer p.kept.close()
	placed := map[packstore.Location][]byte{}
	for i := range byte(9) {
		blob := randomBytes(i, 100+int(i))
		if placed[must(p.Place(blob))] = blob; i%3 == 2 {
			check(t, p.Flush())
		}
	}
	for at, blob := range placed {
		if !bytes.Equal(p.Unsent(at), blob) {
			t.Errorf("the blob at %+v came back with other bytes", at)
		}
	}
}

func TestALongPutKeepsItsOwnCatalogPacks(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.store("a", []byte("one"))
	cached := filepath.Join(string(cache.In(r.config.Home, "catalog")), "*")
	anchored, longAgo := must(filepath.Glob(cached)), time.Now().Add(-2*cache.LeftoverAge)
	must(r.write(t.Context(), anchor.KindPut, func(u *update) error {
		check(t, (&streamPut{path: "b", source: strings.NewReader("two")}).store(u))
		check(t, u.blobs.nodes.Flush())
		for _, file := range must(filepath.Glob(cached)) {
			check(t, os.Chtimes(file, longAgo, longAgo))
		}
		// Fetching these again is what tidies the cache.
		for _, file := range anchored {
			check(t, os.Remove(file))
		}
		must(u.base.names().Find(u.base.latest().Names.Hash, "a"))
		return second(checkForLoss(u, []putRoot{{name: "b"}}))
	}))
	r.expect("b", 0, []byte("two"))
}
