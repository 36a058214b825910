package vault

import (
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/loss"
)

// Remove makes a version without the paths and what lies under them. Earlier versions keep them until they are pruned.
func (v *Vault) Remove(ctx context.Context, paths []string) (Result, error) {
	cleaned := make([]string, len(paths))
	for i, path := range paths {
		if cleaned[i] = cleanPath(path); cleaned[i] == "" {
			return Result{}, fault.Usagef("%q is the whole vault; name what to remove", path)
		}
	}
	slices.SortFunc(cleaned, folder.Compare)
	var files, bytes uint64
	result, err := v.write(ctx, anchor.KindRemove, func(u *update) error {
		err := u.editNames(anchor.KindRemove, nil, func(editor *catalog.Editor) error {
			for _, path := range cleaned {
				if _, err := u.findEntry(u.ctx, u.latest(), path); err != nil {
					return err
				}
				if err := editor.Remove(path); err != nil {
					return err
				}
				u.forgetOrigins(path)
			}
			return nil
		})
		if u.newVersion != nil {
			files, bytes = u.latest().Names.Files-u.newVersion.Names.Files, u.latest().Names.Bytes-u.newVersion.Names.Bytes
			u.newNotes.SetVerdict(u.newVersion.Number, loss.OfRemoval(u.latest(), *u.newVersion))
		}
		return err
	})
	result.Files, result.RemovedFiles, result.Bytes = int(files), int(files), int64(bytes)
	return result, err
}
