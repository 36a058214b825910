package anchor

import (
	"context"
	"errors"
	"math"

	"github.com/ethereum/go-ethereum/common"
)

// AffordableGas is how much gas any account can pay for at the present price. A dev chain's faucet
// refills accounts, so where there is one the answer is math.MaxUint64.
func (c *Client) AffordableGas(ctx context.Context, account common.Address) (uint64, error) {
	if c.isDev() {
		if _, err := c.faucet(ctx); err == nil {
			return math.MaxUint64, nil
		} else if !errors.Is(err, errNoFaucet) {
			return 0, err
		}
	}
	balance, err := c.balanceOf(ctx, account)
	if err != nil {
		return 0, err
	}
	m, err := c.market(ctx)
	if err != nil {
		return 0, err
	}
	price := m.price()
	if price.Sign() == 0 {
		return math.MaxUint64, nil
	}
	if gas := price.Div(balance, price); gas.IsUint64() {
		return gas.Uint64(), nil
	}
	return math.MaxUint64, nil
}
