package api

import (
	"context"
	"net/http"

	"github.com/holdfast-audit/holdfast/storage"
)

// Manifest fetches the manifest with a pack root, verified. The zero root needs no request.
func (v Vault) Manifest(ctx context.Context, packRoot storage.Hash) (storage.Manifest, error) {
	if packRoot == (storage.Hash{}) {
		return nil, nil
	}
	encoded, err := v.client.do(ctx, call{method: http.MethodGet, path: v.path("/manifests/%s", packRoot), limit: MaxManifestBytes})
	if err != nil {
		return nil, err
	}
	manifest, err := storage.ParseManifest(encoded)
	if err != nil {
		return nil, v.client.badReplyf("its list of packs is malformed: %w", err)
	}
	if manifest.Root() != packRoot {
		return nil, v.client.badReplyf("its list of packs does not match the anchored root %s", packRoot)
	}
	return manifest, nil
}

// PutManifest restores the manifest of the anchored state.
func (v Vault) PutManifest(ctx context.Context, manifest storage.Manifest) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/manifests/%s", manifest.Root()), body: manifest.Bytes()})
	return err
}

// Collect has the provider free what it may now.
func (v Vault) Collect(ctx context.Context) (Collected, error) {
	return exchange[Collected](ctx, v, call{method: http.MethodPost, path: v.path("/collect"), work: 30, limit: maxSmallReply})
}

// DiscardUploads is Collect that also frees every upload that no command names, however recent.
// It returns quota after a put that did not fit, and makes a put that is under way start again.
func (v Vault) DiscardUploads(ctx context.Context) (Collected, error) {
	return exchange[Collected](ctx, v, call{method: http.MethodPost, path: v.path("/collect?uploads=all"), work: 30, limit: maxSmallReply})
}
