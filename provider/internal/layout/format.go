package layout

import (
	"context"
	"errors"

	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// RaiseFormat keeps off the releases that don't know a format. It never lowers the store's.
func RaiseFormat(ctx context.Context, store blob.Store, format int) error {
	for {
		text, version, err := store.Load(ctx, FormatKey, MaxValue)
		if err != nil && !errors.Is(err, blob.ErrNotFound) {
			return err
		}
		if storemark.Named(text) >= format {
			return nil
		}
		if _, err := store.Swap(ctx, FormatObject(format), version); !errors.Is(err, blob.ErrConflict) {
			return err
		}
	}
}
