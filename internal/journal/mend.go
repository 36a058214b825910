package journal

import (
	"context"
	"errors"
	"fmt"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// Mend gives the provider back what it can't prove of the anchored state. It sends the bytes and
// tags that were anchored, so it issues no tag id and needs no update.
func (v Vault) Mend(ctx context.Context, provider api.Vault, verifier *audit.Verifier, manifest storage.Manifest) (mended, lost []locate.Damage, err error) {
	// Without these no proof can pass, and every pack would look damaged.
	params, err := readSummed(v.path(paramsFile))
	if err == nil {
		err = provider.PutParams(ctx, params)
	}
	if err != nil && !errors.Is(err, ErrAbsent) {
		return nil, nil, fmt.Errorf("restore the params: %w", err)
	}
	if err := provider.PutManifest(ctx, manifest); err != nil {
		return nil, nil, fmt.Errorf("restore the manifest: %w", err)
	}
	found, err := locate.Search(ctx, provider, verifier, manifest)
	if err != nil {
		return nil, nil, err
	}
	for _, damage := range found {
		stored, tags, err := v.Pack(damage.Leaf)
		if errors.Is(err, ErrAbsent) {
			lost = append(lost, damage)
			continue
		}
		if err == nil {
			err = provider.PutPack(ctx, damage.Leaf, stored, tags)
		}
		if err != nil {
			return mended, lost, fmt.Errorf("restore pack %s: %w", damage.Leaf.Root, err)
		}
		mended = append(mended, damage)
	}
	return mended, lost, nil
}
