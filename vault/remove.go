package vault

import (
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/anchor"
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
		latest := u.base.latest()
		editor, err := u.startVersion()
		if err != nil {
			return err
		}
		for _, path := range cleaned {
			if _, err := u.base.findEntry(latest, path); err != nil {
				return err
			}
			if err := editor.Remove(path); err != nil {
				return err
			}
			u.forgetOrigins(path)
		}
		if err = u.finishVersion(editor, nil); u.newVersion != nil {
			files, bytes = latest.Names.Files-u.newVersion.Names.Files, latest.Names.Bytes-u.newVersion.Names.Bytes
			u.setVerdict(loss.OfRemoval(latest, *u.newVersion))
		}
		return err
	})
	result.Files, result.RemovedFiles, result.Bytes = int(files), int(files), int64(bytes)
	return result, err
}
