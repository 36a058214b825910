package vault

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
)

// readHead reads both copies of the replica's catalog head from its provider, past the cache.
// It says how many are intact, and why not all.
func (r *replica) readHead(ctx context.Context, keys *catalog.Keys) (intact int, err error) {
	packs, err := r.packs(ctx)
	if err != nil || r.pointer.Generation == 0 {
		return 0, err
	}
	head := r.pointer.Head
	blob := &blobRead{Location: head.Location, open: func(sealed []byte) error {
		_, err := catalog.Open(nil, keys.Ref(head.Hash, 0).Key, sealed)
		return err
	}}
	for _, id := range storedAs(head.Pack) {
		if _, readErr := openSpan(ctx, packCopy{r, packs.byID[id]}.reader(), []*blobRead{blob}, nil); readErr == nil {
			intact++
		} else if err = readErr; !locate.Blames(err) {
			break
		}
	}
	return intact, err
}

// checkHead follows a passed round, since sampling would seldom meet the blob that all others hang on.
func (s *snapshot) checkHead(ctx context.Context) error {
	for _, r := range s.active() {
		_, err := r.readHead(ctx, s.keys)
		if locate.Blames(err) && !anyMoved(ctx, []*replica{r}) {
			r.noteLoss(ctx)
			return fault.Integrityf("the round passed, but the catalog's head at %s is damaged; %w: %w", r.url(), fault.Repair, err)
		} else if err != nil && !locate.Blames(err) {
			s.log.Warn().Err(err).Str("provider", r.url()).Msg("could not read the catalog's head")
		}
	}
	return nil
}

// checkProviders comes before an update. With a warm cache a writer would not
// notice a provider that went back to an older state, and would build on chunks that are gone.
func (u *update) checkProviders() error {
	failures := make([]error, len(u.outboxes))
	var checks sync.WaitGroup
	for i, o := range u.outboxes {
		checks.Go(func() {
			intact, err := o.readHead(u.ctx, u.keys)
			if locate.Blames(err) {
				o.noteDamage(u.ctx)
			}
			if intact == 0 && locate.Blames(err) {
				err = fault.Integrityf("the provider at %s does not hold version %d, which the chain anchors; %w: %w", o.url(), o.command().Version, fault.Repair, err)
			} else if !locate.Blames(err) && err != nil {
				o.down.Store(&err)
			}
			if intact == 0 {
				failures[i] = err
				o.fail(err)
			}
		})
	}
	checks.Wait()
	for _, err := range failures {
		if err == nil {
			return nil
		}
	}
	return errors.Join(failures...)
}

// checkFitForContent keeps a scheduled put from going on succeeding where its data is in danger.
func (s *snapshot) checkFitForContent() error {
	if first := s.replicas[0]; first.closing() {
		return fmt.Errorf("%w, and its provider may delete everything from %s; to keep it, %w before then",
			anchor.ErrClosing, first.onChain.ClosesAt.Format(time.RFC3339), fault.AddReplica)
	}
	for _, r := range s.active() {
		if r.onChain.Last.Outcome == anchor.Failed {
			s.log.Warn().Str("provider", r.url()).Msg("the last audit failed, and a new version shares the stored chunks, damaged or not; run holdfast repair")
		}
	}
	return nil
}
