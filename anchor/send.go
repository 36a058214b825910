package anchor

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
	"golang.org/x/sync/errgroup"
)

// errNonceTaken says that another transaction of the account was mined in place of ours.
var errNonceTaken = errors.New("another transaction of this account took the nonce")

// Receipt is a transaction that was mined, and succeeded.
type Receipt struct {
	Stamp
	Gas uint64

	logs    []*types.Log
	created common.Address
}

// minedTx has only the fields of a receipt that are needed, so that other EVMs' decode too.
type minedTx struct {
	Tx        common.Hash     `json:"transactionHash"`
	Block     hexutil.Uint64  `json:"blockNumber"`
	BlockHash common.Hash     `json:"blockHash"`
	Status    hexutil.Uint64  `json:"status"`
	Gas       hexutil.Uint64  `json:"gasUsed"`
	Created   *common.Address `json:"contractAddress"`
	Logs      []*types.Log    `json:"logs"`
}

func (c *Client) transact(ctx context.Context, data []byte) (Receipt, error) {
	return c.send(ctx, c.message(data), 0)
}

// send carries out a call once, and returns when it is confirmed. Unless it is 0, gasHint is
// tried as the gas limit, which spares the node a search that runs the call many times.
func (c *Client) send(ctx context.Context, m message, gasHint uint64) (Receipt, error) {
	if c.cfg.Key == nil {
		return Receipt{}, errNoKey
	}
	for reverts := 0; ; {
		q, err := c.quote(ctx, m, gasHint)
		if err != nil {
			return Receipt{}, err
		}
		mined, err := c.deliver(ctx, q)
		switch {
		case errors.Is(err, errNonceTaken):
			c.cfg.Log.Debug().Msg("another transaction of this account took the nonce; sending again")
		case err != nil:
			return Receipt{}, err
		case uint64(mined.Status) == types.ReceiptStatusSuccessful:
			return c.receiptOf(ctx, mined)
		case reverts == 2:
			return Receipt{}, fmt.Errorf("transaction %s reverted, although the node predicts that it succeeds", mined.Tx)
		default:
			// The state changed after the quote. The next quote either names the cause or allows for it.
			reverts++
		}
	}
}

func (c *Client) receiptOf(ctx context.Context, mined *minedTx) (Receipt, error) {
	r := Receipt{
		Stamp: Stamp{Block: uint64(mined.Block), BlockHash: mined.BlockHash, Tx: mined.Tx},
		Gas:   uint64(mined.Gas), logs: mined.Logs,
	}
	if mined.Created != nil {
		r.created = *mined.Created
	}
	if events := c.eventsOf(r); len(events) > 0 {
		r.Time = events[0].Time
		return r, nil
	}
	head, err := c.HeadAt(ctx, r.Block)
	r.Time = head.Time
	return r, err
}

// eventsOf decodes the logs that are events of a vault.
func (c *Client) eventsOf(r Receipt) []Event {
	var events []Event
	for _, log := range r.logs {
		if e, err := c.Domain().decode(log); err == nil {
			events = append(events, e)
		}
	}
	return events
}

// quote is a call with its gas limit and fees.
type quote struct {
	message
	fees
}

// quote checks that the call would succeed and that the account can pay for it.
func (c *Client) quote(ctx context.Context, m message, gasHint uint64) (quote, error) {
	var market market
	var balance hexutil.Big
	group, groupCtx := errgroup.WithContext(ctx)
	group.Go(func() (err error) {
		market, err = c.market(groupCtx)
		return err
	})
	group.Go(func() error { return c.call(groupCtx, &balance, "eth_getBalance", m.From, "latest") })
	var gas uint64
	group.Go(func() (err error) {
		gas, err = c.gasFor(groupCtx, m, gasHint)
		return err
	})
	if err := group.Wait(); err != nil {
		return quote{}, err
	}
	offer, err := market.offer(c.cfg.MaxFee)
	if err != nil {
		return quote{}, err
	}
	m.Gas = hexutil.Uint64(min(gas, market.gasLimit-market.gasLimit/512, params.MaxTxGas))
	q := quote{m, offer}
	return q, c.afford(ctx, q, balance.ToInt())
}

// gasFor simulates the call in the pending chain block: only there is a round's seed known just
// after its opening, and only there has an idle dev chain's time moved on.
func (c *Client) gasFor(ctx context.Context, m message, hint uint64) (uint64, error) {
	poll, giveUp := c.newPoller(), time.Now().Add(c.cfg.ReplaceAfter)
	for {
		gas, err := c.estimate(ctx, m, hint)
		if !c.isPremature(ctx, m, err) || time.Now().After(giveUp) {
			return gas, err
		}
		if err := poll.pause(ctx); err != nil {
			return 0, err
		}
	}
}

// isPremature reports a refusal that rests on a transaction which is not mined yet.
func (c *Client) isPremature(ctx context.Context, m message, err error) bool {
	for _, raced := range []error{ErrStale, ErrVaultExists, ErrRoundEnded, ErrClosing} {
		if errors.Is(err, raced) {
			_, mined := c.simulate(ctx, m, "latest")
			return mined == nil || errors.Is(mined, errSeedNotReady) || errors.Is(mined, ErrStillOpen)
		}
	}
	return errors.Is(err, errSeedNotReady)
}

func (c *Client) estimate(ctx context.Context, m message, hint uint64) (uint64, error) {
	if hint != 0 && hint <= batchGas+batchGas/10 {
		limited := m
		limited.Gas = hexutil.Uint64(hint)
		if _, err := c.simulate(ctx, limited, "pending"); err == nil {
			return hint, nil
		}
	}
	gas, err := c.quantity(ctx, "eth_estimateGas", m, "pending")
	if mentions(err, "insufficient funds") {
		return 0, c.noFunds()
	}
	// The margin covers a counter that leaves zero, or a seed that ages, before the call is mined.
	return max(hint, gas+gas/16+30_000), explain(err)
}
