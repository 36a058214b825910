// Package provider stores owners' packs, countersigns their updates and answers rounds on chain.
package provider

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log"
	"net"
	"net/http"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"
	"golang.org/x/sync/semaphore"
	"golang.org/x/time/rate"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/provider/internal/buffers"
	"github.com/holdfast-audit/holdfast/provider/internal/guard"
	"github.com/holdfast-audit/holdfast/provider/internal/lease"
	"github.com/holdfast-audit/holdfast/provider/internal/lru"
	"github.com/holdfast-audit/holdfast/provider/internal/replay"
)

// The caches' sizes, in bytes but for the last.
const (
	proverCache   = 24 << 20
	listCache     = 32 << 20
	grantCache    = 16 << 20
	cacheOverhead = 1 << 10
	limiterCache  = 1 << 14
)

const (
	maxConnections = 2048
	maxHeaderBytes = 8 << 10
	// idleTimeout is longer than the client's, so that the client is the one to hang up.
	idleTimeout = 90 * time.Second
	// stopTimeout is how long Close lets requests and answers under way go on.
	stopTimeout = 10 * time.Second
)

// Server is a running provider.
type Server struct {
	config  Config
	address common.Address
	chain   chain
	store   *guard.Store
	log     zerolog.Logger
	metrics *metrics

	leases   *lease.Keeper
	nonces   *replay.Guard
	memory   *buffers.Budget
	limiters *lru.Cache[string, *rate.Limiter]
	// loading and proving bound the work whose memory no request reserves.
	loading, proving *semaphore.Weighted

	quotas  atomic.Pointer[map[common.Address]int64]
	tenants sync.Map // of *tenant by owner
	vaults  sync.Map // of *vault by id

	provers  *lru.Cache[common.Hash, *audit.Prover]
	stagings *lru.Cache[common.Hash, *staging]
	lists    *lru.Cache[listKey, *packList]
	grants   *lru.Cache[listKey, *grant]

	rounds  *roundQueue
	untidy  schedule
	budgets *gasLedger
	monitor *monitor
	tally   *tally

	http        *http.Server
	connections atomic.Int64
	unused      sync.Map // the connections that have sent no request
	workers     sync.WaitGroup
	stopWorkers context.CancelFunc
	closeOnce   func() error
	failure     chan error
}

// Start serves until Close. ctx bounds only the start.
func Start(ctx context.Context, config Config) (*Server, error) {
	config, err := config.withDefaults()
	var store *guard.Store
	if err == nil {
		store, err = claimStore(ctx, config)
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
	s := newServer(config, store)
	background, stop := context.WithCancel(context.WithoutCancel(ctx))
	s.stopWorkers, s.closeOnce = stop, sync.OnceValue(s.close)
	s.http = &http.Server{
		Handler:           s.handler(),
		BaseContext:       func(net.Listener) context.Context { return background },
		ReadHeaderTimeout: config.Patience,
		IdleTimeout:       idleTimeout,
		MaxHeaderBytes:    maxHeaderBytes,
		ConnState:         s.trackConnection,
		ErrorLog:          log.New(debugWriter{s.log}, "", 0),
	}
	s.workers.Go(s.listen)
	s.workers.Go(func() { s.follow(background) })
	s.workers.Go(func() { s.answerRounds(background) })
	s.workers.Go(func() { s.monitor.run(background) })
	s.workers.Go(func() { s.tally.run(background) })
	s.workers.Go(func() { s.tidy(background) })
	s.workers.Go(func() { s.sweep(background) })
	return s, nil
}

func newServer(config Config, store *guard.Store) *Server {
	s := &Server{
		config: config, address: config.Chain.Address(), chain: newChain(config.Chain), store: store, log: config.Log,
		leases:   lease.New(store, config.LeaseTerm),
		nonces:   replay.New(store),
		memory:   buffers.New(config.Memory),
		limiters: lru.New[string, *rate.Limiter](limiterCache),
		loading:  semaphore.NewWeighted(2),
		proving:  semaphore.NewWeighted(int64(proofWorkers())),
		provers:  lru.New[common.Hash, *audit.Prover](proverCache),
		stagings: lru.New[common.Hash, *staging](stagedVaults),
		lists:    lru.New[listKey, *packList](listCache),
		grants:   lru.New[listKey, *grant](grantCache),
		rounds:   newRoundQueue(),
		budgets:  newGasLedger(store, config.Log),
		failure:  make(chan error, 1),
	}
	s.monitor = &monitor{chain: s.chain, store: store, rounds: s.rounds, log: s.log, wake: make(chan struct{}, 1)}
	s.metrics = newMetrics(s)
	s.tally = &tally{
		chain: s.chain, store: store, metrics: s.metrics, log: s.log,
		wake: make(chan struct{}, 1), stale: map[common.Hash]error{},
	}
	if config.GasBudgets != nil {
		s.SetGasBudgets(*config.GasBudgets)
	}
	if config.Tenants != nil {
		s.SetTenants(config.Tenants)
	}
	return s
}

// proofWorkers is small because each proof spreads over several cores by itself.
func proofWorkers() int { return min(max(2, runtime.GOMAXPROCS(0)/4), 8) }

func (s *Server) listen() {
	listener := s.config.Listener
	if s.config.TLS != nil {
		listener = tls.NewListener(listener, s.config.TLS)
	}
	if err := s.http.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		s.failure <- fmt.Errorf("the provider stopped listening: %w", err)
	}
}

func (s *Server) trackConnection(conn net.Conn, state http.ConnState) {
	s.unused.Delete(conn)
	switch state {
	case http.StateNew:
		s.unused.Store(conn, nil)
		if s.connections.Add(1) > maxConnections {
			_ = conn.Close()
		}
	case http.StateClosed, http.StateHijacked:
		s.connections.Add(-1)
	default:
	}
}

// URL is where the provider listens.
func (s *Server) URL() string {
	if s.config.TLS != nil {
		return "https://" + s.config.Listener.Addr().String()
	}
	return "http://" + s.config.Listener.Addr().String()
}

// Failed delivers the error that ended serving, if one does before Close.
func (s *Server) Failed() <-chan error { return s.failure }

// Close lets requests and answers that are under way finish, for up to ten seconds, and stops.
func (s *Server) Close() error { return s.closeOnce() }

func (s *Server) close() error {
	ctx, cancel := context.WithTimeout(context.Background(), stopTimeout)
	defer cancel()
	s.rounds.stop()
	// Shutdown would wait five seconds for connections that a client opened and never used.
	s.http.RegisterOnShutdown(func() {
		for conn := range s.unused.Range {
			_ = conn.(net.Conn).Close()
		}
	})
	if s.http.Shutdown(ctx) != nil {
		_ = s.http.Close() // cuts off the rest
	}
	s.rounds.drain(ctx)
	s.stopWorkers()
	s.workers.Wait()
	return s.store.Close()
}

// debugWriter takes net/http's complaints, which any stranger can cause.
type debugWriter struct{ log zerolog.Logger }

func (w debugWriter) Write(line []byte) (int, error) {
	event := w.log.Debug()
	if bytes.Contains(line, []byte("panic")) {
		event = w.log.Error()
	}
	event.Msg(string(bytes.TrimSpace(line)))
	return len(line), nil
}

// pause reports false if ctx ends first.
func pause(ctx context.Context, period time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(period):
		return true
	}
}
