package monitor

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
)

const prefix = "holdfast_provider_"

// Conceded is the result, in Metrics.Rounds, of a round that the provider gave up without a proof.
const Conceded = "conceded"

// Metrics is what the other parts count, and the handler that exports it.
type Metrics struct {
	Requests, Rounds      *prometheus.CounterVec
	RequestSeconds        *prometheus.HistogramVec
	ProofSeconds          prometheus.Histogram
	Received, Sent, Freed prometheus.Counter
	Gas, OverBudget       prometheus.Counter
	ChainRounds, problems *prometheus.GaugeVec

	monitor *Monitor
	add     promauto.Factory
	export  http.Handler
}

// NewMetrics makes a registry of its own, so that one process can run several providers.
func NewMetrics(monitor *Monitor) *Metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	counter := func(name, help string) prometheus.CounterOpts {
		return prometheus.CounterOpts{Name: prefix + name, Help: help}
	}
	seconds := func(name, help string) prometheus.HistogramOpts {
		return prometheus.HistogramOpts{Name: prefix + name, Help: help, Buckets: prometheus.ExponentialBuckets(0.004, 4, 8)}
	}
	// An amount that has never been read is not a number, since 0 would set off an alert.
	wei := func(amount func(*anchor.Preflight) *big.Int) func() float64 {
		return func() float64 {
			account := monitor.account.Load()
			if account == nil {
				return math.NaN()
			}
			value, _ := amount(account).Float64()
			return value
		}
	}
	add.NewGaugeFunc(gauge("balance_wei", "The account's balance."), wei(func(p *anchor.Preflight) *big.Int { return p.Balance }))
	add.NewGaugeFunc(gauge("gas_price_wei", "The base fee and the tip."), wei(func(p *anchor.Preflight) *big.Int { return p.GasPrice }))
	m := &Metrics{
		Requests:       add.NewCounterVec(counter("requests_total", "Requests by route and result."), []string{"route", "result"}),
		Rounds:         add.NewCounterVec(counter("rounds_total", "Rounds that this process passed, failed, conceded or posted, and that it found missed."), []string{"result"}),
		RequestSeconds: add.NewHistogramVec(seconds("request_seconds", "Time to serve a request."), []string{"route"}),
		ProofSeconds:   add.NewHistogram(seconds("proof_seconds", "Time to read for and compute a proof.")),
		Received:       add.NewCounter(counter("received_bytes_total", "Bytes of request bodies.")),
		Sent:           add.NewCounter(counter("sent_bytes_total", "Bytes of replies.")),
		Freed:          add.NewCounter(counter("freed_bytes_total", "Bytes collected.")),
		Gas:            add.NewCounter(counter("gas_used_total", "Gas used by answers, and for deals.")),
		OverBudget:     add.NewCounter(counter("rounds_over_budget_total", "Rounds held back by their owner's gas budget.")),
		ChainRounds:    add.NewGaugeVec(gauge("chain_rounds", "All failed and missed rounds that the chain shows for this account."), []string{"outcome"}),
		problems:       add.NewGaugeVec(gauge("problem", "1 while the provider is not ready for this cause."), []string{"cause"}),
		monitor:        monitor, add: add, export: promhttp.HandlerFor(registry, promhttp.HandlerOpts{MaxRequestsInFlight: 2}),
	}
	// Prometheus would not see the first step of a series that started at 1.
	for _, result := range []string{string(anchor.Passed), string(anchor.Failed), Conceded, string(anchor.Posted), string(anchor.Missed)} {
		m.Rounds.WithLabelValues(result)
	}
	return m
}

func gauge(name, help string) prometheus.GaugeOpts {
	return prometheus.GaugeOpts{Name: prefix + name, Help: help}
}

// Gauge exports a count that another part keeps.
func (m *Metrics) Gauge(name, help string, count func() int) {
	m.add.NewGaugeFunc(gauge(name, help), func() float64 { return float64(count()) })
}

func (m *Metrics) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	current := m.monitor.Problems(context.WithoutCancel(r.Context()))
	for _, p := range problems {
		value := 0.0
		if slices.Contains(current, p) {
			value = 1
		}
		m.problems.WithLabelValues(p.Name).Set(value)
	}
	m.export.ServeHTTP(w, r)
}
