package anchor

import (
	"fmt"
	"math"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

const (
	// Month is the time that a deal's price is for.
	Month = 30 * 24 * time.Hour
	// The escrow's limits. A period has 24 bits.
	minPeriod, maxPeriod = 4 * time.Second, 180 * 24 * time.Hour
	amountBits           = 96
)

// DealTerms is what owner and provider agree to in a deal. Amounts are in the currency's least unit.
type DealTerms struct {
	Vault    common.Hash    `json:"vault"`
	Number   uint32         `json:"number"` // among the vault's deals, from 1
	Provider common.Address `json:"provider"`
	Token    common.Address `json:"token"` // zero for ether
	Period   time.Duration  `json:"period"`
	// JudgeTime is for how long a posted proof may be judged, or 0 if every proof is.
	JudgeTime time.Duration `json:"judge_time"`
	Samples   uint16        `json:"samples"`
	// Notice counts the whole periods that follow the one in which it is given.
	Notice uint16 `json:"notice"`
	// TrustsSequencer takes each seed from a chain block's hash, for a chain that has no RANDAO.
	TrustsSequencer bool `json:"trusts_sequencer"`
	// Price is for a GiB and a Month, and LeastPrice for a period.
	Price      *big.Int `json:"price"`
	LeastPrice *big.Int `json:"least_price"`
	MaxBlocks  uint64   `json:"max_blocks"`
	MaxExtents uint16   `json:"max_extents"`
	Stake      *big.Int `json:"stake"`
	Penalty    *big.Int `json:"penalty"`
	// Forfeit is what a wrong posted proof costs, the Bounty included.
	Forfeit *big.Int `json:"forfeit"`
	Bounty  *big.Int `json:"bounty"`
	// Expiry is the last second at which the deal can start.
	Expiry time.Time `json:"expiry"`
}

// Pay is what one proved period earns for a vault of so many blocks.
func (t DealTerms) Pay(blocks uint64) *big.Int {
	gibMonth := big.NewInt(1 << 30 * int64(Month/time.Second))
	pay := new(big.Int).SetUint64(min(blocks, t.MaxBlocks))
	pay.Mul(pay, t.Price).Mul(pay, big.NewInt(audit.BlockSize*int64(t.Period/time.Second)))
	if pay.Add(pay, gibMonth).Sub(pay, common.Big1).Quo(pay, gibMonth); pay.Cmp(t.LeastPrice) < 0 {
		pay.Set(t.LeastPrice)
	}
	return pay
}

// Reserve is the most that one period and the notice can earn. Notice begins when the deposit falls below it.
func (t DealTerms) Reserve() *big.Int {
	return new(big.Int).Mul(t.Pay(t.MaxBlocks), big.NewInt(int64(t.Notice)+1))
}

// LeastForfeit is the smallest that makes a wrong posted proof a loss, even to a provider that takes the bounty itself.
func (t DealTerms) LeastForfeit() *big.Int {
	least := t.Pay(t.MaxBlocks)
	return least.Add(least, t.Penalty).Add(least, t.Bounty).Add(least, common.Big1)
}

// State implements Message.
func (t DealTerms) State() common.Hash {
	var trusts uint8
	if t.TrustsSequencer {
		trusts = 1
	}
	amount := common.BigToHash
	return hashWords(
		hashText("Deal(bytes32 vault,address provider,uint24 period,uint24 judgeTime,uint16 samples,uint16 notice,"+
			"bool trustsSequencer,uint96 price,uint96 leastPrice,uint40 maxBlocks,uint16 maxExtents,uint96 penalty,"+
			"uint96 forfeit,uint40 expiry,address token,uint96 bounty,uint96 stake,uint32 number)"),
		t.Vault, addressWord(t.Provider), word(uint64(t.Period/time.Second)), word(uint64(t.JudgeTime/time.Second)),
		word(uint32(t.Samples)), word(uint32(t.Notice)), word(trusts), amount(t.Price), amount(t.LeastPrice), word(t.MaxBlocks),
		word(uint32(t.MaxExtents)), amount(t.Penalty), amount(t.Forfeit), word(uint64(t.Expiry.Unix())), addressWord(t.Token),
		amount(t.Bounty), amount(t.Stake), word(t.Number))
}

// Validate implements Message.
func (t DealTerms) Validate() error {
	for _, amount := range []*big.Int{t.Price, t.LeastPrice, t.Stake, t.Penalty, t.Forfeit, t.Bounty} {
		if err := checkAmount(amount); err != nil {
			return err
		}
	}
	switch {
	case t.Period < minPeriod || t.Period > maxPeriod || t.Period%time.Second != 0:
		return fault.Usagef("a deal's period must be whole seconds, from 4 seconds to 180 days, not %s", t.Period)
	case t.JudgeTime < 0 || t.JudgeTime >= t.Period || t.JudgeTime%time.Second != 0:
		return refusalNamed("BadPeriod")
	case t.Samples == 0:
		return refusalNamed("BadDealSamples")
	case t.MaxBlocks >= 1<<40:
		return refusalNamed("TooManyBlocks")
	case t.Expiry.Unix() <= 0 || t.Expiry.Unix() >= 1<<40:
		return refusalNamed("StaleOffer")
	case t.JudgeTime != 0 && (t.Forfeit.Cmp(t.LeastForfeit()) < 0 || t.Forfeit.Cmp(t.Stake) > 0):
		return refusalNamed("SmallForfeit")
	}
	return checkAmount(t.Reserve())
}

func checkAmount(amount *big.Int) error {
	if amount == nil || amount.Sign() < 0 || amount.BitLen() > amountBits {
		return fmt.Errorf("an amount in a deal must be from 0 to %.1e of the currency's least unit", math.Exp2(amountBits))
	}
	return nil
}

func (t DealTerms) binding() escrow.DealTerms {
	seconds := func(d time.Duration) *big.Int { return big.NewInt(int64(d / time.Second)) }
	return escrow.DealTerms{
		Provider: t.Provider, Period: seconds(t.Period), JudgeTime: seconds(t.JudgeTime), Samples: t.Samples, Notice: t.Notice,
		TrustsSequencer: t.TrustsSequencer, Price: t.Price, LeastPrice: t.LeastPrice, MaxBlocks: new(big.Int).SetUint64(t.MaxBlocks),
		MaxExtents: t.MaxExtents, Penalty: t.Penalty, Forfeit: t.Forfeit, Expiry: big.NewInt(t.Expiry.Unix()), Token: t.Token,
		Bounty: t.Bounty, Stake: t.Stake, Number: t.Number,
	}
}

func dealTermsOf(vault common.Hash, b escrow.DealTerms) DealTerms {
	duration := func(seconds *big.Int) time.Duration { return time.Duration(seconds.Int64()) * time.Second }
	return DealTerms{
		Vault: vault, Number: b.Number, Provider: b.Provider, Token: b.Token, Period: duration(b.Period), JudgeTime: duration(b.JudgeTime),
		Samples: b.Samples, Notice: b.Notice, TrustsSequencer: b.TrustsSequencer, Price: b.Price, LeastPrice: b.LeastPrice,
		MaxBlocks: b.MaxBlocks.Uint64(), MaxExtents: b.MaxExtents, Stake: b.Stake, Penalty: b.Penalty, Forfeit: b.Forfeit,
		Bounty: b.Bounty, Expiry: unix(b.Expiry.Uint64()),
	}
}
