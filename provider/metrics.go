package provider

import (
	"context"
	"math"
	"math/big"
	"net/http"
	"slices"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
)

const (
	resultOK       = "ok"
	resultConceded = "conceded"
)

// metrics name no vault and no owner, since anyone may read them.
type metrics struct {
	registry              *prometheus.Registry
	requests, rounds      *prometheus.CounterVec
	requestSeconds        *prometheus.HistogramVec
	proofSeconds          prometheus.Histogram
	received, sent, freed prometheus.Counter
	gas, overBudget       prometheus.Counter
	chainRounds, problems *prometheus.GaugeVec
}

func newMetrics(s *Server) *metrics {
	const prefix = "holdfast_provider_"
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	counter := func(name, help string) prometheus.CounterOpts {
		return prometheus.CounterOpts{Name: prefix + name, Help: help}
	}
	gauge := func(name, help string) prometheus.GaugeOpts {
		return prometheus.GaugeOpts{Name: prefix + name, Help: help}
	}
	seconds := func(name, help string) prometheus.HistogramOpts {
		return prometheus.HistogramOpts{Name: prefix + name, Help: help, Buckets: prometheus.ExponentialBuckets(0.004, 4, 8)}
	}
	// An amount that has never been read is not a number, since 0 would set off an alert.
	wei := func(amount func(*anchor.Preflight) *big.Int) func() float64 {
		return func() float64 {
			account := s.monitor.account.Load()
			if account == nil {
				return math.NaN()
			}
			value, _ := amount(account).Float64()
			return value
		}
	}
	add.NewGaugeFunc(gauge("rounds_waiting", "Open rounds not yet answered."), func() float64 { return float64(s.rounds.size()) })
	add.NewGaugeFunc(gauge("connections", "Open client connections."), func() float64 { return float64(s.connections.Load()) })
	add.NewGaugeFunc(gauge("tenants_over_budget", "Owners whose rounds are not answered, since their gas for today is used up."),
		func() float64 { return float64(s.budgets.exhausted()) })
	add.NewGaugeFunc(gauge("balance_wei", "The account's balance."), wei(func(p *anchor.Preflight) *big.Int { return p.Balance }))
	add.NewGaugeFunc(gauge("gas_price_wei", "The base fee and the tip."), wei(func(p *anchor.Preflight) *big.Int { return p.GasPrice }))
	m := &metrics{
		registry:       registry,
		requests:       add.NewCounterVec(counter("requests_total", "Requests by route and result."), []string{"route", "result"}),
		rounds:         add.NewCounterVec(counter("rounds_total", "Rounds that this process passed, failed or conceded, and that it found missed."), []string{"result"}),
		requestSeconds: add.NewHistogramVec(seconds("request_seconds", "Time to serve a request."), []string{"route"}),
		proofSeconds:   add.NewHistogram(seconds("proof_seconds", "Time to read for and compute a proof.")),
		received:       add.NewCounter(counter("received_bytes_total", "Bytes of request bodies.")),
		sent:           add.NewCounter(counter("sent_bytes_total", "Bytes of replies.")),
		freed:          add.NewCounter(counter("freed_bytes_total", "Bytes collected.")),
		gas:            add.NewCounter(counter("gas_used_total", "Gas used by answers.")),
		overBudget:     add.NewCounter(counter("rounds_over_budget_total", "Rounds held back by their owner's gas budget.")),
		chainRounds:    add.NewGaugeVec(gauge("chain_rounds", "All failed and missed rounds that the chain shows for this account."), []string{"outcome"}),
		problems:       add.NewGaugeVec(gauge("problem", "1 while the provider is not ready for this cause."), []string{"cause"}),
	}
	m.startAtZero(s.routes())
	return m
}

// startAtZero lets Prometheus see a counter's first step, which a series that starts at 1 hides.
func (m *metrics) startAtZero(routes []route) {
	for _, result := range []string{string(anchor.Passed), string(anchor.Failed), resultConceded, string(anchor.Missed)} {
		m.rounds.WithLabelValues(result)
	}
	for _, route := range routes {
		m.requestSeconds.WithLabelValues(route.name())
		m.requests.WithLabelValues(route.name(), resultOK)
		for _, code := range api.Codes() {
			m.requests.WithLabelValues(route.name(), string(code))
		}
	}
}

func (m *metrics) handler(monitor *monitor) http.Handler {
	export := promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{MaxRequestsInFlight: 2})
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		current := monitor.check(context.WithoutCancel(r.Context()))
		for i := range problems {
			value := 0.0
			if slices.Contains(current, &problems[i]) {
				value = 1
			}
			m.problems.WithLabelValues(problems[i].name).Set(value)
		}
		export.ServeHTTP(w, r)
	})
}
