package loss

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// Here is the origin of a local path, or of a stream if local is "".
func Here(homeID, local string) catalog.Origin {
	origin := catalog.Origin{Home: homeID}
	origin.Host, _ = os.Hostname() // A machine without a name is still known by its id.
	if id, _ := os.ReadFile("/etc/machine-id"); len(id) > 0 {
		sum := sha256.Sum256(id)
		origin.Machine = hex.EncodeToString(sum[:8])
	}
	if local == "" {
		return origin
	}
	absolute, _ := filepath.Abs(local) // Without a working folder, the path stays as it was typed.
	origin.Path = filepath.ToSlash(cmp.Or(absolute, local))
	origin.Real = filepath.ToSlash(cmp.Or(folder.RealPath(local), local))
	return origin
}

// SameSource reports whether two origins are one path on one machine. A container gets a new host name
// for each run, and is known by its home. A link may lead to a new snapshot each night, and is known by its path.
func SameSource(a, b catalog.Origin) bool {
	return sameMachine(a, b) && (a.Path == b.Path || a.Real == b.Real)
}

func sameMachine(a, b catalog.Origin) bool {
	return a.Machine == b.Machine && (a.Host == b.Host || a.Home == b.Home)
}

// OriginOf finds where name came from: it was stored itself, or with a folder above it.
func OriginOf(origins map[string]catalog.Origin, name string) catalog.Origin {
	for above := name; above != "."; above = path.Dir(above) {
		if origin := origins[above]; origin != (catalog.Origin{}) {
			return Below(origin, strings.TrimPrefix(name, above))
		}
	}
	return catalog.Origin{}
}

// Below is the origin of what lies at a relative path in a folder.
func Below(origin catalog.Origin, relative string) catalog.Origin {
	if origin.Path != "" {
		origin.Path, origin.Real = path.Join(origin.Path, relative), path.Join(origin.Real, relative)
	}
	return origin
}

// Describe names an origin for people, with its machine if that is not other's.
func Describe(origin, other catalog.Origin) string {
	text := "a stream"
	if origin.Real != "" {
		text = display.Name(origin.Real)
	}
	switch {
	case sameMachine(origin, other):
		return text
	case origin.Host == other.Host:
		return text + " on " + display.Name(origin.Host) + " (" + display.Name(origin.Machine) + ")"
	}
	return text + " on " + display.Name(origin.Host)
}
