package vault

import (
	"context"
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

// hurtChunk is a chunk that fails to open from some copy.
type hurtChunk struct {
	liveBlob
	source string
}

// hurtChunks tries each chunk on a damaged block, since a block holds many small files and a flipped bit hurts one.
func (s *survey) hurtChunks(ctx context.Context) (map[catalog.ID]hurtChunk, error) {
	log, err := s.loadLog(ctx)
	if err != nil {
		return nil, err
	}
	damaged := blockSet{}
	for id, sources := range s.sources {
		for block := range sources {
			damaged.add(id, block)
		}
	}
	suspects := map[storage.PackID][]liveBlob{}
	_, err = s.walkLive(ctx, log.versions, func(blob liveBlob) {
		if kindOf(blob.at.Pack) == dataPack && damaged.touches(blob.at) {
			suspects[blob.at.Pack] = append(suspects[blob.at.Pack], blob)
		}
	})
	if err != nil {
		return nil, err
	}
	hurt := map[catalog.ID]hurtChunk{}
	for _, c := range s.copies {
		failing, err := failingIn(ctx, c, suspects[c.leaf.ID])
		if err != nil {
			return nil, err
		}
		for _, blob := range failing {
			hurt[s.keys.ID(blob.ref)] = hurtChunk{blob, s.sourceOf(ctx, blob)}
		}
	}
	return hurt, nil
}

func readOf(blob liveBlob) *blobRead {
	return &blobRead{Location: blob.at, open: func(sealed []byte) error {
		_, err := catalog.OpenChunk(nil, blob.ref, sealed)
		return err
	}}
}

// failingIn returns the blobs that don't open from one copy.
func failingIn(ctx context.Context, c *damagedCopy, blobs []liveBlob) ([]liveBlob, error) {
	own := blockSet{}
	for _, block := range c.blocks {
		own.add(c.leaf.ID, block)
	}
	blobs = slices.DeleteFunc(slices.Clone(blobs), func(blob liveBlob) bool { return !own.touches(blob.at) })
	reads := make([]*blobRead, len(blobs))
	for i, blob := range blobs {
		reads[i] = readOf(blob)
	}
	if err := fetchBlobs(ctx, oneCopy{c.reader()}, slices.Clone(reads)); err != nil {
		return nil, err
	}
	var failing []liveBlob
	for i, read := range reads {
		if read.lost != nil {
			failing = append(failing, blobs[i])
		}
	}
	return failing, nil
}

// sourceOf names where a hurt chunk can come back from.
func (s *survey) sourceOf(ctx context.Context, blob liveBlob) string {
	source := ""
	first, end := blocksUnder(int64(blob.at.Offset), int64(blob.at.Length))
	for block := uint32(first); block < uint32(end); block++ {
		blockSource, damaged := s.sources[blob.at.Pack][block]
		if damaged && blockSource != "" {
			source = blockSource
		} else if damaged {
			// The block is bad in every copy, but perhaps in different places.
			for c := range s.snapshot.copies(ctx, blob.at.Pack) {
				if rest, _ := openSpan(ctx, c.reader(), []*blobRead{readOf(blob)}, nil); len(rest) == 0 {
					return sourceReplica
				}
			}
			return ""
		}
	}
	return source
}

// filesWith lists the files that hold any of the chunks, version by version. It looks only at what each version changed.
func (s *snapshot) filesWith(ctx context.Context, hurt map[catalog.ID]hurtChunk) (files []DamagedFile, err error) {
	if len(hurt) == 0 {
		return nil, nil
	}
	ranges := map[string][]DamagedRange{}
	var before storage.Hash
	for _, version := range s.loaded.versions {
		err := s.names(ctx).Diff(before, version.Names.Hash, func(old, entry *catalog.Entry) error {
			if old != nil {
				delete(ranges, old.Path)
			}
			if entry == nil {
				return nil
			}
			return catalog.WalkFile(s.store(ctx), entry.Content, func(ref catalog.Ref, offset uint64) (bool, error) {
				if chunk, isHurt := hurt[s.keys.ID(ref)]; isHurt {
					ranges[entry.Path] = appendRange(ranges[entry.Path], DamagedRange{int64(offset), int64(ref.Size), chunk.source})
				}
				return true, nil
			})
		})
		if err != nil {
			return files, err
		}
		for _, path := range slices.SortedFunc(maps.Keys(ranges), folder.Compare) {
			files = append(files, DamagedFile{path, int(version.Number), ranges[path]})
		}
		before = version.Names.Hash
	}
	return files, nil
}

func appendRange(ranges []DamagedRange, next DamagedRange) []DamagedRange {
	if last := len(ranges) - 1; last >= 0 && ranges[last].Offset+ranges[last].Length == next.Offset && ranges[last].Source == next.Source {
		ranges[last].Length += next.Length
		return ranges
	}
	return append(ranges, next)
}
