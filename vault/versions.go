package vault

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// Version is one kept state of the vault's files.
type Version struct {
	Number int
	Kind   anchor.Kind
	Root   common.Hash
	// Time is that of the chain block that holds Tx. If a rollback took
	// that transaction, Tx is zero and Time is by the writer's clock.
	Time time.Time
	Tx   common.Hash
	// Files and Bytes count what the version holds, and Cost the sealed bytes that it added.
	Files       int
	Bytes, Cost int64
}

// Revision is one kept content of a file, under the first kept version that has it. Bytes and Cost are the file's own.
type Revision struct {
	Version
	// Group counts from 1. A Full revision begins one, and depends on no earlier revision.
	Group int
	Full  bool
}

// anchorings finds by number the first update that anchored each of the versions, which ascend.
func anchorings(ctx context.Context, owner *replica.Owner, versions ...catalog.Version) (map[uint32]replica.Update, error) {
	wanted, first := make([]replica.Anchoring, len(versions)), map[uint32]replica.Update{}
	for i, version := range versions {
		wanted[i] = replica.Anchoring{Version: uint64(version.Number), Root: common.Hash(version.Root()), Written: time.Unix(version.Written, 0)}
	}
	updates, err := owner.FirstUpdates(ctx, wanted)
	for i, update := range updates {
		first[versions[i].Number] = update
	}
	return first, err
}

func byWritersClock(version catalog.Version) anchor.Stamp {
	return anchor.Stamp{Time: time.Unix(version.Written, 0).UTC()}
}

func describeVersion(version catalog.Version, stamp anchor.Stamp) Version {
	return Version{
		Number: int(version.Number), Kind: anchor.Kind(version.Kind), Root: common.Hash(version.Root()), Time: stamp.Time, Tx: stamp.Tx,
		Files: int(version.Names.Files), Bytes: int64(version.Names.Bytes), Cost: int64(version.Cost),
	}
}

// Versions lists the kept versions, oldest first.
func (v *Vault) Versions(ctx context.Context) (versions []Version, err error) {
	err = v.readCatalog(ctx, func(c *catalogReader) error {
		updates, err := anchorings(ctx, v.owner, c.versions...)
		versions = nil
		for _, version := range c.versions {
			versions = append(versions, describeVersion(version, updates[version.Number].Stamp))
		}
		return err
	})
	return versions, err
}

// fileAt is a file's entry in a kept version.
type fileAt struct {
	version catalog.Version
	*catalog.Entry
}

// history lists the kept contents of a file in the given versions, oldest first.
func (c *catalogReader) history(versions []catalog.Version, path string) ([]fileAt, error) {
	var found []fileAt
	for _, version := range versions {
		entry, err := c.names().Find(version.Names.Hash, path)
		if err != nil {
			return nil, err
		}
		if entry != nil && entry.Kind == folder.File && (len(found) == 0 || found[len(found)-1].Since != entry.Since) {
			found = append(found, fileAt{version, entry})
		}
	}
	return found, nil
}

// withPrecursors lists the kept contents of a file's version group, up to and with its own.
func (c *catalogReader) withPrecursors(file *catalog.Entry, version catalog.Version) ([]fileAt, error) {
	group := slices.DeleteFunc(slices.Clone(c.versions), func(v catalog.Version) bool {
		return v.Number < file.Group || v.Number >= file.Since
	})
	found, err := c.history(group, file.Path)
	return append(found, fileAt{version, file}), err
}

// Revisions lists the kept contents of one file, oldest first.
func (v *Vault) Revisions(ctx context.Context, path string) (revisions []Revision, err error) {
	err = v.readVersion(ctx, 0, func(c *catalogReader, latest catalog.Version) error {
		found, err := c.history(c.versions, cleanPath(path))
		if err != nil {
			return err
		}
		if len(found) == 0 {
			if entry, _ := c.findEntry(latest, path); entry != nil {
				return fmt.Errorf("%s is a %s; only files have version groups, and %w", display.Name(path), entry.Kind, fault.Diff)
			}
			return missingPath{fmt.Errorf("%s is in no kept version", display.Name(path))}
		}
		updates, err := anchorings(ctx, v.owner, c.versions...)
		revisions = nil
		for _, file := range found {
			revision := Revision{Version: describeVersion(file.version, updates[file.version.Number].Stamp), Group: 1, Full: file.StartsGroup()}
			revision.Files, revision.Bytes, revision.Cost = 1, int64(file.Content.Size), int64(file.Cost)
			if size := c.settings.GroupSize; size > 0 {
				revision.Group += int(file.Revision / size)
			}
			revisions = append(revisions, revision)
		}
		return err
	})
	return revisions, err
}
