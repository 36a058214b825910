package packstore

import (
	"context"
	"time"

	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/storage"
)

// tidyMetadata removes the cached packs that the newest state lacks, unless they are younger than age.
func (s *Store) tidyMetadata(ctx context.Context, age time.Duration) {
	kept := map[storage.PackID]bool{}
	for _, id := range s.metadata.dir.Packs() {
		has, err := s.has(ctx, id)
		if kept[id] = has; err != nil {
			return
		}
	}
	s.metadata.dir.KeepOnly(kept, age)
}

// unfinished is a mark in the home that an attempt has cached packs and not anchored them.
type unfinished struct{ dir cache.Dir }

var markName = []byte{0}

func (s *Store) unfinished() unfinished { return unfinished{cache.In(s.config.Home, "unfinished")} }

func (u unfinished) isMarked() bool { return u.dir.Read(markName) != nil }

func (u unfinished) mark() error {
	if u.isMarked() {
		return nil
	}
	return u.dir.Write(markName, nil)
}

func (u unfinished) clear() { u.dir.Remove(markName) }
