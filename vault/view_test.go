package vault

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
)

func (r *rig) view(version int) *View {
	view := must(r.View(r.t.Context(), version))
	r.t.Cleanup(view.Close)
	return view
}

func (r *rig) damageNotes() []string {
	return must(filepath.Glob(filepath.Join(r.config.Home, "damage", "*")))
}

// readAll reads a file through a view in one call.
func readAll(ctx context.Context, view *View, path string, size int) ([]byte, error) {
	buffer := make([]byte, size)
	n, err := view.ReadAt(ctx, path, buffer, 0)
	return buffer[:n], err
}

// expectInView empties the cache of chunks afterwards, so that the next read asks the provider again.
func expectInView(t *testing.T, view *View, path string, want []byte) {
	t.Helper()
	defer view.browser.chunks.forget()
	if got, err := readAll(t.Context(), view, path, len(want)); err != nil || !bytes.Equal(got, want) {
		t.Fatalf("%s in the view: read %d bytes, want %d others: %v", path, len(got), len(want), err)
	}
}

func TestViewListsAndDescribesNames(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	_, err := r.View(ctx, 0)
	wantError(t, err, errEmpty, "")
	for _, name := range []string{"d/a/deep/x", "d/a-b", "d/a.c/y", "d/\x01", "d/\xff"} {
		r.writeLocal(name, []byte(name))
	}
	check(t, os.Symlink("a-b", filepath.Join(r.source, "d/link")))
	r.store("d/z", nil)
	r.store("d2", []byte("beside"))
	view := r.view(0)
	for dir, want := range map[string][]string{
		"": {"d", "d2"}, "/d/": {"d/\x01", "d/a", "d/a-b", "d/a.c", "d/link", "d/z", "d/\xff"}, "d/a": {"d/a/deep"}, "d/a/deep": {"d/a/deep/x"},
	} {
		var got []string
		for _, file := range must(view.ReadDir(ctx, dir, "", 0)) {
			if got = append(got, file.Path); !reflect.DeepEqual(file, must(view.Stat(ctx, file.Path))) {
				t.Errorf("Stat differs from %+v", file)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q lists %q, want %q", dir, got, want)
		}
	}
	if top, link := must(view.Stat(ctx, "/")), must(view.Stat(ctx, "d/link")); top.Type != "folder" || link.Target != "a-b" || view.Version().Number != 2 {
		t.Errorf("version %d has %+v and %+v", view.Version().Number, top, link)
	}
	_, err = view.Stat(ctx, "d/absent")
	wantError(t, err, fs.ErrNotExist, "d/absent")
	_, err = view.ReadDir(ctx, "d2", "", 0)
	wantError(t, err, nil, "not a folder")
	_, err = readAll(ctx, view, "d", 1)
	wantError(t, err, nil, "not a file")
	_, err = view.ReadAt(ctx, "d2", make([]byte, 1), -1)
	wantError(t, err, nil, "negative")
	view.Close()
	_, err = view.Stat(ctx, "d")
	wantError(t, err, fs.ErrClosed, "")
}

func TestViewReadsAnyRangeWhileTheVaultMovesOn(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), slices.Concat(randomBytes(1, 1<<20), make([]byte, 1<<20), randomBytes(2, 1<<20))
	r.writeLocal("d/waste", randomBytes(3, 2<<20))
	r.store("d/f", data)
	must(r.Remove(t.Context(), []string{"d/waste"}))
	view := r.view(2)
	_, before := r.Traffic()
	must(view.ReadAt(t.Context(), "d/f", make([]byte, 10), 500_000))
	if _, after := r.Traffic(); after-before > catalog.MaxChunk*3 {
		t.Errorf("ten bytes cost %d", after-before)
	}
	moved, done := context.WithCancel(t.Context())
	var readers sync.WaitGroup
	for seed := range uint64(3) {
		readers.Go(func() {
			rng := rand.New(rand.NewPCG(seed, 0))
			for afterwards := 0; afterwards < 10; time.Sleep(10 * time.Millisecond) {
				if moved.Err() != nil {
					afterwards++
				}
				offset, size := rng.Int64N(int64(len(data))+100_000), rng.IntN(400_000)+1
				got, want := make([]byte, size), make([]byte, size)
				wantN, wantErr := bytes.NewReader(data).ReadAt(want, offset)
				if n, err := view.ReadAt(t.Context(), "d/f", got, offset); n != wantN || !errors.Is(err, wantErr) || !bytes.Equal(got, want) {
					t.Errorf("%d bytes at %d: read %d, want %d: %v", size, offset, n, wantN, err)
				}
			}
		})
	}
	defer readers.Wait()
	defer done()
	r.store("d/f", []byte("replaced"))
	if pruned := must(r.Prune(t.Context(), Retention{Last: 1, Force: true})); !slices.Equal(pruned.Dropped, []int{1}) || pruned.Repacked == 0 {
		t.Errorf("the prune gave %+v", pruned)
	}
	done()
	readers.Wait()
	if noted := r.damageNotes(); len(noted) > 0 {
		t.Errorf("packs that were only pruned left the notes %v", noted)
	}
	view.Close()
	if pruned := must(r.Prune(t.Context(), Retention{Last: 1, Force: true})); !slices.Equal(pruned.Dropped, []int{2}) {
		t.Errorf("once the view was closed, the prune gave %+v", pruned)
	}
}

func TestViewOutlastsAnOutageAndNamesAForeignPrune(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), randomBytes(1, 500_000)
	r.store("f", data)
	view := r.view(0)
	r.provider.offline(func() {
		if _, err := readAll(t.Context(), view, "f", len(data)); err == nil || errors.Is(err, ErrIntegrity) {
			t.Errorf("a provider that is away gave %v", err)
		}
	})
	expectInView(t, view, "f", data)

	other := r.clone()
	other.store("f", randomBytes(2, 500_000))
	must(other.Prune(t.Context(), Retention{Last: 1, Force: true}))
	_, err := readAll(t.Context(), view, "f", len(data))
	wantError(t, err, nil, "version 1 was pruned")
}

func TestViewNotesAllDamageAndHandsOverNone(t *testing.T) {
	t.Parallel()
	d := newDamageRig(t, audit.Compact)
	view, want := d.view(0), d.want["d/big"]
	expectInView(t, view, "d/big", want)
	d.store("later", []byte("x"))
	for _, block := range []int{20, 31} {
		d.flipBlocks(d.pack, block)
		if expectInView(t, view, "d/big", want); len(d.damageNotes()) != 1 {
			t.Errorf("block %d, which parity covers, left no note", block)
		}
		if must(d.Repair(t.Context(), RepairOptions{})); len(d.damageNotes()) != 0 {
			t.Error("the repair left the note")
		}
	}
	d.flipBlocks(d.pack, 40, 42, 44)
	index := view.browser.current.Load().index
	got, err := readAll(t.Context(), view, "d/big", len(want))
	if wantError(t, err, ErrIntegrity, ""); len(got) == len(want) || !bytes.HasPrefix(want, got) {
		t.Errorf("the %d bytes that came with the error are no correct beginning", len(got))
	}
	if view.browser.current.Load().index != index {
		t.Error("a read that failed had the same log read again")
	}
}

func TestAnOldViewSparesTheCachesThatARepairNeeds(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), randomBytes(1, 300_000)
	var logged bytes.Buffer
	r.config.Log = zerolog.New(zerolog.SyncWriter(&logged))
	r.Vault = must(Open(r.config))
	t.Cleanup(r.Close)
	r.store("waste", randomBytes(2, 1<<20))
	r.store("f", data)
	must(r.Remove(t.Context(), []string{"waste"}))
	beforePut, beforePrune := r.view(0), r.view(0)
	expectInView(t, beforePrune, "f", data)
	r.store("g", data[:1000])
	manifest := must(filepath.Glob(filepath.Join(string(cache.In(r.config.Home, "manifests")), "*")))[0]
	latest := must(os.ReadFile(manifest))
	if expectInView(t, beforePut, "f", data); !bytes.Equal(must(os.ReadFile(manifest)), latest) {
		t.Error("the view cached its old list of packs")
	}
	must(r.Prune(t.Context(), Retention{Last: 1, Force: true}))
	for _, cached := range must(filepath.Glob(filepath.Join(string(cache.In(r.config.Home, "catalog")), "*"))) {
		check(t, os.Chtimes(cached, time.Time{}, time.Now().Add(-2*cache.LeftoverAge)))
	}
	for _, leaf := range slices.Concat(r.leaves(0, packstore.Metadata), r.leaves(0, packstore.Twin)) {
		check(t, os.Remove(r.packPath(leaf)))
	}
	if expectInView(t, beforePrune, "f", data); bytes.Contains(logged.Bytes(), []byte("damaged")) {
		t.Errorf("packs that were only pruned were reported: %s", &logged)
	}
	if repaired := must(r.Repair(t.Context(), RepairOptions{})); !slices.Equal(repaired.Sources, []string{"cache"}) {
		t.Errorf("the repair gave %+v", repaired)
	}
}
