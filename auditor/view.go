package auditor

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
)

// overviewRecords is how much of each vault's timeline comes with the list of all vaults.
const overviewRecords = 62

// view is the dashboard's source. Anyone who can reach the port reads it, so it shows no error's
// text: those hold file names and private URLs.
type view struct{ *Auditor }

func (a view) Status() dashboard.Status {
	a.mu.Lock()
	defer a.mu.Unlock()
	now, chain := time.Now(), a.config.Chain
	status := dashboard.Status{
		Now: now.UTC(), Schedule: a.audits.Schedule.String(), NextAudit: a.nextAudit.UTC(), Auditor: chain.Address(),
		Chain: dashboard.Chain{
			ID: strconv.FormatUint(chain.Domain().ChainID, 10), Contract: chain.Domain().Contract,
			Dev: chain.Dev(), Reachable: a.reachable, ReadAt: a.readAt.UTC(),
		},
	}
	// The reply stays near a megabyte however many vaults there are.
	records := min(overviewRecords, 5000/len(a.vaults))
	for _, v := range a.vaults {
		status.Vaults = append(status.Vaults, a.describe(v, now, records))
		if v.due.After(now) && v.due.Before(status.NextAudit) && v.auditable(now) {
			status.NextAudit = v.due.UTC()
		}
	}
	return status
}

func (a view) find(id common.Hash) *watched {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.byID[id]
}

func (a view) Vault(id common.Hash) (dashboard.Vault, error) {
	v := a.find(id)
	if v == nil {
		return dashboard.Vault{}, dashboard.ErrNotFound
	}
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.describe(v, time.Now(), keptRecords), nil
}

func (a view) describe(v *watched, now time.Time, records int) dashboard.Vault {
	report := a.assess(v, now)
	out := dashboard.Vault{ID: v.id, State: report.State, Notes: report.Texts(), ReasonCodes: report.Codes(), Odds: []dashboard.Odds{}, Timeline: []dashboard.Entry{}}
	if !v.known() {
		return out
	}
	out.Scheme, out.Owner, out.Provider = v.scheme().String(), v.chain.Owner, v.chain.Provider
	out.Version, out.Blocks, out.Bytes = v.chain.Latest.Version, v.chain.Blocks, v.chain.Blocks*uint64(v.scheme().StoredBlockSize())
	out.Samples, out.WindowSeconds = a.audits.SamplesOf(v.chain), int64(v.chain.Terms.Window/time.Second)
	out.Contract, out.Attested = v.chain.Verified, v.chain.Attested
	out.Gas, out.GasPartial = v.history.gas, v.history.partial
	if v.auditable(now) {
		out.Odds = odds(out.Samples, out.Blocks)
	}
	if basis := report.Basis; basis.Round != 0 {
		last := dashboard.EntryOf(basis)
		out.LastRound, out.ChangedSince = &last, basis.Seq != v.chain.Seq
	}
	timeline := v.history.timeline()
	for _, r := range slices.Backward(timeline[max(0, len(timeline)-records):]) {
		out.Timeline = append(out.Timeline, dashboard.EntryOf(r))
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

func (a view) Round(ctx context.Context, id common.Hash, number uint32) (dashboard.Round, error) {
	if a.find(id) == nil {
		return dashboard.Round{}, dashboard.ErrNotFound
	}
	r, err := a.config.Chain.Audit(ctx, id, number)
	if errors.Is(err, anchor.ErrNoRound) || errors.Is(err, anchor.ErrNoVault) {
		return dashboard.Round{}, dashboard.ErrNotFound
	}
	if r.Full {
		return dashboard.Round{Record: r, Odds: []dashboard.Odds{}}, err
	}
	return dashboard.Round{Record: r, Weak: !r.Qualifies(), Odds: odds(r.Samples, r.Blocks)}, err
}
