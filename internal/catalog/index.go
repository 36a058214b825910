package catalog

import (
	"slices"

	"github.com/holdfast-audit/holdfast/storage"
)

// Location is where a sealed blob lies.
type Location struct {
	Pack   storage.PackID
	Offset uint32
	Length uint32
}

// Placed is a blob with its location.
type Placed struct {
	ID
	Location
}

// Index maps blobs to locations, in memory. Those lie outside the node hashes, so repacking changes no root.
type Index struct {
	places map[ID]place
	// laterEpochs lets a new file share a chunk that only a later version group holds.
	laterEpochs map[[16]byte]uint32
	packs       []storage.PackID
}

// place is a Location at half the size, since a log of the first release has one for every chunk of the vault.
type place struct{ pack, offset, length uint32 }

// NewIndex returns an empty index.
func NewIndex() *Index {
	return &Index{places: map[ID]place{}, laterEpochs: map[[16]byte]uint32{}}
}

// Add records where a blob lies. It is most compact when a pack's blobs come together.
func (x *Index) Add(blob Placed) {
	if len(x.packs) == 0 || x.packs[len(x.packs)-1] != blob.Pack {
		x.packs = append(x.packs, blob.Pack)
	}
	x.places[blob.ID] = place{uint32(len(x.packs) - 1), blob.Offset, blob.Length}
	if blob.epoch != 0 {
		x.laterEpochs[blob.name] = blob.epoch
	}
}

func (x *Index) location(p place) Location { return Location{x.packs[p.pack], p.offset, p.length} }

// Find returns where a blob lies.
func (x *Index) Find(id ID) (Location, bool) {
	p, found := x.places[id]
	if !found {
		return Location{}, false
	}
	return x.location(p), true
}

// LaterEpoch returns an epoch other than 0 in which the index holds the same content.
func (x *Index) LaterEpoch(id ID) (uint32, bool) {
	epoch, found := x.laterEpochs[id.name]
	return epoch, found
}

// Len counts the blobs.
func (x *Index) Len() int { return len(x.places) }

// Sorted lists the blobs by ID.
func (x *Index) Sorted() []Placed {
	blobs := make([]Placed, 0, len(x.places))
	for id, p := range x.places {
		blobs = append(blobs, Placed{id, x.location(p)})
	}
	slices.SortFunc(blobs, func(a, b Placed) int { return a.Compare(b.ID) })
	return blobs
}

// Packs lists those in which blobs were placed. One may come more than once.
func (x *Index) Packs() []storage.PackID { return x.packs }
