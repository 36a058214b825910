package vault

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// repacking empties some packs into new ones, and forgets every blob that its versions don't need.
type repacking struct {
	versions []catalog.Version
	live     map[catalog.ID]catalog.Location
	packs    map[storage.PackID]bool
	// notes are added to those that the log has.
	notes catalog.Notes
}

type liveBlob struct {
	ref catalog.Ref
	at  catalog.Location
}

// walkLive visits each blob that the versions need, once, and returns where they all lie.
func (s *snapshot) walkLive(ctx context.Context, versions []catalog.Version, visit func(liveBlob)) (map[catalog.ID]catalog.Location, error) {
	live := map[catalog.ID]catalog.Location{}
	enter := func(ref catalog.Ref) (bool, error) {
		id := s.keys.ID(ref)
		if _, seen := live[id]; seen {
			return false, nil
		}
		at, err := s.locate(ref)
		if live[id] = at; err == nil {
			visit(liveBlob{ref, at})
		}
		return true, err
	}
	for _, version := range versions {
		if version.Weights != (storage.Hash{}) {
			if _, err := enter(s.keys.Ref(version.Weights, 0)); err != nil {
				return nil, err
			}
		}
		err := s.names(ctx).WalkNodes(version.Names.Hash, enter, func(entry *catalog.Entry) error {
			return catalog.WalkFile(s.store(ctx), entry.Content, func(ref catalog.Ref, _ uint64) (bool, error) { return enter(ref) })
		})
		if err != nil {
			return nil, err
		}
	}
	return live, nil
}

func (s *snapshot) newRepacking(ctx context.Context, versions []catalog.Version) (*repacking, error) {
	live, err := s.walkLive(ctx, versions, func(liveBlob) {})
	return &repacking{versions: versions, live: live, packs: map[storage.PackID]bool{}}, err
}

// repack carries out a plan. A pack that holds a live blob which can't be read stays, so nothing more is lost.
func (u *update) repack(plan *repacking) error {
	var moving []liveBlob
	_, err := u.walkLive(u.ctx, plan.versions, func(blob liveBlob) {
		if _, needed := plan.live[u.keys.ID(blob.ref)]; needed && plan.packs[blob.at.Pack] {
			moving = append(moving, blob)
		}
	})
	if err != nil {
		return err
	}
	// Within an epoch the blobs keep the order of their files.
	slices.SortStableFunc(moving, func(a, b liveBlob) int { return cmp.Compare(a.ref.Epoch, b.ref.Epoch) })
	if err := u.move(plan, moving); err != nil {
		return err
	}
	for id := range plan.packs {
		delete(u.packs, id)
	}
	u.rewrite = &logRewrite{blobs: make([]catalog.Placed, 0, len(plan.live)), versions: plan.versions}
	for id, at := range plan.live {
		u.rewrite.blobs = append(u.rewrite.blobs, catalog.Placed{ID: id, Location: at})
	}
	slices.SortFunc(u.rewrite.blobs, comparePlaced)
	return nil
}

func comparePlaced(a, b catalog.Placed) int { return compareLocations(a.Location, b.Location) }

// move verifies each blob and packs it anew. It takes those that moved out of plan.live.
func (u *update) move(plan *repacking, blobs []liveBlob) error {
	var epoch uint32
	var sealed []byte
	settle := func(blob liveBlob, lost error, add func() error) error {
		if errors.Is(lost, fault.ErrIntegrity) {
			delete(plan.packs, blob.at.Pack)
			return nil
		} else if lost != nil {
			return lost
		}
		delete(plan.live, u.keys.ID(blob.ref))
		return add()
	}
	return download(u.ctx, u.snapshot, func(d *downloader) (err error) {
		for _, blob := range blobs {
			if kindOf(blob.at.Pack) != dataPack {
				err = d.then(func() error {
					plain, lost := u.store(u.ctx).Load(blob.ref)
					return settle(blob, lost, func() error { return u.addNode(blob.ref, plain) })
				})
			} else {
				err = d.chunk(blob.ref, func(plain []byte, lost error) error {
					return settle(blob, lost, func() error {
						// No block is shared between groups, so that losing one spoils only one.
						if epoch != blob.ref.Epoch {
							epoch = blob.ref.Epoch
							u.chunks.align()
						}
						u.progress(int64(len(plain)), 0)
						sealed = catalog.Seal(sealed[:0], blob.ref.Key, plain)
						return u.addChunk(blob.ref, sealed)
					})
				})
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}
