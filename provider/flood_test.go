package provider

import (
	"context"
	"errors"
	"sync"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// BenchmarkFlood has one tenant keep rounds open on 36 bls vaults, which is more than the chain can
// verify, while another opens one ordinary round in each chain block. Run it with -benchtime 1x.
func BenchmarkFlood(b *testing.B) {
	const (
		vaults, waves, quietRounds = 36, 3, 18
		period                     = 4 * time.Second
		window                     = 4 * period
	)
	s := newSite(b, testchain.Start(b, devnet.Config{Period: period}))
	prepare := func(o *owner, window time.Duration, blocks int) *owner {
		o.terms.Window = window
		o.create().put(blocks)
		return o
	}
	quiet, flooder := prepare(s.newOwner(audit.Compact), window, 8), s.newOwner(audit.BLS)
	requests := make([]anchor.Request, vaults)
	var group sync.WaitGroup
	for i := range requests {
		v := flooder.another(audit.BLS)
		requests[i] = anchor.Request{Vault: v.terms.Vault(), Samples: audit.DefaultSamples}
		group.Go(func() { prepare(v, 6*period, audit.DefaultSamples) })
		time.Sleep(time.Second / 2) // or else the uploads would wait for memory
	}
	group.Wait()

	var mu sync.Mutex
	counts := map[string]float64{}
	watch := func(name string, o *owner, rounds []anchor.Round, errs []error) {
		check(b, errors.Join(errs...))
		time.Sleep(time.Until(rounds[0].Deadline) + 2*period)
		for _, round := range rounds {
			record, err := o.chain.Audit(context.Background(), round.Vault, round.Number)
			check(b, err)
			mu.Lock()
			counts[name+"-"+string(record.Outcome)]++
			if o == quiet && record.Outcome == anchor.Passed {
				counts["quiet-most-blocks"] = max(counts["quiet-most-blocks"], float64(record.EndBlock-record.Block))
			}
			mu.Unlock()
		}
	}
	for b.Loop() {
		for i := range quietRounds {
			if i%(quietRounds/waves) == 0 {
				group.Go(func() {
					rounds, errs := flooder.chain.OpenBatch(b.Context(), requests)
					watch("flood", flooder, rounds, errs)
				})
			}
			group.Go(func() { watch("quiet", quiet, quiet.openMany(1), nil) })
			time.Sleep(period)
		}
		group.Wait()
	}
	for name, count := range counts {
		b.ReportMetric(count, name)
	}
}
