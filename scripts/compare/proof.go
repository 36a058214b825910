package main

import (
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

const (
	// proofVault has several times the blocks that a round samples.
	proofVault   = 128 << 20
	proofsInARun = 10
	// withoutAVX512 leaves Holdfast and gnark-crypto the paths that they take on a processor with AVX2.
	withoutAVX512 = "GODEBUG=cpu.avx512f=off,cpu.avx512dq=off"
)

// proof times rounds as the provider does: from its first read, out of the page cache, to the finished proof.
func (b *bench) proof() {
	file := b.randomFile(proofVault)
	defer removeAll(file)
	defer func() { b.environment = nil }()
	for _, processor := range []struct {
		name        string
		environment []string
	}{{"with AVX2", []string{withoutAVX512}}, {"with all that the processor has", nil}} {
		b.environment = processor.environment
		var stores []*store
		for _, p := range b.holdfasts {
			s := b.newStore(p, "a proof of 460 samples, "+processor.name)
			s.put(file)
			b.warm(s.location)
			s.audit()
			stores = append(stores, s)
		}
		for run := range b.runs * proofsInARun {
			for _, s := range inTurn(stores, run) {
				before := s.provingSeconds()
				s.audit()
				s.record(s.holds, milliseconds, 1000*(s.provingSeconds()-before))
			}
		}
		for _, s := range stores {
			s.remove()
		}
	}
	fmt.Printf("\nThese are medians of %d rounds.\n", b.runs*proofsInARun)
}

func (s *store) provingSeconds() float64 {
	reply := must.Get(http.DefaultClient.Do(must.Get(http.NewRequestWithContext(s.bench.ctx, http.MethodGet, s.url+"/metrics", nil))))
	defer func() { _ = reply.Body.Close() }()
	_, rest, found := strings.Cut(string(must.Get(io.ReadAll(reply.Body))), "_proof_seconds_sum ")
	must.Hold(found, "%s: the provider's metrics lack the time of its proofs", s.name)
	figure, _, _ := strings.Cut(rest, "\n")
	return must.Get(strconv.ParseFloat(figure, 64))
}
