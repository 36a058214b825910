package anchor

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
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
	found := Preflight{balance, new(big.Int).Add(market.baseFee, market.tip), market.gasLimit}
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
	var unlocked []common.Address
	var balance hexutil.Big
	return c.isDev() && c.call(ctx, &unlocked, "eth_accounts") == nil && len(unlocked) > 0 &&
		c.call(ctx, &balance, "eth_getBalance", unlocked[0], "latest") == nil &&
		balance.ToInt().Cmp(new(big.Int).Mul(big.NewInt(devGrant), big.NewInt(params.Ether))) > 0
}
