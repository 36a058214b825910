package node

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math/big"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	"golang.org/x/sync/errgroup"
	"golang.org/x/time/rate"

	"github.com/holdfast-audit/holdfast/internal/retry"
)

// maxTrialGas is the largest GasHint that is tried. A stock dev chain's blocks hold little more.
const maxTrialGas = 11_000_000

// Policy says what an account pays for its transactions, and how long it waits for them.
type Policy struct {
	MaxFee        *big.Int      // in wei, for a unit of gas
	Confirmations uint64        // chain blocks, the transaction's own included
	ReplaceAfter  time.Duration // before the fee is raised
}

// Account sends transactions from one key, which other processes may use at the same time.
type Account struct {
	Address    common.Address // zero without a key
	node       *Node
	key        *ecdsa.PrivateKey
	policy     Policy
	lowWarning rate.Sometimes
	// inFlight is the set of nonces that deliveries here have claimed. There is no counter: the node's
	// is the only one that other processes move too, and that a rollback moves back.
	inFlight sync.Map
}

// NewAccount makes no request. Without a key the account can wait, but not send.
func NewAccount(n *Node, key *ecdsa.PrivateKey, policy Policy) *Account {
	a := &Account{node: n, key: key, policy: policy, lowWarning: rate.Sometimes{Interval: time.Hour}}
	if key != nil {
		a.Address = crypto.PubkeyToAddress(key.PublicKey)
	}
	return a
}

// Call is a transaction to be sent.
type Call struct {
	To   *common.Address // nil creates a contract
	Data []byte
	// GasHint, unless 0, is tried as the gas limit, which spares the node a search that runs the call many times.
	GasHint uint64
	// Premature reports a revert that may pass once a waiting transaction is mined.
	Premature func(context.Context, Message, error) bool
}

// Send carries out a call once, and returns when it has succeeded and is confirmed.
func (a *Account) Send(ctx context.Context, call Call) (*Receipt, error) {
	if a.key == nil {
		return nil, ErrNoKey
	}
	for reverts := 0; ; {
		q, err := a.quote(ctx, call)
		if err != nil {
			return nil, err
		}
		mined, err := (&delivery{node: a.node, account: a, offer: q}).run(ctx)
		switch {
		case errors.Is(err, errNonceTaken):
			a.node.log.Debug().Msg("another transaction of this account took the nonce; sending again")
		case err != nil:
			return nil, err
		case uint64(mined.Status) == types.ReceiptStatusSuccessful:
			return mined, nil
		case reverts == 2:
			return nil, fmt.Errorf("transaction %s reverted, although the node predicts that it succeeds", mined.Tx)
		default:
			// The state changed after the quote. The next quote either names the cause or allows for it.
			reverts++
		}
	}
}

// quote is a call with its gas limit and fees.
type quote struct {
	Message
	fees
}

// quote checks that the call would succeed and that the account can pay for it.
func (a *Account) quote(ctx context.Context, call Call) (quote, error) {
	m := Message{From: a.Address, To: call.To, Data: call.Data}
	var market market
	var balance *big.Int
	var gas uint64
	group, groupCtx := errgroup.WithContext(ctx)
	group.Go(func() (err error) {
		market, balance, err = a.node.marketAndBalance(groupCtx, a.Address)
		return err
	})
	group.Go(func() (err error) {
		giveUp := time.Now().Add(a.policy.ReplaceAfter)
		premature := func(err error) bool { return call.Premature(groupCtx, m, err) && time.Now().Before(giveUp) }
		gas, err = retry.Do(groupCtx, a.node.polling(), 0, premature, func() (uint64, error) { return a.estimate(groupCtx, m, call.GasHint) })
		return err
	})
	if err := group.Wait(); err != nil {
		return quote{}, err
	}
	offer, err := market.offer(a.policy.MaxFee)
	if err != nil {
		return quote{}, err
	}
	m.Gas = hexutil.Uint64(min(gas, market.gasLimit-market.gasLimit/512, params.MaxTxGas))
	return quote{m, offer}, a.afford(ctx, offer.cost(uint64(m.Gas)), balance)
}

// estimate simulates the call in the pending chain block: only there is the newest chain block's hash
// known to a contract, and only there has an idle dev chain's time moved on.
func (a *Account) estimate(ctx context.Context, m Message, hint uint64) (uint64, error) {
	if hint != 0 && hint <= maxTrialGas {
		limited := m
		limited.Gas = hexutil.Uint64(hint)
		if _, err := a.node.Simulate(ctx, limited, "pending"); err == nil {
			return hint, nil
		}
	}
	gas, err := a.node.Conn.quantity(ctx, "eth_estimateGas", m, "pending")
	if saysNoFunds.in(err) {
		return 0, a.noFunds()
	}
	// The margin covers a counter that leaves zero, or a block hash that gets dearer to read, before the call is mined.
	return max(hint, gas+gas/16+30_000), err
}

func (a *Account) nonceAt(ctx context.Context, block string) (uint64, error) {
	return a.node.Conn.quantity(ctx, "eth_getTransactionCount", a.Address, block)
}
