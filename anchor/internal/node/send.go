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

const (
	// maxTrialGas is the largest GasHint that is tried. A stock dev chain's blocks hold little more.
	maxTrialGas = 11_000_000
	// mostReverts is how often a call that lost a race is sent again.
	mostReverts = 2
)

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
	// Value is the wei that go with it, or nil.
	Value *big.Int
	// Once marks a call that would take effect a second time. It is never sent under another nonce, since a node that is
	// far behind looks the same as one where another transaction took the first.
	Once bool
	// GasHint, unless 0, is tried as the gas limit, which spares the node a search that runs the call many times.
	GasHint uint64
	// Premature reports a revert that may pass once a waiting transaction is mined.
	Premature func(context.Context, Message, error) bool
	// Reverted, if set, is told the gas of each transaction that was mined and failed.
	Reverted func(gas uint64)
}

// Send carries out a call once, and returns when it has succeeded and is confirmed.
// After ErrFutile the caller must not repeat the call, or it pays for the same failure again.
func (a *Account) Send(ctx context.Context, call Call) (*Receipt, error) {
	if a.key == nil {
		return nil, ErrNoKey
	}
	var failed *Receipt
	var failedCall Message
	for reverts := 0; ; {
		// After a revert, the quote either names the cause or allows for it.
		q, err := a.quote(ctx, call)
		if err != nil {
			return nil, err
		}
		if failed != nil {
			if better, err := a.node.mayFareBetter(ctx, q.Message, failedCall, failed); err != nil {
				return nil, err
			} else if !better || reverts > mostReverts {
				return nil, fmt.Errorf("transaction %s failed after %d gas of %d, although the node predicted that it would succeed; %w",
					failed.Tx, failed.Gas, failedCall.Gas, ErrFutile)
			}
		}
		sent := &delivery{node: a.node, account: a, offer: q}
		mined, err := sent.run(ctx)
		switch {
		case errors.Is(err, errNonceTaken) && call.Once && len(sent.hashes) > 0:
			return nil, fmt.Errorf("transaction %s may have been mined, though the node shows no receipt; look it up before trying again", sent.hashes[len(sent.hashes)-1])
		case err != nil && call.Once && len(sent.hashes) > 0:
			return nil, fmt.Errorf("%w; transaction %s may have been mined, so look it up before trying again", err, sent.hashes[len(sent.hashes)-1])
		case errors.Is(err, errNonceTaken):
			a.node.log.Debug().Msg("another transaction of this account took the nonce; sending again")
		case err != nil:
			return nil, err
		case uint64(mined.Status) == types.ReceiptStatusSuccessful:
			return mined, nil
		default:
			if call.Reverted != nil {
				call.Reverted(uint64(mined.Gas))
			}
			// A transaction just before it may have made it dearer, which no simulation shows afterwards.
			if failed, failedCall, reverts = mined, q.Message, reverts+1; mined.Gas >= q.Gas-q.Gas/32 {
				call.GasHint = 2 * uint64(q.Gas)
			}
		}
	}
}

// mayFareBetter reports whether a call succeeds now with its very gas limit, and differs from one that failed: it has more
// gas, or the state that refused the other has passed. An outage is an error, since it shows neither.
func (n *Node) mayFareBetter(ctx context.Context, next, failedCall Message, failed *Receipt) (bool, error) {
	_, err := n.Simulate(ctx, next, "pending")
	better := err == nil
	if better && next.Gas <= failedCall.Gas {
		_, err = n.Simulate(ctx, failedCall, failed.Block.String())
		_, better = Reverted(err)
	}
	if err != nil && isFatal(ctx, err) {
		return false, err
	}
	return better, nil
}

// quote is a call with its gas limit and fees.
type quote struct {
	Message
	fees
}

// quote checks that the call would succeed and that the account can pay for it.
func (a *Account) quote(ctx context.Context, call Call) (quote, error) {
	m := Message{From: a.Address, To: call.To, Data: call.Data, Value: (*hexutil.Big)(call.Value)}
	if call.Value != nil {
		// A node does not simulate a call whose value the account lacks.
		if err := a.Hold(ctx, call.Value); err != nil {
			return quote{}, err
		}
	}
	var market market
	var balance *big.Int
	var gas gasNeed
	group, groupCtx := errgroup.WithContext(ctx)
	group.Go(func() (err error) {
		market, balance, err = a.node.marketAndBalance(groupCtx, a.Address)
		return err
	})
	group.Go(func() (err error) {
		giveUp := time.Now().Add(a.policy.ReplaceAfter)
		premature := func(err error) bool { return call.Premature(groupCtx, m, err) && time.Now().Before(giveUp) }
		gas, err = retry.Do(groupCtx, a.node.polling(), 0, premature, func() (gasNeed, error) { return a.estimate(groupCtx, m, call.GasHint) })
		return err
	})
	if err := group.Wait(); err != nil {
		return quote{}, err
	}
	offer, err := market.offer(a.policy.MaxFee)
	if err != nil {
		return quote{}, err
	}
	limit, err := gas.limit(market.gasLimit)
	if err != nil && gas.least == call.GasHint {
		// A hint is only an upper bound, so the call may fit all the same.
		if gas, err = a.searchGas(ctx, m, call.GasHint); err == nil {
			limit, err = gas.limit(market.gasLimit)
		}
	}
	if err != nil {
		return quote{}, err
	}
	m.Gas = hexutil.Uint64(limit)
	if call.Value != nil {
		balance.Sub(balance, call.Value)
	}
	return quote{m, offer}, a.afford(ctx, offer.cost(limit), balance)
}

// gasNeed is a gas limit with which a call was seen to succeed, and one with a margin.
type gasNeed struct{ least, ample uint64 }

// limit gives up the margin to stay within the chain's limits, and never more than that.
func (g gasNeed) limit(blockGas uint64) (uint64, error) {
	most := blockGas - blockGas/512 // The next chain block's limit may be lower.
	if g.least > most {
		return 0, fmt.Errorf("the transaction needs %d gas, and a chain block holds only %d", g.least, blockGas)
	}
	// Osaka caps a transaction's gas. Amsterdam caps only its execution, so there an estimate may be higher.
	if g.least <= params.MaxTxGas {
		most = min(most, params.MaxTxGas)
	}
	return min(g.ample, most), nil
}

// estimate simulates the call in the pending chain block: only there is the newest chain block's hash
// known to a contract, and only there has an idle dev chain's time moved on.
func (a *Account) estimate(ctx context.Context, m Message, hint uint64) (gasNeed, error) {
	if hint != 0 && hint <= maxTrialGas {
		limited := m
		limited.Gas = hexutil.Uint64(hint)
		if _, err := a.node.Simulate(ctx, limited, "pending"); err == nil {
			return gasNeed{hint, hint}, nil
		}
	}
	return a.searchGas(ctx, m, hint)
}

// searchGas has the node find the least gas with which a call succeeds.
func (a *Account) searchGas(ctx context.Context, m Message, hint uint64) (gasNeed, error) {
	gas, err := a.node.Conn.quantity(ctx, "eth_estimateGas", m, "pending")
	if saysNoFunds.in(err) {
		return gasNeed{}, a.noFunds()
	} else if saysTooMuchGas.in(err) {
		return gasNeed{}, fmt.Errorf("the transaction needs more gas than a chain block holds, or than the node simulates: %w", err)
	}
	// The margin covers a counter that leaves zero, or a block hash that gets dearer to read, before the call is mined.
	return gasNeed{gas, max(hint, gas+gas/16+30_000)}, err
}

func (a *Account) nonceAt(ctx context.Context, block string) (uint64, error) {
	return a.node.Conn.quantity(ctx, "eth_getTransactionCount", a.Address, block)
}
