package main

import (
	"fmt"

	"github.com/holdfast-audit/holdfast/anchor"
)

// nestedDeal is nil for a vault that has had no deal.
func nestedDeal(deal anchor.Deal, blocks uint64) *dealFields {
	if deal.Terms.Number == 0 {
		return nil
	}
	return new(describeDeal(deal, blocks))
}

// printDealSummary is the deal's part of status. The reasons say what to do, and deal status has the terms.
func printDealSummary(out *output, d anchor.Deal, blocks uint64) {
	if d.Terms.Number == 0 {
		return
	}
	out.say("Deal      number %d, %s", d.Terms.Number, dealOutlook(d, blocks))
	if !d.Start.IsZero() {
		format := d.Currency.Format
		out.say("Periods   %d paid, %d unpaid\nEscrow    deposit %s, stake %s, penalties %s", d.Paid, d.Unpaid, format(d.Deposit), format(d.Stake), format(d.Penalties))
	}
}

func dealOutlook(d anchor.Deal, blocks uint64) string {
	switch {
	case d.Start.IsZero() && d.Over:
		return "NEVER STARTED"
	case d.Start.IsZero():
		return "proposed, and NOT STARTED until the provider pays its stake in"
	case d.Over:
		return "ENDED " + localTime(d.EndsAt)
	case d.NoticeBy != "":
		return fmt.Sprintf("under NOTICE by the %s, ends %s", d.NoticeBy, localTime(d.EndsAt))
	}
	return fmt.Sprintf("a round every %s; the deposit lasts %s before notice begins", formatDuration(d.Terms.Period), roughDuration(d.TimeLeft(blocks)))
}
