package vault

import (
	"context"
	"errors"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// A provider that was restored from an old disk lacks the anchored state, but holds an earlier
// one. The chain has every state's roots, so that one can be verified and used all the same.

// mostEarlier bounds the search for such a state, in updates.
const mostEarlier = 4096

// earlierStates visits the replica as it was after each earlier update, newest first, until visit returns false.
func (r *replica) earlierStates(ctx context.Context, visit func(*replica) bool) {
	for update, err := range r.vault.chain.Updates(ctx, r.id) {
		if err != nil || update.Seq+mostEarlier < r.onChain.Seq {
			return
		}
		if update.Seq >= r.command().Seq {
			continue
		}
		then := r.onChain
		then.Latest = update
		if earlier, err := r.vault.newReplica(then); err != nil || !visit(earlier) {
			return
		}
	}
}

func (r *replica) newestHeldManifest(ctx context.Context) (manifest storage.Manifest) {
	r.earlierStates(ctx, func(earlier *replica) bool {
		var err error
		manifest, err = r.remote.Manifest(ctx, earlier.packRoot())
		return locate.Blames(err)
	})
	return manifest
}

// earlierWith finds an earlier state whose catalog can be read and has that version, or returns nil.
func (s *snapshot) earlierWith(ctx context.Context, version int) (found *snapshot) {
	for _, r := range s.replicas {
		r.earlierStates(ctx, func(earlier *replica) bool {
			if earlier.command().Version < uint64(version) {
				return false
			}
			then := s.snapshotOf([]*replica{earlier}, earlier)
			then.tidyOnce.Do(func() {}) // The cache may be all that is left of the later states.
			_, err := earlier.packs(ctx)
			if err == nil {
				_, err = then.loadLog(ctx)
			}
			if err == nil {
				found = then
			}
			return errors.Is(err, fault.ErrIntegrity)
		})
		if found != nil {
			s.log.Warn().Uint64("version", found.lead.command().Version).Msg("the latest catalog is lost; reading from the newest that survives")
			break
		}
	}
	return found
}
