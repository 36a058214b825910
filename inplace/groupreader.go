package inplace

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"hash"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/profile"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
)

// groupReader reads a group pack by pack, and hashes and checks its objects on the way.
type groupReader struct {
	*intake
	// objects loses those that turn out not to be as listed.
	objects  []*objectlist.Object
	finished bool

	// These follow the object that is being read.
	done    uint64
	digest  hash.Hash
	checker profile.Checker
}

// next reads the next pack into buffer, unmasked. It returns nil if nothing is left of it.
func (r *groupReader) next(ctx context.Context, buffer []byte) (*pack, error) {
	pieces := r.nextPieces()
	infos, err := readPieces(ctx, r.from, pieces, buffer)
	if err != nil {
		return nil, err
	}
	p, i, blocks := &pack{}, 0, 0
	for start, piece := range pieces.Starts() {
		o, span := r.objects[i], objectpack.Span(buffer, start, int(piece.Count))
		if change, detail := r.inspect(o, piece, infos[i], span[:piece.Length()]); change != "" {
			r.doubt(o, change, detail)
		} else {
			if blocks != start {
				copy(objectpack.Span(buffer, blocks, int(piece.Count)), span)
			}
			p.objects, p.pieces, blocks = append(p.objects, o), append(p.pieces, piece), blocks+int(piece.Count)
		}
		i++
	}
	if r.objects = p.objects; len(p.objects) == 0 {
		r.finished = true
		return nil, nil
	}
	if r.done == 0 {
		r.assignSerials()
	}
	p.leaf.ID = objectpack.ID(p.objects[0].Serial + r.done)
	r.done, r.finished = r.done+uint64(blocks), p.pieces[0].IsLast()
	return p, nil
}

// nextPieces cuts a large object into packs of about one size.
func (r *groupReader) nextPieces() (pieces objectpack.Map) {
	for _, o := range r.objects {
		if r.done == 0 {
			_, _ = rand.Read(o.Nonce[:]) // never fails
		}
		left := o.Blocks() - r.done
		packs := (left + storage.MaxPackBlocks - 1) / storage.MaxPackBlocks
		pieces = append(pieces, o.Piece(r.done, uint32((left+packs-1)/packs)))
	}
	return pieces
}

func (r *groupReader) assignSerials() {
	blocks := uint64(0)
	for _, o := range r.objects {
		blocks += o.Blocks()
	}
	serial := r.nextSerial.Add(blocks) - blocks
	for _, o := range r.objects {
		o.Serial, serial = serial, serial+o.Blocks()
	}
}

// inspect takes in one piece's bytes, and says what is wrong with the object, if anything is.
func (r *groupReader) inspect(o *objectlist.Object, piece objectpack.Piece, info source.Info, content []byte) (Change, string) {
	where := ""
	if r.local {
		where = "in the local copy, "
	}
	switch {
	case info.Kind == source.Missing && r.local:
		return Unaudited, "the source has it, but the local copy lacks it; " + string(fault.ScanRemote)
	case info.Kind != source.File:
		return Unaudited, where + info.Problem
	case info.Size != o.Size && r.local:
		return Differs, "it has another size in the local copy"
	case info.Size != o.Size:
		return Unaudited, "it reads with another size than it is listed with"
	}
	r.readBytes.Add(uint64(len(content)))
	r.config.Progress(int64(len(content)), 0)
	if piece.First == 0 {
		r.digest, r.checker = sha256.New(), r.profile.Checker(o.Name)
	}
	if r.digest.Write(content); r.checker != nil {
		_, _ = r.checker.Write(content) // It keeps its verdict for Check.
	}
	if !piece.IsLast() {
		return "", ""
	}
	if r.digest.Sum(o.Sum[:0]); r.checker != nil {
		if err := r.checker.Check(o.Sum); err != nil {
			return Corrupt, where + err.Error()
		}
	}
	return "", ""
}
