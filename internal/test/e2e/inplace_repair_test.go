package e2e

import (
	"fmt"
	"path/filepath"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
)

func TestInPlaceRepairSavesWhatItOverwrites(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	s := newOfferedFolder(t)
	s.fill(kiB, "notes")
	s.fill(2*audit.BlockSize, "volume")
	o := s.anchored("--parity", "100")
	saves := func(options ...string) string {
		t.Helper()
		saved, _ := o.JSON(append([]string{"repair"}, options...)...).Last()["saved"].([]any)
		if len(saved) != 1 {
			t.Fatalf("saved %v, want one place", saved)
		}
		return fmt.Sprint(saved[0])
	}

	write(t, s.path("notes"), []byte("an edit that was meant"))
	o.write("mended/notes", []byte("in the way"))
	equal(t, "what --to saves", string(read(t, saves("--to", "mended"))), "in the way")
	equal(t, "what --write saves", string(read(t, saves("--write"))), "an edit that was meant")
	sameBytes(t, "the mended object", string(read(t, s.path("notes"))), random("notes", kiB))

	// Some programs keep a file's size and time as they write to it.
	rot(t, s.path("volume"), audit.BlockSize+1)
	edited := read(t, s.path("volume"))[audit.BlockSize:]
	sameBytes(t, "the saved range", string(read(t, filepath.Join(saves("--write"), fmt.Sprint("at-", audit.BlockSize)))), edited)
}
