package vault

import (
	"encoding/binary"
	"fmt"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// startDryBlobs has the update add to uploaded what its packs would take on the wire, with their parity and tags, to all replicas.
func (u *update) startDryBlobs(uploaded *int64) {
	w := emptyBlobWriter(u.base)
	weigh := func(length, copies int) {
		layout := storage.NewLayout((length+audit.BlockSize-1)/audit.BlockSize, u.base.settings.Parity)
		for _, r := range u.base.replicas.Active() {
			scheme := r.Secret.Scheme()
			*uploaded += int64(copies * (layout.Data + layout.Parity) * (scheme.StoredBlockSize() + scheme.TagSize()))
		}
	}
	nodes := &keptBlobs{dir: u.base.scratch()}
	u.atEnd(nodes.close)
	w.chunks = &dryPacker{full: func(length int) { weigh(length, 1); w.unsent = w.unsent[:0] }}
	w.nodes = &dryPacker{full: func(length int) { weigh(length, 2) }, kept: nodes} // These packs have a twin.
	u.blobs = w
}

// dryPacker only measures its packs. Their ids count from 0.
type dryPacker struct {
	full func(length int)
	open packstore.Location // where the next blob goes
	// kept has the blobs, if they are to be read back.
	kept *keptBlobs
}

func (p *dryPacker) Place(sealed []byte) (packstore.Location, error) {
	if int(p.open.Offset)+len(sealed) > packstore.DataPackBytes {
		if err := p.Flush(); err != nil {
			return packstore.Location{}, err
		}
	}
	at := p.open
	at.Length = uint32(len(sealed))
	if p.open.Offset += at.Length; p.kept != nil {
		return at, p.kept.add(at, sealed)
	}
	return at, nil
}

func (p *dryPacker) Unsent(at packstore.Location) []byte { return p.kept.read(at) }

func (p *dryPacker) Align() { p.open.Offset += -p.open.Offset % audit.BlockSize }

func (p *dryPacker) Flush() error {
	if p.open.Offset > 0 {
		p.full(int(p.open.Offset))
		binary.BigEndian.PutUint64(p.open.Pack[:], binary.BigEndian.Uint64(p.open.Pack[:])+1)
		p.open.Offset = 0
	}
	return nil
}

// keptBlobs has a dryPacker's first pack in memory, and the others in a temporary file.
type keptBlobs struct {
	dir   cache.Dir
	first []byte
	rest  *cache.Scratch
	// starts says where each of those begins in the file, which ends at end.
	starts map[storage.PackID]int64
	end    int64
}

func (k *keptBlobs) add(at packstore.Location, sealed []byte) (err error) {
	if at.Pack == (storage.PackID{}) {
		k.first = append(k.first, sealed...)
		return nil
	} else if k.rest == nil {
		if k.rest, err = k.dir.NewScratch(); err != nil {
			return err
		}
		k.starts = map[storage.PackID]int64{}
	}
	k.starts[at.Pack], k.end = k.end-int64(at.Offset), k.end+int64(len(sealed))
	if _, err := k.rest.Write(sealed); err != nil {
		return fmt.Errorf("write to the cache: %w", err)
	}
	return nil
}

// read leaves it to the blob's seal to tell a failure.
func (k *keptBlobs) read(at packstore.Location) []byte {
	sealed := make([]byte, at.Length)
	if start, spilled := k.starts[at.Pack]; spilled {
		_, _ = k.rest.ReadAt(sealed, start+int64(at.Offset))
	} else {
		copy(sealed, k.first[min(int(at.Offset), len(k.first)):])
	}
	return sealed
}

func (k *keptBlobs) close() {
	if k.rest != nil {
		k.rest.Discard()
	}
}
