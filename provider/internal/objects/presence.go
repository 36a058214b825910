package objects

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// verdictStands is how long the many missing objects of one proof share a look at the source.
const verdictStands = time.Second

// presence tells a source that has lost objects from a mount point that has a few files of its own.
type presence struct {
	mu      sync.Mutex
	at      time.Time
	verdict error
}

// requirePresent returns nil if an object that the source lacks can be taken for lost.
func (s boundSource) requirePresent(ctx context.Context) error {
	s.presence.mu.Lock()
	defer s.presence.mu.Unlock()
	if time.Since(s.presence.at) < verdictStands {
		return s.presence.verdict
	}
	err := s.offer.Outage(s.lookForAnchored(ctx))
	if ctx.Err() == nil {
		s.presence.at, s.presence.verdict = time.Now(), err
	}
	return err
}

func (s boundSource) lookForAnchored(ctx context.Context) error {
	files := map[string]bool{}
	for info, err := range s.offer.List(ctx, "") {
		if files[info.Name] = true; err != nil || len(files) > source.MostStrayFiles {
			return err
		}
	}
	anchored := map[string]bool{}
	for stored, err := range s.store.List(ctx, s.folder.Path(layout.Map)) {
		var pieces objectpack.Map
		if err == nil {
			pieces, err = loadMap(ctx, s.store, stored.Key)
		}
		if err != nil && !errors.Is(err, blob.ErrNotFound) {
			return err
		}
		for _, piece := range pieces {
			if files[piece.Name] {
				return nil
			} else if len(anchored) <= source.MostStrayFiles {
				anchored[piece.Name] = true
			}
		}
	}
	if source.LooksUnmounted(len(files), len(anchored)) {
		return source.ErrUnmounted
	}
	return nil
}
