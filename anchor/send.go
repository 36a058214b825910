package anchor

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
)

// Receipt is a transaction that was mined, and succeeded.
type Receipt struct {
	Stamp
	Gas uint64

	logs    []*types.Log
	created common.Address
}

// eventsOfReceipt lists what a transaction did to vaults.
func (d Domain) eventsOfReceipt(r Receipt) (events []Event) {
	for _, log := range r.logs {
		if e, err := d.decode(log); err == nil {
			events = append(events, e)
		}
	}
	return events
}

// sender calls one contract from one account.
type sender struct {
	account *node.Account
	reader  *reader
}

// transact calls a function of the contract, and returns when that is confirmed.
func (s sender) transact(ctx context.Context, data []byte) (Receipt, error) {
	return s.send(ctx, node.Call{To: &s.reader.contract, Data: data})
}

func (s sender) send(ctx context.Context, call node.Call) (Receipt, error) {
	call.Premature = s.isPremature
	mined, err := s.account.Send(ctx, call)
	if err != nil {
		return Receipt{}, explain(err)
	}
	r := Receipt{Stamp: Stamp{Block: uint64(mined.Block), BlockHash: mined.BlockHash, Tx: mined.Tx}, Gas: uint64(mined.Gas)}
	// A token may emit anything.
	r.logs = slices.DeleteFunc(mined.Logs, func(log *types.Log) bool { return log.Address != s.reader.contract })
	if mined.Created != nil {
		r.created = *mined.Created
	}
	if events := s.reader.domain().eventsOfReceipt(r); len(events) > 0 {
		r.Time = events[0].Time
		return r, nil
	}
	head, err := node.OutwaitLag(ctx, s.reader.node, node.MayBeLag, func() (node.Head, error) { return s.reader.node.HeadAt(ctx, r.Block) })
	if r.Time = head.Time; err != nil {
		// The transaction has succeeded, and a caller that took it for failed would pay for another.
		r.Time = time.Now().UTC().Truncate(time.Second)
	}
	return r, nil
}

// isPremature reports a refusal that rests on a transaction which is not mined yet.
func (s sender) isPremature(ctx context.Context, m node.Message, err error) bool {
	is := func(err error, classes ...error) bool {
		return slices.ContainsFunc(classes, func(class error) bool { return errors.Is(explain(err), class) })
	}
	if is(err, ErrStale, ErrVaultExists, ErrRoundEnded, ErrClosing) {
		_, atHead := s.reader.node.Simulate(ctx, m, "latest")
		return atHead == nil || is(atHead, ErrSeedNotReady, ErrStillOpen)
	}
	return is(err, ErrSeedNotReady)
}

// Balance is the account's balance, in wei.
func (c *Client) Balance(ctx context.Context) (*big.Int, error) {
	return c.node.Balance(ctx, c.Address())
}

// Fund makes sure that the account is not empty. On a dev chain it draws on the node's unlocked
// account, as every transaction does when it must; elsewhere an empty account is ErrNoFunds.
func (c *Client) Fund(ctx context.Context) error { return c.sender.account.Fund(ctx) }

// AffordableGas is how much gas any account can pay for at the present price. A dev chain's faucet
// refills accounts, so where there is one the answer is math.MaxUint64.
func (c *Client) AffordableGas(ctx context.Context, account common.Address) (uint64, error) {
	return c.node.AffordableGas(ctx, account)
}

// Preflight is what an account has to send transactions with: its Balance in wei, the GasPrice
// in wei for a unit of gas, and a chain block's gas limit, BlockGas.
type Preflight = node.Preflight

// Preflight says why a call of so much gas could not be sent now: ErrUnreachable, ErrWrongChain,
// ErrNoContract, ErrFeeCap or ErrNoFunds. With the last two its result is filled in too.
// It sends nothing, and does not wait for a node that is down.
func (c *Client) Preflight(ctx context.Context, gas uint64) (Preflight, error) {
	var contract errgroup.Group
	contract.Go(func() error { return c.reader.checkContract(ctx, c.node.CheckChain) })
	found, err := c.sender.account.Preflight(node.FailFast(ctx), gas)
	if err := contract.Wait(); err != nil {
		return Preflight{}, err
	}
	return found, err
}
