package operator

import (
	"path/filepath"
	"regexp"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/s3client"
)

var sourceName = regexp.MustCompile(`^[A-Za-z0-9][\w.-]{0,63}$`)

// CheckSourceName refuses a name that a tenants file could not hold.
func CheckSourceName(name string) error {
	if !sourceName.MatchString(name) {
		return fault.Usagef("%q can't name a source: use up to 64 letters, digits, dots, dashes and underscores", name)
	}
	return nil
}

// CheckApart refuses a source that holds one of the provider's own places, or lies in one. Its owner could read what is
// kept there, and the provider would write into a source that it must leave as it is.
func CheckApart(source, what, own string) error {
	if holds(source, own) || what != "home" && holds(own, source) {
		return fault.Usagef("the source %s and the %s %s overlap; keep the %[2]s elsewhere", display.Name(source), what, display.Name(own))
	}
	return nil
}

func holds(outer, inner string) bool {
	outerBucket, outerPrefix, outerErr := s3client.Split(outer)
	innerBucket, innerPrefix, innerErr := s3client.Split(inner)
	if outerErr == nil || innerErr == nil {
		return outerBucket == innerBucket && strings.HasPrefix(innerPrefix, outerPrefix)
	}
	rest, err := filepath.Rel(resolve(outer), resolve(inner))
	return err == nil && filepath.IsLocal(rest)
}

// resolve follows the links in as much of an absolute path as exists.
func resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	} else if parent := filepath.Dir(path); parent != path {
		return filepath.Join(resolve(parent), filepath.Base(path))
	}
	return path
}
