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

var errStake = api.Refusef("it can't put up its stake and keep the gas for two weeks of the deal just now: choose a longer period, or ask its operator")

// gasNeeds is what one deal, or all together, may take from the account.
type gasNeeds struct {
	// toEnd sees a notice through, even if gas gets twice as dear. The others include it.
	toEnd uint64
	// kept is what no other round may spend. It does not grow as the period shrinks, or one deal would stop them all.
	kept uint64
	// reserve is what a new deal must leave, and below which earnings are withdrawn.
	reserve uint64
}

func needsOf(t anchor.DealTerms, periodGas uint64) gasNeeds {
	toEnd := 2 * (uint64(t.Notice) + 2) * periodGas
	return gasNeeds{toEnd, toEnd + reservedPeriods*periodGas, toEnd + max(reservedPeriods, uint64(reservedTime/t.Period))*periodGas}
}

func (k *Keeper) needs() (sum gasNeeds) {
	k.mu.Lock()
	defer k.mu.Unlock()
	for _, t := range k.tenders {
		one := t.standing.needs
		sum = gasNeeds{sum.toEnd + one.toEnd, sum.kept + one.kept, sum.reserve + one.reserve}
	}
	return sum
}

// Reserve is the gas that the account should be able to pay for, on behalf of its deals.
func (k *Keeper) Reserve() int { return int(min(k.needs().reserve, math.MaxInt)) }

// schemeOf takes the usual scheme for a vault whose registration is lost.
func (k *Keeper) schemeOf(ctx context.Context, id common.Hash) audit.Scheme {
	if v, err := k.Vaults.Find(ctx, id); err == nil {
		return v.Scheme
	}
	return audit.Compact
}

// CheckSpare fails if the account could spend so much gas only out of what it keeps for its deals.
func (k *Keeper) CheckSpare(ctx context.Context, chain *anchor.Client, gas uint64) error {
	kept := k.needs().kept
	if kept == 0 {
		return nil
	}
	affordable, err := chain.AffordableGas(ctx, chain.Address())
	if err == nil && affordable < kept+gas {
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
// ether, and it gives notice while it can still see that through. It returns when to look again, or zero.
func (t *tender) keepSolvent(ctx context.Context, deal anchor.Deal) (again time.Time, _ error) {
	client, needs := t.chain.Client, t.keeper.needs()
	affordable, err := client.AffordableGas(ctx, client.Address())
	if err != nil {
		return again, err
	}
	// A notice can't be taken back, so a leap in the gas price must last before it causes one.
	patience := deal.Terms.Period / 4
	if affordable < needs.reserve {
		every := gatherEvery
		if affordable < needs.toEnd {
			every = min(every, patience)
		}
		t.keeper.gather(ctx, t.chain, deal, every)
		if affordable, err = client.AffordableGas(ctx, client.Address()); err != nil {
			return again, err
		}
	}
	switch {
	case affordable >= needs.toEnd || deal.NoticeBy != "" && deal.NoticeBy != anchor.NoticeByDeposit:
		t.shortSince = time.Time{}
		return again, nil
	case t.shortSince.IsZero():
		t.shortSince = deal.Now
		t.log.Error().Stringer("account", client.Address()).Time("notice_at", deal.Now.Add(patience)).
			Msg("the account can hardly pay for a deal's rounds; send it ether, or the provider gives notice")
	case deal.Now.Sub(t.shortSince) >= patience:
		t.log.Error().Stringer("account", client.Address()).Msg("giving notice on a deal, since the account can hardly pay for its rounds")
		if _, err = client.Escrow().End(ctx, deal.Terms); err == nil {
			t.shortSince = time.Time{}
		}
		return again, err
	}
	return t.shortSince.Add(patience), nil
}
