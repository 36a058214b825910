package anchor

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

// maxStalls is how many times ReplaceAfter a transaction is waited for.
const maxStalls = 40

// resendIfDropped does not wait for a stall, which could outlast a round's window: a node that
// restarts loses its pool.
func (d *delivery) resendIfDropped(ctx context.Context) error {
	if pooled, err := d.isPooled(ctx, d.hashes...); err != nil || pooled {
		return err
	}
	if err := d.resend(ctx, d.offer.fees); err != nil || !d.isDev() {
		return err
	}
	// A dev chain may have lost earlier transactions as well, and has no peer to bring them back.
	next, err := d.nonceAt(ctx, "pending")
	if err != nil || next >= d.nonce {
		return err
	}
	market, err := d.market(ctx)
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
	if err := d.topUp(ctx); err != nil {
		return err
	}
	return d.broadcast(ctx, offer)
}

func (c *Client) isPooled(ctx context.Context, hashes ...common.Hash) (bool, error) {
	for _, hash := range slices.Backward(hashes) {
		var tx *struct{}
		if err := c.call(ctx, &tx, "eth_getTransactionByHash", hash); err != nil || tx != nil {
			return tx != nil, err
		}
	}
	return false, nil
}

// unstick acts on a transaction that is not being mined; next is the account's first unused nonce.
func (d *delivery) unstick(ctx context.Context, next uint64) error {
	if d.stalls++; d.stalls > maxStalls {
		return fmt.Errorf("transaction %s is not mined after %s, though it still may be; check that the chain advances, or %w",
			d.hashes[len(d.hashes)-1], maxStalls*d.cfg.ReplaceAfter, fault.RaiseFeeCap)
	}
	market, err := d.market(ctx)
	if err != nil {
		return err
	}
	pooled, err := d.isPooled(ctx, d.hashes...)
	if err != nil {
		return err
	}
	// One that is not in the pool was dropped, or displaced by another process. It is sent again at
	// no more than the going rate, since two that outbid each other would only burn ether.
	offer := d.offer.fees
	if pooled && next == d.nonce {
		offer, _ = offer.outbid(market, d.cfg.MaxFee)
	} else if going, err := market.offer(d.cfg.MaxFee); err == nil && !pooled && going.limit.Cmp(offer.limit) > 0 {
		offer = going
	}
	if err = d.resend(ctx, offer); isLasting(ctx, err) {
		return err
	}
	d.cfg.Log.Warn().Err(err).Uint64("nonce", d.nonce).Str("max_fee_gwei", inUnits(offer.limit, params.GWei)).
		Msg("the transaction is not mined yet; sending it again")
	if d.stalls == 1 {
		return nil
	}
	return d.fillGaps(ctx, next, market)
}

// fillGaps fills the earlier nonces, from next on, that nobody here looks after: they were lost, or
// left by a process that died.
func (d *delivery) fillGaps(ctx context.Context, next uint64, market market) error {
	for ; next < d.nonce && !d.nonces.isClaimed(next); next++ {
		if err := d.fill(ctx, next, market); err != nil {
			return err
		}
	}
	return nil
}

// fill spends a nonce on an empty transfer, unless a transaction at the going rate has it.
func (d *delivery) fill(ctx context.Context, nonce uint64, market market) error {
	offer, err := market.offer(d.cfg.MaxFee)
	if err != nil {
		return nil //nolint:nilerr // nothing can be mined until the base fee falls
	}
	if d.stalls > 2 {
		// A pool wants the tip raised too, even when only the base fee has moved.
		offer, _ = offer.outbid(market, d.cfg.MaxFee)
	}
	self := d.Address()
	empty := message{From: self, To: &self, Gas: hexutil.Uint64(params.TxGas)}
	if _, err := d.sendRaw(ctx, quote{empty, offer}, nonce); isLasting(ctx, err) {
		return err
	}
	return nil
}
