package packstore

import (
	"bytes"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/secret"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/storage"
)

// plainFormat is a kind of vault with no catalog and no secrets: its note is a URL, and its head a number and a text.
type plainFormat struct{ keys secret.Keys }

func (f plainFormat) OpenNote(terms anchor.Terms) (replica.Note, error) {
	return replica.Note{Family: terms.Salt, URL: string(terms.Note), Keys: f.keys}, nil
}

func (plainFormat) OpenHead(_ common.Hash, sealed []byte) (replica.Head, error) {
	return replica.Head{Generation: uint64(sealed[0]), Body: string(sealed[1:])}, nil
}

func (plainFormat) SealHead(_ common.Hash, head replica.Head) []byte {
	return append([]byte{byte(head.Generation)}, head.Body...)
}

// rig is a replica that holds one blob, in a pack of its own with parity.
type rig struct {
	t        *testing.T
	owner    *replica.Owner
	provider *testvault.Provider
	blob     []byte
	at       Location
}

func eachScheme(t *testing.T, test func(*testing.T, *rig)) {
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS, audit.Algebraic} {
		t.Run(scheme.String(), func(t *testing.T) {
			t.Parallel()
			test(t, newRig(t, scheme))
		})
	}
}

func newRig(t *testing.T, scheme audit.Scheme) *rig {
	node, key := testchain.Shared(t).Node, secret.Secret(replica.NewSalt())
	r := &rig{t: t, provider: testvault.NewProvider(t, node), blob: bytes.Repeat([]byte("blob"), audit.BlockSize/2)}
	terms := anchor.Terms{Salt: replica.NewSalt(), Scheme: uint8(scheme), Window: time.Hour, Note: []byte(r.provider.URL)}
	chain := node.Client(t, key.Account())
	r.owner = replica.NewOwner(replica.Config{Home: t.TempDir(), Keys: key, Chain: chain, Format: plainFormat{key}, ID: anchor.VaultID(chain.Address(), terms.Salt)})
	t.Cleanup(r.owner.Clients.Close)
	_, err := r.owner.Create(t.Context(), terms, 0)
	testvault.Must(t, err)
	w, err := r.store().NewWriter(t.Context())
	testvault.Must(t, err)
	defer w.Close()
	packer := w.NewPacker(Data, func(pack Pack) error { return w.Upload(pack, nil) })
	r.at, err = packer.Place(r.blob)
	testvault.Must(t, errors.Join(err, packer.Flush()))
	_, err = w.Commit(replica.State{Kind: anchor.KindPut, Version: 1, Head: replica.Head{Generation: 1, Body: "opaque"}})
	testvault.Must(t, err)
	return r
}

func (r *rig) store() *Store {
	replicas, err := r.owner.Load(r.t.Context())
	testvault.Must(r.t, err)
	return New(replicas, Config{Home: r.owner.Home, Parity: 3, Progress: func(int64, int64) {}})
}

func (r *rig) copy() packCopy {
	return slices.Collect(r.store().copies(r.t.Context(), r.at.Pack))[0]
}

func (r *rig) path() string {
	c := r.copy()
	return filepath.Join(r.provider.Dir, "vaults", common.Bytes2Hex(c.ID[:]), "packs", c.leaf.Root.String())
}

func (r *rig) flip(block int) {
	testvault.FlipBit(r.t, r.path(), int64(block*r.copy().Secret.Scheme().StoredBlockSize()+100))
}

func (r *rig) fetch() (lost error) {
	blob := &Blob{Location: r.at, Open: func(sealed []byte) error {
		if !bytes.Equal(sealed, r.blob) {
			return errors.New("other bytes")
		}
		return nil
	}}
	testvault.Must(r.t, r.store().Fetch(r.t.Context(), []*Blob{blob}))
	return blob.Lost
}

func (r *rig) survey() *Survey {
	survey, err := r.store().Survey(r.t.Context())
	testvault.Must(r.t, err)
	return survey
}

func TestPacksAreWrittenReadAndMendedWithoutACatalog(t *testing.T) {
	eachScheme(t, func(t *testing.T, r *rig) {
		if head := r.store().Replicas.Lead.Head; head.Body != "opaque" {
			t.Errorf("the head came back as %+v", head)
		}
		r.flip(1)
		testvault.Must(t, r.fetch())
		repair, err := r.survey().RestoreInPlace(t.Context())
		if err != nil || repair.Damaged != 1 || !repair.Sources[sourceParity] || !repair.Confirmed() || !r.survey().Clean() {
			t.Fatalf("the repair gave %+v: %v", repair, err)
		}
		for block := range r.copy().leaf.Tags.Count {
			r.flip(int(block))
		}
		if lost := r.fetch(); !errors.Is(lost, fault.ErrIntegrity) {
			t.Errorf("a pack that is damaged throughout gave %v", lost)
		}
	})
}

func TestWhatABufferHeldBeforeDoesNotStandInForALostEnd(t *testing.T) {
	eachScheme(t, func(t *testing.T, r *rig) {
		opened := 0
		blob := &Blob{Location: r.at, Open: func([]byte) error { opened++; return nil }}
		reader, buffer := r.copy().reader(), make([]byte, 0, len(r.blob))
		for _, size := range []int{2 * reader.Scheme.StoredBlockSize(), 2*reader.Scheme.StoredBlockSize() - 1, 1} {
			testvault.Must(t, os.Truncate(r.path(), int64(size)))
			rest, err := reader.openSpan(t.Context(), buffer, blob)
			if isWhole := size%2 == 0; opened != 1 || (len(rest) == 0) != isWhole || errors.Is(err, fault.ErrIntegrity) == isWhole {
				t.Errorf("cut to %d bytes, the blob was opened %d times: %v", size, opened, err)
			}
		}
	})
}

func TestOldIDRefusesNewContent(t *testing.T) {
	eachScheme(t, func(t *testing.T, r *rig) {
		c, block := r.copy(), slices.Clone(r.blob[:audit.BlockSize])
		hashes, err := c.Remote.Hashes(t.Context(), c.leaf)
		testvault.Must(t, err)
		_, err = c.restored(0, block, hashes)
		testvault.Must(t, err)
		block[0] ^= 1
		if _, err := c.restored(0, block, hashes); !errors.Is(err, audit.ErrNotAnchored) {
			t.Errorf("other bytes under an old id gave %v", err)
		}
	})
}

func FuzzStagedPack(f *testing.F) {
	f.Add(stagedPack{map[common.Hash]storage.Leaf{{1}: {Tags: audit.Extent{Count: 1}}}, []byte("blobs")}.bytes())
	f.Fuzz(func(t *testing.T, encoded []byte) {
		if pack, ok := parseStagedPack(encoded); ok {
			if again, ok := parseStagedPack(pack.bytes()); !ok || !bytes.Equal(again.contents, pack.contents) || !maps.Equal(again.leaves, pack.leaves) {
				t.Error("the staged pack does not survive encoding")
			}
		}
	})
}

// A provider that could do this would drop blocks, and rebuild them when a round asks for them.
func TestParityIsNoPublicFunctionOfTheData(t *testing.T) {
	r := newRig(t, audit.Compact)
	c := r.copy()
	stored := make([]byte, int(c.leaf.Tags.Count)*audit.BlockSize)
	_, err := c.Remote.Read(t.Context(), c.leaf.Root, 0, stored)
	testvault.Must(t, err)
	layout, rebuilt := storage.LayoutOf(int(c.leaf.Tags.Count), 3), slices.Clone(stored)
	testvault.Must(t, layout.Encode(rebuilt))
	if layout.Parity == 0 || !bytes.HasPrefix(stored, r.blob) || bytes.Equal(rebuilt, stored) {
		t.Errorf("the provider can compute the parity of a pack with the layout %+v", layout)
	}
	// The same bytes under an id of format 1 are the cheat that this catches.
	testvault.Must(t, r.store().parityOf(storage.PackID{1}, layout).encode(stored))
	if !bytes.Equal(rebuilt, stored) {
		t.Error("a pack of format 1 has other parity than it was stored with")
	}
}
