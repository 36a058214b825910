package auditor

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
)

const (
	// outageGrace lets a node restart without an alert.
	outageGrace = 2 * time.Minute
	// inspectEvery bounds the age of what the inspector finds, when no event prompts it sooner. An inspection
	// that takes many requests is made more rarely.
	inspectEvery = 10 * time.Minute
	seeLog       = "The auditor's log has the cause."
)

// conditions are what bears on all the vaults: the node, the chores, the balances, the home and the alerts.
type conditions struct {
	probe       probe
	chores      []*chore
	inspector   inspector
	foreign     []common.Hash
	outageGrace time.Duration
	announced   announced
	undelivered []Reason // the outbox's, as of the last tick
}

func (c *conditions) reasons(now time.Time) []Reason { return c.reasonsFor(common.Hash{}, now) }

// reasonsFor leaves out for a foreign vault what concerns the home's own, lest its owner be told to undo another's mistake.
func (c *conditions) reasonsFor(vault common.Hash, now time.Time) (reasons []Reason) {
	if !c.probe.reachable {
		reasons = append(reasons, health.Reasonf(health.CodeChainUnreachable, c.probe.seenAt.Unix(),
			"The auditor can't see the chain, so nothing is audited. %s", seeLog).AtBest(health.Unknown))
	}
	if slices.Contains(c.foreign, vault) {
		return append(reasons, c.undelivered...)
	}
	for _, chore := range c.chores {
		reasons = append(reasons, chore.status.Reasons(now)...)
	}
	return slices.Concat(reasons, c.inspector.found[common.Hash{}], c.undelivered)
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
	reachable bool
	seenAt    time.Time
}

// note takes the result of a look, and reports whether the chain is back after one that failed.
func (p *probe) note(s anchor.Sighting) (isBack bool) {
	err := s.Err
	if age := time.Since(s.Head.Time); err == nil && age > health.StalledAfter && !p.chain.Dev() {
		err = fmt.Errorf("the node's newest chain block is %s old", age.Round(time.Minute))
	}
	if isBack = err == nil && !p.reachable; isBack {
		p.log.Info().Msg("the chain is back")
	} else if err != nil && p.reachable {
		p.log.Error().Err(err).Msg("cannot see the chain")
	}
	if p.reachable = err == nil; p.reachable {
		p.seenAt = time.Now()
	}
	return isBack
}

// inspector looks at what no record shows: the balances, and whatever Config.Inspect knows.
type inspector struct {
	env
	hook     func(context.Context) (map[common.Hash][]Reason, error)
	payers   func() map[common.Address]health.Payer
	spending func() (gasPerSecond float64)

	task        task
	startedAt   time.Time
	rest        time.Duration // that the last inspection has earned
	hasLooked   bool          // an inspection has succeeded
	found       map[common.Hash][]Reason
	lowBalances map[common.Address]Reason
	funds       funds
}

// step starts at most one inspection a tick, so that a batch of rounds shares it.
func (i *inspector) step(ctx context.Context, now time.Time) {
	if now.Sub(i.startedAt) > max(inspectEvery, i.rest) {
		i.task.wanted = true
	}
	if now.Sub(i.startedAt) >= tick && i.task.start(ctx, &i.env, now, "check the balances and the home", i.inspect) {
		i.startedAt = now
	}
}

func (i *inspector) inspect(ctx context.Context) (err error) {
	rest := i.chain.Metered(ctx, func(ctx context.Context) { err = i.look(ctx) })
	i.change(func() { i.rest = rest })
	return err
}

func (i *inspector) look(ctx context.Context) error {
	balance, err := i.chain.Balance(ctx)
	if err != nil {
		return err
	}
	low := map[common.Address]Reason{}
	funds := funds{time.Now(), balance, map[common.Address]uint64{}, i.spending()}
	for account, payer := range i.payers() {
		affordable, err := i.chain.AffordableGas(ctx, account)
		if err != nil {
			return err
		}
		funds.affordable[account] = affordable
		if reason, isLow := payer.Reason(affordable); isLow {
			low[account] = reason
		}
	}
	i.change(func() { i.funds, i.lowBalances, i.hasLooked = funds, low, i.hasLooked || i.hook == nil })
	if i.hook == nil {
		return nil
	}
	found, err := i.hook(ctx)
	if err == nil {
		i.change(func() { i.found, i.hasLooked = found, true })
	}
	return err
}
