package auditor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/auditor/internal/webhook"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/rounds"
	"github.com/holdfast-audit/holdfast/internal/schedule"
)

const (
	// stopGrace is how long a stop waits for rounds under way. The next start takes up the rest.
	stopGrace = 3 * time.Second
	// journalers is how many vaults are journaled at a time; each holds one pack in memory.
	journalers = 4
)

// Auditor watches vaults.
type Auditor struct {
	config       Config
	audits       health.Audits
	fullSchedule *schedule.Schedule // nil if there is none
	outageGrace  time.Duration
	runner       *rounds.Runner
	journal      *journal.Journal
	webhook      *webhook.Sender
	metrics      *metrics

	jobs         sync.WaitGroup
	wakeups      chan struct{}
	journalSlots chan struct{}
	checkSlots   chan struct{}
	ownerTurn    sync.Mutex // held while a hook runs
	firstBlock   uint64     // the chain's head before the vaults were first read

	// mu guards what follows, and each vault's changing fields.
	mu        sync.Mutex
	providers map[string]*api.Client
	vaults    []*watched
	byID      map[common.Hash]*watched
	nextAudit time.Time
	reachable bool
	readAt    time.Time
	puts      health.Puts
	announced announced // of the reasons that vaults share
	alertedAt time.Time

	inspecting  task
	inspectedAt time.Time
	inspected   map[common.Hash][]health.Reason
	lowBalances map[common.Address]health.Reason
}

// New checks the configuration and reads the vaults. It fails if none of them can be audited;
// those that can't are otherwise logged and tried again. Follow it with Run, which frees what it holds.
func New(ctx context.Context, config Config) (*Auditor, error) {
	if config.Chain == nil || config.Key == nil {
		return nil, errors.New("an auditor needs a chain client and its key")
	}
	a := &Auditor{
		config: config, runner: rounds.New(config.Chain, config.Log),
		providers: map[string]*api.Client{}, byID: map[common.Hash]*watched{},
		wakeups: make(chan struct{}, 1), journalSlots: make(chan struct{}, journalers), checkSlots: make(chan struct{}, checkers),
		outageGrace: outageGrace,
	}
	a.metrics = newMetrics(a)
	if err := a.configure(); err != nil {
		return nil, err
	}
	head, err := config.Chain.Head(ctx)
	if err != nil {
		return nil, err
	}
	a.firstBlock, a.reachable, a.readAt, a.nextAudit = head.Number, true, time.Now(), a.audits.Schedule.Next(time.Now())
	if err := a.readAll(ctx); err != nil {
		return nil, err
	}
	if config.Journal != "" {
		if a.journal, err = journal.Create(config.Journal); err != nil {
			return nil, err
		}
	}
	return a, nil
}

func (a *Auditor) configure() (err error) {
	a.audits = health.Audits{Samples: a.config.Samples, Full: a.config.FullSchedule != ""}
	if a.audits.Schedule, err = schedule.Parse(a.config.Schedule); err != nil {
		return err
	}
	a.puts.Ended = time.Now()
	if a.puts.Schedule, err = schedule.Parse(cmp.Or(a.config.PutSchedule, a.config.Schedule)); err != nil {
		return err
	}
	if a.audits.Full {
		if a.fullSchedule, err = schedule.Parse(a.config.FullSchedule); err != nil {
			return err
		}
	}
	if a.config.Mend && a.config.Repair == nil && a.config.Journal == "" {
		return fault.Usagef("without the owner's keys, a journal is the only source to repair from; %w", fault.AddJournal)
	}
	if a.config.Webhook != "" {
		if a.webhook, err = webhook.New(a.config.Webhook, a.config.Log); err != nil {
			return err
		}
	}
	if len(a.config.Vaults) == 0 {
		return fault.Usagef("there is no vault to watch")
	}
	for _, vault := range a.config.Vaults {
		if err := a.add(vault); err != nil {
			return err
		}
	}
	return nil
}

// add merges a vault that is named twice, say by its id and by a grant.
func (a *Auditor) add(vault Vault) error {
	if vault.Provider != "" && a.providers[vault.Provider] == nil {
		client, err := api.NewClient(api.Config{URL: vault.Provider, Key: a.config.Key, CAFile: a.config.ProviderCA})
		if err != nil {
			return fmt.Errorf("vault %s: %w", vault.ID, err)
		}
		a.providers[vault.Provider] = client
	}
	v := a.byID[vault.ID]
	if v == nil {
		v = &watched{id: vault.ID, log: a.config.Log.With().Stringer("vault", vault.ID).Logger(), mayRepair: true, orphans: true}
		v.monitoring.wanted = true
		a.byID[v.id], a.vaults = v, append(a.vaults, v)
	}
	if len(vault.AuditKey) > 0 {
		v.auditKey = vault.AuditKey
	}
	v.provider = cmp.Or(a.providers[vault.Provider], v.provider)
	return nil
}

func (a *Auditor) readAll(ctx context.Context) error {
	errs := make([]error, len(a.vaults))
	var reads sync.WaitGroup
	for i, v := range a.vaults {
		reads.Go(func() {
			errs[i] = a.read(ctx, v)
			if errs[i] == nil {
				errs[i] = a.checkAccess(ctx, v)
			}
		})
	}
	reads.Wait()
	usable := false
	for _, err := range errs {
		if errors.Is(err, fault.ErrUsage) {
			return err
		}
		usable = usable || err == nil
	}
	if !usable {
		return errs[0]
	}
	for i, err := range errs {
		if err != nil {
			a.vaults[i].log.Error().Err(err).Msg("cannot audit the vault for now")
		} else if reasons := a.assessAlone(a.vaults[i], time.Now()).Reasons; slices.ContainsFunc(reasons, isWeak) {
			a.vaults[i].log.Warn().Msg(reasons[slices.IndexFunc(reasons, isWeak)].Text)
		}
	}
	return nil
}

func isWeak(reason health.Reason) bool { return reason.Code == health.CodeWeak }

// checkAccess finds at the start what would otherwise show only when the first round is due.
func (a *Auditor) checkAccess(ctx context.Context, v *watched) error {
	account := a.config.Chain.Address()
	if v.chain.Owner != account {
		if named, err := a.config.Chain.IsAuditor(ctx, v.id, account); err != nil {
			return err
		} else if !named {
			return fmt.Errorf("account %s may not audit vault %s; %w", account, v.id, fault.AddAuditor.For(account.String()))
		}
	}
	switch proves := v.scheme().Attested() && !a.config.Spot || a.config.Journal != "" || a.audits.Full; {
	case v.verifier == nil && proves:
		return fault.Usagef("vault %s is algebraic, and its audit key is missing; %w", v.id, fault.UseGrant)
	case v.provider == nil && (proves || a.config.Spot):
		return fault.Usagef("the URL of the provider of vault %s is needed; %w", v.id, fault.UseGrant)
	}
	return nil
}

// Run watches until ctx ends, and then returns nil. It outlasts any outage of the chain or a provider.
func (a *Auditor) Run(ctx context.Context) error {
	ctx, fail := context.WithCancel(ctx)
	defer fail()
	work, abandon := context.WithCancel(context.WithoutCancel(ctx))
	defer abandon()
	var services sync.WaitGroup
	var err error
	if a.config.Listener != nil {
		services.Go(func() {
			defer fail()
			err = a.serve(ctx)
		})
	}
	if a.webhook != nil {
		services.Go(func() { a.webhook.Run(work) })
	}
	if a.config.Put != nil {
		services.Go(func() { a.putOnSchedule(ctx) })
	}
	ids := slices.Collect(maps.Keys(a.byID))
	services.Go(func() { a.follow(ctx, ids, a.firstBlock) })
	services.Go(func() { a.probe(ctx) })
	if a.config.Discover != nil {
		services.Go(func() { a.discover(ctx) })
	}

	a.config.Log.Info().Int("vaults", len(ids)).Stringer("account", a.config.Chain.Address()).Msg("watching")
	a.config.Log.Info().Stringer("schedule", a.audits.Schedule).Time("next", a.audits.Schedule.Next(time.Now())).Msg("audits are scheduled")
	a.loop(ctx, work)

	defer time.AfterFunc(stopGrace, abandon).Stop()
	a.jobs.Wait()
	abandon()
	services.Wait()
	for _, provider := range a.providers {
		provider.Close()
	}
	if a.journal != nil {
		err = errors.Join(err, a.journal.Close())
	}
	return err
}
