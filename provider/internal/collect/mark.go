package collect

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

func (p *pass) readFinals(ctx context.Context) (err error) {
	p.finals = map[*vaults.Chain]vaults.Snapshot{}
	for _, chain := range p.Chains {
		if p.finals[chain], err = chain.Final(ctx, p.vault); err != nil {
			return err
		}
	}
	return nil
}

// hasEnded reports whether a section's notice has run out, for good. Of a contract that is no longer served,
// only the ledger can tell.
func (p *pass) hasEnded(s *ledger.Section) bool {
	final := p.finals[s.Chain]
	return s.Closed && (s.Chain == nil || final.Closed && len(final.Open) == 0)
}

// mark finds what any section or hold needs, and what they have let go. It returns the sections as they will be once that is freed.
func (p *pass) mark(ctx context.Context) ([]ledger.Section, error) {
	after := make([]ledger.Section, len(p.book.Sections))
	var ended, open bool
	for i, s := range p.book.Sections {
		var err error
		if after[i], err = p.settle(s); err != nil {
			return nil, err
		}
		if p.hasEnded(s) {
			ended = true
			continue
		}
		open = open || s.Seen.Exists || len(after[i].Promises)+len(after[i].Lost) > 0
		if err := p.markNeeded(ctx, &after[i]); err != nil {
			return nil, err
		}
	}
	for i, s := range p.book.Sections {
		if err := p.markRetired(ctx, &after[i], p.hasEnded(s)); err != nil {
			return nil, err
		}
	}
	if ended && !open {
		p.reach, p.wipe = everyUpload, len(p.book.HeldRoots()) == 0
	}
	return after, p.markHolds(ctx)
}

// settle returns a section without the promises that can no longer land.
func (p *pass) settle(s *ledger.Section) (ledger.Section, error) {
	final := p.finals[s.Chain]
	if final.Seq > s.Head.Seq || final.Exists && !s.Head.Exists {
		return *s, fmt.Errorf("%w: it went back between two reads", vaults.ErrUnreadable)
	}
	after, dead := s.Settled(final)
	if s.Chain != nil && s.Chain.Client.Dev() {
		after.PresumeLost(dead, final.State, time.Now())
	}
	for _, promise := range dead {
		p.retired[layout.Manifest.At(promise.State.Root)] = time.Now()
	}
	if p.hasEnded(s) {
		after.Revived, after.Promises, after.Lost = false, nil, nil
	}
	return after, nil
}

// markNeeded covers every state from the final one to the head, since each was promised.
func (p *pass) markNeeded(ctx context.Context, s *ledger.Section) error {
	final := p.finals[s.Chain]
	roots := append(s.LostRoots(), final.Root)
	for _, promise := range s.Promises {
		roots = append(roots, promise.State.Root)
	}
	if s.Chain == nil { // Nothing says which of its updates are final.
		for _, r := range s.Retired {
			roots = append(roots, r.State.Root)
		}
	}
	for _, open := range final.Open {
		round, _, err := s.Chain.Client.Round(ctx, p.vault.ID, open.Number)
		if err != nil {
			return vaults.Unreadable(err)
		}
		root, err := p.book.RootOf(ctx, s.Chain.Client, round)
		if err != nil {
			return err
		}
		roots = append(roots, root)
	}
	for _, root := range append([]storage.Hash{s.Seen.Root}, roots...) {
		if err := p.markState(ctx, root, root == s.Head.Root); err != nil {
			return ifUnlisted(err, root)
		}
	}
	return nil
}

func ifUnlisted(err error, root storage.Hash) error {
	return access.IfNotFound(err, "it frees nothing while it lacks the list of packs for pack root %s, which it must keep: run holdfast repair", root)
}

func (p *pass) markState(ctx context.Context, root storage.Hash, current bool) error {
	if wasCurrent, done := p.needs.marked[layout.Manifest.At(root)]; done && (wasCurrent || !current) {
		return nil
	}
	list, err := p.Manifests.Get(ctx, p.vault, root)
	if err != nil {
		return err
	}
	if current && list.IsPaged() && !p.needs.paged.IsPaged() {
		p.needs.paged = list
	}
	return p.needs.eachItem(ctx, list, func(it layout.Item) { p.needs.mark(it, current) })
}

func (p *pass) eachItem(ctx context.Context, root storage.Hash, visit func(layout.Item)) error {
	list, err := p.Manifests.Get(ctx, p.vault, root)
	if err != nil {
		return err
	}
	return p.needs.eachItem(ctx, list, visit)
}

// markRetired also takes out of the section the retirements that this pass completes.
func (p *pass) markRetired(ctx context.Context, s *ledger.Section, ended bool) error {
	var waiting []ledger.Retirement
	for _, r := range s.Retired {
		if current, needed := p.needs.marked[layout.Manifest.At(r.State.Root)]; !needed {
			if err := p.retire(ctx, r.State.Root, time.UnixMilli(int64(r.At))); err != nil {
				return err
			}
		} else if !current && !ended {
			waiting = append(waiting, r)
		}
	}
	if s.Retired = waiting; ended {
		// The vault may go on under another contract, without some of these packs.
		return p.retire(ctx, s.Seen.Root, time.Now())
	}
	return nil
}

// retire marks what only a state needed. Without its manifest that counts as uploaded, and goes after the grace.
func (p *pass) retire(ctx context.Context, root storage.Hash, at time.Time) error {
	err := p.eachItem(ctx, root, func(it layout.Item) {
		_, needed := p.needs.marked[it]
		if !needed && it.Kind != layout.Page { // The current state may have it under another leaf.
			_, needed = p.needs.of(ctx, it)
		}
		if !needed && root != (storage.Hash{}) && at.After(p.retired[it]) {
			p.retired[it] = at
		}
	})
	if errors.Is(err, blob.ErrNotFound) {
		return nil
	}
	return err
}

// markHolds retires the states whose holds have ended, and keeps the others.
func (p *pass) markHolds(ctx context.Context) error {
	standing, ended := p.book.Split(p.book.Now)
	for _, h := range ended {
		if err := p.retire(ctx, h.Root, time.Now()); err != nil {
			return err
		}
	}
	// Most updates retire only a manifest, and then the held ones need not be read. Its pages wait for a sweep.
	freesPacks := p.reach != dropped || slices.ContainsFunc(slices.Collect(maps.Keys(p.retired)), func(it layout.Item) bool {
		return it.Kind != layout.Manifest && it.Kind != layout.Page
	})
	keep := func(it layout.Item) {
		p.needs.mark(it, false)
		delete(p.retired, it)
	}
	for _, h := range standing {
		if keep(layout.Manifest.At(h.Root)); !freesPacks {
			p.blind = true // The purge of old versions looks at every pack all the same.
			continue
		}
		if err := p.eachItem(ctx, h.Root, keep); errors.Is(err, blob.ErrNotFound) {
			p.blind = true
			p.Log.Warn().Stringer("vault", p.vault.ID).Stringer("pack_root", h.Root).Msg("a held state's list of packs is lost; freeing no pack until its hold ends")
		} else if err != nil {
			return err
		}
	}
	return nil
}
