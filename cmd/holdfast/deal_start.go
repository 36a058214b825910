package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/deal"
	"github.com/holdfast-audit/holdfast/internal/display"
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

func isBareNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789.,") == "" }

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

// parseAmount names a token by its address too, since anyone can give one any symbol.
func parseAmount(what, text string, currency anchor.Currency) (*big.Int, error) {
	amount, err := currency.Parse(text)
	if err != nil && currency.Token != (common.Address{}) {
		return nil, fault.Usagef("%s %.130q: %w (token %s)", what, text, err, currency.Token)
	} else if err != nil {
		return nil, fault.Usagef("%s %.130q: %w", what, text, err)
	}
	return amount, nil
}

// monthly is what 30 days of proved periods cost.
func monthly(t anchor.DealTerms, blocks uint64) *big.Int {
	cost := new(big.Int).Mul(t.Pay(blocks), big.NewInt(int64(anchor.Month/time.Second)))
	return cost.Quo(cost, big.NewInt(int64(t.Period/time.Second)))
}

// roundUp keeps three digits of an amount that is only an estimate.
func roundUp(amount *big.Int) *big.Int {
	unit := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(0, len(amount.String())-3))), nil)
	rounded := new(big.Int).Add(amount, unit)
	return rounded.Sub(rounded, common.Big1).Quo(rounded, unit).Mul(rounded, unit)
}

func blocksSize(blocks uint64) string { return display.Size(blocks * audit.BlockSize) }

func offerText(offer deal.Offer, blocks uint64, deposit *big.Int) string {
	t, exactly := offer.Terms, offer.Currency.Format
	about := func(amount *big.Int) string { return exactly(roundUp(amount)) }
	lines := []string{fmt.Sprintf("Offer %s of provider %s, for vault %.10s", offer.ID(), t.Provider, t.Vault.Hex())}
	add := func(when bool, label, format string, args ...any) {
		if when {
			lines = append(lines, fmt.Sprintf("%-10s", label)+fmt.Sprintf(format, args...))
		}
	}
	lasts := anchor.Deal{Terms: t, Deposit: deposit}.TimeLeft(blocks)
	add(t.Token != common.Address{}, "Token", "%s, which calls itself %s; check that address", t.Token, offer.Currency.Symbol)
	add(true, "Price", "%s for a GiB and 30 days, and at least %s a period", exactly(t.Price), about(t.LeastPrice))
	add(true, "Cost", "%s a month for the %s that the vault has now", about(monthly(t, blocks)), blocksSize(blocks))
	add(true, "", "%s a month at %s, past which the provider takes no more", about(monthly(t, t.MaxBlocks)), blocksSize(t.MaxBlocks))
	add(true, "Rounds", "%s", roundsText(t))
	add(t.JudgeTime != 0, "", "a wrong proof is PAID unless holdfast watch or deal judge has it judged within %s", formatDuration(t.JudgeTime))
	add(t.TrustsSequencer, "", "whoever builds the chain's blocks can choose the samples")
	add(true, "Deposit", "%s, which lasts %s at today's size; then notice begins", exactly(deposit), roughDuration(lasts))
	add(true, "Notice", "the rest of a period, and %s more", display.Count(int(t.Notice), "period"))
	add(true, "You lose", "the pay for each period that is proved: up to the deposit, and after notice up to %s", about(t.Reserve()))
	add(true, "It loses", "the pay for each that is not, and from the second in a row %s, to you, up to its stake of %s", exactly(t.Penalty), exactly(t.Stake))
	add(t.JudgeTime != 0, "", "%s for a proof that is judged wrong, of which %s goes to whoever asked", exactly(t.Forfeit), exactly(t.Bounty))
	return strings.Join(append(lines, "The contracts have had no outside review."), "\n")
}

func roundsText(t anchor.DealTerms) string {
	judged := "always"
	if t.JudgeTime != 0 {
		judged = "on demand"
	}
	return fmt.Sprintf("one every %s, of %s, judged %s", formatDuration(t.Period), display.Count(int(t.Samples), "sample"), judged)
}

// roughDuration rounds down, so that a deposit never seems to last longer than it does.
func roughDuration(d time.Duration) string {
	switch {
	case d >= 10*365*day:
		return "over 10 years"
	case d >= 2*day:
		return display.Count(int(d/day), "day")
	case d >= 2*time.Hour:
		d = d.Truncate(time.Hour)
	}
	return formatDuration(d.Truncate(time.Second))
}
