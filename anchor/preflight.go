package anchor

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"sync"

	"github.com/ethereum/go-ethereum/params"
)

// Preflight is what an account has to send transactions with.
type Preflight struct {
	// Balance is in wei. GasPrice is the base fee and the tip, in wei for a unit of gas.
	Balance, GasPrice *big.Int
	// BlockGas is a chain block's gas limit.
	BlockGas uint64
}

// Preflight says why a call of so much gas could not be sent now: ErrUnreachable, ErrWrongChain,
// ErrNoContract, ErrFeeCap or ErrNoFunds. With the last two its result is filled in too.
// It sends nothing, and does not wait for a node that is down.
func (c *Client) Preflight(ctx context.Context, gas uint64) (Preflight, error) {
	ctx = impatient(ctx)
	var (
		id                                       uint64
		version                                  []byte
		market                                   market
		balance                                  *big.Int
		idErr, versionErr, marketErr, accountErr error
		calls                                    sync.WaitGroup
	)
	calls.Go(func() { version, versionErr = c.simulate(ctx, c.message(holdfast.PackVersion()), "latest") })
	calls.Go(func() { market, marketErr = c.market(ctx) })
	calls.Go(func() { balance, accountErr = c.Balance(ctx) })
	id, idErr = c.quantity(ctx, "eth_chainId")
	calls.Wait()
	if idErr == nil && id != c.chainID {
		return Preflight{}, fmt.Errorf("%w: %s now serves chain %d, not chain %d", ErrWrongChain, c.name, id, c.chainID)
	}
	if err := cmp.Or(idErr, c.checkVersion(version, versionErr), marketErr, accountErr); err != nil {
		return Preflight{}, err
	}
	found := Preflight{balance, market.price(), market.gasLimit}
	offer, err := market.offer(c.cfg.MaxFee)
	if err != nil {
		return found, err
	}
	if cost := new(big.Int).Mul(offer.limit, new(big.Int).SetUint64(gas)); balance.Cmp(cost) < 0 && !c.hasFaucet(ctx) {
		return found, fmt.Errorf("%w (it has %s ether, and a transaction may cost %s)",
			c.noFunds(), inUnits(balance, params.Ether), inUnits(cost, params.Ether))
	}
	return found, nil
}

// hasFaucet reports whether an account that runs dry would be filled again.
func (c *Client) hasFaucet(ctx context.Context) bool {
	if !c.isDev() {
		return false
	}
	faucet, err := c.faucet(ctx)
	if err != nil {
		return false
	}
	balance, err := c.balanceOf(ctx, faucet)
	return err == nil && balance.Cmp(devGrant()) > 0
}
