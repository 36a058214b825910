package audit_test

import (
	"bytes"
	"errors"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

func TestRebuildNeverGivesAnOldIDNewContent(t *testing.T) {
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS, audit.Algebraic} {
		secret, err := audit.NewSecret(scheme, [32]byte{1}, [32]byte{2})
		if err != nil {
			t.Fatal(err)
		}
		block := bytes.Repeat([]byte{7}, audit.BlockSize)
		extent, stored, _, err := secret.NewTagger().Tag(block)
		if err != nil {
			t.Fatal(err)
		}
		anchored := func(hash [32]byte) bool { return hash == storage.HashBlock(stored) }
		if got, err := secret.Rebuild(extent.ID(0), block, anchored); err != nil || !bytes.Equal(got, stored) {
			t.Errorf("%s: the right block was not rebuilt: %v", scheme, err)
		}
		if got, err := secret.Rebuild(extent.ID(0), make([]byte, audit.BlockSize), anchored); got != nil || !errors.Is(err, audit.ErrNotAnchored) {
			t.Errorf("%s: new content gave %d bytes and %v", scheme, len(got), err)
		}
	}
}
