package devnet

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/beacon/engine"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/miner"
)

// finalDepth is how far below the head the finalized chain block lies.
const finalDepth = 64

// headKey names, in geth's database, the chain block that was last made durable. geth's own head
// marker is written when a chain block becomes visible, which is too late.
var headKey = []byte("holdfast-head-v1")

// mine seals chain blocks until the chain is closed.
func (c *Chain) mine(period time.Duration) {
	arrived := make(chan core.NewTxsEvent)
	subscription := c.eth.TxPool().SubscribeTransactions(arrived, true)
	defer subscription.Unsubscribe()
	// The pool blocks on its subscribers, and sealing waits for the pool, so they are kept apart.
	go func() {
		for {
			select {
			case <-arrived:
				c.nudge()
			case <-c.quit:
				return
			}
		}
	}()
	wake, tick := c.wake, (<-chan time.Time)(nil)
	if period > 0 {
		wake, tick = nil, time.Tick(period)
	}
	for c.nudge(); ; {
		select {
		case <-c.quit:
			return
		case <-wake:
		case <-tick:
		}
		if err := c.mineOnce(period > 0); err != nil {
			c.log.Error().Err(err).Msg("cannot mine a chain block")
		}
	}
}

func (c *Chain) nudge() {
	select {
	case c.wake <- struct{}{}:
	default:
	}
}

func (c *Chain) mineOnce(evenIfEmpty bool) error {
	c.sealing.Lock()
	defer c.sealing.Unlock()
	// The pool is counted before the build, or a transaction that came too late for it would pass
	// for one that was turned down.
	if c.paused || (!evenIfEmpty && !c.waiting()) {
		return nil
	}
	block, err := c.build(time.Now())
	if err != nil {
		return err
	}
	// A transaction that offers less than the base fee needs empty chain blocks, until the fee is at its floor.
	if len(block.Transactions()) == 0 && !evenIfEmpty && block.BaseFee().BitLen() < 8 {
		return nil
	}
	if err := c.commit(block); err != nil {
		return err
	}
	if c.waiting() {
		c.nudge()
	}
	return nil
}

// waiting reports whether the pool holds a transaction whose nonce is due.
func (c *Chain) waiting() bool {
	pending, _ := c.eth.TxPool().Stats()
	return pending > 0
}

// build has geth's miner fill a chain block, at the given time or a second after its parent.
func (c *Chain) build(at time.Time) (*types.Block, error) {
	if err := c.eth.TxPool().Sync(); err != nil {
		return nil, err
	}
	parent := c.eth.BlockChain().CurrentBlock()
	args := &miner.BuildPayloadArgs{
		Parent: parent.Hash(), Timestamp: max(uint64(max(0, at.Unix())), parent.Time+1),
		Withdrawals: types.Withdrawals{}, BeaconRoot: &common.Hash{}, Version: engine.PayloadV3,
	}
	_, _ = rand.Read(args.Random[:]) // never fails
	payload, err := c.eth.Miner().BuildPayload(context.Background(), args, false)
	if err != nil {
		return nil, err
	}
	payload.ResolveFull()
	block, _, _, _ := payload.FullBlockAndReceipts()
	if block == nil {
		return nil, errors.New("the miner built no chain block")
	}
	return block, nil
}

func (c *Chain) commit(block *types.Block) error {
	if _, err := c.eth.BlockChain().InsertBlockWithoutSetHead(context.Background(), block, false); err != nil {
		return err
	}
	if err := c.markHead(block.Hash()); err != nil {
		return err
	}
	return c.publish(block)
}

// markHead makes a chain block durable, with its state and receipts.
func (c *Chain) markHead(hash common.Hash) error {
	if err := c.eth.ChainDb().Put(headKey, hash[:]); err != nil {
		return err
	}
	return c.eth.ChainDb().SyncKeyValue()
}

// publish shows a chain block to clients.
func (c *Chain) publish(block *types.Block) error {
	chain := c.eth.BlockChain()
	if chain.CurrentBlock().Hash() != block.Hash() {
		if _, err := chain.SetCanonical(block); err != nil {
			return err
		}
	}
	final := chain.GetHeaderByNumber(block.NumberU64() - min(block.NumberU64(), finalDepth))
	chain.SetFinalized(final)
	chain.SetSafe(final)
	return c.eth.TxPool().Sync()
}

// restoreHead finishes a commit that a crash interrupted.
func (c *Chain) restoreHead() error {
	chain, db := c.eth.BlockChain(), c.eth.ChainDb()
	hash := chain.CurrentBlock().Hash()
	if marked, err := db.Has(headKey); err != nil {
		return err
	} else if marked {
		raw, err := db.Get(headKey)
		if err != nil {
			return err
		}
		hash = common.BytesToHash(raw)
	}
	block := chain.GetBlockByHash(hash)
	if block == nil {
		return fmt.Errorf("its database is damaged: the newest chain block, %s, is missing", hash)
	}
	return c.publish(block)
}
