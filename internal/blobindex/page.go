package blobindex

import (
	"bytes"
	"encoding/binary"
	"slices"
	"sort"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// A page's items have a fixed width, so that it is searched as it is read.
const (
	nameSize = 16
	keySize  = nameSize + 4
	packSize = len(storage.PackID{})
	hashSize = len(storage.Hash{})

	// An entry of a leaf is a key, the number of its pack in the page, an offset and a length.
	entrySize   = keySize + 1 + 8
	mostEntries = 128
	// A child of an inner page is its last key and its locator.
	childSize    = keySize + hashSize + packSize + 8
	mostChildren = 64
)

// ErrMalformed is the fault.ErrIntegrity of a run that was read as it was written, and makes no sense.
var ErrMalformed = fault.Integrityf("a run of the index is malformed")

// page has at least one item, and their keys ascend.
type page struct {
	height uint8
	packs  []byte
	items  []byte
}

// child is a page as its parent knows it.
type child struct {
	last catalog.ID
	at   catalog.Locator
}

func appendKey(to []byte, id catalog.ID) []byte {
	name := id.Name()
	return binary.BigEndian.AppendUint32(append(to, name[:]...), id.Epoch())
}

func appendRange(to []byte, at catalog.Location) []byte {
	return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(to, at.Offset), at.Length)
}

func locationOf(pack, byteRange []byte) catalog.Location {
	return catalog.Location{Pack: storage.PackID(pack), Offset: binary.BigEndian.Uint32(byteRange), Length: binary.BigEndian.Uint32(byteRange[4:])}
}

func encodeLeaf(blobs []catalog.Placed) []byte {
	packs, items := make([]storage.PackID, 0, mostEntries), make([]byte, 0, mostEntries*entrySize)
	for _, blob := range blobs {
		number := slices.Index(packs, blob.Pack)
		if number < 0 {
			number, packs = len(packs), append(packs, blob.Pack)
		}
		items = appendRange(append(appendKey(items, blob.ID), byte(number)), blob.Location)
	}
	encoded := append(make([]byte, 0, 2+len(packs)*packSize+len(items)), 0, byte(len(packs)))
	for _, pack := range packs {
		encoded = append(encoded, pack[:]...)
	}
	return append(encoded, items...)
}

func encodeInner(height uint8, children []child) []byte {
	encoded := append(make([]byte, 0, 1+len(children)*childSize), height)
	for _, c := range children {
		encoded = appendRange(append(append(appendKey(encoded, c.last), c.at.Hash[:]...), c.at.Pack[:]...), c.at.Location)
	}
	return encoded
}

// parsePage keeps encoded.
func parsePage(encoded []byte) (page, error) {
	if len(encoded) < 2 {
		return page{}, ErrMalformed
	}
	p, most := page{height: encoded[0], items: encoded[1:]}, mostChildren
	if p.height == 0 {
		end := 2 + int(encoded[1])*packSize
		if end > len(encoded) {
			return page{}, ErrMalformed
		}
		p.packs, p.items, most = encoded[2:end], encoded[end:], mostEntries
	}
	count := p.len()
	if count == 0 || count > most || count*p.width() != len(p.items) {
		return page{}, ErrMalformed
	}
	for i := range count {
		if i > 0 && bytes.Compare(p.key(i-1), p.key(i)) >= 0 || p.height == 0 && int(p.item(i)[keySize])*packSize >= len(p.packs) {
			return page{}, ErrMalformed
		}
	}
	return p, nil
}

func (p *page) width() int {
	if p.height == 0 {
		return entrySize
	}
	return childSize
}

func (p *page) len() int          { return len(p.items) / p.width() }
func (p *page) item(i int) []byte { return p.items[i*p.width():] }
func (p *page) key(i int) []byte  { return p.item(i)[:keySize] }

func (p *page) id(i int) catalog.ID {
	key := p.key(i)
	return catalog.NewID([nameSize]byte(key), binary.BigEndian.Uint32(key[nameSize:]))
}

func (p *page) last() catalog.ID { return p.id(p.len() - 1) }

// search returns the first item at or after id, or len if there is none.
func (p *page) search(id catalog.ID) int {
	key := appendKey(make([]byte, 0, keySize), id)
	return sort.Search(p.len(), func(i int) bool { return bytes.Compare(p.key(i), key) >= 0 })
}

func (p *page) entry(i int) catalog.Placed {
	value := p.item(i)[keySize:]
	return catalog.Placed{ID: p.id(i), Location: locationOf(p.packs[int(value[0])*packSize:], value[1:])}
}

func (p *page) child(i int) child {
	value := p.item(i)[keySize:]
	return child{p.id(i), catalog.Locator{Hash: storage.Hash(value), Location: locationOf(value[hashSize:], value[hashSize+packSize:])}}
}
