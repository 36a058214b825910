package api

import (
	"context"
	"math"
	"math/big"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// DealRequest is the body of Vault.Offer: the part of anchor.DealTerms that the owner chooses. Its times are in seconds.
type DealRequest struct {
	Period, JudgeTime   uint32
	Samples, MaxExtents uint16
	MaxBlocks           uint64
	TrustsSequencer     bool
}

// Offer is the part of anchor.DealTerms that the provider chooses, and its signature of the whole.
type Offer struct {
	Number                                             uint32
	Token                                              common.Address
	Notice                                             uint16
	Price, LeastPrice, Stake, Penalty, Forfeit, Bounty *big.Int
	Expiry                                             uint64
	Signature                                          []byte
}

// Terms joins both parts. The owner's is not taken from the reply, so a provider can't change it.
func (r DealRequest) Terms(vault common.Hash, provider common.Address, o Offer) anchor.DealTerms {
	return anchor.DealTerms{
		Vault: vault, Number: o.Number, Provider: provider, Token: o.Token,
		Period: time.Duration(r.Period) * time.Second, JudgeTime: time.Duration(r.JudgeTime) * time.Second,
		Samples: r.Samples, Notice: o.Notice, TrustsSequencer: r.TrustsSequencer, MaxBlocks: r.MaxBlocks, MaxExtents: r.MaxExtents,
		Price: o.Price, LeastPrice: o.LeastPrice, Stake: o.Stake, Penalty: o.Penalty, Forfeit: o.Forfeit, Bounty: o.Bounty,
		Expiry: chainTime(o.Expiry),
	}
}

// Seconds gives a duration the form that a DealRequest has.
func Seconds(d time.Duration) uint32 { return uint32(min(max(0, d/time.Second), math.MaxUint32)) }

// Offer asks for a deal's terms, and returns them with the provider's signature, verified.
func (v Vault) Offer(ctx context.Context, provider common.Address, request DealRequest) (anchor.DealTerms, []byte, error) {
	offer, err := exchange[Offer](ctx, v, call{method: http.MethodPost, path: v.path("/offers"), work: 1, limit: maxSmallReply, message: request})
	if err != nil {
		return anchor.DealTerms{}, nil, err
	}
	terms := request.Terms(v.id, provider, offer)
	return terms, offer.Signature, v.client.checkSignature(ctx, terms, offer.Signature)
}
