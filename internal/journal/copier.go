package journal

import (
	"context"
	"errors"
	"math/rand/v2"
	"os"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// copier fetches what the journal lacks, and writes only what it has verified.
type copier struct {
	Vault
	provider api.Vault
	terms    anchor.Terms
	prover   *audit.Prover
}

// copyState returns the state's manifest, or nil if it is nowhere, and the packs that the provider failed to give.
func (c *copier) copyState(ctx context.Context, packRoot storage.Hash) (manifest storage.Manifest, lacking []storage.Leaf, err error) {
	if manifest, err = c.Manifest(packRoot); errors.Is(err, ErrAbsent) {
		if manifest, err = c.fetchManifest(ctx, packRoot); locate.Blames(err) {
			return nil, nil, nil
		} else if err == nil {
			err = durable.WriteFile(c.path(manifestsDir, packRoot.String()), manifest.Bytes())
		}
	}
	if err != nil || len(manifest) == 0 {
		return nil, nil, err
	}
	// The journal's own disk can rot too, so each visit reads one pack through.
	scrubbed := rand.N(len(manifest))
	for i, leaf := range manifest {
		if c.holds(leaf, i == scrubbed) {
			continue
		}
		if err := c.copyPack(ctx, leaf); locate.Blames(err) {
			lacking = append(lacking, leaf)
		} else if err != nil {
			return nil, nil, err
		}
	}
	return manifest, lacking, nil
}

// fetchManifest makes do with any of a paged list's trees.
func (c *copier) fetchManifest(ctx context.Context, packRoot storage.Hash) (storage.Manifest, error) {
	list, err := c.provider.List(ctx, packRoot)
	if err != nil {
		return nil, err
	}
	return list.All(ctx)
}

func (c *copier) packSize(leaf storage.Leaf) int {
	return int(leaf.Tags.Count) * audit.Scheme(c.terms.Scheme).StoredBlockSize()
}

func (c *copier) holds(leaf storage.Leaf, thorough bool) bool {
	if thorough {
		_, _, err := c.Pack(leaf)
		return err == nil
	}
	pack, err := os.Stat(c.path(packsDir, leaf.Root.String()))
	_, tagsErr := os.Stat(c.path(tagsDir, tagsName(leaf)))
	return err == nil && tagsErr == nil && pack.Size() == int64(c.packSize(leaf))
}

// copyPack fetches only the tags of a pack that was renumbered.
func (c *copier) copyPack(ctx context.Context, leaf storage.Leaf) error {
	stored, err := c.stored(leaf)
	if errors.Is(err, ErrAbsent) {
		stored, err = c.copyBytes(ctx, leaf)
	}
	if err != nil {
		return err
	}
	if err := c.loadProver(ctx); err != nil {
		return err
	}
	var tags []byte
	if audit.Scheme(c.terms.Scheme).TagSize() > 0 {
		if tags, err = c.provider.Tags(ctx, leaf); err != nil {
			return err
		}
		if err := c.prover.CheckPack(leaf.Tags, stored, tags); err != nil {
			return fault.Integrityf("pack %s: %w", leaf.Root, err)
		}
	}
	return writeSummed(c.path(tagsDir, tagsName(leaf)), tags)
}

func (c *copier) copyBytes(ctx context.Context, leaf storage.Leaf) ([]byte, error) {
	stored := make([]byte, c.packSize(leaf))
	n, err := c.provider.Read(ctx, leaf.Root, 0, stored)
	if err != nil {
		return nil, err
	}
	if n != len(stored) || !matches(leaf, stored) {
		return nil, fault.Integrityf("pack %s is not the one that was anchored", leaf.Root)
	}
	return stored, durable.WriteFile(c.path(packsDir, leaf.Root.String()), stored)
}

// loadProver journals the params too: checking tags needs them, and so does a provider that was wiped.
func (c *copier) loadProver(ctx context.Context) error {
	if c.prover != nil {
		return nil
	}
	params, err := c.Params()
	fetched := errors.Is(err, ErrAbsent)
	if fetched {
		params, err = c.provider.Params(ctx)
	}
	if err != nil {
		return err
	}
	prover, err := audit.NewProver(audit.Scheme(c.terms.Scheme), c.terms.Vault(), c.terms.Key, params)
	if err == nil && fetched {
		err = prover.Validate()
	}
	if err != nil {
		return fault.Integrityf("the params are not those of the vault's key: %w", err)
	}
	if fetched {
		if err := writeSummed(c.path(paramsFile), params); err != nil {
			return err
		}
	}
	c.prover = prover
	return nil
}
