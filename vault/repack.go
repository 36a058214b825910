package vault

import (
	"cmp"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// repacking empties some packs into new ones, and forgets every blob that its versions don't need.
type repacking struct {
	versions []catalog.Version
	live     map[catalog.ID]packstore.Location
	packs    map[storage.PackID]bool
	// notes are added to those that the log has.
	notes catalog.Notes
}

func newRepacking(c *catalogReader, versions []catalog.Version) (*repacking, error) {
	live, err := walkLive(c, versions, func(liveBlob) {})
	return &repacking{versions: versions, live: live, packs: map[storage.PackID]bool{}}, err
}

// run carries out the plan. A pack that holds a live blob which can't be read stays, so nothing more is lost.
func (p *repacking) run(u *update) error {
	var moving []liveBlob
	_, err := walkLive(u.base, p.versions, func(blob liveBlob) {
		if _, needed := p.live[u.base.keys.ID(blob.ref)]; needed && p.packs[blob.at.Pack] {
			moving = append(moving, blob)
		}
	})
	if err != nil {
		return err
	}
	// Within an epoch the blobs keep the order of their files.
	slices.SortStableFunc(moving, func(a, b liveBlob) int { return cmp.Compare(a.ref.Epoch, b.ref.Epoch) })
	if err := p.move(u, moving); err != nil {
		return err
	}
	for id := range p.packs {
		u.packs.Drop(id)
	}
	u.rewrite = &logRewrite{blobs: make([]catalog.Placed, 0, len(p.live)), versions: p.versions}
	for id, at := range p.live {
		u.rewrite.blobs = append(u.rewrite.blobs, catalog.Placed{ID: id, Location: catalog.Location(at)})
	}
	slices.SortFunc(u.rewrite.blobs, comparePlaced)
	return nil
}

func comparePlaced(a, b catalog.Placed) int {
	return packstore.Location(a.Location).Compare(packstore.Location(b.Location))
}

// move verifies each blob and packs it anew. It takes those that moved out of live.
func (p *repacking) move(u *update, blobs []liveBlob) error {
	var epoch uint32
	var sealed []byte
	settle := func(blob liveBlob, lost error, add func() error) error {
		if errors.Is(lost, fault.ErrIntegrity) {
			delete(p.packs, blob.at.Pack)
			return nil
		} else if lost != nil {
			return lost
		}
		delete(p.live, u.base.keys.ID(blob.ref))
		return add()
	}
	return download(u.base.ctx, u.base, func(d *downloader) (err error) {
		for _, blob := range blobs {
			if packstore.KindOf(blob.at.Pack) != packstore.Data {
				err = d.then(func() error {
					plain, lost := u.base.Load(blob.ref)
					return settle(blob, lost, func() error { return u.blobs.addNode(blob.ref, plain) })
				})
			} else {
				err = d.chunk(blob.ref, func(plain []byte, lost error) error {
					return settle(blob, lost, func() error {
						// No block is shared between groups, so that losing one spoils only one.
						if epoch != blob.ref.Epoch {
							epoch = blob.ref.Epoch
							u.blobs.chunks.Align()
						}
						u.progress(int64(len(plain)), 0)
						sealed = catalog.Seal(sealed[:0], blob.ref.Key, plain)
						return u.blobs.addChunk(blob.ref, sealed)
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
