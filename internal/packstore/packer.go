package packstore

import (
	"crypto/rand"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/pipeline"
	"github.com/holdfast-audit/holdfast/storage"
)

// A Metadata pack is smaller than a Data pack because it is fetched whole.
const (
	DataPackBytes     = 256 * audit.BlockSize
	metadataPackBytes = 32 * audit.BlockSize
)

// packBuffers have room for a full Data pack with the default parity, and grow for more.
var packBuffers = pipeline.Pool{Capacity: DataPackBytes + 8*audit.BlockSize}

// Pack is a new pack's content, before parity.
type Pack struct {
	ID   storage.PackID
	data []byte
}

// Packer lays sealed blobs end to end in packs of one kind.
type Packer struct {
	kind   Kind
	format format
	send   func(Pack) error
	open   Pack
}

// NewPacker has send take each pack when it is full.
func (w *Writer) NewPacker(kind Kind, send func(Pack) error) Packer {
	if w.store.Replicas.Lead.MayHaveWriters() {
		return Packer{kind: kind, format: maskedParity | familyKeys, send: send}
	}
	return Packer{kind: kind, format: maskedParity, send: send}
}

// Place appends a blob. If that does not fit, the open pack is sent first.
func (p *Packer) Place(sealed []byte) (Location, error) {
	limit := DataPackBytes
	if p.kind == Metadata {
		limit = metadataPackBytes
	}
	if len(p.open.data)+len(sealed) > limit {
		if err := p.Flush(); err != nil {
			return Location{}, err
		}
	}
	if p.open.data == nil {
		if p.open.ID = newID(p.kind, p.format); p.kind == Data {
			p.open.data = packBuffers.Get()
		}
	}
	at := Location{p.open.ID, uint32(len(p.open.data)), uint32(len(sealed))}
	p.open.data = append(p.open.data, sealed...)
	return at, nil
}

// Unsent returns a blob that is still in the open pack, or nil.
func (p *Packer) Unsent(at Location) []byte {
	if at.Pack != p.open.ID {
		return nil
	}
	return p.open.data[at.Offset:at.end()]
}

// Align makes the next blob start a new block.
func (p *Packer) Align() { p.open.data = padTo(p.open.data, blocksFor(len(p.open.data))) }

// Flush sends the open pack, if it holds anything.
func (p *Packer) Flush() error {
	if len(p.open.data) == 0 {
		return nil
	}
	full := p.open
	p.open = Pack{}
	return p.send(full)
}

// padTo fills data up to whole blocks with random bytes, which a provider can't leave out and compute again.
func padTo(data []byte, blocks int) []byte {
	used := len(data)
	data = slices.Grow(data, blocks*audit.BlockSize-used)[:blocks*audit.BlockSize]
	_, _ = rand.Read(data[used:]) // never fails
	return data
}
