package auditor

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/health"
)

// inspectEvery bounds the age of what inspect finds, when no event prompts it sooner.
const inspectEvery = 10 * time.Minute

// inspect looks at what no record shows: the balances, and whatever Config.Inspect knows.
func (a *Auditor) inspect(ctx context.Context) error {
	low, err := a.readBalances(ctx)
	if err != nil {
		return err
	}
	a.change(func() { a.lowBalances = low })
	if a.config.Inspect == nil {
		return nil
	}
	found, err := a.config.Inspect(ctx)
	if err == nil {
		a.change(func() { a.inspected = found })
	}
	return err
}

func (a *Auditor) readBalances(ctx context.Context) (map[common.Address]health.Reason, error) {
	payers := map[common.Address]health.Payer{}
	a.mu.Lock()
	for _, v := range a.vaults {
		for _, payer := range health.Payers(v.chain, a.config.Chain.Address()) {
			if v.known() && !v.closed(time.Now()) && payer.Gas > payers[payer.Account].Gas {
				payers[payer.Account] = payer
			}
		}
	}
	a.mu.Unlock()
	low := map[common.Address]health.Reason{}
	for account, payer := range payers {
		affordable, err := a.config.Chain.AffordableGas(ctx, account)
		if err != nil {
			return nil, err
		}
		if reason, isLow := payer.Reason(affordable); isLow {
			low[account] = reason
		}
	}
	return low, nil
}

// startInspecting goes at most once a tick, so that a batch of rounds shares one look.
func (a *Auditor) startInspecting(ctx context.Context, now time.Time) {
	if now.Sub(a.inspectedAt) > inspectEvery {
		a.inspecting.wanted = true
	}
	if a.reachable && now.Sub(a.inspectedAt) >= tick && a.inspecting.start(now) {
		a.inspectedAt = now
		a.launch(ctx, a.config.Log, &a.inspecting, "check the balances and the home", a.inspect)
	}
}
