package packstore

import (
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// findSources works out from the proofs alone where each damaged block of a pack survives.
func (s *Survey) findSources(ctx context.Context, id storage.PackID) map[uint32]string {
	r := s.store.rebuilder(ctx, id)
	sources, bad := map[uint32]string{}, map[packCopy][]uint32{}
	var damaged *replica.Replica
	for _, c := range s.Copies {
		if original(c.Leaf.ID) == id {
			bad[c.copy()], damaged = c.Blocks, c.Replica
			for _, block := range c.Blocks {
				sources[block] = r.localSource
			}
		}
	}
	goneByStripe := map[int]int{}
	for block := range sources {
		for _, c := range r.copies {
			if sources[block] == "" && !slices.Contains(bad[c.packCopy], block) {
				sources[block] = goodBlock{source: sourceReplica, from: c.Replica}.sourceFor(damaged)
			}
		}
		if sources[block] == "" {
			goneByStripe[int(block)%r.layout.Stripes()]++
		}
	}
	for block, source := range sources {
		if source == "" && goneByStripe[int(block)%r.layout.Stripes()] <= r.layout.Tolerance() {
			sources[block] = sourceParity
		}
	}
	return sources
}

// Lost lists the damaged blocks of a copy that survive nowhere.
func (s *Survey) Lost(c DamagedCopy) []uint32 {
	return slices.DeleteFunc(slices.Clone(c.Blocks), func(block uint32) bool { return s.sources[original(c.Leaf.ID)][block] != "" })
}

// Touches reports whether a blob lies on a block that is damaged in some copy.
func (s *Survey) Touches(at Location) bool {
	sources := s.sources[at.Pack]
	return sources != nil && slices.ContainsFunc(at.blocks(), func(block uint32) bool {
		_, damaged := sources[block]
		return damaged
	})
}

// Unreadable tries blobs of Data packs in each copy that is damaged under them, since a block holds many small blobs
// and a flipped bit spoils one. For those that fail, it names where they can come back from: "" for nowhere.
func (s *Survey) Unreadable(ctx context.Context, byPack map[storage.PackID][]Blob) (map[Location]string, error) {
	unreadable := map[Location]string{}
	for _, c := range s.Copies {
		var tries []*Blob
		for _, blob := range byPack[c.Leaf.ID] {
			if slices.ContainsFunc(blob.blocks(), func(block uint32) bool { return slices.Contains(c.Blocks, block) }) {
				tries = append(tries, &blob)
			}
		}
		if err := (Readers{c.Leaf.ID: c.copy().reader()}).Fetch(ctx, tries); err != nil {
			return nil, err
		}
		for _, blob := range tries {
			if blob.Lost != nil {
				unreadable[blob.Location] = s.sourceOf(ctx, blob)
			}
		}
	}
	return unreadable, nil
}

func (s *Survey) sourceOf(ctx context.Context, blob *Blob) (source string) {
	for _, block := range blob.blocks() {
		if blockSource, damaged := s.sources[blob.Pack][block]; blockSource != "" {
			source = blockSource
		} else if damaged {
			// The block is bad in every copy, but perhaps in different places.
			for c := range s.store.copies(ctx, blob.Pack) {
				if rest, _ := c.reader().openSpan(ctx, nil, blob); len(rest) == 0 {
					return sourceReplica
				}
			}
			return ""
		}
	}
	return source
}
