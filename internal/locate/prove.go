package locate

import (
	"context"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// ProveAll has the provider prove every block of the packs, and stops at the first proof that
// fails. It hands each run of packs that passed to proved, one call at a time.
func ProveAll(ctx context.Context, provider api.Vault, verifier *audit.Verifier, packs []storage.Leaf, proved func([]storage.Leaf)) error {
	s := searcher{provider, verifier}
	var turn sync.Mutex
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(searchers)
	for _, leaves := range batch(packs) {
		group.Go(func() error {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			if passed, err := s.provesPacks(ctx, leaves); err != nil {
				return err
			} else if !passed {
				return fault.Integrityf("the provider could not prove every block")
			}
			turn.Lock()
			defer turn.Unlock()
			proved(leaves)
			return nil
		})
	}
	return group.Wait()
}

func (s searcher) provesPacks(ctx context.Context, packs []storage.Leaf) (bool, error) {
	pieces := make([]api.Piece, len(packs))
	for i, leaf := range packs {
		pieces[i] = api.Piece{Leaf: leaf, Count: leaf.Tags.Count}
	}
	return s.proves(ctx, pieces)
}
