package provider

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// reach says how much a collection looks at.
type reach int

const (
	// dropped costs no listing: it frees only what the ledger knows that updates have dropped.
	dropped reach = iota
	everything
	// everyUpload is everything, with no grace for uploads.
	everyUpload
)

// collection is one pass over a vault, within Server.exclusively.
type collection struct {
	*Server
	vault *vault
	book  *ledger
	reach reach

	// needed is true for what the current state needs, and false for what only others do.
	needed map[item]bool
	// retired says since when no state has needed an item.
	retired map[item]time.Time
	// ended says that the vault's notice has run out, for good.
	ended bool
	// unfinished says that a later pass may free more, with no new update.
	unfinished bool
	result     api.Collected
	// lastUpload is the time of the newest pack that no command has named.
	lastUpload time.Time
}

func (s *Server) collectNow(r *request) (any, error) {
	how := everything
	if r.URL.Query().Get("uploads") == "all" {
		how = everyUpload
	}
	collected, err := s.collect(r.Context(), r.vault, how)
	if err == nil {
		collected.Freed = r.vault.freed.take()
	}
	return collected, err
}

func (s *Server) collect(ctx context.Context, v *vault, how reach) (api.Collected, error) {
	c := &collection{Server: s, vault: v, reach: how, needed: map[item]bool{}, retired: map[item]time.Time{}}
	err := s.exclusively(ctx, v, c.run)
	if c.unfinished || err != nil && !errors.Is(err, api.ErrNotFound) {
		s.untidy.add(v.id, recheckFactor*s.config.CollectEvery)
	}
	if c.result.Freed > 0 {
		s.tenant(v.Owner).settle(0, 0)
		s.metrics.freed.Add(float64(c.result.Freed))
		s.log.Debug().Stringer("vault", v.id).Uint64("bytes", c.result.Freed).Msg("freed")
	}
	return c.result, err
}

func (c *collection) run(ctx context.Context) error {
	// The head is read second, so that it is never the older of the two.
	final, finalErr := c.chain.final(ctx, c.vault)
	book, head, err := c.openLedger(ctx, c.vault)
	if err != nil {
		return err
	}
	c.book, c.unfinished = book, head.closing
	if err = finalErr; err == nil {
		err = c.free(ctx, head, final)
		c.vault.freed.add(head.state, c.result.Freed)
	}
	// What was seen of the chain is worth keeping even if nothing could be freed.
	return errors.Join(err, c.saveLedger(ctx, c.vault, c.book))
}

// free changes the ledger only after the deletions that it describes, so that a pass that is cut
// short is made again. It needs no room on the disk until then.
func (c *collection) free(ctx context.Context, head, final standing) error {
	if final.Seq > head.Seq || final.Exists && !head.Exists {
		return fmt.Errorf("%w: it went back between two reads", errChain)
	}
	after := *c.book
	after.Promises = slices.Clone(after.Promises)
	dead := after.settle(final)
	if c.chain.Dev() {
		after.suspect(dead, final.state, time.Now())
	}
	if c.ended = final.closed && len(final.open) == 0; c.ended {
		after = ledger{Seen: after.Seen, stored: after.stored, version: after.version}
		c.reach, c.unfinished = everyUpload, false
	} else if err := c.markNeeded(ctx, &after, head, final); err != nil {
		return err
	}
	if err := c.markRetired(ctx, &after, head, dead); err != nil {
		return err
	}
	candidates, err := c.candidates(ctx)
	if err == nil {
		err = c.delete(ctx, candidates)
	}
	if err == nil {
		*c.book = after
		c.unfinished = c.unfinished || len(after.Promises)+len(after.Retired) > 0
	}
	return err
}

// markNeeded covers every state from the final one to the head, since each was promised.
func (c *collection) markNeeded(ctx context.Context, book *ledger, head, final standing) error {
	roots := append(book.lostRoots(), final.Root)
	for _, p := range book.Promises {
		roots = append(roots, p.State.Root)
	}
	for _, open := range final.open {
		round, _, err := c.chain.Round(ctx, c.vault.id, open.Number)
		if err != nil {
			return fmt.Errorf("%w: %w", errChain, err)
		}
		root, err := c.chain.pinnedRoot(ctx, c.book, round)
		if err != nil {
			return err
		}
		roots = append(roots, root)
	}
	for _, root := range append([]storage.Hash{head.Root}, roots...) {
		if _, done := c.needed[manifestItem(root)]; done {
			continue
		}
		err := c.eachItem(ctx, root, func(it item) { c.needed[it] = c.needed[it] || root == head.Root })
		if errors.Is(err, blob.ErrNotFound) {
			return lacksf("it frees nothing while it lacks the list of packs for pack root %s, which it must keep: run holdfast repair", root)
		} else if err != nil {
			return err
		}
	}
	return nil
}

func (c *collection) eachItem(ctx context.Context, root storage.Hash, visit func(item)) error {
	list, err := c.packList(ctx, c.vault, root)
	if err != nil {
		return err
	}
	visit(manifestItem(root))
	for _, leaf := range list.Manifest {
		visit(kindPack.of(leaf))
		visit(kindTags.of(leaf))
	}
	return nil
}

// markRetired also takes out of book the retirements that this pass completes.
func (c *collection) markRetired(ctx context.Context, book *ledger, head standing, dead []promise) error {
	for _, p := range dead {
		c.retired[manifestItem(p.State.Root)] = time.Now()
	}
	var waiting []retirement
	for _, r := range book.Retired {
		if _, needed := c.needed[manifestItem(r.State.Root)]; needed {
			if r.State.Root != head.Root {
				waiting = append(waiting, r)
			}
			continue
		}
		err := c.eachItem(ctx, r.State.Root, func(it item) {
			if _, needed := c.needed[it]; !needed {
				c.retired[it] = time.UnixMilli(int64(r.At))
			}
		})
		// Without its manifest, what a state dropped counts as uploaded, and goes after the grace.
		if err != nil && !errors.Is(err, blob.ErrNotFound) {
			return err
		}
	}
	book.Retired = waiting
	return nil
}
