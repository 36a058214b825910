package folder

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// topName is the name of the file system's top. "root" would clash with /root.
const topName = "rootfs"

// BaseName returns the name under which path is stored: its last element, or for "." and ".."
// the name of the folder they stand for.
func BaseName(path string) (string, error) {
	if path == "" {
		return "", fault.Usagef("the path is empty; use . for the current folder")
	}
	full, err := filepath.Abs(path)
	if err == nil && filepath.Base(path) == ".." {
		full, err = physicalPath(path)
	}
	if err != nil {
		return "", fmt.Errorf("find the name of %s: %w", display.Name(path), err)
	}
	if filepath.Dir(full) == full {
		return topName, nil
	}
	return filepath.Base(full), nil
}

// physicalPath resolves ".." as the system does: after a symlink it leads to the target's parent.
func physicalPath(path string) (string, error) {
	if !filepath.IsAbs(path) {
		here, err := filepath.Abs(".")
		if err != nil {
			return "", err
		}
		path = here + string(filepath.Separator) + path
	}
	return filepath.EvalSymlinks(path)
}

// errUnsafePath refuses a vault path that could name something outside the target folder.
var errUnsafePath = errors.New("unsafe path")

var windowsDevice = regexp.MustCompile(`(?i)^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)`)

func checkPath(path string, windows bool) error {
	for name := range strings.SplitSeq(path, "/") {
		if name == "" || name == "." || name == ".." || strings.ContainsRune(name, 0) {
			return fmt.Errorf("%w: it is absolute, or holds NUL, an empty name, . or ..", errUnsafePath) //nolint:revive,staticcheck // The dots are names.
		}
		if windows && !validOnWindows(name) {
			return fmt.Errorf("%w: Windows does not allow the name %s", errUnsafePath, display.Name(name))
		}
	}
	return nil
}

// validOnWindows refuses separators, streams, devices, and the endings that Windows drops.
func validOnWindows(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool { return r < ' ' || strings.ContainsRune(`\:*?"<>|`, r) }) &&
		strings.TrimRight(name, ". ") == name && !windowsDevice.MatchString(name)
}

// split returns the folder of a vault path, which is "" at the top, and its last name.
func split(path string) (parent, name string) {
	i := strings.LastIndexByte(path, '/')
	return path[:max(i, 0)], path[i+1:]
}

// below returns path relative to parent, if it lies inside. All paths lie inside "".
func below(parent, path string) (string, bool) {
	if parent == "" {
		return path, true
	}
	return strings.CutPrefix(path, parent+"/")
}
