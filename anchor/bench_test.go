package anchor_test

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// largeHolding tags one pack of random blocks over and over, so that only the tags take memory.
func largeHolding(scheme audit.Scheme, vault common.Hash, blocks, extents int) *holding {
	secret := must(audit.NewSecret(scheme, randomHash(), vault))
	each := blocks / extents
	pack := min(each, 200)
	h := &holding{scheme: scheme, key: secret.PublicKey(), blocks: make([]byte, pack*audit.BlockSize)}
	h.prover = must(audit.NewProver(scheme, vault, h.key, secret.Params()))
	_, _ = rand.Read(h.blocks)
	for range extents {
		tagger, whole := secret.NewTagger(), audit.Extent{}
		for range each / pack {
			extent, _, tags, err := tagger.Tag(h.blocks)
			if err != nil {
				panic(err)
			}
			whole.Run, whole.Count, h.tags = extent.Run, whole.Count+extent.Count, append(h.tags, tags...)
		}
		h.extents = append(h.extents, whole)
	}
	return h
}

// onBothPriceLists runs on geth's dev chain, which has the storage prices of EIP-8037 and
// EIP-8038, and on anvil, which has Prague's. On each it runs both contracts.
func onBothPriceLists(b *testing.B, run func(*testing.B, testchain.Node)) {
	onBothContracts := func(b *testing.B, node testchain.Node) {
		for version := 1; version <= anchor.NewestVersion; version++ {
			b.Run(fmt.Sprint("contract", version), func(b *testing.B) { run(b, node.WithContract(b, version)) })
		}
	}
	b.Run("dev", func(b *testing.B) { onBothContracts(b, testchain.New(b).Node) })
	b.Run("prague", func(b *testing.B) { onBothContracts(b, testchain.Anvil(b)) })
}

// BenchmarkGas asks for 460 samples. Run it with -benchtime 1x.
func BenchmarkGas(b *testing.B) {
	for _, c := range []struct {
		name            string
		scheme          audit.Scheme
		blocks, extents int
	}{
		{"10MB", audit.Compact, 160, 1},
		{"100MB", audit.Compact, 1600, 1},
		{"10GB", audit.Compact, 160_000, 1},
		{"256extents", audit.Compact, 256 * 8, 256},
		{"bls", audit.BLS, 1600, 1},
	} {
		b.Run(c.name, func(b *testing.B) {
			ownerKey, salt := testchain.Key(), randomHash()
			held := largeHolding(c.scheme, anchor.VaultID(crypto.PubkeyToAddress(ownerKey.PublicKey), salt), c.blocks, c.extents)
			onBothPriceLists(b, func(b *testing.B, node testchain.Node) {
				d := propose(b, node.Client(b, ownerKey), node.Client(b, testchain.Key()), withScheme(c.scheme), func(terms *anchor.Terms) {
					terms.Salt, terms.Key = salt, held.key
				})
				d.holding = held
				d.start()
				for b.Loop() {
					d.pass()
				}
				records := d.history(anchor.Query{})
				round := records[len(records)-1]
				b.ReportMetric(float64(records[0].Gas), "create-gas")
				b.ReportMetric(float64(records[1].Gas), "update-gas")
				b.ReportMetric(float64(round.Gas-round.ProofGas), "open-gas")
				b.ReportMetric(float64(round.ProofGas), "proof-gas")
				b.ReportMetric(float64(round.Gas), "round-gas")
				if d.owner.Version() > 1 {
					writer := d.newWriter(time.Time{})
					b.ReportMetric(float64(must(d.submitAs(writer, d.nextBy(writer))).Gas), "writer-update-gas")
				}
			})
		})
	}
}

// BenchmarkAttestedGas reports a round that its opener judges, as under the algebraic scheme.
func BenchmarkAttestedGas(b *testing.B) {
	onBothPriceLists(b, func(b *testing.B, node testchain.Node) {
		d := newVault(b, node, withScheme(audit.Algebraic))
		var round anchor.Round
		for b.Loop() {
			for range 2 { // The first pays for a new storage slot.
				round = d.openAttested()
				must(d.owner.Attest(d.ctx, round, anchor.Passed, randomHash()))
			}
		}
		b.ReportMetric(float64(must(d.owner.Wait(d.ctx, round)).Gas), "round-gas")
	})
}

// BenchmarkBatchGas reports one round's share of a batch of 16, at 460 samples.
func BenchmarkBatchGas(b *testing.B) {
	held := largeHolding(audit.Compact, common.Hash{}, 1600, 1)
	onBothPriceLists(b, func(b *testing.B, node testchain.Node) {
		owner, provider := node.Client(b, testchain.Key()), node.Client(b, testchain.Key())
		requests := make([]anchor.Request, 16)
		for i := range requests {
			d := propose(b, owner, provider, func(terms *anchor.Terms) { terms.Key = held.key })
			d.holding = held
			requests[i] = d.start().request()
		}
		var record anchor.Record
		for b.Loop() {
			rounds, errs := owner.OpenBatch(b.Context(), requests)
			ok(b, errors.Join(errs...))
			var answers []anchor.Answer
			for _, round := range rounds {
				answers = append(answers, held.honest(round))
			}
			_, errs = provider.AnswerBatch(b.Context(), answers)
			ok(b, errors.Join(errs...))
			record = must(owner.Wait(b.Context(), rounds[0]))
			equal(b, "the outcome", record.Outcome, anchor.Passed)
		}
		b.ReportMetric(float64(record.Gas-record.ProofGas), "open-gas")
		b.ReportMetric(float64(record.ProofGas), "proof-gas")
	})
}

// BenchmarkLatency times the chain's part of the commands, on the embedded chain on disk.
func BenchmarkLatency(b *testing.B) {
	chain := testchain.Start(b, devnet.Config{Dir: b.TempDir()})
	d := newVault(b, chain.Node)
	for name, step := range map[string]func(){
		"dial and read": func() {
			client := must(anchor.Dial(d.ctx, chain.Config(nil)))
			defer client.Close()
			must(client.Vault(d.ctx, d.id))
		},
		"update":             func() { must(d.submit(d.next())) },
		"round of 8 samples": func() { must(d.owner.Wait(d.ctx, d.pass())) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				step()
			}
		})
	}
}

// BenchmarkHistory reads a vault with over 10,000 records. All but the newest 200 are made in batches.
func BenchmarkHistory(b *testing.B) {
	chain := testchain.New(b)
	d := newVault(b, chain.Node)
	for range 245 {
		rounds, errs := d.owner.OpenBatch(d.ctx, slices.Repeat([]anchor.Request{d.request()}, 40))
		ok(b, errors.Join(errs...))
		concessions := make([]anchor.Answer, len(rounds))
		for i, round := range rounds {
			concessions[i].Round = round
		}
		_, errs = d.provider.AnswerBatch(d.ctx, concessions)
		ok(b, errors.Join(errs...))
	}
	for range 100 {
		must(d.submit(d.next()))
		d.pass()
	}
	for name, q := range map[string]anchor.Query{"last 20": {Last: 20}, "last 200 verified": {Last: 200, Verify: true}, "all": {}} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				client := must(anchor.Dial(d.ctx, chain.Config(nil)))
				equal(b, "the records", len(must(client.History(d.ctx, d.id, q))), cmp.Or(q.Last, 10_002))
				client.Close()
			}
		})
	}
}
