package guard

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/holdfast-audit/holdfast/internal/retry"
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

// slowBucket shows its marker, if it has one, a second after it is asked.
type slowBucket struct {
	blob.Store
	marked       bool
	looks, wrote atomic.Int64
}

func (*slowBucket) Shared() bool { return true }

func (b *slowBucket) Load(ctx context.Context, _ string, _ int64) ([]byte, blob.Version, error) {
	b.looks.Add(1)
	if err := retry.Sleep(ctx, time.Second); err != nil || b.marked {
		return nil, "", err
	}
	return nil, "", blob.ErrNotFound
}

func (b *slowBucket) Swap(context.Context, blob.Object, blob.Version) (blob.Version, error) {
	b.wrote.Add(1)
	return "1", nil
}

func TestClaimsShareOnlyASightingOfTheMarker(t *testing.T) {
	const followers = 3
	for name, c := range map[string]struct {
		marked, firstGivesUp bool
		want                 error
		looks, wrote         int64
	}{
		"marked":             {marked: true, looks: 1, wrote: 1 + followers},
		"the first gives up": {marked: true, firstGivesUp: true, looks: 2 + followers, wrote: followers},
		"emptied":            {want: blob.ErrAway, looks: 2 + followers},
	} {
		synctest.Test(t, func(t *testing.T) {
			bucket := &slowBucket{marked: c.marked}
			store := New(bucket, []blob.Object{{Key: "marker"}})
			first, giveUp := context.WithCancel(t.Context())
			defer giveUp()
			var writes sync.WaitGroup
			writes.Go(func() { _, _ = store.Swap(first, blob.Object{Key: "key"}, "") })
			synctest.Wait()
			for range followers {
				writes.Go(func() {
					if _, err := store.Swap(t.Context(), blob.Object{Key: "key"}, ""); !errors.Is(err, c.want) {
						t.Errorf("%s: got %v, want %v", name, err, c.want)
					}
				})
			}
			if synctest.Wait(); c.firstGivesUp {
				giveUp()
			}
			if writes.Wait(); bucket.looks.Load() > c.looks || bucket.wrote.Load() != c.wrote {
				t.Errorf("%s: %d looks and %d writes", name, bucket.looks.Load(), bucket.wrote.Load())
			}
		})
	}
}
