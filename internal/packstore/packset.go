package packstore

import (
	"context"
	"maps"

	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// packSet is the packs of the next state, twins aside, as changes to those of the newest.
type packSet struct {
	// store and its list are nil if the changes stand alone.
	store *Store
	list  *packlist.List
	// changes is false for a pack that is dropped, and drops says that there is one.
	changes map[storage.PackID]bool
	drops   bool
}

func (s *packSet) add(id storage.PackID) { s.changes[id] = true }

func (s *packSet) drop(id storage.PackID) { s.changes[id], s.drops = false, true }

func (s *packSet) reset() { s.changes, s.drops = map[storage.PackID]bool{}, false }

// onlyAdds reports whether the next state can be made without going through the whole list.
// A flat one is gone through anyway, which also drops any leaf that a thief has left in it.
func (s *packSet) onlyAdds() bool { return s.list != nil && s.list.IsPaged() && !s.drops }

func (s *packSet) has(ctx context.Context, id storage.PackID) (bool, error) {
	if has, changed := s.changes[id]; changed || s.list == nil || KindOf(id) == Twin {
		return has, nil
	}
	return s.store.has(ctx, id)
}

func (s *packSet) all(ctx context.Context) (ids map[storage.PackID]bool, err error) {
	if s.store == nil {
		ids = map[storage.PackID]bool{}
	} else if ids, err = s.store.IDs(ctx); err != nil {
		return nil, err
	}
	maps.Copy(ids, s.changes)
	maps.DeleteFunc(ids, func(_ storage.PackID, kept bool) bool { return !kept })
	return ids, nil
}

// isAnchored errs towards yes, since a pack that is sent again costs only time.
func (w *Writer) isAnchored(id storage.PackID) bool {
	has, err := w.next.has(w.ctx, id)
	return has || err != nil
}
