package deals

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

// The account keeps gas for the longer of these, for each deal. Without that, owners could run it dry with stakes, short
// periods or rounds that earn nothing, and then collect the penalties.
const (
	reservedPeriods = 30
	reservedTime    = 14 * 24 * time.Hour
)

// worthWithdrawing is how much gas earnings must pay for before they are withdrawn unasked: some ten withdrawals.
const worthWithdrawing = 2_000_000

var errStake = api.Refusef("it can't put up its stake and keep the gas for two weeks of the deal just now: choose a longer period, or ask its operator")

// gasNeeds is what one deal, or all together, may take from the account.
type gasNeeds struct {
	// toEnd sees a notice through, even if gas gets twice as dear. The reserve includes it.
	toEnd, reserve uint64
}

func needsOf(t anchor.DealTerms, periodGas uint64) gasNeeds {
	toEnd := 2 * (uint64(t.Notice) + 2) * periodGas
	return gasNeeds{toEnd, toEnd + max(reservedPeriods, uint64(reservedTime/t.Period))*periodGas}
}

func (k *Keeper) needs() (sum gasNeeds) {
	k.mu.Lock()
	defer k.mu.Unlock()
	for _, t := range k.tenders {
		sum.toEnd, sum.reserve = sum.toEnd+t.standing.needs.toEnd, sum.reserve+t.standing.needs.reserve
	}
	return sum
}

// schemeOf takes the usual scheme for a vault whose registration is lost.
func (k *Keeper) schemeOf(ctx context.Context, id common.Hash) audit.Scheme {
	if v, err := k.Vaults.Find(ctx, id); err == nil {
		return v.Scheme
	}
	return audit.Compact
}

// CheckSpare fails if the account could spend so much gas only out of what it keeps for its deals.
func (k *Keeper) CheckSpare(ctx context.Context, chain *anchor.Client, gas uint64) error {
	reserve := k.needs().reserve
	if reserve == 0 {
		return nil
	}
	affordable, err := chain.AffordableGas(ctx, chain.Address())
	if err == nil && affordable < reserve+gas {
		return fmt.Errorf("%w: what account %s has left is kept for the rounds of its deals", anchor.ErrNoFunds, chain.Address())
	}
	return err
}

// checkFunds refuses a deal whose stake and gas the account lacks.
func (k *Keeper) checkFunds(ctx context.Context, chain *vaults.Chain, t anchor.DealTerms) error {
	client, ether := chain.Client, new(big.Int)
	affordable, err := client.AffordableGas(ctx, client.Address())
	if err != nil {
		return vaults.Classify(err)
	} else if affordable != math.MaxUint64 { // or a faucet pays
		account, err := chain.Preflight(ctx, 0)
		if account.GasPrice == nil {
			return err
		}
		gas := k.needs().reserve + needsOf(t, t.PeriodGas(k.schemeOf(ctx, t.Vault))).reserve
		ether.Mul(account.GasPrice, new(big.Int).SetUint64(gas))
	}
	if t.Token == (common.Address{}) {
		ether.Add(ether, t.Stake)
	} else {
		err = client.Holds(ctx, t.Token, t.Stake)
	}
	if err == nil {
		err = client.Holds(ctx, common.Address{}, ether)
	}
	if err == nil || errors.Is(err, anchor.ErrUnreachable) || ctx.Err() != nil {
		return vaults.Classify(err)
	}
	k.warnings.Do(func() { k.Log.Warn().Err(err).Msg("refusing a deal, for want of its stake and gas") })
	return errStake
}

// keepSolvent acts for an operator who has not noticed that the account is running dry. Below the reserve it withdraws
// the deal's ether, and it gives notice while it can still see that through.
func (t *tender) keepSolvent(ctx context.Context, deal anchor.Deal) error {
	client, needs := t.chain.Client, t.keeper.needs()
	affordable, err := client.AffordableGas(ctx, client.Address())
	if err != nil || affordable >= needs.reserve {
		return err
	}
	price, earned := t.keeper.Monitor.GasPrice(), deal.ProviderDue
	if price != nil && deal.Currency == (anchor.Currency{}) && earned.Cmp(new(big.Int).Mul(price, big.NewInt(worthWithdrawing))) > 0 {
		if _, earned, err = client.Escrow().Withdraw(ctx, deal.Terms, client.Address()); err != nil {
			return err
		}
		t.log.Info().Str("amount", deal.Currency.Format(earned)).Msg("withdrew a deal's earnings, to pay for gas")
		if affordable, err = client.AffordableGas(ctx, client.Address()); err != nil {
			return err
		}
	}
	if affordable >= needs.toEnd || deal.NoticeBy != "" && deal.NoticeBy != anchor.NoticeByDeposit {
		return nil
	}
	t.log.Error().Stringer("account", client.Address()).Msg("giving notice on a deal, since the account can hardly pay for its rounds")
	_, err = client.Escrow().End(ctx, deal.Terms)
	return err
}
