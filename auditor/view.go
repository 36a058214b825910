package auditor

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
)

// overviewRecords is how much of each vault's timeline comes with the list of all vaults.
const overviewRecords = 62

const requestTimeout = 30 * time.Second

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

func (v view) Status() dashboard.Status {
	a := v.a
	a.env.mu.Lock()
	defer a.env.mu.Unlock()
	now, chain := time.Now(), a.env.chain
	status := dashboard.Status{
		Now: now.UTC(), Schedule: a.audits.Schedule.String(), NextAudit: a.nextAudit.UTC(), Auditor: chain.Address(),
		Chain: dashboard.Chain{
			ID: strconv.FormatUint(chain.Domain().ChainID, 10), Contract: chain.Domain().Contract,
			Dev: chain.Dev(), Reachable: a.conditions.probe.reachable, ReadAt: a.conditions.probe.seenAt.UTC(),
		},
	}
	// The reply stays near a megabyte however many vaults there are.
	records := min(overviewRecords, 5000/len(a.vaults.all))
	for _, w := range a.vaults.all {
		status.Vaults = append(status.Vaults, describeVault(w, now, records))
		if w.machine.due.After(now) && w.machine.due.Before(status.NextAudit) && w.vault.auditable(now) {
			status.NextAudit = w.machine.due.UTC()
		}
	}
	return status
}

func (v view) Vault(id common.Hash) (dashboard.Vault, error) {
	v.a.env.mu.Lock()
	defer v.a.env.mu.Unlock()
	w := v.a.vaults.byID[id]
	if w == nil {
		return dashboard.Vault{}, dashboard.ErrNotFound
	}
	return describeVault(w, time.Now(), keptRecords), nil
}

// ready reports whether the chain can be seen, and still has one of the vaults.
func (v view) ready() bool {
	v.a.env.mu.Lock()
	defer v.a.env.mu.Unlock()
	return v.a.conditions.probe.reachable && slices.ContainsFunc(v.a.vaults.all, func(w *watcher) bool { return w.vault.rollback.vanished.IsZero() })
}

func describeVault(w *watcher, now time.Time, records int) dashboard.Vault {
	v, report := w.vault, w.assess(now)
	out := dashboard.Vault{ID: v.id, State: report.State, Notes: report.Texts(), ReasonCodes: report.Codes(), Odds: []dashboard.Odds{}, Timeline: []dashboard.Entry{}}
	if !v.known() {
		return out
	}
	out.Scheme, out.Owner, out.Provider = v.scheme().String(), v.onChain.Owner, v.onChain.Provider
	out.Version, out.Blocks, out.Bytes = v.onChain.Latest.Version, v.onChain.Blocks, v.onChain.Blocks*uint64(v.scheme().StoredBlockSize())
	out.Samples, out.WindowSeconds = w.audits.SamplesOf(v.onChain), int64(v.onChain.Terms.Window/time.Second)
	deal := v.history.log.Deal
	out.Contract, out.Attested, out.Posted, out.Deal = v.onChain.Verified, v.onChain.Attested, v.onChain.Posted, dashboard.DealOf(deal, out.Blocks)
	out.Gas, out.GasPartial = v.history.gas, v.history.partial
	if v.auditable(now) {
		out.Odds = odds(out.Samples, out.Blocks)
	}
	if basis := report.Basis; basis.Round != 0 {
		last := dashboard.EntryOf(basis, deal.Currency)
		out.LastRound, out.ChangedSince = &last, basis.Seq != v.onChain.Seq
	}
	timeline := v.history.timeline()
	for _, r := range slices.Backward(timeline[max(0, len(timeline)-records):]) {
		out.Timeline = append(out.Timeline, dashboard.EntryOf(r, deal.Currency))
	}
	return out
}

func odds(samples uint32, blocks uint64) (list []dashboard.Odds) {
	for _, loss := range []float64{0.001, 0.005, 0.01, 0.05} {
		detection := audit.Detection(int(samples), blocks, loss)
		if uint64(samples) < blocks {
			detection = min(detection, 1-1e-9) // Rounding must not promise certainty.
		}
		list = append(list, dashboard.Odds{Loss: loss, Detection: detection})
	}
	return list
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
