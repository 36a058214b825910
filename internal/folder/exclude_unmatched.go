package folder

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/display"
)

// noteSkipped notes the patterns that spell out a way into a folder that the walk does not enter.
// One that matches at any depth could be excused by any folder, and so is by none.
func (f Filter) noteSkipped(relative string) {
	for _, r := range f.rules {
		if r.matched || r.skippedFolder != "" || !r.anchored || strings.HasPrefix(r.glob, "**/") {
			continue
		}
		if len(consume(strings.Split(r.glob, "/"), strings.Split(relative, "/"))) > 0 {
			r.skippedFolder = relative
		}
	}
}

// Unmatched describes each pattern that matched no name in any of the walks so far.
func (e *Excludes) Unmatched() (messages []string) {
	for _, p := range e.patterns {
		// A pattern that takes names back is no use in a folder that is left out, and its user must know.
		if p.matched || p.skippedFolder != "" && !strings.HasPrefix(p.text, "!") {
			continue
		}
		message := fmt.Sprintf("the exclude %s matched nothing", display.Name(p.text))
		if p.place != "" {
			message = fmt.Sprintf("%s: %s matched nothing", p.place, display.Name(p.text))
		}
		if hint := p.hint(); hint != "" {
			message += "; " + hint
		}
		messages = append(messages, message)
	}
	return messages
}

var foreignForms = []struct {
	form *regexp.Regexp
	hint string
}{
	{regexp.MustCompile(`^([-+!] )?re:`), "write borg's regular expression as a glob"},
	{regexp.MustCompile(`^!?(sh|fm|pp|pf):`), "leave out borg's prefix"},
	{regexp.MustCompile(`^(-|exclude) `), "leave out rsync's prefix"},
	{regexp.MustCompile(`^(\+|include) `), "write ! for rsync's prefix, with no space, after the line it takes back"},
	{regexp.MustCompile(`^\(\?[id]\)`), "leave out Syncthing's prefix"},
	{regexp.MustCompile(`^--?\w`), "write only the pattern, with no option"},
	{regexp.MustCompile(`\s#`), "a comment needs a line of its own"},
	{regexp.MustCompile(`^["'].*["']$`), "leave out the quotes"},
	{regexp.MustCompile(`\\\w`), "write / between folders"},
}

func (p *pattern) hint() string {
	for _, foreign := range foreignForms {
		if foreign.form.MatchString(p.text) {
			return foreign.hint
		}
	}
	switch {
	case p.skippedFolder != "":
		return "nothing can be taken back inside " + display.Name(p.skippedFolder) + ", which is left out"
	case p.unset != "":
		return p.unset + " has no value here"
	}
	return ""
}
