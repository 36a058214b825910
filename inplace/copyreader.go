package inplace

import (
	"cmp"
	"context"
	"errors"
	"hash"
	"io"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
)

// copyReader reads one object, a pack's worth at a time.
type copyReader struct {
	ctx    context.Context
	from   objectCopy
	object source.Info
	// patch, if set, mends what was read, and the whole must then have the sum want.
	patch  func(first uint64, blocks []byte) error
	digest hash.Hash
	want   storage.Hash

	// next is the block to read, and end the byte to stop at if that is not the object's last.
	next, end     uint64
	buffer, ready []byte
}

func (r *copyReader) Read(p []byte) (int, error) {
	if len(r.ready) == 0 {
		if err := r.step(); err != nil {
			return 0, err
		}
	}
	n := copy(p, r.ready)
	r.ready = r.ready[n:]
	return n, nil
}

func (r *copyReader) step() error {
	count := min(objectpack.Blocks(cmp.Or(r.end, r.object.Size))-r.next, storage.MaxPackBlocks)
	if count == 0 && r.patch != nil && storage.Hash(r.digest.Sum(nil)) != r.want {
		return fault.Integrityf("the object has changed since it was proved; %w", fault.RepairIfRepeated)
	} else if count == 0 {
		return io.EOF
	}
	piece := objectpack.Piece{Name: r.object.Name, Size: r.object.Size, First: r.next, Count: uint32(count)}
	if r.buffer == nil {
		r.buffer = make([]byte, int(count)*audit.BlockSize+api.ReadRoom(int(count)))
	}
	infos, err := readPieces(r.ctx, r.from, objectpack.Map{piece}, r.buffer)
	if err == nil && infos[0].Kind == source.Faulty {
		// Block by block, a bad sector costs only its own.
		var blocks objectpack.Map
		for i := range int(count) {
			blocks = append(blocks, piece.Part(i, 1))
		}
		infos, err = readPieces(r.ctx, r.from, blocks, r.buffer)
	}
	if r.next, r.ready = r.next+count, r.buffer[:piece.Length()]; err != nil {
		return err
	}
	if r.patch == nil {
		if infos[0].Kind != source.Faulty && (infos[0].Kind != source.File || infos[0].Size != r.object.Size) {
			return errors.New("it changed while it was read")
		}
		return nil
	}
	err = r.patch(piece.First, objectpack.Span(r.buffer, 0, int(count)))
	r.digest.Write(r.ready)
	return err
}
