package vault

import (
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/loss"
)

// Warning is a stored name that a put may have harmed or, if WholeBytes or Mount is set, a path with a surprise of that kind.
type Warning struct {
	Name string
	// Shrinkage says what is gone, if that is more than half of the name's files or bytes.
	Shrinkage string
	// From and Formerly are set if the name comes from another path or machine than before.
	From, Formerly string
	// Suspect is false if the name moved, but no file was overwritten or removed.
	Suspect bool
	// WholeBytes is the size of a large file that is uploaded whole, as every GroupSize-th content of a file is.
	WholeBytes int64
	GroupSize  int
	// Mount says that another file system begins here, and is left out.
	Mount bool
}

// lossCheck holds a put's result against the version before it, and leaves its verdict in the log.
type lossCheck struct {
	update  *update
	homeID  string
	verdict catalog.Verdict

	added, changed, removed int
	warnings                []Warning
}

// checkForLoss comes once the update's version is built.
func checkForLoss(u *update, roots []putRoot) (*lossCheck, error) {
	l := &lossCheck{update: u, homeID: homeID(stampCache(u.home), !u.dryRun)}
	for _, root := range roots {
		if err := l.checkRoot(root); err != nil {
			return nil, err
		}
	}
	if u.newVersion != nil {
		l.verdict.Written = u.newVersion.Written
		u.setVerdict(l.verdict)
	}
	return l, nil
}

func (l *lossCheck) report(result *Result) {
	result.AddedFiles, result.ChangedFiles, result.RemovedFiles = l.added, l.changed, l.removed
	result.Warnings, result.Before = slices.Concat(l.warnings, l.update.regroupings.warnings), int(l.update.base.latest().Number)
	result.Suspect = slices.ContainsFunc(l.warnings, func(w Warning) bool { return w.Suspect })
}

func (l *lossCheck) checkRoot(root putRoot) error {
	u, here := l.update, loss.Here(l.homeID, root.local)
	logged := loss.OriginOf(u.base.notes.Origins, root.name)
	former, unlogged := logged, newUnloggedOrigin(u, root.name, logged)
	if seen, found := unlogged.read(); found && !loss.SameSource(logged, here) {
		former = seen
	}
	change, err := l.checkName(root.name, former, here)
	if err != nil {
		return err
	}
	l.added, l.changed, l.removed = l.added+change.Added, l.changed+change.Changed, l.removed+change.Removed
	if change.After.Files == 0 && !change.Shrunk() {
		u.log.Warn().Msgf("%s holds no files; if it should, check its disk and the excludes", display.Name(root.name))
	}
	for _, path := range change.Torn {
		l.verdict.Losses = append(l.verdict.Losses, catalog.Loss{Cause: catalog.Torn, Name: path})
	}
	if u.newVersion == nil && u.dryRun {
		return nil
	} else if u.newVersion == nil {
		return unlogged.write(here)
	}
	// A name that was stored inside this one is replaced with it.
	for _, name := range u.forgetOrigins(root.name) {
		if name == root.name || change.Shrunk() {
			continue
		}
		if _, err := l.checkName(name, u.base.notes.Origins[name], loss.Below(here, name[len(root.name):])); err != nil {
			return err
		}
	}
	here.Version = u.newVersion.Number
	u.newNotes.SetOrigin(root.name, here)
	return nil
}

func (l *lossCheck) checkName(name string, former, here catalog.Origin) (loss.Change, error) {
	u := l.update
	before, after := u.base.latest().Names.Hash, u.base.latest().Names.Hash
	if u.newVersion != nil {
		after = u.newVersion.Names.Hash
	}
	change, err := loss.Compare(u.blobs.names(), before, after, name)
	if err != nil {
		return change, err
	}
	warning := Warning{Name: name, Shrinkage: describeShrinkage(change)}
	if former != (catalog.Origin{}) && change.Before.Files > 0 && !loss.SameSource(former, here) {
		warning.From, warning.Formerly = loss.Describe(here, former), loss.Describe(former, here)
	}
	switch {
	case change.Shrunk():
		warning.Suspect, l.verdict.Losses = true, append(l.verdict.Losses, catalog.Loss{Cause: catalog.Shrunk, Name: name})
	case warning.From == "":
		return change, nil
	case change.Changed+change.Removed > 0:
		warning.Suspect, l.verdict.Losses = true, append(l.verdict.Losses, catalog.Loss{Cause: catalog.Replaced, Name: name})
	}
	l.warnings = append(l.warnings, warning)
	return change, nil
}

func describeShrinkage(c loss.Change) string {
	switch {
	case c.MostFilesGone():
		return fmt.Sprintf("lost %d of %s", c.Removed, display.Count(c.Before.Files, "file"))
	case c.Shrunk():
		return fmt.Sprintf("shrank from %s to %s", display.Size(c.Before.Bytes), display.Size(c.After.Bytes))
	}
	return ""
}

// homeID tells a machine whose name has changed from another machine. Losing it costs one warning at most.
func homeID(c cache.Dir, keep bool) string {
	name := []byte("home")
	id := c.Read(name)
	if id == nil {
		if id = []byte(rand.Text()[:12]); keep {
			_ = c.Write(name, id)
		}
	}
	return string(id)
}

// unloggedOrigin is where this home last found a name unchanged. Such a put sends no
// transaction, so the log can't learn of it. It counts until the name is next stored in a version.
type unloggedOrigin struct {
	cache  cache.Dir
	key    [32]byte
	logged catalog.Origin
}

func newUnloggedOrigin(u *update, name string, logged catalog.Origin) unloggedOrigin {
	return unloggedOrigin{stampCache(u.home), sha256.Sum256(slices.Concat([]byte("origin\x00"), u.base.settings.Family[:], []byte(name))), logged}
}

func (o unloggedOrigin) read() (catalog.Origin, bool) {
	var notes catalog.Notes
	_, err := catalog.ReadLog(o.cache.Read(o.key[:]), func(catalog.Placed) {}, &notes)
	seen, found := notes.Origins["seen"]
	return seen, err == nil && found && notes.Origins["logged"] == o.logged
}

func (o unloggedOrigin) write(seen catalog.Origin) error {
	if loss.SameSource(seen, o.logged) {
		o.cache.Remove(o.key[:])
		return nil
	}
	return o.cache.Write(o.key[:], catalog.AppendNotes(nil, catalog.Notes{Origins: map[string]catalog.Origin{"logged": o.logged, "seen": seen}}))
}
