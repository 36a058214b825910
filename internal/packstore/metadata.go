package packstore

import (
	"cmp"
	"context"
	"errors"
	"math"
	"sync"
	"sync/atomic"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// metadataCache keeps the data blocks of Metadata packs in the home. It leaves parity out, which can be computed again.
type metadataCache struct {
	dir cache.Dir

	mu     sync.Mutex
	tidied bool
	// uncached holds the packs that are damaged, or that the disk would not take.
	uncached map[storage.PackID][]byte
	// intact says of each pack that was fetched whether it matched its anchored root.
	intact map[storage.PackID]bool

	// asked has an *atomic.Int64 for each pack that was asked for and was not in the cache.
	asked sync.Map
}

// A pack of more than smallPackBlocks is read in parts until it has been asked for mostParts times. One file
// needs a blob or two from each of many packs, and whoever needs more is likely to need the rest too.
const (
	smallPackBlocks = 4
	mostParts       = 8
)

// mostUncached bounds the large packs that are held in memory because the disk would not take them. Others are then read in parts for good.
const mostUncached = 16

// ErrNotThere is the fault.ErrIntegrity of a blob that does not open although its pack is as it was anchored.
// So it is no damage: whoever anchored it named the wrong place.
var ErrNotThere = fault.Integrityf("it is not where the catalog says")

// ReadMetadata opens a blob of a Metadata pack. A pack that is small or much used is fetched whole, once, and kept in the cache.
// The blob's own seal stands in for the cache's checksum.
func (s *Store) ReadMetadata(ctx context.Context, at Location, open func(sealed []byte) ([]byte, error)) ([]byte, error) {
	c := &s.metadata
	cached := func() ([]byte, error) { return open(c.dir.ReadPart(at.Pack[:], at.Offset, at.Length)) }
	if plain, err := cached(); err == nil {
		return plain, nil
	} else if plain, opened := s.readPart(ctx, at, open); opened {
		return plain, nil
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	pack, held := c.uncached[at.Pack]
	if !held {
		plain, err := cached()
		if err == nil {
			return plain, nil
		}
		if pack, err = s.wholePack(ctx, at.Pack); err != nil && !errors.Is(err, fault.ErrIntegrity) {
			return nil, err
		}
		if c.intact[at.Pack] = err == nil; !c.tidied {
			c.tidied = true
			// A put that is under way has packs here that no list names yet.
			if !s.unfinished().isMarked() && s.Replicas.IsPresent(ctx) {
				s.tidyMetadata(ctx, cache.LeftoverAge) // Another home has written, and perhaps pruned.
			}
		}
		if err != nil {
			c.uncached[at.Pack] = pack
		} else {
			s.keep(at.Pack, pack)
		}
	}
	if plain, opened := openIn(pack, at, open); opened {
		return plain, nil
	} else if !c.intact[at.Pack] {
		return nil, s.whyUnreadable(ctx, at.Pack)
	}
	return s.readOtherCopies(ctx, at, open)
}

// readOtherCopies is for a blob that is not in a copy which matches its root. A writer may have given one replica
// other bytes under the pack's id, which an undo puts right. The cache's lock must be held.
func (s *Store) readOtherCopies(ctx context.Context, at Location, open func(sealed []byte) ([]byte, error)) ([]byte, error) {
	var outage error
	lead, leadIsWhole := s.Replicas.Lead, false
	for other := range s.copies(ctx, at.Pack) {
		pack, err := other.readWhole(ctx)
		if s.blame(ctx, other.Replica, at.Pack, err); !locate.Blames(err) {
			outage = cmp.Or(outage, err)
		}
		leadIsWhole = leadIsWhole || err == nil && other.Replica == lead
		if plain, opened := openIn(pack, at, open); opened {
			s.config.Log.Warn().Str("provider", other.URL()).Msg("another copy of a catalog pack has other bytes than this one, so a writer's key may be stolen; holdfast undo compares the replicas")
			s.keep(at.Pack, pack)
			return plain, nil
		}
	}
	// Whoever anchored the lead's state answers for the lead's copy, and not for what another replica was given.
	if _, damaged := s.damaged.Load(damagedPack{lead.ID, at.Pack}); !leadIsWhole && (damaged || lead.Outage() != nil) {
		return nil, s.whyUnreadable(ctx, at.Pack)
	}
	return nil, cmp.Or(context.Cause(ctx), outage, ErrNotThere)
}

func openIn(pack []byte, at Location, open func(sealed []byte) ([]byte, error)) (plain []byte, opened bool) {
	if int(at.Offset)+int(at.Length) > len(pack) {
		return nil, false
	}
	plain, err := open(pack[at.Offset:at.end()])
	return plain, err == nil
}

// keep caches a pack that matches its root. The cache's lock must be held.
func (s *Store) keep(id storage.PackID, pack []byte) {
	blocks := storage.LayoutOf(len(pack)/audit.BlockSize, s.config.Parity).Data
	if s.metadata.dir.Write(id[:], pack[:blocks*audit.BlockSize]) != nil {
		s.metadata.doWithoutDisk(id, pack, blocks)
	}
}

func (c *metadataCache) doWithoutDisk(id storage.PackID, pack []byte, dataBlocks int) {
	if dataBlocks <= smallPackBlocks || len(c.uncached) < mostUncached {
		c.uncached[id] = pack
	} else {
		c.timesAsked(id).Store(math.MinInt64)
	}
}

func (c *metadataCache) timesAsked(id storage.PackID) *atomic.Int64 {
	asked, _ := c.asked.LoadOrStore(id, new(atomic.Int64))
	return asked.(*atomic.Int64)
}

// readPart tries only the copy that a whole read would begin with, so that both come to the same end.
// It leaves damage to that read, which can tell it from a wrong location.
func (s *Store) readPart(ctx context.Context, at Location, open func(sealed []byte) ([]byte, error)) (plain []byte, opened bool) {
	if s.metadata.timesAsked(at.Pack).Add(1) > mostParts {
		return nil, false
	}
	for c := range s.copies(ctx, at.Pack) {
		blocks := storage.LayoutOf(int(c.leaf.Tags.Count), s.config.Parity).Data
		if blocks <= smallPackBlocks || int64(at.Offset)+int64(at.Length) > int64(blocks)*audit.BlockSize {
			break
		}
		_, err := c.reader().openSpan(ctx, nil, &Blob{Location: at, Open: func(sealed []byte) (err error) {
			plain, err = open(sealed)
			return err
		}})
		if !locate.Blames(err) {
			s.blame(ctx, c.Replica, at.Pack, err)
		}
		return plain, err == nil
	}
	return nil, false
}
