package provider

import (
	"errors"
	"math/big"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/deal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// These test package deal, which needs a provider.

func (o *owner) shownOffer(through *anchor.Client) deal.Offer {
	o.t.Helper()
	vault, err := o.chain.Vault(o.t.Context(), o.terms.Vault())
	check(o.t, err)
	offer, err := deal.Ask(o.t.Context(), through, o.client, vault, deal.Wish{Period: dealPeriod})
	check(o.t, err)
	return offer
}

func failsSaying(t *testing.T, err error, phrase string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), phrase) {
		t.Fatalf("got %v, want an error that says %q", err, phrase)
	}
}

func TestAnOfferThatChangedSinceItWasShownIsNotTaken(t *testing.T) {
	s := newDealSite(t)
	o := s.newVault(audit.Compact)
	shown := o.shownOffer(o.chain)
	s.config.Offer.Stake = big.NewInt(params.GWei)
	s.restart()
	failsSaying(t, third(shown.Take(t.Context(), big.NewInt(params.Ether))), "has changed meanwhile")
	refused(t, second(o.chain.Escrow().Deal(t.Context(), o.terms.Vault(), 0)), anchor.ErrNoDeal, "")
}

func TestTheDepositIsBackWhenThatIsSaidThoughTheNodeIsBehind(t *testing.T) {
	var mute *testchain.Proxy
	s := newDealSite(t, func(s *site) {
		mute = testchain.NewProxy(t, s.chain.Node)
		s.node = &mute.Node
	})
	o, lagging := s.newVault(audit.Compact), testchain.NewProxy(t, s.chain.Node)
	mute.InjectInto("eth_sendRawTransaction", func(c testchain.Call) []byte { return c.Failure("no") })
	var behind atomic.Bool
	lagging.InjectInto("eth_estimateGas", func(c testchain.Call) []byte {
		if behind.Swap(false) {
			return c.Refusal(3, "execution reverted", hexutil.Encode(crypto.Keccak256([]byte("NothingDue()"))[:4]))
		}
		return c.Forward()
	})
	offer, result := o.shownOffer(lagging.Client(t, o.key)), make(chan error, 1)
	go func() { result <- third(offer.Take(t.Context(), big.NewInt(params.Ether))) }()
	eventually(t, "the deal is proposed", func() bool {
		return !errors.Is(second(o.chain.Escrow().Deal(t.Context(), o.terms.Vault(), 0)), anchor.ErrNoDeal)
	})
	behind.Store(true)
	s.chain.Advance(t, time.Hour)
	failsSaying(t, <-result, "is back in the owner's account")
	if due := o.deal().OwnerDue; due.Sign() != 0 {
		t.Fatalf("the escrow still has %s", due)
	}
}

func TestFundingIsNotRepeatedWhenItsReceiptIsWithheld(t *testing.T) {
	s := newDealSite(t)
	o := s.newVault(audit.Compact)
	o.put(1)
	o.proposeDeal()
	o.expectDealRound(anchor.Passed, "contract")
	for _, reply := range []func(testchain.Call) []byte{
		func(c testchain.Call) []byte { return c.Result(nil) },
		func(c testchain.Call) []byte { return c.Failure("internal error") },
	} {
		before, lagging := o.deal(), testchain.NewProxy(t, s.chain.Node)
		lagging.InjectInto("eth_getTransactionReceipt", reply)
		failsSaying(t, second(lagging.Client(t, o.key).Escrow().Fund(t.Context(), before.Terms, common.Big1, 0)), "may have been mined")
		if added := new(big.Int).Sub(o.deal().Deposit, before.Deposit); added.Cmp(common.Big1) != 0 {
			t.Fatalf("funding 1 wei paid in %s", added)
		}
	}
}

func TestAFalseOriginHidesNoDeal(t *testing.T) {
	s := newDealSite(t)
	o, origin := s.newVault(audit.Compact), common.Address{0xfa, 0x15, 0xe0}
	check(t, second(o.chain.SetOrigin(t.Context(), o.terms.Vault(), origin)))
	o.put(1)
	o.proposeDeal()
	o.expectDealRound(anchor.Passed, "contract")
	// It poses as version 2, and gives that answer to every call.
	node := testchain.NewProxy(t, s.chain.Node)
	node.InjectInto("eth_call", func(c testchain.Call) []byte {
		if strings.Contains(string(c.Params[0]), strings.ToLower(origin.Hex())) {
			return c.Result(common.BigToHash(common.Big2))
		}
		return c.Forward()
	})
	var log strings.Builder
	found, err := deal.Find(t.Context(), []*anchor.Client{node.Client(t, s.key)}, o.terms.Vault(), zerolog.New(&log))
	if !strings.Contains(log.String(), origin.Hex()) {
		t.Errorf("no warning names the contract that was passed over: %s", &log)
	}
	if err != nil || len(found) != 1 || found[0].Due.Sign() == 0 {
		t.Fatalf("found %+v (%v), and want the one deal, which owes its first period", found, err)
	}
}
