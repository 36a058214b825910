package node

import (
	"context"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/retry"
)

// WaitUntil returns once the chain's time has reached t. A dev chain that ran ahead of the clock
// stands still, so when as much time has passed here, it is moved forward.
func (a *Account) WaitUntil(ctx context.Context, t time.Time) error {
	now, err := a.node.Now(ctx)
	if err != nil || !now.Before(t) {
		return err
	}
	if err := retry.Sleep(ctx, t.Sub(now)); err != nil {
		return err
	}
	for poll := a.node.polling().Start(); ; {
		if now, err = a.node.Now(ctx); err != nil || !now.Before(t) {
			return err
		}
		if a.CanAdvance() {
			return a.Advance(ctx, t)
		}
		if err := poll.Wait(ctx); err != nil {
			return err
		}
	}
}

// Confirm waits until a chain block has its confirmations, or returns ErrReorged.
func (a *Account) Confirm(ctx context.Context, number uint64, hash common.Hash) error {
	if a.policy.Confirmations == 1 {
		return nil
	}
	var seen common.Hash
	for idle := 3 * time.Second; ; {
		head, err := a.node.NextHeader(ctx, seen, idle, nil)
		if err != nil {
			return err
		}
		if head.Hash == seen && a.CanAdvance() {
			// A chain that mines only on demand would never confirm anything.
			if err := a.Advance(ctx, time.Time{}); err != nil {
				return err
			}
			idle = 50 * time.Millisecond
		}
		seen = head.Hash
		block, err := a.node.HeadAt(ctx, number)
		if err == nil && block.Hash != hash {
			err = ErrReorged
		}
		if err != nil || uint64(head.Number)+1 >= number+a.policy.Confirmations {
			return err
		}
	}
}

// CanAdvance reports whether Advance may be called: on a dev chain, by an account that may change it.
func (a *Account) CanAdvance() bool { return a.node.Dev() && a.key != nil }

// Advance makes an idle dev chain mine, until its time has reached at least until.
func (a *Account) Advance(ctx context.Context, until time.Time) error {
	for {
		now, err := a.node.Now(ctx)
		if err != nil {
			return err
		}
		// The embedded chain and anvil jump; geth moves a second with each transaction.
		err = a.node.Conn.call(ctx, nil, "evm_mine", max(until.Unix(), now.Unix()))
		if err != nil && !isFatal(ctx, err) {
			err = faucet{a.node}.pay(ctx, a.Address, big.NewInt(1))
		}
		if err != nil || !now.Before(until) {
			return err
		}
		if head, err := a.node.Head(ctx); err != nil || !head.Time.Before(until) {
			return err
		}
	}
}
