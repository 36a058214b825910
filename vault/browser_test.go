package vault

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func (r *rig) browse() *Browser {
	b := must(r.Browse(r.t.Context()))
	r.t.Cleanup(b.Close)
	return b
}

func TestBrowserFollowsTheVersionsAndPinsOnlyThoseInUse(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	b := r.browse()
	if versions := must(b.Versions(ctx)); len(versions) != 0 {
		t.Errorf("an empty vault has %v", versions)
	}
	for seed := range byte(4) {
		r.store("f", randomBytes(seed, 300_000))
	}
	if versions := must(b.Versions(ctx)); len(versions) != 4 || must(b.View(ctx, 0)).Version() != versions[3] {
		t.Fatalf("after four puts there are %v", versions)
	}
	unread, closed, open := must(b.View(ctx, 1)), must(must(b.View(ctx, 2)).Open(ctx, "f")), must(must(b.View(ctx, 3)).Open(ctx, "f"))
	closed.Close()
	for pins := b.pins.pins; pins.isPinned(2); {
		time.Sleep(50 * time.Millisecond)
	}
	if pruned := must(r.Prune(ctx, Retention{Last: 1, Force: true})); !slices.Equal(pruned.Dropped, []int{1, 2}) {
		t.Errorf("the prune gave %+v", pruned)
	}
	got := make([]byte, 300_000)
	if must(open.ReadAt(ctx, got, 0)); !bytes.Equal(got, randomBytes(2, 300_000)) {
		t.Error("the open file has other bytes after the prune")
	}
	_, err := unread.ReadAt(ctx, "f", got, 0)
	if wantError(t, err, nil, "version 1 was pruned"); errors.Is(err, ErrIntegrity) || len(r.damageNotes()) > 0 {
		t.Errorf("a pruned version was taken for damage: %v", err)
	}
	b.Close()
	_, err = open.ReadAt(ctx, got, 0)
	if wantError(t, err, fs.ErrClosed, ""); b.pins.pins.isPinned(3) {
		t.Error("a closed browser still pins a version")
	}
}

func TestBrowserShowsWhatWasAnchoredFirstUnderANumber(t *testing.T) {
	t.Parallel()
	ctx, r := t.Context(), newRig(t, withScheme(audit.Algebraic), withLock(30*day))
	r.store("a", []byte("good"))
	r.store("a", []byte("evil"))
	must(r.Prune(ctx, Retention{Last: 1, Force: true}))
	check(t, r.cheat(func(u *update) {
		u.newVersion.Number, u.rewrite = 1, &logRewrite{blobs: u.base.index.From(u.base.loadPage, 0)}
	}, nil))
	b := r.clone().browse()
	expectInView(t, must(b.View(ctx, 1)), "a", []byte("good"))
	expectInView(t, must(b.View(ctx, 0)), "a", []byte("evil"))
	before := must(r.AsOf(Moment{Update: 1}).Browse(ctx))
	defer before.Close()
	expectInView(t, must(before.View(ctx, 0)), "a", []byte("good"))
}

func TestReaderFetchesAheadOnlyInARun(t *testing.T) {
	t.Parallel()
	r, ctx, data := newRig(t), t.Context(), randomBytes(1, 12<<20)
	r.store("f", data)
	var reader *Reader
	open := func() { reader = must(must(r.browse().View(ctx, 0)).Open(ctx, "f")) }
	read := func(offset, size int) {
		got, want := make([]byte, size), data[offset:min(offset+size, len(data))]
		if n, err := reader.ReadAt(ctx, got, int64(offset)); !bytes.Equal(got[:n], want) || errors.Is(err, io.EOF) != (n < size) {
			t.Errorf("%d bytes at %d: read %d: %v", size, offset, n, err)
		}
	}
	open()
	for _, offset := range []int{0, 9 << 20, 3 << 20, 6 << 20} {
		if read(offset, 4096); reader.fetched != 0 {
			t.Errorf("a read at %d had the file fetched up to %d", offset, reader.fetched)
		}
	}
	open()
	_, before := r.Traffic()
	for offset := 0; offset < len(data)+1; offset += 100_000 {
		if read(offset, 100_000); offset == 2_000_000 && reader.fetched < 4_000_000 {
			t.Errorf("at %d the file was fetched only up to %d", offset, reader.fetched)
		}
	}
	if _, after := r.Traffic(); after-before > int64(len(data))*21/20 || reader.view.browser.chunks.streams.Load() != 0 {
		t.Errorf("reading %d bytes cost %d, and left %d streams", len(data), after-before, reader.view.browser.chunks.streams.Load())
	}
	open()
	var readers sync.WaitGroup
	for seed := range uint64(4) {
		readers.Go(func() {
			rng := rand.New(rand.NewPCG(seed, 0))
			for range 40 {
				read(rng.IntN(len(data)), 1+rng.IntN(1<<rng.IntN(24)))
			}
		})
	}
	readers.Wait()
}

func TestBuffersThatAreReusedNeverGiveAnotherChunksBytes(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	data := slices.Concat(randomBytes(1, 2<<20), bytes.Repeat([]byte("text that compresses "), 50_000), randomBytes(2, 1<<20))
	r.store("f", data)
	b := r.browse()
	b.chunks.chunks = lru.New[catalog.Ref, *chunkFetch](3 * catalog.MaxChunk)
	b.chunks.chunks.OnEvict = (*chunkFetch).recycle
	view := must(b.View(ctx, 0))
	var readers sync.WaitGroup
	for seed := range uint64(6) {
		readers.Go(func() {
			rng, reader := rand.New(rand.NewPCG(seed, 1)), must(view.Open(ctx, "f"))
			defer reader.Close()
			for range testtool.IfLong(100, 10) {
				got := make([]byte, 1+rng.IntN(600_000))
				offset := rng.IntN(len(data) - len(got))
				if _, err := reader.ReadAt(ctx, got, int64(offset)); err != nil || !bytes.Equal(got, data[offset:][:len(got)]) {
					t.Errorf("%d bytes at %d are not the file's: %v", len(got), offset, err)
				}
			}
		})
	}
	readers.Wait()
}

func TestDamageAheadFailsOnlyTheReadThatNeedsIt(t *testing.T) {
	t.Parallel()
	d := newDamageRig(t, audit.Compact)
	ctx, want := t.Context(), d.want["d/big"]
	d.flipBlocks(d.pack, 40, 42, 44)
	reader, failed := must(must(d.browse().View(ctx, 0)).Open(ctx, "d/big")), 0
	for offset, got := 0, make([]byte, 50_000); offset+len(got) <= len(want); offset += len(got) {
		n, err := reader.ReadAt(ctx, got, int64(offset))
		if !bytes.Equal(got[:n], want[offset:offset+n]) || (n < len(got)) != errors.Is(err, ErrIntegrity) {
			t.Fatalf("at %d: read %d bytes: %v", offset, n, err)
		} else if err != nil {
			failed += len(got)
		}
	}
	if failed == 0 || failed > 5*audit.BlockSize+2*catalog.MaxChunk+100_000 {
		t.Errorf("three bad blocks failed the reads of %d bytes", failed)
	}
}

func TestViewLinksTheNamesThatARestoreDoes(t *testing.T) {
	t.Parallel()
	r, ctx, rng := newRig(t), t.Context(), rand.New(rand.NewPCG(1, 2))
	var names []string
	for i := range 40 {
		name := fmt.Sprintf("d/%d/%d", rng.IntN(3), i)
		if path := r.writeLocal(name, []byte{byte(i % 2)}); i >= 6 {
			check(t, errors.Join(os.Remove(path), os.Link(filepath.Join(r.source, names[rng.IntN(5)]), path)))
		}
		names = append(names, name)
	}
	must(r.Put(ctx, []string{filepath.Join(r.source, "d")}, PutOptions{}))
	slices.SortFunc(names, folder.Compare)
	for step := range testtool.IfLong(12, 3) {
		dir, view := t.TempDir(), r.view(0)
		must(r.Get(ctx, "", dir, 0))
		for _, name := range names {
			same := slices.DeleteFunc(slices.Clone(names), func(other string) bool {
				return !os.SameFile(must(os.Stat(filepath.Join(dir, name))), must(os.Stat(filepath.Join(dir, other))))
			})
			if info := must(view.Stat(ctx, name)); info.Links != len(same) || info.FirstLink != same[0] {
				t.Fatalf("after %d changes %s has %d names from %s on, but is restored as %v", step, name, info.Links, info.FirstLink, same)
			}
		}
		// The first names are those that the others point to.
		switch at := rng.IntN(4); step % 3 {
		case 0: // This keeps the content, and gives the name another time.
			old := must(os.ReadFile(filepath.Join(dir, names[at])))
			must(r.PutStream(ctx, names[at], bytes.NewReader([]byte("other"))))
			must(r.PutStream(ctx, names[at], bytes.NewReader(old)))
		case 1:
			must(r.Remove(ctx, names[at:at+1]))
			names = slices.Delete(names, at, at+1)
		default:
			must(r.PutStream(ctx, names[len(names)-1-at], bytes.NewReader([]byte{byte(step), 0})))
		}
	}
}

func TestReadDirGoesOnBehindAName(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	for _, name := range []string{"d/a/x", "d/a-b", "d/b", "d/c/y/z", "d/e"} {
		r.writeLocal(name, nil)
	}
	r.store("d/f", nil)
	view, got := r.view(0), []string{}
	for last := ""; ; {
		page := must(view.ReadDir(ctx, "d", last, 2))
		for _, info := range page {
			got, last = append(got, info.Path), filepath.Base(info.Path)
		}
		if len(page) != 2 {
			break
		}
	}
	if want := []string{"d/a", "d/a-b", "d/b", "d/c", "d/e", "d/f"}; !slices.Equal(got, want) {
		t.Errorf("the pages list %q", got)
	}
}

func TestAForgedNameIsAnErrorAndHidesNoOther(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	r.store("d/z", []byte("z"))
	check(t, r.cheat(func(u *update) {
		editor := must(catalog.Names{Keys: u.base.keys, Store: u.blobs}.Edit(u.newVersion.Names.Hash))
		for _, path := range []string{"d/..", "d/a\x00", "d/no/parent"} {
			check(t, editor.Set(&catalog.Entry{Path: path, Meta: folder.Meta{Kind: folder.Dir}}))
		}
		u.newVersion.Names = must(editor.Finish())
	}, nil))
	infos, err := r.view(0).ReadDir(ctx, "d", "", 0)
	if wantError(t, err, ErrIntegrity, "can't be a name"); len(infos) != 1 || infos[0].Path != "d/z" {
		t.Errorf("the folder lists %+v", infos)
	}
}

func TestLostNamesAreAnErrorAndNeverMissing(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	for i := range 1000 {
		r.writeLocal(fmt.Sprintf("d/%03d", i), nil)
	}
	r.store("d/last", nil)
	c := r.browse().current.Load()
	var victim, node catalog.Ref
	check(t, c.names().WalkNodes(c.latest().Names.Hash, func(ref catalog.Ref) (bool, error) { node = ref; return true, nil }, func(e *catalog.Entry) error {
		if e.Path == "d/500" {
			victim = node
		}
		return nil
	}))
	check(t, r.cheat(func(u *update) {
		u.rewrite = &logRewrite{blobs: blobindex.StreamOf(slices.DeleteFunc(placedIn(u.base), func(p catalog.Placed) bool { return p.ID == c.keys.ID(victim) }))}
	}, nil))
	view := must(r.browse().View(ctx, 0))
	infos, err := view.ReadDir(ctx, "d", "", 0)
	if wantError(t, err, ErrIntegrity, ""); len(infos) == 0 || len(infos) > 1000 || infos[0].Path != "d/000" || infos[len(infos)-1].Path != "d/last" {
		t.Errorf("the folder lists %d names", len(infos))
	}
	_, err = view.Stat(ctx, "d/500")
	if wantError(t, err, ErrIntegrity, ""); errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a lost name is said not to exist: %v", err)
	}
}
