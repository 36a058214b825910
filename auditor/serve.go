package auditor

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net/http"
	"slices"
	"time"

	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
)

const requestTimeout = 30 * time.Second

// serve answers on the listener until ctx ends.
func (a *Auditor) serve(ctx context.Context) error {
	mux := http.NewServeMux()
	mux.Handle("/", dashboard.Handler(view{a}))
	mux.Handle("GET /metrics", promhttp.HandlerFor(a.metrics.registry, promhttp.HandlerOpts{MaxRequestsInFlight: 4}))
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { answerProbe(w, true) })
	mux.HandleFunc("GET /readyz", func(w http.ResponseWriter, _ *http.Request) {
		a.mu.Lock()
		ready := a.reachable && slices.ContainsFunc(a.vaults, func(v *watched) bool { return v.rollback.vanished.IsZero() })
		a.mu.Unlock()
		answerProbe(w, ready)
	})
	server := &http.Server{
		Handler: mux, ErrorLog: log.New(a.config.Log, "", 0), MaxHeaderBytes: 64 << 10,
		ReadTimeout: requestTimeout, WriteTimeout: requestTimeout, IdleTimeout: time.Minute,
	}
	// Every request is a read that the page repeats, so none is worth waiting for.
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(a.config.Listener); !errors.Is(err, http.ErrServerClosed) {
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
