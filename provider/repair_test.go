package provider

import (
	"bytes"
	"errors"
	"os"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
)

func (p pack) block(i int) api.Block {
	return api.Block{Index: uint32(i), Data: p.stored[i*audit.BlockSize:][:audit.BlockSize]}
}

func TestDamageFailsARoundUntilItIsMended(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	p := o.put(4)
	_, auditor := o.nameAuditor()
	bytesFile, tagsFile := o.file(layout.Pack.Of(p.Leaf)), o.file(layout.Tags.Of(p.Leaf))
	mend := func(blocks ...api.Block) func() error {
		return func() error { return auditor.Mend(ctx, p.Leaf, p.hashes, blocks) }
	}
	for name, c := range map[string]struct {
		harm     func()
		suspects []uint32
		conceded bool
		repair   func() error
	}{
		"flipped bit": {func() { flip(t, bytesFile, audit.BlockSize+5) }, []uint32{1}, false, mend(p.block(1))},
		"truncated":   {func() { check(t, os.Truncate(bytesFile, 2*audit.BlockSize+9)) }, []uint32{2, 3}, true, mend(p.block(3), p.block(2))},
		"deleted": {func() { check(t, os.Remove(bytesFile)) }, []uint32{0, 1, 2, 3}, true,
			func() error { return auditor.PutPack(ctx, p.Leaf, p.stored, p.tags) }},
		"damaged tag": {func() { flip(t, tagsFile, 3*audit.Compact.TagSize()+40) }, []uint32{3}, true,
			func() error { return auditor.PutTags(ctx, p.Leaf, p.tags) }},
	} {
		c.harm()
		suspects, err := auditor.Suspects(ctx, p.Leaf)
		if record := o.audit(anchor.Failed); err != nil || record.Conceded != c.conceded || !slices.Equal(suspects, c.suspects) {
			t.Errorf("%s: conceded %t, with suspects %v: %v", name, record.Conceded, suspects, err)
		}
		if _, err := auditor.ProvePieces(ctx, [32]byte{}, []api.Piece{{Leaf: p.Leaf, Count: 4}}); c.conceded != errors.Is(err, api.ErrNotFound) {
			t.Errorf("%s: a proof on request gave %v", name, err)
		}
		check(t, c.repair())
		o.audit(anchor.Passed)
	}
	refused(t, mend(api.Block{Index: 0, Data: p.block(1).Data})(), api.ErrRefused, "not block 0")
	refused(t, mend(api.Block{Index: 4})(), api.ErrRefused, "not block 4")
	refused(t, auditor.Mend(ctx, p.Leaf, o.newPack(4).hashes, nil), api.ErrRefused, "not the block hashes")
	if stored, err := os.ReadFile(bytesFile); err != nil || !bytes.Equal(stored, p.stored) {
		t.Errorf("the pack is not its plain blocks: %v", err)
	}
}

func TestTwoMendsAtOnceBothHold(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	p := o.put(2)
	check(t, os.WriteFile(o.file(layout.Pack.Of(p.Leaf)), random(len(p.stored)), 0o600))
	s.intercept("write", "packs/", func() error {
		s.intercept("write", "", nil)
		return o.Mend(ctx, p.Leaf, p.hashes, []api.Block{p.block(1)})
	})
	check(t, o.Mend(ctx, p.Leaf, p.hashes, []api.Block{p.block(0)}))
	o.audit(anchor.Passed)
}

func TestHashesAndManifestsOutliveDamage(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Algebraic)
	p := o.put(3)
	root := o.manifest.Root()

	flip(t, o.file(layout.Hashes.Of(p.Leaf)), 0)
	check(t, second(o.Hashes(ctx, p.Leaf)))
	check(t, os.Truncate(o.file(layout.Pack.Of(p.Leaf)), 100))
	check(t, second(o.Hashes(ctx, p.Leaf)))
	if n, err := o.Read(ctx, p.Root, 0, make([]byte, 500)); n != 100 || err != nil || o.holds(p) {
		t.Errorf("a truncated pack gave %d bytes, %v", n, err)
	}
	check(t, o.Witnesses(ctx, root, []uint64{1}, func(_ uint64, w storage.Witness) error {
		if len(w.Block) != 0 {
			t.Error("a lost block has a witness")
		}
		return nil
	}))
	check(t, os.Remove(o.file(layout.Hashes.Of(p.Leaf))))
	refused(t, second(o.Hashes(ctx, p.Leaf)), api.ErrNotFound, "neither")

	first, spare := o.file(layout.Manifest.At(root)), o.file(layout.Spare.At(root))
	for _, file := range []string{first, spare} {
		flip(t, file, 9)
		check(t, second(o.Manifest(ctx, root)))
	}
	flip(t, first, 9)
	flip(t, o.path("ledger"), 3)
	s.restart()
	refused(t, second(o.Manifest(ctx, root)), api.ErrNotFound, "no list of packs")
	refused(t, second(o.Collect(ctx)), api.ErrNotFound, "frees nothing")
	refused(t, o.PutManifest(ctx, packlist.Flat(leavesOf(o.newPack(1)))), api.ErrRefused, "does not anchor")

	// Neither the lost base nor the damaged pack that it keeps stands in an update's way.
	o.put(1)
	check(t, second(o.Manifest(ctx, o.manifest.Root())))
}

func TestAuditorRefillsAWipedProvider(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	p := o.put(2)
	_, auditor := o.nameAuditor()
	params, err := auditor.Params(ctx)
	check(t, err)
	o.collect() // This waits for the store's copy of the update, whose write would race with the deletion.
	t.TempDir() // beside the store, whose parent would otherwise look like an empty mount point
	for _, whileRunning := range []bool{true, false} {
		if whileRunning {
			check(t, os.RemoveAll(s.dir))
		} else {
			s.stop()
			check(t, os.RemoveAll(s.dir))
			s.start()
		}
		o.audit(anchor.Failed)
		check(t, auditor.PutManifest(ctx, packlist.Flat(o.manifest)))
		refused(t, auditor.PutPack(ctx, p.Leaf, p.stored, p.tags), api.ErrUnregistered, "params")
		check(t, auditor.PutParams(ctx, params))
		check(t, auditor.PutPack(ctx, p.Leaf, p.stored, p.tags))
		s.restart()
		o.audit(anchor.Passed)
	}
}
