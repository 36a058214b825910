package provider

import (
	"cmp"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/provider/internal/deals"
)

// Offer is what a provider asks for and risks in each deal. Amounts are in the currency's least unit.
// Price and Stake are required.
type Offer struct {
	// Token is an ERC-20 token, or zero for ether.
	Token common.Address
	// Price is for a GiB and 30 days. LeastPrice is for a period, and never less than one block's price.
	Price, LeastPrice *big.Int
	// Stake is put up for each deal.
	Stake *big.Int
	// Penalty is for each period in a row that is not proved, after the first. Bounty goes to whoever has a wrong
	// posted proof judged. Each is a tenth of the stake by default.
	Penalty, Bounty *big.Int
	// Notice counts the periods that are still paid after the one in which it is given. The default is 3.
	Notice uint16
	// TrustSequencer allows deals on a chain without RANDAO, where whoever builds the chain blocks can choose the samples.
	TrustSequencer bool
}

func (o *Offer) prices() *deals.Prices {
	if o == nil {
		return nil
	}
	tenth := new(big.Int).Add(o.Stake, big.NewInt(9))
	tenth.Quo(tenth, big.NewInt(10))
	return &deals.Prices{
		Token: o.Token, Price: o.Price, LeastPrice: cmp.Or(o.LeastPrice, new(big.Int)), Stake: o.Stake,
		Penalty: cmp.Or(o.Penalty, tenth), Bounty: cmp.Or(o.Bounty, tenth), Notice: cmp.Or(o.Notice, 3), TrustSequencer: o.TrustSequencer,
	}
}

func (o *Offer) validate() error {
	const amountBits = 96 // as in the escrow
	if o == nil {
		return nil
	} else if o.Price == nil || o.Stake == nil {
		return fault.Usagef("an offer of deals needs a price and a stake")
	}
	p := o.prices()
	for _, amount := range []*big.Int{p.Price, p.LeastPrice, p.Stake, p.Penalty, p.Bounty} {
		if amount.Sign() < 0 || amount.BitLen() > amountBits {
			return fault.Usagef("an offer's amounts must be from 0 to 2^%d of the currency's least unit", amountBits)
		}
	}
	if p.Penalty.Cmp(p.Stake) > 0 || p.Bounty.Cmp(p.Stake) > 0 {
		return fault.Usagef("penalty and bounty are paid from the stake, so neither can be more than that")
	}
	return nil
}
