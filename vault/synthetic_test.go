package vault

import (
	"encoding/binary"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
)

var syntheticChunks = flag.Int("synthetic-chunks", 1_000_000, "chunks in the larger vault of BenchmarkSynthetic")

const syntheticChunksPerPack = 125

// syntheticPack is the id of a data pack that does not exist.
func syntheticPack(number uint64) (id storage.PackID) {
	binary.BigEndian.PutUint64(id[:], number)
	copy(id[8:], "synthet")
	return id
}

// syntheticBlobs spreads their names evenly, and their places at random over so many packs.
func syntheticBlobs(seed uint64, count, packs int) blobindex.Stream {
	return func(yield func(catalog.Placed, error) bool) {
		rng, stride := rand.New(rand.NewPCG(seed, 0)), math.MaxUint64/uint64(count)
		for i := range uint64(count) {
			var name [16]byte
			binary.BigEndian.PutUint64(name[:], i*stride+rng.Uint64N(stride))
			binary.BigEndian.PutUint64(name[8:], rng.Uint64())
			at := catalog.Location{Pack: syntheticPack(rng.Uint64N(uint64(packs))), Offset: rng.Uint32N(syntheticChunksPerPack) << 17, Length: 1 << 17}
			if !yield(catalog.Placed{ID: catalog.NewID(name, 0), Location: at}, nil) {
				return
			}
		}
	}
}

// inflate makes the index that of a vault with so many more chunks, in packs of its own. Each run has three quarters of
// what is left, and the log the rest, as after a long life. The real blobs are in the oldest, which a lookup asks last.
func (r *rig) inflate(chunks int) {
	r.t.Helper()
	_, err := r.write(r.t.Context(), anchor.KindRepair, func(u *update) error {
		u.rewrite = &logRewrite{blobs: u.base.index.From(u.base.loadPage, 0), versions: u.base.versions}
		left, packs := chunks, chunks/syntheticChunksPerPack+1
		for left > u.base.limits.logged/2 {
			count := left - left/4
			run, err := blobindex.Write(u.blobs.addPage, blobindex.Merge(u.rewrite.blobs, syntheticBlobs(uint64(left), count, packs)))
			if err != nil {
				return err
			}
			u.rewrite.runs, u.rewrite.blobs, left = append(u.rewrite.runs, run), blobindex.StreamOf(nil), left-count
		}
		if left > 0 {
			u.rewrite.blobs = blobindex.Merge(u.rewrite.blobs, syntheticBlobs(0, left, left/syntheticChunksPerPack+1))
		}
		return u.blobs.nodes.Flush()
	})
	check(r.t, err)
}

// newSyntheticVault returns the binary's home of an inflated vault with the file "d/file", and a handle on that home.
func newSyntheticVault(b *testing.B, chunks int) (*testtool.Party, *rig) {
	node, party := testchain.New(b).Node, testtool.NewParty(b)
	r := &rig{t: b, provider: startProvider(b, node), source: party.Dir}
	created := party.JSON("init", "--rpc", node.URL, "--contract", node.Contract.Hex(), "--provider", r.provider.url()).Last()
	config := Config{Home: party.Home, ID: common.HexToHash(created.Text("vault"))}
	config.Secret = must(keyfile.Load(filepath.Join(party.Home, "owner.key"), keyfile.Master, ""))
	config.Chain = node.Client(b, config.Account())
	r.Vault = must(Open(config))
	b.Cleanup(r.Close)
	r.store("d/file", randomBytes(1, 1000))
	r.inflate(chunks)
	return party, r
}

var peakResident = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// measureCommand gives 0 for the memory outside Linux. It polls, since a child's resource usage starts from its parent's peak.
func measureCommand(party *testtool.Party, args ...string) (milliseconds, megabytes float64) {
	start, process := time.Now(), party.Start(args...)
	for poll := time.Tick(time.Millisecond); ; {
		select {
		case <-process.Exited():
			milliseconds = time.Since(start).Seconds() * 1000
			process.Wait().Expect(0)
			return milliseconds, megabytes
		case <-poll:
			status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.PID()))
			if match := peakResident.FindSubmatch(status); match != nil {
				megabytes = must(strconv.ParseFloat(string(match[1]), 64)) * 1024 / 1e6
			}
		}
	}
}

// BenchmarkSynthetic reports medians of five, so run it with -benchtime 1x.
func BenchmarkSynthetic(b *testing.B) {
	for _, chunks := range []int{*syntheticChunks / 10, *syntheticChunks} {
		b.Run(fmt.Sprint(chunks, "-chunks"), func(b *testing.B) {
			party, r := newSyntheticVault(b, chunks)
			for _, args := range [][]string{{"cat", "d/file"}, {"put", "small"}, {"status"}} {
				var times, peaks [5]float64
				for i := range times {
					r.writeLocal("small", fmt.Append(nil, args, i))
					times[i], peaks[i] = measureCommand(party, args...)
				}
				slices.Sort(times[:])
				slices.Sort(peaks[:])
				b.ReportMetric(times[2], args[0]+"-ms")
				b.ReportMetric(peaks[2], args[0]+"-MB")
			}
			fresh := r.clone()
			fresh.expect("d/file", 0, randomBytes(1, 1000))
			_, received := fresh.Traffic()
			b.ReportMetric(float64(received), "new-home-cat-bytes")
			b.ReportMetric(0, "ns/op")
		})
	}
}
