package main

import (
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
)

// leastUnitOf stands in for the currency of a token that has not been asked for its own.
func leastUnitOf(token common.Address) anchor.Currency {
	return anchor.Currency{Token: token, Symbol: "units of token " + token.Hex()[:10]}
}

// dealChangeText is a deal's line in the history.
func dealChangeText(r anchor.Record, currency anchor.Currency) string {
	units, _ := new(big.Int).SetString(r.Amount, 10)
	amount, by, text := currency.Format(units), r.By.Hex()[:10], string(r.Change)
	switch r.Change {
	case anchor.DealProposed:
		text = "proposed, with a deposit of " + amount
	case anchor.DealStarted:
		text = "started, with a stake of " + amount
	case anchor.DealFunded:
		text = amount + " added to the deposit"
	case anchor.DealStaked:
		text = amount + " added to the stake"
	case anchor.DealNotice:
		if r.By == (common.Address{}) {
			by = "the deposit running down"
		}
		if text = "called off by " + by; !r.EndsAt.IsZero() {
			text = fmt.Sprintf("NOTICE by %s, ends %s", by, localTime(r.EndsAt))
		}
	case anchor.DealResumed:
		text = "notice taken back by funding"
	case anchor.DealUnpaid:
		if text = display.Count(r.PeriodsUnpaid, "period") + " UNPAID"; units.Sign() > 0 {
			text += ", penalty " + amount
		}
	case anchor.DealForfeited:
		text = fmt.Sprintf("%s FORFEITED for a wrong proof, judged for %s", amount, by)
	case anchor.DealPaidEmpty:
		text = amount + " paid for an empty vault"
	case anchor.DealWithdrawn:
		text = fmt.Sprintf("%s withdrawn by %s", amount, by)
	}
	return fmt.Sprintf("number %d: %s", r.Deal, text)
}
