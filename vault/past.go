package vault

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// Moment names an earlier state of the vault: the last one Before a time of the chain, or the one that the
// Update with that sequence number led to. Set one of them.
type Moment struct {
	Before time.Time
	Update uint64
}

func (m Moment) String() string {
	if m.Update != 0 {
		return fmt.Sprintf("after update %d", m.Update)
	}
	return "before " + m.Before.Format(time.RFC3339)
}

// AsOf returns a handle whose Get, Cat, List, Diff, Verify and Versions read the vault as it was then.
// They work for as long as the providers have that state's packs: until a prune, and then for the time of the lock.
func (v *Vault) AsOf(m Moment) *Vault {
	then := *v
	then.asOf = m
	return &then
}

// past reads the states that the vault has had.
type past struct {
	*replica.Past
	vault    *Vault
	outlines outlines
}

func (v *Vault) openPast(ctx context.Context) (*past, error) {
	states, err := v.owner.Past(ctx)
	return &past{states, v, outlines{}}, err
}

// open reads a state's log. It fails if a pack that this needs is gone.
func (p *past) open(ctx context.Context, f *replica.Former) (snapshot, *outline, error) {
	s, err := p.vault.snapshotOf(p.Set(f))
	if err != nil {
		return s, nil, err
	} else if !f.Opens() {
		return s, nil, malformed{errors.New("its pointer to the catalog does not open")}
	}
	log, err := p.outlines.of(ctx, s)
	return s, log, err
}

// find returns the state that readers saw at a moment.
func (p *past) find(ctx context.Context, m Moment) (found *replica.Former, _ error) {
	if m.Before.IsZero() == (m.Update == 0) {
		return nil, fault.Usagef("name either a time or an update")
	}
	newest := map[common.Hash]*replica.Former{}
	for _, f := range p.States {
		update := f.OnChain.Latest
		if update.Time.Before(m.Before) || update.Seq == m.Update && f.ID == p.vault.ID() && f.Contract == p.vault.config.Chain.Domain().Contract {
			newest[f.ID] = f
		}
	}
	if m.Update != 0 && len(newest) == 0 {
		return nil, errors.Join(fmt.Errorf("the vault has no update %d; %w", m.Update, fault.ListUpdates), p.Err)
	}
	for _, f := range p.States {
		if newest[f.ID] != f {
			continue
		}
		seen := p.Accepted(ctx, f)
		if seen != f && m.Update != 0 {
			p.vault.log.Warn().Msgf("readers pass over update %d, which a writer made, so this is the state that they saw then", m.Update)
		}
		if seen != nil && (found == nil || seen.Head.Generation > found.Head.Generation) {
			found = seen
		}
	}
	if found == nil {
		return nil, errors.Join(fmt.Errorf("the vault was still empty %s", m), p.Err)
	}
	return found, nil
}

// at opens the state of a moment.
func (p *past) at(ctx context.Context, m Moment) (snapshot, error) {
	_, s, _, err := p.outlineAt(ctx, m)
	return s, err
}

func (p *past) outlineAt(ctx context.Context, m Moment) (_ *replica.Former, s snapshot, log *outline, _ error) {
	f, err := p.find(ctx, m)
	if err == nil {
		s, log, err = p.open(ctx, f)
	}
	switch {
	case errors.Is(err, errUnlisted) && p.Err != nil:
		err = fmt.Errorf("the state %s can't be found: %w", m, p.Err)
	case errors.Is(err, errUnlisted):
		err = fmt.Errorf("the state %s is gone: its packs were pruned, and no lock keeps them; %w", m, fault.ListDropped)
	case isVoid(err):
		err = fmt.Errorf("the state %s was never readable, so choose an earlier one: %v", m, err) //nolint:errorlint // It is no damage.
	}
	return f, s, log, err
}

// last opens the last state of a closed vault, if a lock keeps that.
func (p *past) last(ctx context.Context) (s snapshot, isKept bool) {
	f, err := p.find(ctx, Moment{Before: time.Unix(1<<40, 0)})
	if err != nil {
		return s, false
	}
	set := p.Set(f)
	if !slices.ContainsFunc(p.States, func(f *replica.Former) bool { return !f.Until.IsZero() && slices.Contains(set.All, f.Replica) }) {
		return s, false
	}
	s, err = p.vault.snapshotOf(set)
	return s, err == nil && f.Opens()
}

// each visits the states that can be read whole and that readers accepted, with their logs, until visit has had enough.
// wanted picks them by their logs. It returns the first outage or damage that it passed over.
func (p *past) each(ctx context.Context, states []*replica.Former, wanted func(*outline) bool, visit func(*replica.Former, snapshot, *outline) (more bool)) error {
	failure, tried := p.Err, map[replica.Head]bool{}
	for _, f := range states {
		if tried[f.Head] {
			continue
		}
		s, log, err := p.open(ctx, f)
		if ctx.Err() != nil {
			return context.Cause(ctx)
		} else if err != nil && !isVoid(err) {
			failure = cmp.Or(failure, err)
		}
		if err != nil || wanted(log) && p.Accepted(ctx, f) != f {
			continue
		}
		if tried[f.Head] = true; wanted(log) && !visit(f, s, log) {
			break
		}
	}
	return failure
}

// original opens the oldest state that still has a version with that number. No later update can have changed that one.
// If that is not what the chain first anchored under the number, it fails unless the first is gone for sure.
func (p *past) original(ctx context.Context, number int) (c *catalogReader, version catalog.Version, failure error) {
	isIt := func(v catalog.Version) bool { return int(v.Number) == number }
	candidates := slices.DeleteFunc(slices.Clone(p.States), func(f *replica.Former) bool { return f.Version < uint64(number) })
	var unread error
	skipped := p.each(ctx, candidates, func(log *outline) bool { return slices.ContainsFunc(log.versions, isIt) },
		func(_ *replica.Former, s snapshot, log *outline) (more bool) {
			version = log.versions[slices.IndexFunc(log.versions, isIt)]
			c, failure = s.openCatalog(ctx)
			unread = cmp.Or(unread, failure)
			return failure != nil
		})
	if skipped = cmp.Or(unread, skipped); c == nil {
		return nil, version, skipped
	}
	first := slices.IndexFunc(candidates, func(f *replica.Former) bool { return f.Version == uint64(number) && p.Accepted(ctx, f) == f })
	if first >= 0 && candidates[first].Root != common.Hash(version.Root()) {
		if skipped != nil {
			return nil, version, skipped
		}
		p.vault.log.Warn().Msgf("what was first anchored as version %d is gone; this is other content, which was anchored later under that number", number)
	}
	return c, version, nil
}

// doubted lists the replicas that a writer has updated since a state, each with those of the state's packs that it did not have by then.
func (p *past) doubted(ctx context.Context, then *replica.Former, packs map[storage.PackID]bool) map[common.Hash][]storage.PackID {
	last, doubted := map[common.Hash]*replica.Former{}, map[common.Hash][]storage.PackID{}
	for _, f := range p.States {
		if _, known := doubted[f.ID]; f.OnChain.Latest.Block <= then.OnChain.Latest.Block {
			last[f.ID] = f
		} else if !known && f.ID != then.ID && f.Command().Writer != (common.Address{}) {
			had := &outline{}
			if before := last[f.ID]; before != nil {
				_, log, _ := p.open(ctx, before) // If that is gone, all are in doubt.
				had = cmp.Or(log, had)
			}
			doubted[f.ID] = slices.DeleteFunc(slices.Collect(maps.Keys(packs)), func(id storage.PackID) bool { return had.packs[id] })
		}
	}
	return doubted
}

// DroppedVersion is one that a prune or an undo has taken out of the vault, and that can still be read.
type DroppedVersion struct {
	Version
	// Until is when the lock lets go of it. It is zero if its packs are part of the vault, and stay until the next prune.
	Until time.Time
}

// DroppedVersions lists them, oldest first. With an error it lists those that it has found.
func (v *Vault) DroppedVersions(ctx context.Context) ([]DroppedVersion, error) {
	seen := map[catalog.Version]bool{}
	err := v.read(ctx, func(s snapshot) error {
		c, err := s.openCatalog(ctx)
		for i := 0; err == nil && i < len(c.versions); i++ {
			seen[c.versions[i]] = true
		}
		return err
	})
	if errors.Is(err, ErrInPlace) {
		return nil, err
	} else if err != nil && !errors.Is(err, anchor.ErrClosed) {
		v.log.Warn().Err(err).Msg("the vault's present state can't be read, so every version counts as dropped")
	}
	p, err := v.openPast(ctx)
	if err != nil {
		return nil, err
	}
	newestFirst := slices.Clone(p.States)
	slices.Reverse(newestFirst)
	var dropped []DroppedVersion
	err = p.each(ctx, newestFirst, func(log *outline) bool {
		return slices.ContainsFunc(log.versions, func(v catalog.Version) bool { return !seen[v] })
	}, func(f *replica.Former, _ snapshot, log *outline) (more bool) {
		for _, version := range log.versions {
			if !seen[version] {
				seen[version], dropped = true, append(dropped, DroppedVersion{describeVersion(version, p.anchoring(version)), f.Until})
			}
		}
		return true
	})
	slices.SortStableFunc(dropped, func(a, b DroppedVersion) int { return cmp.Or(a.Number-b.Number, a.Time.Compare(b.Time)) })
	return dropped, err
}

// anchoring is as in Version: the first update's, or only the writer's clock.
func (p *past) anchoring(version catalog.Version) anchor.Stamp {
	for _, f := range p.States {
		if f.Version == uint64(version.Number) && f.Root == common.Hash(version.Root()) && f.OnChain.Latest.Tx != (common.Hash{}) {
			return f.OnChain.Latest.Stamp
		}
	}
	return byWritersClock(version)
}
