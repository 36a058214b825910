package provider

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

const (
	// recheckFactor stretches Config.CollectEvery for a vault that waits for finality or an expiry.
	recheckFactor = 10
	sweepEvery    = time.Hour
)

// schedule holds the vaults that are due for a collection, and when.
type schedule struct {
	mu  sync.Mutex
	due map[common.Hash]time.Time
}

func (s *schedule) add(id common.Hash, after time.Duration) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.due == nil {
		s.due = make(map[common.Hash]time.Time)
	}
	at := time.Now().Add(after)
	if earlier, waiting := s.due[id]; !waiting || at.Before(earlier) {
		s.due[id] = at
	}
}

func (s *schedule) take() (ids []common.Hash) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for id, at := range s.due {
		if !time.Now().Before(at) {
			ids = append(ids, id)
			delete(s.due, id)
		}
	}
	return ids
}

// tidy frees what updates have dropped, soon after they land.
func (s *Server) tidy(ctx context.Context) {
	for pause(ctx, s.config.CollectEvery/2) {
		for _, id := range s.untidy.take() {
			s.collectQuietly(ctx, id, dropped)
		}
	}
}

// sweep looks at everything now and then, for what crashes and abandoned uploads have left.
func (s *Server) sweep(ctx context.Context) {
	for {
		ids, err := s.listVaults(ctx, ownersFolder)
		for _, id := range ids {
			s.collectQuietly(ctx, id, everything)
		}
		if s.store.Shared() {
			err = errors.Join(err, s.nonces.Sweep(ctx, time.Now()), s.sweepLeases(ctx))
		}
		if err != nil && ctx.Err() == nil {
			s.log.Warn().Err(err).Msg("could not sweep the store")
		}
		if !pause(ctx, max(min(sweepEvery, s.config.Grace/2), s.config.CollectEvery)) {
			return
		}
	}
}

// sweepLeases deletes those of rounds whose process died, once no window can still be open.
func (s *Server) sweepLeases(ctx context.Context) error {
	for info, err := range s.store.List(ctx, roundsFolder) {
		if err == nil && time.Since(info.Modified) > anchor.MaxWindow {
			err = s.store.Delete(ctx, info.Key)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *Server) collectQuietly(ctx context.Context, id common.Hash, how reach) {
	v, err := s.findVault(ctx, id)
	if err == nil {
		_, err = s.collect(ctx, v, how)
	}
	if err != nil && ctx.Err() == nil {
		s.log.Warn().Err(err).Stringer("vault", id).Msg("could not collect")
	}
}
