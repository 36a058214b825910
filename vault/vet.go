package vault

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// vetter judges writers' updates by their logs.
type vetter struct {
	vault *Vault
	// placed has the blobs of the log whose head is placedBy, which the next update most likely builds on.
	placed   *catalog.Index
	placedBy replica.Head
}

// Vet implements replica.Vetter. A writer's log must be the one before it with more bytes at its end. Those may
// add versions under the next numbers, and place blobs that were not there.
func (l *vetter) Vet(ctx context.Context, replicas *replica.Set, before, after replica.State) error {
	s, err := l.vault.snapshotOf(replicas)
	if err != nil {
		return err
	}
	c := &catalogReader{snapshot: s, ctx: ctx}
	old, err := l.read(c, before.Head)
	if err != nil {
		return fmt.Errorf("read the catalog before it: %w", err)
	}
	added, err := addedTo(c, old, after.Head)
	var blobs []catalog.Placed
	if err == nil {
		blobs, err = l.checkAdded(c, added, before, after)
	}
	if isVoid(err) {
		return replica.Fault(fmt.Sprintf("its catalog can't be read: %v", err))
	} else if err != nil {
		return err
	}
	for _, blob := range blobs {
		l.placed.Add(blob)
	}
	l.placedBy = after.Head
	return nil
}

// read makes a log the one whose blobs are in placed, and returns its head.
func (l *vetter) read(c *catalogReader, of replica.Head) (catalog.Head, error) {
	head, err := c.segments(of)
	if err == nil && (l.placed == nil || l.placedBy != of) {
		l.placedBy = of
		l.placed, err = indexOf(c, head)
	}
	return head, err
}

// Covers implements replica.Vetter.
func (l *vetter) Covers(ctx context.Context, replicas *replica.Set) error {
	s, err := l.vault.snapshotOf(replicas)
	if err != nil {
		return err
	}
	packs, err := replicas.Lead.Packs(ctx)
	if err != nil {
		return err
	}
	head, err := l.read(&catalogReader{snapshot: s, ctx: ctx}, replicas.Lead.Head)
	if err != nil && !isVoid(err) {
		return err
	} else if err != nil || slices.ContainsFunc(packsOf(replicas.Lead.Head, head, l.placed), func(id storage.PackID) bool { return !packstore.Lists(packs, id) }) {
		return replica.Fault("it leaves the replica without packs that its catalog needs")
	}
	return nil
}

func indexOf(c *catalogReader, head catalog.Head) (*catalog.Index, error) {
	index := catalog.NewIndex()
	for _, at := range head {
		segment, err := c.record(at)
		if err == nil {
			_, err = catalog.ReadSegment(segment, index.Add)
		}
		if err != nil {
			return nil, err
		}
	}
	return index, nil
}

// addedTo returns the segments of a log as far as they go beyond an old one. The last few of those may have been merged into the first.
func addedTo(c *catalogReader, old catalog.Head, next replica.Head) (added [][]byte, _ error) {
	head, err := c.segments(next)
	if err != nil {
		return nil, err
	}
	for len(old) > 0 && len(head) > 0 && old[0] == head[0] {
		old, head = old[1:], head[1:]
	}
	for _, at := range head {
		segment, err := c.record(at)
		if err != nil {
			return nil, err
		}
		// A merged segment is parsed whole, so it must make sense whole too.
		if _, err := catalog.ReadSegment(segment, func(catalog.Placed) {}); err != nil {
			return nil, malformed{err}
		}
		for ; len(old) > 0 && len(segment) > 0; old = old[1:] {
			earlier, err := c.record(old[0])
			if err != nil {
				return nil, fmt.Errorf("read the catalog before it: %v", err) //nolint:errorlint // That is not this update's fault.
			} else if len(segment) < len(earlier) || !slices.Equal(segment[:len(earlier)], earlier) {
				return nil, errRewritten
			}
			segment = segment[len(earlier):]
		}
		added = append(added, segment)
	}
	if len(old) > 0 {
		return nil, errRewritten
	}
	return added, nil
}

const errRewritten = replica.Fault("it leaves out or changes a part of the catalog")

// checkAdded returns the blobs that the added segments place.
func (l *vetter) checkAdded(c *catalogReader, added [][]byte, before, after replica.State) (blobs []catalog.Placed, _ error) {
	var versions []catalog.Version
	var notes catalog.Notes
	for _, segment := range added {
		more, err := catalog.ReadLog(segment, func(blob catalog.Placed) { blobs = append(blobs, blob) }, &notes)
		if versions = append(versions, more...); err != nil {
			return nil, malformed{err}
		}
	}
	for i, blob := range blobs {
		if _, isOld := l.placed.Find(blob.ID); isOld {
			return nil, replica.Fault("it moves stored data to another place")
		} else if i == 0 || blob.Pack != blobs[i-1].Pack {
			if err := lists(c.ctx, c.replicas, blob.Pack); err != nil {
				return nil, err
			}
		}
	}
	number := max(before.Version, uint64(before.Head.Undone))
	for _, version := range versions {
		if number++; uint64(version.Number) != number {
			return nil, replica.Fault("it skips or repeats the number of a version")
		}
	}
	switch {
	case after.Head.Generation-before.Head.Generation != uint64(len(versions)):
		return nil, replica.Fault("it jumps the generation")
	case after.Version != number || storage.Hash(after.Root) != versions[len(versions)-1].Root():
		return nil, replica.Fault("it misstates the version")
	case slices.ContainsFunc(slices.Collect(maps.Keys(notes.Verdicts)), func(of uint32) bool { return uint64(of) <= before.Version }):
		return nil, replica.Fault("it changes what is noted of an earlier version")
	}
	return blobs, nil
}
