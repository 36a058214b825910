package e2e

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var (
	fencedCode  = regexp.MustCompile("(?ms)^```.*?^```$")
	link        = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.+)$`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
	manualPath  = regexp.MustCompile(`docs/[\w/-]+\.(?:md|svg)\b`)
)

// anchorsOf names a page's headings as GitHub does.
func anchorsOf(page string) (anchors []string) {
	seen := map[string]int{}
	for _, match := range heading.FindAllStringSubmatch(fencedCode.ReplaceAllString(page, ""), -1) {
		anchor := strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-")
		if seen[anchor]++; seen[anchor] > 1 {
			anchor = fmt.Sprintf("%s-%d", anchor, seen[anchor]-1)
		}
		anchors = append(anchors, anchor)
	}
	return anchors
}

// resolves reports whether a link in the file from leads to a file, and to the heading that it names.
func resolves(tree fs.FS, from, target string) bool {
	name, anchor, _ := strings.Cut(target, "#")
	if name != "" {
		from = path.Join(path.Dir(from), name)
	}
	if anchor == "" {
		_, err := fs.Stat(tree, from)
		return err == nil
	}
	page, err := fs.ReadFile(tree, from)
	return err == nil && slices.Contains(anchorsOf(string(page)), anchor)
}

// TestLinksResolve follows each relative link in the Markdown, and each page of the manual that the sources name.
func TestLinksResolve(t *testing.T) {
	t.Parallel()
	tree, checked := os.DirFS(testtool.Root(t)), 0
	for _, wrong := range []string{"nowhere.md", "#nowhere", "docs/concepts.md#nowhere"} {
		equal(t, wrong+" resolves", resolves(tree, "README.md", wrong), false)
	}
	must(t, fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && (entry.Name()[0] == '.' || entry.Name() == "node_modules"):
			return fs.SkipDir
		case !slices.Contains([]string{".md", ".go", ".sol", ".sh", ".yml", ".1"}, path.Ext(name)):
			return nil
		}
		text, err := fs.ReadFile(tree, name)
		for _, target := range manualPath.FindAllString(string(text), -1) {
			if !resolves(tree, ".", target) {
				t.Errorf("%s names %s, which does not exist", name, target)
			}
		}
		if path.Ext(name) != ".md" {
			return err
		}
		for _, match := range link.FindAllStringSubmatch(fencedCode.ReplaceAllString(string(text), ""), -1) {
			if checked++; !strings.Contains(match[1], ":") && !resolves(tree, name, match[1]) {
				t.Errorf("%s links to %s, which does not exist", name, match[1])
			}
		}
		return err
	}))
	between(t, "the links that were checked", int64(checked), 100, 1e6)
}
