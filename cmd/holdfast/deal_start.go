package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/deal"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/vault"
)

type startOptions struct {
	wish                    deal.Wish
	deposit, judge, offerID string
	dryRun                  bool
	ask                     confirmation
}

// offerRecord is an offer that has not been taken.
type offerRecord struct {
	termsFields
	Offer        string `json:"offer"`
	MonthlyCost  string `json:"monthly_cost"`
	LeastDeposit string `json:"least_deposit"`
	Stake        string `json:"stake"`
}

func newDealStartCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	o := &startOptions{ask: confirmation{stdin: stdin, screen: out.stderr, declined: "the offer was not taken, and nothing was paid in"}}
	cmd := &cobra.Command{
		Use:   "start --period DURATION --deposit AMOUNT",
		Short: "Show the provider's offer, and take it",
		Long: `Show the provider's offer, with its monthly cost and what each side can lose. With --yes, or at a prompt, pay the
deposit into the escrow, and wait until the provider has put up its stake.

An amount of ether needs its unit, as in 0.5ether or 5gwei. One of a token is a number of whole tokens, as in 12.5.

--judge on-demand takes about a third of the provider's gas. Its proofs are only posted, and paid for unless someone has
a wrong one judged within half a period. So keep holdfast watch running, or run holdfast deal judge more often than that.

A deal is for one replica. Name another than the home's with --vault.`,
		Example: "  holdfast deal start --period 1d --deposit 0.1ether\n  holdfast deal start --period 1d --deposit 0.1ether --max-size 1TB --dry-run",
		Args: func(cmd *cobra.Command, args []string) error {
			// An unquoted "--deposit 0.5 ether" leaves its unit as an argument.
			if len(args) == 1 && isBareNumber(o.deposit) {
				o.deposit, args = o.deposit+" "+args[0], nil
			}
			return refuseArguments(cmd, args)
		},
		RunE: func(cmd *cobra.Command, _ []string) error { return startDeal(cmd.Context(), own, out, o) },
	}
	addOwnerFlags(cmd)
	flags := cmd.Flags()
	durationFlag(cmd, &o.wish.Period, "period", 0, "time in which the provider must prove one round")
	flags.StringVar(&o.deposit, "deposit", "", "`amount` to pay into the escrow; what is not earned comes back")
	flags.StringVar(&o.judge, "judge", judgeAlways, "`when` the contract verifies a proof: always or on-demand")
	sizeFlag(cmd, &o.wish.MaxSize, "max-size", 0, "most that the deal pays for, and that the vault may grow to (default: four times the vault, or 1GiB if more)")
	flags.BoolVar(&o.wish.TrustSequencer, "trust-sequencer", false, "on a chain without RANDAO, let whoever builds its chain blocks choose the samples")
	flags.StringVar(&o.offerID, "offer", "", "take the offer only if it still has this `id`")
	flags.BoolVar(&o.dryRun, "dry-run", false, "show the offer, and pay nothing in")
	flags.BoolVarP(&o.ask.given, "yes", "y", false, "take the offer without asking")
	complete(cmd, "judge", []string{judgeAlways, judgeOnDemand})
	must(errors.Join(cmd.MarkFlagRequired("period"), cmd.MarkFlagRequired("deposit")))
	return cmd
}

func startDeal(ctx context.Context, own *owner, out *output, o *startOptions) error {
	if o.wish.OnDemand = o.judge == judgeOnDemand; !o.wish.OnDemand && o.judge != judgeAlways {
		return fault.Usagef("--judge is %s or %s, not %q", judgeAlways, judgeOnDemand, o.judge)
	}
	config, replica, err := replicaToDealOn(ctx, own, out)
	if err != nil {
		return err
	}
	provider, err := api.NewClient(api.Config{
		URL: replica.ProviderURL, Key: config.Account(), Provider: replica.Provider, Contract: config.Chain.Domain().Contract,
		CAFile: config.ProviderCA, Patience: config.Patience,
	})
	if err != nil {
		return err
	}
	defer provider.Close()
	offer, err := deal.Ask(ctx, config.Chain, provider, replica.Vault, o.wish)
	if err != nil {
		return err
	}
	deposit, err := parseAmount("--deposit", o.deposit, offer.Currency)
	if err != nil {
		return err
	}
	if err := o.decide(ctx, out, config.Chain, offer, replica.Blocks, deposit); err != nil || o.dryRun {
		return err
	}
	started, receipt, err := offer.Take(ctx, deposit)
	if err != nil {
		return err
	}
	out.emit(dealRecord{dealFields: describeDeal(started, replica.Blocks), Contract: config.Chain.Domain().Contract, Tx: receipt.Tx},
		"Deal %d has started. The deposit's transaction is %s.\nThe provider now opens the rounds; holdfast deal status shows what they earn.",
		started.Terms.Number, receipt.Tx)
	return nil
}

func replicaToDealOn(ctx context.Context, own *owner, out *output) (config vault.Config, none vault.Replica, err error) {
	if config, err = own.vaultConfig(ctx); err != nil {
		return config, none, err
	} else if config.Writer != nil {
		return config, none, fault.Usagef("a writer can't start a deal; %w", fault.UseMasterKey)
	}
	v, err := vault.Open(config)
	if err != nil {
		return config, none, err
	}
	defer v.Close()
	replicas, err := v.Replicas(ctx)
	at := slices.IndexFunc(replicas, func(r vault.Replica) bool { return r.ID == config.ID })
	switch {
	case err != nil:
		return config, none, err
	case at < 0:
		return config, none, fmt.Errorf("replica %.10s: %w", config.ID.Hex(), anchor.ErrClosed)
	case inplace.Is(replicas[at].Terms):
		return config, none, vault.ErrInPlace
	case len(replicas) > 1:
		out.log.Info().Msgf("the deal is for replica %.10s alone, and the others still need audits or deals of their own", config.ID.Hex())
	}
	return config, replicas[at], nil
}

// decide shows the offer, and returns nil if it is to be taken or only shown.
func (o *startOptions) decide(ctx context.Context, out *output, chain *anchor.Client, offer deal.Offer, blocks uint64, deposit *big.Int) error {
	t, text := offer.Terms, offerText(offer, blocks, deposit)
	asks := !o.dryRun && !o.ask.given && o.ask.canAsk()
	if asks {
		_, _ = fmt.Fprintln(o.ask.screen, text) // beside the question, wherever the results go
	} else {
		out.say("%s", text)
	}
	if o.dryRun || !o.ask.given && !asks {
		out.emitJSON(offerRecord{describeTerms(t, blocks), offer.ID(), monthly(t, blocks).String(), t.Reserve().String(), t.Stake.String()})
	}
	if id := strings.TrimSpace(o.offerID); id != "" && !strings.EqualFold(id, offer.ID()) {
		return fmt.Errorf("nothing was paid in, since the offer has changed: its id is now %s, not %s", offer.ID(), id)
	} else if err := offer.CheckDeposit(deposit); err != nil || o.dryRun {
		return err
	} else if !o.ask.given && !asks {
		return fault.Usagef("nothing was paid in; to take this offer, add --yes --offer %s", offer.ID())
	} else if err := chain.Holds(ctx, t.Token, deposit); err != nil {
		return err
	}
	return o.ask.confirm(fmt.Sprintf("Pay %s into the escrow?", offer.Currency.Format(deposit)))
}
