package provider

import (
	"context"
	"errors"
	"math/big"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const dealPeriod = 24 * time.Hour

func offering(s *site) {
	s.config.Offer = &Offer{Price: big.NewInt(params.GWei), LeastPrice: big.NewInt(1000), Stake: big.NewInt(params.Ether)}
}

func newDealSite(t *testing.T, options ...func(*site)) *site {
	t.Parallel()
	testchain.NeedsVersion(t, 2)
	return newSite(t, testchain.New(t), append([]func(*site){offering}, options...)...)
}

func judgedOnDemand(r *api.DealRequest) { r.JudgeTime = r.Period / 2 }

func (o *owner) askDeal(changes ...func(*api.DealRequest)) (anchor.DealTerms, []byte, error) {
	request := api.DealRequest{Period: api.Seconds(dealPeriod), Samples: audit.DefaultSamples, MaxExtents: 512, MaxBlocks: 100}
	for _, change := range changes {
		change(&request)
	}
	return o.Offer(o.t.Context(), o.terms.Provider, request)
}

func (o *owner) proposeDeal(changes ...func(*api.DealRequest)) {
	o.t.Helper()
	terms, signature, err := o.askDeal(changes...)
	check(o.t, err)
	check(o.t, second(o.chain.Escrow().Propose(o.t.Context(), terms, signature, big.NewInt(5*params.Ether))))
}

func (o *owner) deal() anchor.Deal {
	o.t.Helper()
	deal, err := o.chain.Escrow().Deal(o.t.Context(), o.terms.Vault(), 0)
	check(o.t, err)
	return deal
}

// dealRound waits until the round of the deal's present period has an outcome.
func (o *owner) dealRound() (record anchor.Record) {
	o.t.Helper()
	eventually(o.t, "the period's round has ended", func() bool {
		deal := o.deal()
		records, err := o.chain.History(o.t.Context(), o.terms.Vault(), anchor.Query{Types: []anchor.RecordType{anchor.RecordAudit}, Since: deal.PeriodStart()})
		check(o.t, err)
		for _, record = range records {
			if record.Paid && record.Outcome != anchor.Open {
				return true
			}
		}
		return false
	})
	return record
}

func (o *owner) expectDealRound(outcome anchor.Outcome, verifiedBy string) anchor.Record {
	o.t.Helper()
	record := o.dealRound()
	if record.Outcome != outcome || record.VerifiedBy != verifiedBy {
		o.t.Fatalf("the round of period %d is %s by %q, not %s by %q", record.Period, record.Outcome, record.VerifiedBy, outcome, verifiedBy)
	}
	return record
}

func (o *owner) expectBooks(paid, unpaid uint32, penalties int64) {
	o.t.Helper()
	if deal := o.deal(); deal.Paid != paid || deal.Unpaid != unpaid || deal.Penalties.Int64() != penalties {
		o.t.Fatalf("got %d periods paid, %d unpaid and %s in penalties; want %d, %d and %d", deal.Paid, deal.Unpaid, deal.Penalties, paid, unpaid, penalties)
	}
}

func (s *site) nextPeriod() { s.chain.Advance(s.t, dealPeriod) }

func TestADealIsKeptToAfterARestartAndWhateverTheOwnerOpens(t *testing.T) {
	s := newDealSite(t)
	o := s.newVault(audit.Compact)
	o.put(3)
	o.proposeDeal()
	o.expectDealRound(anchor.Passed, "contract")

	s.config.Offer, s.config.GasBudgets = nil, &GasBudgets{}
	s.stop()
	s.nextPeriod()
	requests := make([]anchor.Request, 64)
	for i := range requests {
		requests[i] = anchor.Request{Vault: o.terms.Vault(), Samples: 1}
	}
	_, errs := o.chain.OpenBatch(t.Context(), requests)
	check(t, errors.Join(errs...))
	s.start()
	o.expectDealRound(anchor.Passed, "contract")
	o.expectBooks(2, 0, 0)
	refused(t, third(o.askDeal()), api.ErrRefused, "offers no deals")
}

func third[A, B any](_ A, _ B, err error) error { return err }

func TestARoundThatWasOpenedBeforeARestartIsAnswered(t *testing.T) {
	s := newDealSite(t)
	o := s.newVault(audit.Compact)
	o.put(1)
	o.proposeDeal(judgedOnDemand)
	o.expectDealRound(anchor.Passed, "posted")
	s.stop()
	s.nextPeriod()
	check(t, third(s.chain.Client(t, s.key).Escrow().Open(t.Context(), o.deal().Terms)))
	s.start()
	o.expectDealRound(anchor.Passed, "posted")

	// Too little of the period is left for a posted proof to be judged in it.
	s.stop()
	s.chain.Advance(t, dealPeriod*7/4)
	s.start()
	o.expectDealRound(anchor.Passed, "contract")
	o.expectBooks(3, 0, 0)
}

func TestDamageIsConcededAndNeverPosted(t *testing.T) {
	s := newDealSite(t)
	o := s.newVault(audit.Compact)
	p := o.put(2)
	o.proposeDeal(judgedOnDemand)
	o.expectDealRound(anchor.Passed, "posted")
	flip(t, o.file(layout.Pack.Of(p.Leaf)), audit.BlockSize+100)
	for range 2 {
		s.nextPeriod()
		if !o.expectDealRound(anchor.Failed, "contract").Conceded {
			t.Fatal("the provider sent a wrong proof")
		}
	}
	flip(t, o.file(layout.Pack.Of(p.Leaf)), audit.BlockSize+100)
	s.nextPeriod()
	o.expectDealRound(anchor.Passed, "posted")
	o.expectBooks(1, 2, params.Ether/10)
}

func TestTheDrawIsNotSpentWhileTheStoreCannotBeRead(t *testing.T) {
	t.Parallel()
	testtool.SkipUnlessLong(t)
	for name, failure := range map[string]error{"away": blob.ErrAway, "failing": syscall.EIO} {
		t.Run(name, func(t *testing.T) {
			var away atomic.Bool
			var looks atomic.Int32
			s := newDealSite(t, func(s *site) {
				s.open = func() blob.Store {
					store, err := blob.OpenDisk(s.dir)
					check(t, err)
					return absentStore{store, failure, &away, &looks}
				}
			})
			o := s.newVault(audit.Compact)
			o.put(1)
			o.proposeDeal()
			o.expectDealRound(anchor.Passed, "contract")
			away.Store(true)
			eventually(t, "the provider has noticed", func() bool { return s.server.frontend.monitor.StoreStopsAnswers(t.Context()) })
			s.nextPeriod()
			seen := looks.Load()
			eventually(t, "the provider has looked at the store twice more", func() bool { return looks.Load() > seen+1 })
			s.chain.Advance(t, 2*o.terms.Window)
			away.Store(false)
			o.expectDealRound(anchor.Passed, "contract")
		})
	}
}

func TestAnEmptyVaultEarnsTheLeastPriceAndOneThatShrinksForAMomentItsFullPrice(t *testing.T) {
	s := newDealSite(t)
	o := s.newVault(audit.Compact)
	o.proposeDeal()
	eventually(t, "the empty period is paid", func() bool { return o.deal().Paid == 1 })
	earned, terms := o.deal().Earned, o.deal().Terms
	if earned.Cmp(terms.LeastPrice) != 0 || earned.Sign() == 0 {
		t.Fatalf("it earned %s, and the least price is %s", earned, terms.LeastPrice)
	}
	small, large := o.put(1), o.put(20)
	refused(t, o.propose(o.draft()), api.ErrRefused, "without any pack")
	o.anchor(small.Leaf)
	s.nextPeriod()
	o.expectDealRound(anchor.Passed, "contract")
	o.anchor(small.Leaf, large.Leaf)
	if earned.Sub(o.deal().Earned, earned).Cmp(terms.Pay(21)) != 0 {
		t.Fatalf("it earned %s for 21 blocks, whose price is %s", earned, terms.Pay(21))
	}
}

func TestAStoreThatFailsItsWritesStillEarns(t *testing.T) {
	s := newDealSite(t)
	o := s.newVault(audit.Compact)
	o.put(1)
	o.proposeDeal()
	o.expectDealRound(anchor.Passed, "contract")
	s.intercept("write", "", func() error { return syscall.EIO })
	p := o.newPack(1)
	go func() { _ = o.StagePack(t.Context(), p.Leaf, p.stored, p.tags) }() // It is tried again until the test ends.
	eventually(t, "the provider has noticed", func() bool { return len(s.server.frontend.monitor.Problems(t.Context())) > 0 })
	s.nextPeriod()
	o.expectDealRound(anchor.Passed, "contract")
}

func TestAnOwnerTiesUpOnlySoManyStakes(t *testing.T) {
	s := newDealSite(t, func(s *site) { s.config.Limits.MaxDeals = 1 })
	o := s.newVault(audit.Compact)
	o.put(1)
	o.proposeDeal()
	o.expectDealRound(anchor.Passed, "contract")
	refused(t, third(o.another(audit.Compact).create().askDeal()), api.ErrRefused, "1 deal with this owner")
	check(t, third(s.newVault(audit.Compact).askDeal()))
}

func TestARoundThatAReorgTookIsOpenedAgain(t *testing.T) {
	s := newDealSite(t)
	o := s.newVault(audit.Compact)
	o.put(1)
	o.proposeDeal()
	o.expectDealRound(anchor.Passed, "contract")
	s.nextPeriod()
	first := o.expectDealRound(anchor.Passed, "contract")
	s.chain.RollBack(t, first.Block-1)
	if again := o.expectDealRound(anchor.Passed, "contract"); again.Seed == first.Seed {
		t.Fatal("the round is the one that was rolled back")
	}
	o.expectBooks(2, 0, 0)
}

func TestTwoProcessesOnOneStoreStakeAndOpenOnce(t *testing.T) {
	var store blob.Store
	share := func(s *site) {
		if store == nil {
			disk, err := blob.OpenDisk(s.dir)
			check(t, err)
			t.Cleanup(func() { check(t, disk.Close()) })
			store = keptOpen{sharedFolder{disk}}
		}
		s.open = func() blob.Store { return store }
	}
	s := newDealSite(t, share)
	newSite(t, s.chain, offering, share, func(twin *site) { twin.key = s.key })
	o := s.newVault(audit.Compact)
	o.put(1)
	o.proposeDeal()
	o.expectDealRound(anchor.Passed, "contract")
	s.nextPeriod()
	if round := o.expectDealRound(anchor.Passed, "contract"); round.Round != 2 || o.deal().Stake.Int64() != params.Ether {
		t.Fatalf("the second period has round %d, and the stake is %s", round.Round, o.deal().Stake)
	}
}

func TestOffersThatCouldCostAnHonestProviderAreRefused(t *testing.T) {
	s := newDealSite(t, func(s *site) { s.config.Sources = map[string]Source{"files": {Location: t.TempDir()}} })
	o := s.newVault(audit.Compact)
	p := o.put(3)
	for phrase, change := range map[string]func(*api.DealRequest){
		"period of at least":     func(r *api.DealRequest) { r.Period = 4 },
		"at most 31d":            func(r *api.DealRequest) { r.Period *= 32 },
		"half the period":        func(r *api.DealRequest) { r.JudgeTime = r.Period - 1 },
		"allow 460 samples":      func(r *api.DealRequest) { r.Samples++ },
		"at most 512 extents":    func(r *api.DealRequest) { r.MaxExtents++ },
		"would pay for 2":        func(r *api.DealRequest) { r.MaxBlocks = 2 },
		"would allow 0":          func(r *api.DealRequest) { r.MaxExtents = 0 },
		"fewer than 2^40":        func(r *api.DealRequest) { r.MaxBlocks = 1 << 63 },
		"chosen to trust":        func(r *api.DealRequest) { r.TrustsSequencer = true },
		"its stake is too small": func(r *api.DealRequest) { r.MaxBlocks, r.JudgeTime = 1<<60, 1 },
	} {
		refused(t, third(o.askDeal(change)), api.ErrRefused, phrase)
	}
	refused(t, third(s.newVault(audit.Algebraic).askDeal()), api.ErrRefused, "can't verify algebraic")
	hasty := o.another(audit.Compact)
	hasty.terms.Window = 2 * time.Second
	refused(t, third(hasty.create().askDeal()), api.ErrRefused, "window is at least")
	inPlace := o.another(audit.Compact).create()
	check(t, inPlace.Bind(t.Context(), api.Binding{Source: "files"}))
	refused(t, third(inPlace.askDeal()), api.ErrRefused, "in place")
	_, auditor := o.nameAuditor()
	refused(t, third(auditor.Offer(t.Context(), o.terms.Provider, api.DealRequest{})), api.ErrDenied, "")

	// An update that is signed can land after the deal has started.
	check(t, o.propose(o.draft(append(leavesOf(o.upload(1)), o.manifest...)...)))
	refused(t, third(o.askDeal(func(r *api.DealRequest) { r.MaxBlocks = 3 })), api.ErrRefused, "has 4 blocks")

	flip(t, o.file(layout.Pack.Of(p.Leaf)), 100)
	refused(t, third(o.askDeal()), api.ErrRefused, "can't prove the vault")
	flip(t, o.file(layout.Pack.Of(p.Leaf)), 100)
	o.proposeDeal()
	refused(t, third(o.askDeal()), api.ErrRefused, "is not over")
	refused(t, o.Bind(t.Context(), api.Binding{Source: "files"}), api.ErrRefused, "has a deal")
}

func TestAVaultThatWasBoundAfterTheOfferGetsNoStake(t *testing.T) {
	s := newDealSite(t, func(s *site) { s.config.Sources = map[string]Source{"files": {Location: t.TempDir()}} })
	cheat, honest := s.newVault(audit.Compact), s.newVault(audit.Compact)
	terms, signature, err := cheat.askDeal()
	check(t, err)
	check(t, cheat.Bind(t.Context(), api.Binding{Source: "files"}))
	check(t, second(cheat.chain.Escrow().Propose(t.Context(), terms, signature, big.NewInt(params.Ether))))
	honest.put(1)
	honest.proposeDeal()
	honest.expectDealRound(anchor.Passed, "contract")
	if deal := cheat.deal(); !deal.Start.IsZero() {
		t.Fatal("the provider staked on a vault whose objects its owner can delete")
	}
}

func TestAVaultStaysWithinWhatItsDealPaysFor(t *testing.T) {
	s := newDealSite(t)
	o := s.newVault(audit.Compact)
	o.put(2)
	o.proposeDeal(func(r *api.DealRequest) { r.MaxBlocks, r.MaxExtents = 4, 2 })
	o.expectDealRound(anchor.Passed, "contract")
	with := func(packs ...pack) *draft { return o.draft(append(leavesOf(packs...), o.manifest...)...) }
	refused(t, o.propose(with(o.upload(1), o.upload(1))), api.ErrRefused, "its deal allows 2")
	grown := with(o.upload(3))
	refused(t, o.propose(grown), api.ErrRefused, "deal fund --max-size")
	grown.Kind = anchor.KindRepair
	check(t, o.propose(grown))
	disguised := with(o.upload(259))
	disguised.Kind = anchor.KindRemove
	refused(t, o.propose(disguised), api.ErrRefused, "deal fund --max-size")
	grown.Kind = anchor.KindPut
	check(t, second(o.chain.Escrow().Fund(t.Context(), o.deal().Terms, new(big.Int), 5)))
	check(t, o.propose(grown))
}

// keptOpen is a store that several providers use, and none closes.
type keptOpen struct{ blob.Store }

func (keptOpen) Close() error { return nil }

// absentStore can be made to fail its reads.
type absentStore struct {
	blob.Store
	failure error
	away    *atomic.Bool
	looks   *atomic.Int32
}

func (s absentStore) Stat(ctx context.Context, key string) (blob.Info, error) {
	if s.looks.Add(1); s.away.Load() {
		return blob.Info{}, s.failure
	}
	return s.Store.Stat(ctx, key)
}

func (s absentStore) ReadAt(ctx context.Context, key string, buffer []byte, offset int64) (int, error) {
	if s.away.Load() {
		return 0, s.failure
	}
	return s.Store.ReadAt(ctx, key, buffer, offset)
}
