package devnet

import (
	"fmt"
	"time"
)

// Mine seals a chain block now, even while paused. Its time is at, or else a second after its parent's.
func (c *Chain) Mine(at time.Time) error {
	c.sealing.Lock()
	defer c.sealing.Unlock()
	block, err := c.build(at)
	if err != nil {
		return err
	}
	return c.commit(block)
}

// Pause stops or resumes mining. Meanwhile transactions wait in the pool.
func (c *Chain) Pause(paused bool) {
	c.sealing.Lock()
	defer c.sealing.Unlock()
	c.paused = paused
	c.nudge()
}

// Rewind discards the chain blocks after number, to rehearse a reorg or a rollback. If resend is
// set, their transactions go back to the pool, as in a reorg; if not, the pool is emptied.
func (c *Chain) Rewind(number uint64, resend bool) error {
	c.sealing.Lock()
	defer c.sealing.Unlock()
	chain, pool := c.eth.BlockChain(), c.eth.TxPool()
	block := chain.GetBlockByNumber(number)
	if block == nil {
		return fmt.Errorf("there is no chain block %d", number)
	}
	if err := c.markHead(block.Hash()); err != nil {
		return err
	}
	// geth moves final chain blocks to a store that only SetHead can cut back.
	if final := chain.CurrentFinalBlock(); final != nil && number < final.Number.Uint64() {
		if err := chain.SetHead(number); err != nil {
			return err
		}
	}
	if err := c.publish(block); err != nil {
		return err
	}
	if !resend {
		pool.Clear()
	}
	c.nudge()
	return nil
}

// clockAPI is the evm namespace, as anvil has it.
type clockAPI struct{ chain *Chain }

// Mine seals a chain block, at a Unix time if one is given.
func (api *clockAPI) Mine(seconds *uint32) error {
	if seconds == nil {
		return api.chain.Mine(time.Now())
	}
	return api.chain.Mine(time.Unix(int64(*seconds), 0))
}
