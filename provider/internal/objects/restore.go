package objects

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/ingest"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const maxRestoration = api.MaxMapBytes + storage.MaxPackBlocks*api.InfoBytes + api.MaxChanges*access.LeafBytes

// Restorer handles the requests that write mended objects back into a source.
type Restorer struct {
	Packs     *Packs
	Manifests *packs.Manifests
	Log       zerolog.Logger
}

func (s *Restorer) admit(r *access.Request, leaves ...storage.Leaf) error {
	bound, err := s.Packs.bindings.open(r.Context(), r.Vault)
	if err != nil {
		return err
	} else if !bound.offer.Writable {
		return api.Errorf(api.CodeDenied, "source %s is read-only: only its operator can make it writable", bound.offer.Name)
	}
	return s.Manifests.RequireAnchored(r, leaves...)
}

// HandlePatch keeps mended blocks until their objects are restored, and restores the pack's block hashes.
func (s *Restorer) HandlePatch(r *access.Request) (any, error) {
	v, leaf := r.Vault, r.Leaf
	if err := s.admit(r, leaf); err != nil {
		return nil, err
	}
	mending, err := ingest.DecodeMending(r)
	if err != nil {
		return nil, err
	}
	patch := layout.Encode(v.KeyOf(layout.Patch.Of(leaf)), mending.Blocks)
	return nil, v.Tenant().Write(r.Context(), packs.HashesObject(v, leaf, mending.Hashes), patch)
}

// HandleRestore writes objects anew, each whole or not at all.
func (s *Restorer) HandleRestore(r *access.Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	var asked api.Restoration
	if err := r.Decode(&asked, maxRestoration, 0); err != nil {
		return nil, err
	}
	if len(asked.Packs) == 0 {
		return nil, api.Refusef("a restoration needs the objects' packs")
	}
	if err := s.admit(r, asked.Packs...); err != nil {
		return nil, err
	}
	buffer, err := r.Take(objectpack.MaxBytes, 2*objectpack.MaxBytes)
	if err != nil {
		return nil, err
	}
	patched := &patchedPacks{ctx: ctx, packs: s.Packs, vault: v, leaves: asked.Packs, blocks: buffer, at: -1}
	for _, object := range asked.Objects {
		if err := patched.load(0); err != nil {
			return nil, err
		}
		content := &objectReader{patchedPacks: patched, object: object}
		err := content.advance()
		if err == nil {
			err = patched.pack.offer.Replace(ctx, object, content)
		}
		if err = patched.pack.offer.Outage(err); err != nil && !errors.As(err, new(*api.Error)) && ctx.Err() == nil {
			err = api.Refusef("it could not write %s: %v", display.Name(object.Name), err)
		}
		if err != nil {
			return nil, err
		}
		s.Log.Info().Str("source", patched.pack.offer.Name).Str("object", display.Name(object.Name)).Msg("restored an object")
	}
	for _, leaf := range asked.Packs {
		_ = s.Packs.store.Delete(ctx, v.KeyOf(layout.Patch.Of(leaf))) // or else it is collected
	}
	return nil, nil
}

// patchedPacks holds one of some packs at a time, unmasked, with its patch laid over what the source has.
type patchedPacks struct {
	ctx    context.Context
	packs  *Packs
	vault  *vaults.Vault
	leaves []storage.Leaf

	at      int
	pack    mapped
	blocks  []byte
	damaged []int
}

func (p *patchedPacks) load(at int) (err error) {
	if at == p.at {
		return nil
	}
	if p.pack, err = p.packs.openLeaf(p.ctx, p.vault, p.leaves[at]); err != nil {
		return err
	}
	hashes, err := p.packs.stored.StoredHashes(p.ctx, p.vault, p.leaves[at])
	if err != nil {
		return access.IfNotFound(err, "it has lost the block hashes of pack %s", p.pack.root)
	}
	lacking, err := p.pack.read(p.ctx, p.pack.pieces, p.blocks)
	if err != nil {
		return err
	}
	var patch []api.Block
	encoded, _, err := p.packs.store.Load(p.ctx, p.vault.KeyOf(layout.Patch.At(p.pack.root)), storage.MaxPackBlocks*api.MaxStoredBlock)
	if err == nil {
		err = layout.Decode(encoded, &patch)
	}
	if err != nil && !errors.Is(err, blob.ErrNotFound) {
		return err
	}
	for _, block := range patch {
		index := int(block.Index)
		place := objectpack.Span(p.blocks, index, 1)
		copy(place, block.Data)
		p.pack.mask.Apply(p.pack.pieces.Cut(index, 1), place)
		lacking = slices.DeleteFunc(lacking, func(other int) bool { return other == index })
	}
	p.at, p.damaged = at, p.pack.damagedAmong(p.pack.pieces, p.blocks, hashes, lacking)
	return nil
}

// objectReader yields one object from its packs, and fails before any byte that does not match its anchored hash.
type objectReader struct {
	*patchedPacks
	object source.Info
	// next is the pack to load, and done counts the object's blocks before it.
	next  int
	done  uint64
	ready []byte
}

func (r *objectReader) advance() error {
	if r.next < len(r.leaves) {
		if err := r.load(r.next); err != nil {
			return err
		}
		for start, piece := range r.pack.pieces.Starts() {
			if piece.Name != r.object.Name || piece.Size != r.object.Size || piece.First != r.done {
				continue
			}
			if slices.ContainsFunc(r.damaged, func(block int) bool { return block >= start && block < start+int(piece.Count) }) {
				return access.NotFoundf("%s has damage that its patch does not mend: run the repair again", display.Name(piece.Name))
			}
			r.ready, r.next, r.done = objectpack.Span(r.blocks, start, int(piece.Count))[:piece.Length()], r.next+1, r.done+uint64(piece.Count)
			return nil
		}
	}
	return api.Refusef("those packs don't hold all of %s", display.Name(r.object.Name))
}

func (r *objectReader) Read(p []byte) (int, error) {
	if len(r.ready) == 0 {
		if r.done == objectpack.Blocks(r.object.Size) {
			return 0, io.EOF
		} else if err := r.advance(); err != nil {
			return 0, err
		}
	}
	n := copy(p, r.ready)
	r.ready = r.ready[n:]
	return n, nil
}
