package auditor

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/internal/schedule"
)

// discoverEvery bounds the wait for a new vault under a sparse schedule.
const discoverEvery = 10 * time.Minute

// watchlist holds a watcher for each vault.
type watchlist struct {
	env
	client     api.Config // for every provider, without its URL
	newWatcher func(common.Hash) *watcher
	rates      rates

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

// payers lists the accounts that the open vaults depend on, each with its mean transaction. It takes the lock.
func (l *watchlist) payers() map[common.Address]health.Payer {
	l.mu.Lock()
	defer l.mu.Unlock()
	payers := map[common.Address]health.Payer{}
	for _, w := range l.all {
		if !w.vault.known() || w.vault.closed(time.Now()) {
			continue
		}
		for _, payer := range w.vault.history.log.Payers(w.vault.onChain, l.chain.Address()) {
			before := payers[payer.Account]
			payer.Gas, payer.Vaults = before.Gas+payer.Gas, before.Vaults+1
			payers[payer.Account] = payer
		}
	}
	for account, payer := range payers {
		payer.Gas /= payer.Vaults
		payers[account] = payer
	}
	return payers
}

// gasPerSecond is what all the vaults cost the auditor's account. It takes the lock.
func (l *watchlist) gasPerSecond() (gas float64) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, w := range l.all {
		gas += l.rates.gasPerSecond(w.vault, time.Now())
	}
	return gas
}

// discover takes up the vaults that find names, at each of the schedule's firings and between them.
func (l *watchlist) discover(ctx context.Context, find func(context.Context) ([]Vault, error), firings *schedule.Schedule) {
	var rest time.Duration
	for retry.Sleep(ctx, min(max(discoverEvery, rest), time.Until(firings.Next(time.Now())))) == nil {
		var vaults []Vault
		var err error
		if rest = l.chain.Metered(ctx, func(ctx context.Context) { vaults, err = find(ctx) }); err == nil {
			l.change(func() { err = l.addNew(vaults) })
		}
		if err != nil && ctx.Err() == nil {
			l.log.Error().Err(err).Msg("cannot look for new vaults to watch; will try again")
		}
	}
}

func (l *watchlist) addNew(vaults []Vault) error {
	for _, vault := range vaults {
		if l.byID[vault.ID] != nil {
			continue
		}
		if err := l.add(vault); err != nil {
			return err
		}
		v := l.byID[vault.ID].vault
		v.task.wanted = true
		v.log.Info().Msg("watching a new vault")
	}
	return nil
}
