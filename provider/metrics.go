package provider

import (
	"net/http"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

// metrics name no vault and no owner, since anyone may read them.
type metrics struct {
	registry              *prometheus.Registry
	requests, rounds      *prometheus.CounterVec
	requestSeconds        *prometheus.HistogramVec
	proofSeconds          prometheus.Histogram
	received, sent, freed prometheus.Counter
}

func newMetrics(s *Server) *metrics {
	const prefix = "holdfast_provider_"
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	counter := func(name, help string) prometheus.CounterOpts {
		return prometheus.CounterOpts{Name: prefix + name, Help: help}
	}
	seconds := func(name, help string) prometheus.HistogramOpts {
		return prometheus.HistogramOpts{Name: prefix + name, Help: help, Buckets: prometheus.ExponentialBuckets(0.004, 4, 8)}
	}
	add.NewGaugeFunc(prometheus.GaugeOpts{Name: prefix + "rounds_waiting", Help: "Open rounds not yet answered."},
		func() float64 { return float64(s.rounds.size()) })
	add.NewGaugeFunc(prometheus.GaugeOpts{Name: prefix + "connections", Help: "Open client connections."},
		func() float64 { return float64(s.connections.Load()) })
	return &metrics{
		registry:       registry,
		requests:       add.NewCounterVec(counter("requests_total", "Requests by route and result."), []string{"route", "result"}),
		rounds:         add.NewCounterVec(counter("rounds_total", "Rounds that this process passed, failed, conceded or missed."), []string{"result"}),
		requestSeconds: add.NewHistogramVec(seconds("request_seconds", "Time to serve a request."), []string{"route"}),
		proofSeconds:   add.NewHistogram(seconds("proof_seconds", "Time to read for and compute a proof.")),
		received:       add.NewCounter(counter("received_bytes_total", "Bytes of request bodies.")),
		sent:           add.NewCounter(counter("sent_bytes_total", "Bytes of replies.")),
		freed:          add.NewCounter(counter("freed_bytes_total", "Bytes collected.")),
	}
}

func (m *metrics) handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{MaxRequestsInFlight: 2})
}
