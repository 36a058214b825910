package auditor

import (
	"math"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/schedule"
)

const (
	// These stand in for the gas of a vault's next round and update, until this account has made one.
	usualRoundGas  = 140_000
	usualUpdateGas = 110_000
	// longestFunds bounds an estimate of how long a balance lasts.
	longestFunds = 100 * 365 * 24 * time.Hour
)

// funds is what the accounts had at the last inspection.
type funds struct {
	checkedAt time.Time
	balance   *big.Int // of the auditor's own account, in wei; nil until it is read
	// affordable is the gas that each payer's account can pay for, or math.MaxUint64 if it can't run dry.
	affordable map[common.Address]uint64
	// gasPerSecond is what the schedules cost the auditor's own account.
	gasPerSecond float64
}

// limit is the gas that an account can pay for, if that is known and has an end.
func (f funds) limit(account common.Address) (gas uint64, limited bool) {
	gas, known := f.affordable[account]
	return gas, known && gas != math.MaxUint64
}

// lastsUntil is zero if the auditor's account spends nothing, or can't run dry.
func (f funds) lastsUntil(own common.Address) time.Time {
	gas, limited := f.limit(own)
	if !limited || f.gasPerSecond == 0 {
		return time.Time{}
	}
	return f.checkedAt.Add(time.Duration(min(float64(gas)/f.gasPerSecond, longestFunds.Seconds())) * time.Second)
}

// rates are how often in a second each kind of scheduled work sends transactions.
type rates struct{ rounds, fullChecks, updates float64 }

// rateOf averages over a year, or over enough firings to even out a burst of them. A nil schedule never fires.
func rateOf(s *schedule.Schedule, now time.Time) float64 {
	if s == nil {
		return 0
	}
	first := s.Next(now)
	last, firings := s.Next(first), 1
	for ; firings < 1000 && last.Before(first.AddDate(1, 0, 0)); firings++ {
		last = s.Next(last)
	}
	return float64(firings) / last.Sub(first).Seconds()
}

// gasPerSecond is what a vault costs this account, by what its last round and update took. A put that finds nothing
// new sends no update, so this errs on the dear side.
func (r rates) gasPerSecond(v *reader, now time.Time) (gas float64) {
	if !v.known() || v.closed(now) {
		return 0
	}
	account := v.chain.Address()
	last := func(usual uint64, cost func(anchor.Record) uint64) float64 {
		for _, record := range slices.Backward(v.history.records) {
			if gas := cost(record); gas > 0 {
				return float64(gas)
			}
		}
		return float64(usual)
	}
	if v.onChain.Owner == account || v.history.log.ReaderWrites() {
		gas = r.updates * last(usualUpdateGas, func(record anchor.Record) uint64 {
			if record.Type != anchor.RecordUpdate {
				return 0
			}
			return record.Gas
		})
	}
	if !v.auditable(now) {
		return gas
	}
	// The least interval may be the auditors' alone, so it is not counted on to save anything.
	return gas + r.fullChecks*usualRoundGas + r.rounds*last(usualRoundGas, func(record anchor.Record) uint64 {
		switch {
		case record.Type != anchor.RecordAudit || record.Opener != account || record.Outcome != anchor.Passed || record.Full || record.Gas == 0:
			return 0
		case record.VerifiedBy == "attested":
			return record.Gas
		}
		return record.Gas - record.ProofGas // The provider pays for its proof.
	})
}
