package vault

import (
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
)

const (
	// largeFile is the size from which the start of a new version group is worth a warning.
	largeFile = 1 << 20
	// mostAnnounced bounds the log, since files that change together start their groups together.
	mostAnnounced = 10
)

// regroupings are the large files that an update uploads whole, although the vault has most of their chunks.
type regroupings struct {
	announced map[string]bool
	warnings  []Warning
}

func isRegrouping(lineage catalog.Lineage, size int64) bool {
	return lineage.Revision > 0 && lineage.StartsGroup() && size >= largeFile
}

// announceRegrouping comes before the upload, so that whoever wonders at a slow put can see why.
func (u *update) announceRegrouping(path string, lineage catalog.Lineage, size int64) {
	r := &u.regroupings
	if u.dryRun || !isRegrouping(lineage, size) || r.announced[path] || len(r.announced) == mostAnnounced {
		return
	}
	if r.announced == nil {
		r.announced = map[string]bool{}
	}
	r.announced[path] = true
	u.log.Info().Str("path", display.Name(path)).
		Msgf("uploading all of this file (about %s): with a group size of %d, this change starts a new version group", display.Size(size), u.base.settings.GroupSize)
}

// noteRegrouping comes after it, when the size is known.
func (u *update) noteRegrouping(path string, lineage catalog.Lineage, size int64) {
	if isRegrouping(lineage, size) {
		u.regroupings.warnings = append(u.regroupings.warnings, Warning{Name: path, WholeBytes: size, GroupSize: int(u.base.settings.GroupSize)})
	}
}
