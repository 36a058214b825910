package locate

import (
	"errors"
	"math/rand/v2"
	"net/http"
	"os"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/storage"
)

func newVault(t testing.TB, scheme audit.Scheme) (*testvault.Provider, *testvault.Vault) {
	provider := testvault.NewProvider(t, testchain.Shared(t).Node)
	return provider, provider.NewOwner().Create(anchor.Terms{Scheme: uint8(scheme)})
}

func expect(t testing.TB, v *testvault.Vault, want ...Damage) {
	t.Helper()
	got, err := Search(t.Context(), v.Client.Vault(v.ID), v.Secret.Verifier(), v.Manifest)
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Fatalf("got %v, %v\nwant %v", got, err, want)
	}
}

func TestFindsEachKindOfDamageExactly(t *testing.T) {
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS, audit.Algebraic} {
		t.Run(scheme.String(), func(t *testing.T) {
			t.Parallel()
			_, v := newVault(t, scheme)
			packs := v.Put(9, 4, 5, 3, 4)
			expect(t, v)
			v.Flip(packs[0], 0, 5, 6)
			testvault.Must(t, os.Truncate(v.PackFile(packs[2]), int64(3*scheme.StoredBlockSize()+7)))
			testvault.Must(t, os.Remove(v.PackFile(packs[3])))
			want := []Damage{{packs[0], []uint32{0, 5, 6}}, {packs[2], []uint32{3, 4}}, {packs[3], []uint32{0, 1, 2}}}
			if scheme.TagSize() > 0 {
				testvault.FlipBit(t, v.TagsFile(packs[4]), int64(2*scheme.TagSize()+20))
				want = append(want, Damage{packs[4], []uint32{2}})
			}
			expect(t, v, want...)
		})
	}
}

func TestDoesNotRelyOnTheProvidersWord(t *testing.T) {
	t.Parallel()
	provider, v := newVault(t, audit.Compact)
	packs := v.Put(3, 11)
	v.Flip(packs[1], 2, 7, 10)
	for _, admitted := range [][]uint32{{}, {7}, {7, 7, 4000}} {
		var lied atomic.Bool
		provider.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
			if !strings.Contains(r.URL.Path, "/suspects") {
				return false
			}
			lied.Store(true)
			return rlp.Encode(w, admitted) == nil
		})
		if expect(t, v, Damage{packs[1], []uint32{2, 7, 10}}); !lied.Load() {
			t.Fatal("the provider had no chance to lie")
		}
	}
}

func TestSilenceIsNotDamage(t *testing.T) {
	t.Parallel()
	provider, v := newVault(t, audit.Algebraic)
	v.Flip(v.Put(2, 2)[1], 1)
	if got, err := Search(t.Context(), provider.Client(testchain.Key()).Vault(v.ID), v.Secret.Verifier(), v.Manifest); got != nil || !errors.Is(err, api.ErrDenied) {
		t.Errorf("as a stranger: got %v, %v", got, err)
	}
	var requests atomic.Int32
	provider.Intercept(func(w http.ResponseWriter, r *http.Request) bool { return requests.Add(1) > 2 && testvault.Down(w, r) })
	if got, err := Search(t.Context(), v.Client.Vault(v.ID), v.Secret.Verifier(), v.Manifest); got != nil || !errors.Is(err, api.ErrUnreachable) {
		t.Errorf("from a provider that goes away: got %v, %v", got, err)
	}
}

func TestScopeCoversTheDamageInFewRanges(t *testing.T) {
	var manifest storage.Manifest
	for i := range uint32(40) {
		manifest = append(manifest, storage.Leaf{Tags: audit.Extent{Run: 1, First: 200 * i, Count: 200}})
	}
	for _, share := range []float64{0.001, 0.02, 0.05, 0.5, 1} {
		random := rand.New(rand.NewPCG(1, 2))
		var damage []Damage
		var positions []uint64
		for _, leaf := range manifest {
			d := Damage{Leaf: leaf}
			for block := range leaf.Tags.Count {
				if random.Float64() < share {
					d.Blocks, positions = append(d.Blocks, block), append(positions, uint64(leaf.Tags.First+block))
				}
			}
			damage = append(damage, d)
		}
		scope := Scope(manifest, damage)
		size, err := scope.Size(manifest.Blocks())
		if err != nil || len(scope) > audit.MaxRanges || len(scope) < audit.MaxRanges && size != uint64(len(positions)) {
			t.Fatalf("%d damaged blocks gave %d ranges of %d blocks: %v", len(positions), len(scope), size, err)
		}
		for _, p := range positions {
			if !slices.ContainsFunc(scope, func(r audit.Range) bool { return r.Start <= p && p < r.Start+r.Count }) {
				t.Fatalf("position %d is out of scope", p)
			}
		}
	}
}

// BenchmarkSearch looks for one bad block, and then for 5% of them, in 1 GiB.
func BenchmarkSearch(b *testing.B) {
	const packs, blocks = 64, 265
	_, v := newVault(b, audit.Compact)
	v.Put(slices.Repeat([]int{blocks}, packs)...)
	measure := func(name string, want ...Damage) {
		b.Run(name, func(b *testing.B) {
			_, before := v.Client.Traffic()
			for b.Loop() {
				expect(b, v, want...)
			}
			_, after := v.Client.Traffic()
			b.ReportMetric(float64(after-before)/float64(b.N), "B-downloaded/op")
		})
	}
	v.Flip(v.Manifest[40], 100)
	measure("one", Damage{v.Manifest[40], []uint32{100}})
	v.Flip(v.Manifest[40], 100)
	var scattered []Damage
	for _, leaf := range v.Manifest {
		d := Damage{Leaf: leaf}
		for _, block := range slices.Sorted(slices.Values(rand.Perm(blocks)[:blocks/20])) {
			d.Blocks = append(d.Blocks, uint32(block))
		}
		v.Flip(leaf, d.Blocks...)
		scattered = append(scattered, d)
	}
	measure("scattered", scattered...)
}
