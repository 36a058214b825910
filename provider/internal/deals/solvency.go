package deals

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

// reservedPeriods is for how many periods of each deal the account keeps gas. Without that, owners could run it
// dry with stakes or with rounds that earn nothing, and then collect the penalties.
const reservedPeriods = 30

var errStake = api.Refusef("it can't put up its stake and pay for the deal's gas just now: ask its operator")

func (k *Keeper) reservedGas() (gas uint64) {
	k.mu.Lock()
	defer k.mu.Unlock()
	for _, t := range k.tenders {
		if t.standing.runs {
			gas += reservedPeriods * t.standing.gas
		}
	}
	return gas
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
	reserved := k.reservedGas()
	if reserved == 0 {
		return nil
	}
	affordable, err := chain.AffordableGas(ctx, chain.Address())
	if err == nil && affordable < reserved+gas {
		return fmt.Errorf("%w: what account %s has left is kept for the rounds of its deals", anchor.ErrNoFunds, chain.Address())
	}
	return err
}

// checkFunds refuses a deal whose stake and gas the account lacks.
func (k *Keeper) checkFunds(ctx context.Context, chain *vaults.Chain, t anchor.DealTerms) error {
	gas := k.reservedGas() + reservedPeriods*t.PeriodGas(k.schemeOf(ctx, t.Vault))
	account, err := chain.Preflight(ctx, 0)
	if account.GasPrice == nil {
		return err
	}
	ether := new(big.Int).Mul(account.GasPrice, new(big.Int).SetUint64(gas))
	if err = nil; t.Token == (common.Address{}) {
		ether.Add(ether, t.Stake)
	} else {
		err = chain.Client.Holds(ctx, t.Token, t.Stake)
	}
	if err == nil {
		err = chain.Client.Holds(ctx, common.Address{}, ether)
	}
	if err == nil || errors.Is(err, anchor.ErrUnreachable) || ctx.Err() != nil {
		return vaults.Classify(err)
	}
	k.warnings.Do(func() { k.Log.Warn().Err(err).Msg("refusing new deals, for want of the stake and gas") })
	return errStake
}
