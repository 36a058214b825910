package mount

import (
	"errors"
	"io/fs"
	"net/http"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/lru"
)

const (
	mostLooks = 4096
	// A look that no range has followed for lookLife belongs to no download any more.
	lookLife = 10 * time.Minute
)

var errReplaced = errors.New("a new version has replaced this file since it was last listed; start again, or read it under versions")

// looks remembers in which version clients last saw the names under latest. A client that fetches a file
// in ranges, and sends no ETag with them, would otherwise join the parts of two versions without knowing.
type looks struct{ byPath *lru.Cache[string, look] }

type look struct {
	version *version
	at      time.Time
}

func newLooks() *looks { return &looks{lru.New[string, look](mostLooks)} }

// note refuses an unconditional range of a file that differs from what was last seen of it or of its folder.
func (l *looks) note(r *http.Request, tree *Tree, found resource) error {
	now, path := found.at.version, found.Path
	if now == nil || !now.isLatest {
		return nil
	}
	byETag := r.Header.Get("If-Match") != "" || strings.HasPrefix(r.Header.Get("If-Range"), `"`)
	if r.Method == http.MethodGet && r.Header.Get("Range") != "" && !byETag && !found.IsDir() {
		last, _ := l.byPath.Get(path)
		if listed, _ := l.byPath.Get(strings.TrimSuffix(strings.TrimSuffix(path, found.name), "/")); listed.at.After(last.at) {
			last = listed
		}
		if last.version != nil && last.version != now && time.Since(last.at) < lookLife {
			then, err := tree.stat(r.Context(), place{last.version, path})
			if !errors.Is(err, fs.ErrNotExist) && (err != nil || resource{then}.etag() != found.etag()) {
				return errReplaced
			}
		}
	}
	l.byPath.Remove(path)
	l.byPath.Add(path, look{now, time.Now()}, 1)
	return nil
}
