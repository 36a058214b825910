package auditor

import (
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/params"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/notify"
)

const metricPrefix = "holdfast_auditor_"

func describe(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc(metricPrefix+name, help, labels, nil)
}

var (
	reachableMetric = describe("chain_reachable", "1 while the chain can be seen.")
	balanceMetric   = describe("balance_ether", "The balance of the account that opens rounds, as last checked.")
	nextMetric      = describe("next_audit_timestamp_seconds", "When the schedule next fires.")
	webhookMetric   = describe("webhook_messages_total", "Alerts that a destination took, or that a full queue dropped.", "result")
	waitingMetric   = describe("alerts_waiting", "Alerts that some destination has yet to take.")
	// A name is a label of this metric alone, so that a new one starts no other series anew.
	nameMetric    = describe("vault_info", "1 for the name of each vault, which may be empty. Join it on the label vault.", "vault", "name")
	stateMetric   = describe("vault_state", "1 for the state that a vault is in.", "vault", "state")
	reasonMetric  = describe("vault_reason", "1 for each kind of reason that a vault has.", "vault", "reason")
	provedMetric  = describe("last_full_check_timestamp_seconds", "When the last round that proved every block opened.", "vault")
	blocksMetric  = describe("vault_blocks", "Blocks in a vault's anchored state.", "vault")
	coveredMetric = describe("last_passed_timestamp_seconds", "When the last qualifying pass opened.", "vault")
	roundsMetric  = describe("rounds_total", "A vault's rounds as the contract counts them, whoever opened them.", "vault", "outcome", "verified_by")
	postedMetric  = describe("posted_rounds", "A vault's posted proofs that the contract has not judged, right or wrong.", "vault")

	dealRunningMetric   = describe("deal_running", "1 while a vault's newest deal has started and is not over.", "vault")
	dealLeftMetric      = describe("deal_time_left_seconds", "How long the deposit lasts before notice begins or, under notice, until the deal ends.", "vault")
	dealPeriodsMetric   = describe("deal_periods", "The newest deal's periods that were paid, and those that were not.", "vault", "result")
	dealInARowMetric    = describe("deal_unpaid_in_a_row", "The periods that have gone unproved since the last that was paid.", "vault")
	dealNoticeMetric    = describe("deal_notice", "1 for whoever gave notice on a deal that still runs.", "vault", "by")
	dealDepositMetric   = describe("deal_deposit", "What is left of the deposit, in ether or whole tokens.", "vault", "currency")
	dealStakeMetric     = describe("deal_stake", "What is left of the stake, in ether or whole tokens.", "vault", "currency")
	dealPenaltiesMetric = describe("deal_penalties", "All that the provider has had to pay the owner in the deal, in ether or whole tokens.", "vault", "currency")
)

type metrics struct {
	auditor                       *Auditor
	registry                      *prometheus.Registry
	alerts, repairs, puts, prunes *prometheus.CounterVec
}

func newMetrics(a *Auditor) *metrics {
	// A counter that appears with its first event shows no increase, so each starts at zero.
	counter := func(name, help, label string, values ...string) *prometheus.CounterVec {
		counters := prometheus.NewCounterVec(prometheus.CounterOpts{Name: metricPrefix + name, Help: help}, []string{label})
		for _, value := range values {
			counters.WithLabelValues(value)
		}
		return counters
	}
	events := []string{notify.EventRecovered, notify.EventAuditorAdded}
	for _, code := range health.Codes {
		events = append(events, string(code))
	}
	m := &metrics{
		auditor: a, registry: prometheus.NewRegistry(),
		alerts:  counter("alerts_total", "Alerts raised.", "event", events...),
		repairs: counter("repairs_total", "Unattended repairs.", "result", repairMended, repairFailed),
		puts:    counter("puts_total", "Scheduled puts.", "result", putStored, chorePartial, choreFailed),
		prunes:  counter("prunes_total", "Scheduled prunes.", "result", pruneDone, choreFailed),
	}
	m.registry.MustRegister(m, m.alerts, m.repairs, m.puts, m.prunes,
		collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return m
}

// Describe implements prometheus.Collector.
func (m *metrics) Describe(out chan<- *prometheus.Desc) {
	for _, desc := range []*prometheus.Desc{
		reachableMetric, balanceMetric, nextMetric, webhookMetric, waitingMetric, nameMetric, stateMetric, reasonMetric, provedMetric, blocksMetric, coveredMetric, roundsMetric,
		postedMetric, dealRunningMetric, dealLeftMetric, dealPeriodsMetric, dealInARowMetric, dealNoticeMetric, dealDepositMetric, dealStakeMetric, dealPenaltiesMetric,
	} {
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
	counter(webhookMetric, a.alerts.outbox.Delivered.Load(), "delivered")
	counter(webhookMetric, a.alerts.outbox.Dropped.Load(), "dropped")
	gauge(waitingMetric, float64(a.alerts.outbox.Waiting()))
	a.env.mu.Lock()
	defer a.env.mu.Unlock()
	gauge(reachableMetric, map[bool]float64{true: 1}[a.conditions.probe.reachable])
	if wei := a.conditions.inspector.funds.balance; wei != nil {
		ether, _ := new(big.Rat).SetFrac(wei, big.NewInt(params.Ether)).Float64()
		gauge(balanceMetric, ether)
	}
	gauge(nextMetric, float64(a.nextAudit.Unix()))
	for _, w := range a.vaults.all {
		v, id, report := w.vault, w.vault.id.Hex(), w.assess(time.Now())
		gauge(nameMetric, 1, id, a.names.of(v.id))
		gauge(stateMetric, 1, id, string(report.State))
		for _, code := range slices.Compact(slices.Sorted(slices.Values(report.Codes()))) {
			gauge(reasonMetric, 1, id, string(code))
		}
		gauge(blocksMetric, float64(v.onChain.Blocks), id)
		for desc, round := range map[*prometheus.Desc]anchor.Record{coveredMetric: v.history.log.Pass, provedMetric: v.history.log.Proof} {
			if round.Round != 0 {
				gauge(desc, float64(round.Time.Unix()), id)
			}
		}
		for by, tally := range map[string]anchor.Tally{"contract": v.onChain.Verified, "attested": v.onChain.Attested} {
			counter(roundsMetric, uint64(tally.Passed), id, string(anchor.Passed), by)
			counter(roundsMetric, uint64(tally.Failed), id, string(anchor.Failed), by)
			counter(roundsMetric, uint64(tally.Missed), id, string(anchor.Missed), by)
			counter(roundsMetric, uint64(tally.Void), id, string(anchor.Void), by)
		}
		gauge(postedMetric, float64(v.onChain.Posted), id)
		if deal := v.history.log.Deal; deal.Terms.Number != 0 {
			collectDeal(gauge, id, deal, v.onChain.Blocks)
		}
	}
}

// collectDeal gives only gauges, since each new deal counts from zero.
func collectDeal(gauge func(*prometheus.Desc, float64, ...string), id string, d anchor.Deal, blocks uint64) {
	gauge(dealRunningMetric, map[bool]float64{true: 1}[d.Runs()], id)
	gauge(dealLeftMetric, d.TimeLeft(blocks).Seconds(), id)
	gauge(dealPeriodsMetric, float64(d.Paid), id, "paid")
	gauge(dealPeriodsMetric, float64(d.Unpaid), id, "unpaid")
	gauge(dealInARowMetric, float64(d.UnpaidInARow), id)
	for _, by := range []anchor.NoticeBy{anchor.NoticeByDeposit, anchor.NoticeByOwner, anchor.NoticeByProvider} {
		gauge(dealNoticeMetric, map[bool]float64{true: 1}[d.Runs() && d.NoticeBy == by], id, string(by))
	}
	currency, whole := "ether", big.NewInt(params.Ether)
	if token := d.Currency.Token; token != (common.Address{}) {
		currency, whole = token.Hex(), math.BigPow(10, int64(d.Currency.Decimals))
	}
	for desc, units := range map[*prometheus.Desc]*big.Int{dealDepositMetric: d.Deposit, dealStakeMetric: d.Stake, dealPenaltiesMetric: d.Penalties} {
		amount, _ := new(big.Rat).SetFrac(units, whole).Float64()
		gauge(desc, amount, id, currency)
	}
}
