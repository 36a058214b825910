package api

import (
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// pageCacheBytes is what one list keeps of the pages that it has fetched.
const pageCacheBytes = 8 << 20

// List fetches the list of packs with a pack root, verified. Its pages are fetched as they are needed.
// The zero root needs no request.
func (v Vault) List(ctx context.Context, packRoot storage.Hash) (*packlist.List, error) {
	if packRoot == (storage.Hash{}) {
		return packlist.Flat(nil), nil
	}
	encoded, err := v.client.do(ctx, call{method: http.MethodGet, path: v.path("/manifests/%s", packRoot), limit: packlist.MaxBytes})
	if err != nil {
		return nil, err
	}
	list, err := packlist.Open(encoded, packRoot, PageSource(v.Pages))
	if errors.Is(err, packlist.ErrOtherRoot) {
		return nil, v.client.badReplyf("its list of packs does not match the anchored root %s", packRoot)
	} else if err != nil {
		return nil, v.client.badReplyf("its list of packs is malformed: %w", err)
	}
	return list, nil
}

// PageSource is for one list, whose lost pages load reports with ErrNotFound.
func PageSource(load packlist.Loader) packlist.Source {
	return packlist.Source{Load: load, Cache: packlist.NewCache(pageCacheBytes), Absent: ErrNotFound}
}

// Pages fetches up to packlist.MaxBatch pages of the vault's lists, verified.
func (v Vault) Pages(ctx context.Context, names []storage.Hash) ([][]byte, error) {
	pages, err := exchange[[][]byte](ctx, v, call{method: http.MethodPost, path: v.path("/pages"), message: names, work: 1, limit: MaxPagesBytes})
	if err == nil && !slices.EqualFunc(pages, names, func(page []byte, name storage.Hash) bool { return packlist.NameOf(page) == name }) {
		return nil, v.client.badReplyf("its list of packs has other pages than were anchored")
	}
	return pages, err
}

// Manifest fetches all packs of the state with a pack root, verified. It is also a check that the provider
// has the whole list, so it fails for a lost page even if the others name every pack.
func (v Vault) Manifest(ctx context.Context, packRoot storage.Hash) (storage.Manifest, error) {
	list, err := v.List(ctx, packRoot)
	if err == nil {
		err = eachBatchOfPages(ctx, list, func([][]byte) error { return nil })
	}
	if err != nil {
		return nil, err
	}
	return list.All(ctx)
}

// eachBatchOfPages gives no page before its parent.
func eachBatchOfPages(ctx context.Context, list *packlist.List, use func([][]byte) error) error {
	levels, err := list.PagesBeyond(ctx, packlist.Flat(nil))
	for _, level := range levels {
		for names := range slices.Chunk(level, packlist.MaxBatch) {
			pages, err := list.Pages(ctx, names)
			if err == nil {
				err = use(pages)
			}
			if err != nil {
				return err
			}
		}
	}
	return err
}

// PutManifest restores the list of packs of the anchored state, or of a held one.
func (v Vault) PutManifest(ctx context.Context, list *packlist.List) error {
	if _, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/manifests/%s", list.Root()), body: list.Bytes()}); err != nil {
		return err
	}
	return eachBatchOfPages(ctx, list, func(pages [][]byte) error {
		_, err := v.client.do(ctx, call{method: http.MethodPost, path: v.path("/manifests/%s/pages", list.Root()), message: pages, work: 1})
		return err
	})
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
