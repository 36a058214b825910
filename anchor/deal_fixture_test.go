package anchor_test

import (
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// testDeal is a deal on a vault whose chain the test may wind forward.
type testDeal struct {
	*testVault
	agreed anchor.DealTerms
}

func gwei(n int64) *big.Int { return new(big.Int).Mul(big.NewInt(n), big.NewInt(params.GWei)) }

func onDemand(terms *anchor.DealTerms) { terms.JudgeTime = terms.Period / 2 }

// offer returns the vault's next deal, which is not on the chain yet. Each of its periods earns 1,000 gwei.
func (d *testVault) offer(changes ...func(*anchor.DealTerms)) *testDeal {
	if d.owner.Version() == 1 {
		d.t.Skip("contract 1 has no deals")
	}
	terms := anchor.DealTerms{
		Vault: d.id, Number: must(d.owner.Standing(d.ctx, d.id)).Deals + 1, Provider: d.provider.Address(),
		Period: 24 * time.Hour, Samples: 460, Notice: 2, MaxBlocks: 1 << 20, MaxExtents: 512, Expiry: d.status().Now.Add(time.Hour),
		Price: big.NewInt(1), LeastPrice: gwei(1000), Stake: gwei(20_000), Penalty: gwei(3000), Forfeit: gwei(9000), Bounty: gwei(2000),
	}
	for _, change := range changes {
		change(&terms)
	}
	return &testDeal{d, terms}
}

func (d *testDeal) propose(deposit *big.Int) error {
	return second(d.owner.Escrow().Propose(d.ctx, d.agreed, must(d.provider.Sign(d.agreed)), deposit))
}

func (d *testDeal) begin() *testDeal {
	d.t.Helper()
	ok(d.t, d.propose(gwei(1_000_000)))
	ok(d.t, second(d.provider.Escrow().Accept(d.ctx, d.agreed)))
	return d
}

func (d *testDeal) read() anchor.Deal { return must(d.owner.Escrow().Deal(d.ctx, d.id, 0)) }

// draw opens the present period's round, and gives it its seed.
func (d *testDeal) draw() anchor.Round {
	d.t.Helper()
	round, _, err := d.provider.Escrow().Open(d.ctx, d.agreed)
	ok(d.t, err)
	return must(d.provider.Escrow().Draw(d.ctx, round))
}

func (d *testDeal) record(round anchor.Round) anchor.Record {
	return must(d.owner.Audit(d.ctx, d.id, round.Number))
}

func newTestDeal(t testing.TB, changes ...func(*anchor.DealTerms)) (*testchain.Chain, *testDeal) {
	chain := testchain.New(t)
	return chain, newVault(t, chain.Node).offer(changes...).begin()
}
