package provider

import (
	"errors"
	"io"
	"math/big"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// dearSite is a provider with ten ether, on a chain that has no faucet and that it can't make mine.
type dearSite struct {
	*site
	tipInGwei atomic.Int64
	warnings  atomic.Int32 // of a notice
	first     *owner
	account   *anchor.Client
}

func newDearSite(t *testing.T, tipInGwei int64, stake, leastPrice float64) *dearSite {
	t.Parallel()
	testtool.SkipUnlessLong(t)
	testchain.NeedsVersion(t, 2)
	chain := testchain.Start(t, devnet.Config{ChainID: 4242, Period: time.Second})
	key, ownerKey := testchain.Key(), testchain.Key()
	check(t, testchain.Pay(chain.URL, crypto.PubkeyToAddress(key.PublicKey)))
	check(t, testchain.Pay(chain.URL, crypto.PubkeyToAddress(ownerKey.PublicKey)))
	d, node := &dearSite{account: chain.Client(t, key)}, testchain.NewProxy(t, chain.Node)
	d.tipInGwei.Store(tipInGwei)
	node.InjectInto("eth_maxPriorityFeePerGas", func(c testchain.Call) []byte {
		return c.Result((*hexutil.Big)(big.NewInt(d.tipInGwei.Load() * params.GWei)))
	})
	log := zerolog.New(io.Discard).Hook(zerolog.HookFunc(func(_ *zerolog.Event, _ zerolog.Level, message string) {
		if strings.Contains(message, "or the provider gives notice") {
			d.warnings.Add(1)
		}
	}))
	d.site = newSite(t, chain, offering, func(s *site) {
		s.config.Log = log
		s.key, s.node, s.config.Limits.MinInterval = key, &node.Node, time.Second
		s.config.Offer.Stake, s.config.Offer.LeastPrice = inWei(stake), inWei(leastPrice)
	})
	d.first = &owner{t: t, site: d.site, key: ownerKey, chain: chain.Client(t, ownerKey), client: d.client(ownerKey)}
	return d
}

func inWei(ether float64) *big.Int { return big.NewInt(int64(ether * params.Ether)) }

func (d *dearSite) filledVault() *owner {
	o := d.first.another(audit.Compact)
	o.terms.MinInterval, o.terms.Window = time.Second, 2*time.Minute
	o.create().put(1)
	return o
}

func (d *dearSite) vaultWithDeal(changes ...func(*api.DealRequest)) *owner {
	o := d.filledVault()
	terms, signature, err := o.askDeal(changes...)
	check(d.t, err)
	check(d.t, second(o.chain.Escrow().Propose(d.t.Context(), terms, signature, inWei(4))))
	o.expectDealRound(anchor.Passed, "contract")
	return o
}

// drain moves all but some of the provider's ether into a deal's stake.
func (d *dearSite) drain(into *owner, left float64) {
	balance, err := d.account.Balance(d.t.Context())
	check(d.t, err)
	check(d.t, second(d.account.Escrow().Fund(d.t.Context(), into.deal().Terms, balance.Sub(balance, inWei(left)), 0)))
}

func (d *dearSite) awaitWarningOfNotice(times int32) {
	eventually(d.t, "the provider has said that it will give notice", func() bool { return d.warnings.Load() >= times })
}

func TestOwnersCannotRunTheAccountDry(t *testing.T) {
	// At this price the reserve for one deal is about a quarter of the provider's ether.
	s := newDearSite(t, 100, 7, 0.5)
	o := s.vaultWithDeal()
	s.config.Offer.Stake.SetInt64(params.Ether) // It has that much, but not the gas beside it.
	refused(t, third(s.filledVault().askDeal()), api.ErrRefused, "can't put up its stake")

	s.tipInGwei.Store(180)
	o.open()
	eventually(t, "the round that earns nothing is held back", func() bool {
		err := s.server.queue.LastingFailure()
		return errors.Is(err, anchor.ErrNoFunds) && strings.Contains(err.Error(), "kept for the rounds of its deals")
	})
	s.nextPeriod()
	o.expectDealRound(anchor.Passed, "contract")
	eventually(t, "the provider has withdrawn earnings", func() bool { deal := o.deal(); return deal.ProviderDue.Cmp(deal.Earned) < 0 })
}

func TestNoticeIsGivenOnlyForAShortageThatLasts(t *testing.T) {
	s := newDearSite(t, 10, 1, 0.001)
	o := s.vaultWithDeal()
	s.drain(o, 0.4)
	s.tipInGwei.Store(100)
	s.nextPeriod()
	o.expectDealRound(anchor.Passed, "contract")
	s.awaitWarningOfNotice(1)
	s.tipInGwei.Store(10)
	s.nextPeriod()
	o.expectDealRound(anchor.Passed, "contract")

	s.tipInGwei.Store(100)
	s.nextPeriod()
	o.expectDealRound(anchor.Passed, "contract")
	s.awaitWarningOfNotice(2)
	if o.deal().NoticeBy != "" {
		t.Fatal("it gave notice too soon")
	}
	s.chain.Advance(t, dealPeriod/4)
	eventually(t, "the provider has given notice", func() bool { return o.deal().NoticeBy == anchor.NoticeByProvider })
}

func TestAnEndedDealsStakeIsWithdrawnBeforeAnyNotice(t *testing.T) {
	s := newDearSite(t, 10, 4, 0.001)
	ended := s.vaultWithDeal()
	check(t, second(ended.chain.Escrow().End(t.Context(), ended.deal().Terms)))
	s.chain.Advance(t, 5*dealPeriod)
	o := s.vaultWithDeal()
	s.drain(o, 0.3)
	s.tipInGwei.Store(55)
	s.nextPeriod()
	eventually(t, "the stake is withdrawn", func() bool { return ended.deal().ProviderDue.Sign() == 0 })
	o.expectDealRound(anchor.Passed, "contract")
	s.nextPeriod()
	if o.expectDealRound(anchor.Passed, "contract"); o.deal().NoticeBy != "" {
		t.Fatal("it gave notice, though it had ether to withdraw")
	}
}

func TestADealWithAShortPeriodLeavesOtherVaultsTheirAnswers(t *testing.T) {
	s := newDearSite(t, 5, 1, 0.001)
	s.vaultWithDeal(func(r *api.DealRequest) { r.Period = 600 })
	plain := s.filledVault()
	s.tipInGwei.Store(8) // Two weeks of that deal now cost more than the account has.
	plain.audit(anchor.Passed)
	balance, err := s.account.Balance(t.Context())
	check(t, err)
	wei, _ := balance.Float64()
	if reserve := s.metric("deals_reserve_gas"); reserve*8*params.GWei < wei {
		t.Fatalf("the reserve is %.0f gas, which %s wei cover", reserve, balance)
	}
}
