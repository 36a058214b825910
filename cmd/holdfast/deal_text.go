package main

import (
	"fmt"
	"math/big"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/deal"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

func isBareNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789.,") == "" }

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
