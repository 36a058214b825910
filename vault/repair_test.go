package vault

import (
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// damageRig has one data pack of two stripes, and watches every tag id at its provider.
type damageRig struct {
	*rig
	want   files
	pack   storage.Leaf
	ledger *tagLedger
}

func newDamageRig(t *testing.T, scheme audit.Scheme) *damageRig {
	d := &damageRig{rig: newRig(t, withScheme(scheme)), ledger: newTagLedger()}
	d.want = files{"d/a": randomBytes(1, 1000), "d/b": randomBytes(2, 1000), "d/big": randomBytes(3, 70*audit.BlockSize), "d/z": randomBytes(4, 1000)}
	for path, data := range d.want {
		d.writeLocal(path, data)
	}
	d.store("d/a", d.want["d/a"])
	d.pack = d.leaves(0, packstore.Data)[0]
	d.ledger.note(d.rig)
	return d
}

func (d *damageRig) locate() Damage {
	d.t.Helper()
	damage, err := d.Locate(d.t.Context(), "")
	wantError(d.t, err, ErrIntegrity, "damaged")
	return damage
}

// mend repairs, and then holds the vault to everything a mended one must do.
func (d *damageRig) mend(options RepairOptions, sources ...string) Repaired {
	d.t.Helper()
	repaired, err := d.Repair(d.t.Context(), options)
	if err != nil || repaired.Blocks == 0 || repaired.LostBlocks != 0 || !slices.Equal(repaired.Sources, sources) || repaired.Rounds[0].Outcome != anchor.Passed {
		d.t.Fatalf("the repair gave %+v, want one from %v: %v", repaired, sources, err)
	}
	d.ledger.note(d.rig)
	_, err = d.Locate(d.t.Context(), "")
	check(d.t, err)
	d.expectFiles(d.want, nil)
	return repaired
}

func (d *damageRig) expectFiles(want files, wantErr error) {
	d.t.Helper()
	dir := d.t.TempDir()
	_, err := d.clone().Get(d.t.Context(), "", dir, 0)
	if wantErr != nil {
		wantError(d.t, err, wantErr, "")
	} else {
		check(d.t, err)
	}
	if got := readTree(d.t, dir); !maps.EqualFunc(got, want, bytes.Equal) {
		d.t.Fatalf("got the files %v, want %v", slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want)))
	}
}

// A reader's buffer starts as zeros, so the block below matches its hash although the provider lacks its end.
func TestATruncatedZeroIsABadBlockAndNotABadTag(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	for attempt := range byte(40) {
		r.store("file", randomBytes(attempt, 200*audit.BlockSize))
		for _, leaf := range r.leaves(0, packstore.Data) {
			stored := must(os.ReadFile(r.packPath(leaf)))
			for block := range leaf.Tags.Count {
				last := (int64(block)+1)*audit.BlockSize - 1
				if stored[last] != 0 {
					continue
				}
				check(t, os.Truncate(r.packPath(leaf), last))
				damage, _ := r.Locate(t.Context(), "")
				if len(damage.Packs) != 1 || len(damage.Packs[0].Tags) != 0 || damage.Packs[0].Blocks[0] != block {
					t.Fatalf("block %d was cut short, and locate gave %+v", block, damage.Packs)
				}
				must(r.Repair(t.Context(), RepairOptions{From: []string{r.source}}))
				r.expectPass()
				return
			}
		}
	}
	t.Fatal("no block of 8,000 ends in a zero")
}

func TestParityMendsInPlace(t *testing.T) {
	eachScheme(t, func(t *testing.T, scheme audit.Scheme) {
		d := newDamageRig(t, scheme)
		d.flipBlocks(d.pack, 0)
		d.expectFiles(d.want, nil)
		damage := d.locate()
		want := []DamagedFile{{"d/a", 1, []DamagedRange{{0, 1000, "parity"}}}}
		if len(damage.Packs) != 1 || !slices.Equal(damage.Packs[0].Blocks, []uint32{0}) || len(damage.Files) != 1 ||
			damage.Files[0].Path != want[0].Path || !slices.Equal(damage.Files[0].Ranges, want[0].Ranges) {
			t.Fatalf("located %+v", damage)
		}
		intact := must(os.ReadFile(d.packPath(d.pack)))
		intact[100] ^= 1
		_, before := d.Traffic()
		must(d.Repair(t.Context(), RepairOptions{}))
		if _, after := d.Traffic(); scheme != audit.Algebraic && after-before > 45*audit.BlockSize {
			t.Errorf("mending one block of a stripe of 38 fetched %d bytes", after-before)
		}
		if d.leaves(0, packstore.Data)[0] != d.pack || !bytes.Equal(must(os.ReadFile(d.packPath(d.pack))), intact) {
			t.Error("the old ids do not have their old bytes")
		}

		size := int64(len(intact))
		check(t, os.Truncate(d.packPath(d.pack), size-3*int64(scheme.StoredBlockSize())-5))
		if repaired := d.mend(RepairOptions{}, "parity"); repaired.Blocks != 4 {
			t.Errorf("%d blocks were repaired", repaired.Blocks)
		}
	})
}

func TestDamagedTagsGetFreshIDs(t *testing.T) {
	t.Parallel()
	d := newDamageRig(t, audit.Compact)
	tags := must(filepath.Glob(d.provider.path(d.ID(), "tags", d.pack.Root.String()+"*")))[0]
	flipBit(t, tags, int(must(os.Stat(tags)).Size())-1)
	if damage := d.locate(); len(damage.Files) != 0 || len(damage.Packs[0].Blocks) != 0 || !slices.Equal(damage.Packs[0].Tags, []uint32{d.pack.Tags.Count - 1}) {
		t.Fatalf("located %+v", damage)
	}
	d.mend(RepairOptions{})
	if now := d.leaves(0, packstore.Data)[0]; now.Root != d.pack.Root || now.Tags.Run == d.pack.Tags.Run {
		t.Errorf("the pack went from %+v to %+v", d.pack, now)
	}
}

func TestCatalogSurvivesInItsTwinAndInTheCache(t *testing.T) {
	t.Parallel()
	d := newDamageRig(t, audit.Compact)
	first, twin := d.leaves(0, packstore.Metadata)[0], d.leaves(0, packstore.Twin)[0]
	if bytes.Equal(must(os.ReadFile(d.packPath(first)))[:100], must(os.ReadFile(d.packPath(twin)))[:100]) {
		t.Fatal("one stored copy of the catalog could answer for both")
	}
	check(t, os.Remove(d.packPath(first)))
	_, err := d.Audit(t.Context(), AuditOptions{Path: "d/a"})
	wantError(t, err, ErrIntegrity, "catalog's head")
	owner := d.rig
	d.rig = owner.clone()
	if repaired := must(d.Repair(t.Context(), RepairOptions{})); !slices.Equal(repaired.Sources, []string{"twin"}) {
		t.Errorf("the repair gave %+v", repaired)
	}

	d.rig = owner
	check(t, os.Remove(d.packPath(first)))
	check(t, os.Remove(d.packPath(twin)))
	d.expectFiles(files{}, ErrIntegrity)
	d.mend(RepairOptions{}, "cache")
}

func TestWhatIsLostIsListedAndALocalCopyBringsItBack(t *testing.T) {
	eachScheme(t, func(t *testing.T, scheme audit.Scheme) {
		d := newDamageRig(t, scheme)
		d.flipBlocks(d.pack, 20, 22, 24)
		repaired, err := d.Repair(t.Context(), RepairOptions{})
		wantError(t, err, ErrIntegrity, "3 blocks could not be mended")
		if len(repaired.Lost) != 1 || repaired.Lost[0].Path != "d/big" || repaired.Rounds[0].Outcome != anchor.Failed {
			t.Fatalf("the repair gave %+v", repaired)
		}
		intact := maps.Clone(d.want)
		delete(intact, "d/big")
		d.expectFiles(intact, ErrIntegrity)

		elsewhere := t.TempDir()
		check(t, os.WriteFile(filepath.Join(elsewhere, "wrong"), randomBytes(9, 1<<20), 0o600))
		_, err = d.Repair(t.Context(), RepairOptions{From: []string{elsewhere}})
		wantError(t, err, ErrIntegrity, "could not be mended")
		check(t, os.WriteFile(filepath.Join(elsewhere, "renamed"), append([]byte("shifted"), d.want["d/big"]...), 0o600))
		d.mend(RepairOptions{From: []string{elsewhere}}, "files")
	})
}

func TestProviderRestoredFromAnOldDisk(t *testing.T) {
	t.Parallel()
	d, old := newDamageRig(t, audit.Compact), t.TempDir()
	d.provider.offline(func() { check(t, os.CopyFS(old, os.DirFS(d.provider.dir))) })
	d.want["d/new"] = randomBytes(5, 300_000)
	d.store("d/new", d.want["d/new"])
	d.ledger.note(d.rig)
	d.provider.offline(func() {
		check(t, os.RemoveAll(d.provider.dir))
		check(t, os.CopyFS(d.provider.dir, os.DirFS(old)))
	})
	d.expectFiles(files{}, ErrIntegrity)
	d.clone().expect("d/big", 1, d.want["d/big"])
	_, err := d.PutStream(t.Context(), "more", bytes.NewReader([]byte("x")))
	wantError(t, err, ErrIntegrity, "repair")
	if damage := d.locate(); !damage.Replicas[0].Manifest || len(damage.Files) != 1 || damage.Files[0].Path != "d/new" || damage.Files[0].Mendable() {
		t.Fatalf("located %+v", damage)
	}
	d.mend(RepairOptions{From: []string{d.source}}, "cache", "files")
}

func TestRemovingWhatIsLostEndsTheFailures(t *testing.T) {
	t.Parallel()
	d := newDamageRig(t, audit.Compact)
	d.flipBlocks(d.pack, 20, 22, 24)
	must(d.Remove(t.Context(), []string{"d/z"}))
	must(d.Prune(t.Context(), Retention{Last: 1}))
	must(d.Remove(t.Context(), []string{"d/big"}))
	must(d.Prune(t.Context(), Retention{Last: 1}))
	d.expectPass()
	d.expectFiles(files{"d/a": d.want["d/a"], "d/b": d.want["d/b"]}, nil)
}
