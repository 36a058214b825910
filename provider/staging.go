package provider

import (
	"context"
	"crypto/sha256"
	"errors"
	"slices"
	"sync"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/provider/internal/buffers"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// stagedVaults and stagedPacks bound the memory of all batches.
	stagedVaults = 8
	stagedPacks  = 1 << 15
	// promotedAtOnce is how many packs' tags are in memory while they are checked.
	promotedAtOnce = 64
)

// staging is one vault's batch of tags that wait for their check. Losing it costs only time:
// the packs are then read back from the store.
type staging struct {
	batch *audit.Batch

	mu sync.Mutex
	// digests tells which tags the batch covers, since the owner may have sent others since.
	digests map[item][sha256.Size]byte
}

// stagingFor is nil if the request's tags must be checked at once. With a shared store they
// must, since another process may be asked to countersign.
func (s *Server) stagingFor(r *request, prover *audit.Prover) *staging {
	if r.URL.Query().Get("check") != "later" || !r.byOwner() || s.store.Shared() {
		return nil
	}
	st := s.stagingOf(r.vault, prover)
	st.mu.Lock()
	defer st.mu.Unlock()
	if len(st.digests) >= stagedPacks {
		return nil
	}
	return st
}

func (s *Server) stagingOf(v *vault, prover *audit.Prover) *staging {
	return s.stagings.Add(v.id, &staging{batch: prover.NewBatch(), digests: map[item][sha256.Size]byte{}}, 1)
}

// checkNow checks a pack's tags. With a shared store none wait in the vault's batch, so the
// packs that arrive during one check use it to share the next.
func (s *Server) checkNow(v *vault, prover *audit.Prover, leaf storage.Leaf, stored, tags []byte) error {
	if s.store.Shared() {
		batch := s.stagingOf(v, prover).batch
		if err := batch.Add(leaf.Tags, stored, tags); err != nil {
			return err
		}
		if batch.Check() == nil {
			return nil
		}
		s.stagings.Remove(v.id) // The fault may be another pack's.
	}
	return prover.CheckPack(leaf.Tags, stored, tags)
}

func (st *staging) add(leaf storage.Leaf, stored, tags []byte) error {
	if err := st.batch.Add(leaf.Tags, stored, tags); err != nil {
		return err
	}
	st.mu.Lock()
	defer st.mu.Unlock()
	st.digests[kindUnchecked.of(leaf)] = sha256.Sum256(tags)
	return nil
}

// vouch checks the vault's batch, and gives the digests of those leaves' tags that it proves right.
func (s *Server) vouch(v *vault, leaves []storage.Leaf) map[item][sha256.Size]byte {
	st, ok := s.stagings.Get(v.id)
	if !ok {
		return nil
	}
	vouched := make(map[item][sha256.Size]byte)
	st.mu.Lock()
	for _, leaf := range leaves {
		it := kindUnchecked.of(leaf)
		if digest, ok := st.digests[it]; ok {
			vouched[it] = digest
			delete(st.digests, it)
		}
	}
	st.mu.Unlock()
	if len(vouched) > 0 && st.batch.Check() != nil {
		s.stagings.Remove(v.id)
		return nil
	}
	return vouched
}

// promote checks whichever of the leaves' tags are only staged, and stores them as checked.
func (s *Server) promote(r *request, prover *audit.Prover, leaves []storage.Leaf) error {
	ctx, v := r.Context(), r.vault
	if v.Scheme.TagSize() == 0 {
		return nil
	}
	vouched := s.vouch(v, leaves)
	for group := range slices.Chunk(leaves, promotedAtOnce) {
		tags, err := s.stagedTags(ctx, v, group)
		if err != nil {
			return err
		}
		var objects []blob.Object
		var doubtful []int
		for i, leaf := range group {
			if tags[i] == nil {
				continue
			}
			objects = append(objects, blob.Object{Key: v.key(kindTags.of(leaf)), Data: tags[i]})
			if vouched[kindUnchecked.of(leaf)] != sha256.Sum256(tags[i]) {
				doubtful = append(doubtful, i)
			}
		}
		if len(doubtful) > 0 {
			if err := s.checkStored(ctx, storedCheck{v, prover, r.memory, group, tags}, doubtful); err != nil {
				return err
			}
		}
		if err := s.write(ctx, v, objects...); err != nil {
			return err
		}
		for i, leaf := range group {
			if tags[i] != nil {
				_ = s.store.Delete(ctx, v.key(kindUnchecked.of(leaf))) // or else it is collected
			}
		}
	}
	return nil
}

// stagedTags gives nil for a leaf that has none.
func (s *Server) stagedTags(ctx context.Context, v *vault, leaves []storage.Leaf) ([][]byte, error) {
	tags := make([][]byte, len(leaves))
	return tags, inParallel(ctx, len(leaves), func(ctx context.Context, i int) (err error) {
		tags[i], _, err = s.store.Load(ctx, v.key(kindUnchecked.of(leaves[i])), int64(v.tagsSize(leaves[i])))
		if errors.Is(err, blob.ErrNotFound) {
			return nil
		}
		return err
	})
}

// storedCheck is a check of tags against packs that must be read back.
type storedCheck struct {
	vault  *vault
	prover *audit.Prover
	memory *buffers.Budget
	leaves []storage.Leaf
	tags   [][]byte
}

// checkStored checks the leaves with the given indices. It names one whose tags are wrong or
// whose bytes are damaged, and deletes its staged tags, so that Holds no longer claims it.
func (s *Server) checkStored(ctx context.Context, c storedCheck, indices []int) error {
	batch := c.prover.NewBatch()
	var err error
	for _, i := range indices {
		if err = s.addStored(ctx, c, i, batch); err != nil {
			break
		}
	}
	if err == nil {
		err = batch.Check()
	}
	if !errors.Is(err, audit.ErrBadTags) && !errors.Is(err, blob.ErrNotFound) {
		return err
	}
	if half := len(indices) / 2; half > 0 {
		return errors.Join(s.checkStored(ctx, c, indices[:half]), s.checkStored(ctx, c, indices[half:]))
	}
	leaf := c.leaves[indices[0]]
	_ = s.store.Delete(ctx, c.vault.key(kindUnchecked.of(leaf))) // or else it is collected
	if errors.Is(err, blob.ErrNotFound) {
		return errNotHeld(leaf)
	}
	return refusef("pack %s: %v", leaf.Root, err)
}

func (s *Server) addStored(ctx context.Context, c storedCheck, i int, batch *audit.Batch) error {
	leaf := c.leaves[i]
	stored, release, err := borrow(ctx, c.memory, c.vault.packSize(leaf), 0)
	if err != nil {
		return err
	}
	defer release()
	if _, err := s.readIntact(ctx, c.vault, leaf, stored); err != nil {
		return err
	}
	return batch.Add(leaf.Tags, stored, c.tags[i])
}

func errNotHeld(leaf storage.Leaf) error {
	return lacksf("it does not hold pack %s whole, with its tags: upload it again", leaf.Root)
}
