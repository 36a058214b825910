package ingest

import (
	"context"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/storage"
)

// leafMemory is about what one leaf takes while its manifest is parsed, checked and hashed.
const leafMemory = 400

// HandleManifest restores the manifest of the anchored state, or of a held one.
func (in *Receiver) HandleManifest(r *access.Request) (any, error) {
	leaves := int(min(r.ContentLength/int64(storage.LeafSize), packlist.MaxFlatPacks))
	encoded, err := r.ReadBody(packlist.MaxBytes, leaves*leafMemory)
	if err != nil {
		return nil, err
	}
	list, err := packlist.Open(encoded, r.Root, packlist.Source{})
	if errors.Is(err, packlist.ErrOtherRoot) {
		return nil, api.Refusef("that list of packs does not have the root %s", r.Root)
	} else if err != nil {
		return nil, api.Refuse(err)
	}
	return nil, in.whileKept(r, func(ctx context.Context) error { return in.Manifests.Restore(ctx, r.Vault, list) })
}

// HandlePages restores pages of such a manifest.
func (in *Receiver) HandlePages(r *access.Request) (any, error) {
	var pages [][]byte
	if err := r.Decode(&pages, api.MaxPagesBytes, 0); err != nil {
		return nil, err
	} else if len(pages) > packlist.MaxBatch {
		return nil, api.Refusef("it takes at most %d pages at a time", packlist.MaxBatch)
	}
	return nil, in.whileKept(r, func(ctx context.Context) error { return in.Manifests.RestorePages(ctx, r.Vault, r.Root, pages) })
}

// whileKept refuses a request whose root is neither anchored nor held, and keeps collection away from one that is.
func (in *Receiver) whileKept(r *access.Request, restore func(context.Context) error) error {
	return in.Ledgers.Exclusively(r.Context(), r.Vault, func(ctx context.Context) error {
		book, err := in.Ledgers.Open(ctx, r.Vault)
		if err != nil {
			return err
		}
		if head := book.On(r.Chain).Head; (!head.Exists || head.Root != r.Root) && !slices.Contains(book.HeldRoots(), r.Root) {
			return api.Refusef("the chain does not anchor pack root %s for this vault", r.Root)
		}
		if err := restore(ctx); err != nil {
			return err
		}
		return in.Ledgers.Save(ctx, r.Vault, book)
	})
}
