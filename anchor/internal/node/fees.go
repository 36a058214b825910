package node

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

// fees is an EIP-1559 offer, in wei for a unit of gas.
type fees struct{ tip, limit *big.Int }

// cost is the most wei that so much gas can take.
func (f fees) cost(gas uint64) *big.Int {
	return new(big.Int).Mul(f.limit, new(big.Int).SetUint64(gas))
}

// market is what gas costs now.
type market struct {
	baseFee, tip *big.Int
	gasLimit     uint64
}

// price is the wei that a unit of gas costs now.
func (m market) price() *big.Int { return new(big.Int).Add(m.baseFee, m.tip) }

func (n *Node) market(ctx context.Context) (market, error) {
	var tip hexutil.Big
	var group errgroup.Group
	group.Go(func() error { return n.Conn.call(ctx, &tip, "eth_maxPriorityFeePerGas") })
	h, err := n.header(ctx, "latest")
	if err := errors.Join(err, group.Wait()); err != nil {
		return market{}, err
	}
	if h.BaseFee == nil {
		return market{}, fmt.Errorf("chain %d has no EIP-1559 fees; Holdfast needs a chain with the Prague upgrade", n.ChainID)
	}
	return market{h.BaseFee.ToInt(), tip.ToInt(), uint64(h.GasLimit)}, nil
}

// offer leaves room for the base fee to double, as far as maxFee allows.
func (m market) offer(maxFee *big.Int) (fees, error) {
	if m.baseFee.Cmp(maxFee) >= 0 {
		return fees{}, fmt.Errorf("%w: %s gwei against %s; try later, or %w",
			ErrFeeCap, inUnits(m.baseFee, params.GWei), inUnits(maxFee, params.GWei), fault.RaiseFeeCap)
	}
	limit := new(big.Int).Lsh(m.baseFee, 1)
	limit = smaller(limit.Add(limit, m.tip), maxFee)
	return fees{smaller(m.tip, limit), limit}, nil
}

// outbid returns fees with which a pool replaces a transaction that offered f, and that also suit
// the market. It reports false if maxFee leaves no room for that.
func (f fees) outbid(m market, maxFee *big.Int) (fees, bool) {
	raise := func(fee *big.Int) *big.Int {
		step := new(big.Int).Rsh(fee, 3) // pools ask for a tenth more
		return step.Add(step, fee).Add(step, big.NewInt(1))
	}
	next := fees{raise(f.tip), raise(f.limit)}
	if next.limit.Cmp(maxFee) > 0 {
		return f, false
	}
	if going, err := m.offer(maxFee); err == nil {
		next = fees{larger(next.tip, going.tip), larger(next.limit, going.limit)}
	}
	return next, true
}

func smaller(a, b *big.Int) *big.Int { return slices.MinFunc([]*big.Int{a, b}, (*big.Int).Cmp) }
func larger(a, b *big.Int) *big.Int  { return slices.MaxFunc([]*big.Int{a, b}, (*big.Int).Cmp) }

// inUnits writes wei as a decimal number of gwei or ether.
func inUnits(wei *big.Int, unit int64) string {
	text := new(big.Rat).SetFrac(wei, big.NewInt(unit)).FloatString(9)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}
