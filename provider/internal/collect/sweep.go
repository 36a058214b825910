package collect

import (
	"context"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// judgedAtOnce objects are sorted by root, so that each page of the manifest serves many lookups.
const judgedAtOnce = 1 << 17

// listAll lists the vault's garbage. Uploads are judged last, when the time of the newest is known.
func (p *pass) listAll(ctx context.Context) (garbage []blob.Info, err error) {
	var listed, uploads []blob.Info
	// unpaired has the pages of which one copy has been listed, and not the other.
	unpaired := map[storage.Hash]bool{}
	judgeListed := func() {
		slices.SortFunc(listed, func(a, b blob.Info) int { return strings.Compare(path.Base(a.Key), path.Base(b.Key)) })
		for _, info := range listed {
			it, _ := p.vault.ItemAt(info.Key)
			isPage := it.Principal().Kind == layout.Page
			if isPage {
				unpaired[it.Root] = !unpaired[it.Root]
			}
			if !p.isUpload(ctx, info) {
				garbage = p.judge(ctx, garbage, info)
			} else if uploads = append(uploads, info); info.Modified.After(p.lastUpload) && !isPage {
				p.lastUpload = info.Modified // Every update leaves pages behind, which say nothing of a put under way.
			}
		}
		listed = listed[:0]
	}
	for info, err := range p.Store.List(ctx, string(p.vault.Folder)) {
		if err != nil {
			return nil, err
		}
		if listed = append(listed, info); len(listed) == judgedAtOnce {
			judgeListed()
		}
	}
	judgeListed()
	return p.judge(ctx, garbage, uploads...), p.mendPages(ctx, unpaired)
}

// mendPages gives each page that is needed its second copy back.
func (p *pass) mendPages(ctx context.Context, unpaired map[storage.Hash]bool) error {
	for name, isAlone := range unpaired {
		if _, needed := p.need(ctx, layout.Page.At(name)); !isAlone || !needed || p.wipe {
			continue
		}
		// One whose last copy is damaged is for a repair to put back.
		if _, err := p.Manifests.MendPages(ctx, p.vault, []storage.Hash{name}); err != nil && !errors.Is(err, blob.ErrNotFound) {
			return err
		}
	}
	return nil
}
