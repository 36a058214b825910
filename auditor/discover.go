package auditor

import (
	"context"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// discoverEvery bounds the wait for a new vault under a sparse schedule.
const discoverEvery = 10 * time.Minute

// discover takes up the vaults that Config.Discover names, at each firing and between them.
func (a *Auditor) discover(ctx context.Context) {
	var followers sync.WaitGroup
	defer followers.Wait()
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(min(discoverEvery, time.Until(a.audits.Schedule.Next(time.Now())))):
		}
		ids, block, err := a.addDiscovered(ctx)
		if err != nil && ctx.Err() == nil {
			a.config.Log.Error().Err(err).Msg("cannot look for new vaults to watch; will try again")
		}
		if len(ids) > 0 {
			followers.Go(func() { a.follow(ctx, ids, block) })
		}
	}
}

// addDiscovered returns the vaults that are new, and a chain block from before they are first read.
func (a *Auditor) addDiscovered(ctx context.Context) (ids []common.Hash, block uint64, err error) {
	vaults, err := a.config.Discover(ctx)
	if err != nil {
		return nil, 0, err
	}
	head, err := a.config.Chain.Head(ctx)
	if err != nil {
		return nil, 0, err
	}
	a.change(func() {
		for _, vault := range vaults {
			if a.byID[vault.ID] != nil {
				continue
			}
			if err = a.add(vault); err != nil {
				return
			}
			a.byID[vault.ID].log.Info().Msg("watching a new vault")
			ids = append(ids, vault.ID)
		}
	})
	return ids, head.Number, err
}
