package node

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

	"github.com/holdfast-audit/holdfast/internal/retry"
)

const (
	poolCheck = time.Second     // how often a waiting transaction is looked for in the node's pool
	poolLag   = 3 * time.Second // how far the pool may be behind the chain
	maxStalls = 40              // how many times ReplaceAfter a transaction is waited for
)

// errNonceTaken says that another transaction of the account was mined in place of ours.
var errNonceTaken = errors.New("another transaction of this account took the nonce")

// delivery is one call at one nonce. At most one of its transactions can be mined, and the call
// moves to another nonce only once it is certain that none of them was.
type delivery struct {
	node    *Node
	account *Account
	offer   quote
	nonce   uint64
	hashes  []common.Hash // of every transaction sent, the dearest last
	stalls  int
}

// run gets the call mined and confirmed, or returns errNonceTaken.
func (d *delivery) run(ctx context.Context) (_ *Receipt, err error) {
	if d.nonce, err = d.account.nonceAt(ctx, "pending"); err != nil {
		return nil, err
	}
	for ; ; d.nonce++ {
		if _, claimed := d.account.inFlight.LoadOrStore(d.nonce, true); !claimed {
			break
		}
	}
	defer d.account.inFlight.Delete(d.nonce)
	// After a clash it may still be ours that holds the nonce, if the reply to a first try was lost.
	// One for which the pool has no room is sent again, as a dropped one is.
	if err := d.broadcast(ctx, d.offer.fees); err != nil && !saysNonceUsed.in(err) && !saysNoRoom.in(err) {
		if !isFatal(ctx, err) {
			d.hashes = nil // The node has refused it, so none can be mined.
		}
		return nil, err
	}
	for lag := d.node.polling().Start(); ; {
		mined, err := d.awaitMined(ctx)
		if err != nil {
			return nil, err
		}
		if visible, err := d.node.isVisible(ctx, mined); !visible {
			if err = cmp.Or(err, lag.Wait(ctx)); err != nil {
				return nil, fmt.Errorf("transaction %s is mined, but not confirmed: %w", mined.Tx, err)
			}
			continue
		}
		if err := d.account.Confirm(ctx, uint64(mined.Block), mined.BlockHash); !errors.Is(err, ErrReorged) {
			return mined, err
		}
		d.node.log.Warn().Stringer("tx", mined.Tx).Msg("a reorg undid the transaction; waiting for it to be mined again")
		if err := d.node.polling().Start().Wait(ctx); err != nil {
			return nil, err
		}
	}
}

func (d *delivery) broadcast(ctx context.Context, offer fees) error {
	hash, err := d.sendRaw(ctx, quote{d.offer.Message, offer}, d.nonce)
	if !slices.Contains(d.hashes, hash) {
		d.hashes = append(d.hashes, hash)
	}
	if err == nil {
		d.offer.fees = offer
	}
	return err
}

func (d *delivery) sendRaw(ctx context.Context, q quote, nonce uint64) (common.Hash, error) {
	chainID := new(big.Int).SetUint64(d.node.ChainID)
	tx, err := types.SignNewTx(d.account.key, types.LatestSignerForChainID(chainID), &types.DynamicFeeTx{
		ChainID: chainID, Nonce: nonce, GasTipCap: q.tip, GasFeeCap: q.limit, Gas: uint64(q.Gas), To: q.To, Data: q.Data, Value: q.Value.ToInt(),
	})
	if err != nil {
		return common.Hash{}, err
	}
	raw, err := tx.MarshalBinary()
	if err != nil {
		return common.Hash{}, err
	}
	// geth serves a chain block before its pool has seen it, so a newly funded account may look empty.
	giveUp := time.Now().Add(poolLag)
	lagging := func(err error) bool { return saysNoFunds.in(err) && time.Now().Before(giveUp) }
	_, err = retry.Do(ctx, d.node.polling(), 0, lagging, func() (any, error) {
		return nil, d.node.Conn.call(ctx, nil, "eth_sendRawTransaction", hexutil.Bytes(raw))
	})
	if saysKnown.in(err) {
		err = nil
	} else if saysNoFunds.in(err) {
		err = d.account.noFunds()
	}
	return tx.Hash(), err
}

func (d *delivery) awaitMined(ctx context.Context) (*Receipt, error) {
	poll, stallsAt := d.node.polling().Start(), time.Now().Add(d.account.policy.ReplaceAfter)
	lookAt := time.Now().Add(poolCheck)
	// A nonce counts as taken by another only if several polls in a row, each made after it was
	// seen used, find no receipt: a node behind a balancer may lag.
	const certain = 4
	for polls, used := 1, 0; ; polls++ {
		if err := poll.Wait(ctx); err != nil {
			return nil, fmt.Errorf("transaction %s may still be mined: %w", d.hashes[len(d.hashes)-1], err)
		}
		if mined, err := d.node.findMined(ctx, d.hashes...); err != nil || mined != nil {
			return mined, err
		}
		if used == certain {
			return nil, errNonceTaken
		}
		if polls%4 != 0 && used == 0 {
			continue
		}
		next, err := d.account.nonceAt(ctx, "latest")
		if err != nil {
			return nil, err
		}
		if next > d.nonce {
			used++
			continue
		}
		used = 0
		if time.Now().After(stallsAt) {
			if err := d.handleStall(ctx, next); err != nil {
				return nil, err
			}
			stallsAt = time.Now().Add(d.account.policy.ReplaceAfter)
		} else if time.Now().After(lookAt) {
			if err := d.resendIfDropped(ctx); isFatal(ctx, err) {
				return nil, err
			}
			lookAt = time.Now().Add(poolCheck)
		}
	}
}
