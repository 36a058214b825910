package mend

import (
	"bytes"
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// Target is one replica at its provider.
type Target struct {
	Remote   api.Vault
	Verifier *audit.Verifier
	Scheme   audit.Scheme
}

func (t Target) search(ctx context.Context, leaves ...storage.Leaf) ([]locate.Damage, error) {
	return locate.Search(ctx, t.Remote, t.Verifier, leaves)
}

// RestoreParams sends the vault's params again if the provider has lost them. It comes before
// Examine, since without them a provider can prove nothing, and every block would look damaged.
func (t Target) RestoreParams(ctx context.Context, params []byte) (lost bool, err error) {
	held, err := t.Remote.Params(ctx)
	if lost = locate.Blames(err) || err == nil && !bytes.Equal(held, params); lost {
		err = t.Remote.PutParams(ctx, params)
	}
	return lost, err
}

// Damage is a stored pack that failed its proof.
type Damage struct {
	Leaf storage.Leaf
	// Blocks have wrong bytes, and Tags right bytes but a wrong tag.
	Blocks, Tags []uint32
	// Hashes are those under the pack's root, or nil if the provider has lost them.
	Hashes []storage.Hash
}

// Failing lists, in order, the blocks that can't be proved.
func (d *Damage) Failing() locate.Damage {
	return locate.Damage{Leaf: d.Leaf, Blocks: slices.Sorted(slices.Values(slices.Concat(d.Blocks, d.Tags)))}
}

// Known returns a Suspect that needs no inspection, and fetches none of the blocks that are known to be bad.
func (t Target) Known(d *Damage) *Suspect {
	s := t.Suspect(d.Leaf)
	s.inspected, s.hashes = true, d.Hashes
	s.markBad(d.Blocks)
	return s
}

// Examine has every pack proved, and fetches only the blocks whose proof failed.
func (t Target) Examine(ctx context.Context, manifest storage.Manifest) ([]*Damage, error) {
	failing, err := t.search(ctx, manifest...)
	damage := make([]*Damage, len(failing))
	for i := 0; err == nil && i < len(failing); i++ {
		damage[i], err = t.classify(ctx, failing[i])
	}
	if err != nil {
		return nil, err
	}
	return damage, nil
}

// classify tells a bad tag from bad bytes: a block that matches its anchored hash has only the former.
func (t Target) classify(ctx context.Context, failing locate.Damage) (d *Damage, err error) {
	d = &Damage{Leaf: failing.Leaf}
	var intact map[uint32][]byte
	if d.Hashes, err = t.Remote.Hashes(ctx, d.Leaf); err == nil {
		intact, err = t.Known(d).Intact(ctx, failing.Blocks)
	}
	if err != nil && !locate.Blames(err) {
		return nil, err
	}
	for _, block := range failing.Blocks {
		if intact[block] != nil {
			d.Tags = append(d.Tags, block)
		} else {
			d.Blocks = append(d.Blocks, block)
		}
	}
	return d, nil
}
