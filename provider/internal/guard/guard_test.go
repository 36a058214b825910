package guard

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/holdfast-audit/holdfast/storage/blob"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// flapping is a real folder that is swapped for an empty one during some of the calls made to it.
type flapping struct {
	blob.Store
	t   *testing.T
	dir string
	// The store is away for the calls from first up to, but not including, end.
	calls, first, end int
}

func (f *flapping) call() (restore func()) {
	if f.calls++; f.calls <= f.first || f.calls > f.end {
		return func() {}
	}
	check(f.t, errors.Join(os.Rename(f.dir, f.dir+"-away"), os.Mkdir(f.dir, 0o700)))
	return func() { check(f.t, errors.Join(os.RemoveAll(f.dir), os.Rename(f.dir+"-away", f.dir))) }
}

func (f *flapping) Load(ctx context.Context, key string, limit int64) ([]byte, blob.Version, error) {
	defer f.call()()
	return f.Store.Load(ctx, key, limit)
}

func (f *flapping) Put(ctx context.Context, objects ...blob.Object) error {
	defer f.call()()
	return f.Store.Put(ctx, objects...)
}

func newFlapping(t *testing.T) (*flapping, *Store) {
	dir := filepath.Join(t.TempDir(), "store")
	disk, err := blob.OpenDisk(dir)
	check(t, err)
	t.Cleanup(func() { check(t, disk.Close()) })
	marker := blob.Object{Key: "marker", Data: []byte{1}}
	check(t, disk.Put(t.Context(), marker, blob.Object{Key: "kept", Data: []byte{2}}))
	f := &flapping{Store: disk, t: t, dir: dir}
	return f, New(f, []blob.Object{marker})
}

func TestNoOutageOfAnyLengthPassesForALoss(t *testing.T) {
	f, store := newFlapping(t)
	const longest = 5
	for f.first = range longest {
		for f.end = f.first; f.end <= longest; f.end++ {
			f.calls = 0
			data, _, err := store.Load(t.Context(), "kept", 1)
			if errors.Is(err, blob.ErrNotFound) || !errors.Is(err, blob.ErrAway) && len(data) != 1 {
				t.Errorf("away for calls %d to %d: read %v, %v", f.first, f.end, data, err)
			}
		}
	}
	f.end = 0
	if _, _, err := store.Load(t.Context(), "lost", 1); !errors.Is(err, blob.ErrNotFound) {
		t.Errorf("a real loss gave %v", err)
	}
}

func TestAWriteThatLandsOnTheMountPointIsNotAcknowledged(t *testing.T) {
	f, store := newFlapping(t)
	f.first, f.end = 1, 100 // just after the marker was seen
	if err := store.Put(t.Context(), blob.Object{Key: "new", Data: []byte{3}}); !errors.Is(err, blob.ErrAway) {
		t.Errorf("the write gave %v", err)
	}
}
