package inplace

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/vault"
)

// locate lists each damaged range as its object, offset, length and source.
func (r *rig) locate(journal string) (ranges []string) {
	r.t.Helper()
	damage, err := r.Locate(r.t.Context(), journal)
	wantError(r.t, err, vault.ErrIntegrity, "damaged")
	for _, file := range damage.Files {
		for _, at := range file.Ranges {
			ranges = append(ranges, strings.TrimSpace(fmt.Sprint(file.Path, " ", at.Offset, " ", at.Length, " ", at.Source)))
		}
	}
	return ranges
}

var storeLosses = map[string][]string{
	"tags": {"tags"}, "maps": {"maps"}, "hashes": {"hashes"}, "parity": {"parity"}, "the binding": {"source"}, "everything": {""},
}

func TestRepairRebuildsWhatTheStoreHasLost(t *testing.T) {
	each(t, storeLosses, func(t *testing.T, kinds []string) {
		content := someFiles()
		r := newScanned(t, content)
		before := r.objects()
		r.lose(kinds...)
		if repaired := r.repair(RepairOptions{}); len(repaired.Objects) > 0 {
			t.Errorf("the repair wrote %q", repaired.Objects)
		}
		r.lose()
		r.expectRound(vault.AuditOptions{}, anchor.Passed)
		r.expectRound(vault.AuditOptions{Spot: true}, anchor.Passed)
		if after := r.otherHome().objects(); after["b"] != before["b"] {
			t.Errorf("the list has changed: %+v", after)
		}

		// Parity shows only when it is needed.
		r.rot("b", block)
		wantList(t, "mended from", r.repair(writingFrom()).Sources, fromParity)
		wantFiles(t, r.dir, content)
	}, "tags", "everything")
}

func TestALossInTheStoreDoesNotBlessRot(t *testing.T) {
	each(t, storeLosses, func(t *testing.T, kinds []string) {
		content := someFiles()
		r := newScanned(t, content, func(s *setup) { s.Parity = 1 })
		r.objects() // The home has the list from here on.
		r.rot("b", 0)
		r.rot("b", block)
		r.lose(kinds...)
		wantError(t, second(r.Repair(t.Context(), writingFrom())), vault.ErrIntegrity, "could not be mended")
		r.expectFull(anchor.Failed)

		wantList(t, "written", r.repair(writingFrom(content.writeTo(t))).Objects, "b")
		wantFiles(t, r.dir, content)
		r.expectWhole()
	}, "everything")
}

func TestLostTagsDoNotMakeATouchedObjectLookAltered(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	check(t, os.Remove(must(filepath.Glob(r.provider.Path(r.config.ID, "tags", r.packOf("a").leaf.Root.String()+"*")))[0]))
	r.lose()
	r.touch("a")
	_, found, err := r.scan(ScanOptions{Accept: true})
	wantError(t, err, vault.ErrIntegrity, "repair")
	wantList(t, "found", found)
	r.repair(RepairOptions{})
	if scanned := r.expectScan(ScanOptions{}, nil); scanned.Version != 1 {
		t.Errorf("a new time made version %d", scanned.Version)
	}
}

func TestDamagedParityMendsNothingWrongly(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	path := r.provider.Path(r.config.ID, "parity", r.packOf("b").leaf.Root.String())
	whole := must(os.ReadFile(path))
	testvault.FlipBit(t, path, 5)
	if r.expectFull(anchor.Passed); !bytes.Equal(must(os.ReadFile(path)), whole) {
		t.Error("a full check has not renewed the parity")
	}
	testvault.FlipBit(t, path, 5)
	r.rot("b", block)
	rotten := readFiles(t, r.dir)
	wantList(t, "damaged", r.locate(""), fmt.Sprint("b ", block, " ", block))
	wantError(t, second(r.Repair(t.Context(), writingFrom())), vault.ErrIntegrity, "could not be mended")
	wantFiles(t, r.dir, rotten)
}

func TestParityOutlastsTheDropOfANeighbour(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content, func(s *setup) { s.Parity = 30 })
	r.rot("b", 2*block)
	r.remove("a")
	r.expectScan(ScanOptions{Accept: true}, vault.ErrIntegrity, "a removed accepted", "b damaged")
	wantList(t, "damaged", r.locate(""), fmt.Sprint("b ", 2*block, " 7 parity"))
	r.repair(writingFrom())
	delete(content, "a")
	wantFiles(t, r.dir, content)
}

func TestRepairFromAJournal(t *testing.T) {
	each(t, map[string][]string{"an object": nil, "an object and the store": {""}}, func(t *testing.T, kinds []string) {
		content := someFiles()
		r := newScanned(t, content, noParity)
		_, auditor := r.nameAuditor()
		options := writingFrom()
		options.Journal, _ = r.keepJournal(auditor)
		modified := must(os.Stat(r.path("b"))).ModTime()
		r.remove("b")
		r.lose(kinds...)

		bare := r.otherHome()
		wantError(t, second(bare.Repair(t.Context(), writingFrom())), vault.ErrIntegrity, "")
		repaired := bare.repair(options)
		if !slices.Contains(repaired.Sources, fromJournal) || !slices.Equal(repaired.Objects, []string{"b"}) || !must(os.Stat(r.path("b"))).ModTime().Equal(modified) {
			t.Errorf("the repair gave %+v", repaired)
		}
		wantFiles(t, r.dir, content)
		bare.expectWhole()
	}, "an object and the store")
}

func TestAGrownObjectFailsAndIsCutBack(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content, noParity)
	grown := files{"b": append(slices.Clone(content["b"]), 0), "dir/c": append(slices.Clone(content["dir/c"]), 1), "empty": {0}}
	for name, data := range grown {
		r.write(name, data)
		r.expectRound(vault.AuditOptions{Path: name}, anchor.Failed)
	}
	r.expectRound(vault.AuditOptions{Path: "a"}, anchor.Passed)
	r.expectScan(ScanOptions{}, vault.ErrIntegrity, "b altered", "dir/c altered", "empty altered")
	wantList(t, "damaged", r.locate(""), fmt.Sprint("b ", 2*block, " 7 object"), fmt.Sprint("dir/c 0 ", block, " object"), "empty 0 0 object")
	if repaired := r.repair(writingFrom()); len(repaired.Saved) != len(grown) {
		t.Errorf("the repair saved %q", repaired.Saved)
	}
	wantFiles(t, r.dir, content)
	r.expectScan(ScanOptions{}, nil)
}

func TestAnEditIsSavedBeforeItIsUndone(t *testing.T) {
	t.Parallel()
	content, edit := someFiles(), []byte("a day's work")
	r := newScanned(t, content, func(s *setup) { s.Parity = 50 })
	r.write("dir/c", edit)
	r.rot("a", 0)
	damaged := readFiles(t, r.dir)

	wantError(t, second(r.Repair(t.Context(), RepairOptions{})), fault.ErrUsage, "nothing was written")
	wantFiles(t, r.dir, damaged)

	repaired, err := r.Repair(t.Context(), RepairOptions{Write: true, OnlyRot: true})
	wantError(t, err, vault.ErrIntegrity, "")
	wantList(t, "written unattended", repaired.Objects, "a")
	// What looks like rot may be an edit that has kept its time.
	wantFiles(t, repaired.Saved[0], files{"at-0": damaged["a"]})
	damaged["a"] = content["a"]
	wantFiles(t, r.dir, damaged)

	// If the home can't take the edit, it stays where it is.
	blocker := filepath.Join(r.config.Home, "replaced")
	check(t, errors.Join(os.RemoveAll(blocker), os.WriteFile(blocker, nil, 0o600)))
	wantError(t, second(r.Repair(t.Context(), writingFrom())), nil, "before it is replaced")
	wantFiles(t, r.dir, damaged)
	check(t, os.Remove(blocker))

	repaired = r.repair(writingFrom())
	if len(repaired.Saved) != 1 || !strings.HasPrefix(repaired.Saved[0], r.config.Home) || !bytes.Equal(must(os.ReadFile(repaired.Saved[0])), edit) {
		t.Errorf("the repair saved %q", repaired.Saved)
	}
	wantFiles(t, r.dir, content)
}
