package packstore

import (
	"context"
	"slices"
	"sync"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/mend"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// The sources that a block can come back from.
const (
	sourceCache   = "cache"
	sourceJournal = "journal"
	sourceTwin    = "twin"
	sourceReplica = "replica"
	sourceParity  = "parity"
)

// goodBlock is a verified block in the pack's own bytes, and where it came from.
type goodBlock struct {
	data   []byte
	source string
	// from is set if the source is a provider.
	from *replica.Replica
}

// sourceFor names the source as the replica that is being mended sees it.
func (b goodBlock) sourceFor(damaged *replica.Replica) string {
	if b.from == damaged {
		return sourceTwin
	}
	return b.source
}

// mostRebuilders bounds the memory that rebuilt blocks take.
const mostRebuilders = 32

type rebuilders struct {
	mu   sync.Mutex
	byID map[storage.PackID]*rebuilder
}

// rebuilder gets verified blocks of one damaged pack from wherever they survive.
type rebuilder struct {
	store  *Store
	id     storage.PackID
	layout parity
	// local is the whole pack, if the cache or the journal has it.
	local       []byte
	localSource string

	mu     sync.Mutex
	copies []*suspectCopy
	// fromParity holds the blocks that each stripe gave back: none, if it had lost too many.
	fromParity map[int]map[uint32][]byte
}

type suspectCopy struct {
	packCopy
	blocks *mend.Suspect
}

func (s *Store) rebuilder(ctx context.Context, id storage.PackID) *rebuilder {
	id = original(id)
	known := &s.rebuilders
	known.mu.Lock()
	defer known.mu.Unlock()
	if r := known.byID[id]; r != nil {
		return r
	}
	r := &rebuilder{store: s, id: id, layout: s.parityOf(id, s.Layout(ctx, id)), fromParity: map[int]map[uint32][]byte{}}
	for c := range s.copies(ctx, id) {
		r.copies = append(r.copies, &suspectCopy{c, mendTarget(c.Replica).Suspect(c.leaf)})
	}
	// One that draws on a journal holds a whole pack.
	if r.findLocalCopy(); len(known.byID) >= mostRebuilders || r.localSource == sourceJournal {
		clear(known.byID)
	}
	known.byID[id] = r
	return r
}

func (r *rebuilder) findLocalCopy() {
	if data := r.store.metadata.dir.Read(r.id[:]); data != nil && len(data) == r.layout.Data*audit.BlockSize {
		pack := slices.Concat(data, make([]byte, r.layout.Parity*audit.BlockSize))
		if r.layout.encode(pack) == nil {
			r.local, r.localSource = pack, sourceCache
			return
		}
	}
	for _, c := range r.copies {
		if stored, _, found := c.Journaled(c.leaf); found {
			if pack, err := c.reader().decode(stored, 0); err == nil {
				r.local, r.localSource = pack, sourceJournal
				return
			}
		}
	}
}

// avoid spares the rebuilder the blocks that proofs have shown to be bad.
func (r *rebuilder) avoid(damaged []DamagedCopy) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, c := range r.copies {
		if at := slices.IndexFunc(damaged, func(d DamagedCopy) bool { return d.copy() == c.packCopy }); at >= 0 {
			c.blocks = mendTarget(c.Replica).Known(damaged[at].Damage)
		}
	}
}

// blocks returns those of the wanted blocks that survive somewhere, or that parity gives back.
func (r *rebuilder) blocks(ctx context.Context, wanted []uint32) map[uint32]goodBlock {
	r.mu.Lock()
	defer r.mu.Unlock()
	found := map[uint32]goodBlock{}
	r.collect(ctx, wanted, found)
	for _, index := range wanted {
		if _, have := found[index]; have || r.layout.Parity == 0 {
			continue
		}
		stripe := int(index) % r.layout.Stripes()
		if _, tried := r.fromParity[stripe]; !tried {
			r.fromParity[stripe] = r.decodeStripe(ctx, index, found)
		}
		if data := r.fromParity[stripe][index]; data != nil {
			found[index] = goodBlock{data: data, source: sourceParity}
		}
	}
	return found
}

// decodeStripe returns the missing blocks of the stripe that a block is in.
func (r *rebuilder) decodeStripe(ctx context.Context, block uint32, found map[uint32]goodBlock) map[uint32][]byte {
	var members []uint32
	for _, index := range r.layout.Stripe(int(block)) {
		members = append(members, uint32(index))
	}
	r.collect(ctx, members, found)
	stripe := make([][]byte, len(members))
	for i, index := range members {
		stripe[i] = found[index].data
	}
	if r.layout.mend(members, stripe) != nil {
		return nil
	}
	decoded := map[uint32][]byte{}
	for i, index := range members {
		if _, had := found[index]; !had {
			decoded[index] = stripe[i]
		}
	}
	return decoded
}

// collect adds to found the wanted blocks that some source holds intact.
func (r *rebuilder) collect(ctx context.Context, wanted []uint32, found map[uint32]goodBlock) {
	if r.local != nil {
		for _, index := range wanted {
			found[index] = goodBlock{data: r.local[index*audit.BlockSize:][:audit.BlockSize], source: r.localSource}
		}
		return
	}
	for _, c := range r.copies {
		missing := slices.DeleteFunc(slices.Clone(wanted), func(index uint32) bool { return found[index].data != nil })
		if len(missing) == 0 || c.Outage() != nil {
			continue
		}
		intact, err := c.blocks.Intact(ctx, missing)
		r.store.blame(ctx, c.Replica, r.id, err)
		for index, stored := range intact {
			if data, err := c.reader().decode(stored, index); err == nil {
				found[index] = goodBlock{data, sourceReplica, c.Replica}
			}
		}
	}
}

// join returns the blocks from first to end as one run, with zeros for those that can't be had.
func (r *rebuilder) join(ctx context.Context, first, end int) (run []byte, complete bool) {
	if end > r.layout.Data+r.layout.Parity || first >= end {
		return nil, false
	}
	wanted := mend.Series(first, end)
	found := r.blocks(ctx, wanted)
	run, complete = make([]byte, len(wanted)*audit.BlockSize), true
	for i, index := range wanted {
		complete = copy(run[i*audit.BlockSize:], found[index].data) > 0 && complete
	}
	return run, complete
}

// bytes returns a range of the pack, or nil if a block under it can't be had.
func (r *rebuilder) bytes(ctx context.Context, at Location) []byte {
	first, end := at.blockRange()
	if run, complete := r.join(ctx, first, end); complete {
		return run[at.Offset%audit.BlockSize:][:at.Length]
	}
	return nil
}
