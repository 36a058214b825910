package inplace

import (
	"bytes"
	"context"
	"crypto/sha256"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
)

// Where a block can come back from. An object that has only grown still has its own.
const (
	fromObject  = "object"
	fromParity  = "parity"
	fromJournal = "journal"
	fromFiles   = "files"
)

// mendedBlock is masked, and matches its anchored hash.
type mendedBlock struct {
	data   []byte
	source string
}

// mender finds the anchored bytes of damaged blocks. It takes none on trust.
type mender struct {
	*snapshot
	mask   objectpack.Mask
	copies []objectCopy
}

func (s *snapshot) newMender(copies []objectCopy) mender {
	return mender{s, objectpack.NewMask(s.maskKey()), copies}
}

// mend returns those of the pack's damaged blocks that survive somewhere. If the provider has lost the block hashes,
// it may recover them, and then corrects the damage by them.
func (m mender) mend(ctx context.Context, d *damagedPack) (map[uint32]mendedBlock, error) {
	found := map[uint32]mendedBlock{}
	if len(d.Blocks) == 0 {
		return found, nil
	}
	buffer := newPackBuffer()
	defer packBuffers.Put(buffer)
	journaled, _, _ := m.replica.Journaled(d.Leaf)
	if d.Hashes == nil {
		if err := m.recoverHashes(ctx, d, journaled, buffer); err != nil || d.Hashes == nil {
			return found, err
		}
	}
	offer := func(index uint32, block []byte, source string) {
		if _, wanted := slices.BinarySearch(d.Blocks, index); wanted && found[index].data == nil && storage.HashBlock(block) == d.Hashes[index] {
			found[index] = mendedBlock{slices.Clone(block), source}
		}
	}
	blocks, err := m.replica.Remote.FromParity(ctx, d.Leaf)
	if err != nil && !locate.Blames(err) {
		return nil, err
	}
	for _, block := range blocks {
		offer(block.Index, block.Data, fromParity)
	}
	for i := 0; journaled != nil && i < len(d.Blocks); i++ {
		offer(d.Blocks[i], objectpack.Span(journaled, int(d.Blocks[i]), 1), fromJournal)
	}
	for _, from := range append(slices.Clone(m.copies), m.remote) {
		source := fromFiles
		if _, isRemote := from.(remoteCopy); isRemote {
			source = fromObject
		}
		wanted, pieces := m.stillWanted(d, found, source == fromObject)
		if len(wanted) == 0 {
			continue
		}
		if _, err := readPieces(ctx, from, pieces, buffer); err != nil {
			return nil, err
		}
		m.mask.Apply(pieces, buffer)
		for i, index := range wanted {
			offer(index, objectpack.Span(buffer, i, 1), source)
		}
	}
	return found, nil
}

// stillWanted lists the damaged blocks that have not been found, or only those that end an object.
func (m mender) stillWanted(d *damagedPack, found map[uint32]mendedBlock, onlyLast bool) (wanted []uint32, pieces objectpack.Map) {
	for _, index := range d.Blocks {
		if block := d.pieces.Cut(int(index), 1)[0]; found[index].data == nil && (!onlyLast || block.IsLast()) {
			wanted, pieces = append(wanted, index), append(pieces, block)
		}
	}
	return wanted, pieces
}

// recoverHashes puts the whole pack together from the journal, or from the source and the copies, and goes by its root.
func (m mender) recoverHashes(ctx context.Context, d *damagedPack, whole, buffer []byte) error {
	if whole == nil && len(m.copies) == 0 {
		return nil
	}
	if _, err := readPieces(ctx, m.remote, d.pieces, buffer); err != nil {
		return err
	}
	present := slices.Clone(objectpack.Span(buffer, 0, d.pieces.Blocks()))
	infos, err := lookUp(ctx, m.remote, d.names())
	if err != nil {
		return err
	}
	for i := 0; whole == nil && i < len(m.copies); i++ {
		if whole, err = m.overlay(ctx, d, present, m.copies[i], buffer); err != nil {
			return err
		}
	}
	if whole == nil {
		return nil
	}
	m.mask.Apply(d.pieces, present)
	d.Hashes, d.Tags, d.Blocks = storage.HashBlocks(whole, audit.BlockSize), d.Failing().Blocks, nil
	i := 0
	for start, piece := range d.pieces.Starts() {
		resized := infos[i].Kind != source.File || infos[i].Size != piece.Size
		for block := range int(piece.Count) {
			if !bytes.Equal(objectpack.Span(present, start+block, 1), objectpack.Span(whole, start+block, 1)) ||
				resized && (infos[i].Size < piece.Part(block, 1).Offset()+uint64(piece.Part(block, 1).Length()) || piece.Part(block, 1).IsLast()) {
				d.Blocks = append(d.Blocks, uint32(start+block))
			}
		}
		i++
	}
	d.Tags = slices.DeleteFunc(d.Tags, func(block uint32) bool { return slices.Contains(d.Blocks, block) })
	return nil
}

// overlay returns the pack, masked, if the source's objects with a copy's laid over them lead to its root.
func (m mender) overlay(ctx context.Context, d *damagedPack, present []byte, from objectCopy, buffer []byte) ([]byte, error) {
	infos, err := readPieces(ctx, from, d.pieces, buffer)
	if err != nil {
		return nil, err
	}
	whole := slices.Clone(present)
	for i, piece := range d.pieces {
		own := objectpack.Span(buffer, d.start(i), int(piece.Count))
		isWhole := piece.First == 0 && piece.IsLast()
		if infos[i].Kind == source.File && (!isWhole || sha256.Sum256(own[:piece.Length()]) == d.objects[i].Sum) {
			copy(objectpack.Span(whole, d.start(i), int(piece.Count)), own)
		}
	}
	if m.mask.Apply(d.pieces, whole); storage.MerkleRoot(storage.HashBlocks(whole, audit.BlockSize)) != d.Leaf.Root {
		return nil, nil
	}
	return whole, nil
}
