package deals

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
)

// warnEvery keeps a loss that lasts in the log, without filling it.
const warnEvery = 24 * time.Hour

// tender does what one vault's deal needs next.
type tender struct {
	keeper *Keeper
	place
	wake chan struct{}
	log  zerolog.Logger

	// The keeper's lock guards these.
	status   anchor.Status // as last reported
	unread   bool          // the deal has not been read since then
	due      time.Time     // what it waits for, or zero
	standing standing

	// Only its own goroutine touches these.
	seenAt, warnedAt time.Time
	noticeBy         anchor.NoticeBy
	shortSince       time.Time // the chain's time since which the account could not see a notice through
}

// standing is what the metrics and the gas reserve need of a deal.
type standing struct {
	runs, unprofitable bool
	unpaid             uint32 // in a row
	gas                uint64 // for a period
	needs              gasNeeds
	owner              common.Address
}

// step returns when to look again, or zero if there is no need to.
func (t *tender) step(ctx context.Context, deal anchor.Deal) (time.Time, error) {
	if t.review(ctx, deal); deal.Over || deal.Terms.Number == 0 {
		return time.Time{}, nil
	} else if deal.Start.IsZero() {
		return deal.Now, t.accept(ctx, deal)
	}
	next := deal.PeriodStart().Add(deal.Terms.Period)
	var err error
	isDue := deal.RoundIsDue() && next.Sub(deal.Now) >= paceOf(t.chain).round
	if isDue {
		err = t.open(ctx, deal)
	}
	// An account that can't pay for an opening may still pay for a withdrawal or a notice.
	if isDue && err == nil || errors.Is(err, anchor.ErrNoFunds) || !t.shortSince.IsZero() {
		again, failure := t.keepSolvent(ctx, deal)
		if err = cmp.Or(err, failure); !again.IsZero() && again.Before(next) {
			next = again
		}
	}
	return next, err
}

func (t *tender) open(ctx context.Context, deal anchor.Deal) error {
	// A period has one draw, so it is not spent while the answer would be sure to miss.
	if t.keeper.Monitor.StoreStopsAnswers(ctx) {
		return errors.New("its round waits, since the store is away or failing")
	}
	round, receipt, err := t.chain.Client.Escrow().Open(ctx, deal.Terms)
	if err != nil {
		return err
	}
	t.keeper.Metrics.Gas.Add(float64(receipt.Gas))
	t.keeper.Opened(t.chain, t.vault)
	t.log.Debug().Uint32("deal", deal.Terms.Number).Uint32("round", round.Number).Msg("opened the period's round")
	return nil
}

// accept pays the stake in. Only terms that the provider signed can be proposed, but the vault may have changed since.
func (t *tender) accept(ctx context.Context, deal anchor.Deal) error {
	k, escrow := t.keeper, t.chain.Client.Escrow()
	k.staking.Lock()
	defer k.staking.Unlock()
	v, err := k.Vaults.Find(ctx, t.vault)
	if err != nil {
		return err
	}
	if err := k.checkAcceptable(ctx, t.chain, v, deal.Terms); errors.Is(err, api.ErrRefused) {
		// Its expiry frees the deposit. Calling it off could cross with another process's stake, and give notice.
		return fmt.Errorf("declining deal %d: %w", deal.Terms.Number, err)
	} else if err != nil {
		return err
	}
	receipt, err := escrow.Accept(ctx, deal.Terms)
	if err != nil {
		return err
	}
	k.Metrics.Gas.Add(float64(receipt.Gas))
	t.log.Info().Uint32("deal", deal.Terms.Number).Str("stake", deal.Currency.Format(deal.Terms.Stake)).
		Str("period", display.Duration(deal.Terms.Period)).Msg("started a deal")
	deal.Start = receipt.Time
	t.review(ctx, deal) // The next stake must leave this deal its gas.
	return nil
}

// review logs what the operator should know of a deal, and notes its standing.
func (t *tender) review(ctx context.Context, deal anchor.Deal) {
	k, log := t.keeper, t.log.With().Uint32("deal", deal.Terms.Number).Logger()
	k.mu.Lock()
	before, blocks := t.standing, t.status.Blocks
	k.mu.Unlock()
	now := standing{runs: deal.Runs(), unpaid: deal.UnpaidInARow, gas: before.gas, owner: deal.Owner}
	if now.runs && !before.runs {
		now.gas = deal.Terms.PeriodGas(k.schemeOf(ctx, t.vault))
	}
	if now.runs {
		now.needs = needsOf(deal.Terms, now.gas)
	}
	if price := k.Monitor.GasPrice(); now.runs && price != nil && deal.Currency == (anchor.Currency{}) {
		pay, cost := deal.Terms.Pay(blocks), new(big.Int).Mul(price, new(big.Int).SetUint64(now.gas))
		if now.unprofitable = pay.Cmp(cost) < 0; now.unprofitable && time.Since(t.warnedAt) > warnEvery {
			t.warnedAt = time.Now()
			log.Warn().Str("earns", deal.Currency.Format(pay)).Str("gas_costs", deal.Currency.Format(cost)).
				Msg("a period of the deal earns less than its gas costs; give notice, or ask a higher least price")
		}
	}
	switch {
	case before.runs && deal.Over:
		log.Info().Str("due", deal.Currency.Format(deal.ProviderDue)).Msg("a deal is over; withdraw what it owes")
	case now.runs && now.unpaid > before.unpaid:
		log.Error().Uint32("periods", now.unpaid).Str("penalties", deal.Currency.Format(deal.Penalties)).Msg("a deal's last periods earned nothing")
	}
	if now.runs && deal.NoticeBy != t.noticeBy && deal.NoticeBy != "" {
		log.Warn().Str("by", string(deal.NoticeBy)).Time("ends_at", deal.EndsAt).Msg("a deal is under notice")
	}
	t.noticeBy = deal.NoticeBy
	k.mu.Lock()
	defer k.mu.Unlock()
	t.standing = now
}
