// Package guard tells a store that is away from one that has lost an object.
//
// An unmounted disk and an emptied bucket both answer "no such object". So a provider's store holds
// a marker, and a Store believes that answer, or writes, only while it can see the marker.
package guard

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"

	"golang.org/x/sync/singleflight"

	"github.com/holdfast-audit/holdfast/storage/blob"
)

var errNoMarker = fmt.Errorf("%w: it was unmounted, emptied or replaced", blob.ErrAway)

// Store is a blob.Store whose blob.ErrNotFound, short reads and listings are the marked store's own.
// While the marker is out of sight, calls fail with blob.ErrAway instead.
type Store struct {
	blob.Store
	marker  string
	marking []blob.Object
	writes  writeLog
	looks   singleflight.Group
}

// New guards a store. marking is what makes a store the provider's own; its last object is the marker.
func New(store blob.Store, marking []blob.Object) *Store {
	return &Store{Store: store, marker: marking[len(marking)-1].Key, marking: marking}
}

// look returns blob.ErrDeleted for a store that is known to be gone for good.
func (s *Store) look(ctx context.Context) error {
	_, _, err := s.Store.Load(ctx, s.marker, 1)
	if errors.Is(err, blob.ErrNotFound) && !errors.Is(err, blob.ErrDeleted) {
		return errNoMarker
	}
	return err
}

// Present returns nil if what the store says just now can be believed.
func (s *Store) Present(ctx context.Context) error {
	if err := s.look(ctx); !errors.Is(err, blob.ErrDeleted) {
		return err
	}
	return nil
}

// confirm makes a read that finds less than it asked for once more, between two sightings of the
// marker. One sighting afterwards would not do, since the store may have come back just before it.
// isShort is nil for a read that finds all or nothing.
func confirm[T any](ctx context.Context, s *Store, key string, isShort func(T) bool, read func() (T, error)) (found T, err error) {
	for range 2 {
		found, err = read()
		if short := err == nil && isShort != nil && isShort(found); !short && !errors.Is(err, blob.ErrNotFound) {
			break
		}
		if err := s.Present(ctx); err != nil {
			return found, fmt.Errorf("read %s: %w", key, err)
		}
	}
	return found, err
}

// Open implements blob.Store.
func (s *Store) Open(ctx context.Context, key string, offset, length int64) (blob.Section, error) {
	return confirm(ctx, s, key, nil, func() (blob.Section, error) { return s.Store.Open(ctx, key, offset, length) })
}

// ReadAt implements blob.Store.
func (s *Store) ReadAt(ctx context.Context, key string, buffer []byte, offset int64) (int, error) {
	isShort := func(n int) bool { return n < len(buffer) }
	return confirm(ctx, s, key, isShort, func() (int, error) { return s.Store.ReadAt(ctx, key, buffer, offset) })
}

// Stat implements blob.Store.
func (s *Store) Stat(ctx context.Context, key string) (blob.Info, error) {
	return confirm(ctx, s, key, nil, func() (blob.Info, error) { return s.Store.Stat(ctx, key) })
}

// Load implements blob.Store.
func (s *Store) Load(ctx context.Context, key string, limit int64) (data []byte, version blob.Version, err error) {
	data, err = confirm(ctx, s, key, nil, func() (data []byte, err error) {
		data, version, err = s.Store.Load(ctx, key, limit)
		return data, err
	})
	return data, version, err
}

// List ends with an error unless the store was there both before and after.
func (s *Store) List(ctx context.Context, folder string) iter.Seq2[blob.Info, error] {
	return func(yield func(blob.Info, error) bool) {
		err := s.Present(ctx)
		if err == nil {
			for info, err := range s.Store.List(ctx, folder) {
				if !yield(info, err) || err != nil {
					return
				}
			}
			err = s.Present(ctx)
		}
		if err != nil {
			yield(blob.Info{}, fmt.Errorf("list %s: %w", folder, err))
		}
	}
}

// lookTogether shares a look at a bucket that is under way, and so ends the moment that the marker has been seen.
// Only a sighting is shared, since a failure may come from another request's context.
func (s *Store) lookTogether(ctx context.Context) error {
	if !s.IsBucket() {
		return s.look(ctx)
	}
	select {
	case shared := <-s.looks.DoChan("", func() (any, error) { return nil, s.look(ctx) }):
		if shared.Err == nil || !shared.Shared {
			return shared.Err
		}
		return s.look(ctx)
	case <-ctx.Done():
		return ctx.Err()
	}
}

// change runs a write only in the marked store. A folder that was deleted is made again.
func (s *Store) change(ctx context.Context, write func() error) error {
	return s.changeAfter(ctx, s.look, write)
}

func (s *Store) changeAfter(ctx context.Context, look func(context.Context) error, write func() error) error {
	err := look(ctx)
	if errors.Is(err, blob.ErrDeleted) {
		err = s.Store.Put(ctx, s.marking...)
	}
	if err == nil {
		err = write()
	}
	if err == nil && !s.IsBucket() {
		// A disk that went meanwhile has left the write on its mount point.
		err = s.Present(ctx)
	}
	return err
}

// Put implements blob.Store.
func (s *Store) Put(ctx context.Context, objects ...blob.Object) error {
	if len(objects) == 0 {
		return nil
	}
	return s.change(ctx, func() error { return s.writes.note(ctx, s.Store.Put(ctx, objects...), objects...) })
}

// Swap implements blob.Store.
func (s *Store) Swap(ctx context.Context, object blob.Object, was blob.Version) (version blob.Version, err error) {
	swap := func() (err error) {
		version, err = s.Store.Swap(ctx, object, was)
		return s.writes.note(ctx, err, object)
	}
	if was == "" || !s.IsBucket() {
		// Each request claims its nonce this way, and a restore makes dozens at once.
		err = s.changeAfter(ctx, s.lookTogether, swap)
	} else if err = swap(); errors.Is(err, blob.ErrConflict) {
		// A bucket that has the expected version is the right one, so only a conflict needs the marker.
		err = cmp.Or(s.Present(ctx), err)
	}
	return version, err
}

// Peek is Load without the marker, for a caller that concludes nothing from a missing object until a guarded call has followed.
func (s *Store) Peek(ctx context.Context, key string, limit int64) ([]byte, blob.Version, error) {
	return s.Store.Load(ctx, key, limit)
}

// Sync implements blob.Store.
func (s *Store) Sync(ctx context.Context, folder string) error {
	if _, is := s.Store.(bucket); is {
		return nil // It shows only what is durable.
	}
	return s.change(ctx, func() error { return s.Store.Sync(ctx, folder) })
}

// Delete implements blob.Store.
func (s *Store) Delete(ctx context.Context, key string) error {
	return s.change(ctx, func() error { return s.Store.Delete(ctx, key) })
}
