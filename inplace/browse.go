package inplace

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/vault"
)

func describe(o *objectlist.Object) vault.File {
	return vault.File{Path: o.Name, Type: folder.File.String(), Mode: o.Mode, Size: int64(o.Size), ModTime: o.Stamp.Time()}
}

// List visits, in the order of their bytes, the objects at and under path in a version. Version 0 is the latest.
func (v *Vault) List(ctx context.Context, path string, version int, visit func(vault.File) error) error {
	root, last := cleanPath(path), ""
	return v.readList(ctx, func(_ *snapshot, list *objectlist.List) error {
		if list.Latest().Number == 0 && root == "" && version == 0 {
			return nil
		}
		number, err := findVersion(list, version)
		if err != nil {
			return err
		}
		// A second attempt goes on in the same version, behind what the first has shown.
		version = int(number)
		for o, err := range list.In(number) {
			if err == nil && o.Name > last && catalog.Within(o.Name, root) {
				last, err = o.Name, visit(describe(o))
			}
			if err != nil {
				return err
			}
		}
		if last == "" {
			return notListed(root, number)
		}
		return nil
	})
}

// Diff lists how version to differs from version from.
func (v *Vault) Diff(ctx context.Context, from, to int) (changes []vault.Change, err error) {
	err = v.readList(ctx, func(_ *snapshot, list *objectlist.List) error {
		earlier, fromErr := findVersion(list, from)
		later, toErr := findVersion(list, to)
		if err := cmp.Or(fromErr, toErr); err != nil {
			return err
		}
		changes = nil
		var before *objectlist.Object // the last content that only one of the two has
		for o, err := range list.Objects() {
			if err != nil {
				return err
			} else if o.In(earlier) == o.In(later) {
				continue
			}
			change := vault.Change{File: describe(o), Change: map[bool]string{true: "added", false: "removed"}[o.In(later)]}
			if before != nil && before.Name == o.Name {
				if changes = changes[:len(changes)-1]; before.Sum == o.Sum {
					continue
				} else if change.Change = "modified"; before.In(later) {
					change.File = describe(before)
				}
			}
			changes, before = append(changes, change), o
		}
		return nil
	})
	return changes, err
}

func describeVersion(version objectlist.Version, stamp anchor.Stamp) vault.Version {
	return vault.Version{
		Number: int(version.Number), Kind: anchor.Kind(version.Kind), Root: common.Hash(version.Root), Time: stamp.Time, Tx: stamp.Tx,
		Files: int(version.Objects), Bytes: int64(version.Bytes), Cost: int64(version.Added),
	}
}

// anchorings finds the first update that anchored each of the versions, which ascend.
func (v *Vault) anchorings(ctx context.Context, versions []objectlist.Version) ([]replica.Update, error) {
	wanted := make([]replica.Anchoring, len(versions))
	for i, version := range versions {
		wanted[i] = replica.Anchoring{Version: uint64(version.Number), Root: common.Hash(version.Root), Written: time.Unix(int64(version.Written), 0)}
	}
	return v.owner.FirstUpdates(ctx, wanted)
}

func (v *Vault) describeVersions(ctx context.Context, list *objectlist.List) (described []vault.Version, _ error) {
	versions, err := list.Versions()
	if err != nil {
		return nil, err
	}
	updates, err := v.anchorings(ctx, versions)
	for i := 0; err == nil && i < len(versions); i++ {
		described = append(described, describeVersion(versions[i], updates[i].Stamp))
	}
	return described, err
}

// Versions lists all versions, oldest first. Each one's Cost is the bytes of the objects that it added.
func (v *Vault) Versions(ctx context.Context) (versions []vault.Version, err error) {
	err = v.readList(ctx, func(_ *snapshot, list *objectlist.List) (err error) {
		versions, err = v.describeVersions(ctx, list)
		return err
	})
	return versions, err
}

// Revisions lists the contents that one object has had, oldest first. The source has only the last.
func (v *Vault) Revisions(ctx context.Context, path string) (revisions []vault.Revision, err error) {
	path = cleanPath(path)
	err = v.readList(ctx, func(_ *snapshot, list *objectlist.List) error {
		versions, err := v.describeVersions(ctx, list)
		if err != nil {
			return err
		}
		revisions = nil
		for o, err := range list.Objects() {
			if err != nil {
				return err
			} else if o.Name == path {
				revision := vault.Revision{Version: versions[o.Since-1], Group: len(revisions) + 1, Full: true}
				revision.Files, revision.Bytes, revision.Cost = 1, int64(o.Size), int64(o.Size)
				revisions = append(revisions, revision)
			}
		}
		if len(revisions) == 0 {
			return fmt.Errorf("%s is an object in no version; %w", display.Name(path), fault.ListPaths)
		}
		return nil
	})
	return revisions, err
}

// Receipt proves an object's content in a version: the latest if that is 0. vault.Receipt's Check takes it.
func (v *Vault) Receipt(ctx context.Context, path string, version int) (receipt vault.Receipt, err error) {
	err = v.readList(ctx, func(s *snapshot, list *objectlist.List) error {
		number, err := findVersion(list, version)
		if err != nil {
			return err
		}
		o, steps, err := list.Prove(s.saltKey(), number, cleanPath(path))
		if o == nil {
			return cmp.Or(err, notListed(path, number))
		}
		versions, err := list.Versions()
		if err != nil {
			return err
		}
		updates, err := v.anchorings(ctx, versions[number-1:number])
		if err != nil {
			return err
		} else if updates[0].Seq == 0 {
			return fmt.Errorf("the chain has lost the transaction of version %d in a rollback, or the node has dropped it; take a later version", number)
		}
		update, domain := updates[0], v.config.Chain.Domain()
		receipt = vault.Receipt{
			Format: objectlist.ReceiptFormat, ChainID: domain.ChainID, Contract: update.Contract, Vault: update.Vault, Seq: update.Seq,
			Version: update.Version, Tx: update.Tx, Time: update.Time, Path: display.Name(o.Name), Salt: s.saltKey().Salt(o), Steps: steps,
		}
		return nil
	})
	return receipt, err
}
