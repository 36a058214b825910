package vault

import (
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// damagedChunk is a chunk that fails to open from some copy.
type damagedChunk struct {
	liveBlob
	// source is where it can come back from: "" for nowhere.
	source string
}

func damagedChunks(c *catalogReader, survey *packstore.Survey) (map[catalog.ID]damagedChunk, error) {
	suspects := map[catalog.ID]liveBlob{}
	byPack := map[storage.PackID][]packstore.Blob{}
	err := walkLive(c, c.versions, c.locating(func(blob liveBlob) {
		id := c.keys.ID(blob.ref)
		if _, known := suspects[id]; known || packstore.KindOf(blob.at.Pack) != packstore.Data || !survey.Touches(blob.at) {
			return
		}
		suspects[id] = blob
		byPack[blob.at.Pack] = append(byPack[blob.at.Pack], packstore.Blob{Location: blob.at, Open: func(sealed []byte) error {
			_, err := catalog.OpenChunk(nil, blob.ref, sealed)
			return err
		}})
	}))
	if err != nil {
		return nil, err
	}
	sources, err := survey.Unreadable(c.ctx, byPack)
	damaged := map[catalog.ID]damagedChunk{}
	for id, blob := range suspects {
		if source, unreadable := sources[blob.at]; unreadable {
			damaged[id] = damagedChunk{blob, source}
		}
	}
	return damaged, err
}

// filesWith lists the files that hold any of the chunks, version by version. It looks only at what each version changed.
func filesWith(c *catalogReader, damaged map[catalog.ID]damagedChunk) (files []DamagedFile, err error) {
	if len(damaged) == 0 {
		return nil, nil
	}
	ranges := map[string][]DamagedRange{}
	var before storage.Hash
	for _, version := range c.versions {
		err := c.names().Diff(before, version.Names.Hash, func(old, entry *catalog.Entry) error {
			if old != nil {
				delete(ranges, old.Path)
			}
			if entry == nil {
				return nil
			}
			return catalog.WalkFile(c, entry.Content, func(ref catalog.Ref, offset uint64) (bool, error) {
				if chunk, found := damaged[c.keys.ID(ref)]; found {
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
