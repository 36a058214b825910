package objects

import (
	"context"
	"slices"
	"sync"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/sources"
	"github.com/holdfast-audit/holdfast/storage"
)

// boundSource reads one vault's blocks from its source.
type boundSource struct {
	*binding
	offer *sources.Offer
}

// read fills blocks with the pieces' own bytes, unmasked. It lists in order the blocks that the source lacks for
// certain, which it leaves as zeros. Whatever may pass is an error.
func (s boundSource) read(ctx context.Context, pieces objectpack.Map, blocks []byte) (lacking []int, _ error) {
	var mu sync.Mutex
	starts := startsOf(pieces)
	err := parallel.For(ctx, len(pieces), func(ctx context.Context, i int) error {
		span := objectpack.Span(blocks, starts[i], int(pieces[i].Count))
		missing, err := s.readPiece(ctx, pieces[i], span)
		mu.Lock()
		defer mu.Unlock()
		for _, block := range missing {
			clear(objectpack.Span(span, block, 1))
			lacking = append(lacking, starts[i]+block)
		}
		return err
	})
	slices.Sort(lacking)
	return lacking, err
}

func startsOf(pieces objectpack.Map) (starts []int) {
	for start := range pieces.Starts() {
		starts = append(starts, start)
	}
	return starts
}

func (s boundSource) readPiece(ctx context.Context, piece objectpack.Piece, span []byte) (lacking []int, _ error) {
	clear(span[piece.Length():])
	info, err := source.Fill(ctx, s.offer, piece.Name, span[:piece.Length()], piece.Offset())
	if err == nil && info.Kind == source.Missing {
		err = s.requirePresent(ctx)
	}
	switch {
	case err != nil:
		return nil, s.offer.Outage(err)
	case info.Kind == source.Faulty && piece.Count > 1:
		return s.readAroundFault(ctx, piece, span)
	case info.Kind != source.File && info.Kind != source.Missing && info.Kind != source.Faulty:
		return nil, access.Confidential{
			Public:   api.Errorf(api.CodeUnavailable, "it can't read an object of source %s: %s", s.offer.Name, info.Problem),
			ForOwner: api.Errorf(api.CodeUnavailable, "it can't read %s in source %s: %s", display.Name(piece.Name), s.offer.Name, info.Problem),
		}
	}
	for i := range int(piece.Count) {
		// An object that has grown is broken for most tools, though its old bytes would still prove.
		block := piece.Part(i, 1)
		if info.Kind != source.File || info.Size < block.Offset()+uint64(block.Length()) || block.IsLast() && info.Size != piece.Size {
			lacking = append(lacking, i)
		}
	}
	return lacking, nil
}

// readAroundFault lets a bad sector cost only its own block.
func (s boundSource) readAroundFault(ctx context.Context, piece objectpack.Piece, span []byte) (lacking []int, _ error) {
	for i := range int(piece.Count) {
		missing, err := s.readPiece(ctx, piece.Part(i, 1), objectpack.Span(span, i, 1))
		if err != nil {
			return nil, err
		} else if len(missing) > 0 {
			lacking = append(lacking, i)
		}
	}
	return lacking, nil
}

// damagedAmong lists the blocks that are lacking or don't match their hashes. It takes them unmasked, and leaves them so.
func (s boundSource) damagedAmong(pieces objectpack.Map, blocks []byte, hashes []storage.Hash, lacking []int) (damaged []int) {
	masked := make([]byte, audit.BlockSize)
	for start, piece := range pieces.Starts() {
		for i := range int(piece.Count) {
			copy(masked, objectpack.Span(blocks, start+i, 1))
			s.mask.Apply(objectpack.Map{piece.Part(i, 1)}, masked)
			if _, lacks := slices.BinarySearch(lacking, start+i); lacks || storage.HashBlock(masked) != hashes[start+i] {
				damaged = append(damaged, start+i)
			}
		}
	}
	return damaged
}

// maskAllBut leaves zeros in place of some blocks, since masked zeros would be the bare keystream.
func (s boundSource) maskAllBut(withheld []int, pieces objectpack.Map, blocks []byte) {
	s.mask.Apply(pieces, blocks)
	for _, block := range withheld {
		clear(objectpack.Span(blocks, block, 1))
	}
}
