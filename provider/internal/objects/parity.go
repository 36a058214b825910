package objects

import (
	"context"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const checksumSize = 4

// parity is how a pack's parity is kept. It is computed over the unmasked blocks, so a block of it need be no longer
// than the longest of those. Each ends with a checksum, since it has no tag and no anchored hash.
type parity struct {
	storage.Layout
	width int
}

func (s boundSource) parityOf(pieces objectpack.Map) parity {
	p := parity{Layout: s.layout(pieces.Blocks())}
	for _, piece := range pieces {
		p.width = max(p.width, min(piece.Length(), audit.BlockSize))
	}
	return p
}

// room is the size of a buffer for the pack's blocks and their parity.
func (p parity) room() int { return (p.Data + p.Parity) * audit.BlockSize }

func (p parity) storedSize() int { return p.Parity * (p.width + checksumSize) }

// encode takes a buffer that begins with the pack's blocks, and returns what to store.
func (p parity) encode(buffer []byte) ([]byte, error) {
	if err := p.Encode(buffer); err != nil {
		return nil, err
	}
	stored := make([]byte, 0, p.storedSize())
	for i := range p.Parity {
		block := objectpack.Span(buffer, p.Data+i, 1)[:p.width]
		stored = binary.BigEndian.AppendUint32(append(stored, block...), objectpack.Checksum(block))
	}
	return stored, nil
}

// block finds one block in the stored parity.
func (p parity) block(stored []byte, i int) (block []byte, intact bool) {
	item := stored[min(len(stored), i*(p.width+checksumSize)):]
	if len(item) < p.width+checksumSize {
		return nil, false
	}
	return item[:p.width], objectpack.Checksum(item[:p.width]) == binary.BigEndian.Uint32(item[p.width:])
}

func (p parity) isWhole(stored []byte) bool {
	for i := range p.Parity {
		if _, intact := p.block(stored, i); !intact {
			return false
		}
	}
	return true
}

// decode puts the stored parity behind the pack's blocks, and lists the blocks of it that are damaged.
func (p parity) decode(stored, buffer []byte) (damaged []int) {
	for i := range p.Parity {
		block, intact := p.block(stored, i)
		if !intact {
			damaged = append(damaged, p.Data+i)
		}
		place := objectpack.Span(buffer, p.Data+i, 1)
		clear(place[copy(place, block):])
	}
	return damaged
}

// mend rebuilds the damaged blocks of each stripe that has enough others, and lists the data blocks that it could not.
func (p parity) mend(buffer []byte, damaged []int) (left []int) {
	for stripe := range p.Stripes() {
		members := p.Stripe(stripe)
		blocks := make([][]byte, len(members))
		var wanted []int
		for i, member := range members {
			if !slices.Contains(damaged, member) {
				blocks[i] = objectpack.Span(buffer, member, 1)
			} else if member < p.Data {
				wanted = append(wanted, member)
			}
		}
		if len(wanted) == 0 || p.Parity == 0 || p.Mend(blocks) != nil {
			left = append(left, wanted...)
			continue
		}
		for i, member := range members {
			copy(objectpack.Span(buffer, member, 1), blocks[i])
		}
	}
	slices.Sort(left)
	return left
}

// inspection is a pack's unmasked blocks, as the source and the parity give them.
type inspection struct {
	blocks []byte
	hashes []storage.Hash
	// damaged are wrong in the source, and lost those of them that the parity did not give back.
	damaged, lost []int
}

// inspect reads a whole pack into a buffer that has room for its parity too.
func (p *Packs) inspect(ctx context.Context, m mapped, hashes []storage.Hash, buffer []byte) (in inspection, _ error) {
	lacking, err := m.read(ctx, m.pieces, buffer)
	if err != nil {
		return in, err
	}
	in = inspection{blocks: buffer, hashes: hashes, damaged: m.damagedAmong(m.pieces, buffer, hashes, lacking)}
	if len(in.damaged) == 0 {
		return in, nil
	}
	kept := m.parityOf(m.pieces)
	stored, err := p.loadParity(ctx, m, kept)
	if err != nil {
		return in, err
	}
	left := kept.mend(buffer, append(kept.decode(stored, buffer), in.damaged...))
	in.lost = m.damagedAmong(m.pieces, buffer, hashes, left)
	return in, nil
}

// loadParity returns nothing for parity that is lost.
func (p *Packs) loadParity(ctx context.Context, m mapped, kept parity) ([]byte, error) {
	stored := make([]byte, kept.storedSize())
	n, err := p.store.ReadAt(ctx, m.vault.KeyOf(layout.Parity.At(m.root)), stored, 0)
	if errors.Is(err, blob.ErrNotFound) {
		return nil, nil
	}
	return stored[:n], err
}

// withInspection lends a pack's inspection to work.
func (p *Packs) withInspection(ctx context.Context, m mapped, work func(inspection) error) error {
	hashes, err := p.hashesOf(ctx, m)
	if err != nil {
		return access.IfNotFound(err, "it has neither the block hashes of pack %s nor all its bytes", m.root)
	}
	kept := m.parityOf(m.pieces)
	buffer, release, err := m.vault.Tenant().TakeBuffer(ctx, kept.room(), 2*kept.storedSize())
	if err != nil {
		return err
	}
	defer release()
	in, err := p.inspect(ctx, m, hashes, buffer)
	if err != nil {
		return err
	}
	return work(in)
}

// parityObjects is what to store as the parity of the blocks that a buffer begins with.
func (m mapped) parityObjects(buffer []byte) ([]blob.Object, error) {
	kept := m.parityOf(m.pieces)
	if kept.Parity == 0 {
		return nil, nil
	}
	stored, err := kept.encode(slices.Grow(buffer[:0], kept.room())[:kept.room()])
	return []blob.Object{{Key: m.vault.KeyOf(layout.Parity.At(m.root)), Data: stored}}, err
}

// HandleFromParity sends the damaged blocks of a pack that its parity gives back.
func (p *Packs) HandleFromParity(r *access.Request) (any, error) {
	m, err := p.openLeaf(r.Context(), r.Vault, r.Leaf)
	if err != nil {
		return nil, err
	}
	var mended []api.Block
	err = p.withInspection(r.Context(), m, func(in inspection) error {
		for _, index := range in.damaged {
			if !slices.Contains(in.lost, index) {
				block := slices.Clone(objectpack.Span(in.blocks, index, 1))
				m.mask.Apply(m.pieces.Cut(index, 1), block)
				mended = append(mended, api.Block{Index: uint32(index), Data: block})
			}
		}
		return nil
	})
	return mended, err
}

// HandleRenewParity computes parity again where it is lost or damaged, and counts those packs.
func (p *Packs) HandleRenewParity(r *access.Request) (any, error) {
	var leaves []storage.Leaf
	if err := r.Decode(&leaves, api.MaxBatch*access.LeafBytes, 0); err != nil {
		return nil, err
	}
	var count uint32
	for _, leaf := range leaves {
		m, err := p.openLeaf(r.Context(), r.Vault, leaf)
		if err != nil {
			return nil, err
		}
		if renewed, err := p.renewParity(r.Context(), m); err != nil {
			return nil, err
		} else if renewed {
			count++
		}
	}
	return count, nil
}

func (p *Packs) renewParity(ctx context.Context, m mapped) (renewed bool, _ error) {
	kept := m.parityOf(m.pieces)
	if kept.Parity == 0 {
		return false, nil
	}
	stored, err := p.loadParity(ctx, m, kept)
	if err != nil || kept.isWhole(stored) {
		return false, err
	}
	err = p.withInspection(ctx, m, func(in inspection) error {
		if len(in.lost) > 0 {
			return nil
		}
		objects, err := m.parityObjects(in.blocks)
		if renewed = err == nil; renewed {
			err = m.vault.Tenant().Write(ctx, objects...)
		}
		return err
	})
	return renewed, err
}
