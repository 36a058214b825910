package auditor

import (
	"cmp"
	"context"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/internal/schedule"
)

// discoverEvery bounds the wait for a new vault under a sparse schedule.
const discoverEvery = 10 * time.Minute

// watchlist holds a watcher for each vault, and tells it when the chain has news.
type watchlist struct {
	env
	client     api.Config // for every provider, without its URL
	newWatcher func(common.Hash) *watcher

	providers map[string]*api.Client
	all       []*watcher
	byID      map[common.Hash]*watcher
}

// add merges a vault that is named twice, say by its id and by a grant.
func (l *watchlist) add(vault Vault) error {
	if config := l.client; vault.Provider != "" && l.providers[vault.Provider] == nil {
		config.URL = vault.Provider
		client, err := api.NewClient(config)
		if err != nil {
			return fmt.Errorf("vault %s: %w", vault.ID, err)
		}
		l.providers[vault.Provider] = client
	}
	w := l.byID[vault.ID]
	if w == nil {
		w = l.newWatcher(vault.ID)
		l.byID[vault.ID], l.all = w, append(l.all, w)
	}
	if len(vault.AuditKey) > 0 {
		w.vault.auditKey = vault.AuditKey
	}
	w.vault.provider = cmp.Or(l.providers[vault.Provider], w.vault.provider)
	return nil
}

// payers lists the accounts that the open vaults depend on, each with its dearest transaction. It takes the lock.
func (l *watchlist) payers() map[common.Address]health.Payer {
	l.mu.Lock()
	defer l.mu.Unlock()
	payers := map[common.Address]health.Payer{}
	for _, w := range l.all {
		for _, payer := range health.Payers(w.vault.onChain, l.chain.Address()) {
			if w.vault.known() && !w.vault.closed(time.Now()) && payer.Gas > payers[payer.Account].Gas {
				payers[payer.Account] = payer
			}
		}
	}
	return payers
}

// follow has a vault read again whenever it changes after the given chain block. It takes nothing else from an event.
func (l *watchlist) follow(ctx context.Context, ids []common.Hash, block uint64) {
	// It fails only when ctx ends.
	_ = l.chain.Follow(ctx, block+1, ids, func(e anchor.Event) error {
		l.change(func() {
			if e.Reorg {
				l.log.Warn().Uint64("from_block", e.Block).Msg("the chain was reorganised or rolled back; reading the vaults again")
				for _, w := range l.all {
					w.vault.reload, w.vault.task.wanted = true, true
				}
			} else if w := l.byID[e.Vault]; w != nil {
				w.vault.task.wanted = true
			}
		})
		return nil
	})
}

// discover takes up the vaults that find names, at each of the schedule's firings and between them.
func (l *watchlist) discover(ctx context.Context, find func(context.Context) ([]Vault, error), firings *schedule.Schedule) {
	var followers sync.WaitGroup
	defer followers.Wait()
	for retry.Sleep(ctx, min(discoverEvery, time.Until(firings.Next(time.Now())))) == nil {
		var head anchor.Head // from before the new vaults are first read
		var ids []common.Hash
		vaults, err := find(ctx)
		if err == nil {
			head, err = l.chain.Head(ctx)
		}
		if err == nil {
			l.change(func() { ids, err = l.addNew(vaults) })
		}
		if err != nil && ctx.Err() == nil {
			l.log.Error().Err(err).Msg("cannot look for new vaults to watch; will try again")
		}
		if len(ids) > 0 {
			followers.Go(func() { l.follow(ctx, ids, head.Number) })
		}
	}
}

func (l *watchlist) addNew(vaults []Vault) (added []common.Hash, err error) {
	for _, vault := range vaults {
		if l.byID[vault.ID] != nil {
			continue
		}
		if err := l.add(vault); err != nil {
			return added, err
		}
		l.byID[vault.ID].vault.log.Info().Msg("watching a new vault")
		added = append(added, vault.ID)
	}
	return added, nil
}
