package main

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/deal"
	"github.com/holdfast-audit/holdfast/internal/display"
)

// dealRecord has a Tx if the command sent one.
type dealRecord struct {
	dealFields
	Contract  common.Address `json:"contract"`
	Tx        common.Hash    `json:"tx,omitzero"`
	Withdrawn string         `json:"withdrawn,omitzero"`
}

func newDealStatusCommand(own *owner, out *output) *cobra.Command {
	p := &party{own: own}
	return p.command(&cobra.Command{
		Use:   "status",
		Short: "Show what a deal has paid, and what is left",
		Long: `Show the vault's newest deal, and earlier ones that still owe this account something. It needs no key.

Without --vault this covers all of the owner's replicas, or all of the provider's vaults.
It shows money alone: holdfast status says whether the data is safe.`,
		Example: "  holdfast deal status\n  holdfast deal status --rpc http://127.0.0.1:8545 --contract 0x... --vault 0x3fa1c09b",
	}, func(ctx context.Context, _ []string) error {
		found, err := p.deals(ctx, true)
		for i, f := range found {
			if i > 0 {
				out.say("")
			}
			printDeal(out, f, dealRecord{})
			printBooks(out, f)
		}
		return err
	})
}

func recordOf(f deal.Found, record dealRecord) dealRecord {
	record.dealFields, record.Contract = describeDeal(f.Deal, f.Blocks), f.Chain.Domain().Contract
	return record
}

func printDeal(out *output, f deal.Found, record dealRecord) {
	out.emit(recordOf(f, record), "Deal %d of vault %.10s %s", f.Terms.Number, f.Terms.Vault.Hex(), dealStateText(f))
}

func printBooks(out *output, f deal.Found) {
	t, amount := f.Terms, f.Currency.Format
	if t.Token != (common.Address{}) {
		out.say("Token     %s", t.Token)
	}
	out.say("Rounds    %s", roundsText(t))
	out.say("Size      %s of at most %s, for %s a month", blocksSize(f.Blocks), blocksSize(t.MaxBlocks), amount(roundUp(monthly(t, f.Blocks))))
	periods := fmt.Sprintf("%d paid, %d unpaid", f.Paid, f.Unpaid)
	if f.UnpaidInARow > 0 {
		periods += fmt.Sprintf("; the last %s NOT PROVED", display.Count(f.UnpaidInARow, "period"))
	}
	if !f.JudgeBy.IsZero() {
		periods += "; a posted proof can be judged until " + localTime(f.JudgeBy)
	}
	out.say("Periods   %s", periods)
	out.say("Deposit   %s\nEarned    %s\nStake     %s\nPenalties %s", amount(f.Deposit), amount(f.Earned), amount(f.Stake), amount(f.Penalties))
	out.say("Due       %s to the owner, %s to the provider", amount(f.OwnerDue), amount(f.ProviderDue))
}

func dealStateText(f deal.Found) string {
	switch {
	case f.Start.IsZero() && f.Over:
		return "never started"
	case f.Start.IsZero():
		return "waits for the provider's stake until " + localTime(f.Terms.Expiry)
	case f.Over:
		return "ended at " + localTime(f.EndsAt)
	case f.NoticeBy == anchor.NoticeByDeposit:
		return "ENDS at " + localTime(f.EndsAt) + ", unless the owner adds to the deposit"
	case f.NoticeBy != "":
		return fmt.Sprintf("ENDS at %s, since the %s gave notice", localTime(f.EndsAt), f.NoticeBy)
	}
	return "runs, and its deposit lasts " + roughDuration(f.TimeLeft(f.Blocks))
}
