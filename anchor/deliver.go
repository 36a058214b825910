package anchor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// poolCheck is how often a waiting transaction is looked for in the node's pool.
const poolCheck = time.Second

// delivery is one call at one nonce. At most one of its transactions can be mined, and the call
// moves to another nonce only once it is certain that none of them was.
type delivery struct {
	*Client
	offer  quote
	nonce  uint64
	hashes []common.Hash // of every transaction sent, the dearest last
	stalls int
}

// deliver gets a call mined and confirmed, or returns errNonceTaken.
func (c *Client) deliver(ctx context.Context, q quote) (*minedTx, error) {
	least, err := c.nonceAt(ctx, "pending")
	if err != nil {
		return nil, err
	}
	d := &delivery{Client: c, offer: q, nonce: c.nonces.claim(least)}
	defer c.nonces.release(d.nonce)
	// After a clash it may still be ours that holds the nonce, if the reply to a first try was lost.
	if err := d.broadcast(ctx, q.fees); err != nil && !isNonceClash(err) {
		return nil, err
	}
	for lag := d.newPoller(); ; {
		mined, err := d.awaitMined(ctx)
		if err != nil {
			return nil, err
		}
		if shown, err := c.readsShow(ctx, mined); !shown {
			if err = cmp.Or(err, lag.pause(ctx)); err != nil {
				return nil, fmt.Errorf("transaction %s is mined, but not confirmed: %w", mined.Tx, err)
			}
			continue
		}
		if err := c.confirm(ctx, uint64(mined.Block), mined.BlockHash); !errors.Is(err, ErrReorged) {
			return mined, err
		}
		c.cfg.Log.Warn().Stringer("tx", mined.Tx).Msg("a reorg undid the transaction; waiting for it to be mined again")
		if err := d.newPoller().pause(ctx); err != nil {
			return nil, err
		}
	}
}

func (c *Client) nonceAt(ctx context.Context, block string) (uint64, error) {
	return c.quantity(ctx, "eth_getTransactionCount", c.Address(), block)
}

func (d *delivery) broadcast(ctx context.Context, offer fees) error {
	hash, err := d.sendRaw(ctx, quote{d.offer.message, offer}, d.nonce)
	if !slices.Contains(d.hashes, hash) {
		d.hashes = append(d.hashes, hash)
	}
	if err == nil {
		d.offer.fees = offer
	}
	return err
}

func (c *Client) sendRaw(ctx context.Context, q quote, nonce uint64) (common.Hash, error) {
	chainID := new(big.Int).SetUint64(c.chainID)
	tx, err := types.SignNewTx(c.cfg.Key, types.LatestSignerForChainID(chainID), &types.DynamicFeeTx{
		ChainID: chainID, Nonce: nonce, GasTipCap: q.tip, GasFeeCap: q.limit, Gas: uint64(q.Gas), To: q.To, Data: q.Data,
	})
	if err != nil {
		return common.Hash{}, err
	}
	raw, err := tx.MarshalBinary()
	if err != nil {
		return common.Hash{}, err
	}
	// geth serves a chain block before its pool has seen it, so a newly funded account may look empty.
	const poolLag = 3 * time.Second
	for poll, giveUp := c.newPoller(), time.Now().Add(poolLag); ; {
		switch err := c.call(ctx, nil, "eth_sendRawTransaction", hexutil.Bytes(raw)); {
		case isKnown(err):
			return tx.Hash(), nil
		case !mentions(err, "insufficient funds"):
			return tx.Hash(), err
		case time.Now().After(giveUp):
			return tx.Hash(), c.noFunds()
		}
		if err := poll.pause(ctx); err != nil {
			return tx.Hash(), err
		}
	}
}

func (d *delivery) awaitMined(ctx context.Context) (*minedTx, error) {
	poll, stallsAt := d.newPoller(), time.Now().Add(d.cfg.ReplaceAfter)
	lookAt := time.Now().Add(poolCheck)
	// A nonce counts as taken by another only if several polls in a row, each made after it was
	// seen used, find no receipt: a node behind a balancer may lag.
	const certain = 4
	for polls, used := 1, 0; ; polls++ {
		if err := poll.pause(ctx); err != nil {
			return nil, fmt.Errorf("transaction %s may still be mined: %w", d.hashes[len(d.hashes)-1], err)
		}
		if mined, err := d.findMined(ctx, d.hashes...); err != nil || mined != nil {
			return mined, err
		}
		if used == certain {
			return nil, errNonceTaken
		}
		if polls%4 != 0 && used == 0 {
			continue
		}
		next, err := d.nonceAt(ctx, "latest")
		if err != nil {
			return nil, err
		}
		if next > d.nonce {
			used++
			continue
		}
		used = 0
		if time.Now().After(stallsAt) {
			if err := d.unstick(ctx, next); err != nil {
				return nil, err
			}
			stallsAt = time.Now().Add(d.cfg.ReplaceAfter)
		} else if time.Now().After(lookAt) {
			if err := d.resendIfDropped(ctx); isLasting(ctx, err) {
				return nil, err
			}
			lookAt = time.Now().Add(poolCheck)
		}
	}
}

// findMined returns the receipt of whichever transaction was mined, or nil.
func (c *Client) findMined(ctx context.Context, hashes ...common.Hash) (*minedTx, error) {
	for _, hash := range slices.Backward(hashes) {
		var mined *minedTx
		if err := c.call(ctx, &mined, "eth_getTransactionReceipt", hash); err != nil {
			return nil, fmt.Errorf("look for transaction %s: %w", hash, err)
		}
		if mined != nil && mined.BlockHash != (common.Hash{}) {
			return mined, nil
		}
	}
	return nil, nil
}

// readsShow reports whether a read at the head sees a mined transaction. geth serves the receipt
// just before it moves its head.
func (c *Client) readsShow(ctx context.Context, mined *minedTx) (bool, error) {
	head, err := c.quantity(ctx, "eth_blockNumber")
	return err == nil && head >= uint64(mined.Block), err
}

// confirm waits until a chain block has its confirmations, or returns ErrReorged.
func (c *Client) confirm(ctx context.Context, number uint64, hash common.Hash) error {
	if c.cfg.Confirmations == 1 {
		return nil
	}
	const idle = 3 * time.Second
	var seen common.Hash
	for wait := idle; ; {
		head, err := c.nextHeader(ctx, seen, wait)
		if err != nil {
			return err
		}
		if head.Hash == seen && c.isDev() && c.cfg.Key != nil {
			// A chain that mines only on demand would never confirm anything.
			if err := c.advance(ctx, time.Time{}); err != nil {
				return err
			}
			wait = 50 * time.Millisecond
		}
		seen = head.Hash
		block, err := c.HeadAt(ctx, number)
		if err == nil && block.Hash != hash {
			err = ErrReorged
		}
		if err != nil || uint64(head.Number)+1 >= number+c.cfg.Confirmations {
			return err
		}
	}
}
