package folder

import (
	"os"
	"os/user"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
	"golang.org/x/text/unicode/norm"
)

var (
	// An escaped character is matched too, so that \$ starts no variable.
	variable     = regexp.MustCompile(`^~[\w.-]*(/|$)|\\.|\$[A-Za-z_]\w*|\$\{[A-Za-z_]\w*\}`)
	globEscapes  = strings.NewReplacer(`\`, `\\`, `*`, `\*`, `?`, `\?`, `[`, `\[`, `]`, `\]`, `{`, `\{`, `}`, `\}`, `,`, `\,`)
	extraSlashes = regexp.MustCompile(`//+`)
)

// expand replaces ~, ~user, $NAME and ${NAME} by their values, taken as plain names. If one
// has no value it is returned as unset: with nothing in its place, $DIR/* would match everything.
func expand(glob string) (expanded, unset string) {
	expanded = variable.ReplaceAllStringFunc(glob, func(found string) string {
		var value, slash string
		switch found[0] {
		case '\\':
			return found
		case '$':
			value = os.Getenv(strings.Trim(found, "${}"))
		default:
			name := strings.TrimSuffix(found, "/")
			value, slash, found = homeOf(name[1:]), found[len(name):], name
		}
		if value == "" {
			unset = found
		}
		return globEscapes.Replace(filepath.ToSlash(value)) + slash
	})
	if expanded == glob {
		return glob, unset
	}
	return extraSlashes.ReplaceAllString(expanded, "/"), unset
}

// homeOf asks the user database where the environment is silent, as it is under systemd.
func homeOf(name string) string {
	lookup := func() (*user.User, error) { return user.Lookup(name) }
	if name == "" {
		if home, err := os.UserHomeDir(); err == nil {
			return home
		}
		lookup = user.Current
	}
	if account, err := lookup(); err == nil {
		return account.HomeDir
	}
	return ""
}

// globsBelow returns what remains of a glob that begins by spelling out the stored folder.
//
// A glob that was written for the inside of a folder must not reach the names above it by chance:
// */cache is not the folder's own cache, and **/tmp/** does not empty a folder that lies in /tmp.
// Nor does /tmp/**/*.db reach all of a folder there that holds a tmp of its own.
func globsBelow(root, glob string, holds func(name string) bool) (globs []string) {
	for _, form := range []func(string) string{strings.Clone, norm.NFC.String} {
		if rest, ok := below(form(root), form(glob)); ok {
			globs = append(globs, rest)
		}
	}
	parts := strings.Split(glob, "/")
	if root == "/" && parts[0] == "" {
		return append(globs, glob[1:])
	}
	first := strings.Split(strings.TrimPrefix(glob, "/"), "/")[0]
	for _, end := range consume(parts, strings.Split(root, "/")) {
		rest := parts[end.taken:]
		plain := len(slices.DeleteFunc(slices.Clone(parts[:end.taken]), func(part string) bool { return !isPlainName(part) }))
		switch {
		case plain == 0:
		case plain == 1 && first == "**" && wildcard.MatchString(strings.Join(rest, "/")):
		case end.inStars && isPlainName(first) && holds(first):
		case !isPlainName(first) && rest[0] == "**":
		case (end.inStars || !isPlainName(first)) && strings.Trim(strings.Join(rest, ""), "*") == "":
		default:
			globs = append(globs, strings.Join(rest, "/"))
		}
	}
	return globs
}

var wildcard = regexp.MustCompile(`(^|[^\\])[*?[]`)

func isPlainName(part string) bool { return part != "" && !wildcard.MatchString(part) }

// progress is how far a glob has got: some parts are taken, and the next may be a ** that has begun.
type progress struct {
	taken   int
	inStars bool
}

// consume matches names against the start of a glob, and lists each way that leaves some of the glob over.
func consume(parts, names []string) []progress {
	ways := []progress{{}}
	for _, name := range names {
		var next []progress
		for _, way := range ways {
			for at := way.taken; at < len(parts); at++ {
				step := progress{at + 1, false}
				if parts[at] == "**" {
					step = progress{at, true}
				} else if !partMatches(parts[at], name) {
					break
				}
				if step.taken < len(parts) && !slices.Contains(next, step) {
					next = append(next, step)
				}
				if !step.inStars {
					break
				}
			}
		}
		ways = next
	}
	return ways
}

// partMatches takes "" for the top of the file system, which is no name that * could match.
func partMatches(part, name string) bool {
	if name == "" {
		return part == ""
	}
	matched, _ := doublestar.Match(norm.NFC.String(part), norm.NFC.String(name)) // Half of a {a/b,c} matches nothing.
	return matched
}
