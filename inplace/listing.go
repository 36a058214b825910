package inplace

import (
	"context"
	"iter"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/profile"
	"github.com/holdfast-audit/holdfast/internal/source"
)

// filter decides which names a vault is about.
type filter struct {
	profile  profile.Profile
	excludes *folder.Excludes
	folder.Filter
}

func (s *snapshot) newFilter() (f filter, err error) {
	if f.profile, err = profile.New(s.Profile); err != nil {
		return f, err
	}
	if f.excludes, err = folder.NewExcludes(s.Exclude, nil); err == nil {
		f.Filter = f.excludes.Relative()
	}
	return f, err
}

func (f filter) leavesOut(name string) bool {
	path, isFolder := strings.CutSuffix(name, "/")
	return f.profile.Churns(name) || f.Excluded(path, isFolder)
}

// objectCursor walks anchored objects beside a listing.
type objectCursor struct {
	current *objectlist.Object
	// hidden are the folders that could not be listed. What lies in them is not gone.
	hidden []string
	// absent is told of each object that the listing has passed over.
	absent func(*objectlist.Object)
}

// walk calls visit for each listed name, with the object that is anchored under it or nil.
func (c *objectCursor) walk(objects iter.Seq2[*objectlist.Object, error], listing iter.Seq2[source.Info, error],
	visit func(source.Info, *objectlist.Object) error,
) error {
	next, stop := iter.Pull2(objects)
	defer stop()
	var failure error
	c.current, failure, _ = next()
	advance := func(until func(name string) bool) {
		for failure == nil && c.current != nil && !until(c.current.Name) {
			if !c.hides(c.current.Name) {
				c.absent(c.current)
			}
			c.current, failure, _ = next()
		}
	}
	for info, err := range listing {
		if err != nil {
			return err
		}
		advance(func(name string) bool { return name >= info.Name })
		var anchored *objectlist.Object
		if failure == nil && c.current != nil && c.current.Name == info.Name {
			anchored = c.current
			c.current, failure, _ = next()
		}
		if info.Kind == source.Unreadable && strings.HasSuffix(info.Name, "/") {
			c.hidden = append(c.hidden, info.Name)
		}
		if failure != nil {
			return failure
		} else if err := visit(info, anchored); err != nil {
			return err
		}
	}
	advance(func(string) bool { return false })
	return failure
}

func (c *objectCursor) hides(name string) bool {
	at, found := slices.BinarySearch(c.hidden, name)
	return found || at > 0 && strings.HasPrefix(name, c.hidden[at-1])
}

// localListing walks a local copy beside the source's listing. Without a copy it finds nothing.
type localListing struct {
	next    func() (source.Info, error, bool)
	stop    func()
	filter  filter
	began   time.Time
	current source.Info
	failure error
	// only lists the files that the source's listing has passed over.
	only []string
}

func newLocalListing(ctx context.Context, local objectCopy, f filter) *localListing {
	l := &localListing{stop: func() {}, filter: f, began: time.Now()}
	if local != nil {
		l.next, l.stop = iter.Pull2(local.list(ctx))
		l.current, l.failure, _ = l.next()
	}
	return l
}

// pass moves beyond a name, and returns the local file that has it, or else the zero Info.
func (l *localListing) pass(name string) (own source.Info) {
	for ; l.current.Name != "" && l.current.Name <= name; l.current, l.failure, _ = l.next() {
		if l.current.Name != name {
			l.noteOnlyLocal()
		} else if l.current.Kind == source.File {
			own = l.current
		}
	}
	return own
}

func (l *localListing) finish() error {
	for ; l.current.Name != ""; l.current, l.failure, _ = l.next() {
		l.noteOnlyLocal()
	}
	return l.failure
}

// noteOnlyLocal passes over what a backup has written since the scan began, which can't have been copied yet.
func (l *localListing) noteOnlyLocal() {
	written := l.current.Stamp.Time()
	if isNew := written.After(l.began) && !written.After(time.Now()); l.current.Kind == source.File && !isNew && !l.filter.leavesOut(l.current.Name) {
		l.only = append(l.only, l.current.Name)
	}
}
