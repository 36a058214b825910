package e2e

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

// embedded is a vault in this process, for the benchmarks whose thousands of updates would mostly time a process's start.
type embedded struct {
	*vault.Vault
	b     *testing.B
	store string
}

func newEmbedded(b *testing.B, options vault.Options) embedded {
	node, secret := testchain.New(b).Node, vault.Secret(random(b.Name(), 32))
	provider := testvault.NewProvider(b, node)
	config := vault.Config{Home: b.TempDir(), Secret: secret, Chain: node.Client(b, secret.Account()), ProviderURL: provider.URL}
	v, _, err := vault.Create(b.Context(), config, options)
	must(b, err)
	b.Cleanup(v.Close)
	return embedded{v, b, provider.Dir}
}

func (e embedded) manifest() storage.Manifest {
	replicas, err := e.Replicas(e.b.Context())
	must(e.b, err)
	return storedManifest(e.b, filepath.Join(e.store, fmt.Sprintf("vaults/%x", e.ID().Bytes())), storage.Hash(replicas[0].Latest.PackRoot))
}

func (e embedded) passes(options vault.AuditOptions) vault.Audited {
	rounds, err := e.Audit(e.b.Context(), options)
	must(e.b, err)
	return rounds[0]
}

func BenchmarkAfter2000SmallUpdates(b *testing.B) {
	v, updates := newEmbedded(b, vault.DefaultOptions()), scaled(2000)
	_, err := v.PutStream(b.Context(), "base", bytes.NewReader(random("base", 32*miB))) // 460 blocks to sample at any scale
	must(b, err)
	var mostExtents int
	var uploaded int64
	for i := range updates {
		name := fmt.Sprint("notes/", i%500)
		result, err := v.PutStream(b.Context(), name, bytes.NewReader(random(fmt.Sprint(i), 2*kiB)))
		must(b, err)
		mostExtents, uploaded = max(mostExtents, len(v.manifest().Extents())), uploaded+result.Uploaded
	}
	var mostGas uint64
	records, err := v.Chain().History(b.Context(), v.ID(), anchor.Query{Types: []anchor.RecordType{anchor.RecordUpdate}})
	must(b, err)
	for _, record := range records {
		mostGas = max(mostGas, record.Gas)
	}
	round := v.passes(vault.AuditOptions{})
	equal(b, "samples", round.Samples, 460)
	b.ReportMetric(float64(len(records)), "updates")
	b.ReportMetric(float64(uploaded/updates), "bytes-up/update")
	b.ReportMetric(float64(diskUse(b, v.store)), "stored-bytes")
	b.ReportMetric(float64(len(v.manifest().Extents())), "extents")
	target(b, "most-extents", int64(mostExtents), 256)
	target(b, "most-update-gas", int64(mostGas), 120_000)
	target(b, "proof-gas", int64(round.ProofGas), 650_000)
}

const (
	paperFileSize = 1_000_000
	paperGroup    = 4
	paperVersions = 2 * paperGroup
	paperSamples  = 460
)

// BenchmarkVersionFiles repeats the setting of the paper on version files: files of 1 MB, a tenth of
// each rewritten in each version, and groups of four. A group size of 1 stores full copies.
func BenchmarkVersionFiles(b *testing.B) {
	files := int(max(2, scaled(100)))
	for _, run := range []struct {
		name      string
		groupSize int
	}{{"groups-of-4", paperGroup}, {"full-copies", 1}} {
		b.Run(run.name, func(b *testing.B) {
			options := vault.DefaultOptions()
			options.GroupSize, options.Parity = run.groupSize, 0
			v := newEmbedded(b, options)
			storeVersionFiles(v, files)
			blocks := v.manifest().Blocks()
			b.ReportMetric(float64(files*paperVersions*paperFileSize), "plain-bytes")
			b.ReportMetric(float64(blocks*audit.BlockSize), "stored-bytes")
			b.ReportMetric(float64(blocks), "tags")
			b.ReportMetric(float64(blocks)*float64(audit.Compact.TagSize()), "tag-bytes")
			reportCoverage(v, files, blocks)
		})
	}
}

func storeVersionFiles(v embedded, files int) {
	dir, offsets := filepath.Join(v.b.TempDir(), "files"), rand.New(rand.NewPCG(1, 1))
	for version := range paperVersions {
		for i := range files {
			path := filepath.Join(dir, fmt.Sprint(i))
			content := random(fmt.Sprint(i, "/", version), paperFileSize)
			if version > 0 {
				change := content[:paperFileSize/10]
				content = read(v.b, path)
				copy(content[offsets.IntN(paperFileSize-len(change)):], change)
			}
			write(v.b, path, content)
		}
		_, err := v.Put(v.b.Context(), []string{dir}, vault.PutOptions{})
		must(v.b, err)
	}
	must(v.b, os.RemoveAll(dir))
}

// reportCoverage counts the versions of files of which one round of 460 samples checks every block.
func reportCoverage(v embedded, files int, blocks uint64) {
	one := v.passes(vault.AuditOptions{Files: 1})
	var widest vault.Audited
	for count := min(files, paperSamples/int(one.Scope)+1); count > 0; count-- {
		if widest = v.passes(vault.AuditOptions{Files: count}); widest.Scope <= paperSamples {
			break
		}
	}
	equal(v.b, "the samples of a round that covers its scope", widest.Samples, widest.Scope)
	v.b.ReportMetric(float64(len(widest.Paths)), "diffusion-files")
	v.b.ReportMetric(float64(widest.Revisions), "diffusion-versions-whole")

	// A plain round meets each block with the same chance. Its figures follow from that, with blocks taken as independent.
	plain := v.passes(vault.AuditOptions{})
	chance, perVersion := float64(plain.Samples)/float64(blocks), math.Ceil(paperFileSize/float64(audit.BlockSize))
	versions := float64(files * paperVersions)
	v.b.ReportMetric(versions*math.Pow(chance, perVersion), "random-versions-whole-expected")
	v.b.ReportMetric(versions*(1-math.Pow(1-chance, perVersion)), "random-versions-touched-expected")
}
