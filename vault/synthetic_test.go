package vault

import (
	"crypto/sha256"
	"encoding/binary"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
)

var syntheticChunks = flag.Int("synthetic-chunks", 1_000_000, "chunks in the larger vault of BenchmarkSynthetic")

const syntheticChunksPerPack = 125

// syntheticPack is the id of a data pack that does not exist.
func syntheticPack(number uint64) (id storage.PackID) {
	binary.BigEndian.PutUint64(id[:], number*0x9e3779b97f4a7c15)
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

// synthetic is a vault whose index and manifest name chunks and packs that don't exist, beside the real file "d/file".
type synthetic struct {
	*rig
	user, operator *testtool.Party
	server         *testtool.Process
	node           testchain.Node
}

func (s *synthetic) serve(address string) string {
	server, ready := s.operator.Serve("provider", "--listen", address, "--rpc", s.node.URL, "--contract", s.node.Contract.Hex())
	s.server = server
	return ready.Text("url")
}

func newSynthetic(b *testing.B, chunks int) *synthetic {
	s := &synthetic{user: testtool.NewParty(b), operator: testtool.NewParty(b), node: testchain.New(b).Node}
	url := s.serve("0")
	s.rig = &rig{t: b, provider: &testProvider{node: s.node, dir: filepath.Join(s.operator.Home, "store")}, source: s.user.Dir}
	created := s.user.JSON("init", "--rpc", s.node.URL, "--contract", s.node.Contract.Hex(), "--provider", url).Last()
	config := Config{Home: s.user.Home, ID: common.HexToHash(created.Text("vault"))}
	config.Secret = must(keyfile.Load(filepath.Join(s.user.Home, "owner.key"), keyfile.Master, ""))
	config.Chain = s.node.Client(b, config.Account())
	s.Vault = must(Open(config))
	b.Cleanup(s.Close)
	s.store("d/file", randomBytes(1, 1000))
	s.inflate(chunks)
	s.server.Stop()
	s.inflateManifest(chunks/syntheticChunksPerPack + 1)
	s.serve(strings.TrimPrefix(url, "http://"))
	// The sweep at the provider's start, and writing out what was forged, are no part of a command.
	must(must(s.owner.Load(b.Context())).Lead.Remote.Collect(b.Context()))
	_ = exec.CommandContext(b.Context(), "sync").Run() // Without it the figures only vary more.
	return s
}

// inflateManifest writes to the provider's store and signs with its key, since it would refuse packs that it lacks.
func (s *synthetic) inflateManifest(packs int) {
	const fullPackBlocks, packsInRun = 264, 2000
	ctx, leaves := s.t.Context(), make([]storage.Leaf, packs)
	for i := range uint64(packs) {
		id, tags := syntheticPack(i), audit.Extent{Run: i / packsInRun * 0x9e3779b97f4a7c15, First: uint32(i%packsInRun) * fullPackBlocks, Count: fullPackBlocks}
		leaves[i] = storage.Leaf{ID: id, Root: sha256.Sum256(id[:]), Tags: tags}
	}
	lead := must(s.owner.Load(ctx)).Lead
	list := must(packlist.Flat(nil).Apply(ctx, slices.Concat(must(must(lead.List(ctx)).All(ctx)), leaves), nil, true))
	write := func(folder string, name storage.Hash, data []byte) {
		for _, spare := range []string{"", "spare-"} {
			check(s.t, os.MkdirAll(s.provider.path(s.ID(), spare+folder), 0o700))
			check(s.t, os.WriteFile(s.provider.path(s.ID(), spare+folder, name.String()), data, 0o600))
		}
	}
	for name, page := range list.Made() {
		write("pages", name, page)
	}
	write("manifests", list.Root(), list.Bytes())
	command := lead.Command()
	command.Seq, command.Previous, command.Expiry = lead.OnChain.Seq+1, lead.OnChain.State, lead.OnChain.Now.Add(time.Hour)
	command.PackRoot, command.ExtentsHash, command.Blocks = common.Hash(list.Root()), list.Extents().Hash(), list.Blocks()
	key := must(keyfile.Load(filepath.Join(s.operator.Home, "account.key"), keyfile.Account, ""))
	providers := must(s.node.Client(s.t, must(crypto.ToECDSA(key[:]))).Sign(command))
	must(s.Chain().Update(ctx, command, must(s.Chain().Sign(command)), providers))
}

var peakResident = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// peakOf is in megabytes, and 0 outside Linux.
func peakOf(process *testtool.Process) float64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.PID()))
	if match := peakResident.FindSubmatch(status); match != nil {
		return must(strconv.ParseFloat(string(match[1]), 64)) * 1024 / 1e6
	}
	return 0
}

// measureCommand polls, since a child's resource usage starts from its parent's peak.
func measureCommand(party *testtool.Party, args ...string) (milliseconds, megabytes float64) {
	start, process := time.Now(), party.Start(args...)
	for poll := time.Tick(time.Millisecond); ; {
		select {
		case <-process.Exited():
			milliseconds = time.Since(start).Seconds() * 1000
			process.Wait().Expect(0)
			return milliseconds, megabytes
		case <-poll:
			megabytes = max(megabytes, peakOf(process))
		}
	}
}

// BenchmarkSynthetic reports medians of five, so run it with -benchtime 1x.
func BenchmarkSynthetic(b *testing.B) {
	for _, chunks := range []int{*syntheticChunks / 10, *syntheticChunks} {
		b.Run(fmt.Sprint(chunks, "-chunks"), func(b *testing.B) {
			r := newSynthetic(b, chunks)
			for _, args := range [][]string{{"cat", "d/file"}, {"put", "small"}, {"status"}} {
				var times, peaks [5]float64
				for i := range times {
					r.writeLocal("small", fmt.Append(nil, args, i))
					times[i], peaks[i] = measureCommand(r.user, args...)
				}
				slices.Sort(times[:])
				slices.Sort(peaks[:])
				b.ReportMetric(times[2], args[0]+"-ms")
				b.ReportMetric(peaks[2], args[0]+"-MB")
			}
			r.writeLocal("small", []byte("one more"))
			b.ReportMetric(float64(r.user.JSON("put", "small").Last().Int("uploaded_bytes")), "put-bytes")
			b.ReportMetric(peakOf(r.server), "provider-MB")
			fresh := r.clone()
			fresh.expect("d/file", 0, randomBytes(1, 1000))
			_, received := fresh.Traffic()
			b.ReportMetric(float64(received), "new-home-cat-bytes")
			b.ReportMetric(0, "ns/op")
		})
	}
}
