package packstore

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// Config is what a vault's packs have in common.
type Config struct {
	Home string
	// Parity is the share of parity blocks in each pack, in percent.
	Parity float64
	Log    zerolog.Logger
	// Progress is told of each pack that is copied from one replica to another.
	Progress func(bytes, total int64)
}

// Store holds the packs of one state of the replicas. It is safe for concurrent use.
type Store struct {
	Replicas *replica.Set

	config     Config
	metadata   metadataCache
	rebuilders rebuilders
	// damaged has a damagedPack for each that was met, and unnoted the replicas whose damage the home does not know yet.
	damaged, unnoted sync.Map
}

type damagedPack struct {
	replica common.Hash
	pack    storage.PackID
}

// New makes no request.
func New(replicas *replica.Set, config Config) *Store {
	return &Store{
		Replicas: replicas, config: config,
		metadata:   metadataCache{dir: cache.In(config.Home, "catalog"), uncached: map[storage.PackID][]byte{}, intact: map[storage.PackID]bool{}},
		rebuilders: rebuilders{byID: map[storage.PackID]*rebuilder{}},
	}
}

// Earlier is the store of one replica's earlier state.
func (s *Store) Earlier(r *replica.Replica) *Store {
	return New(&replica.Set{All: []*replica.Replica{r}, Lead: r}, s.config)
}

// IDs lists the packs of the newest state, twins aside.
func (s *Store) IDs(ctx context.Context) (map[storage.PackID]bool, error) {
	packs, err := replica.FromNewest(s.Replicas, func(r *replica.Replica) (*replica.Packs, error) { return r.Packs(ctx) })
	if err != nil {
		return nil, err
	}
	ids := make(map[storage.PackID]bool, len(packs.ByID))
	for id := range packs.ByID {
		// A thief's leaf of no known kind, or without its twin, must not be something that every update has to copy.
		if Lists(packs, id) {
			ids[original(id)] = true
		}
	}
	return ids, nil
}

// has is IDs for one pack.
func (s *Store) has(ctx context.Context, id storage.PackID) (bool, error) {
	return replica.FromNewest(s.Replicas, func(r *replica.Replica) (bool, error) {
		list, err := r.List(ctx)
		if err != nil {
			return false, err
		}
		return Has(ctx, list, id)
	})
}

// Lists reports whether packs have one with that id, in every form in which it is stored.
func Lists(packs *replica.Packs, id storage.PackID) bool {
	return KindOf(id) <= Objects && !slices.ContainsFunc(StoredAs(id), func(id storage.PackID) bool { return packs.ByID[id] == storage.Leaf{} })
}

// Has is Lists for one who has not read the whole list.
func Has(ctx context.Context, list *packlist.List, id storage.PackID) (bool, error) {
	for _, stored := range StoredAs(id) {
		if leaf, err := list.ByID(ctx, stored); err != nil || leaf == (storage.Leaf{}) {
			return false, err
		}
	}
	return KindOf(id) <= Objects, nil
}

// Layout is zero for a pack that no replica lists.
func (s *Store) Layout(ctx context.Context, id storage.PackID) storage.Layout {
	for c := range s.copies(ctx, id) {
		return storage.LayoutOf(int(c.leaf.Tags.Count), s.config.Parity)
	}
	return storage.Layout{}
}

// copies yields the stored copies of a pack. It asks a replica for its manifest only when its turn comes.
func (s *Store) copies(ctx context.Context, id storage.PackID) iter.Seq[packCopy] {
	return func(yield func(packCopy) bool) {
		for _, r := range s.Replicas.All {
			if r.Outage() != nil {
				continue
			}
			for _, stored := range StoredAs(id) {
				leaf, err := r.Find(ctx, stored)
				s.blame(ctx, r, id, err)
				if _, err := maskFor(r, stored); leaf != (storage.Leaf{}) && err == nil && r.Outage() == nil && !yield(packCopy{r, leaf}) {
					return
				}
			}
		}
	}
}

// wholePack returns a pack's blocks, parity included. With an integrity error it
// still returns those that could be had, and zeros for the others.
func (s *Store) wholePack(ctx context.Context, id storage.PackID) ([]byte, error) {
	for c := range s.copies(ctx, id) {
		pack, err := c.readWhole(ctx)
		if s.blame(ctx, c.Replica, id, err); err == nil {
			return pack, nil
		}
	}
	r := s.rebuilder(ctx, id)
	pack, complete := r.join(ctx, 0, r.layout.Data+r.layout.Parity)
	// A copy without hashes vouches for its blocks by proofs, which show what it holds and not what it sent.
	if !complete || !r.copies[0].isAnchored(pack) {
		return pack, s.whyUnreadable(ctx, id)
	}
	return pack, nil
}

// blame takes a replica that gives no answer out of use, and warns once of each damaged pack that no prune can have taken.
func (s *Store) blame(ctx context.Context, r *replica.Replica, pack storage.PackID, err error) {
	switch {
	case err == nil, errors.Is(err, context.Canceled):
	case !locate.Blames(err):
		if r.MarkDown(err) && len(s.Replicas.All) > 1 {
			s.config.Log.Warn().Err(err).Str("provider", r.URL()).Msg("a replica does not answer; using the others")
		}
	case s.markDamaged(r, pack) && (!errors.Is(err, api.ErrNotFound) || !r.Moved(ctx)):
		s.config.Log.Warn().Err(err).Str("provider", r.URL()).Msg("a pack is damaged; reading around it where parity or a replica allows. Run holdfast repair")
	}
}

func (s *Store) markDamaged(r *replica.Replica, pack storage.PackID) (isNews bool) {
	s.unnoted.Store(r.ID, true)
	_, known := s.damaged.LoadOrStore(damagedPack{r.ID, pack}, true)
	return !known
}

// whyUnreadable tells lost data, which is an integrity failure, from providers that could not be asked.
func (s *Store) whyUnreadable(ctx context.Context, pack storage.PackID) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	var outage error
	for _, r := range s.Replicas.All {
		if _, damaged := s.damaged.Load(damagedPack{r.ID, pack}); damaged && r.Outage() == nil {
			outage = nil
			break
		}
		outage = cmp.Or(outage, r.Outage())
	}
	return cmp.Or(outage, fault.Integrityf("its pack is damaged or gone at the provider, beyond what parity can mend"))
}

// NoteDamage notes in the home each replica in which a damaged pack was met since the last call.
// It reports whether it had to leave one out because that has moved on, so that the pack may only have been pruned.
func (s *Store) NoteDamage(ctx context.Context) (outdated bool) {
	for _, r := range s.Replicas.All {
		// A replica that is behind lacks packs, and is not damaged by that.
		if _, met := s.unnoted.LoadAndDelete(r.ID); met && !s.Replicas.Behind(r) && !r.NoteMissing(ctx) {
			outdated = true
		}
	}
	return outdated
}
