package node

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

// resendIfDropped sends the transaction again if the node has lost it, as it does at a restart.
// Waiting for a stall first could outlast the caller's deadline.
func (d *delivery) resendIfDropped(ctx context.Context) error {
	if pooled, err := d.node.isPooled(ctx, d.hashes...); err != nil || pooled {
		return err
	}
	if err := d.resend(ctx, d.offer.fees); err != nil || !d.node.Dev() {
		return err
	}
	// A dev chain may have lost earlier transactions as well, and has no peer to bring them back.
	next, err := d.account.nonceAt(ctx, "pending")
	if err != nil || next >= d.nonce {
		return err
	}
	market, err := d.node.market(ctx)
	if err != nil {
		return err
	}
	return d.fillGaps(ctx, next, market)
}

// resend allows for a rollback that took the account's ether.
func (d *delivery) resend(ctx context.Context, offer fees) error {
	if err := d.broadcast(ctx, offer); !errors.Is(err, ErrNoFunds) {
		return err
	}
	if err := d.account.topUp(ctx); err != nil {
		return err
	}
	return d.broadcast(ctx, offer)
}

// handleStall acts on a transaction that is not being mined; next is the account's first unused nonce.
func (d *delivery) handleStall(ctx context.Context, next uint64) error {
	if d.stalls++; d.stalls > maxStalls {
		return fmt.Errorf("transaction %s is not mined after %s, though it still may be; check that the chain advances, or %w",
			d.hashes[len(d.hashes)-1], maxStalls*d.account.policy.ReplaceAfter, fault.RaiseFeeCap)
	}
	market, err := d.node.market(ctx)
	if err != nil {
		return err
	}
	pooled, err := d.node.isPooled(ctx, d.hashes...)
	if err != nil {
		return err
	}
	// One that is not in the pool was dropped, or displaced by another process. It is sent again at
	// no more than the going rate, since two that outbid each other would only burn ether.
	offer := d.offer.fees
	if pooled && next == d.nonce {
		offer, _ = offer.outbid(market, d.account.policy.MaxFee)
	} else if going, err := market.offer(d.account.policy.MaxFee); err == nil && !pooled && going.limit.Cmp(offer.limit) > 0 {
		offer = going
	}
	if err = d.resend(ctx, offer); isFatal(ctx, err) {
		return err
	}
	d.node.log.Warn().Err(err).Uint64("nonce", d.nonce).Str("max_fee_gwei", inUnits(offer.limit, params.GWei)).
		Msg("the transaction is not mined yet; sending it again")
	if d.stalls == 1 {
		return nil
	}
	return d.fillGaps(ctx, next, market)
}

// fillGaps spends on empty transfers the earlier nonces, from next on, that nobody here looks after: they were
// lost, or left by a process that died. A transaction that has such a nonce at the going rate keeps it.
func (d *delivery) fillGaps(ctx context.Context, next uint64, market market) error {
	offer, err := market.offer(d.account.policy.MaxFee)
	if err != nil {
		return nil //nolint:nilerr // nothing can be mined until the base fee falls
	}
	if d.stalls > 2 {
		// A pool wants the tip raised too, even when only the base fee has moved.
		offer, _ = offer.outbid(market, d.account.policy.MaxFee)
	}
	self := d.account.Address
	empty := Message{From: self, To: &self, Gas: hexutil.Uint64(params.TxGas)}
	for ; next < d.nonce; next++ {
		if _, claimed := d.account.inFlight.Load(next); claimed {
			break
		}
		if _, err := d.sendRaw(ctx, quote{empty, offer}, next); isFatal(ctx, err) {
			return err
		}
	}
	return nil
}
