package auditor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/notify"
	"github.com/holdfast-audit/holdfast/internal/rounds"
	"github.com/holdfast-audit/holdfast/internal/schedule"
)

const (
	// stopGrace is how long a stop waits for rounds under way. The next start takes up the rest.
	stopGrace = 3 * time.Second
	// journalers is how many vaults are journaled at a time; each holds one pack in memory.
	journalers = 4
	// checkers is how many vaults are proved in full at a time; a provider reads all of each.
	checkers = 2
)

// Auditor watches vaults. Each has a watcher, which the loop steps when time passes or something changes.
type Auditor struct {
	config     Config
	env        env
	vaults     watchlist
	conditions conditions
	alerts     alerter
	metrics    *metrics
	names      names

	// Each new watcher is handed these.
	audits       health.Audits
	fullSchedule *schedule.Schedule // nil if there is none
	runner       *rounds.Runner
	checkSlots   *semaphore.Weighted
	journaling   journaling
	ownerTurn    sync.Mutex // held while Config.Put, Config.Prune or Config.Repair runs

	nextAudit, alertedAt time.Time
	monitorsCaughtUp     bool // the journal's monitor has visited every vault since the start
}

// New checks the configuration and reads the vaults. It fails if none of them can be audited;
// those that can't are otherwise logged and tried again. Follow it with Run, which frees what it holds.
func New(ctx context.Context, config Config) (*Auditor, error) {
	if config.Chain == nil || config.Key == nil {
		return nil, errors.New("an auditor needs a chain client and its key")
	}
	a := &Auditor{
		config: config, runner: rounds.New(config.Chain, config.Log), checkSlots: semaphore.NewWeighted(checkers),
		env: env{
			chain: config.Chain, observer: config.Chain.Observe(false), log: config.Log,
			mu: new(sync.Mutex), jobs: new(sync.WaitGroup), wakeups: make(chan struct{}, 1), hold: config.Hold,
		},
		journaling: journaling{slots: semaphore.NewWeighted(journalers), onFinding: config.OnDeparture},
	}
	if err := a.assemble(); err != nil {
		return nil, err
	}
	for _, vault := range config.Vaults {
		if err := a.vaults.add(vault); err != nil {
			return nil, err
		}
	}
	_, err := config.Chain.Head(ctx)
	if err != nil {
		return nil, err
	}
	a.conditions.probe.seenAt, a.nextAudit = time.Now(), a.audits.Schedule.Next(time.Now())
	if err := a.readAll(ctx); err != nil {
		return nil, err
	}
	if config.Journal != "" {
		if a.journaling.journal, err = journal.Create(config.Journal); err != nil {
			return nil, err
		}
	}
	return a, nil
}

// assemble checks the configuration, and makes the parts that all vaults share.
func (a *Auditor) assemble() (err error) {
	c := &a.config
	a.audits, a.metrics = health.Audits{Samples: c.Samples, Full: c.FullSchedule != ""}, newMetrics(a)
	a.names.ask, a.names.log = c.Names, c.Log
	a.names.refresh()
	a.alerts.count, a.alerts.names = a.metrics.alerts, &a.names
	if a.audits.Schedule, err = schedule.Parse(c.Schedule); err != nil {
		return err
	}
	if a.audits.Full {
		if a.fullSchedule, err = schedule.Parse(c.FullSchedule); err != nil {
			return err
		}
	}
	if c.Mend && c.Repair == nil && c.Journal == "" {
		return fault.Usagef("without the owner's keys, a journal is the only source to repair from; %w", fault.AddJournal)
	}
	destinations, err := notify.Parse(append([]string{c.Webhook}, c.Webhooks...), c.Heartbeat)
	if err != nil {
		return err
	}
	outbox := notify.Config{Destinations: destinations, Interval: c.HeartbeatInterval, Log: c.Log}
	for _, v := range c.Vaults {
		outbox.Vaults = append(outbox.Vaults, v.ID)
	}
	if c.Home != "" {
		outbox.Dir = notify.DirIn(c.Home)
	}
	a.alerts.outbox = notify.New(outbox)
	if len(c.Vaults) == 0 {
		return fault.Usagef("there is no vault to watch")
	}
	a.vaults = watchlist{
		env: a.env, client: api.Config{Key: c.Key, Contract: c.Chain.Domain().Contract, CAFile: c.ProviderCA}, newWatcher: a.newWatcher,
		providers: map[string]*api.Client{}, byID: map[common.Hash]*watcher{},
		rates: rates{rounds: rateOf(a.audits.Schedule, time.Now()), fullChecks: rateOf(a.fullSchedule, time.Now())},
	}
	a.conditions = conditions{
		probe:       probe{env: a.env, reachable: true},
		inspector:   inspector{env: a.env, hook: c.Inspect, payers: a.vaults.payers, spending: a.vaults.gasPerSecond},
		foreign:     c.Foreign,
		outageGrace: outageGrace,
	}
	puts := &chore{do: c.Put, last: c.LastPut, success: putStored, results: a.metrics.puts, status: health.Puts{Scans: c.Scans}}
	prunes := &chore{do: c.Prune, last: c.LastPrune, success: pruneDone, results: a.metrics.prunes, status: health.Puts{Prunes: true}}
	return cmp.Or(a.addChore(puts, c.PutSchedule), a.addChore(prunes, c.PruneSchedule))
}

// addChore checks the schedule even if there is nothing to do on it.
func (a *Auditor) addChore(c *chore, when string) (err error) {
	if c.status.Schedule, err = schedule.Parse(cmp.Or(when, a.config.Schedule)); err != nil || c.do == nil {
		return err
	}
	c.env, c.turn, c.alerts, c.onEnded = a.env, &a.ownerTurn, a.alerts, a.afterChore
	c.status.Ended, c.owed = time.Now(), c.isOverdue()
	a.conditions.chores = append(a.conditions.chores, c)
	a.vaults.rates.updates += rateOf(c.status.Schedule, time.Now())
	return nil
}

func (a *Auditor) newWatcher(id common.Hash) *watcher {
	v := &reader{env: a.env, id: id}
	v.log = a.config.Log.With().Stringer("vault", id).Logger()
	w := &watcher{vault: v, mayResume: true, audits: a.audits, conditions: &a.conditions, runner: a.runner, onRecord: a.config.OnRecord, repairs: a.metrics.repairs}
	w.announcer, w.judge = announcer{alerts: a.alerts, vault: v}, judge{vault: v}
	w.monitor = monitor{journaling: &a.journaling, vault: v, announcer: &w.announcer, task: task{wanted: true}}
	w.checker = checker{vault: v, runner: a.runner, schedule: a.fullSchedule, slots: a.checkSlots, onProved: func() { w.machine.due = time.Now() }}
	if a.config.Home != "" {
		w.checker.damage = recallDamage(health.DamageNoteIn(a.config.Home, id), v.log)
	}
	v.wantsOlder, v.onRead = w.checker.isRecent, w.afterRead
	if a.config.Repair != nil {
		w.mend = func(ctx context.Context) error {
			a.ownerTurn.Lock()
			defer a.ownerTurn.Unlock()
			return a.config.Repair(ctx, id)
		}
	} else if a.config.Mend {
		w.mend = func(ctx context.Context) error {
			return mendFromJournal(ctx, v, a.journaling.journal.Vault(id), a.runner, w.report)
		}
	}
	return w
}

func (a *Auditor) readAll(ctx context.Context) error {
	watchers := a.vaults.all
	errs := make([]error, len(watchers))
	var reads sync.WaitGroup
	for i, w := range watchers {
		reads.Go(func() {
			if errs[i] = w.vault.read(ctx); errs[i] == nil {
				errs[i] = a.checkAccess(ctx, w.vault)
			}
		})
	}
	reads.Wait()
	if i := slices.IndexFunc(errs, func(err error) bool { return errors.Is(err, fault.ErrUsage) }); i >= 0 {
		return errs[i]
	} else if !slices.Contains(errs, nil) {
		return errs[0]
	}
	for i, w := range watchers {
		if errs[i] != nil {
			w.vault.log.Error().Err(errs[i]).Msg("cannot audit the vault for now")
		} else if report := w.assessAlone(time.Now(), 1); report.Has(health.CodeWeak) {
			w.vault.log.Warn().Msg(report.Reasons[slices.Index(report.Codes(), health.CodeWeak)].Text)
		}
	}
	return nil
}

// checkAccess finds at the start what would otherwise show only when the first round is due.
func (a *Auditor) checkAccess(ctx context.Context, v *reader) error {
	if allowed, err := v.chain.MayOpen(ctx, v.onChain.Status); err != nil {
		return err
	} else if account := v.chain.Address(); !allowed {
		return fmt.Errorf("account %s may not audit vault %s; %w", account, v.id, fault.AddAuditor.For(account.String()))
	}
	switch proves := v.scheme().Attested() && !a.config.Spot || a.config.Journal != "" || a.fullSchedule != nil; {
	case v.verifier == nil && proves:
		return fault.Usagef("vault %s is algebraic, and its audit key is missing; %w", v.id, fault.UseGrant)
	case v.provider == nil && (proves || a.config.Spot):
		return fault.Usagef("the URL of the provider of vault %s is needed; %w", v.id, fault.UseGrant)
	}
	return nil
}

// Run watches until ctx ends, and then returns nil. It outlasts any outage of the chain or a provider.
func (a *Auditor) Run(ctx context.Context) (err error) {
	ctx, fail := context.WithCancel(ctx)
	defer fail()
	work, abandon := context.WithCancel(context.WithoutCancel(ctx))
	defer abandon()
	var services sync.WaitGroup
	if a.config.Listener != nil {
		services.Go(func() {
			defer fail()
			err = view{a}.serve(ctx, a.config.Listener)
		})
	}
	services.Go(func() { a.alerts.outbox.Run(work) })
	for _, c := range a.conditions.chores {
		services.Go(func() { c.run(ctx) })
	}
	services.Go(func() { a.names.follow(ctx) })
	watched := len(a.vaults.all)
	services.Go(func() { a.env.observer.Run(ctx, a.afterLook) })
	if a.config.Discover != nil {
		services.Go(func() { a.vaults.discover(ctx, a.config.Discover, a.audits.Schedule) })
	}

	a.config.Log.Info().Int("vaults", watched).Stringer("account", a.config.Chain.Address()).Msg("watching")
	a.config.Log.Info().Stringer("schedule", a.audits.Schedule).Time("next", a.audits.Schedule.Next(time.Now())).Msg("audits are scheduled")
	a.loop(ctx, work)

	defer time.AfterFunc(stopGrace, abandon).Stop()
	a.env.jobs.Wait()
	abandon()
	services.Wait()
	for _, provider := range a.vaults.providers {
		provider.Close()
	}
	if a.journaling.journal != nil {
		err = errors.Join(err, a.journaling.journal.Close())
	}
	return err
}
