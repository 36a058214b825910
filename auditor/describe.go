package auditor

import (
	"cmp"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// recentRounds is how many a row of the list shows.
const recentRounds = 14

// description puts one vault in the dashboard's terms. It is used with the lock held.
type description struct {
	*watcher
	name   string
	now    time.Time
	report health.Report
}

func (d description) summary() dashboard.Summary {
	v := d.vault
	out := dashboard.Summary{ID: v.id, Name: d.name, State: d.report.State, ReasonCodes: d.report.Codes()}
	if !v.known() {
		return out
	}
	log := &v.history.log
	out.Kind, out.Owner, out.Provider = d.kind(), v.onChain.Owner, v.onChain.Provider
	out.Blocks, out.Bytes = v.onChain.Blocks, v.onChain.Blocks*uint64(v.scheme().StoredBlockSize())
	out.LastPass, out.TimeLeft = log.Pass.Time.UTC(), dashboard.TimeLeftOf(v.onChain, log.Deal, v.clock(d.now))
	if basis := d.report.Basis; basis.Round != 0 {
		out.LastRound, out.ChangedSince = new(dashboard.EntryOf(basis, log.Deal.Currency)), basis.Seq != v.onChain.Seq
	}
	return out
}

func (d description) kind() dashboard.Kind {
	kind, records := dashboard.KindOf(d.vault.onChain.Latest.Kind), d.vault.history.records
	for i := len(records) - 1; kind == "" && i >= 0; i-- {
		kind = dashboard.KindOf(records[i].Kind)
	}
	if d.vault.history.log.HasDeal() {
		return cmp.Or(kind, dashboard.Backup)
	}
	return kind
}

// row leaves out the words of the reasons that all vaults share.
func (d description) row(shared []Reason) dashboard.Row {
	v, out := d.vault, dashboard.Row{Summary: d.summary()}
	own := slices.DeleteFunc(dashboard.WeightiestFirst(d.report.Reasons), func(r Reason) bool { return slices.Contains(shared, r) })
	if len(own) > 0 {
		out.Note, out.MoreNotes = own[0].Text, len(own)-1
	}
	var marks []byte
	for i := len(v.history.records) - 1; i >= 0 && len(marks) < recentRounds; i-- {
		if r := &v.history.records[i]; r.Type == anchor.RecordAudit {
			marks = append(marks, dashboard.Mark(*r))
		}
	}
	if out.Recent = string(marks); v.auditable(d.now) {
		out.Detection = detection(d.audits.SamplesOf(v.onChain), out.Blocks, 0.01)
	}
	if deal := v.history.log.Deal; deal.Runs() {
		out.Deposit = dashboard.AmountOf(deal.Deposit, deal.Currency)
	}
	return out
}

// whole has at most so many records.
func (d description) whole(records int) dashboard.Vault {
	v := d.vault
	out := dashboard.Vault{Summary: d.summary(), Notes: d.report.Texts(), Odds: []dashboard.Odds{}, Timeline: []dashboard.Entry{}}
	if !v.known() {
		return out
	}
	out.Scheme, out.Version = v.scheme().String(), v.onChain.Latest.Version
	out.Samples, out.WindowSeconds = d.audits.SamplesOf(v.onChain), int64(v.onChain.Terms.Window/time.Second)
	deal := v.history.log.Deal
	out.Contract, out.Attested, out.Posted, out.Deal = v.onChain.Verified, v.onChain.Attested, v.onChain.Posted, dashboard.DealOf(deal, out.Blocks)
	out.Gas, out.GasPartial, out.LastFullCheck = v.history.gas, v.history.partial, v.history.log.Proof.Time.UTC()
	if v.auditable(d.now) {
		out.Odds = odds(out.Samples, out.Blocks)
	}
	for _, payer := range health.Payers(v.onChain, v.chain.Address())[1:] {
		if gas, limited := d.conditions.inspector.funds.limit(payer.Account); limited {
			out.ProviderProofs = new(gas / payer.Gas)
		}
	}
	for i := len(v.history.records) - 1; i >= 0 && len(out.Timeline) < records; i-- {
		if r := &v.history.records[i]; r.Type != anchor.RecordAuditor {
			out.Timeline = append(out.Timeline, dashboard.EntryOf(*r, deal.Currency))
		}
	}
	return out
}

func (d description) tasks() []dashboard.Task {
	return dashboard.Tasks(dashboard.Subject{ID: d.vault.id, Kind: d.kind(), Deal: d.vault.history.log.Deal}, d.report)
}

func odds(samples uint32, blocks uint64) (list []dashboard.Odds) {
	for _, loss := range []float64{0.001, 0.005, 0.01, 0.05} {
		list = append(list, dashboard.Odds{Loss: loss, Detection: detection(samples, blocks, loss)})
	}
	return list
}

func detection(samples uint32, blocks uint64, loss float64) float64 {
	chance := audit.Detection(int(samples), blocks, loss)
	if uint64(samples) < blocks {
		return min(chance, 1-1e-9) // Rounding must not promise certainty.
	}
	return chance
}
