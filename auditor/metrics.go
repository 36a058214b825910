package auditor

import (
	"context"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/params"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"

	"github.com/holdfast-audit/holdfast/anchor"
)

const (
	metricPrefix   = "holdfast_auditor_"
	balanceTimeout = 2 * time.Second
)

func describe(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc(metricPrefix+name, help, labels, nil)
}

var (
	reachableMetric = describe("chain_reachable", "1 while the chain can be seen.")
	balanceMetric   = describe("balance_ether", "The balance of the account that opens rounds.")
	nextMetric      = describe("next_audit_timestamp_seconds", "When the schedule next fires.")
	webhookMetric   = describe("webhook_messages_total", "Alerts that the webhook took, or that were given up on.", "result")
	stateMetric     = describe("vault_state", "1 for the state that a vault is in.", "vault", "state")
	blocksMetric    = describe("vault_blocks", "Blocks in a vault's anchored state.", "vault")
	coveredMetric   = describe("last_passed_timestamp_seconds", "When the last round that passed on the whole vault opened.", "vault")
	roundsMetric    = describe("rounds_total", "A vault's rounds as the contract counts them, whoever opened them.", "vault", "outcome", "verified_by")
)

type metrics struct {
	auditor               *Auditor
	registry              *prometheus.Registry
	alerts, repairs, puts *prometheus.CounterVec
}

func newMetrics(a *Auditor) *metrics {
	counter := func(name, help, label string) *prometheus.CounterVec {
		return prometheus.NewCounterVec(prometheus.CounterOpts{Name: metricPrefix + name, Help: help}, []string{label})
	}
	m := &metrics{
		auditor: a, registry: prometheus.NewRegistry(),
		alerts:  counter("alerts_total", "Alerts raised.", "event"),
		repairs: counter("repairs_total", "Unattended repairs.", "result"),
		puts:    counter("puts_total", "Scheduled puts.", "result"),
	}
	m.registry.MustRegister(m, m.alerts, m.repairs, m.puts,
		collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return m
}

// Describe implements prometheus.Collector.
func (m *metrics) Describe(out chan<- *prometheus.Desc) {
	for _, desc := range []*prometheus.Desc{reachableMetric, balanceMetric, nextMetric, webhookMetric, stateMetric, blocksMetric, coveredMetric, roundsMetric} {
		out <- desc
	}
}

// Collect implements prometheus.Collector.
func (m *metrics) Collect(out chan<- prometheus.Metric) {
	a := m.auditor
	gauge := func(desc *prometheus.Desc, value float64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, value, labels...)
	}
	counter := func(desc *prometheus.Desc, value uint64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.CounterValue, float64(value), labels...)
	}
	ctx, cancel := context.WithTimeout(context.Background(), balanceTimeout)
	defer cancel()
	if wei, err := a.config.Chain.Balance(ctx); err == nil {
		ether, _ := new(big.Rat).SetFrac(wei, big.NewInt(params.Ether)).Float64()
		gauge(balanceMetric, ether)
	}
	if a.webhook != nil {
		counter(webhookMetric, a.webhook.Delivered.Load(), "delivered")
		counter(webhookMetric, a.webhook.Dropped.Load(), "dropped")
	}
	a.mu.Lock()
	defer a.mu.Unlock()
	gauge(reachableMetric, map[bool]float64{true: 1}[a.reachable])
	gauge(nextMetric, float64(a.nextAudit.Unix()))
	for _, v := range a.vaults {
		id := v.id.Hex()
		gauge(stateMetric, 1, id, string(a.state(v, time.Now())))
		gauge(blocksMetric, float64(v.chain.Blocks), id)
		if passed := v.history.lastPassed(); passed.Round != 0 {
			gauge(coveredMetric, float64(passed.Time.Unix()), id)
		}
		for by, tally := range map[string]anchor.Tally{"contract": v.chain.Verified, "attested": v.chain.Attested} {
			counter(roundsMetric, uint64(tally.Passed), id, string(anchor.Passed), by)
			counter(roundsMetric, uint64(tally.Failed), id, string(anchor.Failed), by)
			counter(roundsMetric, uint64(tally.Missed), id, string(anchor.Missed), by)
			counter(roundsMetric, uint64(tally.Void), id, string(anchor.Void), by)
		}
	}
}
