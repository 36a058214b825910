package folder

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

// Excludes is a list of patterns that are matched as in .gitignore. Nil excludes nothing.
type Excludes struct{ rules []rule }

type rule struct {
	glob     string
	anchored bool // matched against the path, not the last name alone
	dirOnly  bool
	include  bool
}

// NewExcludes reads the files and then the patterns; the last one that matches a name decides.
func NewExcludes(patterns, files []string) (*Excludes, error) {
	e := &Excludes{}
	for _, file := range files {
		lines, err := textfile.ReadLines(file)
		if err != nil {
			return nil, fault.Usagef("read the exclude file: %w", err)
		}
		for _, line := range lines {
			if err := e.add(line.Text); err != nil {
				return nil, fault.Usagef("%s: line %d: %w", file, line.Number, err)
			}
		}
	}
	for _, pattern := range patterns {
		if err := e.add(pattern); err != nil {
			return nil, fault.Usagef("%w", err)
		}
	}
	return e, nil
}

func (e *Excludes) add(pattern string) error {
	var r rule
	r.glob, r.include = strings.CutPrefix(filepath.ToSlash(pattern), "!")
	r.dirOnly = strings.HasSuffix(r.glob, "/")
	r.glob = strings.TrimRight(r.glob, "/")
	r.anchored = strings.Contains(r.glob, "/")
	if r.glob == "" || !doublestar.ValidatePattern(r.glob) {
		return fmt.Errorf(`bad exclude pattern %q: it is empty, has an unmatched [ or {, or ends with \`, pattern)
	}
	if strings.HasSuffix(r.glob, "/**") {
		r.glob += "/*" // As in git, what the folder holds and not the folder.
	}
	e.rules = append(e.rules, r)
	return nil
}

// Filter is Excludes as they apply to one stored path.
type Filter struct{ rules []rule }

// For binds the patterns to root, stored as name. A pattern with a slash starts at root. It may
// also begin by spelling root out: as name, as it was typed, or as an absolute path.
func (e *Excludes) For(root, name string) Filter {
	if e == nil {
		return Filter{}
	}
	absolute, _ := filepath.Abs(root) // Without a working folder, only this spelling is lost.
	spellings := []string{name, filepath.ToSlash(filepath.Clean(root)), filepath.ToSlash(absolute)}
	var f Filter
	for _, r := range e.rules {
		if !r.anchored {
			f.rules = append(f.rules, r)
			continue
		}
		glob := strings.TrimPrefix(r.glob, "./")
		globs := []string{strings.TrimPrefix(glob, "/")}
		for _, spelling := range spellings {
			if rest, ok := below(spelling, glob); ok && !slices.Contains(globs, rest) {
				globs = append(globs, rest)
			}
		}
		for _, r.glob = range globs {
			f.rules = append(f.rules, r)
		}
	}
	return f
}

// Excluded reports whether a walk leaves out the path, given relative to the root, either itself
// or with a folder above it.
func (f Filter) Excluded(relative string, isDir bool) bool {
	for ; relative != ""; isDir = true {
		if f.matches(relative, isDir) {
			return true
		}
		relative, _ = split(relative)
	}
	return false
}

func (f Filter) matches(relative string, isDir bool) bool {
	_, name := split(relative)
	for _, r := range slices.Backward(f.rules) {
		subject := name
		if r.anchored {
			subject = relative
		}
		if (isDir || !r.dirOnly) && doublestar.MatchUnvalidated(r.glob, subject) {
			return !r.include
		}
	}
	return false
}
