package vault

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// vetter judges writers' updates by their logs and runs.
type vetter struct {
	vault *Vault
	pages *blobindex.Cache
	// log is the one whose head is logOf, which the next update most likely builds on.
	log   *catalogLog
	logOf replica.Head
}

func newVetter(v *Vault) *vetter { return &vetter{vault: v, pages: blobindex.NewCache(pageCacheBytes)} }

// vetting is the check of one update.
type vetting struct {
	reader        *catalogReader
	listed        *listedPacks
	before, after replica.State
}

// Vet implements replica.Vetter. A writer may add versions under the next numbers, and place blobs that were not there.
// Its log must be the one before it with more bytes at its end, unless it has also moved blobs to a run.
func (l *vetter) Vet(ctx context.Context, replicas *replica.Set, before, after replica.State) error {
	s, err := l.vault.snapshotOf(replicas)
	if err != nil {
		return err
	}
	c := &catalogReader{snapshot: s, ctx: ctx}
	v := &vetting{c, newListedPacks(c), before, after}
	old, err := l.read(v.listed, before.Head)
	if err != nil {
		return ofStateBefore(err)
	}
	next, err := v.vet(old)
	if isVoid(err) {
		return replica.Fault(fmt.Sprintf("its catalog can't be read: %v", err))
	} else if err == nil {
		l.log, l.logOf = &next, after.Head
	}
	return err
}

// ofStateBefore keeps a flaw of the state that an update builds on from being taken for the update's.
func ofStateBefore(err error) error {
	switch {
	case err == nil:
		return nil
	case isVoid(err) && errors.Is(err, fault.ErrIntegrity):
		return fault.Integrityf("read the catalog before it: %v", err)
	case isVoid(err):
		return fmt.Errorf("read the catalog before it: %v", err) //nolint:errorlint // That is not this update's fault.
	}
	return fmt.Errorf("read the catalog before it: %w", err)
}

func (l *vetter) read(listed *listedPacks, of replica.Head) (catalogLog, error) {
	if l.log == nil || l.logOf != of {
		log, err := readLog(listed.load, of, l.pages)
		if err != nil {
			return log, err
		}
		l.log, l.logOf = &log, of
	}
	return *l.log, nil
}

// Covers implements replica.Vetter.
func (l *vetter) Covers(ctx context.Context, replicas *replica.Set) error {
	s, err := l.vault.snapshotOf(replicas)
	if err != nil {
		return err
	}
	// Vet has found what a writer added in one of the replicas, so the index need not be read if the lead has all of theirs.
	if !slices.ContainsFunc(replicas.All, func(r *replica.Replica) bool { return mayLack(ctx, replicas.Lead, r) }) {
		return nil
	}
	packs, err := replicas.Lead.Packs(ctx)
	if err != nil {
		return err
	}
	listed := newListedPacks(&catalogReader{snapshot: s, ctx: ctx})
	log, err := l.read(listed, replicas.Lead.Head)
	var needed []storage.PackID
	if err == nil {
		needed, err = s.packsNeeded(listed.load, log)
	}
	if err != nil && !isVoid(err) {
		return err
	} else if err != nil || slices.ContainsFunc(needed, func(id storage.PackID) bool { return !packstore.Lists(packs, id) }) {
		return replica.Fault("it leaves the replica without packs that its catalog needs")
	}
	return nil
}

// mayLack is false if one replica is known to have each pack of another.
func mayLack(ctx context.Context, own, other *replica.Replica) bool {
	owns, err := own.List(ctx)
	others, othersErr := other.List(ctx)
	if err != nil || othersErr != nil {
		return true
	} else if own == other || owns.SharesIDs(others) {
		return false
	}
	leaves, err := others.All(ctx)
	return err != nil || slices.ContainsFunc(leaves, func(leaf storage.Leaf) bool {
		has, _ := packstore.Has(ctx, owns, leaf.ID)
		return !has
	})
}

// vet returns the update's log. It changes old's index only if it accepts the update.
func (v *vetting) vet(old catalogLog) (next catalogLog, _ error) {
	head, err := readHead(v.listed.load, v.after.Head)
	if err != nil {
		return next, err
	} else if slices.Equal(head.Runs, old.head.Runs) {
		return v.vetAppended(old, head)
	}
	next, versions, err := v.vetRewrite(old)
	if err != nil {
		return next, err
	}
	return next, v.checkVersions(versions)
}

func (v *vetting) vetAppended(log catalogLog, head catalog.Head) (catalogLog, error) {
	added, err := v.addedTo(log.head.Segments, head.Segments)
	if err != nil {
		return log, err
	}
	var blobs []catalog.Placed
	var versions []catalog.Version
	var notes catalog.Notes
	for _, segment := range added {
		more, err := catalog.ReadLog(segment, func(blob catalog.Placed) { blobs = append(blobs, blob) }, &notes)
		if versions = append(versions, more...); err != nil {
			return log, malformed{err}
		}
	}
	for _, blob := range blobs {
		if err := v.checkIsNew(log.index, blob.ID); err != nil {
			return log, err
		} else if err := v.listed.check(blob.Pack); err != nil {
			return log, err
		}
	}
	if err := v.checkVersions(versions); err != nil {
		return log, err
	}
	if !notes.Fit() {
		return log, errLongNote
	}
	for version := range notes.Verdicts {
		if uint64(version) <= v.before.Version {
			return log, errNoteChanged
		}
	}
	for _, blob := range blobs {
		log.index.Recent.Add(blob)
	}
	log.head, log.versions = head, append(log.versions, versions...)
	log.notes.Add(notes)
	return log, nil
}

// addedTo returns a log's segments as far as they go beyond an old one's. The last few of those may have been merged into the first.
func (v *vetting) addedTo(old, next []catalog.Locator) (added [][]byte, _ error) {
	for len(old) > 0 && len(next) > 0 && old[0] == next[0] {
		old, next = old[1:], next[1:]
	}
	for _, at := range next {
		segment, err := v.listed.load(at)
		if err != nil {
			return nil, err
		}
		// A merged segment is parsed whole, so it must make sense whole too.
		if _, err := catalog.ReadSegment(segment, func(catalog.Placed) {}); err != nil {
			return nil, malformed{err}
		}
		for ; len(old) > 0 && len(segment) > 0; old = old[1:] {
			earlier, err := v.listed.load(old[0])
			if err != nil {
				return nil, ofStateBefore(err)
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

func (v *vetting) checkIsNew(old *blobindex.Index, id catalog.ID) error {
	_, isOld, err := old.Find(v.reader.loadRecord, id)
	if isOld {
		return errMoved
	}
	return ofStateBefore(err)
}

func (v *vetting) checkVersions(added []catalog.Version) error {
	number := max(v.before.Version, uint64(v.before.Head.Undone))
	for _, version := range added {
		if number++; uint64(version.Number) != number {
			return replica.Fault("it skips or repeats the number of a version")
		}
	}
	switch {
	case v.after.Head.Generation-v.before.Head.Generation != uint64(len(added)):
		return replica.Fault("it jumps the generation")
	case v.after.Version != number || storage.Hash(v.after.Root) != added[len(added)-1].Root():
		return replica.Fault("it misstates the version")
	}
	return nil
}
