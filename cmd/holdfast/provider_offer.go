package main

import (
	"context"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/provider"
)

// offerOptions keeps amounts as they were typed, since only the chain knows a token's decimals.
type offerOptions struct {
	provider.Offer
	price, leastPrice, stake, penalty, bounty string
}

func (o *offerOptions) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&o.price, "price", "", "offer deals at this `amount` for each GiB and 30 days, such as 0.001ether")
	flags.StringVar(&o.stake, "stake", "", "`amount` to put up in each deal, which penalties are paid from")
	addressFlag(cmd, &o.Token, "token", "`address` of the ERC-20 token that deals are paid in (default: ether)")
	flags.StringVar(&o.leastPrice, "least-price", "", "least `amount` for a period, which should cover its gas (default: the price of one block)")
	flags.StringVar(&o.penalty, "penalty", "", "`amount` to pay for each unproved period in a row, after the first (default: a tenth of the stake)")
	flags.StringVar(&o.bounty, "bounty", "", "`amount` for whoever has a wrong posted proof judged (default: a tenth of the stake)")
	flags.Uint16Var(&o.Notice, "deal-notice", 3, "whole `periods` that a deal goes on for after notice")
	flags.BoolVar(&o.TrustSequencer, "trust-sequencer", false, "allow deals on a chain without RANDAO, whose builder can choose the samples")
	markSettings(cmd, "price", "stake", "token", "least-price", "penalty", "bounty", "deal-notice", "trust-sequencer")
}

// check needs no chain.
func (o *offerOptions) check() error {
	switch {
	case o.price == "" && (o.stake+o.leastPrice+o.penalty+o.bounty != "" || o.Token != common.Address{}):
		return fault.Usagef("an offer of deals needs --price")
	case o.price != "" && o.stake == "":
		return fault.Usagef("--price needs --stake, which may be 0")
	case o.Notice == 0:
		return fault.Usagef("--deal-notice must be at least 1")
	}
	return nil
}

// offer is nil without --price.
func (o *offerOptions) offer(ctx context.Context, out *output, chain *anchor.Client, others []common.Address) (*provider.Offer, error) {
	if o.price == "" {
		return nil, nil
	}
	if chain.Version() == 1 && !slices.ContainsFunc(others, func(other common.Address) bool {
		client, err := chain.At(ctx, other)
		return err != nil || client.Version() > 1
	}) {
		return nil, fault.Usagef("--price is for deals, which version 1 of the contract lacks; %w", fault.Deploy)
	}
	if err := chain.Holds(ctx, o.Token, new(big.Int)); err != nil {
		return nil, fault.Usagef("--token: %w", err)
	}
	currency, err := chain.Currency(ctx, o.Token)
	if err != nil {
		return nil, err
	}
	offer := o.Offer
	for _, amount := range []struct {
		flag, typed string
		target      **big.Int
	}{
		{"--price", o.price, &offer.Price}, {"--stake", o.stake, &offer.Stake}, {"--least-price", o.leastPrice, &offer.LeastPrice},
		{"--penalty", o.penalty, &offer.Penalty}, {"--bounty", o.bounty, &offer.Bounty},
	} {
		if amount.typed == "" {
			continue
		} else if *amount.target, err = parseAmount(amount.flag, amount.typed, currency); err != nil {
			return nil, err
		}
	}
	out.log.Info().Str("price", currency.Format(offer.Price)).Str("stake", currency.Format(offer.Stake)).Msg("offering deals")
	return &offer, nil
}
