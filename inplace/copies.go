package inplace

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/pipeline"
	"github.com/holdfast-audit/holdfast/internal/profile"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
)

// objectCopy is somewhere to read objects from.
type objectCopy interface {
	// read lays the ranges end to end in buffer, which has api.ReadRoom to spare, with zeros for what an object lacks.
	read(ctx context.Context, ranges []api.ObjectRange, buffer []byte) ([]source.Info, error)
	list(ctx context.Context) iter.Seq2[source.Info, error]
}

// remoteCopy is the source itself, as its provider shows it.
type remoteCopy struct{ api.Source }

func (c remoteCopy) read(ctx context.Context, ranges []api.ObjectRange, buffer []byte) ([]source.Info, error) {
	return c.Read(ctx, ranges, buffer)
}

func (c remoteCopy) list(ctx context.Context) iter.Seq2[source.Info, error] {
	return func(yield func(source.Info, error) bool) {
		for after := ""; ; {
			page, err := c.List(ctx, after, 0)
			if err != nil {
				yield(source.Info{}, err)
				return
			}
			for _, info := range page.Objects {
				if after = info.Name; !yield(info, nil) {
					return
				}
			}
			if !page.More {
				return
			}
		}
	}
}

// localCopy is a folder on this machine with the source's layout.
type localCopy struct {
	*source.Folder
	path string
}

func openLocalCopy(path string) (localCopy, error) {
	c := localCopy{source.NewFolder(path), path}
	return c, c.explain(c.Present())
}

func (c localCopy) explain(err error) error {
	if !errors.Is(err, source.ErrAway) {
		return err
	}
	return fmt.Errorf("the local copy %s is of no use%s", display.Name(c.path), strings.TrimPrefix(err.Error(), source.ErrAway.Error()))
}

func (c localCopy) read(ctx context.Context, ranges []api.ObjectRange, buffer []byte) (infos []source.Info, _ error) {
	for _, r := range ranges {
		info, err := source.Fill(ctx, c, r.Name, buffer[:r.Length], r.Offset)
		if err = cmp.Or(c.explain(err), ctx.Err()); err != nil {
			return nil, err
		}
		infos, buffer = append(infos, info), buffer[r.Length:]
	}
	return infos, nil
}

func (c localCopy) list(ctx context.Context) iter.Seq2[source.Info, error] {
	return func(yield func(source.Info, error) bool) {
		for info, err := range c.List(ctx, "") {
			if !yield(info, c.explain(err)) {
				return
			}
		}
	}
}

// readerOf reads one range at a time, for a profile.
func readerOf(from objectCopy) profile.Read {
	return func(ctx context.Context, name string, into []byte, offset uint64) (source.Info, error) {
		buffer := make([]byte, len(into)+api.ReadRoom(1))
		infos, err := from.read(ctx, []api.ObjectRange{{Name: name, Offset: offset, Length: uint32(len(into))}}, buffer)
		if err != nil {
			return source.Info{}, err
		}
		copy(into, buffer)
		return infos[0], nil
	}
}

// lookUp says how objects stand now, and reads none of their bytes.
func lookUp(ctx context.Context, in objectCopy, names []string) (infos []source.Info, _ error) {
	buffer := make([]byte, api.ReadRoom(storage.MaxPackBlocks))
	for batch := range slices.Chunk(names, storage.MaxPackBlocks) {
		ranges := make([]api.ObjectRange, len(batch))
		for i, name := range batch {
			ranges[i].Name = name
		}
		found, err := in.read(ctx, ranges, buffer)
		if err != nil {
			return nil, err
		}
		infos = append(infos, found...)
	}
	return infos, nil
}

// packBuffers have room for the largest pack, and for what a read adds.
var packBuffers = pipeline.Pool{Capacity: objectpack.MaxBytes + api.ReadRoom(storage.MaxPackBlocks)}

func newPackBuffer() []byte { return packBuffers.Get()[:packBuffers.Capacity] }

// readPieces lays each piece at its block in buffer, padded with zeros.
func readPieces(ctx context.Context, from objectCopy, pieces objectpack.Map, buffer []byte) ([]source.Info, error) {
	ranges, end := make([]api.ObjectRange, len(pieces)), 0
	for i, piece := range pieces {
		ranges[i] = api.ObjectRange{Name: piece.Name, Offset: piece.Offset(), Length: uint32(piece.Length())}
		end += piece.Length()
	}
	infos, err := from.read(ctx, ranges, buffer)
	if err != nil {
		return nil, err
	}
	// No piece moves towards the front, so the last is moved first.
	block := pieces.Blocks()
	for _, piece := range slices.Backward(pieces) {
		block, end = block-int(piece.Count), end-piece.Length()
		span := objectpack.Span(buffer, block, int(piece.Count))
		clear(span[copy(span, buffer[end:][:piece.Length()]):])
	}
	return infos, nil
}
