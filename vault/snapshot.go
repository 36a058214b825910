package vault

import (
	"context"
	"errors"
	"fmt"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// snapshot is the vault at one moment of the chain.
type snapshot struct {
	settings settings
	keys     *catalog.Keys
	replicas *replica.Set
	packs    *packstore.Store
	home     string
	limits   limits
}

func (v *Vault) snapshotOf(replicas *replica.Set) (snapshot, error) {
	if note.KindOf(replicas.Lead.OnChain.Terms) == note.InPlace {
		return snapshot{}, ErrInPlace
	}
	n, _ := openNote(v.owner.Keys, replicas.Lead.OnChain.Terms) // The replica could not have been read otherwise.
	packs := packstore.New(replicas, packstore.Config{Home: v.config.Home, Parity: n.Parity, Log: v.log, Progress: v.progress})
	return snapshot{n.settings, catalogKeys(v.owner.Keys, n.Family), replicas, packs, v.config.Home, v.limits}, nil
}

func (v *Vault) load(ctx context.Context) (snapshot, error) {
	replicas, err := v.owner.Load(ctx)
	if err != nil {
		return snapshot{}, err
	}
	return v.snapshotOf(replicas)
}

// read runs an operation on the present state, and again if another writer has pruned what it needed.
func (v *Vault) read(ctx context.Context, operation func(snapshot) error) error {
	return v.owner.Read(ctx, func(replicas *replica.Set) error {
		s, err := v.snapshotOf(replicas)
		if err != nil {
			return err
		}
		defer s.packs.NoteDamage(ctx)
		return operation(s)
	})
}

// readFiles is read for an operation that only reads files. So it also takes the state of a moment, if the
// handle has one, and the last state of a closed vault for as long as a lock keeps that.
func (v *Vault) readFiles(ctx context.Context, operation func(snapshot) error) (err error) {
	if v.asOf == (Moment{}) {
		if err = v.read(ctx, operation); !errors.Is(err, anchor.ErrClosed) {
			return err
		}
	}
	p, pastErr := v.openPast(ctx)
	if pastErr != nil {
		return pastErr
	}
	var s snapshot
	if err == nil {
		s, err = p.at(ctx, v.asOf)
	} else if last, isKept := p.last(ctx); isKept {
		s, err = last, nil
	}
	if err != nil {
		return err
	}
	return operation(s)
}

// readCatalog is readFiles for an operation that needs the catalog.
func (v *Vault) readCatalog(ctx context.Context, operation func(*catalogReader) error) error {
	return v.readFiles(ctx, func(s snapshot) error {
		c, err := s.openCatalog(ctx)
		if err != nil {
			return err
		}
		return operation(c)
	})
}

// readKept is readFiles for one version that the catalog lists, which it pins meanwhile: the latest if number is 0.
func (v *Vault) readKept(ctx context.Context, number int, operation func(*catalogReader, catalog.Version) error) error {
	return v.readFiles(ctx, func(s snapshot) error {
		c, err := s.openCatalog(ctx)
		if errors.Is(err, fault.ErrIntegrity) {
			c, err = s.survivingCatalog(ctx, number, err, v.log)
		}
		if err != nil {
			return err
		}
		version, err := c.find(number)
		if err != nil {
			return err
		}
		defer pinsOf(v.config.Home, s.settings.Family).pin(version.Number)()
		return c.readAroundLostPages(version, v.log, operation)
	})
}

// survivingCatalog stands in for the latest, which is lost, with an earlier state's that can be read and has that version.
func (s snapshot) survivingCatalog(ctx context.Context, version int, lost error, log zerolog.Logger) (*catalogReader, error) {
	if s.replicas.Unvetted != nil {
		return nil, lost
	} else if version == 0 {
		return nil, fmt.Errorf("version %d: %w; %w, or %w", s.replicas.Lead.Version, lost, fault.Repair, fault.ChooseVersion)
	}
	for _, r := range s.replicas.All {
		for earlier := range r.Earlier(ctx) {
			if earlier.Version < uint64(version) {
				break
			}
			packs := s.packs.Earlier(earlier)
			_, err := earlier.Packs(ctx)
			var c *catalogReader
			if err == nil {
				c, err = snapshot{s.settings, s.keys, packs.Replicas, packs, s.home, s.limits}.openCatalog(ctx)
			}
			if err == nil {
				log.Warn().Uint64("version", earlier.Version).Msg("the latest catalog is lost; reading from the newest that survives")
				return c, nil
			} else if !errors.Is(err, fault.ErrIntegrity) {
				break
			}
		}
	}
	return nil, lost
}

func (s snapshot) headBlob(head replica.Head) *packstore.Blob { return note.HeadBlob(s.keys, head) }
