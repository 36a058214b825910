package folder

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
	"golang.org/x/text/unicode/norm"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

// Excludes is a list of patterns that are matched as in .gitignore. Nil excludes nothing.
// It notes which patterns match, so only one walk may use it at a time.
type Excludes struct {
	patterns []*pattern
	rules    []rule
}

// pattern is a line as the user wrote it.
type pattern struct {
	text string
	// place names the file and line, if it came from one.
	place string
	// unset is a variable in it that has no value.
	unset   string
	matched bool
	// skippedFolder is a folder that was not entered, and in which the pattern may have matched.
	skippedFolder string
}

// rule is one reading of a pattern.
type rule struct {
	*pattern
	glob     string
	composed string // the glob in Unicode's form C
	anchored bool   // matched against the path, not the last name alone
	absolute bool   // starts at the file system's top, never at the stored folder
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
			place := fmt.Sprintf("%s: line %d", display.Name(file), line.Number)
			if err := e.add(&pattern{text: line.Text, place: place}); err != nil {
				return nil, fault.Usagef("%s: %w", place, err)
			}
		}
	}
	for _, text := range patterns {
		if err := e.add(&pattern{text: text}); err != nil {
			return nil, fault.Usagef("%w", err)
		}
	}
	return e, nil
}

// add keeps the literal reading beside the expanded one, since names such as $RECYCLE.BIN and ~$a.docx are real.
func (e *Excludes) add(p *pattern) error {
	glob, include := strings.CutPrefix(filepath.ToSlash(p.text), "!")
	literal, valid := newRule(p, glob, include)
	if !valid {
		return fmt.Errorf(`bad exclude pattern %q: it is empty, has an unmatched [ or {, or ends with \`, p.text)
	}
	e.patterns, e.rules = append(e.patterns, p), append(e.rules, literal)
	var expanded string
	if expanded, p.unset = expand(glob); p.unset == "" && expanded != glob {
		if r, valid := newRule(p, expanded, include); valid {
			r.absolute = expanded[0] == '/' && glob[0] != '/'
			e.rules = append(e.rules, r)
		}
	}
	return nil
}

func newRule(p *pattern, glob string, include bool) (r rule, valid bool) {
	r = rule{pattern: p, glob: strings.TrimRight(glob, "/"), dirOnly: strings.HasSuffix(glob, "/"), include: include}
	r.anchored = strings.Contains(r.glob, "/")
	valid = r.glob != "" && doublestar.ValidatePattern(r.glob)
	if strings.HasSuffix(r.glob, "/**") {
		r.glob += "/*" // As in git, what the folder holds and not the folder.
	}
	r.composed = norm.NFC.String(r.glob)
	return r, valid
}

// Filter is Excludes as they apply to one stored path.
type Filter struct{ rules []rule }

// For binds the patterns to root, stored as name. A pattern with a slash starts at root. It may
// also begin by spelling root out, with wildcards or without: as a name, as it was typed, or as an absolute path.
func (e *Excludes) For(root, name string) Filter {
	if e == nil {
		return Filter{}
	}
	absolute, _ := filepath.Abs(root) // Without a working folder, only this spelling is lost.
	holds := func(name string) bool {
		_, err := os.Lstat(filepath.Join(root, name))
		return err == nil
	}
	spellings := []string{filepath.Base(absolute), filepath.Clean(root), absolute, RealPath(root)}
	if !holds(name) {
		spellings = append(spellings, name)
	}
	var f Filter
	for _, r := range e.rules {
		if !r.anchored {
			f.rules = append(f.rules, r)
			continue
		}
		glob := strings.TrimPrefix(r.glob, "./")
		var globs []string
		if !r.absolute {
			globs = append(globs, strings.TrimPrefix(glob, "/"))
		}
		for _, spelling := range spellings {
			globs = append(globs, globsBelow(filepath.ToSlash(spelling), glob, holds)...)
		}
		slices.Sort(globs)
		for _, r.glob = range slices.Compact(globs) {
			r.composed = norm.NFC.String(r.glob)
			f.rules = append(f.rules, r)
		}
	}
	return f
}

// Relative applies the patterns to names as they are written, for a tree that may be on another machine.
// No variable is expanded, and no pattern spells out the tree's own path.
func (e *Excludes) Relative() (f Filter) {
	for i, r := range e.rules {
		if i == 0 || e.rules[i-1].pattern != r.pattern {
			r.glob = strings.TrimPrefix(strings.TrimPrefix(r.glob, "./"), "/")
			r.composed = norm.NFC.String(r.glob)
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

func (f Filter) matches(relative string, isDir bool) (excluded bool) {
	if len(f.rules) == 0 {
		return false
	}
	composed, decided := norm.NFC.String(relative), false
	for _, r := range slices.Backward(f.rules) {
		// A pattern that a later one overrules has still matched.
		if decided && r.matched || r.dirOnly && !isDir || !r.fits(relative, composed) {
			continue
		}
		if r.matched = true; !decided {
			decided, excluded = true, !r.include
		}
	}
	return excluded
}

func (r rule) fits(path, composed string) bool {
	if !r.anchored {
		_, path = split(path)
		_, composed = split(composed)
	}
	return doublestar.MatchUnvalidated(r.glob, path) ||
		(r.composed != r.glob || composed != path) && doublestar.MatchUnvalidated(r.composed, composed)
}
