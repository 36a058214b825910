package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/deal"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

func newDealFundCommand(own *owner, out *output) *cobra.Command {
	p := &party{own: own}
	var maxSize int64
	cmd := p.command(&cobra.Command{
		Use:   "fund AMOUNT",
		Short: "Add to the deposit or, as the provider, to the stake",
		Long: `Add to the owner's deposit or, as the provider, to the stake. If the deposit had run low, enough more takes that notice back.

With --max-size the owner lets the vault grow further, and pays for that. AMOUNT may then be 0.`,
		Example: "  holdfast deal fund 0.1ether\n  holdfast deal fund 0 --max-size 2TB",
		Args:    cobra.RangeArgs(1, 2),
	}, func(ctx context.Context, args []string) error {
		if len(args) == 2 && !isBareNumber(args[0]) {
			return fault.Usagef("unexpected argument %q", args[1])
		}
		f, err := p.live(ctx)
		if err != nil {
			return err
		}
		return fundDeal(ctx, out, f, strings.Join(args, " "), deal.Blocks(maxSize))
	})
	sizeFlag(cmd, &maxSize, "max-size", 0, "raise the most that the deal pays for, and that the vault may grow to")
	return cmd
}

func fundDeal(ctx context.Context, out *output, f deal.Found, typed string, maxBlocks uint64) error {
	amount, err := parseAmount("the amount", typed, f.Currency)
	isOwner := f.Chain.Address() == f.Owner
	switch {
	case err != nil:
		return err
	case f.Over:
		return fmt.Errorf("nothing was paid in, since deal %d is over; its owner can start another", f.Terms.Number)
	case maxBlocks != 0 && !isOwner:
		return fault.Usagef("only the owner can give --max-size")
	case maxBlocks != 0 && maxBlocks < f.Terms.MaxBlocks:
		return fault.Usagef("--max-size can only rise, and is %s", blocksSize(f.Terms.MaxBlocks))
	case amount.Sign() == 0 && maxBlocks == 0:
		return fault.Usagef("the amount is 0")
	case isOwner && maxBlocks == 0 && f.NoticeBy != "" && f.NoticeBy != anchor.NoticeByDeposit:
		return fmt.Errorf("nothing was paid in, since the %s has given notice: the deal ends at %s, and its deposit covers that", f.NoticeBy, localTime(f.EndsAt))
	}
	raised := f.Terms
	raised.MaxBlocks = max(raised.MaxBlocks, maxBlocks)
	if lacking := raised.Reserve(); isOwner && lacking.Sub(lacking, f.Deposit).Cmp(amount) > 0 {
		return fault.Usagef("nothing was paid in: to go on, the deal must hold the pay for one period and the notice at its largest size, which takes %s more",
			f.Currency.Format(lacking))
	}
	receipt, err := f.Chain.Escrow().Fund(ctx, f.Terms, amount, maxBlocks)
	if err != nil {
		return err
	}
	target := "stake"
	if isOwner {
		target = "deposit"
	}
	out.say("Added %s to the %s, in transaction %s", f.Currency.Format(amount), target, receipt.Tx)
	printChanged(ctx, out, f, dealRecord{Tx: receipt.Tx})
	return nil
}

// printChanged can't fail the command: the transaction is mined, and a script that tried again would pay twice.
func printChanged(ctx context.Context, out *output, f deal.Found, record dealRecord) {
	if now, err := f.Reread(ctx); err == nil {
		f = now
	} else {
		out.log.Warn().Err(err).Msg("the transaction is mined, but the figures are from before it")
	}
	printDeal(out, f, record)
}

func newDealEndCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	p, ask := &party{own: own}, &confirmation{stdin: stdin, screen: out.stderr, declined: "the deal goes on"}
	cmd := p.command(&cobra.Command{
		Use:   "end",
		Short: "Give notice on the deal",
		Long: `Give notice on the deal, as either party. This can't be undone.

Rounds, pay and penalties go on until the notice has run. Then each party withdraws what is left of its deposit or stake.
The vault stays open, and needs audits or a new deal.`,
		Example: "  holdfast deal end\n  holdfast deal end --vault 0x3fa1c09b",
	}, func(ctx context.Context, _ []string) error {
		f, err := p.live(ctx)
		if err != nil {
			return err
		}
		if f.Over || f.NoticeBy != "" && f.NoticeBy != anchor.NoticeByDeposit {
			out.say("The deal is over or under notice already, so nothing was sent")
			printDeal(out, f, dealRecord{})
			return nil
		}
		if err := ask.confirm(fmt.Sprintf("Give notice on deal %d of vault %.10s? This can't be undone.", f.Terms.Number, f.Terms.Vault.Hex())); err != nil {
			return err
		}
		receipt, err := f.Chain.Escrow().End(ctx, f.Terms)
		if err != nil {
			return err
		}
		out.say("Gave notice, in transaction %s", receipt.Tx)
		printChanged(ctx, out, f, dealRecord{Tx: receipt.Tx})
		return nil
	})
	ask.addFlag(cmd)
	return cmd
}

func newDealWithdrawCommand(own *owner, out *output) *cobra.Command {
	p := &party{own: own}
	var to common.Address
	cmd := p.command(&cobra.Command{
		Use:   "withdraw",
		Short: "Take out what the deals owe this account",
		Long: `Take out a provider's earnings, an owner's penalties and anyone's bounties. Once a deal is over, also take out
what is left of the deposit or the stake. Each deal that owes something takes one transaction.

Without --vault this covers all of the owner's replicas, or all of the provider's vaults.`,
		Example: "  holdfast deal withdraw\n  holdfast deal withdraw --vault 0x3fa1c09b --to 0x...",
	}, func(ctx context.Context, _ []string) error {
		found, failed := p.deals(ctx, true)
		if len(found) > 0 && found[0].Chain.Address() == (common.Address{}) {
			return fault.Usagef("this home has no key; give the party's --home or --account-key")
		}
		// A token that refuses one transfer must not keep the other deals' funds in.
		for _, f := range found {
			if err := withdraw(ctx, out, f, to); err != nil {
				failed = errors.Join(failed, fmt.Errorf("deal %d of vault %.10s: %w", f.Terms.Number, f.Terms.Vault.Hex(), err))
			}
		}
		return failed
	})
	addressFlag(cmd, &to, "to", "`address` to send it to (default: the account's own)")
	return cmd
}

func withdraw(ctx context.Context, out *output, f deal.Found, to common.Address) error {
	if to == (common.Address{}) {
		to = f.Chain.Address()
	}
	if f.Due.Sign() == 0 {
		out.emit(recordOf(f, dealRecord{Withdrawn: "0"}), "Deal %d of vault %.10s owes this account nothing now", f.Terms.Number, f.Terms.Vault.Hex())
		return nil
	}
	receipt, amount, err := f.Chain.Escrow().Withdraw(ctx, f.Terms, to)
	if err != nil {
		return err
	}
	out.say("Withdrew %s to %s, in transaction %s", f.Currency.Format(amount), to, receipt.Tx)
	printChanged(ctx, out, f, dealRecord{Tx: receipt.Tx, Withdrawn: amount.String()})
	return nil
}
