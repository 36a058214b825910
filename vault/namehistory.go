package vault

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

// nameState is a run of kept versions in which a stored name stays the same. It holds their places in the catalog's list.
type nameState struct{ first, last int }

// nameHistories gives each stored name's states, oldest first. They come from the trees, which a writer can't misreport.
type nameHistories map[string][]nameState

func readNameHistories(c *catalogReader) (nameHistories, error) {
	histories, names := nameHistories{}, newStoredNames(c.notes.Origins)
	var before storage.Hash
	for i, version := range c.versions {
		changed := map[string]bool{}
		err := c.names().Diff(before, version.Names.Hash, func(old, next *catalog.Entry) error {
			for _, entry := range []*catalog.Entry{old, next} {
				if entry != nil {
					changed[names.of(entry)] = true
				}
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		delete(changed, "")
		for name := range changed {
			states := histories[name]
			if n := len(states); n > 0 {
				states[n-1].last = min(states[n-1].last, i-1)
			}
			if entry, err := c.names().Find(version.Names.Hash, name); err != nil {
				return nil, err
			} else if entry != nil {
				histories[name] = append(states, nameState{i, len(c.versions) - 1})
			}
		}
		before = version.Names.Hash
	}
	return histories, nil
}

func (h nameHistories) names() []string { return slices.SortedFunc(maps.Keys(h), folder.Compare) }

// storedNames tells which put a path belongs to. The log knows the names that lie inside a folder, such as dumps/shop.sql.
type storedNames struct {
	known map[string]catalog.Origin
	// above has the folders that lead to those.
	above map[string]bool
}

func newStoredNames(origins map[string]catalog.Origin) storedNames {
	names := storedNames{origins, map[string]bool{}}
	for name := range origins {
		for strings.Contains(strings.Trim(name, "/"), "/") {
			name = path.Dir(name)
			names.above[name] = true
		}
	}
	return names
}

// of gives the longest known name that holds the entry, or else its top folder. It is "" for a folder that only leads to names.
func (n storedNames) of(entry *catalog.Entry) string {
	for name := entry.Path; ; {
		if _, known := n.known[name]; known {
			return name
		}
		slash := strings.LastIndexByte(name, '/')
		switch {
		case slash >= 0:
			name = name[:slash]
		case entry.Kind == folder.Dir && n.above[entry.Path]:
			return ""
		default:
			return name
		}
	}
}

// forgetLostNames takes from the log's notes the removed names that none of the versions has.
func forgetLostNames(c *catalogReader, versions []catalog.Version) {
	maps.DeleteFunc(c.notes.Origins, func(name string, origin catalog.Origin) bool {
		return origin == catalog.Origin{} && !slices.ContainsFunc(versions, func(version catalog.Version) bool {
			entry, err := c.names().Find(version.Names.Hash, name)
			return entry != nil || err != nil
		})
	})
}
