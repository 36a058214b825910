package vault

import (
	"cmp"
	"context"
	"io"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// Preview is what a put would do. Its Version and Root are the present ones, Changed is false, and Uploaded is an estimate.
type Preview struct {
	Result
	// Changes are empty if the put would make no version. A folder that is added or removed stands for all it holds.
	Changes []Change
}

// PreviewPut reads what Put would, and changes nothing: not at a provider, not on chain, and not what a later put goes by.
func (v *Vault) PreviewPut(ctx context.Context, paths []string, options PutOptions) (preview Preview, err error) {
	preview.Result, err = v.putPaths(ctx, paths, options, v.rehearsal(&preview))
	return preview, err
}

// PreviewStream does the same for PutStream. It reads source to its end.
func (v *Vault) PreviewStream(ctx context.Context, name string, source io.Reader) (preview Preview, err error) {
	preview.Result, err = putStream(ctx, name, source, v.rehearsal(&preview))
	return preview, err
}

// writeFunc is Vault.write, or its rehearsal.
type writeFunc func(context.Context, anchor.Kind, func(*update) error) (Result, error)

// rehearsal builds an update as a real one is built, with packs that go nowhere. It takes no lock, so it holds up no put.
func (v *Vault) rehearsal(preview *Preview) writeFunc {
	return func(ctx context.Context, kind anchor.Kind, build func(*update) error) (result Result, err error) {
		err = v.read(ctx, func(s snapshot) error {
			if err := s.replicas.CheckFitForContent(ctx); err != nil {
				return err
			}
			base, err := s.openCatalog(ctx)
			if err != nil {
				return err
			}
			result = Result{Version: int(base.latest().Number), Root: s.replicas.Lead.Root}
			u := &update{observer: v.observer, home: v.config.Home, kind: kind, base: base, dryRun: true}
			u.startDryBlobs(&result.Uploaded)
			defer u.close()
			if err := build(u); err != nil {
				return err
			}
			if preview.Changes, err = changesOf(u); err != nil {
				return err
			}
			_, err = u.writeLog()
			return err
		})
		return result, err
	}
}

func changesOf(u *update) (changes []Change, _ error) {
	if u.newVersion == nil {
		return nil, nil
	}
	var whole string // the folder whose content goes without saying
	err := u.blobs.names().Diff(u.base.latest().Names.Hash, u.newVersion.Names.Hash, func(before, after *catalog.Entry) error {
		change := changeBetween(before, after)
		if whole != "" && catalog.Within(change.Path, whole) {
			return nil
		}
		if entry := cmp.Or(before, after); entry.Kind == folder.Dir && (before == nil || after == nil) {
			whole = entry.Path
		}
		changes = append(changes, change)
		return nil
	})
	return changes, err
}
