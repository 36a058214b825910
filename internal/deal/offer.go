package deal

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

const (
	// By default a deal pays for a vault of growth times its present size, or of leastMaxSize if that is more.
	growth, leastMaxSize = 4, 1 << 30
	// longestOffer bounds how long a provider that never stakes can keep the owner waiting.
	longestOffer = time.Hour
	// withdrawals is how often the deposit of a deal that did not start is asked back.
	withdrawals = 3
	postingTime = 5 * time.Second
)

// Wish is the part of a deal that the owner chooses.
type Wish struct {
	Period   time.Duration
	OnDemand bool
	// MaxSize is in bytes, or 0 for the default.
	MaxSize        int64
	TrustSequencer bool
}

// Blocks is how many it takes to hold so many bytes.
func Blocks(size int64) uint64 { return (uint64(size) + audit.BlockSize - 1) / audit.BlockSize }

// Offer is a provider's signed answer to a wish.
type Offer struct {
	Terms    anchor.DealTerms
	Currency anchor.Currency

	chain     *anchor.Client
	remote    api.Vault
	request   api.DealRequest
	signature []byte
}

// ID is the same for two offers that differ only in when they expire.
func (o Offer) ID() string {
	o.Terms.Expiry = time.Unix(0, 0)
	return hexutil.Encode(o.Terms.State().Bytes()[:16])
}

// Ask checks all that a deal on the vault depends on, and gets the provider's offer. It sends no transaction.
func Ask(ctx context.Context, chain *anchor.Client, provider *api.Client, vault anchor.Vault, wish Wish) (Offer, error) {
	o := Offer{chain: chain, remote: provider.Vault(vault.ID), request: api.DealRequest{
		Period: api.Seconds(wish.Period), Samples: uint16(min(audit.DefaultSamples, vault.Terms.MaxSamples)),
		MaxExtents: 2 * replica.MostExtents, MaxBlocks: Blocks(wish.MaxSize), TrustsSequencer: wish.TrustSequencer,
	}}
	if wish.OnDemand {
		// Only on a dev chain is a period so short that half of it leaves no time to post.
		o.request.JudgeTime = api.Seconds(max(time.Second, min(wish.Period/2, wish.Period-postingTime)))
	}
	if wish.MaxSize == 0 {
		o.request.MaxBlocks = max(growth*vault.Blocks, Blocks(leastMaxSize))
	}
	switch scheme := audit.Scheme(vault.Terms.Scheme); {
	case wish.Period <= 0 || wish.Period%time.Second != 0:
		return o, fault.Usagef("a deal's period must be whole seconds, such as 1h or 1d, not %s", display.Duration(wish.Period))
	case scheme.Attested():
		return o, fault.Usagef("the contract can't verify %s proofs, so it can't pay for them", scheme)
	case o.request.MaxBlocks < vault.Blocks:
		return o, fault.Usagef("the vault has %s already, which is more than the deal would pay for", display.Size(vault.Blocks*audit.BlockSize))
	case !vault.ClosesAt.IsZero():
		return o, fmt.Errorf("%w, so it takes no deal", anchor.ErrClosing)
	}
	if err := o.checkChain(ctx, vault); err != nil {
		return o, err
	}
	err := o.fetch(ctx, vault.Provider)
	if err == nil {
		o.Currency, err = chain.Currency(ctx, o.Terms.Token)
	}
	return o, err
}

func (o Offer) checkChain(ctx context.Context, vault anchor.Vault) error {
	escrow := o.chain.Escrow()
	if err := escrow.Verify(ctx); err != nil {
		return err
	}
	switch last, err := escrow.DealOf(ctx, vault.Status); {
	case err == nil && !last.Over:
		return fmt.Errorf("the vault's deal %d is not over, and a vault has one at a time; %w", last.Terms.Number, fault.SeeDeal)
	case err != nil && !errors.Is(err, anchor.ErrNoDeal):
		return err
	case o.request.TrustsSequencer:
		return nil
	}
	err := escrow.CheckRandomness(ctx)
	if errors.Is(err, anchor.ErrNoRandomness) {
		return fmt.Errorf("%w.\nWhoever builds its chain blocks could choose the samples. If both parties accept that, %w", err, fault.TrustSequencer)
	}
	return err
}

func (o *Offer) fetch(ctx context.Context, provider common.Address) (err error) {
	if o.Terms, o.signature, err = o.remote.Offer(ctx, provider, o.request); err != nil {
		return err
	}
	now, err := o.chain.Now(ctx)
	if err == nil && o.Terms.Expiry.After(now.Add(longestOffer)) {
		return fmt.Errorf("the provider's offer would hold the deposit until %s without a stake", o.Terms.Expiry.Format(time.DateTime))
	}
	return err
}

// CheckDeposit refuses one that the escrow would.
func (o Offer) CheckDeposit(deposit *big.Int) error {
	if least := o.Terms.Reserve(); deposit.Cmp(least) < 0 {
		return fault.Usagef("the deposit of %s is too small: it must cover one period and the notice at the deal's largest size, which is %s",
			o.Currency.Format(deposit), o.Currency.Format(least))
	}
	return nil
}

// Take pays the deposit in, unless the offer has changed since it was made, and returns when the deal has started.
// If the provider does not put up its stake, it takes the deposit back.
func (o Offer) Take(ctx context.Context, deposit *big.Int) (anchor.Deal, anchor.Receipt, error) {
	shown, escrow := o.ID(), o.chain.Escrow()
	if err := o.fetch(ctx, o.Terms.Provider); err != nil {
		return anchor.Deal{}, anchor.Receipt{}, fmt.Errorf("nothing was paid in: %w", err)
	} else if o.ID() != shown {
		return anchor.Deal{}, anchor.Receipt{}, errors.New("nothing was paid in, since the provider's offer has changed meanwhile; ask for it again")
	}
	receipt, err := escrow.Propose(ctx, o.Terms, o.signature, deposit)
	if err != nil {
		return anchor.Deal{}, receipt, err
	}
	deal, err := o.awaitStake(ctx)
	if err != nil {
		return deal, receipt, fmt.Errorf("the deposit is in the escrow, but the deal may not have started; %w: %w", fault.SeeDeal, err)
	} else if !deal.Start.IsZero() {
		return deal, receipt, nil
	}
	// A node that has not reached the expiry yet says that nothing is due.
	isEarly := func(err error) bool { return errors.Is(err, anchor.ErrOvertaken) }
	if _, err := retry.Do(ctx, retry.Policy{First: time.Second}, withdrawals, isEarly, func() (*big.Int, error) {
		_, amount, err := escrow.Withdraw(ctx, o.Terms, deal.Owner)
		return amount, err
	}); err != nil {
		return deal, receipt, fmt.Errorf("the provider did not put up its stake, and the deposit may still be in the escrow; %w: %w", fault.Withdraw, err)
	}
	return deal, receipt, errors.New("the provider did not put up its stake, so there is no deal; the deposit is back in the owner's account")
}

// awaitStake returns a deal that has started or is over. It lets the offer run out, since calling it off could
// cross with the stake, and would then give notice.
func (o Offer) awaitStake(ctx context.Context) (anchor.Deal, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	// A dev chain that is ahead of the clock gets there only when it is made to.
	go func() { _ = o.chain.WaitUntil(ctx, o.Terms.Expiry.Add(time.Second)) }()
	for pauses := (retry.Policy{First: 20 * time.Millisecond, Longest: 4 * time.Second, Factor: 1.3}).Start(); ; {
		// A node that is behind may not have the deal yet.
		deal, err := o.chain.Escrow().Deal(ctx, o.Terms.Vault, o.Terms.Number)
		if errors.Is(err, anchor.ErrNoDeal) {
			if now, clockErr := o.chain.Now(ctx); clockErr != nil || now.After(o.Terms.Expiry) {
				return deal, err
			}
		} else if err != nil || deal.Over || !deal.Start.IsZero() {
			return deal, err
		}
		if err := pauses.Wait(ctx); err != nil {
			return deal, err
		}
	}
}
