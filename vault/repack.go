package vault

import (
	"cmp"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// repacking empties some packs into new ones, and forgets every blob that its versions don't need. It must be closed.
type repacking struct {
	versions []catalog.Version
	live     *blobindex.Table
	// used counts the live bytes of each pack.
	used  map[storage.PackID]int64
	packs map[storage.PackID]bool
	// notes are added to those that the log has.
	notes catalog.Notes
}

func newRepacking(c *catalogReader, versions []catalog.Version) (*repacking, error) {
	p := &repacking{versions: versions, live: c.newTable(), used: map[storage.PackID]int64{}, packs: map[storage.PackID]bool{}}
	err := locateLive(c, versions, func(blob catalog.Placed) error {
		p.used[blob.Pack] += int64(blob.Length)
		return p.live.Add(blob)
	})
	if err != nil {
		p.close()
		return nil, err
	}
	return p, nil
}

func (p *repacking) close() { p.live.Close() }

// eachMoving visits the live blobs of the packs that are to go.
func (p *repacking) eachMoving(visit func(catalog.Placed) error) error {
	for blob, err := range p.live.All() {
		if err == nil && p.packs[blob.Pack] {
			err = visit(blob)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// alignments bounds how often the moved chunks start a new block: once for each version group in each batch.
func (p *repacking) alignments(batch int) (count int, _ error) {
	byEpoch, moving := map[uint32]int{}, 0
	err := p.eachMoving(func(blob catalog.Placed) error {
		byEpoch[blob.Epoch()]++
		moving++
		return nil
	})
	for _, blobs := range byEpoch {
		count += min(blobs, (moving+batch-1)/batch)
	}
	return count, err
}

// run carries out the plan. A pack that holds a live blob which can't be read stays, so nothing more is lost.
func (p *repacking) run(u *update) error {
	moving := u.base.newTable()
	defer moving.Close()
	if err := p.eachMoving(moving.Add); err != nil {
		return err
	}
	if moving.Len() > 0 {
		m := &mover{catalogReader: u.base, update: u, plan: p, moving: moving, places: map[catalog.ID]packstore.Location{}}
		if err := walkLive(u.base, p.versions, m.add); err != nil {
			return err
		} else if err := m.flush(); err != nil {
			return err
		}
	}
	for id := range p.packs {
		u.packs.Drop(id)
	}
	u.rewrite = &logRewrite{blobs: p.live.All(), versions: p.versions}
	return nil
}

// mover verifies blobs and packs them anew, a batch at a time. It is the chunkSource of its batch.
type mover struct {
	*catalogReader
	update *update
	plan   *repacking
	moving *blobindex.Table

	batch  []catalog.Ref
	places map[catalog.ID]packstore.Location
	// epoch is that of the last chunk that moved, and sealed its buffer.
	epoch  uint32
	sealed []byte
}

func (m *mover) add(ref catalog.Ref) error {
	id := m.keys.ID(ref)
	if _, batched := m.places[id]; batched {
		return nil
	}
	at, moves, err := m.moving.Find(id)
	if !moves {
		return err
	} else if _, moved, err := m.update.blobs.added.Find(id); moved || err != nil {
		return err
	}
	if m.batch, m.places[id] = append(m.batch, ref), packstore.Location(at); len(m.batch) == m.limits.moved {
		return m.flush()
	}
	return nil
}

func (m *mover) locate(ref catalog.Ref) (packstore.Location, error) {
	return m.places[m.keys.ID(ref)], nil
}

func (m *mover) flush() error {
	// Within an epoch the blobs keep the order of their files.
	slices.SortStableFunc(m.batch, func(a, b catalog.Ref) int { return cmp.Compare(a.Epoch, b.Epoch) })
	err := downloadAhead(m.ctx, repackDepth, m, func(d *downloader) (err error) {
		for i := 0; err == nil && i < len(m.batch); i++ {
			err = m.move(d, m.batch[i])
		}
		return err
	})
	m.batch = m.batch[:0]
	clear(m.places)
	return err
}

func (m *mover) move(d *downloader, ref catalog.Ref) error {
	at, add := m.places[m.keys.ID(ref)], m.addChunk
	settle := func(plain []byte, lost error) error {
		if errors.Is(lost, fault.ErrIntegrity) {
			delete(m.plan.packs, at.Pack)
			return nil
		} else if lost != nil {
			return lost
		}
		return add(ref, plain)
	}
	if packstore.KindOf(at.Pack) == packstore.Data {
		return d.chunk(ref, settle)
	}
	add = m.update.blobs.addNode
	return d.then(func() error { return settle(m.loadBlob(ref.Key, at)) })
}

func (m *mover) addChunk(ref catalog.Ref, plain []byte) error {
	// No block is shared between groups, so that losing one spoils only one.
	if m.epoch != ref.Epoch {
		m.epoch = ref.Epoch
		m.update.blobs.chunks.Align()
	}
	m.update.progress(int64(len(plain)), 0)
	m.sealed = catalog.Seal(m.sealed[:0], ref.Key, plain)
	return m.update.blobs.addChunk(ref, m.sealed)
}
