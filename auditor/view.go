package auditor

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"
	"net"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
	"github.com/holdfast-audit/holdfast/internal/health"
)

const (
	// overviewRecords is how much of each vault's timeline comes with the status of all vaults.
	overviewRecords = 62
	vaultsAtOnce    = 100
	requestTimeout  = 30 * time.Second
)

// view is the dashboard's source. Anyone who can reach the port reads it, so it shows no error's
// text: those hold file names and private URLs.
type view struct{ a *Auditor }

// serve answers on the listener until ctx ends.
func (v view) serve(ctx context.Context, listener net.Listener) error {
	mux := http.NewServeMux()
	mux.Handle("/", dashboard.Handler(v))
	mux.Handle("GET /metrics", promhttp.HandlerFor(v.a.metrics.registry, promhttp.HandlerOpts{MaxRequestsInFlight: 4}))
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { answerProbe(w, true) })
	mux.HandleFunc("GET /readyz", func(w http.ResponseWriter, _ *http.Request) { answerProbe(w, v.ready()) })
	server := &http.Server{
		Handler: mux, ErrorLog: log.New(v.a.env.log, "", 0), MaxHeaderBytes: 64 << 10,
		ReadTimeout: requestTimeout, WriteTimeout: requestTimeout, IdleTimeout: time.Minute,
	}
	// Every request is a read that the page repeats, so none is worth waiting for.
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return fmt.Errorf("serve the dashboard: %w", err)
	}
	return nil
}

func answerProbe(w http.ResponseWriter, ok bool) {
	status := http.StatusOK
	if !ok {
		status = http.StatusServiceUnavailable
	}
	dashboard.WriteJSON(w, status, map[string]bool{"ok": ok})
}

func (v view) Auditor() dashboard.Auditor {
	a := v.a
	a.env.mu.Lock()
	defer a.env.mu.Unlock()
	now, chain := time.Now(), a.env.chain
	out := dashboard.Auditor{
		Now: now.UTC(), Schedule: a.audits.Schedule.String(), NextAudit: a.nextAudit.UTC(), Address: chain.Address(), Doubt: a.blindSpot(now),
		Chain: dashboard.Chain{
			ID: strconv.FormatUint(chain.Domain().ChainID, 10), Contract: chain.Domain().Contract,
			Dev: chain.Dev(), Reachable: a.conditions.probe.reachable, ReadAt: a.conditions.probe.seenAt.UTC(),
		},
	}
	for _, w := range a.vaults.all {
		if w.machine.due.After(now) && w.machine.due.Before(out.NextAudit) && w.vault.auditable(now) {
			out.NextAudit = w.machine.due.UTC()
		}
	}
	if i := &a.conditions.inspector; i.funds.balance != nil {
		_, low := i.lowBalances[out.Address]
		out.Account = &dashboard.Account{
			Balance: dashboard.AmountOf(i.funds.balance, anchor.Currency{}), CheckedAt: i.funds.checkedAt.UTC(),
			Refilled: i.funds.affordable[out.Address] == math.MaxUint64, Low: low, LastsUntil: i.funds.lastsUntil(out.Address).UTC(),
		}
	}
	return out
}

// watchers needs no copy, since the list only grows.
func (v view) watchers() []*watcher {
	v.a.env.mu.Lock()
	defer v.a.env.mu.Unlock()
	return v.a.vaults.all
}

// describeAll gives the lock back after every few vaults, so that a large fleet's page holds up no audit.
func describeAll[T any](v view, all []*watcher, describe func(description) T) []T {
	described := make([]T, 0, len(all))
	for few := range slices.Chunk(all, vaultsAtOnce) {
		v.a.env.mu.Lock()
		for _, w := range few {
			described = append(described, describe(v.description(w)))
		}
		v.a.env.mu.Unlock()
	}
	return described
}

func (v view) description(w *watcher) description {
	now := time.Now()
	return description{w, v.a.names.of(w.vault.id), now, w.assess(now)}
}

func (v view) Fleet() dashboard.Fleet {
	v.a.env.mu.Lock()
	shared := v.a.conditions.reasons(time.Now())
	if low, isLow := v.a.conditions.inspector.lowBalances[v.a.env.chain.Address()]; isLow {
		shared = append(shared, low)
	}
	v.a.env.mu.Unlock()
	rows := describeAll(v, v.watchers(), func(d description) dashboard.Row { return d.row(shared) })
	return dashboard.Fleet{Auditor: v.Auditor(), Notes: health.Report{Reasons: shared}.Texts(), Vaults: rows}
}

func (v view) Status() dashboard.Status {
	all := v.watchers()
	// The timelines stay near a megabyte however many vaults there are.
	records := min(overviewRecords, 5000/len(all))
	vaults := describeAll(v, all, func(d description) dashboard.Vault { return d.whole(records) })
	return dashboard.Status{Auditor: v.Auditor(), Vaults: vaults}
}

func (v view) Vault(id common.Hash) (dashboard.Vault, error) {
	v.a.env.mu.Lock()
	defer v.a.env.mu.Unlock()
	w := v.a.vaults.byID[id]
	if w == nil {
		return dashboard.Vault{}, dashboard.ErrNotFound
	}
	d := v.description(w)
	vault := d.whole(keptRecords)
	vault.Tasks = d.tasks()
	return vault, nil
}

// ready reports whether the chain can be seen, and still has one of the vaults.
func (v view) ready() bool {
	v.a.env.mu.Lock()
	defer v.a.env.mu.Unlock()
	return v.a.conditions.probe.reachable && slices.ContainsFunc(v.a.vaults.all, func(w *watcher) bool { return w.vault.rollback.vanished.IsZero() })
}

func (v view) Round(ctx context.Context, id common.Hash, number uint32) (dashboard.Round, error) {
	v.a.env.mu.Lock()
	w := v.a.vaults.byID[id]
	v.a.env.mu.Unlock()
	if w == nil {
		return dashboard.Round{}, dashboard.ErrNotFound
	}
	r, err := v.a.env.chain.Audit(ctx, id, number)
	if errors.Is(err, anchor.ErrNoRound) || errors.Is(err, anchor.ErrNoVault) {
		return dashboard.Round{}, dashboard.ErrNotFound
	}
	if r.Full {
		return dashboard.Round{Record: r, Odds: []dashboard.Odds{}}, err
	}
	return dashboard.Round{Record: r, Weak: !r.Qualifies(), Odds: odds(r.Samples, r.Blocks)}, err
}
