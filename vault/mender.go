package vault

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// The sources that a block can come back from.
const (
	sourceCache   = "cache"
	sourceJournal = "journal"
	sourceTwin    = "twin"
	sourceReplica = "replica"
	sourceParity  = "parity"
	sourceFiles   = "files"
)

const (
	// blockReads is how many requests for a stripe's scattered blocks are under way at once.
	blockReads = 8
	// mostMenders bounds the memory that mended blocks take.
	mostMenders = 32
)

// goodBlock is a verified block in the pack's own bytes, and where it came from.
type goodBlock struct {
	data   []byte
	source string
	// copy is set if the source is a provider.
	copy packCopy
}

// sourceFor names the source as the replica that is being mended sees it.
func (b goodBlock) sourceFor(damaged *replica) string {
	if b.source == sourceReplica {
		return sourceOfCopy(b.copy, damaged)
	}
	return b.source
}

// mender gets verified blocks of one damaged pack from wherever they survive.
type mender struct {
	snapshot *snapshot
	id       storage.PackID
	layout   storage.Layout
	copies   []*suspectCopy

	mu sync.Mutex
	// local is the whole pack, if the cache or the journal has it.
	local       []byte
	localSource string
	// fromParity holds the blocks that each stripe gave back: none, if it had lost too many.
	fromParity map[int]map[int][]byte
}

// suspectCopy is a copy whose blocks are checked one by one.
type suspectCopy struct {
	packCopy
	inspected bool
	hashes    []storage.Hash
	bad       map[int]bool
}

func (s *snapshot) mender(ctx context.Context, id storage.PackID) *mender {
	id = original(id)
	s.mendersMu.Lock()
	defer s.mendersMu.Unlock()
	if m := s.menders[id]; m != nil {
		return m
	}
	if len(s.menders) >= mostMenders || s.journal != nil {
		clear(s.menders) // With a journal, each one holds a whole pack.
	}
	m := &mender{snapshot: s, id: id, fromParity: map[int]map[int][]byte{}}
	for c := range s.copies(ctx, id) {
		m.copies = append(m.copies, &suspectCopy{packCopy: c, bad: map[int]bool{}})
		m.layout = storage.LayoutOf(int(c.leaf.Tags.Count), s.settings.Parity)
	}
	m.findLocalCopy()
	s.menders[id] = m
	return m
}

func (m *mender) findLocalCopy() {
	if data := m.snapshot.catalogCache.read(m.id[:]); data != nil && len(data) == m.layout.Data*audit.BlockSize {
		pack := slices.Concat(data, make([]byte, m.layout.Parity*audit.BlockSize))
		if m.layout.Encode(pack) == nil {
			m.local, m.localSource = pack, sourceCache
			return
		}
	}
	for _, c := range m.copies {
		if stored, _, found := m.snapshot.journaled(c.packCopy); found {
			if pack, err := c.reader().decode(stored, 0); err == nil {
				m.local, m.localSource = pack, sourceJournal
				return
			}
		}
	}
}

// avoid spares the mender the blocks that proofs have shown to be bad.
func (m *mender) avoid(damaged []*damagedCopy) {
	m.mu.Lock()
	defer m.mu.Unlock()
	for _, c := range m.copies {
		if at := slices.IndexFunc(damaged, func(d *damagedCopy) bool { return d.packCopy == c.packCopy }); at >= 0 {
			c.inspected, c.hashes, c.bad = true, damaged[at].hashes, map[int]bool{}
			for _, block := range damaged[at].blocks {
				c.bad[int(block)] = true
			}
		}
	}
}

// blocks returns those of the wanted blocks that survive somewhere, or that parity gives back.
func (m *mender) blocks(ctx context.Context, wanted []int) map[int]goodBlock {
	m.mu.Lock()
	defer m.mu.Unlock()
	found := map[int]goodBlock{}
	m.collect(ctx, wanted, found)
	for _, index := range wanted {
		if _, have := found[index]; have || m.layout.Parity == 0 {
			continue
		}
		stripe := index % m.layout.Stripes()
		if _, tried := m.fromParity[stripe]; !tried {
			m.fromParity[stripe] = m.mendStripe(ctx, m.layout.Stripe(index), found)
		}
		if data := m.fromParity[stripe][index]; data != nil {
			found[index] = goodBlock{data: data, source: sourceParity}
		}
	}
	return found
}

func (m *mender) mendStripe(ctx context.Context, members []int, found map[int]goodBlock) map[int][]byte {
	m.collect(ctx, members, found)
	stripe := make([][]byte, len(members))
	for i, index := range members {
		stripe[i] = found[index].data
	}
	if m.layout.Mend(stripe) != nil {
		return nil
	}
	mended := map[int][]byte{}
	for i, index := range members {
		if _, had := found[index]; !had {
			mended[index] = stripe[i]
		}
	}
	return mended
}

// collect adds to found the wanted blocks that some source holds intact.
func (m *mender) collect(ctx context.Context, wanted []int, found map[int]goodBlock) {
	if m.local != nil {
		for _, index := range wanted {
			found[index] = goodBlock{data: m.local[index*audit.BlockSize:][:audit.BlockSize], source: m.localSource}
		}
		return
	}
	for _, c := range m.copies {
		missing := slices.DeleteFunc(slices.Clone(wanted), func(index int) bool { return found[index].data != nil })
		if len(missing) == 0 || c.outage() != nil {
			continue
		}
		blocks, err := c.intactBlocks(ctx, missing)
		m.snapshot.blame(c.replica, m.id, err)
		maps.Copy(found, blocks)
	}
}

// inspect learns how to tell the copy's good blocks: by the hashes under its root or, if those are lost too, by proofs.
func (c *suspectCopy) inspect(ctx context.Context) (err error) {
	if c.inspected {
		return nil
	}
	if c.hashes, err = c.remote.Hashes(ctx, c.leaf); locate.Blames(err) {
		var damage []locate.Damage
		damage, err = locate.Search(ctx, c.remote, c.secret.Verifier(), []storage.Leaf{c.leaf})
		for _, pack := range damage {
			for _, block := range pack.Blocks {
				c.bad[int(block)] = true
			}
		}
	}
	c.inspected = err == nil
	return err
}

// intactBlocks fetches the wanted blocks, which ascend, and returns those that verify.
func (c *suspectCopy) intactBlocks(ctx context.Context, wanted []int) (map[int]goodBlock, error) {
	if err := c.inspect(ctx); err != nil {
		return nil, err
	}
	wanted = slices.DeleteFunc(slices.Clone(wanted), func(index int) bool { return c.bad[index] })
	size := c.secret.Scheme().StoredBlockSize()
	stored, arrived := make([]byte, len(wanted)*size), make([]bool, len(wanted))
	group, readCtx := errgroup.WithContext(ctx)
	group.SetLimit(blockReads)
	for start := 0; start < len(wanted); {
		end := start + 1
		for end < len(wanted) && wanted[end] == wanted[end-1]+1 {
			end++
		}
		offset, run, whole := int64(wanted[start]*size), stored[start*size:end*size], arrived[start:end]
		group.Go(func() error {
			n, err := c.remote.Read(readCtx, c.leaf.Root, offset, run)
			// A block that lost only zeros at its end would still match its hash.
			for i := range n / size {
				whole[i] = true
			}
			return err
		})
		start = end
	}
	if err := group.Wait(); errors.Is(err, api.ErrNotFound) {
		for index := range int(c.leaf.Tags.Count) {
			c.bad[index] = true
		}
		return nil, err
	} else if err != nil && !locate.Blames(err) {
		return nil, err
	}
	intact := map[int]goodBlock{}
	for i, index := range wanted {
		block := stored[i*size:][:size]
		if !arrived[i] || c.hashes != nil && storage.HashBlock(block) != c.hashes[index] {
			c.bad[index] = true
		} else if data, err := c.reader().decode(block, index); err == nil {
			intact[index] = goodBlock{data, sourceReplica, c.packCopy}
		}
	}
	return intact, nil
}

func series(first, end int) []int {
	indexes := make([]int, 0, max(0, end-first))
	for index := first; index < end; index++ {
		indexes = append(indexes, index)
	}
	return indexes
}

// join returns the blocks from first to end as one run, with zeros for those that can't be had.
func (m *mender) join(ctx context.Context, first, end int) (run []byte, complete bool) {
	if end > m.layout.Data+m.layout.Parity || first >= end {
		return nil, false
	}
	found := m.blocks(ctx, series(first, end))
	run, complete = make([]byte, (end-first)*audit.BlockSize), true
	for index := first; index < end; index++ {
		complete = copy(run[(index-first)*audit.BlockSize:], found[index].data) > 0 && complete
	}
	return run, complete
}

func (m *mender) whole(ctx context.Context) (pack []byte, complete bool) {
	return m.join(ctx, 0, m.layout.Data+m.layout.Parity)
}

// bytes returns a range of the pack, or nil if a block under it can't be had.
func (m *mender) bytes(ctx context.Context, at catalog.Location) []byte {
	first, end := blocksUnder(int64(at.Offset), int64(at.Length))
	run, complete := m.join(ctx, int(first), int(end))
	if !complete {
		return nil
	}
	return run[at.Offset%audit.BlockSize:][:at.Length]
}
