package provider

import (
	"errors"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

const fullPack = 272

// cpu counts the whole process: the client and the chain as well as the provider.
func (s *site) cpu() float64 { return s.series("process_cpu_seconds_total") }

func (o *owner) fullPacks(count int) []pack {
	packs, tagger := make([]pack, count), o.secret.NewTagger()
	for i := range packs {
		packs[i] = o.tag(tagger, random(fullPack*audit.BlockSize))
	}
	return packs
}

func (o *owner) uploadAll(packs []pack) {
	var uploads errgroup.Group
	uploads.SetLimit(7) // as package vault does
	for _, p := range packs {
		uploads.Go(func() error { return o.StagePack(o.t.Context(), p.Leaf, p.stored, p.tags) })
	}
	check(o.t, uploads.Wait())
}

// BenchmarkIngest uploads tagged packs and has their update countersigned.
func BenchmarkIngest(b *testing.B) {
	b.Run("own store", func(b *testing.B) { benchmarkIngest(b, newSite(b, testchain.Shared(b))) })
	b.Run("shared store", func(b *testing.B) { benchmarkIngest(b, newSite(b, testchain.Shared(b), onSharedFolder)) })
}

func benchmarkIngest(b *testing.B, s *site) {
	const count = 32
	o := s.newVault(audit.Compact)
	packs := o.fullPacks(count)
	d := o.draft(leavesOf(packs...)...)
	const size = count * fullPack * audit.BlockSize
	b.SetBytes(size)
	before := s.cpu()
	for b.Loop() {
		o.uploadAll(packs)
		check(b, o.propose(d))
	}
	b.ReportMetric((s.cpu()-before)/float64(b.N)/size*(1<<30), "core-s/GiB")
}

// BenchmarkProof is a request for a 460-sample proof from a warm disk.
func BenchmarkProof(b *testing.B) {
	s := newSite(b, testchain.Shared(b))
	o := s.newVault(audit.Compact)
	packs := o.fullPacks(8)
	o.uploadAll(packs)
	o.anchor(leavesOf(packs...)...)
	root, before := o.manifest.Root(), s.cpu()
	for b.Loop() {
		check(b, second(o.Prove(b.Context(), root, [32]byte(random(32)), audit.DefaultSamples, nil)))
	}
	b.ReportMetric((s.cpu()-before)/float64(b.N)*1000, "core-ms/op")
}

// BenchmarkSmallUpdate times the upload of a two-block pack and the countersigning, in a vault
// that gains a pack each time.
func BenchmarkSmallUpdate(b *testing.B) {
	o := newSite(b, testchain.Shared(b), func(s *site) { s.config.CollectEvery = 0 }).newVault(audit.Compact)
	tagger := o.secret.NewTagger()
	for b.Loop() {
		b.StopTimer()
		p := o.tag(tagger, random(2*audit.BlockSize))
		d := o.draft(append(leavesOf(p), o.manifest...)...)
		b.StartTimer()
		check(b, errors.Join(o.StagePack(b.Context(), p.Leaf, p.stored, p.tags), o.propose(d)))
		b.StopTimer()
		o.submit(d)
		b.StartTimer()
	}
}

// BenchmarkManyVaults opens a 460-sample round on each of 200 vaults, with a 60 s window, and
// fails unless all pass. It needs 6 GB of disk.
func BenchmarkManyVaults(b *testing.B) {
	first := newSite(b, testchain.New(b)).newOwner(audit.Compact)
	requests, plain := make([]anchor.Request, 200), random(audit.DefaultSamples*audit.BlockSize)
	for i := range requests {
		o := first.another(audit.Compact)
		o.terms.Window = time.Minute
		p := o.create().tag(o.secret.NewTagger(), plain)
		o.uploadAll([]pack{p})
		o.anchor(p.Leaf)
		requests[i] = anchor.Request{Vault: o.terms.Vault(), Samples: audit.DefaultSamples}
	}
	var slowest time.Duration
	for b.Loop() {
		rounds, errs := first.chain.OpenBatch(b.Context(), requests)
		check(b, errors.Join(errs...))
		for _, round := range rounds {
			record := first.expect(round, anchor.Passed)
			slowest = max(slowest, record.EndTime.Sub(record.Time))
		}
	}
	b.ReportMetric(slowest.Seconds(), "slowest-chain-s")
}
