package vault

import (
	"crypto/rand"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/storage"
)

// A catalog pack is smaller than a data pack because it is fetched whole.
const (
	dataPackBytes    = 256 * audit.BlockSize
	catalogPackBytes = 32 * audit.BlockSize
)

// packBuffers have room for a full data pack with the default parity, and grow for more.
var packBuffers = bufferPool{capacity: dataPackBytes + 8*audit.BlockSize}

// newPack is a pack's content before parity, with the blobs that the index is to know.
type newPack struct {
	id    storage.PackID
	data  []byte
	blobs []catalog.Placed
}

// packer lays sealed blobs end to end in packs of one kind.
type packer struct {
	kind packKind
	// send takes each pack when it is full.
	send func(newPack) error
	open newPack
}

// place appends a blob that is found by its location alone.
func (p *packer) place(sealed []byte) (catalog.Location, error) {
	limit := dataPackBytes
	if p.kind == catalogPack {
		limit = catalogPackBytes
	}
	if len(p.open.data)+len(sealed) > limit {
		if err := p.flush(); err != nil {
			return catalog.Location{}, err
		}
	}
	if p.open.data == nil {
		p.open.id = newPackID(p.kind)
		if p.kind == dataPack {
			p.open.data = packBuffers.get()
		}
	}
	at := catalog.Location{Pack: p.open.id, Offset: uint32(len(p.open.data)), Length: uint32(len(sealed))}
	p.open.data = append(p.open.data, sealed...)
	return at, nil
}

// add appends a blob that the index is to know.
func (p *packer) add(id catalog.ID, sealed []byte) (catalog.Location, error) {
	at, err := p.place(sealed)
	if err == nil {
		p.open.blobs = append(p.open.blobs, catalog.Placed{ID: id, Location: at})
	}
	return at, err
}

// align makes the next blob start a new block.
func (p *packer) align() {
	p.open.data = padTo(p.open.data, (len(p.open.data)+audit.BlockSize-1)/audit.BlockSize)
}

func (p *packer) flush() error {
	if len(p.open.data) == 0 {
		return nil
	}
	full := p.open
	p.open = newPack{}
	return p.send(full)
}

// padTo fills data up to whole blocks with random bytes, which a provider can't leave out and compute again.
func padTo(data []byte, blocks int) []byte {
	used := len(data)
	data = slices.Grow(data, blocks*audit.BlockSize-used)[:blocks*audit.BlockSize]
	_, _ = rand.Read(data[used:]) // never fails
	return data
}

func layoutFor(data []byte, percent float64) storage.Layout {
	return storage.NewLayout((len(data)+audit.BlockSize-1)/audit.BlockSize, percent)
}

// withParity completes a pack's blocks.
func withParity(data []byte, percent float64) ([]byte, error) {
	layout := layoutFor(data, percent)
	pack := slices.Grow(padTo(data, layout.Data), layout.Parity*audit.BlockSize)[:(layout.Data+layout.Parity)*audit.BlockSize]
	return pack, layout.Encode(pack)
}
