package inplace

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
)

// staging is the home's list of groups that have reached the provider and are not anchored yet. The next scan takes
// them up, as they are, instead of reading their objects again. Losing it costs only time.
type staging struct {
	*snapshot
	dir cache.Dir
	// nextSerial is above every serial of the list, and of the groups that were taken up.
	nextSerial uint64
}

func (s *snapshot) newStaging(list *objectlist.List) *staging {
	return &staging{s, cache.In(s.config.Home, fmt.Sprintf("scanned-%x", s.replica.ID[:8])), list.NextSerial()}
}

func nameOf(g *group) []byte {
	id := objectpack.ID(g.Objects[0].Serial)
	return id[:]
}

func (s *staging) save(g *group) {
	encoded, err := rlp.EncodeToBytes(g)
	if err == nil {
		err = s.dir.Write(nameOf(g), encoded)
	}
	if err != nil {
		s.config.Log.Warn().Err(err).Msg("if this scan is interrupted, it will read these objects again")
	}
}

func (s *staging) forget(g *group) { s.dir.Remove(nameOf(g)) }

func (s *staging) clear() { s.dir.KeepOnly(nil, 0) }

// resume takes up the groups that the provider still holds, and whose objects are all wanted and unchanged.
// It returns the objects that are left, which must be in the order of their names.
func (s *staging) resume(ctx context.Context, wanted []*objectlist.Object, local bool) (resumed []*group, rest []*objectlist.Object, _ error) {
	taken := map[*objectlist.Object]bool{}
	// The names sort by serial, so a group that would overlap one before it is left out.
	for _, id := range s.dir.Packs() {
		g := &group{}
		usable := rlp.DecodeBytes(s.dir.Read(id[:]), g) == nil && len(g.Objects) > 0 && g.Objects[0].Serial >= s.nextSerial && (g.Local || !local)
		var places []*objectlist.Object
		for i := 0; usable && i < len(g.Objects); i++ {
			o := g.Objects[i]
			at, found := slices.BinarySearchFunc(wanted, o.Name, func(w *objectlist.Object, name string) int { return strings.Compare(w.Name, name) })
			if usable = found && !taken[wanted[at]] && wanted[at].Size == o.Size && wanted[at].Stamp == o.Stamp; usable {
				places = append(places, wanted[at])
			}
		}
		if usable {
			held, err := s.replica.Remote.Holds(ctx, g.Leaves)
			if err != nil {
				return nil, nil, err
			}
			usable = !slices.Contains(held, false)
		}
		if !usable {
			s.dir.Remove(id[:])
			continue
		}
		for i, place := range places {
			*place, taken[place] = *g.Objects[i], true
			s.nextSerial = place.Serial + place.Blocks()
		}
		g.Objects = places
		resumed = append(resumed, g)
	}
	if len(resumed) > 0 {
		s.config.Log.Info().Int("objects", len(taken)).Msg("taking up an interrupted scan")
	}
	return resumed, slices.DeleteFunc(wanted, func(o *objectlist.Object) bool { return taken[o] }), nil
}
