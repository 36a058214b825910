package storage

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
)

// tinyVault has packs of 1 to 7 one-byte blocks, and a witness for each position.
func tinyVault(t *testing.T) (Manifest, []Witness) {
	t.Helper()
	var manifest Manifest
	var witnesses []Witness
	for pack := range 7 {
		data := []byte("abcdefg")[:pack+1]
		hashes := HashBlocks(data, 1)
		leaf := Leaf{PackID{byte(pack)}, MerkleRoot(hashes), audit.Extent{Run: uint64(pack / 3), First: uint32(len(witnesses)), Count: uint32(len(data))}}
		manifest = append(manifest, leaf)
		for i := range data {
			witnesses = append(witnesses, Witness{Block: data[i : i+1], BlockPath: MerklePath(hashes, i), Leaf: leaf})
		}
	}
	for position := range witnesses {
		at, err := manifest.Locate([]uint64{uint64(position)})
		if err != nil {
			t.Fatal(err)
		}
		witnesses[position].PackPath = manifest.Tree().Path(at[0].Pack)
	}
	return manifest, witnesses
}

func TestWitnessProvesItsOwnPositionOnly(t *testing.T) {
	manifest, witnesses := tinyVault(t)
	for own, witness := range witnesses {
		for position := range len(witnesses) + 1 {
			if err := witness.Verify(manifest.Root(), uint64(position)); (err == nil) != (position == own) {
				t.Fatalf("the witness of %d, held against %d: %v", own, position, err)
			}
		}
	}
}

func TestForgedWitnessIsCaught(t *testing.T) {
	manifest, witnesses := tinyVault(t)
	const position = 16
	for name, forge := range map[string]func(*Witness){
		"block":      func(w *Witness) { w.Block = []byte("z") },
		"tag ids":    func(w *Witness) { w.Leaf.Tags.Run++ },
		"count":      func(w *Witness) { w.PackPath[1].Blocks++ },
		"short path": func(w *Witness) { w.BlockPath = w.BlockPath[1:] },
	} {
		witness := witnesses[position]
		witness.PackPath = slices.Clone(witness.PackPath)
		forge(&witness)
		if witness.Verify(manifest.Root(), position) == nil {
			t.Errorf("a forged %s passed", name)
		}
	}
}

func TestManifestChanges(t *testing.T) {
	manifest, _ := tinyVault(t)
	if extents := manifest.Extents(); len(extents) != 3 || extents.Blocks() != manifest.Blocks() {
		t.Errorf("three runs merged into %v", extents)
	}
	fresh := Leaf{PackID{9}, Hash{9}, audit.Extent{Run: 1, First: 1000, Count: 2}}
	next, err := manifest.Apply([]Leaf{fresh}, manifest[1:2])
	if add, remove := manifest.Diff(next); err != nil || !slices.Equal(add, []Leaf{fresh}) || !slices.Equal(remove, manifest[1:2]) {
		t.Errorf("the change came back as +%v -%v: %v", add, remove, err)
	}
	for name, bad := range map[string]Leaf{
		"reused tag id": {fresh.ID, fresh.Root, audit.Extent{Run: 0, First: 2, Count: 1}},
		"same root":     {fresh.ID, manifest[0].Root, fresh.Tags},
		"same id":       {manifest[0].ID, fresh.Root, fresh.Tags},
		"no blocks":     {fresh.ID, fresh.Root, audit.Extent{Run: 9}},
		"overflow":      {fresh.ID, fresh.Root, audit.Extent{Run: 9, First: 1<<32 - 1, Count: 2}},
	} {
		if _, err := manifest.Apply([]Leaf{bad}, nil); err == nil {
			t.Errorf("a pack with %s was added", name)
		}
	}
	if _, err := manifest.Apply(nil, []Leaf{fresh}); err == nil {
		t.Error("an absent pack was removed")
	}
}

func TestParityMendsAnyBurstItPromises(t *testing.T) {
	for _, dataBlocks := range []int{1, 33, 65, 256} {
		layout := NewLayout(dataBlocks, 3)
		total := layout.Data + layout.Parity
		pack := make([]byte, total*audit.BlockSize)
		_, _ = rand.NewChaCha8([32]byte{}).Read(pack[:dataBlocks*audit.BlockSize])
		if err := layout.Encode(pack); err != nil || layout.Parity*100 < dataBlocks*3 {
			t.Fatalf("%+v: %v", layout, err)
		}
		mends := func(start, length int) bool {
			for lost := start; lost < start+length; lost++ {
				var stripe, want [][]byte
				for _, i := range layout.Stripe(lost) {
					block := pack[i*audit.BlockSize : (i+1)*audit.BlockSize]
					if want = append(want, block); i >= start && i < start+length {
						block = nil
					}
					stripe = append(stripe, block)
				}
				if layout.Mend(stripe) != nil || !slices.EqualFunc(stripe, want, bytes.Equal) {
					return false
				}
			}
			return true
		}
		for _, start := range []int{0, max(0, dataBlocks-3), dataBlocks} {
			if !mends(start, layout.Parity) {
				t.Errorf("%+v: a burst at %d was not mended", layout, start)
			}
		}
		if mends(0, layout.Parity+1) {
			t.Errorf("%+v: more was mended than the parity can hold", layout)
		}
	}
}

func FuzzManifest(f *testing.F) {
	f.Add(Manifest{{Tags: audit.Extent{Count: 1}}, {PackID{1}, Hash{1}, audit.Extent{First: 1, Count: 9}}}.Bytes())
	f.Fuzz(func(t *testing.T, encoded []byte) {
		if manifest, err := ParseManifest(encoded); err == nil && !bytes.Equal(manifest.Bytes(), encoded) {
			t.Error("two encodings of one manifest")
		}
	})
}

func TestLayoutFollowsFromLength(t *testing.T) {
	for _, percent := range []float64{0, 0.5, 2, 3, 10, 100} {
		for data := 1; data <= 256; data++ {
			layout := NewLayout(data, percent)
			total := layout.Data + layout.Parity
			if layout.Data < data || total > MaxPackBlocks || LayoutOf(total, percent) != layout || (layout.Parity == 0) != (percent == 0) {
				t.Fatalf("%d blocks at %v%%: %+v", data, percent, layout)
			}
		}
	}
}
