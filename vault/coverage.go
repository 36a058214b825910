package vault

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/packstore"
)

// coverage is what a round over some files is narrowed to.
type coverage struct {
	blocks    packstore.BlockSet
	paths     []string
	revisions int
}

// cover widens each chosen file to its precursors, and to the nodes that lead to their chunks.
func cover(ctx context.Context, s snapshot, options AuditOptions) (covered coverage, _ error) {
	c, err := s.openCatalog(ctx)
	if err != nil {
		return covered, err
	}
	version, err := c.find(options.Version)
	if err != nil {
		return covered, err
	}
	files, err := chooseFiles(c, version, cleanPath(options.Path), options.Files)
	if err != nil {
		return covered, err
	}
	covered.blocks = packstore.BlockSet{}
	walker := newBlobWalker(c, c.locating(func(blob liveBlob) { covered.blocks.Add(blob.at) }))
	defer walker.close()
	for _, file := range files {
		group, err := c.withPrecursors(file, version)
		for i := 0; err == nil && i < len(group); i++ {
			err = walker.file(group[i].Entry)
		}
		if err != nil {
			return covered, err
		}
		covered.paths, covered.revisions = append(covered.paths, file.Path), covered.revisions+len(group)
	}
	return covered, nil
}

// chooseFiles lists the files under root that have content, or a uniform draw of count of them.
func chooseFiles(c *catalogReader, version catalog.Version, root string, count int) ([]*catalog.Entry, error) {
	var chosen []*catalog.Entry
	met := 0
	err := c.walk(version, root, func(entry *catalog.Entry) error {
		if entry.Content.Size == 0 {
			return nil
		}
		if met++; count == 0 || met <= count {
			chosen = append(chosen, entry)
		} else if place := rand.N(met); place < count {
			chosen[place] = entry
		}
		return nil
	})
	if err == nil && len(chosen) == 0 {
		err = fmt.Errorf("version %d has no file with content at %s, so there are no blocks to audit", version.Number, display.Name("/"+root))
	}
	slices.SortFunc(chosen, func(a, b *catalog.Entry) int { return folder.Compare(a.Path, b.Path) })
	return chosen, err
}
