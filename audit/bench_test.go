package audit

import (
	"crypto/sha256"
	"runtime"
	"testing"
	"time"
)

const packBlocks = 264

// perCore times work on size bytes with one core, and reports its rate beside SHA-256's in the same run.
func perCore(b *testing.B, size int, work func()) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	sample := randomBlocks(0, packBlocks)
	work()
	var hashing time.Duration
	b.SetBytes(int64(size))
	for b.Loop() {
		work()
		b.StopTimer()
		start := time.Now()
		sha256.Sum256(sample)
		hashing += time.Since(start)
		b.StartTimer()
	}
	shaRate := float64(b.N*len(sample)) / hashing.Seconds()
	b.ReportMetric(shaRate/1e6, "SHA-256-MB/s")
	b.ReportMetric(float64(b.N*size)/b.Elapsed().Seconds()/shaRate, "xSHA-256")
}

func BenchmarkTag(b *testing.B) {
	for _, scheme := range allSchemes {
		b.Run(scheme.String(), func(b *testing.B) {
			v := newTestVault(b, scheme, 1, packBlocks)
			tagger := v.secret.NewTagger()
			perCore(b, len(v.data), func() {
				if _, _, _, err := tagger.Tag(v.data); err != nil {
					b.Fatal(err)
				}
			})
		})
	}
}

// BenchmarkCheck is the provider's check of one upload, from the first Add to the end of Check.
func BenchmarkCheck(b *testing.B) {
	for _, upload := range []struct {
		name   string
		scheme Scheme
		packs  int
	}{{"compact/1 GiB", Compact, 64}, {"compact/1 pack", Compact, 1}, {"bls/4 packs", BLS, 4}} {
		b.Run(upload.name, func(b *testing.B) {
			v := newTestVault(b, upload.scheme, 1)
			blocks, tagger := randomBlocks(0, packBlocks), v.secret.NewTagger()
			extents, tags := make(Extents, upload.packs), make([][]byte, upload.packs)
			for i := range extents {
				extents[i], _, tags[i], _ = tagger.Tag(blocks)
			}
			perCore(b, upload.packs*len(blocks), func() {
				batch := v.prover.NewBatch()
				for i := range extents {
					if err := batch.Add(extents[i], blocks, tags[i]); err != nil {
						b.Fatal(err)
					}
				}
				if err := batch.Check(); err != nil {
					b.Fatal(err)
				}
			})
		})
	}
}

func BenchmarkDecodeAlgebraic(b *testing.B) {
	v := newTestVault(b, Algebraic, 1, packBlocks)
	perCore(b, len(v.data), func() { must(v.secret.Decoder().Decode(v.stored)) })
}

// BenchmarkRound times 460 samples on all cores.
func BenchmarkRound(b *testing.B) {
	for _, scheme := range allSchemes {
		b.Run(scheme.String(), func(b *testing.B) {
			v := newTestVault(b, scheme, 1, DefaultSamples)
			c := v.challenge(1, DefaultSamples)
			proof := must(v.prove(b, c))
			b.Run("prove", func(b *testing.B) {
				for b.Loop() {
					must(v.prove(b, c))
				}
			})
			b.Run("verify", func(b *testing.B) {
				for b.Loop() {
					if err := v.verifier.Verify(c, v.extents, proof); err != nil {
						b.Fatal(err)
					}
				}
			})
		})
	}
}
