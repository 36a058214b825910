package blobindex

import (
	"encoding/binary"
	"errors"
	"maps"
	"math/bits"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// pages is a store in memory that counts its reads.
type pages struct {
	byLocator map[catalog.Locator][]byte
	loads     int
}

var errGone = errors.New("the page is gone")

func newPages() *pages { return &pages{byLocator: map[catalog.Locator][]byte{}} }

func (p *pages) save(page []byte) (catalog.Locator, error) {
	at := catalog.Locator{Hash: catalog.HashRecord(page), Location: catalog.Location{Offset: uint32(len(p.byLocator)), Length: uint32(len(page))}}
	p.byLocator[at] = page
	return at, nil
}

func (p *pages) load(at catalog.Locator) ([]byte, error) {
	if p.loads++; p.byLocator[at] == nil {
		return nil, errGone
	}
	return p.byLocator[at], nil
}

// randomBlob draws from so many names, in three epochs.
func randomBlob(rng *rand.Rand, names uint64) (blob catalog.Placed) {
	hash := catalog.HashChunk(binary.AppendUvarint(nil, rng.Uint64N(names)))
	blob.ID = catalog.NewID([nameSize]byte(hash[:]), []uint32{0, 7, 1<<32 - 1}[rng.IntN(3)])
	blob.Pack[3], blob.Offset, blob.Length = byte(rng.IntN(256)), rng.Uint32(), rng.Uint32()
	return blob
}

type plainMap map[catalog.ID]catalog.Location

func (m plainMap) sorted() (blobs []catalog.Placed) {
	for _, id := range slices.SortedFunc(maps.Keys(m), catalog.ID.Compare) {
		blobs = append(blobs, catalog.Placed{ID: id, Location: m[id]})
	}
	return blobs
}

func randomBlobs(seed uint64, count int) []catalog.Placed {
	rng, all := rand.New(rand.NewPCG(seed, 0)), plainMap{}
	for len(all) < count {
		blob := randomBlob(rng, 1<<40)
		all[blob.ID] = blob.Location
	}
	return all.sorted()
}

func listOf(blobs Stream) (list []catalog.Placed, _ error) {
	for blob, err := range blobs {
		if err != nil {
			return list, err
		}
		list = append(list, blob)
	}
	return list, nil
}

func indexOf(runs ...catalog.Run) *Index {
	return &Index{Runs: runs, Recent: catalog.NewIndex(), Cache: NewCache(1 << 20)}
}

func TestRunsOfEveryShapeComeBack(t *testing.T) {
	const full = mostEntries * mostChildren
	for count, height := range map[int]uint8{1: 0, mostEntries: 0, mostEntries + 1: 1, full - 1: 1, full: 1, full + 1: 2, 2*full + 5: 2} {
		store, blobs := newPages(), randomBlobs(uint64(count), count)
		run := must(Write(store.save, StreamOf(blobs)))
		if run.Height != height || !slices.Equal(must(listOf(Scan(store.load, run))), blobs) {
			t.Fatalf("%d blobs made the run %+v, or did not come back", count, run)
		}
		index := indexOf(run)
		store.loads = 0
		for i, blob := range blobs {
			if at, found, err := index.Find(store.load, blob.ID); !found || at != blob.Location || i == 0 && store.loads != int(height)+1 {
				t.Fatalf("blob %d of %d gave %+v after %d reads: %v", i, count, at, store.loads, err)
			}
		}
		if store.loads != len(store.byLocator) {
			t.Errorf("lookups in order read %d pages of %d", store.loads, len(store.byLocator))
		}
	}
}

func TestWriteRefusesBlobsOutOfOrder(t *testing.T) {
	blobs := randomBlobs(1, 2)
	for _, wrong := range [][]catalog.Placed{{blobs[1], blobs[0]}, {blobs[0], blobs[0]}} {
		if _, err := Write(newPages().save, StreamOf(wrong)); !errors.Is(err, errUnsorted) {
			t.Errorf("got %v", err)
		}
	}
}

func TestIndexMatchesAMapThroughFlushesAndMerges(t *testing.T) {
	for seed := range uint64(4) {
		rng, store, index, want := rand.New(rand.NewPCG(seed, 1)), newPages(), indexOf(), plainMap{}
		for flushes := range 40 {
			for range 1 + rng.IntN(1<<rng.IntN(10)) {
				blob := randomBlob(rng, 2000)
				index.Recent.Add(blob)
				want[blob.ID] = blob.Location
			}
			for range 200 {
				expectLookup(t, index, store, want, randomBlob(rng, 2000).ID)
			}
			if !slices.Equal(must(listOf(index.From(store.load, 0))), want.sorted()) {
				t.Fatalf("seed %d: after %d flushes the index has other blobs", seed, flushes)
			}
			kept, _ := Keep(index.Runs, uint64(index.Recent.Len()))
			index.Runs, index.Recent = append(index.Runs[:kept:kept], must(Write(store.save, index.From(store.load, kept)))), catalog.NewIndex()
			if len(index.Runs) > bits.Len(uint(len(want))) {
				t.Fatalf("seed %d: %d blobs lie in %d runs", seed, len(want), len(index.Runs))
			}
		}
	}
}

func expectLookup(t *testing.T, index *Index, store *pages, want plainMap, id catalog.ID) {
	t.Helper()
	wantAt, has := want[id]
	if at, found, err := index.Find(store.load, id); err != nil || found != has || at != wantAt {
		t.Fatalf("%v gave %+v, want %+v: %v", id, at, wantAt, err)
	}
	shares := id.Epoch() == 0 && slices.ContainsFunc([]uint32{7, 1<<32 - 1}, func(epoch uint32) bool {
		_, has := want[catalog.NewID(id.Name(), epoch)]
		return has
	})
	blob, found, err := index.FindContent(store.load, id)
	if err != nil || found != (has || shares) || has && blob.ID != id || found && (blob.Name() != id.Name() || blob.Location != want[blob.ID]) {
		t.Fatalf("the content of %v gave %+v, %t: %v", id, blob, found, err)
	}
}

func TestKeepLeavesRoomForTheNewRun(t *testing.T) {
	runs := slices.Repeat([]catalog.Run{{Blobs: 1 << 40}}, catalog.MostRuns)
	runs[len(runs)-1].Blobs = 100
	if kept, merged := Keep(runs, 1); kept != catalog.MostRuns-1 || merged != 101 {
		t.Errorf("%d runs are kept, and %d blobs merged", kept, merged)
	}
}

func TestALostPageIsAnErrorAndNeverAnAbsentBlob(t *testing.T) {
	store, blobs := newPages(), randomBlobs(1, 3*mostEntries)
	older := must(Write(store.save, StreamOf(blobs[:1])))
	run := must(Write(store.save, StreamOf(blobs)))
	for at, page := range maps.Clone(store.byLocator) {
		store.byLocator[at] = nil
		index, failed := indexOf(older, run), 0
		for _, blob := range blobs {
			if _, found, err := index.Find(store.load, blob.ID); errors.Is(err, errGone) {
				failed++
			} else if !found {
				t.Fatalf("a blob is absent: %v", err)
			}
		}
		_, err := listOf(index.From(store.load, 0))
		diffErr := Diff(StreamOf(blobs), index.From(store.load, 0), func(_, _ *catalog.Placed) error { return errors.New("they differ") })
		if failed == 0 && at != older.Root || !errors.Is(err, errGone) || !errors.Is(diffErr, errGone) {
			t.Errorf("%d lookups failed, a merge gave %v and a diff %v", failed, err, diffErr)
		}
		store.byLocator[at] = page
	}
}

func TestDiffVisitsWhatDiffers(t *testing.T) {
	blobs := randomBlobs(1, 5)
	moved := blobs[2]
	moved.Offset++
	var got [][2]catalog.Placed
	err := Diff(StreamOf(blobs[:4]), StreamOf([]catalog.Placed{blobs[1], moved, blobs[3], blobs[4]}), func(before, after *catalog.Placed) error {
		var pair [2]catalog.Placed
		for i, side := range []*catalog.Placed{before, after} {
			if side != nil {
				pair[i] = *side
			}
		}
		got = append(got, pair)
		return nil
	})
	if err != nil || !slices.Equal(got, [][2]catalog.Placed{{blobs[0]}, {blobs[2], moved}, {1: blobs[4]}}) {
		t.Errorf("got %v: %v", got, err)
	}
}

func TestTableMatchesAMapThroughSpills(t *testing.T) {
	for _, inMemory := range []int{1, 50, 1 << 20} {
		dir := cache.In(t.TempDir(), "scratch")
		rng, table, want := rand.New(rand.NewPCG(1, 2)), NewTable(dir, inMemory), plainMap{}
		for range min(5000, 300*inMemory) {
			blob, asked := randomBlob(rng, 1500), randomBlob(rng, 1500).ID
			if want[blob.ID] = blob.Location; table.Add(blob) != nil {
				t.Fatal("a blob was not added")
			}
			wantAt, has := want[asked]
			if at, found, err := table.Find(asked); err != nil || found != has || found && at != wantAt || table.recent.Len() >= inMemory {
				t.Fatalf("got %+v, want %+v, with %d in memory: %v", at, wantAt, table.recent.Len(), err)
			}
		}
		if !slices.Equal(must(listOf(table.All())), want.sorted()) || table.Len() < uint64(len(want)) {
			t.Errorf("with %d in memory the table has other blobs", inMemory)
		}
		table.Close()
		if left, _ := os.ReadDir(string(dir)); len(left) > 0 {
			t.Errorf("the table left %v", left)
		}
	}
}

func TestADamagedSpillFailsAndBlamesNoVault(t *testing.T) {
	table, blobs := NewTable(cache.In(t.TempDir(), "scratch"), 10), randomBlobs(1, 10)
	defer table.Close()
	for _, blob := range blobs {
		if err := table.Add(blob); err != nil {
			t.Fatal(err)
		}
	}
	must(table.spills[0].file.WriteAt([]byte("junk"), 200))
	_, _, findErr := table.Find(blobs[0].ID)
	_, listErr := listOf(table.All())
	for _, err := range []error{findErr, listErr} {
		if !errors.Is(err, errScratch) || errors.Is(err, fault.ErrIntegrity) {
			t.Errorf("got %v", err)
		}
	}
}

func TestFilterStopsMostAbsentNames(t *testing.T) {
	f, passed := newFilter(10_000), 0
	for _, blob := range randomBlobs(1, 10_000) {
		f.add(blob.ID)
	}
	for _, blob := range randomBlobs(2, 10_000) {
		if f.mayHave(blob.ID) {
			passed++
		}
	}
	if passed > 200 {
		t.Errorf("%d of 10,000 passed", passed)
	}
}

func FuzzPage(f *testing.F) {
	blobs := randomBlobs(1, 3)
	f.Add(encodeLeaf(blobs))
	f.Add(encodeLeaf(randomBlobs(1, mostEntries+1)))
	f.Add(encodeInner(1, []child{{last: blobs[0].ID}, {last: blobs[1].ID}}))
	f.Fuzz(func(t *testing.T, encoded []byte) {
		p, err := parsePage(encoded)
		if err != nil {
			return
		}
		for i := range p.len() {
			if p.search(p.id(i)) != i || i >= mostEntries || p.height == 0 && p.entry(i).ID != p.id(i) || p.height > 0 && p.child(i).last != p.id(i) {
				t.Fatalf("item %d is not found where it is", i)
			}
		}
	})
}

// FuzzRun changes one byte of one page before that is hashed, as a writer could.
func FuzzRun(f *testing.F) {
	blobs := randomBlobs(1, 2*mostEntries+1)
	f.Add(uint8(1), uint16(30), uint8(1))
	f.Add(uint8(3), uint16(5), uint8(1))
	f.Fuzz(func(t *testing.T, number uint8, offset uint16, flipped uint8) {
		store := newPages()
		run := must(Write(func(page []byte) (catalog.Locator, error) {
			if len(store.byLocator) == int(number%4) {
				page[int(offset)%len(page)] ^= flipped
			}
			return store.save(page)
		}, StreamOf(blobs)))
		scanned, err := listOf(Scan(store.load, run))
		index := indexOf(run)
		for _, blob := range scanned {
			if at, _, findErr := index.Find(store.load, blob.ID); err == nil && (findErr != nil || at != blob.Location) {
				t.Fatalf("a scan accepts the run, and a lookup gives %+v for %+v: %v", at, blob, findErr)
			}
		}
	})
}
