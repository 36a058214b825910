package auditor

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

const (
	// outageGrace lets a node restart without an alert.
	outageGrace = 2 * time.Minute
	// inspectEvery bounds the age of what the inspector finds, when no event prompts it sooner.
	inspectEvery = 10 * time.Minute
	probeEvery   = 2 * time.Second
	probeTimeout = 10 * time.Second
	seeLog       = "The auditor's log has the cause."
)

// conditions are what bears on all the vaults: the node, the puts, the balances and the home.
type conditions struct {
	probe       probe
	putter      putter
	inspector   inspector
	outageGrace time.Duration
	announced   announced
}

func (c *conditions) reasons(now time.Time) (reasons []Reason) {
	if !c.probe.reachable {
		reasons = append(reasons, health.Reasonf(health.CodeChainUnreachable, c.probe.seenAt.Unix(),
			"The auditor can't see the chain, so nothing is audited. %s", seeLog).AtBest(health.Unknown))
	}
	if c.putter.put != nil {
		reasons = append(reasons, c.putter.status.Reasons(now)...)
	}
	return append(reasons, c.inspector.found[common.Hash{}]...)
}

// news returns the reasons that call for an alert now, each only once.
func (c *conditions) news(now time.Time) []Reason {
	reasons := slices.AppendSeq(c.reasons(now), maps.Values(c.inspector.lowBalances))
	return c.announced.news(slices.DeleteFunc(reasons, func(r Reason) bool {
		return r.Code == health.CodeChainUnreachable && now.Sub(c.probe.seenAt) < c.outageGrace
	}))
}

// probe keeps track of whether the chain can be seen.
type probe struct {
	env
	// onSeen follows each successful look, with the lock held. Its isBack says that the look before failed.
	onSeen func(head uint64, isBack bool)

	reachable bool
	seenAt    time.Time
}

func (p *probe) run(ctx context.Context) {
	for retry.Sleep(ctx, probeEvery) == nil {
		p.look(ctx)
	}
}

func (p *probe) look(ctx context.Context) {
	limited, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	head, err := p.chain.Head(limited)
	if age := time.Since(head.Time); err == nil && age > health.StalledAfter && !p.chain.Dev() {
		err = fmt.Errorf("the node's newest chain block is %s old", age.Round(time.Minute))
	}
	if ctx.Err() != nil {
		return
	}
	p.change(func() {
		if err != nil && p.reachable {
			p.log.Error().Err(err).Msg("cannot see the chain")
		} else if err == nil && !p.reachable {
			p.log.Info().Msg("the chain is back")
		}
		if err == nil {
			p.seenAt = time.Now()
			p.onSeen(head.Number, !p.reachable)
		}
		p.reachable = err == nil
	})
}

// inspector looks at what no record shows: the balances, and whatever Config.Inspect knows.
type inspector struct {
	env
	hook   func(context.Context) (map[common.Hash][]Reason, error)
	payers func() map[common.Address]health.Payer

	task        task
	startedAt   time.Time
	found       map[common.Hash][]Reason
	lowBalances map[common.Address]Reason
}

// step starts at most one inspection a tick, so that a batch of rounds shares it.
func (i *inspector) step(ctx context.Context, now time.Time) {
	if now.Sub(i.startedAt) > inspectEvery {
		i.task.wanted = true
	}
	if now.Sub(i.startedAt) >= tick && i.task.start(ctx, &i.env, now, "check the balances and the home", i.inspect) {
		i.startedAt = now
	}
}

func (i *inspector) inspect(ctx context.Context) error {
	low := map[common.Address]Reason{}
	for account, payer := range i.payers() {
		affordable, err := i.chain.AffordableGas(ctx, account)
		if err != nil {
			return err
		}
		if reason, isLow := payer.Reason(affordable); isLow {
			low[account] = reason
		}
	}
	i.change(func() { i.lowBalances = low })
	if i.hook == nil {
		return nil
	}
	found, err := i.hook(ctx)
	if err == nil {
		i.change(func() { i.found = found })
	}
	return err
}
