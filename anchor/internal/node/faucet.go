package node

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"
)

// faucetAmount is the wei that an account draws from a faucet at a time.
var faucetAmount = new(big.Int).Mul(big.NewInt(100), big.NewInt(params.Ether))

var errNoFaucet = errors.New("the node has no unlocked account")

// faucet is a dev node's unlocked account.
type faucet struct{ node *Node }

// address returns errNoFaucet if there is none, as on any chain but a dev chain.
func (f faucet) address(ctx context.Context) (common.Address, error) {
	var unlocked []common.Address
	if f.node.Dev() {
		if err := f.node.Conn.call(ctx, &unlocked, "eth_accounts"); isFatal(ctx, err) {
			return common.Address{}, err
		}
	}
	if len(unlocked) == 0 {
		return common.Address{}, errNoFaucet
	}
	return unlocked[0], nil
}

// canPay reports whether an account that runs dry would be filled again.
func (f faucet) canPay(ctx context.Context) bool {
	address, err := f.address(ctx)
	if err != nil {
		return false
	}
	balance, err := f.node.Balance(ctx, address)
	return err == nil && balance.Cmp(faucetAmount) > 0
}

// pay sends wei to an account, and waits until that is mined.
func (f faucet) pay(ctx context.Context, to common.Address, wei *big.Int) error {
	from, err := f.address(ctx)
	if err != nil {
		return err
	}
	var sent common.Hash
	for poll, giveUp := f.node.polling().Start(), time.Now().Add(f.node.Conn.patience); time.Now().Before(giveUp); {
		if sent == (common.Hash{}) {
			// geth gives two quick transfers the same nonce, and refuses or drops one of them.
			err := f.node.Conn.call(ctx, &sent, "eth_sendTransaction", Message{From: from, To: &to, Value: (*hexutil.Big)(wei)})
			if err != nil && !saysNonceUsed.in(err) && !saysKnown.in(err) {
				return fmt.Errorf("%w that pays: %w", errNoFaucet, err)
			}
		} else if mined, err := f.node.findMined(ctx, sent); err != nil {
			return err
		} else if mined != nil {
			if visible, err := f.node.isVisible(ctx, mined); err != nil || visible {
				return err
			}
		} else if pooled, err := f.node.isPooled(ctx, sent); err == nil && !pooled {
			sent = common.Hash{}
		}
		if err := poll.Wait(ctx); err != nil {
			return err
		}
	}
	return fmt.Errorf("the dev chain at %s does not mine a transfer from its unlocked account", f.node.Conn.Name)
}
