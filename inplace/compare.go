package inplace

import (
	"cmp"
	"context"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/profile"
	"github.com/holdfast-audit/holdfast/internal/source"
)

// difference is an anchored object that the listing does not show as it was.
type difference struct {
	anchored *objectlist.Object
	// now has the kind source.Missing if the object is gone.
	now source.Info
}

func (d difference) gone() bool { return d.now.Kind == source.Missing }

// comparison is the source held against the list. All its lists are in the order of their names.
type comparison struct {
	profile profile.Profile
	// fresh are the objects that are not anchored. They have only what the listing says.
	fresh []*objectlist.Object
	// changed are gone or altered. touched have another time, but their anchored bytes.
	changed, touched []difference
	// findings are all that is wrong besides.
	findings []Finding
	damaged  map[string]bool
	// listed counts the source's names, and remaining the anchored objects among them.
	listed, remaining int
	unmatched         []string
}

// compare lists the source and reads none of its objects. If local is set, it also finds what the source lacks of that.
// If it fails after the listing, it still returns what that has shown.
func (s *snapshot) compare(ctx context.Context, list *objectlist.List, local objectCopy, routine bool) (*comparison, error) {
	f, err := s.newFilter()
	if err != nil {
		return nil, err
	}
	c := &comparison{profile: f.profile, damaged: map[string]bool{}}
	beside := newLocalListing(ctx, local, f)
	defer beside.stop()
	cursor := objectCursor{absent: func(o *objectlist.Object) {
		beside.pass(o.Name)
		c.changed = append(c.changed, difference{new(*o), source.Info{Name: o.Name, Kind: source.Missing}})
	}}
	err = cursor.walk(list.In(list.Latest().Number), s.remote.list(ctx), func(info source.Info, anchored *objectlist.Object) error {
		// An object that is anchored stays so, whatever a later release's profile makes of its name.
		c.listed++
		if f.profile.See(info); anchored != nil || !f.leavesOut(info.Name) {
			c.note(info, anchored, s.Profile == profile.Plain)
		}
		if own := beside.pass(info.Name); anchored != nil && own.Name != "" && info.Size == anchored.Size && own.Size != anchored.Size {
			c.findings = append(c.findings, Finding{Path: info.Name, Change: Differs, Detail: "it has another size in the local copy"})
		}
		return beside.failure
	})
	if err == nil {
		err = beside.finish()
	}
	if err != nil {
		return nil, err
	}
	reader := cmp.Or[objectCopy](local, s.remote)
	flaws, err := f.profile.Prepare(ctx, readerOf(reader), routine && len(c.fresh)+len(c.changed) == 0)
	if err != nil {
		return c, err
	}
	c.noteAbsent(flaws, beside.only, func(name string) bool { return cursor.hides(name) || f.leavesOut(name) })
	c.fresh = slices.DeleteFunc(c.fresh, func(o *objectlist.Object) bool { return f.profile.Unfinished(o.Name) })
	c.unmatched = f.excludes.Unmatched()
	return c, s.proveTouched(ctx, list, c)
}

func listed(info source.Info) *objectlist.Object {
	return &objectlist.Object{Name: info.Name, Size: info.Size, Stamp: info.Stamp, Mode: info.Mode}
}

func (c *comparison) note(info source.Info, anchored *objectlist.Object, plain bool) {
	isData := info.Kind == source.File || info.Kind == source.Cold
	holdsNoData := info.Kind == source.Link || info.Kind == source.Special
	switch {
	case anchored != nil && holdsNoData:
		c.changed = append(c.changed, difference{new(*anchored), source.Info{Name: info.Name, Kind: source.Missing}})
		return
	case holdsNoData && plain:
		c.findings = append(c.findings, Finding{Path: info.Name, Change: Skipped, Detail: info.Problem})
	case anchored == nil && isData:
		// One that is listed as cold may have been restored for a while, so it is tried.
		c.fresh = append(c.fresh, listed(info))
	case isData && info.Size != anchored.Size:
		c.changed = append(c.changed, difference{new(*anchored), info})
	case info.Kind != source.File:
		// A tool follows a link in its own repository, so what lies behind it is missed.
		c.findings = append(c.findings, Finding{Path: info.Name, Change: Unaudited, Detail: info.Problem})
	case info.Stamp != anchored.Stamp:
		c.touched = append(c.touched, difference{new(*anchored), info})
	}
	if anchored != nil {
		c.remaining++
	}
}

// noteAbsent adds what the tool's own records, and the local copy, have and the source lacks.
func (c *comparison) noteAbsent(flaws []profile.Flaw, onlyLocal []string, unknown func(name string) bool) {
	for _, name := range onlyLocal {
		flaws = append(flaws, profile.Flaw{Name: name, Missing: true, Detail: "the local copy has it, but the source lacks it"})
	}
	reported := map[string]bool{}
	for _, flaw := range flaws {
		switch {
		case !flaw.Missing:
			c.findings = append(c.findings, Finding{Path: flaw.Name, Change: Corrupt, Detail: flaw.Detail})
		case !c.isChanged(flaw.Name) && !unknown(flaw.Name) && !reported[flaw.Name]:
			c.findings, reported[flaw.Name] = append(c.findings, Finding{Path: flaw.Name, Change: Missing, Detail: flaw.Detail}), true
		}
	}
}

// proveTouched finds out by proofs, and so with no download, which objects with a new time have new bytes too.
func (s *snapshot) proveTouched(ctx context.Context, list *objectlist.List, c *comparison) error {
	if len(c.touched) == 0 {
		return nil
	}
	packs, err := s.packsUnder(ctx, list, anchoredIn(c.touched))
	if err != nil {
		return err
	}
	// A provider that has lost its tags would make every such object look altered.
	if held, err := s.replica.Remote.Holds(ctx, leavesOf(packs)); err != nil {
		return err
	} else if slices.Contains(held, false) {
		s.replica.NoteMissing(ctx)
		return fault.Integrityf("the provider has lost tags or maps that it kept for the source; %w", fault.Repair)
	}
	damage, err := locate.Search(ctx, s.replica.Remote, s.replica.Secret.Verifier(), leavesOf(packs))
	if err != nil {
		return err
	}
	failing := map[string]bool{}
	for _, d := range damage {
		for piece := range packs[d.Leaf.ID].objectsAt(d.Blocks) {
			failing[packs[d.Leaf.ID].pieces[piece].Name] = true
		}
	}
	c.touched = slices.DeleteFunc(c.touched, func(d difference) bool {
		if failing[d.anchored.Name] {
			c.changed = append(c.changed, d)
		}
		return failing[d.anchored.Name]
	})
	slices.SortFunc(c.changed, func(a, b difference) int { return objectlist.Compare(a.anchored, b.anchored) })
	c.noteDamaged(slices.Sorted(maps.Keys(failing)))
	return nil
}

// noteDamaged passes over the objects that are reported already.
func (c *comparison) noteDamaged(names []string) {
	for _, name := range names {
		if !c.isChanged(name) && !c.damaged[name] {
			c.damaged[name] = true
			c.findings = append(c.findings, Finding{Path: name, Change: Damaged, Detail: "its bytes have changed, though its size and time have not"})
		}
	}
}

func (c *comparison) isChanged(name string) bool {
	_, found := slices.BinarySearchFunc(c.changed, name, func(d difference, name string) int { return strings.Compare(d.anchored.Name, name) })
	return found
}

func anchoredIn(differences []difference) iter.Seq[*objectlist.Object] {
	return func(yield func(*objectlist.Object) bool) {
		for _, d := range differences {
			if !yield(d.anchored) {
				return
			}
		}
	}
}

// looksUnmounted is the judgement that the provider makes too, before it concedes a round.
func (c *comparison) looksUnmounted(list *objectlist.List) bool {
	return c.remaining == 0 && source.LooksUnmounted(c.listed, int(list.Latest().Objects))
}

// withhold keeps a scan through the provider from anchoring what a scan from a local copy has found to differ.
func (c *comparison) withhold(disputed []string) {
	if len(disputed) == 0 {
		return
	}
	slices.Sort(disputed)
	c.fresh = slices.DeleteFunc(c.fresh, func(o *objectlist.Object) bool {
		at, found := slices.BinarySearch(disputed, fingerprint(o))
		if found {
			c.findings = append(c.findings, Finding{
				Path: o.Name, Change: Differs, Detail: "it differed from the local copy, and has not been written since", disputed: disputed[at],
			})
		}
		return found
	})
}
