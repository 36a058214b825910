package mend

import (
	"errors"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/storage"
)

func journaled(t *testing.T, provider *testvault.Provider, scheme audit.Scheme) (*testvault.Vault, func() (mended, lost []locate.Damage)) {
	v, key := provider.NewOwner().Create(anchor.Terms{Scheme: uint8(scheme)}), testchain.Key()
	v.Name(key)
	v.Put(2, 3)
	copies, err := journal.Create(t.TempDir())
	testvault.Must(t, err)
	t.Cleanup(func() { testvault.Must(t, copies.Close()) })
	client := provider.Client(key)
	_, err = copies.Sync(t.Context(), provider.Node.Client(t, nil), client, v.ID)
	testvault.Must(t, err)
	return v, func() (mended, lost []locate.Damage) {
		mended, lost, err := Target{client.Vault(v.ID), v.Secret.Verifier(), scheme}.FromJournal(t.Context(), copies.Vault(v.ID), packlist.Flat(v.Manifest))
		testvault.Must(t, err)
		return mended, lost
	}
}

func stillDamaged(t *testing.T, v *testvault.Vault) []locate.Damage {
	left, err := locate.Search(t.Context(), v.Client.Vault(v.ID), v.Secret.Verifier(), v.Manifest)
	testvault.Must(t, err)
	return left
}

func TestMendsAWipedProvider(t *testing.T) {
	for _, scheme := range []audit.Scheme{audit.Compact, audit.Algebraic} {
		t.Run(scheme.String(), func(t *testing.T) {
			t.Parallel()
			provider := testvault.NewProvider(t, testchain.Shared(t).Node)
			wipe := provider.Backup()
			v, mend := journaled(t, provider, scheme)
			unjournaled := v.Put(1)[0]
			wipe()
			if mended, lost := mend(); len(mended) != 2 || len(lost) != 1 || lost[0].Leaf != unjournaled {
				t.Fatalf("mended %v, lost %v", mended, lost)
			}
			if left := stillDamaged(t, v); len(left) != 1 || left[0].Leaf != unjournaled {
				t.Errorf("still damaged: %v", left)
			}
		})
	}
}

func TestRestoresWhatTheProviderKnowsOfTheVault(t *testing.T) {
	t.Parallel()
	provider := testvault.NewProvider(t, testchain.Shared(t).Node)
	v, mend := journaled(t, provider, audit.Compact)
	dir := filepath.Dir(filepath.Dir(v.PackFile(v.Manifest[0])))
	params, terms := filepath.Join(dir, "params"), filepath.Join(dir, "terms")
	provider.Stop()
	// A link to itself stands for a file that the disk can't read.
	testvault.Must(t, errors.Join(os.Remove(terms), os.Remove(params), os.Symlink(params, params)))
	provider.Start()
	mend()
	if _, err := os.Stat(terms); err != nil || len(stillDamaged(t, v)) > 0 {
		t.Errorf("the vault is not whole again: %v", err)
	}
}

func TestSendsNoMoreThanItMust(t *testing.T) {
	flipTag := func(t *testing.T, v *testvault.Vault, leaf storage.Leaf) {
		info, err := os.Stat(v.TagsFile(leaf))
		testvault.Must(t, err)
		testvault.FlipBit(t, v.TagsFile(leaf), info.Size()-1)
	}
	for name, c := range map[string]struct {
		block, tag  bool
		least, most int64
	}{
		"a block":                      {true, false, audit.BlockSize, 2 * audit.BlockSize},
		"a tag":                        {false, true, 1, audit.BlockSize},
		"a block that hides a bad tag": {true, true, 3 * audit.BlockSize, 5 * audit.BlockSize},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			provider := testvault.NewProvider(t, testchain.Shared(t).Node)
			v, mend := journaled(t, provider, audit.Compact)
			leaf := v.Manifest[slices.IndexFunc(v.Manifest, func(l storage.Leaf) bool { return l.Tags.Count == 3 })]
			if c.block {
				v.Flip(leaf, 2)
			}
			if c.tag {
				flipTag(t, v, leaf)
			}
			var sent atomic.Int64
			provider.Intercept(func(_ http.ResponseWriter, r *http.Request) bool {
				if !strings.HasSuffix(r.URL.Path, "/params") {
					sent.Add(max(0, r.ContentLength))
				}
				return false
			})
			if mended, lost := mend(); len(mended) != 1 || !slices.Equal(mended[0].Blocks, []uint32{2}) || len(lost) != 0 {
				t.Fatalf("mended %v, lost %v", mended, lost)
			}
			if sent.Load() < c.least || sent.Load() > c.most {
				t.Errorf("sent %d bytes, want %d to %d", sent.Load(), c.least, c.most)
			}
			if left := stillDamaged(t, v); len(left) != 0 {
				t.Errorf("still damaged: %v", left)
			}
		})
	}
}

func TestAProviderThatOnlySaysItMendedIsCaught(t *testing.T) {
	t.Parallel()
	provider := testvault.NewProvider(t, testchain.Shared(t).Node)
	v, mend := journaled(t, provider, audit.Compact)
	v.Flip(v.Manifest[0], 0)
	provider.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
		swallowed := r.ContentLength >= audit.BlockSize && !strings.HasSuffix(r.URL.Path, "/params")
		if swallowed {
			_, _ = io.Copy(io.Discard, r.Body)
			w.WriteHeader(http.StatusOK)
		}
		return swallowed
	})
	if mended, lost := mend(); len(mended) != 0 || len(lost) != 1 || lost[0].Leaf != v.Manifest[0] {
		t.Fatalf("mended %v, lost %v", mended, lost)
	}
}
