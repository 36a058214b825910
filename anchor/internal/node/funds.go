package node

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"
	"golang.org/x/sync/errgroup"
)

// lowBalance is how few more transactions an account can pay for before it draws a warning.
const lowBalance = 50

// Fund makes sure that the account is not empty, from a dev chain's faucet if there is one.
func (a *Account) Fund(ctx context.Context) error {
	balance, err := a.node.Balance(ctx, a.Address)
	if err != nil || balance.Sign() > 0 {
		return err
	}
	return a.topUp(ctx)
}

// Hold makes sure that the account has so many wei, and draws once on a dev chain's faucet if it must.
func (a *Account) Hold(ctx context.Context, wei *big.Int) error {
	balance, err := a.node.Balance(ctx, a.Address)
	if err == nil && balance.Cmp(wei) < 0 && new(big.Int).Add(balance, faucetAmount).Cmp(wei) >= 0 && a.topUp(ctx) == nil {
		return nil
	} else if err != nil || balance.Cmp(wei) >= 0 {
		return err
	}
	return fmt.Errorf("%w (it has %s ether, and must pay in %s)", a.noFunds(), inUnits(balance, params.Ether), inUnits(wei, params.Ether))
}

// afford tops up an account that cannot pay cost, and warns of one that soon will not.
func (a *Account) afford(ctx context.Context, cost, balance *big.Int) error {
	if balance.Cmp(cost) < 0 {
		if err := a.topUp(ctx); err != nil {
			return fmt.Errorf("%w (it has %s ether, and this transaction may cost %s)", err, inUnits(balance, params.Ether), inUnits(cost, params.Ether))
		}
	} else if balance.Cmp(new(big.Int).Mul(cost, big.NewInt(lowBalance))) < 0 {
		a.lowWarning.Do(func() {
			a.node.log.Warn().Stringer("account", a.Address).Str("ether", inUnits(balance, params.Ether)).
				Stringer("transactions_left", new(big.Int).Div(balance, cost)).Msg("the account is running low: send it some ether")
		})
	}
	return nil
}

func (a *Account) noFunds() error {
	return fmt.Errorf("%w: send some to account %s on chain %d", ErrNoFunds, a.Address, a.node.ChainID)
}

func (a *Account) topUp(ctx context.Context) error {
	if !a.node.Dev() {
		return a.noFunds()
	}
	err := faucet{a.node}.pay(ctx, a.Address, faucetAmount)
	if errors.Is(err, errNoFaucet) {
		return fmt.Errorf("%w; %w", a.noFunds(), err)
	}
	return err
}

// marketAndBalance reads both in one round trip.
func (n *Node) marketAndBalance(ctx context.Context, account common.Address) (m market, _ *big.Int, _ error) {
	var group errgroup.Group
	group.Go(func() (err error) {
		m, err = n.market(ctx)
		return err
	})
	balance, err := n.Balance(ctx, account)
	err = cmp.Or(group.Wait(), err)
	return m, balance, err
}

// Preflight is what an account has to send transactions with.
type Preflight struct {
	// Balance is in wei. GasPrice is the base fee and the tip, in wei for a unit of gas.
	Balance, GasPrice *big.Int
	// BlockGas is a chain block's gas limit.
	BlockGas uint64
}

// Preflight says why a call of so much gas could not be paid for now. With ErrFeeCap or ErrNoFunds
// its result is filled in too.
func (a *Account) Preflight(ctx context.Context, gas uint64) (Preflight, error) {
	market, balance, err := a.node.marketAndBalance(ctx, a.Address)
	if err != nil {
		return Preflight{}, err
	}
	offer, err := market.offer(a.policy.MaxFee)
	if err == nil && balance.Cmp(offer.cost(gas)) < 0 && !(faucet{a.node}).canPay(ctx) {
		err = fmt.Errorf("%w (it has %s ether, and a transaction may cost %s)",
			a.noFunds(), inUnits(balance, params.Ether), inUnits(offer.cost(gas), params.Ether))
	}
	return Preflight{balance, market.price(), market.gasLimit}, err
}

// AffordableGas is how much gas an account can pay for at the present price, or math.MaxUint64 if a faucet refills it.
func (n *Node) AffordableGas(ctx context.Context, account common.Address) (uint64, error) {
	if _, err := (faucet{n}).address(ctx); err == nil {
		return math.MaxUint64, nil
	} else if !errors.Is(err, errNoFaucet) {
		return 0, err
	}
	m, balance, err := n.marketAndBalance(ctx, account)
	if err != nil {
		return 0, err
	}
	if price, gas := m.price(), new(big.Int); price.Sign() != 0 && gas.Div(balance, price).IsUint64() {
		return gas.Uint64(), nil
	}
	return math.MaxUint64, nil
}
