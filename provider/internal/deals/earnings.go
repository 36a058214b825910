package deals

import (
	"context"
	"errors"
	"math/big"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

const (
	// worthWithdrawing is how much gas a deal's ether must pay for before it is withdrawn unasked: some ten withdrawals.
	worthWithdrawing = 2_000_000
	// gatherEvery spares the node, since finding the deals that have ended takes a request for each vault.
	gatherEvery = 24 * time.Hour
)

// gather withdraws the ether that one deal owes and, every so often, that of all, ended ones included.
// It only logs a failure, which must not hold back a notice.
func (k *Keeper) gather(ctx context.Context, chain *vaults.Chain, deal anchor.Deal, every time.Duration) {
	k.gathering.Lock()
	defer k.gathering.Unlock()
	var err error
	if deal.Now.Sub(k.gatheredAt) >= every {
		k.gatheredAt = deal.Now
		for _, chain := range k.Chains {
			err = errors.Join(err, k.withdrawAll(ctx, chain.Client))
		}
	} else {
		err = k.withdraw(ctx, chain.Client, deal)
	}
	if err != nil && ctx.Err() == nil {
		k.warnings.Do(func() { k.Log.Warn().Err(err).Msg("could not withdraw what the deals owe, to pay for gas") })
	}
}

func (k *Keeper) withdrawAll(ctx context.Context, client *anchor.Client) error {
	ids, err := client.ProvidedBy(ctx, client.Address())
	if err != nil {
		return err
	}
	for _, id := range ids {
		for deal, err := range client.Escrow().Deals(ctx, id) {
			if err == nil {
				err = k.withdraw(ctx, client, deal)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func (k *Keeper) withdraw(ctx context.Context, client *anchor.Client, deal anchor.Deal) error {
	price := k.Monitor.GasPrice()
	if price == nil || deal.Currency != (anchor.Currency{}) || deal.ProviderDue.Cmp(new(big.Int).Mul(price, big.NewInt(worthWithdrawing))) <= 0 {
		return nil
	}
	_, amount, err := client.Escrow().Withdraw(ctx, deal.Terms, client.Address())
	if err == nil {
		k.Log.Info().Stringer("vault", deal.Terms.Vault).Uint32("deal", deal.Terms.Number).Str("amount", deal.Currency.Format(amount)).
			Msg("withdrew what a deal owes, to pay for gas")
	}
	return err
}
