package anchor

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

// lowBalance is how few more transactions an account can pay for before it draws a warning.
const lowBalance = 50

// devGrant is the wei that an account draws from a dev chain's faucet at a time.
func devGrant() *big.Int { return new(big.Int).Mul(big.NewInt(100), big.NewInt(params.Ether)) }

var errNoFaucet = errors.New("the node has no unlocked account")

// Balance is the account's balance, in wei.
func (c *Client) Balance(ctx context.Context) (*big.Int, error) {
	return c.balanceOf(ctx, c.Address())
}

func (c *Client) balanceOf(ctx context.Context, account common.Address) (*big.Int, error) {
	var balance hexutil.Big
	err := c.call(ctx, &balance, "eth_getBalance", account, "latest")
	return balance.ToInt(), err
}

// Fund makes sure that the account is not empty. On a dev chain it draws on the node's unlocked
// account, as every transaction does when it must; elsewhere an empty account is ErrNoFunds.
func (c *Client) Fund(ctx context.Context) error {
	balance, err := c.Balance(ctx)
	if err != nil || balance.Sign() > 0 {
		return err
	}
	return c.topUp(ctx)
}

func (c *Client) afford(ctx context.Context, q quote, balance *big.Int) error {
	cost := new(big.Int).Mul(q.limit, new(big.Int).SetUint64(uint64(q.Gas)))
	if balance.Cmp(cost) < 0 {
		if err := c.topUp(ctx); err != nil {
			return fmt.Errorf("%w (it has %s ether, and this transaction may cost %s)", err, inUnits(balance, params.Ether), inUnits(cost, params.Ether))
		}
		return nil
	}
	if balance.Cmp(new(big.Int).Mul(cost, big.NewInt(lowBalance))) < 0 && c.nonces.mayWarn() {
		c.cfg.Log.Warn().Stringer("account", q.From).Str("ether", inUnits(balance, params.Ether)).
			Stringer("transactions_left", new(big.Int).Div(balance, cost)).Msg("the account is running low: send it some ether")
	}
	return nil
}

func (c *Client) noFunds() error {
	return fmt.Errorf("%w: send some to account %s on chain %d", ErrNoFunds, c.Address(), c.chainID)
}

func (c *Client) topUp(ctx context.Context) error {
	if !c.isDev() {
		return c.noFunds()
	}
	err := c.drawFromFaucet(ctx, c.Address(), devGrant())
	if errors.Is(err, errNoFaucet) {
		return fmt.Errorf("%w; %w", c.noFunds(), err)
	}
	return err
}

// faucet is the node's unlocked account, or errNoFaucet.
func (c *Client) faucet(ctx context.Context) (common.Address, error) {
	var unlocked []common.Address
	if err := c.call(ctx, &unlocked, "eth_accounts"); isLasting(ctx, err) {
		return common.Address{}, err
	}
	if len(unlocked) == 0 {
		return common.Address{}, errNoFaucet
	}
	return unlocked[0], nil
}

// drawFromFaucet has a dev node send wei from its unlocked account, and waits until that is mined.
func (c *Client) drawFromFaucet(ctx context.Context, to common.Address, wei *big.Int) error {
	faucet, err := c.faucet(ctx)
	if err != nil {
		return err
	}
	transfer := message{From: faucet, To: &to, Value: (*hexutil.Big)(wei)}
	poll, giveUp := c.newPoller(), time.Now().Add(c.patience)
	var sent common.Hash
	for time.Now().Before(giveUp) {
		if sent == (common.Hash{}) {
			// geth gives two quick transfers the same nonce, and refuses or drops one of them.
			err := c.call(ctx, &sent, "eth_sendTransaction", transfer)
			if err != nil && !isNonceClash(err) && !isKnown(err) {
				return fmt.Errorf("%w that pays: %w", errNoFaucet, err)
			}
		} else if mined, err := c.findMined(ctx, sent); err != nil {
			return err
		} else if mined != nil {
			if shown, err := c.readsShow(ctx, mined); err != nil || shown {
				return err
			}
		} else if pooled, err := c.isPooled(ctx, sent); err == nil && !pooled {
			sent = common.Hash{}
		}
		if err := poll.pause(ctx); err != nil {
			return err
		}
	}
	return fmt.Errorf("the dev chain at %s does not mine a transfer from its unlocked account", c.name)
}

// advance makes an idle dev chain mine, until its time has reached at least until.
func (c *Client) advance(ctx context.Context, until time.Time) error {
	for {
		now, err := c.Now(ctx)
		if err != nil {
			return err
		}
		// The embedded chain and anvil jump; geth moves a second with each transaction.
		err = c.call(ctx, nil, "evm_mine", max(until.Unix(), now.Unix()))
		if err != nil && !isLasting(ctx, err) {
			err = c.drawFromFaucet(ctx, c.Address(), big.NewInt(1))
		}
		if err != nil || !now.Before(until) {
			return err
		}
		if head, err := c.Head(ctx); err != nil || !head.Time.Before(until) {
			return err
		}
	}
}
