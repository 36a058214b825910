// Package provider stores owners' packs, countersigns their updates, answers rounds on chain and makes deals.
// It only assembles the parts under internal, and a table of routes says which of them serves each request.
package provider

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"runtime"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/collect"
	"github.com/holdfast-audit/holdfast/provider/internal/countersign"
	"github.com/holdfast-audit/holdfast/provider/internal/deals"
	"github.com/holdfast-audit/holdfast/provider/internal/guard"
	"github.com/holdfast-audit/holdfast/provider/internal/ingest"
	"github.com/holdfast-audit/holdfast/provider/internal/lease"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/locks"
	"github.com/holdfast-audit/holdfast/provider/internal/monitor"
	"github.com/holdfast-audit/holdfast/provider/internal/objects"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/prove"
	"github.com/holdfast-audit/holdfast/provider/internal/rounds"
	"github.com/holdfast-audit/holdfast/provider/internal/sources"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

// stopTimeout is how long Close lets requests and answers under way go on.
const stopTimeout = 10 * time.Second

// Server is a running provider.
type Server struct {
	config   Config
	store    *guard.Store
	tenants  *tenant.Registry
	sources  *sources.Registry
	budgets  *rounds.Budgets
	queue    *rounds.Queue
	frontend *frontend
	http     *http.Server

	workers     sync.WaitGroup
	stopWorkers context.CancelFunc
	closeOnce   func() error
	failure     chan error
}

// Start serves until Close. ctx bounds only the start.
func Start(ctx context.Context, config Config) (*Server, error) {
	config, err := config.withDefaults()
	var store *guard.Store
	var offered *sources.Registry
	if err == nil {
		offered, err = openSources(config)
	}
	var clients []*anchor.Client
	if err == nil {
		clients, err = config.clients(ctx)
	}
	if err == nil {
		store, err = claimStore(ctx, config, clients)
	}
	if err != nil {
		if config.Listener != nil {
			_ = config.Listener.Close()
		}
		if config.Store != nil {
			_ = config.Store.Close()
		}
		return nil, err
	}
	s := &Server{config: config, store: store, sources: offered, failure: make(chan error, 1)}
	background, stop := context.WithCancel(context.WithoutCancel(ctx))
	s.stopWorkers, s.closeOnce = stop, sync.OnceValue(s.close)
	workers := s.assemble(clients)
	s.http = s.frontend.server(background)
	if config.GasBudgets != nil {
		s.SetGasBudgets(*config.GasBudgets)
	}
	if config.Tenants != nil {
		s.SetTenants(config.Tenants)
	}
	s.workers.Go(s.listen)
	s.workers.Go(func() {
		if err := store.Ousted(background); err != nil {
			parallel.Offer(s.failure, err)
		}
	})
	for _, run := range workers {
		s.workers.Go(func() { run(background) })
	}
	return s, nil
}

// assemble makes the parts, each after those that it needs, and returns the loops that must run.
func (s *Server) assemble(clients []*anchor.Client) []func(context.Context) {
	config, store, log := s.config, s.store, s.config.Log
	// Few proofs run at once, because each spreads over several cores by itself.
	proofs := min(max(2, runtime.GOMAXPROCS(0)/4), 8)
	// loading bounds the parsing of manifests and permits, whose memory no request reserves.
	loading := semaphore.NewWeighted(2)
	ledgers := &ledger.Keeper{Store: store, Leases: lease.New(store, config.LeaseTerm), Log: log}
	var contracts []*rounds.Contract
	observers := map[*vaults.Chain]*anchor.Observer{}
	for _, client := range clients {
		chain := vaults.NewChain(client, store)
		chain.Signed, observers[chain] = ledgers.Signed, chain.Client.Observe(true)
		ledgers.Chains = append(ledgers.Chains, chain)
		contracts = append(contracts, &rounds.Contract{Chain: chain.Client, Observer: observers[chain]})
	}
	chains := ledgers.Chains
	s.tenants = tenant.New(store, config.Memory, int64(proofs))
	s.budgets, s.queue = rounds.NewBudgets(store, log), rounds.NewQueue()
	readiness := monitor.New(chains, store, s.queue, log)
	metrics := monitor.NewMetrics(readiness)

	registry := vaults.New(store, chains, s.tenants)
	stored, manifests := &packs.Store{Blobs: store, Log: log}, packs.NewManifests(store, loading, log)
	bindings := &objects.Bindings{Store: store, Sources: s.sources, Ledgers: ledgers}
	mapped := objects.NewPacks(bindings, registry, stored)
	staging, permits := ingest.NewStaging(store, stored), access.NewPermits(store, loading)
	receiver := &ingest.Receiver{Store: store, Ledgers: ledgers, Packs: stored, Manifests: manifests, Staging: staging}
	collector := collect.New(collect.Config{
		Store: store, Chains: chains, Vaults: registry, Ledgers: ledgers, Manifests: manifests,
		Grace: config.Grace, Every: config.CollectEvery, FreedBytes: metrics.Freed, Log: log,
	})
	signer := &countersign.Signer{
		Chains: chains, Vaults: registry, Ledgers: ledgers, Packs: stored, Manifests: manifests, Staging: staging,
		Admit: s.admit, Agreed: func(on *vaults.Chain, terms anchor.Terms) { observers[on].Expect(terms) },
		Signed: func(on *vaults.Chain, id common.Hash) {
			collector.Schedule(id)
			observers[on].Doubt(id)
		},
	}
	locker := &locks.Handler{Ledgers: ledgers, Manifests: manifests, IsBound: bindings.IsBound, Max: config.Limits.MaxLock, Changed: collector.Schedule, Log: log}
	prover := &prove.Prover{
		Packs: stored, Vaults: registry, Ledgers: ledgers, Manifests: manifests,
		Masks: bindings.Masks, MaxSamples: config.Limits.MaxSamples, Seconds: metrics.ProofSeconds, Log: log,
	}
	keeper := deals.NewKeeper(deals.Config{
		Chains: chains, Vaults: registry, Ledgers: ledgers, Manifests: manifests, IsBound: bindings.IsBound, Monitor: readiness, Metrics: metrics, Log: log,
		MaxDeals: config.Limits.MaxDeals, Opened: func(on *vaults.Chain, id common.Hash) { observers[on].Doubt(id) },
	})
	desk := &deals.Desk{
		Prices: config.Offer.prices(), MinInterval: config.Limits.MinInterval, MaxPeriod: config.Limits.MaxPeriod, Keeper: keeper, Rehearse: prover.Rehearse,
	}
	answerer := rounds.New(rounds.Config{
		Saw: keeper.Saw, Looked: keeper.Looked, CheckSpare: keeper.CheckSpare,
		Prove: prover.Answer, Changed: collector.Schedule, Workers: proofs, Contracts: contracts, Store: store,
		Leases:    lease.New(store, rounds.LeaseFactor*config.LeaseTerm),
		LeaseTerm: config.LeaseTerm, Queue: s.queue, Budgets: s.budgets, Monitor: readiness, Metrics: metrics, Log: log,
	})

	browser, intake := &sources.Browser{Sources: s.sources}, &objects.Intake{Packs: mapped, Manifests: manifests, Staging: staging}
	restorer := &objects.Restorer{Packs: mapped, Manifests: manifests, Log: log}
	gate := access.NewGate(store, chains, registry, s.tenants, permits, config.Limits.RequestsPerSecond)
	s.frontend = &frontend{config: config, chains: chains, gate: gate, monitor: readiness, metrics: metrics, routes: []route{
		{"POST", "/vaults", access.Tenants, signer.HandleRegister},
		{"GET", vaultPath + "/updates/{block}", access.Auditors, signer.HandleGetUpdates},
		{"PUT", "/updates/{vault}", access.Tenants | access.Writers, signer.HandlePutUpdates},
		{"GET", vaultPath + "/params", access.Auditors, signer.HandleGetParams},
		{"PUT", vaultPath + "/params", access.Auditors, signer.HandlePutParams},
		{"PUT", vaultPath + "/packs/{leaf}", access.Auditors | access.Writers, receiver.HandlePack},
		{"PATCH", vaultPath + "/packs/{leaf}", access.Auditors, receiver.HandleMend},
		{"GET", vaultPath + "/packs/{root}", access.Auditors | access.Bearers, stored.HandleRead},
		{"GET", vaultPath + "/hashes/{leaf}", access.Auditors, stored.HandleHashes},
		{"GET", vaultPath + "/suspects/{leaf}", access.Auditors, stored.HandleDamagedBlocks},
		{"GET", vaultPath + "/tags/{leaf}", access.Auditors, stored.HandleTags},
		{"PUT", vaultPath + "/tags/{leaf}", access.Auditors | access.Writers, receiver.HandleTags},
		{"POST", vaultPath + "/holds", access.Auditors, stored.HandleHolds},
		{"POST", vaultPath + "/renumber", access.Writers, receiver.HandleRenumber},
		{"POST", vaultPath + "/commands", access.Writers, signer.HandleProposal},
		{"GET", vaultPath + "/manifests/{root}", access.Auditors, manifests.HandleGet},
		{"PUT", vaultPath + "/manifests/{root}", access.Auditors, receiver.HandleManifest},
		{"POST", vaultPath + "/pages", access.Auditors, manifests.HandlePages},
		{"POST", vaultPath + "/manifests/{root}/pages", access.Auditors, receiver.HandlePages},
		{"POST", vaultPath + "/manifests/{root}/drafts", access.Writers, signer.HandleDraft},
		{"POST", vaultPath + "/manifests/{root}/proofs", access.Auditors, prover.HandleState},
		{"POST", vaultPath + "/manifests/{root}/witnesses", access.Auditors, prover.HandleWitnesses},
		{"POST", vaultPath + "/proofs", access.Auditors, prover.HandlePieces},
		{"GET", vaultPath + "/grants", access.Owner, permits.HandleList},
		{"PUT", vaultPath + "/grants/{grant}", access.Owner, permits.HandlePut},
		{"GET", vaultPath + "/grants/{grant}", access.Bearers, permits.HandleGet},
		{"DELETE", vaultPath + "/grants/{grant}", access.Owner, permits.HandleDelete},
		{"POST", vaultPath + "/collect", access.Owner, collector.HandleCollect},
		{"GET", vaultPath + "/lock", access.Auditors, locker.HandleGet},
		{"PUT", vaultPath + "/lock", access.Owner, locker.HandlePut},
		{"POST", vaultPath + "/offers", access.Owner, desk.HandleOffer},

		{"POST", "/sources/list", access.Tenants, browser.HandleList},
		{"POST", "/sources/read", access.Tenants, browser.HandleRead},
		{"PUT", vaultPath + "/source", access.Owner, bindings.HandleBind},
		{"PUT", vaultPath + "/objects/{leaf}", access.Owner, intake.HandleStage},
		{"POST", vaultPath + "/checks", access.Owner, staging.HandleCheck},
		{"POST", vaultPath + "/repack", access.Owner, intake.HandleRepack},
		{"PUT", vaultPath + "/maps/{leaf}", access.Owner, intake.HandleMap},
		{"GET", vaultPath + "/parity/{leaf}", access.Owner, mapped.HandleFromParity},
		{"POST", vaultPath + "/parity", access.Owner, mapped.HandleRenewParity},
		{"PUT", vaultPath + "/patches/{leaf}", access.Owner, restorer.HandlePatch},
		{"POST", vaultPath + "/restore", access.Owner, restorer.HandleRestore},
	}}
	metrics.Gauge("rounds_waiting", "Open rounds not yet answered.", s.queue.Size)
	metrics.Gauge("connections", "Open client connections.", func() int { return int(s.frontend.connections.Load()) })
	metrics.Gauge("tenants_over_budget", "Owners whose rounds are not answered, since their gas for today is used up.", s.budgets.Exhausted)
	metrics.Gauge("deals", "Deals that have started and are not over.", keeper.Running)
	metrics.Gauge("deals_unpaid", "Deals whose last period earned nothing.", keeper.Unpaid)
	metrics.Gauge("deals_unprofitable", "Deals in ether that earn less in a period than its gas costs.", keeper.Unprofitable)
	metrics.Gauge("deals_reserve_gas", "Gas that the account should be able to pay for, on behalf of its deals.", keeper.Reserve)
	return []func(context.Context){answerer.Run, keeper.Run, readiness.Run, collector.Run, collector.Sweep}
}

func (s *Server) admit(terms anchor.Terms) error {
	return cmp.Or(s.config.Limits.admit(terms), s.budgets.AdmitTerms(terms))
}

func (s *Server) listen() {
	listener := s.config.Listener
	if s.config.TLS != nil {
		listener = tls.NewListener(listener, s.config.TLS)
	}
	if err := s.http.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		parallel.Offer(s.failure, fmt.Errorf("the provider stopped listening: %w", err))
	}
}

// URL is where the provider listens.
func (s *Server) URL() string {
	if s.config.TLS != nil {
		return "https://" + s.config.Listener.Addr().String()
	}
	return "http://" + s.config.Listener.Addr().String()
}

// SetTenants replaces the list of owners and their quotas in bytes. An owner who is no
// longer listed can still read and repair its vaults, and their rounds are answered.
func (s *Server) SetTenants(quotas map[common.Address]int64) { s.tenants.SetQuotas(quotas) }

// SetGasBudgets replaces the budgets. What was spent under a budget today still counts.
func (s *Server) SetGasBudgets(budgets GasBudgets) {
	byOwner := maps.Clone(budgets.ByOwner)
	s.budgets.Set(func(owner common.Address) int64 {
		if budget, listed := byOwner[owner]; listed {
			return budget
		}
		return budgets.Default
	})
}

// Failed delivers the error that ended serving, if one does before Close.
func (s *Server) Failed() <-chan error { return s.failure }

// Close lets requests and answers that are under way finish, for up to ten seconds, and stops.
func (s *Server) Close() error { return s.closeOnce() }

func (s *Server) close() error {
	ctx, cancel := context.WithTimeout(context.Background(), stopTimeout)
	defer cancel()
	s.queue.Stop()
	if s.http.Shutdown(ctx) != nil {
		_ = s.http.Close() // cuts off the rest
	}
	s.queue.Drain(ctx)
	s.stopWorkers()
	s.workers.Wait()
	s.sources.Close()
	return s.store.Close()
}
