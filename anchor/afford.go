package anchor

import (
	"context"
	"math"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// AffordableGas is how much gas any account can pay for at the present price. A dev chain's faucet
// refills accounts, so where there is one the answer is math.MaxUint64.
func (c *Client) AffordableGas(ctx context.Context, account common.Address) (uint64, error) {
	if c.isDev() {
		var unlocked []common.Address
		if err := c.call(ctx, &unlocked, "eth_accounts"); isLasting(ctx, err) {
			return 0, err
		} else if len(unlocked) > 0 {
			return math.MaxUint64, nil
		}
	}
	var balance hexutil.Big
	if err := c.call(ctx, &balance, "eth_getBalance", account, "latest"); err != nil {
		return 0, err
	}
	m, err := c.market(ctx)
	if err != nil {
		return 0, err
	}
	price := new(big.Int).Add(m.baseFee, m.tip)
	if price.Sign() == 0 {
		return math.MaxUint64, nil
	}
	if gas := price.Div(balance.ToInt(), price); gas.IsUint64() {
		return gas.Uint64(), nil
	}
	return math.MaxUint64, nil
}
