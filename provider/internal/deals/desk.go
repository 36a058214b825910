package deals

import (
	"context"
	"errors"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

const (
	maxRequest = 1 << 10
	// mostExtents bounds the gas of a proof. An owner renumbers its vault at half as many.
	mostExtents = 512
)

// Prices are what a provider asks for and risks in each deal. They are as in provider.Offer, with no default left open.
type Prices struct {
	Token                                     common.Address
	Price, LeastPrice, Stake, Penalty, Bounty *big.Int
	Notice                                    uint16
	TrustSequencer                            bool
}

// pace is what a chain's speed allows.
type pace struct {
	// round is the time that a round needs, with its seed and a margin.
	round time.Duration
	// window and period are the least that leave an honest provider room for a slow transaction.
	window, period time.Duration
	// offer is for how long signed terms hold.
	offer time.Duration
}

func paceOf(chain *vaults.Chain) pace {
	if chain.Client.Dev() {
		return pace{round: 4 * time.Second, window: 5 * time.Second, period: 5 * time.Second, offer: 2 * time.Minute}
	}
	return pace{round: time.Minute, window: 2 * time.Minute, period: 10 * time.Minute, offer: 15 * time.Minute}
}

// Desk answers owners who ask for a deal.
type Desk struct {
	// Prices is nil if the provider makes no new deals.
	Prices *Prices
	// MinInterval is the least time between rounds that the operator accepts.
	MinInterval time.Duration
	// MaxPeriod bounds how long a notice keeps the stake.
	MaxPeriod time.Duration
	Keeper    *Keeper
	// Rehearse fails unless the provider can prove so many samples of the vault's present state.
	Rehearse func(r *access.Request, vault anchor.Vault, samples uint32) error
}

// HandleOffer signs terms. No money moves until the owner has paid its deposit in.
func (d *Desk) HandleOffer(r *access.Request) (any, error) {
	ctx, chain := r.Context(), r.Chain
	var asked api.DealRequest
	if err := r.Decode(&asked, maxRequest, 0); err != nil {
		return nil, err
	} else if d.Prices == nil {
		return nil, api.Refusef("it offers no deals: its operator would have to start it with a price and a stake")
	} else if chain.Client.Version() == 1 {
		return nil, api.Refusef("contract 1 has no deals")
	}
	vault, err := chain.Vault(ctx, r.Vault.ID)
	if errors.Is(err, vaults.ErrNotOurs) {
		return nil, api.Refuse(err)
	} else if err != nil {
		return nil, vaults.IfPruned(err)
	}
	last, err := chain.Deal(ctx, vault.ID)
	if err != nil {
		return nil, err
	} else if last.Terms.Number != 0 && !last.Over {
		return nil, api.Refusef("the vault's deal %d is not over", last.Terms.Number)
	}
	offer := d.offer(asked, last.Terms.Number+1, vault.Now.Add(paceOf(chain).offer))
	terms := asked.Terms(vault.ID, vault.Provider, offer)
	if err := d.admit(ctx, chain, vault, terms); err != nil {
		return nil, err
	}
	if err := d.Keeper.checkAcceptable(ctx, chain, r.Vault, terms); err != nil {
		return nil, err
	}
	// A stake on data that is already lost would be lost too.
	if err := d.Rehearse(r, vault, uint32(terms.Samples)); err != nil {
		return nil, err
	}
	offer.Signature, err = chain.Client.Sign(terms)
	return offer, err
}

func (d *Desk) offer(asked api.DealRequest, number uint32, expiry time.Time) api.Offer {
	p := d.Prices
	offer := api.Offer{
		Number: number, Token: p.Token, Notice: p.Notice, Expiry: uint64(expiry.Unix()),
		Price: p.Price, LeastPrice: p.LeastPrice, Stake: p.Stake, Penalty: p.Penalty, Forfeit: new(big.Int), Bounty: new(big.Int),
	}
	terms := func() anchor.DealTerms { return asked.Terms(common.Hash{}, common.Address{}, offer) }
	offer.LeastPrice = terms().Pay(1) // so that an empty vault does not come free
	if asked.JudgeTime != 0 {
		offer.Bounty, offer.Forfeit = p.Bounty, new(big.Int).Rsh(p.Stake, 1)
		if least := terms().LeastForfeit(); least.Cmp(offer.Forfeit) > 0 {
			offer.Forfeit = least
		}
	}
	return offer
}

// admit refuses terms under which an honest provider could miss a period.
func (d *Desk) admit(ctx context.Context, chain *vaults.Chain, vault anchor.Vault, t anchor.DealTerms) error {
	pace, scheme := paceOf(chain), vaults.IdentityOf(vault.Terms).Scheme
	switch least := max(pace.period, d.MinInterval); {
	case !vault.ClosesAt.IsZero():
		return api.Refusef("notice to close the vault has been given")
	case scheme.Attested():
		return api.Refusef("the contract can't verify %s proofs, so it can't pay for them", scheme)
	case t.Period < least:
		return api.Refusef("it needs a period of at least %s, not %s", display.Duration(least), display.Duration(t.Period))
	case t.Period > d.MaxPeriod:
		return api.Refusef("it accepts a period of at most %s, not %s", display.Duration(d.MaxPeriod), display.Duration(t.Period))
	case vault.Terms.Window < pace.window:
		return api.Refusef("a deal's round waits for its seed, so it needs a vault whose window is at least %s, not %s",
			display.Duration(pace.window), display.Duration(vault.Terms.Window))
	case t.JudgeTime > t.Period/2:
		return api.Refusef("it lets a proof be judged for at most half the period")
	case uint32(t.Samples) > vault.Terms.MaxSamples:
		return api.Refusef("the vault's terms allow %d samples, not %d", vault.Terms.MaxSamples, t.Samples)
	case t.MaxExtents > mostExtents:
		return api.Refusef("it proves at most %d extents in a deal, not %d", mostExtents, t.MaxExtents)
	case t.JudgeTime != 0 && t.Forfeit.Cmp(t.Stake) > 0:
		return api.Refusef("its stake is too small to make a wrong proof a loss at that size and period: have every proof judged, or choose less of either")
	case t.TrustsSequencer && !d.Prices.TrustSequencer:
		return api.Refusef("its operator has not chosen to trust the chain's sequencer")
	}
	if err := t.Validate(); err != nil || t.TrustsSequencer {
		return api.Refuse(err)
	}
	err := chain.Client.Escrow().CheckRandomness(ctx)
	if errors.Is(err, anchor.ErrNoRandomness) {
		return api.Refusef("%v", anchor.ErrNoRandomness) // The cause may name the provider's node.
	}
	return vaults.Classify(err)
}
